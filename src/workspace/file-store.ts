import type { Skipped, SourceFile } from './source-file.js'

/** Paths, and whether they are known to be all that there are. */
export interface Listing {
  readonly paths: readonly string[]
  readonly complete: boolean
}

/**
 * Where source files come from. Paths are relative to the root, with `/`.
 *
 * The analysis is synchronous. A store that needs the network answers with what it has, notes what
 * was missing, and gets all of that at once in `fetchMissing`; the analysis then runs again.
 */
export interface FileStore {
  /** Every file for which `isSourcePath` holds. */
  list(): Listing
  /** The files that a search for a word may read. */
  searchable(): Listing
  /** Whether reading the file costs no request. */
  isAtHand(path: string): boolean
  /** Gives the same `SourceFile` object each time, because parses are cached on it. */
  read(path: string): SourceFile | Skipped
  /** Resolves to whether anything was missing. Must come to false after finitely many calls. */
  fetchMissing(): Promise<boolean>
}

/** Kotlin and Groovy are not analysed, but may call or extend a Java class. */
export function isSourcePath(path: string): boolean {
  return /\.(java|kt|groovy)$/.test(path)
}

export function isJavaPath(path: string): boolean {
  return path.endsWith('.java')
}
