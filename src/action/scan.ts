// The analysis of a whole commit: for a scheduled run, and for the SARIF of a push.

import { analyse } from '../analysis/analyse-files.js'
import { fixCommitOf } from '../analysis/fix-commit.js'
import type { Analysis } from '../analysis/result.js'
import { UsageError } from '../analysis/settings.js'
import { fixesWithin } from '../fixes/remedy.js'
import { openCheckout } from '../github/blobs.js'
import { describeError, isDenied, statusOf } from '../github/errors.js'
import { type Snapshot, takeSnapshot } from '../github/snapshot.js'
import type { Outcome } from '../review/summary.js'
import { code, countOf } from '../support/prose.js'
import { isSourcePath } from '../workspace/file-kinds.js'
import { withStatedBoot } from '../workspace/workspace.js'
import type { Run } from './run.js'

export interface Scan {
  readonly snapshot: Snapshot
  readonly analysis: Analysis
  /** Prose: why nothing was analysed, if so. */
  readonly gaps: readonly string[]
}

export async function scanCommit({ runner, inputs, repository, subject }: Run): Promise<Scan> {
  const checkout = openCheckout(runner.env.GITHUB_WORKSPACE)
  const snapshot = await takeSnapshot(repository, subject.head, new Map(), [checkout])
  const { workspace, paths, error } = snapshot
  const analysis = await analyse(
    withStatedBoot(workspace, inputs.springBoot),
    paths.filter(isSourcePath),
    inputs.settings,
    { isWholeScan: true }
  )
  if (error === undefined) return { snapshot, analysis, gaps: [] }
  const gap = `The repository could not be read, so it was not scanned: ${describeError(error)}.`
  return { snapshot, analysis, gaps: [gap] }
}

/** Prose: what the scan lacks besides the files that the change's own analysis names. */
export function gapsOf({ analysis, gaps }: Scan, ofChange: Analysis): string[] {
  const named = new Set(ofChange.skipped.map(({ path }) => path))
  const others = analysis.skipped.filter(({ path }) => !named.has(path))
  const [first] = others
  if (!first) return [...gaps]
  const files = `${countOf(others.length, 'file')} that could not be analysed`
  return [...gaps, `The SARIF lacks the findings of ${files}, such as ${code(first.path)}.`]
}

/** Throws what the user has to mend. An outage is no reason to turn the run red. */
export async function outcomeOfScan(
  { inputs, links }: Run,
  { snapshot: { workspace, error }, analysis, gaps }: Scan
): Promise<Outcome> {
  if (error !== undefined && (statusOf(error) === 401 || isDenied(error))) {
    const answer = describeError(error)
    throw new UsageError(
      `The token cannot read the commit. Grant it \`contents: read\`: ${answer}.`
    )
  }
  const reported = analysis.findings
  const { patch } = await fixCommitOf(workspace, fixesWithin(inputs.suggestions, reported))
  return { analysis, reported, older: [], commented: new Set(), gaps, notes: [], links, patch }
}
