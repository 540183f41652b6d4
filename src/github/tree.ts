import { json } from 'node:stream/consumers'
import { isWorkspacePath } from '../workspace/file-kinds.js'
import { SUBMODULE_LIST, submodulesIn } from '../workspace/git-files.js'
import { type Archive, readArchive } from './archive.js'
import { type Blob, hashOf } from './blobs.js'
import type { Repository } from './client.js'

/** Going through a truncated tree folder by folder costs a request each. */
const MAX_TREE_REQUESTS = 30
const SYMBOLIC_LINK = '120000'
const EXECUTABLE = '100755'

interface Contents {
  /** Those that a workspace holds. */
  readonly blobs: Map<string, Blob>
  /** The symbolic links with other names, which may stand for folders. */
  readonly otherLinks: Map<string, Blob>
  readonly submodules: Set<string>
}

export interface Tree extends Contents {
  /** Set where the listing has already cost the download. */
  readonly archive?: Archive
}

interface Listing extends Contents {
  readonly folders: { readonly path: string; readonly sha: string }[]
  readonly attributeFiles: string[]
  readonly isTruncated: boolean
}

/** One request. GitHub cuts its answer off at 100,000 entries or 7 MB. */
export async function listTree(
  { octokit, owner, repo }: Repository,
  sha: string,
  { prefix = '', isRecursive = true } = {}
): Promise<Listing> {
  const recursion = isRecursive ? { recursive: 'true' } : {}
  // Octokit's parser keeps large integers, and takes several times as long for it.
  const request = { parseSuccessResponseBody: false }
  const answer = await octokit.git.getTree({ owner, repo, tree_sha: sha, ...recursion, request })
  const body = answer.data as unknown as ReadableStream<Uint8Array>
  const data = (await json(body)) as typeof answer.data
  const entries = data.tree.map((entry) => ({ ...entry, path: prefix + entry.path }))
  const files = entries.filter(({ type }) => type === 'blob')
  const blobsOf = (some: typeof files): Map<string, Blob> =>
    new Map(
      some.map(({ path, sha, size, mode }) => [
        path,
        { sha, size, isLink: mode === SYMBOLIC_LINK, isExecutable: mode === EXECUTABLE }
      ])
    )
  return {
    blobs: blobsOf(files.filter(({ path }) => isWorkspacePath(path))),
    otherLinks: blobsOf(
      files.filter(({ path, mode }) => mode === SYMBOLIC_LINK && !isWorkspacePath(path))
    ),
    submodules: new Set(entries.filter(({ type }) => type === 'commit').map(({ path }) => path)),
    folders: entries.filter(({ type }) => type === 'tree'),
    attributeFiles: files.map(({ path }) => path).filter(isAttributeFile),
    isTruncated: data.truncated
  }
}

/** All of a commit. Where GitHub truncates the listing, the archive shows the rest. */
export async function readTree(repository: Repository, commit: string): Promise<Tree> {
  const { blobs, otherLinks, submodules, attributeFiles, isTruncated } = await listTree(
    repository,
    commit
  )
  if (!isTruncated) return { blobs, otherLinks, submodules }
  const archive = await readArchive(
    repository,
    commit,
    (path) => isWorkspacePath(path) || isAttributeFile(path) || path === SUBMODULE_LIST
  )
  // An attribute can keep files out of the archive, and the file that sets it too.
  const mayLackFiles =
    [...attributeFiles, ...blobs.keys()].some((path) => !archive.has(path)) ||
    [...archive].some(
      ([path, { bytes }]) => isAttributeFile(path) && (bytes?.includes('export-ignore') ?? true)
    )
  if (mayLackFiles) return { ...(await walk(repository, commit)), archive }
  for (const [path, { size, bytes, isLink }] of archive) {
    const known = isWorkspacePath(path) ? blobs : isLink ? otherLinks : undefined
    if (known?.has(path) === false) {
      known.set(path, { size, isLink, sha: bytes ? hashOf(bytes, commit) : '' })
    }
  }
  // An archive has only an empty folder for a submodule.
  const declared = archive.get(SUBMODULE_LIST)?.bytes?.toString() ?? ''
  for (const path of submodulesIn(declared)) submodules.add(path)
  return { blobs, otherLinks, submodules, archive }
}

async function walk(repository: Repository, commit: string): Promise<Contents> {
  const found: Contents = { blobs: new Map(), otherLinks: new Map(), submodules: new Set() }
  const pending = [{ prefix: '', sha: commit, isRecursive: false }]
  for (const { sha, ...options } of pending) {
    const listing = await listTree(repository, sha, options)
    for (const [path, blob] of listing.blobs) found.blobs.set(path, blob)
    for (const [path, blob] of listing.otherLinks) found.otherLinks.set(path, blob)
    for (const path of listing.submodules) found.submodules.add(path)
    if (!options.isRecursive) {
      for (const folder of listing.folders) {
        pending.push({ prefix: `${folder.path}/`, sha: folder.sha, isRecursive: true })
      }
    } else if (listing.isTruncated) pending.push({ ...options, sha, isRecursive: false })
    if (pending.length > MAX_TREE_REQUESTS || (listing.isTruncated && !options.isRecursive)) {
      throw new Error(
        'it is too large to list, and export-ignore may keep files out of its archive'
      )
    }
  }
  return found
}

function isAttributeFile(path: string): boolean {
  return /(^|\/)\.gitattributes$/.test(path)
}
