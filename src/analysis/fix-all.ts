import { applyEdits, haveOverlap } from '../fixes/fix.js'
import { groupBy, required, unique } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'
import { EditedWorkspace, type Workspace } from '../workspace/workspace.js'
import type { Analysis } from './analysis.js'

/** One fix can clear the way for another, as when it removes a call from another file. */
const MAX_ROUNDS = 50

export interface Fixed<T> {
  /** The new text of each file that changed. */
  readonly files: ReadonlyMap<string, SourceFile>
  readonly cured: number
  /** Of the fixed files. */
  readonly analysis: T
}

/** Applies fixes in memory until there are none left. */
export async function fixAll<T extends Analysis>(
  workspace: Workspace,
  first: T,
  reanalyse: (workspace: Workspace) => Promise<T>
): Promise<Fixed<T>> {
  const files = new Map<string, SourceFile>()
  let analysis = first
  let cured = 0
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixable = analysis.findings.filter((finding) => finding.fix)
    if (fixable.length === 0) break
    for (const [path, findings] of groupBy(fixable, (finding) => finding.location.path)) {
      const file = required(analysis.sources.get(path))
      const fixes = unique(findings.map((finding) => required(finding.fix)))
      const applied = haveOverlap(fixes.flatMap((fix) => fix.edits)) ? fixes.slice(0, 1) : fixes
      const edits = applied.flatMap((fix) => fix.edits)
      files.set(path, file.withText(applyEdits(file.text, edits)))
      const done = new Set(applied)
      cured += findings.filter(({ fix }) => fix && done.has(fix)).length
    }
    analysis = await reanalyse(new EditedWorkspace(workspace, new Map(files)))
  }
  return { files, cured, analysis }
}
