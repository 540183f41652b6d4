import { isPackagePrivate, isPrivate, isStatic } from '../declarations.js'
import { type LibraryAncestry, libraryAncestryOf } from '../library/ancestry.js'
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

/**
 * A library supertype that does or else may declare the method, which then overrides it without
 * saying so. A subclass may add the supertype, so those of `heir` and below count too.
 */
export function possibleLibraryDeclarer(
  program: Program,
  method: Method,
  heir: TypeDeclaration = method.owner
): TypeReference | undefined {
  if (isStatic(method) || isPrivate(method) || isPackagePrivate(method)) return undefined
  const { types, usages } = program
  const possible = [heir, ...usages.subtypesOf(heir).items].flatMap((type) => {
    const { unseen, unseenSuperclass } = types.ancestryOf(type)
    // An interface's methods are public.
    return unseen.filter((each) => !method.modifiers.has('protected') || each === unseenSuperclass)
  })
  const ancestryOf = (type: TypeReference): LibraryAncestry =>
    libraryAncestryOf(program, types.resolve(type))
  return (
    possible.find((type) =>
      ancestryOf(type).types.some((each) => each.methods.get(method.name)?.isOverridable)
    ) ?? possible.find((type) => !ancestryOf(type).isComplete)
  )
}

/** Whether the class may inherit a field that the model lacks, as the facts list none. */
export function mayInheritLibraryField(program: Program, type: TypeDeclaration): boolean {
  const { types } = program
  return types.ancestryOf(type).unseen.some((each) => {
    const ancestry = libraryAncestryOf(program, types.resolve(each))
    // An interface has only constants, and those of the known libraries are named in capitals.
    return !ancestry.isComplete || ancestry.types.some(({ kind }) => kind !== 'interface')
  })
}
