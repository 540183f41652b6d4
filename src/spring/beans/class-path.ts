import { memoised, type Program } from '../../java/program.js'
import { type SketchedType, sketchOf } from '../../java/syntax/sketch/sketch.js'
import { classPathKeyOf, mayShareClassPath } from '../../libraries/versions/index.js'
import { cached, memoisedPer, unique } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable } from '../../workspace/workspace.js'

/** The files that may be on one class path with a module, and so in one context with its beans. */
export class ClassPath {
  private readonly sources = new Map<string, SourceFile[]>()

  constructor(
    readonly program: Program,
    /** Any file of the module. */
    private readonly anchor: SourceFile
  ) {}

  /** Where to search for beans that are marked with one of these annotations. */
  beanFiles(annotations: ReadonlySet<string>): SourceFile[] {
    return this.sourcesMentioning(...annotations).filter(({ path }) => isJavaPath(path))
  }

  includes(path: string): boolean {
    return mayShareClassPath(this.program.types.locator.workspace, this.anchor.path, path)
  }

  /** Java, Kotlin and Groovy. */
  sourcesMentioning(...words: readonly string[]): SourceFile[] {
    const { locator } = this.program.types
    const search = (word: string): SourceFile[] =>
      locator.filesMentioning(word).filter(({ path }) => this.includes(path))
    return unique(words.flatMap((word) => cached(this.sources, word, () => search(word))))
  }

  resourcesMentioning(...words: readonly string[]): SourceFile[] {
    const { workspace } = this.program.types.locator
    const paths = words.flatMap((word) => workspace.resourcesMentioning(word))
    return readable(
      workspace,
      unique(paths).filter((path) => this.includes(path))
    )
  }

  /** Whether a source or a resource has one of the words. */
  mentions(...words: readonly string[]): boolean {
    return this.sourcesMentioning(...words).length + this.resourcesMentioning(...words).length > 0
  }

  typesInFilesMentioning(...words: readonly string[]): SketchedType[] {
    return this.sourcesMentioning(...words)
      .filter(({ path }) => isJavaPath(path))
      .flatMap((file) => sketchOf(file).types)
  }

  /** These simple names of annotations, and those of the application's own that carry one. */
  withComposed(annotations: readonly string[]): ReadonlySet<string> {
    return this.program.types.locator.withComposed(annotations, ({ path }) => this.includes(path))
  }
}

const classPaths = memoised((): Map<string, ClassPath> => new Map())

export function classPathOf(program: Program, file: SourceFile): ClassPath {
  const classpath = classPathKeyOf(program.types.locator.workspace, file.path)
  const known = classPaths(program, undefined)
  return cached(known, classpath, () => new ClassPath(program, file))
}

/** Makes a query remember its answer for each class path and key. */
export function perClassPath<K, V>(query: (classPath: ClassPath, key: K) => V): typeof query {
  return memoisedPer(query)
}
