import pLimit from 'p-limit'
import { type Skipped, SourceFile } from '../workspace/source-file.js'
import { type Checkout, fetchBlob } from './blobs.js'
import type { Repository } from './client.js'
import { readTree } from './tree.js'

/** The files of one commit: from the checkout where it has the same blob, else from the API. */
export async function takeSnapshot(
  repository: Repository,
  commit: string,
  checkout: Checkout
): Promise<Map<string, SourceFile | Skipped>> {
  const tree = await readTree(repository, commit)
  const entries = await pLimit(8).map(tree.files, async ([path, { sha, isLink }]) => {
    if (isLink) return [path, { path, reason: 'it is a symbolic link' }] as const
    return [
      path,
      SourceFile.decode(path, checkout(path, sha) ?? (await fetchBlob(repository, sha)))
    ] as const
  })
  return new Map<string, SourceFile | Skipped>(entries)
}
