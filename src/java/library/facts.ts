import { type Generation, GENERATIONS, type LibraryType } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { type Platform, platformOf, UNKNOWN_PLATFORM } from '../../libraries/versions/index.js'
import { cached } from '../../support/collections.js'
import type { CompilationUnit } from '../model.js'
import type { TypeLocator } from '../syntax/sketch/type-locator.js'

/** A `Program`, or the part of it that is needed here. */
interface Sources {
  readonly types: { readonly locator: TypeLocator }
}

/** The libraries whose version follows Spring's. Others can be used with any generation. */
const IN_STEP = /^(org\.springframework|(jakarta|javax)\.(servlet|persistence))\./

const platforms = new WeakMap<TypeLocator, Map<CompilationUnit, Platform>>()

/** What the file builds with: by its build files, then by the types it names that only some generations have. */
export function platformAt({ types: { locator } }: Sources, unit: CompilationUnit): Platform {
  const known = cached(platforms, locator, () => new Map<CompilationUnit, Platform>())
  return cached(known, unit, () => {
    if (unit.generation) return { ...UNKNOWN_PLATFORM, generations: [unit.generation] }
    const built = platformOf(locator.workspace, unit.file.path)
    let { generations } = built
    for (const name of typesNamedIn(unit).filter((each) => IN_STEP.test(each))) {
      if (generations.length === 1) break
      const having = generations.filter((each) => mayHave(each, name))
      const narrows = having.length > 0 && having.length < generations.length
      if (narrows && !locator.split(name)) generations = having
    }
    return { ...built, generations, isKnown: built.isKnown || generations.length === 1 }
  })
}

/** The qualified names of what the file imports, and of what its classes may extend. */
function typesNamedIn({ imports, types }: CompilationUnit): string[] {
  const packages = imports.filter(({ isStatic, isWildcard }) => isWildcard && !isStatic)
  const imported = imports
    .filter((each) => !packages.includes(each))
    .map(({ name, isStatic, isWildcard }) =>
      isStatic && !isWildcard ? name.slice(0, name.lastIndexOf('.')) : name
    )
  const extended = types
    .flatMap(({ supertypes }) => supertypes.map(({ name }) => name))
    .filter((name) => !imported.some((each) => each.endsWith(`.${name}`)))
    .flatMap((name) => [name, ...packages.map((each) => `${each.name}.${name}`)])
  return [...imported, ...extended]
}

/** Newest first. All of them where the place is not known. */
export function generationsAt(sources: Sources, unit: CompilationUnit | undefined): Generation[] {
  return (unit ? platformAt(sources, unit).generations : GENERATIONS).toReversed()
}

/** The type as that generation has it, or else as `nearestWith` has it. */
export function libraryType(name: string, generation: Generation): LibraryType | undefined {
  return libraries.type(name, nearestWith(name, generation))
}

/**
 * Code that names a type compiles with a release that has it. So where the generation's facts lack
 * the type, the nearest generation that has it answers.
 */
export function nearestWith(name: string, generation: Generation): Generation {
  if (libraries.type(name, generation)) return generation
  const distance = (other: Generation): number =>
    Math.abs(GENERATIONS.indexOf(other) - GENERATIONS.indexOf(generation))
  const byDistance = GENERATIONS.toSorted((a, b) => distance(a) - distance(b))
  return byDistance.find((other) => libraries.type(name, other)) ?? generation
}

/** The one answer that all the generations give, if they agree. */
export function agreed<T>(answers: readonly T[]): T | undefined {
  return answers.every((each) => each === answers[0]) ? answers[0] : undefined
}

/** A few libraries are recorded for only one release of Boot 3, and the other has them too. */
function mayHave(generation: Generation, name: string): boolean {
  if (libraries.type(name, generation)) return true
  const isBoot3 = (each: Generation): boolean => each.startsWith('3.')
  return (
    isBoot3(generation) &&
    !libraries.coversPackage(packageOfLibraryType(name), generation) &&
    GENERATIONS.some((each) => isBoot3(each) && libraries.type(name, each))
  )
}

export function packageOfLibraryType(name: string): string {
  return name.replace(/(^|\.)\p{Lu}.*/u, '')
}
