import { posix } from 'node:path'
import { note } from '../support/blind-spots.js'
import { cached, groupBy, lazy } from '../support/collections.js'
import { isResourcePath, isSourcePath } from './file-kinds.js'
import { absent, type FileStore } from './file-store.js'
import { type Skipped, SourceFile } from './source-file.js'
import { liesIn, unreadSearch } from './unread.js'
import { mentions, WordSearch } from './word-search.js'

/** One revision's sources, build files, style files and Spring resources. */
export interface Workspace {
  /** The version of Spring Boot that the user states for modules whose build does not settle it. */
  readonly statedBoot?: string
  read(path: string): SourceFile | Skipped
  /** False only where there is no such file, rather than one that could not be read. */
  mayHave(path: string): boolean
  /** The paths that end in this file name. */
  filesNamed(name: string): readonly string[]
  /** The root is `.`. */
  filesIn(folder: string): readonly string[]
  /** Whether the path of a folder with sources ends like this. */
  hasFolder(ending: string): boolean
  /** Among Java, Kotlin and Groovy sources. Whatever is unread and may have the word is a blind spot. */
  filesMentioning(word: string): readonly string[]
  /** The same among Spring's resources and XML. */
  resourcesMentioning(word: string): readonly string[]
}

export function readable(
  workspace: Pick<Workspace, 'read'>,
  paths: Iterable<string>
): SourceFile[] {
  return Array.from(paths, (path) => workspace.read(path)).filter(
    (file) => file instanceof SourceFile
  )
}

export class StoredWorkspace implements Workspace {
  private readonly byName = lazy(() => groupBy(this.store.list(), (path) => posix.basename(path)))
  private readonly byFolder = lazy(() => groupBy(this.store.list(), (path) => posix.dirname(path)))
  private readonly sourceFolders = lazy(() =>
    [...this.byFolder()].flatMap(([folder, paths]) =>
      paths.some(isSourcePath) ? `/${folder}` : []
    )
  )
  private readonly sources = lazy(() => this.searchOf(isSourcePath, this.store.sourceSearch?.()))
  private readonly resources = lazy(() => this.searchOf(isResourcePath))

  constructor(private readonly store: FileStore) {}

  mayHave(path: string): boolean {
    return (
      this.filesIn(posix.dirname(path)).includes(path) ||
      this.store.unreadFolders.some((folder) => liesIn(path, folder.path))
    )
  }

  read(path: string): SourceFile | Skipped {
    return this.store.read(path)
  }

  filesNamed(name: string): readonly string[] {
    return this.byName().get(name) ?? []
  }

  filesIn(folder: string): readonly string[] {
    return this.byFolder().get(folder) ?? []
  }

  hasFolder(ending: string): boolean {
    return this.sourceFolders().some((folder) => folder.endsWith(`/${ending}`))
  }

  filesMentioning(word: string): string[] {
    return this.sources()(word)
  }

  resourcesMentioning(word: string): string[] {
    return this.resources()(word)
  }

  private searchOf(
    isOfKind: (path: string) => boolean,
    ready?: WordSearch
  ): (word: string) => string[] {
    const files = this.store
      .list()
      .filter(isOfKind)
      .map((path) => this.read(path))
    const search = ready ?? new WordSearch(files.filter((file) => file instanceof SourceFile))
    const unreadWith = unreadSearch(
      files.filter((file): file is Skipped => !(file instanceof SourceFile)),
      this.store.unreadFolders
    )
    return (word) => {
      note(unreadWith(word))
      return search.find(word).map(({ path }) => path)
    }
  }
}

/** A workspace with some files replaced, added, or (where `undefined`) taken away. */
export class EditedWorkspace implements Workspace {
  private readonly present: SourceFile[]
  private readonly byName: Map<string, SourceFile[]>
  private readonly searches = new Map<string, string[]>()

  constructor(
    private readonly base: Workspace,
    private readonly edited: ReadonlyMap<string, SourceFile | undefined>,
    readonly statedBoot = base.statedBoot
  ) {
    this.present = [...edited.values()].filter((file) => file !== undefined)
    this.byName = groupBy(this.present, (file) => posix.basename(file.path))
  }

  read(path: string): SourceFile | Skipped {
    if (!this.edited.has(path)) return this.base.read(path)
    return this.edited.get(path) ?? absent(path)
  }

  mayHave(path: string): boolean {
    return this.edited.has(path) ? this.edited.get(path) !== undefined : this.base.mayHave(path)
  }

  filesNamed(name: string): readonly string[] {
    const own = (this.byName.get(name) ?? []).map((file) => file.path)
    return this.merge(this.base.filesNamed(name), own)
  }

  filesIn(folder: string): readonly string[] {
    const own = this.present.map((file) => file.path).filter((p) => posix.dirname(p) === folder)
    return this.merge(this.base.filesIn(folder), own)
  }

  hasFolder(ending: string): boolean {
    return this.base.hasFolder(ending)
  }

  filesMentioning(word: string): string[] {
    return this.merge(
      this.base.filesMentioning(word),
      this.ownMentioning(word).filter(isSourcePath)
    )
  }

  resourcesMentioning(word: string): string[] {
    const own = this.ownMentioning(word).filter(isResourcePath)
    return this.merge(this.base.resourcesMentioning(word), own)
  }

  private ownMentioning(word: string): string[] {
    return cached(this.searches, word, () =>
      this.present.filter((file) => mentions(file.text, word)).map((file) => file.path)
    )
  }

  private merge(inherited: readonly string[], own: readonly string[]): string[] {
    return [...inherited.filter((path) => !this.edited.has(path)), ...own]
  }
}

export function withStatedBoot(workspace: Workspace, version: string | undefined): Workspace {
  return version === undefined ? workspace : new EditedWorkspace(workspace, new Map(), version)
}
