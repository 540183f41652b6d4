import type { Generation } from '../../libraries/facts.js'
import type { TypeDeclaration, TypeReference } from '../model.js'
import { sameType } from '../resolve/subtyping.js'
import type { Types } from '../resolve/types.js'
import { NO_SPAN } from '../synthetic.js'
import { declarationOfLibrary } from './declarations.js'
import { generationsAt, libraryType } from './facts.js'

/**
 * The type arguments with which the type extends the named one, such as a `FactoryBean`'s product.
 * Undefined where it does not, or does so raw, or the generations disagree. An argument that no
 * source spells out has `NO_SPAN`, and one from a library has a qualified name.
 */
export function typeArgumentsAs(
  { types }: { readonly types: Types },
  reference: TypeReference,
  supertypeName: string
): readonly TypeReference[] | undefined {
  const [first, ...others] = generationsAt({ types }, reference.scope.unit).map((generation) =>
    argumentsIn(types, reference, supertypeName, generation, new Set())
  )
  const agrees = (other: typeof first): boolean =>
    first?.every((each, index) => other?.[index] && sameType(types, each, other[index])) ?? false
  return first && first.length > 0 && others.every(agrees) ? first : undefined
}

function argumentsIn(
  types: Types,
  reference: TypeReference,
  wanted: string,
  generation: Generation,
  visited: Set<TypeDeclaration>
): readonly TypeReference[] | undefined {
  const type = types.resolve(reference)
  if (type.kind !== 'class' || type.dimensions > 0) return undefined
  if (type.names.includes(wanted)) return reference.arguments
  const facts = type.names.length === 1 ? libraryType(type.names[0] ?? '', generation) : undefined
  const declaration =
    types.declarationOf(type) ?? (facts && declarationOfLibrary(facts, generation))
  if (!declaration || visited.has(declaration)) return undefined
  visited.add(declaration)
  const { typeParameters, supertypes } = declaration
  for (const supertype of supertypes) {
    const found = argumentsIn(types, supertype, wanted, generation, visited)
    if (!found) continue
    const substituted = found.map((each) => substitute(each, typeParameters, reference.arguments))
    return substituted.every((each) => each !== undefined) ? substituted : undefined
  }
  return undefined
}

/** Undefined where a type variable has no value. */
function substitute(
  type: TypeReference,
  variables: readonly string[],
  values: readonly TypeReference[]
): TypeReference | undefined {
  if (variables.includes(type.name)) {
    const value = values[variables.indexOf(type.name)]
    if (!value || type.dimensions === 0) return value
    return { ...value, ...NO_SPAN, dimensions: value.dimensions + type.dimensions }
  }
  const substituted = type.arguments.map((each) => substitute(each, variables, values))
  if (!substituted.every((each) => each !== undefined)) return undefined
  const isSame = substituted.every((each, index) => each === type.arguments[index])
  return isSame ? type : { ...type, ...NO_SPAN, arguments: substituted }
}
