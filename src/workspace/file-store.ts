import type { Skipped, SourceFile } from './source-file.js'
import type { WordSearch } from './word-search.js'

/** Paths, and whether they are known to be all that there are. */
export interface Listing {
  readonly paths: readonly string[]
  readonly complete: boolean
}

/** Where a workspace's files come from. Paths are relative to the root, with `/`. */
export interface FileStore {
  /** The rest of the repository could not be had. */
  readonly isChangedFilesOnly: boolean
  /** Every file for which `isWorkspacePath` holds. */
  list(): readonly string[]
  /** Gives the same `SourceFile` object each time, because parses are cached on it. */
  read(path: string): SourceFile | Skipped
  /** A search of all its sources, if it has one ready. */
  sourceSearch?(): WordSearch | undefined
}

export function absent(path: string): Skipped {
  return { path, reason: 'it does not exist' }
}

export function memoryStore(
  files: ReadonlyMap<string, SourceFile | Skipped>,
  isChangedFilesOnly: boolean
): FileStore {
  return {
    isChangedFilesOnly,
    list: () => [...files.keys()],
    read: (path) => files.get(path) ?? absent(path)
  }
}
