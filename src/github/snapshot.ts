import type { Unread } from '../support/blind-spots.js'
import { compareText } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import { memoryStore } from '../workspace/file-store.js'
import type { Link } from '../workspace/links.js'
import { MAX_SEARCHED_BYTES, type Skipped, type SourceFile } from '../workspace/source-file.js'
import { ONLY_CHANGED_FILES, unreadFolder } from '../workspace/unread.js'
import { StoredWorkspace, type Workspace } from '../workspace/workspace.js'
import { LIMITS, tooMuchToKeep } from './archive.js'
import { type Blob, Gathering, MAX_BLOBS, type Supply } from './blobs.js'
import type { Repository } from './client.js'
import { describeError } from './errors.js'
import { readTree } from './tree.js'

type Files = Map<string, SourceFile | Skipped>

export interface Snapshot {
  readonly workspace: Workspace
  readonly paths: readonly string[]
  /** Set where it holds only the changed files. */
  readonly error?: unknown
}

/** The whole commit or, failing that, its changed files alone. */
export async function takeSnapshot(
  repository: Repository,
  commit: string,
  changed: ReadonlyMap<string, Blob>,
  supplies: readonly Supply[]
): Promise<Snapshot> {
  try {
    return await readWhole(repository, commit, changed, supplies)
  } catch (error) {
    return { ...changedFilesAlone(await readChanged(repository, changed, supplies)), error }
  }
}

export function changedFilesAlone(files: Files): Snapshot {
  return snapshotOf(files, [ONLY_CHANGED_FILES], [])
}

/** In one order, so that no result depends on where a file came from. */
function snapshotOf(files: Files, unread: readonly Unread[], links: readonly Link[]): Snapshot {
  const sorted = new Map([...files].sort(([a], [b]) => compareText(a, b)))
  const inOrder = links.toSorted((a, b) => compareText(a.path, b.path))
  const store = memoryStore(sorted, unread, inOrder)
  return { workspace: new StoredWorkspace(store), paths: store.list() }
}

async function readWhole(
  repository: Repository,
  commit: string,
  changed: ReadonlyMap<string, Blob>,
  supplies: readonly Supply[]
): Promise<Snapshot> {
  const { blobs, otherLinks, submodules, archive } = await readTree(repository, commit)
  const lacking = [...changed.keys()].find((path) => !blobs.has(path) && !submodules.has(path))
  if (lacking !== undefined) throw new Error(`its tree lacks ${lacking}`)
  const sizes = Array.from(blobs.values(), ({ size = 0 }) => (size > MAX_SEARCHED_BYTES ? 0 : size))
  if (sizes.reduce((sum, size) => sum + size, 0) > LIMITS.keptBytes) throw tooMuchToKeep(LIMITS)
  // A hash that was taken from the archive may be that of converted text.
  for (const [path, { sha }] of changed) {
    if (archive?.has(path)) blobs.set(path, { ...blobs.get(path), sha })
  }
  const gathering = new Gathering(repository, [...blobs, ...otherLinks])
  gathering.take(...supplies, (path) => archive?.get(path)?.bytes)
  if (!archive) await gathering.takeArchive(commit)
  if (gathering.missing.size > MAX_BLOBS) {
    throw new Error(`its archive leaves out or alters ${gathering.missing.size} files`)
  }
  await gathering.fetchRest()
  const unread = [...submodules].map((path) => unreadFolder(path, 'it is a submodule'))
  return snapshotOf(gathering.files, unread, gathering.links)
}

async function readChanged(
  repository: Repository,
  changed: ReadonlyMap<string, Blob>,
  supplies: readonly Supply[]
): Promise<Files> {
  const gathering = new Gathering(repository, javaFirst(changed))
  gathering.take(...supplies)
  await gathering.fetchRest().catch((error: unknown) => {
    const reason = `GitHub did not serve it (${describeError(error).slice(1, -1)})`
    for (const path of gathering.missing.keys()) gathering.files.set(path, { path, reason })
  })
  return gathering.files
}

/** Some files of another commit. Those that cannot be had are left out, and `error` says why. */
export async function readVersions(
  repository: Repository,
  commit: string,
  paths: ReadonlySet<string>,
  supply: Supply
): Promise<{ files: Files; error?: unknown }> {
  const { blobs, archive } = await readTree(repository, commit)
  const wanted = javaFirst(blobs).filter(([path]) => paths.has(path))
  const gathering = new Gathering(repository, wanted)
  gathering.take(supply, (path) => archive?.get(path)?.bytes)
  // Without the archive, the files can still be fetched one by one.
  if (!archive) await gathering.takeArchive(commit).catch(() => undefined)
  return gathering.fetchRest().then(
    () => ({ files: gathering.files }),
    (error: unknown) => ({ files: gathering.files, error })
  )
}

function javaFirst(blobs: ReadonlyMap<string, Blob>): [string, Blob][] {
  return [...blobs].sort(([a], [b]) => Number(isJavaPath(b)) - Number(isJavaPath(a)))
}
