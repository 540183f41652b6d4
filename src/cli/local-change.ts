import { type FileChange, withinWorkspace } from '../analysis/file-change.js'
import { UsageError } from '../analysis/settings.js'
import { Hunks } from '../review/hunks.js'
import { cached, lazy } from '../support/collections.js'
import { git, gitBlobs, GitError, gitFields } from '../workspace/git.js'
import { SourceFile } from '../workspace/source-file.js'
import { readable } from '../workspace/workspace.js'
import type { Target } from './targets.js'

/** The hunks that GitHub would show, whatever the user's own git settings are. */
const DIFF = [
  'diff',
  '--find-renames',
  '--no-ext-diff',
  '--no-textconv',
  '--no-color',
  '--diff-algorithm=myers'
]

export interface LocalChange {
  readonly base: string
  readonly files: readonly FileChange[]
  readonly diffOf: (path: string) => Hunks | undefined
}

/** What the work tree has changed since its merge base with `ref`, untracked files included. */
export function readLocalChange(target: Target, ref: string): LocalChange {
  const { root, workspace } = target
  const base = mergeBase(root, ref)
  const untracked = new Set(
    target.untracked ?? gitFields(root, ['ls-files', '-z', '--others', '--exclude-standard'])
  )
  const oldPaths: string[] = []
  const oldFiles = lazy(() =>
    gitBlobs(
      root,
      oldPaths.map((path) => `${base}:${path}`)
    )
  )
  const change = (
    status: FileChange['status'],
    path: string,
    previousPath?: string
  ): FileChange[] => {
    const listed = withinWorkspace({ status, path, previousPath })
    const old = previousPath ?? path
    if (listed && listed.status !== 'added') oldPaths.push(old)
    const readBefore = lazy(() =>
      SourceFile.decode(
        old,
        oldFiles().get(`${base}:${old}`) ?? git(root, ['cat-file', 'blob', `${base}:${old}`])
      )
    )
    return listed ? [{ ...listed, readBefore }] : []
  }
  const changes = [...untracked].flatMap((path) => change('added', path))
  const fields = gitFields(root, [
    ...DIFF,
    '--name-status',
    '-z',
    '--ignore-submodules',
    base,
    '--'
  ]).reverse()
  for (let status = fields.pop(); status !== undefined; status = fields.pop()) {
    const path = fields.pop() ?? ''
    if (status.startsWith('R')) changes.push(...change('modified', fields.pop() ?? '', path))
    else {
      changes.push(
        ...change(status === 'A' ? 'added' : status === 'D' ? 'removed' : 'modified', path)
      )
    }
  }
  const files = new Map(changes.map((each) => [each.path, each]))
  const patchOf = ({ path, previousPath = path }: FileChange): string | undefined => {
    if (!untracked.has(path)) {
      return git(root, [
        ...DIFF,
        '-U3',
        '--inter-hunk-context=0',
        base,
        '--',
        previousPath,
        path
      ]).toString()
    }
    const lines = readable(workspace, [path]).flatMap((file) =>
      file.toBytes().toString().replace(/\n$/, '').split('\n')
    )
    return [`@@ -0,0 +1,${lines.length} @@`, ...lines.map((line) => `+${line}`)].join('\n')
  }
  const diffs = new Map<string, Hunks | undefined>()
  const diffOf = (path: string): Hunks | undefined =>
    cached(diffs, path, () => {
      const file = files.get(path)
      return file && Hunks.parse(patchOf(file))
    })
  return { base, files: [...files.values()], diffOf }
}

function mergeBase(root: string, ref: string): string {
  try {
    return git(root, ['merge-base', '--end-of-options', ref, 'HEAD']).toString().trim()
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    throw new UsageError(
      `--diff needs a git repository in which "${ref}" shares history with HEAD; a shallow clone may lack it. ${error.message}`
    )
  }
}
