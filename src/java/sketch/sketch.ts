import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { maskTrailBackslashes, type Translated, translateEscapes } from './escapes.js'
import { excessOfShape, excessOfSize } from './limits.js'
import type { Import } from '../model.js'
import { Sketcher } from './sketcher.js'
import { tokenize } from './tokens.js'

// Names are as written, perhaps qualified, and without type arguments.

export interface SketchedAnnotation {
  readonly name: string
  /** The tokens between its parentheses, each followed by a space. */
  readonly arguments: string
}

export interface SketchedDeclaration {
  readonly name: string
  readonly annotations: readonly SketchedAnnotation[]
  /** The modifiers, and the words of a method's return type or a type's keyword. */
  readonly words: readonly string[]
}

/** An anonymous class has an empty name. */
export interface SketchedType extends SketchedDeclaration {
  readonly file: SourceFile
  readonly outer?: SketchedType
  readonly supertypes: readonly string[]
  readonly methods: SketchedMethod[]
  /** By receiver, the methods that the type's own code calls or refers to. */
  readonly calls: Map<string, Set<string>>
}

export interface SketchedMethod extends SketchedDeclaration {
  readonly returnType: string
  readonly hasBody: boolean
}

/**
 * What a file's tokens show without a parse. It errs only by listing too much, so it can rule a
 * file out and never in.
 */
export interface Sketch {
  /** The tokens show no syntax error, and the nesting is within limits. */
  readonly wellFormed: boolean
  /** The limit that the file is beyond, if any. */
  readonly excess?: string
  readonly packageName: string
  readonly imports: readonly Pick<Import, 'name' | 'isStatic' | 'isWildcard'>[]
  readonly types: readonly SketchedType[]
  /**
   * By name, the types of the variables that are not initialised with `new`; for `var`, each name in
   * the initialiser.
   */
  readonly received: ReadonlyMap<string, ReadonlySet<string>>
  /** The types of all variables. */
  readonly held: ReadonlySet<string>
}

const sketches = new WeakMap<SourceFile, Sketch>()

export function sketchOf(file: SourceFile): Sketch {
  return cached(sketches, file, () => {
    const source = tokenize(lexicalText(file).text)
    const excess = excessOfShape(source.tokens, source.depth)
    const tokens = excess ? [] : source.tokens
    const sketch = new Sketcher(file, { ...source, tokens }).read()
    return {
      ...sketch,
      wellFormed: source.wellFormed && !excess,
      excess: excess ?? excessOfSize(tokens)
    }
  })
}

export function sketchedMethods(file: SourceFile): SketchedMethod[] {
  return sketchOf(file).types.flatMap((type) => type.methods)
}

export function topLevelNames(file: SourceFile): string[] {
  return sketchOf(file).types.flatMap(({ name, outer }) => (outer ? [] : name))
}

/** The text to scan or parse, and the way back to the file's offsets. */
export function lexicalText(file: SourceFile): Translated {
  const plain = translateEscapes(file.text)
  if (file.encoding !== 'latin1') return plain
  const masked = translateEscapes(maskTrailBackslashes(file.text))
  return tokenize(masked.text).wellFormed ? masked : plain
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1)
}
