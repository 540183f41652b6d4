import { isPackagePrivate, isPrivate, isStatic } from '../declarations.js'
import { libraryAncestryOf } from '../library/ancestry.js'
import type { Method, TypeDeclaration, TypeReference } from '../model.js'
import type { Program } from '../program.js'
import { isSubtype, type Verdict } from './subtyping.js'
import { type ResolvedType, typeNamed, typeOfDeclaration } from './types.js'

/** Whether the type is, extends or implements the one named. */
export function isA({ types }: Program, type: ResolvedType, name: string): Verdict {
  return type.kind === 'class' ? isSubtype(types, type, typeNamed(name)) : false
}

/** Whether the type is known to be, extend or implement one of those named. */
export function isOneOf(program: Program, type: TypeReference, names: readonly string[]): boolean {
  return names.some((name) => isA(program, program.types.resolve(type), name))
}

export function inheritsOneOf(
  program: Program,
  type: TypeDeclaration,
  names: readonly string[]
): boolean {
  return names.some((name) => isA(program, typeOfDeclaration(type), name))
}

/** A supertype of the class that is in neither the repository nor the facts, or extends such a type. */
export function unknownSupertypeOf(
  program: Program,
  type: TypeDeclaration
): TypeReference | undefined {
  const { types } = program
  return types
    .ancestryOf(type)
    .unseen.find((each) => !libraryAncestryOf(program, types.resolve(each)).isComplete)
}

/** A library supertype that does or may declare the method, which then overrides it without saying so. */
export function possibleLibraryDeclarer(
  program: Program,
  method: Method
): TypeReference | undefined {
  if (isStatic(method) || isPrivate(method) || isPackagePrivate(method)) return undefined
  const { unseen, unseenSuperclass } = program.types.ancestryOf(method.owner)
  // An interface's methods are public.
  const possible = unseen.filter(
    (type) => !method.modifiers.has('protected') || type === unseenSuperclass
  )
  return possible.find((type) => {
    const { types, isComplete } = libraryAncestryOf(program, program.types.resolve(type))
    return !isComplete || types.some((each) => each.methods.get(method.name)?.isOverridable)
  })
}
