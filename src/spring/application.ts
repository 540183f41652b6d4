import { memoised, type Program } from '../java/program.js'
import { simpleName, type SketchedType, sketchOf } from '../java/sketch/sketch.js'
import { mayShareClasspath, moduleOf } from '../libraries/versions/index.js'
import { cached, reachable, unique } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import type { SourceFile } from '../workspace/source-file.js'
import { readable } from '../workspace/workspace.js'

/** The files that may be on one class path with a module, and so in one context with its beans. */
export class Application {
  private readonly sources = new Map<string, SourceFile[]>()

  constructor(
    readonly program: Program,
    /** Any file of the module. */
    readonly anchor: SourceFile
  ) {}

  /** False where only the changed files are at hand, so that no search proves an absence. */
  get isWhole(): boolean {
    return !this.program.types.locator.workspace.isChangedFilesOnly
  }

  includes(path: string): boolean {
    return mayShareClasspath(this.program.types.locator.workspace, this.anchor.path, path)
  }

  /** Java, Kotlin and Groovy. */
  sourcesMentioning(...words: readonly string[]): SourceFile[] {
    const { locator } = this.program.types
    const search = (word: string): SourceFile[] =>
      locator.filesMentioning(word).items.filter(({ path }) => this.includes(path))
    return unique(words.flatMap((word) => cached(this.sources, word, () => search(word))))
  }

  resourcesMentioning(...words: readonly string[]): SourceFile[] {
    const { workspace } = this.program.types.locator
    const paths = words.flatMap((word) => workspace.resourcesMentioning(word).paths)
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
    const composedOf = (name: string): string[] =>
      this.sourcesMentioning(name)
        .filter(({ path, text }) => isJavaPath(path) && text.includes('@interface'))
        .flatMap((file) => sketchOf(file).types)
        .filter(({ words }) => words.includes('interface'))
        .filter((type) => type.annotations.some((each) => simpleName(each.name) === name))
        .map((type) => type.name)
    return reachable(annotations, composedOf)
  }
}

const applications = memoised((): Map<string, Application> => new Map())

export function applicationOf(program: Program, file: SourceFile): Application {
  const module = moduleOf(program.types.locator.workspace, file.path)
  return cached(applications(program, undefined), module, () => new Application(program, file))
}

/** Makes a query remember its answer for each application and key. */
export function perApplication<K, V>(query: (application: Application, key: K) => V): typeof query {
  const answers = new WeakMap<Application, Map<K, V>>()
  return (application, key) =>
    cached(
      cached(answers, application, () => new Map<K, V>()),
      key,
      () => query(application, key)
    )
}
