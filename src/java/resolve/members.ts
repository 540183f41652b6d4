import { cached, groupBy } from '../../support/collections.js'
import { isPackagePrivate, isPrivate, isStatic, packageOf } from '../declarations.js'
import { libraryMethodsOf, librarySupertypesOf } from '../library/members.js'
import { lombokAnnotation } from '../lombok/annotations.js'
import type { Method, TypeDeclaration, Variable } from '../model.js'
import { sameErasure } from './subtyping.js'
import type { Types } from './types.js'

const methodIndexes = new WeakMap<TypeDeclaration, Map<string, Method[]>>()

export function declaredMethods(type: TypeDeclaration, name: string): readonly Method[] {
  const index = cached(methodIndexes, type, () =>
    groupBy(
      type.methods.filter((method) => method.kind === 'method'),
      (method) => method.name
    )
  )
  return index.get(name) ?? []
}

/**
 * The methods of that name which the type declares or inherits, less the overridden ones. Of a
 * library's methods only the bean methods are among them.
 */
export function memberMethods(types: Types, type: TypeDeclaration, name: string): Method[] {
  const all = types
    .ancestryOf(type)
    .seen.flatMap((each) => declaredMethods(each, name))
    .filter((method) => isVisibleIn(method, type))
  const hides = (a: Method, b: Method): boolean =>
    a.owner !== b.owner && sameParameters(types, a, b) && outranks(types, a, b, all)
  const own = all.filter((method) => !all.some((other) => hides(other, method)))
  return withLibraryMethods(types, own, type, name)
}

/** Adds the bean methods of that name which the type has from libraries, unless they are overridden. */
export function withLibraryMethods(
  types: Types,
  own: readonly Method[],
  type: TypeDeclaration,
  name: string
): Method[] {
  const members = [...own]
  for (const method of libraryMethodsOf(types, type).filter((each) => each.name === name)) {
    if (!members.some((each) => sameParameters(types, each, method))) members.push(method)
  }
  return members
}

/** Whether the type may have a method of that name which the model does not show. */
export function hasImplicitMethod(type: TypeDeclaration, name: string): boolean {
  if (type.kind === 'enum') {
    return /^(name|ordinal|values|valueOf|compareTo|getDeclaringClass)$/.test(name)
  }
  if (type.kind === 'record') return type.fields.some((field) => field.name === name)
  return [...type.fields, ...type.methods].some((member) => lombokAnnotation(member, 'Delegate'))
}

export function memberField(
  types: Types,
  type: TypeDeclaration,
  name: string
): Variable | undefined {
  for (const each of types.ancestryOf(type).seen) {
    const field = each.fields.find((candidate) => candidate.name === name)
    if (field) return each === type || !isPrivate(field) ? field : undefined
  }
  return undefined
}

/** The methods of supertypes that this one overrides, nearest first. */
export function overriddenBy(types: Types, method: Method): Method[] {
  if (method.kind !== 'method' || isStatic(method) || isPrivate(method)) return []
  const { seen } = types.ancestryOf(method.owner)
  return [...seen.slice(1), ...librarySupertypesOf(types, method.owner)]
    .flatMap((each) => declaredMethods(each, method.name))
    .filter((other) => isVisibleIn(other, method.owner) && sameParameters(types, method, other))
}

/** The method that runs when `method` is called on an instance of `type`. */
export function implementationIn(types: Types, type: TypeDeclaration, method: Method): Method {
  if (type === method.owner || isStatic(method) || !isVisibleIn(method, type)) return method
  const members = memberMethods(types, type, method.name)
  return members.find((each) => sameParameters(types, each, method)) ?? method
}

/** A type variable of the `inherited` method may stand for any type. */
export function sameParameters(types: Types, method: Method, inherited: Method): boolean {
  return (
    method.parameters.length === inherited.parameters.length &&
    method.parameters.every(({ type }, index) => {
      const other = inherited.parameters[index]?.type
      if (!type || !other) return false
      const theirs = types.resolve(other)
      return theirs.kind === 'variable' || sameErasure(types.resolve(type), theirs)
    })
  )
}

export function isVisibleIn(method: Method, type: TypeDeclaration): boolean {
  if (method.owner === type) return true
  if (isPrivate(method) || (isStatic(method) && method.owner.kind === 'interface')) return false
  return !isPackagePrivate(method) || packageOf(method.owner) === packageOf(type)
}

/** A subtype's method wins; between unrelated types, the one that is listed first. */
function outranks(types: Types, a: Method, b: Method, order: readonly Method[]): boolean {
  const inherits = (sub: Method, sup: Method): boolean =>
    types.ancestryOf(sub.owner).seen.includes(sup.owner)
  return !inherits(b, a) && (inherits(a, b) || order.indexOf(a) < order.indexOf(b))
}
