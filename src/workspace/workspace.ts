import { posix } from 'node:path'
import { cached, groupBy, lazy } from '../support/collections.js'
import { isResourcePath, isSourcePath } from './file-kinds.js'
import { absent, type FileStore, type Listing } from './file-store.js'
import { type Skipped, SourceFile } from './source-file.js'
import { mentions, WordSearch } from './word-search.js'

/** One revision's sources, build files, style files and Spring resources. */
export interface Workspace {
  /** The rest of the repository could not be had, so a file that is not here may still exist. */
  readonly isChangedFilesOnly: boolean
  read(path: string): SourceFile | Skipped
  /** The paths that end in this file name. */
  filesNamed(name: string): readonly string[]
  /** The root is `.`. */
  filesIn(folder: string): readonly string[]
  /** Whether the path of a folder with sources ends like this. */
  hasFolder(ending: string): boolean
  /** Among Java, Kotlin and Groovy sources. */
  filesMentioning(word: string): Listing
  /** Among Spring's resources and XML. */
  resourcesMentioning(word: string): Listing
}

export function readable(workspace: Workspace, paths: Iterable<string>): SourceFile[] {
  return Array.from(paths, (path) => workspace.read(path)).filter(
    (file) => file instanceof SourceFile
  )
}

function pathsOf(files: readonly SourceFile[]): string[] {
  return files.map(({ path }) => path)
}

export class StoredWorkspace implements Workspace {
  readonly isChangedFilesOnly: boolean
  private readonly byName = lazy(() => groupBy(this.store.list(), (path) => posix.basename(path)))
  private readonly byFolder = lazy(() => groupBy(this.store.list(), (path) => posix.dirname(path)))
  private readonly sourceFolders = lazy(() =>
    [...this.byFolder()].flatMap(([folder, paths]) =>
      paths.some(isSourcePath) ? `/${folder}` : []
    )
  )
  private readonly sources = lazy(() => this.store.sourceSearch?.() ?? this.searchOf(isSourcePath))
  private readonly resources = lazy(() => this.searchOf(isResourcePath))

  constructor(private readonly store: FileStore) {
    this.isChangedFilesOnly = store.isChangedFilesOnly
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

  filesMentioning(word: string): Listing {
    return { paths: pathsOf(this.sources().find(word)), complete: !this.isChangedFilesOnly }
  }

  resourcesMentioning(word: string): Listing {
    return { paths: pathsOf(this.resources().find(word)), complete: !this.isChangedFilesOnly }
  }

  private searchOf(isOfKind: (path: string) => boolean): WordSearch {
    return new WordSearch(readable(this, this.store.list().filter(isOfKind)))
  }
}

/** A workspace with some files replaced, added, or (where `undefined`) taken away. */
export class EditedWorkspace implements Workspace {
  readonly isChangedFilesOnly: boolean
  private readonly present: SourceFile[]
  private readonly byName: Map<string, SourceFile[]>
  private readonly searches = new Map<string, string[]>()

  constructor(
    private readonly base: Workspace,
    private readonly edited: ReadonlyMap<string, SourceFile | undefined>
  ) {
    this.isChangedFilesOnly = base.isChangedFilesOnly
    this.present = [...edited.values()].filter((file) => file !== undefined)
    this.byName = groupBy(this.present, (file) => posix.basename(file.path))
  }

  read(path: string): SourceFile | Skipped {
    if (!this.edited.has(path)) return this.base.read(path)
    return this.edited.get(path) ?? absent(path)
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

  filesMentioning(word: string): Listing {
    const { paths, complete } = this.base.filesMentioning(word)
    return { paths: this.merge(paths, this.ownMentioning(word).filter(isSourcePath)), complete }
  }

  resourcesMentioning(word: string): Listing {
    const { paths, complete } = this.base.resourcesMentioning(word)
    return { paths: this.merge(paths, this.ownMentioning(word).filter(isResourcePath)), complete }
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
