import { isInterface } from '../declarations.js'
import { BOXES } from '../library/jdk.js'
import { factsOf, lineagesOf } from '../library/ancestry.js'
import { agreed } from '../library/facts.js'
import type { TypeReference } from '../model.js'
import { nameOf, type ResolvedType, typeNamed, type Types } from './types.js'

/** Undefined where it is not known, or depends on a version that is not known. */
export type Verdict = boolean | undefined

const ARRAY_SUPERTYPES = ['java.io.Serializable', 'java.lang.Cloneable']
const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double']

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
    return (
      sup.names.some((name) => ARRAY_SUPERTYPES.includes(name)) && sub.dimensions > sup.dimensions
    )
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
  if (type.kind === 'primitive' || type.dimensions > 0) return false
  const declaration = types.declarationOf(type)
  if (declaration) return isInterface(declaration)
  const facts = factsOf({ types }, type)
  return facts.length === 0 || facts.some((each) => each.functional)
}

function isSubclass(types: Types, sub: ResolvedType, sup: ResolvedType): Verdict {
  const [lower, upper] = [types.declarationOf(sub), types.declarationOf(sup)]
  if (lower && upper) return types.ancestryOf(lower).seen.includes(upper)
  const verdicts = lineagesOf({ types }, sub).map(({ names, isComplete }) => {
    if (sup.names.some((name) => names.has(name))) return true
    return isComplete ? false : undefined
  })
  if (verdicts.includes(true) || !verdicts.includes(undefined)) return agreed(verdicts)
  // An unknown library extends neither a type of the repository nor a final class.
  if (upper) return types.locator.split(sub.names[0] ?? '') ? undefined : false
  const facts = factsOf({ types }, sup)
  return facts.length > 0 && facts.every((each) => each.isFinal) ? false : undefined
}

function isPrimitive(type: ResolvedType): boolean {
  return type.kind === 'primitive' && type.dimensions === 0
}

function widens(from: ResolvedType, to: ResolvedType): boolean {
  const rank = nameOf(from) === 'char' ? 1 : WIDENING.indexOf(nameOf(from))
  return isPrimitive(to) && rank >= 0 && WIDENING.indexOf(nameOf(to)) > rank
}
