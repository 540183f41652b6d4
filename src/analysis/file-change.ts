import { isWorkspacePath } from '../workspace/file-kinds.js'
import type { Skipped, SourceFile } from '../workspace/source-file.js'

/** A changed file of the workspace. A rename is one change, under the new path. */
export interface FileChange {
  readonly path: string
  readonly previousPath?: string
  readonly status: 'added' | 'modified' | 'removed'
  /** The file at the merge base. Called only where it matters, and never for an added file. */
  readonly readBefore: () => SourceFile | Skipped
}

type Listed = Omit<FileChange, 'readBefore'>

/** The change as a workspace sees it: a file that is renamed into it or out of it comes or goes. */
export function withinWorkspace(change: Listed): Listed | undefined {
  const { path, previousPath = path } = change
  if (isWorkspacePath(path)) {
    return isWorkspacePath(previousPath) ? change : { path, status: 'added' }
  }
  return isWorkspacePath(previousPath) ? { path: previousPath, status: 'removed' } : undefined
}
