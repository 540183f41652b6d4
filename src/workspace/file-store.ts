import type { Unread } from '../support/blind-spots.js'
import { foldersBehind, isSecondName, type Link } from './links.js'
import type { Skipped, SourceFile } from './source-file.js'
import type { WordSearch } from './word-search.js'

/** Where a workspace's files come from. Paths are relative to the root, with `/`. */
export interface FileStore {
  /** The folders whose files it cannot list. */
  readonly unreadFolders: readonly Unread[]
  /** Every file for which `isWorkspacePath` holds, less the links to other such files. */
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
  unreadFolders: readonly Unread[] = [],
  links: readonly Link[] = []
): FileStore {
  const secondNames = new Set(
    links.filter((link) => isSecondName(link, (path) => files.has(path))).map(({ path }) => path)
  )
  return {
    unreadFolders: [...unreadFolders, ...foldersBehind(links)],
    list: () => [...files.keys()].filter((path) => !secondNames.has(path)),
    read: (path) => files.get(path) ?? absent(path)
  }
}
