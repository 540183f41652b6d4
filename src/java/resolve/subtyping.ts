import { isInterface } from '../declarations.js'
import { BOXES, VALUE_SUPERTYPES } from '../jdk.js'
import type { TypeReference } from '../model.js'
import { nameOf, type ResolvedType, typeNamed, type Types } from './types.js'

/** Undefined where the source does not show it. */
export type Verdict = boolean | undefined

const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double']
const VALUE_CLASSES = ['String', ...BOXES.values()].map((name) => `java.lang.${name}`)

export function sameErasure(a: ResolvedType, b: ResolvedType): boolean {
  if (a.kind !== b.kind || a.dimensions !== b.dimensions) return false
  if (a.declaration && b.declaration) return a.declaration === b.declaration
  return a.names.some((name) => b.names.includes(name))
}

/** The same type, type arguments included. */
export function sameType(types: Types, a: TypeReference, b: TypeReference): boolean {
  const same =
    a.name === '?' || b.name === '?'
      ? a.name === b.name && a.bound === b.bound
      : sameErasure(types.resolve(a), types.resolve(b))
  return (
    same &&
    a.arguments.length === b.arguments.length &&
    a.arguments.every((argument, index) =>
      sameType(types, argument, b.arguments[index] ?? argument)
    )
  )
}

/** The type and every type argument within it, wildcards aside. */
export function partsOf(type: TypeReference): TypeReference[] {
  return [...(type.name === '?' ? [] : [type]), ...type.arguments.flatMap(partsOf)]
}

/** Whether the type comes from a package that matches, whichever wildcard import supplies it. */
export function isFromPackage(
  { locator }: Types,
  { names }: ResolvedType,
  prefix: RegExp
): boolean {
  // The last of several names is only the fallback of the file's own package, and a package of
  // the repository would have shown the type.
  const isOwn = (name: string): boolean =>
    locator.workspace.hasFolder(name.split('.').slice(0, -1).join('/'))
  const imported = names.length > 1 ? names.slice(0, -1) : names
  return (
    imported.some((name) => prefix.test(name)) &&
    imported.every((name) => prefix.test(name) || isOwn(name))
  )
}

export function isJdkType(types: Types, reference: TypeReference): boolean {
  return isFromPackage(types, types.resolve(reference), /^java\./)
}

/** Subtyping and primitive widening, without boxing. */
export function isSubtype(types: Types, sub: ResolvedType, sup: ResolvedType): Verdict {
  if (sub.kind === 'variable' || sup.kind === 'variable') {
    return isPrimitive(sub) ? false : undefined
  }
  if (sameErasure(sub, sup)) return true
  if (isPrimitive(sub) || isPrimitive(sup)) return isPrimitive(sub) && widens(sub, sup)
  if (sub.kind === 'null') return true
  if (sup.names.includes('java.lang.Object')) {
    return sub.dimensions - Number(sub.kind === 'primitive') >= sup.dimensions
  }
  if (sub.dimensions !== sup.dimensions || sub.kind !== sup.kind || sub.kind === 'primitive') {
    return ['Serializable', 'Cloneable'].includes(nameOf(sup)) && sub.dimensions > sup.dimensions
  }
  return isSubclass(types, sub, sup)
}

/** The type after boxing or unboxing, if it has such a counterpart. */
export function boxingCounterpart(type: ResolvedType): ResolvedType | undefined {
  if (type.dimensions > 0) return undefined
  for (const [primitive, box] of BOXES) {
    if (type.names.includes(primitive)) return typeNamed(`java.lang.${box}`)
    if (type.names.includes(`java.lang.${box}`)) return typeNamed(primitive, 'primitive')
  }
  return undefined
}

/** Whether a lambda could have the type. */
export function mayBeFunctional(types: Types, type: ResolvedType): boolean {
  if (type.kind === 'primitive' || type.dimensions > 0 || isValueClass(type)) return false
  const declaration = types.declarationOf(type)
  return declaration ? isInterface(declaration) : !type.names.includes('java.lang.Object')
}

function isSubclass(types: Types, sub: ResolvedType, sup: ResolvedType): Verdict {
  if (isValueClass(sup) || sub.names.includes('java.lang.Object')) return false
  if (isValueClass(sub)) return VALUE_SUPERTYPES.has(nameOf(sup)) ? undefined : false
  const [lower, upper] = [types.declarationOf(sub), types.declarationOf(sup)]
  // A library cannot extend a type of the repository.
  if (!lower) return upper && !types.locator.split(sub.names[0] ?? '') ? false : undefined
  const { seen, unseen } = types.ancestryOf(lower)
  if (upper) return seen.includes(upper)
  const element = { ...sup, dimensions: 0 }
  if (unseen.some((each) => sameErasure(types.resolve(each), element))) return true
  return unseen.length > 0 || lower.kind === 'enum' ? undefined : false
}

function isPrimitive(type: ResolvedType): boolean {
  return type.kind === 'primitive' && type.dimensions === 0
}

function isValueClass(type: ResolvedType): boolean {
  return type.names.some((name) => VALUE_CLASSES.includes(name))
}

function widens(from: ResolvedType, to: ResolvedType): boolean {
  const rank = nameOf(from) === 'char' ? 1 : WIDENING.indexOf(nameOf(from))
  return isPrimitive(to) && rank >= 0 && WIDENING.indexOf(nameOf(to)) > rank
}
