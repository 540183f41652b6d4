import type { Generation, LibraryType } from '../../libraries/facts.js'
import { cached, reachable, unique } from '../../support/collections.js'
import type { TypeDeclaration } from '../model.js'
import type { ResolvedType, Types } from '../resolve/types.js'
import { generationsAt, libraryType } from './facts.js'

/** A `Program`, or the part of it that is needed here. */
interface Sources {
  readonly types: Types
}

export interface LibraryAncestry {
  /** Classes from the nearest, then interfaces. `Object` is left out. */
  readonly types: readonly LibraryType[]
  /** False where a supertype is neither in the repository nor in the facts. */
  readonly isComplete: boolean
}

/** A type and all its supertypes in one generation. */
export interface Lineage extends LibraryAncestry {
  readonly generation: Generation
  /** Those of the repository too, and every possible name of an unknown type. */
  readonly names: ReadonlySet<string>
}

const OBJECT = 'java.lang.Object'
const IMPLICIT: Partial<Record<TypeDeclaration['kind'], string>> = {
  enum: 'java.lang.Enum',
  record: 'java.lang.Record',
  annotation: 'java.lang.annotation.Annotation'
}

const ofDeclarations = new WeakMap<Types, Map<TypeDeclaration, readonly Lineage[]>>()
const ofNames = new Map<string, Lineage>()

/** One for each generation that the type's file may build with, newest first. Arrays are ignored. */
export function lineagesOf(sources: Sources, type: ResolvedType): readonly Lineage[] {
  const { types } = sources
  const declaration = types.declarationOf(type)
  if (!declaration) {
    return generationsAt(sources, type.from).map((each) => lineageOfName(type.names, each))
  }
  const known = cached(ofDeclarations, types, () => new Map<TypeDeclaration, readonly Lineage[]>())
  return cached(known, declaration, () => {
    const { seen, unseen } = types.ancestryOf(declaration)
    const implicit = IMPLICIT[declaration.kind]
    const roots = [
      ...unseen.map((each) => types.resolve(each).names),
      ...(implicit ? [[implicit]] : [])
    ]
    return generationsAt(sources, declaration.scope.unit).map((generation) => {
      const parts = roots.map((names) => lineageOfName(names, generation))
      const inherited = parts.flatMap(({ names }) => [...names])
      return {
        generation,
        types: classesFirst(unique(parts.flatMap((part) => part.types))),
        names: new Set([...seen.map((each) => each.qualifiedName), ...inherited, OBJECT]),
        isComplete: parts.every((part) => part.isComplete)
      }
    })
  })
}

/** The library types among the type and its supertypes, in any possible generation. */
export function libraryAncestryOf(sources: Sources, type: ResolvedType): LibraryAncestry {
  const lineages = lineagesOf(sources, type)
  return {
    types: unique(lineages.flatMap((each) => each.types)),
    isComplete: lineages.every((each) => each.isComplete)
  }
}

/** A library type and its supertypes as the facts have them, even where the repository has their sources. */
export function ancestryInFacts(name: string, generation: Generation): LibraryAncestry {
  return lineageOfName([name], generation)
}

/** The qualified names of the type and of whatever it extends in any possible generation. */
export function supertypeNamesOf(
  sources: Sources,
  type: ResolvedType
): { readonly names: ReadonlySet<string>; readonly isComplete: boolean } {
  const lineages = lineagesOf(sources, type)
  return {
    names: new Set(lineages.flatMap(({ names }) => [...names])),
    isComplete: lineages.every((each) => each.isComplete)
  }
}

/** The facts of the type itself, one for each possible generation. Empty for any other type. */
export function factsOf(sources: Sources, type: ResolvedType): LibraryType[] {
  const [name, other] = type.kind === 'class' ? type.names : []
  if (name === undefined || other !== undefined || sources.types.declarationOf(type)) return []
  return unique(generationsAt(sources, type.from).flatMap((each) => libraryType(name, each) ?? []))
}

function lineageOfName(possible: readonly string[], generation: Generation): Lineage {
  return cached(ofNames, `${generation} ${possible.join()}`, () => {
    const factsFor = (name: string): LibraryType | undefined =>
      possible.length === 1 ? libraryType(name, generation) : undefined
    const names = reachable(possible, (name) => {
      const facts = factsFor(name)
      const supertypes = [facts?.superclass ?? [], facts?.interfaces ?? []].flat()
      return supertypes.map((each) => each.name)
    })
    names.delete(OBJECT)
    const types = [...names].flatMap((name) => factsFor(name) ?? [])
    const isComplete = types.length === names.size
    return { generation, types: classesFirst(types), names: names.add(OBJECT), isComplete }
  })
}

function classesFirst(types: readonly LibraryType[]): LibraryType[] {
  return types.toSorted((a, b) => Number(a.kind === 'interface') - Number(b.kind === 'interface'))
}
