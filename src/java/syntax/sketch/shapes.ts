import type { SourceFile } from '../../../workspace/source-file.js'
import type { Import } from '../../model.js'

// What a sketch holds. Names are as written, perhaps qualified, and without type arguments.

export interface SketchedAnnotation {
  readonly name: string
  /** By name, the tokens of each value that is written. */
  readonly attributes: Readonly<Partial<Record<string, readonly string[]>>>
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
  /** What the type's own code calls or refers to, on a receiver that has a name. */
  readonly calls: { readonly receiver: string; readonly name: string }[]
  /** Its `String` fields that have an initialiser. The value is its one token, or else the name. */
  readonly constants: { readonly name: string; readonly value: string }[]
}

export interface SketchedVariable {
  readonly name: string
  /** For `var`, there is an entry for each name in the initialiser. */
  readonly type: string
  readonly origin: 'new' | 'inferred' | 'other'
}

export interface SketchedMethod extends SketchedDeclaration {
  readonly returnType: string
  readonly hasBody: boolean
  /** Of an annotated static method, the tokens of each parameter, joined by spaces. */
  readonly staticParameters: readonly string[]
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
  /** An annotation is malformed, or stands on something that is neither a type nor a member. */
  readonly hasStrayAnnotation: boolean
  readonly packageName: string
  /** The names in `import module`. */
  readonly modules: readonly string[]
  readonly imports: readonly Pick<Import, 'name' | 'isStatic' | 'isWildcard'>[]
  readonly types: readonly SketchedType[]
  readonly variables: readonly SketchedVariable[]
}

/** The receiver of a call that has none, or `this` or `super`. */
export const SELF = ''
