import { cached } from '../support/collections.js'
import { isSourcePath } from './file-kinds.js'
import type { FileStore } from './file-store.js'
import { type FolderListing, listFolder, walk } from './folder-listing.js'
import { type Reader, readerInside } from './read-inside.js'
import type { IndexedFiles, Order } from './reading-thread.js'
import { type Skipped, SourceFile } from './source-file.js'
import { WordSearch } from './word-search.js'

/** Reads the sources elsewhere, if that is worth it. */
export type ReadAhead = (order: Order) => Promise<IndexedFiles> | undefined

/** The files on disk below a folder, less those that `.gitignore` names. */
export class DirectoryStore implements FileStore {
  readonly isChangedFilesOnly = false
  private readonly files = new Map<string, SourceFile | Skipped>()
  private readonly readBytes: Reader
  private readonly paths: Set<string>

  private constructor(
    private readonly root: string,
    readonly listing: FolderListing,
    private early: IndexedFiles | undefined
  ) {
    this.readBytes = readerInside(root)
    this.paths = new Set(listing.paths)
    for (const file of early?.files ?? []) {
      if (this.paths.has(file.path)) this.files.set(file.path, file)
    }
  }

  static async open(root: string, readAhead?: ReadAhead): Promise<DirectoryStore> {
    const { likely, final } = listFolder(root)
    const reading = readAhead?.({ root, paths: likely.filter(isSourcePath) })
    const [listing, early] = await Promise.all([final, reading])
    return new DirectoryStore(root, listing, early)
  }

  /** The sources at or below `path`. One that is asked for by name counts even if it is ignored. */
  select(path: string, isFolder: boolean): string[] {
    const prefix = path === '' ? '' : `${path}/`
    const listed = isFolder ? [...this.paths].filter((other) => other.startsWith(prefix)) : []
    if (listed.some(isSourcePath) || path === '') return listed.filter(isSourcePath)
    const isOwn = (each: string): boolean =>
      !this.listing.submodules.some((sub) => each.startsWith(`${sub}/`))
    const named = isFolder ? walk(this.root, prefix).filter(isOwn) : [path].filter(isSourcePath)
    for (const each of named) this.paths.add(each)
    return named.filter(isSourcePath)
  }

  list(): string[] {
    return [...this.paths]
  }

  read(path: string): SourceFile | Skipped {
    return cached(this.files, path, () => {
      const bytes = this.readBytes(path)
      return Buffer.isBuffer(bytes) ? SourceFile.decode(path, bytes) : bytes
    })
  }

  /** Asked for once all paths are selected, since those that were not read ahead have to join it. */
  sourceSearch(): WordSearch | undefined {
    if (!this.early) return undefined
    const { files, index } = this.early
    const isRead = (file: SourceFile | Skipped): file is SourceFile => file instanceof SourceFile
    const indexed = new Set(files.map(({ path }) => path))
    const late = this.list()
      .filter((path) => isSourcePath(path) && !indexed.has(path))
      .map((path) => this.read(path))
      .filter(isRead)
    for (const { content } of late) index.add(content)
    this.early = { files: [...files, ...late], index }
    return new WordSearch(this.early.files.filter(isRead), index)
  }
}
