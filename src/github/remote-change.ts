import type { FileChange } from '../analysis/analysis.js'
import { FileDiff } from '../review/file-diff.js'
import { cached, lazy } from '../support/collections.js'
import { isSourcePath, memoryStore } from '../workspace/file-store.js'
import { type Skipped, SourceFile } from '../workspace/source-file.js'
import { StoredWorkspace, type Workspace } from '../workspace/workspace.js'
import { type Checkout, fetchAt } from './blobs.js'
import { type ChangedFile, listChangedFiles, mergeBaseOf, type Subject } from './changed-files.js'
import type { Repository } from './client.js'
import { describeError } from './errors.js'
import { takeSnapshot } from './snapshot.js'

/** Only a file without a patch needs a request for its old text. */
const MAX_OLD_VERSIONS = 30

export interface RemoteChange {
  /** Prose: what could not be read. */
  readonly gaps: ReadonlySet<string>
  readonly workspace: Workspace
  readonly files: readonly FileChange[]
  readonly diffOf: (path: string) => FileDiff | undefined
  /** Set where the list of files is cut short. */
  readonly gap?: string
}

export async function readRemoteChange(
  repository: Repository,
  subject: Subject,
  checkout: Checkout
): Promise<RemoteChange> {
  const listed = await listChangedFiles(repository, subject)
  const sources = listed.files.filter(
    ({ filename, patch }) =>
      isSourcePath(filename) && !/^\+Subproject commit \w+$/m.test(patch ?? '')
  )
  const byPath = new Map(sources.map((file) => [file.filename, file]))
  const diffs = new Map<string, FileDiff | undefined>()
  const diffOf = (path: string): FileDiff | undefined =>
    cached(diffs, path, () => FileDiff.parse(byPath.get(path)?.patch))
  const snapshot =
    sources.length > 0
      ? await takeSnapshot(repository, subject.head, checkout)
      : new Map<string, SourceFile>()
  const workspace = new StoredWorkspace(memoryStore(snapshot, false))
  const gaps = new Set(listed.gap ? [listed.gap] : [])
  const mergeBase = lazy(() => mergeBaseOf(repository, subject))
  let oldVersions = 0
  const readBefore = async ({
    filename,
    previous_filename: path = filename,
    status,
    changes
  }: ChangedFile): Promise<SourceFile | Skipped> => {
    const diff = diffOf(filename)
    if (status === 'removed') {
      return diff?.revert(new SourceFile(path, ''), path) ?? { path, reason: 'it has no patch' }
    }
    const head = workspace.read(filename)
    if (!(head instanceof SourceFile)) return head
    if (diff) return diff.revert(head, path)
    // GitHub counts no changes in a file that git takes for binary, such as one in UTF-16.
    if (changes === 0 && !head.encoding.startsWith('utf16')) {
      return new SourceFile(path, head.text, head.encoding)
    }
    try {
      if (oldVersions++ >= MAX_OLD_VERSIONS) throw new Error('too many files lack a patch')
      return SourceFile.decode(path, await fetchAt(repository, path, await mergeBase()))
    } catch (error) {
      gaps.add(
        `The old text of a file without a patch could not be read, so its findings count as older ones: ${describeError(error)}.`
      )
      return { path, reason: 'its old text could not be read' }
    }
  }
  const files = sources.map((file): FileChange => ({
    path: file.filename,
    previousPath: file.previous_filename,
    status:
      file.status === 'removed'
        ? 'removed'
        : ['added', 'copied'].includes(file.status)
          ? 'added'
          : 'modified',
    readBefore: lazy(() => readBefore(file))
  }))
  return { gaps, workspace, files, diffOf, gap: listed.gap }
}
