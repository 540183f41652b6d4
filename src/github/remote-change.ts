import { type FileChange, withinWorkspace } from '../analysis/file-change.js'
import { Hunks } from '../review/hunks.js'
import { cached, lazy } from '../support/collections.js'
import { isListPath, isSourcePath } from '../workspace/file-kinds.js'
import { type Skipped, SourceFile } from '../workspace/source-file.js'
import { readable, type Workspace } from '../workspace/workspace.js'
import { hashOf, type Supply } from './blobs.js'
import type { ChangedFile, ChangedFiles, Subject } from './changed-files.js'
import type { Repository } from './client.js'
import { describeError, isDenied } from './errors.js'
import { changedFilesAlone, readVersions, type Snapshot, takeSnapshot } from './snapshot.js'

export interface RemoteChange {
  readonly workspace: Workspace
  readonly files: readonly FileChange[]
  readonly diffOf: (path: string) => Hunks | undefined
  /** Prose: what could not be read. */
  readonly gaps: readonly string[]
  /** Whether one of the gaps is that GitHub does not list every changed file. */
  readonly isListCut: boolean
}

/** A changed file that a workspace holds. */
type Entry = Omit<FileChange, 'readBefore'> & {
  readonly sha: string | null
  readonly patch: () => Hunks | undefined
}

interface Reading {
  readonly checkout: Supply
  readonly includes: (path: string) => boolean
  /** The head commit, where it has been read already. */
  readonly whole?: Snapshot
}

/** Reads all that the analysis may ask for, or nothing if it has no file to report on. */
export async function readRemoteChange(
  repository: Repository,
  subject: Subject,
  listed: ChangedFiles,
  { checkout, includes, whole }: Reading
): Promise<RemoteChange> {
  const entries = new Map(listed.files.flatMap(toEntry).map((entry) => [entry.path, entry]))
  const present = [...entries.values()].filter(({ status }) => status !== 'removed')
  const gaps = listed.gap ? [listed.gap] : []
  let { workspace } = changedFilesAlone(new Map())
  let old = new Map<string, SourceFile | Skipped>()
  if (present.some(({ path }) => (isSourcePath(path) || isListPath(path)) && includes(path))) {
    const blobs = new Map(present.flatMap(({ path, sha }) => (sha ? [[path, { sha }]] : [])))
    // An added file's patch is the file, unless GitHub has had to re-encode it.
    const patches: Supply = (path) => {
      const entry = entries.get(path)
      return entry?.status === 'added' ? Buffer.from(entry.patch()?.shownText() ?? '') : undefined
    }
    const snapshot =
      whole && whole.error === undefined
        ? whole
        : await takeSnapshot(repository, subject.head, blobs, [checkout, patches])
    workspace = snapshot.workspace
    if (snapshot.error !== undefined) gaps.push(explainFallback(snapshot.error))
    const { files, error } = await readOldVersions(repository, listed, entries, workspace)
    old = files
    if (error !== undefined) {
      gaps.push(
        `The old text of a file without a patch could not be read, so its findings count as older ones: ${describeError(error)}.`
      )
    }
  }
  const before = ({ path, previousPath = path, status, patch }: Entry): SourceFile | Skipped => {
    const diff = patch()
    if (!diff) return old.get(previousPath) ?? { path, reason: 'its old text could not be read' }
    const head = status === 'removed' ? new SourceFile(path, '') : workspace.read(path)
    return head instanceof SourceFile ? diff.revert(head, previousPath) : head
  }
  const diffs = new Map<string, Hunks | undefined>()
  const diffOf = (entry: Entry): Hunks | undefined => {
    const { path, status, patch } = entry
    if (patch()) return patch()
    const [was, is] = [
      status === 'added' ? new SourceFile(path, '') : before(entry),
      workspace.read(path)
    ]
    return was instanceof SourceFile && is instanceof SourceFile
      ? Hunks.between(was, is)
      : undefined
  }
  return {
    workspace,
    gaps,
    isListCut: listed.gap !== undefined,
    files: Array.from(entries.values(), (entry) => {
      const { path, previousPath, status } = entry
      return { path, previousPath, status, readBefore: lazy(() => before(entry)) }
    }),
    diffOf: (path) => {
      const entry = entries.get(path)
      return entry && cached(diffs, path, () => diffOf(entry))
    }
  }
}

/** Git shows a submodule as a file of one line. A real file with that line has the line's hash. */
function isSubmodule({ sha, patch = '' }: ChangedFile): boolean {
  const line = /^@@ [^\n]*(?:\n[+-](Subproject commit [\da-f]+)){1,2}\n?$/.exec(patch)?.[1]
  return line !== undefined && (!sha || sha !== hashOf(Buffer.from(`${line}\n`), sha))
}

function toEntry(file: ChangedFile): Entry[] {
  if (isSubmodule(file)) return []
  const { filename, previous_filename, status, sha, patch } = file
  const isAdded = ['added', 'copied'].includes(status)
  const change = withinWorkspace({
    path: filename,
    previousPath: isAdded ? undefined : previous_filename,
    status: isAdded ? 'added' : status === 'removed' ? 'removed' : 'modified'
  })
  // The patch of a file that was renamed out of the workspace does not show all that it held.
  const usable = change?.path === filename ? patch : undefined
  return change ? [{ ...change, sha, patch: lazy(() => Hunks.parse(usable)) }] : []
}

/** Past its diff budget GitHub lists a file with no patch and no counts, changed or not. */
async function readOldVersions(
  repository: Repository,
  { mergeBase }: ChangedFiles,
  entries: ReadonlyMap<string, Entry>,
  head: Workspace
): ReturnType<typeof readVersions> {
  const newPaths = new Map(
    [...entries.values()]
      .filter(({ status, patch }) => status !== 'added' && !patch())
      .map(({ path, previousPath = path }) => [previousPath, path])
  )
  if (newPaths.size === 0) return { files: new Map() }
  const ifOnlyMoved: Supply = (path) => readable(head, [newPaths.get(path) ?? path])[0]?.toBytes()
  try {
    const paths = new Set(newPaths.keys())
    const old = await readVersions(repository, await mergeBase(), paths, ifOnlyMoved)
    return old.files.size < paths.size
      ? { error: new Error('the merge base does not list it'), ...old }
      : old
  } catch (error) {
    return { files: new Map(), error }
  }
}

function explainFallback(error: unknown): string {
  const why = isDenied(error)
    ? 'The token lacks `contents: read`'
    : `The repository could not be read (${describeError(error)})`
  return `${why}, so only the changed files were analysed.`
}
