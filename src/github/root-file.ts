import type { Repository } from './client.js'
import { statusOf } from './errors.js'

/** What stands under a name at the root of a commit. */
export type RootFile = Buffer | 'absent' | 'too-large' | 'no-file'

/** One request. If GitHub fails at that, the commit's tree is asked instead. */
export async function readRootFile(
  repository: Repository,
  commit: string,
  path: string,
  maxBytes: number
): Promise<RootFile> {
  const { octokit, owner, repo } = repository
  try {
    const { data } = await octokit.repos.getContent({ owner, repo, path, ref: commit })
    if (Array.isArray(data) || data.type !== 'file') return 'no-file'
    return data.size > maxBytes ? 'too-large' : Buffer.from(data.content, 'base64')
  } catch (error) {
    if (statusOf(error) === 404) return 'absent'
    if ([401, 403].includes(statusOf(error) ?? 0)) throw error
    return readFromTree(repository, commit, path, maxBytes)
  }
}

async function readFromTree(
  { octokit, owner, repo }: Repository,
  commit: string,
  path: string,
  maxBytes: number
): Promise<RootFile> {
  const { data } = await octokit.git.getTree({ owner, repo, tree_sha: commit })
  const entry = data.tree.find((each) => each.path === path)
  if (!entry) return 'absent'
  if (!entry.mode.startsWith('100')) return 'no-file'
  if ((entry.size ?? 0) > maxBytes) return 'too-large'
  const blob = await octokit.git.getBlob({ owner, repo, file_sha: entry.sha })
  return Buffer.from(blob.data.content, 'base64')
}
