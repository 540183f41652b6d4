import type { Fix } from '../fixes/fix.js'
import { patchBytes } from '../fixes/patch.js'
import { loadParser } from '../java/syntax/parser/load.js'
import type { Finding } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'
import { readable, type Workspace } from '../workspace/workspace.js'
import { withFixes, withoutOverlap } from './fix-all.js'

export interface FixedFile {
  readonly before: SourceFile
  readonly after: SourceFile
}

/** All the fixes of a review, as one change. */
export interface FixCommit {
  readonly cured: ReadonlySet<Finding>
  readonly files: readonly FixedFile[]
  /** For `git apply`. Empty where there is no fix. */
  readonly patch: Buffer
}

/** It makes the fixes that the findings have now, and none that only these would clear the way for. */
export async function fixCommitOf(
  workspace: Workspace,
  offered: ReadonlyMap<Finding, Fix>
): Promise<FixCommit> {
  const byFile = groupBy(unique([...offered.values()]), ({ path }) => path)
  const taken = [...byFile].map(([path, fixes]) => ({ path, fixes: withoutOverlap(fixes) }))
  const files: FixedFile[] = []
  for (const { path, fixes } of taken) {
    const before = required(readable(workspace, [path])[0])
    files.push({ before, after: withFixes(before, fixes, await loadParser(), workspace) })
  }
  const applied = new Set(taken.flatMap(({ fixes }) => fixes))
  return {
    cured: new Set([...offered].flatMap(([finding, fix]) => (applied.has(fix) ? finding : []))),
    files,
    patch: Buffer.concat(files.map(({ before, after }) => patchBytes(before.path, before, after)))
  }
}
