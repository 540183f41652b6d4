import { isWorkspacePath } from '../workspace/file-kinds.js'
import type { Repository } from './client.js'

/** GitHub cuts a tree off at 100,000 entries. Going on folder by folder costs a request each. */
const MAX_TREE_REQUESTS = 30
const SYMBOLIC_LINK = '120000'

export interface TreeFile {
  readonly sha: string
  readonly size?: number
  readonly isLink?: boolean
}

export interface Tree {
  readonly files: ReadonlyMap<string, TreeFile>
  readonly complete: boolean
}

/** The source files of a commit. Submodules are left out. */
export async function readTree(
  { octokit, owner, repo }: Repository,
  commit: string
): Promise<Tree> {
  const files = new Map<string, TreeFile>()
  const pending = [{ prefix: '', sha: commit, isRecursive: true }]
  let complete = true
  for (const [requests, { prefix, sha, isRecursive }] of pending.entries()) {
    if (requests === MAX_TREE_REQUESTS) return { files, complete: false }
    const recursion = isRecursive ? { recursive: 'true' } : {}
    const { data } = await octokit.git.getTree({ owner, repo, tree_sha: sha, ...recursion })
    for (const entry of data.tree) {
      const path = prefix + entry.path
      if (entry.type === 'blob' && isWorkspacePath(path)) {
        files.set(path, { sha: entry.sha, size: entry.size, isLink: entry.mode === SYMBOLIC_LINK })
      } else if (entry.type === 'tree' && !isRecursive) {
        pending.push({ prefix: `${path}/`, sha: entry.sha, isRecursive: true })
      }
    }
    if (data.truncated && isRecursive) pending.push({ prefix, sha, isRecursive: false })
    else if (data.truncated) complete = false
  }
  return { files, complete }
}
