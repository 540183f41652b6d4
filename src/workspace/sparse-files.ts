// The files that a sparse checkout leaves out, as far as git has them without a fetch.

import { unique } from '../support/collections.js'
import { gitBlobs, GitError, gitOffline } from './git.js'
import { MAX_SEARCHED_BYTES, type Skipped } from './source-file.js'

/** A monorepo is checked out sparsely because all of it would not fit. */
const MAX_TOTAL_BYTES = 256 * 1024 * 1024

/** A file of git's index that is not on disk. */
export interface SparseFile {
  readonly path: string
  readonly id: string
  readonly isLink: boolean
}

/** The bytes of each file, or why there are none. */
export function readSparse(root: string, files: readonly SparseFile[]): (Buffer | Skipped)[] {
  if (files.length === 0) return []
  const sizes = sizesAtHand(root, unique(files.map(({ id }) => id)))
  let total = 0
  const fitting = [...sizes].filter(
    ([, size]) => size <= MAX_SEARCHED_BYTES && (total += size) <= MAX_TOTAL_BYTES
  )
  const blobs = gitBlobs(
    root,
    fitting.map(([id]) => id)
  )
  return files.map(({ path, id }) => {
    const why = sizes.has(id) ? 'there is too much to read' : 'git has not fetched it'
    return blobs.get(id) ?? { path, reason: `it is outside the sparse checkout, and ${why}` }
  })
}

/** A partial clone fetches an object that it lacks for any command but `rev-list --missing`. */
function sizesAtHand(root: string, ids: readonly string[]): Map<string, number> {
  const listing = ['rev-list', '--objects', '--missing=allow-any', '--ignore-missing', '--stdin']
  try {
    const present = gitOffline(root, [...listing, '--no-object-names'], `${ids.join('\n')}\n`)
    const lines = gitOffline(root, ['cat-file', '--batch-check'], present.toString()).toString()
    const found = lines.matchAll(/^([\da-f]+) blob (\d+)$/gm)
    return new Map(Array.from(found, ([, id = '', size]) => [id, Number(size)]))
  } catch (error) {
    if (error instanceof GitError) return new Map()
    throw error
  }
}
