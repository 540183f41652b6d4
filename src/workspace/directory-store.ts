import { join } from 'node:path'
import type { Unread } from '../support/blind-spots.js'
import { cached } from '../support/collections.js'
import { isSourcePath } from './file-kinds.js'
import type { FileStore } from './file-store.js'
import { type FolderListing, listFolder, walk } from './folder-listing.js'
import { foldersBehind, isSecondName } from './links.js'
import { type Reader, readerInside } from './read-inside.js'
import type { IndexedFiles, Order } from './reading-thread.js'
import { type Skipped, SourceFile } from './source-file.js'
import { Surroundings } from './surroundings.js'
import { liesIn } from './unread.js'
import { WordSearch } from './word-search.js'
import { readable } from './workspace.js'

/** Reads the sources elsewhere, if that is worth it. */
export type ReadAhead = (order: Order) => Promise<IndexedFiles> | undefined

/** The files on disk below a folder, less those that `.gitignore` names, and their surroundings. */
export class DirectoryStore implements FileStore {
  readonly unreadFolders: readonly Unread[]
  private readonly files: Map<string, SourceFile | Skipped>
  private readonly readBytes: Reader
  /** Those that may be reported on and edited. */
  private readonly own: Set<string>

  private constructor(
    private readonly root: string,
    readonly listing: FolderListing,
    private readonly surroundings: Surroundings,
    private readonly early: IndexedFiles | undefined
  ) {
    this.readBytes = readerInside(root)
    this.own = new Set(listing.paths)
    this.unreadFolders = [...surroundings.unreadFolders, ...foldersBehind(surroundings.links)]
    this.files = new Map(surroundings.stored)
    for (const file of early?.files ?? []) {
      if (this.own.has(file.path)) this.files.set(file.path, file)
    }
  }

  static async open(root: string, readAhead?: ReadAhead): Promise<DirectoryStore> {
    const { likely, final } = listFolder(root)
    const reading = readAhead?.({ root, paths: likely().filter(isSourcePath) })
    const [listing, early] = await Promise.all([final, reading])
    if (!listing.untracked) refuseClosed(root, listing)
    return new DirectoryStore(root, listing, await Surroundings.of(root, listing), early)
  }

  /** The sources at or below `path`. One that is asked for by name counts even if it is ignored. */
  select(path: string, isFolder: boolean): string[] {
    const prefix = path === '' ? '' : `${path}/`
    const listed = isFolder ? [...this.own].filter((other) => other.startsWith(prefix)) : []
    if (listed.some(isSourcePath) || path === '') return listed.filter(isSourcePath)
    const isOwn = (each: string): boolean =>
      !this.listing.submodules.some((sub) => liesIn(each, sub))
    const below = isFolder ? walk(this.root, prefix) : undefined
    if (below) refuseClosed(this.root, below)
    const named = below?.paths.filter(isOwn) ?? [path].filter(isSourcePath)
    for (const each of named) this.own.add(each)
    return named.filter(isSourcePath)
  }

  /** False for a file that only serves as evidence. */
  isOwn(path: string): boolean {
    return this.own.has(path)
  }

  list(): string[] {
    const { paths, stored, links, dangling } = this.surroundings
    const all = new Set([...this.own, ...paths, ...stored.keys()])
    const secondNames = links.filter((link) => isSecondName(link, (path) => all.has(path)))
    for (const path of [...dangling, ...secondNames.map((link) => link.path)]) all.delete(path)
    return [...all]
  }

  read(path: string): SourceFile | Skipped {
    return cached(this.files, path, () => {
      const bytes = this.readBytes(path)
      return Buffer.isBuffer(bytes) ? SourceFile.decode(path, bytes) : bytes
    })
  }

  /** Asked for once, after all paths are selected, since those that were not read ahead have to join it. */
  sourceSearch(): WordSearch | undefined {
    if (!this.early) return undefined
    const { files, index } = this.early
    const indexed = new Set(files.map(({ path }) => path))
    const late = readable(
      this,
      this.list().filter((path) => isSourcePath(path) && !indexed.has(path))
    )
    for (const { content } of late) index.add(content)
    return new WordSearch([...files, ...late], index)
  }
}

/** Git can name the files to check in a folder that is closed. After a walk they would pass as clean. */
function refuseClosed(root: string, { closed: [first] }: FolderListing): void {
  if (first !== undefined) throw new Error(`The folder ${join(root, first)} cannot be read.`)
}
