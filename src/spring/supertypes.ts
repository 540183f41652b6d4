import { isPackagePrivate, isPrivate, isStatic } from '../java/declarations.js'
import type { Method, TypeDeclaration, TypeReference } from '../java/model.js'
import type { Program } from '../java/program.js'
import { KNOWN_SUPERTYPES } from './catalogue.js'

/** Whether the type is, extends or implements one of those named. */
export function isOneOf(program: Program, type: TypeReference, names: readonly string[]): boolean {
  if (type.dimensions > 0) return false
  if (program.types.is(type, ...names)) return true
  const declaration = program.types.declarationAt(type)
  return declaration !== undefined && inheritsOneOf(program, declaration, names)
}

export function inheritsOneOf(
  { types }: Program,
  type: TypeDeclaration,
  names: readonly string[]
): boolean {
  return types
    .ancestryOf(type)
    .seen.some((each) => each.supertypes.some((s) => types.is(s, ...names)))
}

/** For a library type that the catalogue knows: its methods that return a value. */
export function knownMethodsOf({ types }: Program, type: TypeReference): RegExp | undefined {
  return types
    .resolve(type)
    .names.map((name) => KNOWN_SUPERTYPES.get(name))
    .find(Boolean)
}

/** A library supertype that may declare the method, which then overrides it without saying so. */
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
  return possible.find((type) => knownMethodsOf(program, type)?.test(method.name) ?? true)
}
