import { declarationOfLibrary } from '../../java/library/declarations.js'
import { generationsAt, libraryType } from '../../java/library/facts.js'
import type { Annotation, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { isFromPackage } from '../../java/resolve/subtyping.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { isWritten } from '../../java/synthetic.js'
import type { Generation } from '../../libraries/facts.js'
import { SPRING_FREE_PACKAGES } from '../known/types.js'

export { attributeOf, elementsOf, writtenValue } from './attributes.js'

export interface Annotated {
  readonly annotations: readonly Annotation[]
}

/** An annotation, and the composed ones through which it applies. */
export interface Merged {
  /** The one that is written on the element. */
  readonly written: Annotation
  readonly innermost: Annotation
  /** From the innermost outwards. Those on a library's annotation have `NO_SPAN`. */
  readonly chain: readonly Annotation[]
  /** The declaration of each in the chain, where it is known. */
  readonly declarations: readonly (TypeDeclaration | undefined)[]
  /** Those in which its attributes have to be read. The first supplied the facts. */
  readonly generations: readonly Generation[]
}

/**
 * The annotation as Spring finds it: written on the element, or else behind the first annotation
 * that leads to it, however far. Without a `generation`, the newest possible one that has it answers.
 */
export function findAnnotation(
  program: Program,
  element: Annotated,
  name: string,
  generation?: Generation
): Merged | undefined {
  const found = allAnnotations(program, element).filter(
    ({ innermost, generations: [own] }) =>
      own === (generation ?? own) && program.types.is(innermost.type, name)
  )
  const merged = found.find(({ chain }) => chain.length === 1) ?? found[0]
  return merged && generation ? { ...merged, generations: [generation] } : merged
}

export function hasAnnotation(
  program: Program,
  element: Annotated,
  ...names: readonly string[]
): boolean {
  return allAnnotations(program, element).some(({ innermost }) =>
    program.types.is(innermost.type, ...names)
  )
}

/** Each annotation of the element followed by its own, once for each possible generation. */
export const allAnnotations = memoised((program, element: Annotated): readonly Merged[] => {
  const [first] = element.annotations
  const possible = first ? generationsAt(program, first.type.scope.unit) : []
  return possible.flatMap((generation) => {
    const generations = [generation, ...possible.filter((each) => each !== generation)]
    return element.annotations.flatMap((written) =>
      expand(program, written, generation, generations)
    )
  })
})

/** An annotation of the element that is in neither the repository nor the facts, and could mean anything. */
export function opaqueAnnotation(program: Program, element: Annotated): Annotation | undefined {
  const { types } = program
  return allAnnotations(program, element).find(
    ({ innermost, declarations: [declaration] }) =>
      !declaration &&
      isWritten(innermost) &&
      !isFromPackage(types, types.resolve(innermost.type), SPRING_FREE_PACKAGES)
  )?.innermost
}

export function annotationName(annotation: Annotation): string {
  return simpleName(annotation.type.name)
}

/** Nearest first. */
function expand(
  program: Program,
  written: Annotation,
  generation: Generation,
  generations: readonly Generation[]
): Merged[] {
  const within = (innermost: Annotation, outer?: Merged): Merged => ({
    written,
    innermost,
    chain: [innermost, ...(outer?.chain ?? [])],
    declarations: [declarationOf(program, innermost, generation), ...(outer?.declarations ?? [])],
    generations
  })
  const found = [within(written)]
  const visited = new Set<TypeDeclaration>()
  for (const merged of found) {
    const [declaration] = merged.declarations
    // The JDK's annotations carry only each other.
    if (!declaration || visited.has(declaration) || declaration.qualifiedName.startsWith('java.')) {
      continue
    }
    visited.add(declaration)
    found.push(...declaration.annotations.map((meta) => within(meta, merged)))
  }
  return found
}

function declarationOf(
  { types }: Program,
  annotation: Annotation,
  generation: Generation
): TypeDeclaration | undefined {
  const type = types.resolve(annotation.type)
  const own = types.declarationOf(type)
  const facts = own
    ? undefined
    : type.names.map((name) => libraryType(name, generation)).find(Boolean)
  return facts ? declarationOfLibrary(facts, generation) : own
}
