import { posix } from 'node:path'
import { cached, groupBy } from '../support/collections.js'
import type { FileStore, Listing } from './file-store.js'
import { type Skipped, SourceFile } from './source-file.js'
import { mentions, WordSearch } from './word-search.js'

/** The source files of one repository at one revision. */
export interface Workspace {
  read(path: string): SourceFile | Skipped
  /** The paths that end in this file name. */
  filesNamed(name: string): readonly string[]
  /** Whether a folder's path ends like this. */
  hasFolder(ending: string): boolean
  /** Whether reading the file costs no request. */
  isAtHand(path: string): boolean
  filesIn(folder: string): readonly string[]
  filesMentioning(word: string): Listing
  /** Repeats `work` until it has had every file that it asked for and can get. */
  settle<T>(work: () => T): Promise<T>
}

export function readable(workspace: Workspace, paths: Iterable<string>): SourceFile[] {
  return Array.from(paths, (path) => workspace.read(path)).filter(
    (file) => file instanceof SourceFile
  )
}

export class StoredWorkspace implements Workspace {
  private byName: Map<string, string[]> | undefined
  private byFolder: Map<string, string[]> | undefined
  private search: { words: WordSearch; complete: boolean } | undefined

  constructor(private readonly store: FileStore) {}

  read(path: string): SourceFile | Skipped {
    return this.store.read(path)
  }

  filesNamed(name: string): readonly string[] {
    this.byName ??= groupBy(this.store.list().paths, (path) => posix.basename(path))
    return this.byName.get(name) ?? []
  }

  filesIn(folder: string): readonly string[] {
    return this.folders().get(folder) ?? []
  }

  hasFolder(ending: string): boolean {
    return [...this.folders().keys()].some((folder) => `/${folder}`.endsWith(`/${ending}`))
  }

  isAtHand(path: string): boolean {
    return this.store.isAtHand(path)
  }

  filesMentioning(word: string): Listing {
    if (!this.search) {
      const { paths, complete } = this.store.searchable()
      this.search = { words: new WordSearch(readable(this, paths)), complete }
    }
    return { paths: this.search.words.find(word), complete: this.search.complete }
  }

  async settle<T>(work: () => T): Promise<T> {
    for (;;) {
      const result = work()
      if (!(await this.store.fetchMissing())) return result
      this.byName = this.byFolder = this.search = undefined
    }
  }

  private folders(): Map<string, string[]> {
    return (this.byFolder ??= groupBy(this.store.list().paths, (path) => posix.dirname(path)))
  }
}

/** A workspace with some files replaced, added, or (where `undefined`) taken away. */
export class EditedWorkspace implements Workspace {
  private readonly present: SourceFile[]
  private readonly byName: Map<string, SourceFile[]>
  private readonly searches = new Map<string, string[]>()

  constructor(
    private readonly base: Workspace,
    private readonly edited: ReadonlyMap<string, SourceFile | undefined>
  ) {
    this.present = [...edited.values()].filter((file) => file !== undefined)
    this.byName = groupBy(this.present, (file) => posix.basename(file.path))
  }

  read(path: string): SourceFile | Skipped {
    if (!this.edited.has(path)) return this.base.read(path)
    return this.edited.get(path) ?? { path, reason: 'it does not exist' }
  }

  filesNamed(name: string): readonly string[] {
    const own = (this.byName.get(name) ?? []).map((file) => file.path)
    return this.merge(this.base.filesNamed(name), own)
  }

  filesIn(folder: string): readonly string[] {
    const own = this.present.map((file) => file.path).filter((p) => posix.dirname(p) === folder)
    return this.merge(this.base.filesIn(folder), own)
  }

  filesMentioning(word: string): Listing {
    const { paths, complete } = this.base.filesMentioning(word)
    const own = cached(this.searches, word, () =>
      this.present.filter((file) => mentions(file.text, word)).map((file) => file.path)
    )
    return { paths: this.merge(paths, own), complete }
  }

  hasFolder(ending: string): boolean {
    return this.base.hasFolder(ending)
  }

  isAtHand(path: string): boolean {
    return this.edited.has(path) || this.base.isAtHand(path)
  }

  settle<T>(work: () => T): Promise<T> {
    return this.base.settle(work)
  }

  private merge(inherited: readonly string[], own: readonly string[]): string[] {
    return [...inherited.filter((path) => !this.edited.has(path)), ...own]
  }
}
