import type { SourceFile } from '../../workspace/source-file.js'
import type { Import } from '../model.js'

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
  /** By the name of a `String` variable, each initialiser: its one token, or `OTHER`. */
  readonly constants: ReadonlyMap<string, readonly string[]>
}

/** The receiver of a call that has none, or `this` or `super`. */
export const SELF = ''
/** What the sketch does not follow, such as a receiver that is another call's result. */
export const OTHER = '?'
