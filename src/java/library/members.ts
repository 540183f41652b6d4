import type { Generation } from '../../libraries/facts.js'
import type { Method, TypeDeclaration, TypeReference } from '../model.js'
import { typeOfDeclaration, type Types } from '../resolve/types.js'
import { libraryAncestryOf, lineagesOf } from './ancestry.js'
import { declarationOfLibrary } from './declarations.js'

/** The library's supertypes of a class in the shape of the model, the newest generation first. */
export function librarySupertypesOf(
  types: Types,
  type: TypeDeclaration,
  only?: Generation
): TypeDeclaration[] {
  if (types.ancestryOf(type).unseen.length === 0) return []
  return lineagesOf({ types }, typeOfDeclaration(type))
    .filter(({ generation }) => generation === (only ?? generation))
    .flatMap((each) => each.types.map((facts) => declarationOfLibrary(facts, each.generation)))
}

/** The bean methods that the class has from libraries, overridden or not, in every generation. */
export function libraryMethodsOf(types: Types, type: TypeDeclaration, only?: Generation): Method[] {
  return librarySupertypesOf(types, type, only).flatMap((each) => each.methods)
}

/** Whether a supertype out of sight has a method of the name. Undefined where it is not known. */
export function libraryDeclares(
  types: Types,
  supertype: TypeReference,
  name: string
): boolean | undefined {
  const ancestry = libraryAncestryOf({ types }, types.resolve(supertype))
  if (ancestry.types.some((each) => each.methods.has(name))) return true
  return ancestry.isComplete ? false : undefined
}
