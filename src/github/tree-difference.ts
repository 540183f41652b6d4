import { posix } from 'node:path'
import { groupBy } from '../support/collections.js'
import { isWorkspacePath } from '../workspace/file-kinds.js'
import type { Blob } from './blobs.js'
import type { ChangedFile } from './changed-files.js'
import type { Repository } from './client.js'
import { readTree } from './tree.js'

type Blobs = ReadonlyMap<string, Blob>

/** What shows that a removed file is an added one, the surest first. */
const LIKENESSES: readonly ((file: ChangedFile) => string)[] = [
  ({ sha, filename }) => `${sha ?? ''} ${posix.basename(filename)}`,
  ({ sha, filename }) => sha ?? filename,
  ({ filename }) => posix.basename(filename)
]

/** The workspace's files that differ between two commits, but for the `known`. None has a patch. */
export async function differenceOfTrees(
  repository: Repository,
  [base, head]: readonly [string, string],
  known: readonly ChangedFile[]
): Promise<ChangedFile[]> {
  const [before, after] = [await blobsOf(repository, base), await blobsOf(repository, head)]
  const covered = new Set(
    known.flatMap(({ filename, previous_filename = filename, status }) =>
      status === 'renamed' ? [filename, previous_filename] : filename
    )
  )
  const files = [...new Map([...before, ...after])].flatMap(([filename, { sha }]) => {
    const status = !after.has(filename) ? 'removed' : before.has(filename) ? 'modified' : 'added'
    // A file that is too large to keep from an archive has no hash, and may have changed.
    const isSame = status === 'modified' && sha !== '' && sha === before.get(filename)?.sha
    return isSame || covered.has(filename) ? [] : { filename, status, sha: sha || null }
  })
  return LIKENESSES.reduce<ChangedFile[]>(withRenames, files)
}

/** An empty answer would make every file of the other commit an added or a removed one. */
async function blobsOf(repository: Repository, commit: string): Promise<Blobs> {
  const { blobs } = await readTree(repository, commit)
  if (blobs.size > 0) return blobs
  const { octokit, owner, repo } = repository
  const { data } = await octokit.git.getTree({ owner, repo, tree_sha: commit, recursive: 'true' })
  const paths = data.tree.flatMap(({ type, path }) => (type === 'blob' ? path : []))
  if (paths.length > 0 && !paths.some(isWorkspacePath)) return blobs
  throw new Error('GitHub gave an empty tree')
}

/** Pairs a removed file with an added one, where no other is like them. */
function withRenames(
  files: readonly ChangedFile[],
  likeness: (file: ChangedFile) => string
): ChangedFile[] {
  const isLoose = ({ status }: ChangedFile): boolean => ['added', 'removed'].includes(status)
  const paired = [...groupBy(files.filter(isLoose), likeness).values()].flatMap((group) => {
    const [from, to] = ['removed', 'added'].map((kind) =>
      group.find(({ status }) => status === kind)
    )
    return from && to && group.length === 2
      ? { ...to, status: 'renamed', previous_filename: from.filename }
      : group
  })
  return [...files.filter((file) => !isLoose(file)), ...paired]
}
