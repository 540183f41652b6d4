import { isPartial } from '../analysis/result.js'
import { reaches } from '../analysis/settings.js'
import { code, countOf, listOf } from '../support/prose.js'
import { type CheckResult, createCheckRun, MAX_CHECK_SUMMARY_BYTES } from '../github/check-run.js'
import { describeError, isDenied } from '../github/errors.js'
import { annotationsOf } from '../review/annotations.js'
import { headline, type Outcome, summarise } from '../review/summary.js'
import { logSafe } from '../support/log-safe.js'
import type { Run } from './run.js'
import type { Inputs } from './inputs.js'
import {
  annotateInLog,
  fail,
  log,
  MAX_JOB_SUMMARY_BYTES,
  warn,
  writeJobSummary,
  writeReports
} from './runner.js'
import type { Scan } from './scan.js'

const FAILS_ON_PARTIAL = 'The analysis is partial, and `fail-on-partial` makes that a failure.'
/** The runner cuts a long message off, and the summary has every file. */
const MAX_NAMED_FILES = 3

interface Extras {
  /** Prose: what is worth a warning, though the analysis is whole. */
  readonly problems?: readonly string[]
  readonly cannotComment?: boolean
  /** What goes into SARIF in place of the change's findings. */
  readonly scan?: Scan
}

/** Tells the outcome in the check run, the job summary, the log and the outputs. */
export async function conclude(
  { runner, inputs, repository, subject }: Run,
  outcome: Outcome,
  { problems: earlier = [], cannotComment = false, scan }: Extras = {}
): Promise<void> {
  const denied = cannotComment ? ['pull-requests: write'] : []
  const failing = outcome.reported.filter((finding) => reaches(finding, inputs.failOn))
  const isClean = outcome.reported.length === 0 && !isPartial(outcome.analysis, outcome.gaps)
  const partialFailure = failureIfPartial(inputs, outcome)
  const annotations = annotationsOf(outcome)
  const withNotes = (...notes: string[]): Outcome => ({
    ...outcome,
    notes: [...(partialFailure ? [FAILS_ON_PARTIAL] : []), ...notes, ...outcome.notes]
  })
  const { unsent, error }: CheckResult = inputs.isDryRun
    ? { unsent: annotations }
    : await createCheckRun(repository, subject, {
        name: inputs.checkName,
        conclusion:
          failing.length > 0 || partialFailure ? 'failure' : isClean ? 'success' : 'neutral',
        title: headline(outcome),
        summary: summarise(
          withNotes(...earlier, ...permissionNotes(denied)),
          MAX_CHECK_SUMMARY_BYTES
        ),
        annotations
      })
  const hasFindings = outcome.reported.length > 0
  const isCheckDenied = error !== undefined && isDenied(error)
  const problems = [
    ...earlier,
    ...permissionNotes(isCheckDenied && hasFindings ? [...denied, 'checks: write'] : denied),
    ...(error !== undefined && !isCheckDenied
      ? [`The check run could not be written: ${describeError(error)}.`]
      : [])
  ]
  const dryRun = inputs.isDryRun ? ['This was a dry run, so nothing was posted.'] : []
  writeJobSummary(runner, summarise(withNotes(...dryRun, ...problems), MAX_JOB_SUMMARY_BYTES))
  const { skipped } = outcome.analysis
  const partial =
    skipped.length > 0
      ? [`${countOf(skipped.length, 'file')} could not be analysed; the summary lists them.`]
      : []
  // One warning for all, because it takes one of the ten places that findings may need.
  const warnings = [...problems, ...outcome.gaps, ...partial]
  if (warnings.length > 0) warn(runner, warnings.join(' '))
  annotateInLog(runner, unsent)
  log(
    runner,
    [
      ...skipped.map(({ path, reason }) => `Skipped ${logSafe(path)}: ${logSafe(reason)}`),
      ...dryRun,
      ...outcome.notes,
      // Every fork's token lacks it, and with nothing to show that costs nothing.
      ...(isCheckDenied && !hasFindings ? ['The token may not write a check run.'] : []),
      `${headline(outcome)}.`
    ].join('\n')
  )
  writeReports(runner, outcome, inputs.sarifFile, scan)
  if (failing.length > 0) {
    fail(
      runner,
      `bean-review has ${countOf(failing.length, 'finding')} at or above the level "${inputs.failOn}".`
    )
  }
  if (partialFailure) fail(runner, partialFailure)
}

/** Prose: why `fail-on-partial` fails the step, if it does. */
export function failureIfPartial(
  { failsOnPartial }: Inputs,
  { analysis, gaps }: Outcome
): string | undefined {
  if (!failsOnPartial || !isPartial(analysis, gaps)) return undefined
  const { skipped } = analysis
  const named = skipped
    .slice(0, MAX_NAMED_FILES)
    .map(({ path, reason }) => `${code(path)} (${reason})`)
  const rest = skipped.length - named.length
  const files = rest > 0 ? [...named, countOf(rest, 'other file')] : named
  return [
    FAILS_ON_PARTIAL,
    ...gaps,
    ...(files.length > 0 ? [`It skipped ${listOf(files)}.`] : [])
  ].join(' ')
}

function permissionNotes(denied: readonly string[]): string[] {
  if (denied.length === 0) return []
  return [
    `The token lacks ${listOf(denied.map(code))}, as it does for forks and Dependabot, so the findings are in the annotations and the summary.`
  ]
}
