import type { Finding } from '../rules/finding.js'
import { unique } from '../support/collections.js'
import { isListPath, isSourcePath } from '../workspace/file-kinds.js'
import type { Workspace } from '../workspace/workspace.js'
import { affectedFiles, filesRelisted } from './affected-files.js'
import { analyse } from './analyse-files.js'
import type { FileChange } from './file-change.js'
import type { ChangeAnalysis } from './result.js'
import { introducedBy } from './introduced.js'
import { MergeBase } from './merge-base.js'
import type { Settings } from './settings.js'

/** Analyses the changed files, and the untouched ones in which the change can cause a finding. */
export async function analyseChange(
  head: Workspace,
  changes: readonly FileChange[],
  settings: Settings
): Promise<ChangeAnalysis> {
  const present = changes.filter(({ status }) => status !== 'removed')
  const sources = present.filter(({ path }) => isSourcePath(path))
  const lists = present.filter(({ path }) => isListPath(path))
  const touched = new Set([...sources, ...lists].map(({ path }) => path))
  const paths = unique([
    ...sources.map(({ path }) => path),
    ...affectedFiles(
      head,
      sources.filter(({ path }) => settings.includes(path))
    ),
    ...filesRelisted(head, lists)
  ])
  const base = new MergeBase(head, changes)
  const analysis = await analyse(head, paths, settings, { history: base })
  const introduced = await introducedBy(base, analysis.findings, settings)
  const isRelevant = (finding: Finding): boolean =>
    touched.has(finding.location.path) ||
    (introduced.has(finding) && finding.causes.some(({ location }) => touched.has(location.path)))
  return {
    ...analysis,
    findings: analysis.findings.filter(isRelevant),
    introduced
  }
}
