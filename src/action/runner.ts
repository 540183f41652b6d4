import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
  existsSync
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import type * as core from '@actions/core'
import { UsageError } from '../analysis/settings.js'
import { safeFixOf } from '../fixes/remedy.js'
import { toJson } from '../report/json.js'
import { toSarif } from '../report/sarif.js'
import type { Annotation } from '../review/annotations.js'
import type { Outcome } from '../review/summary.js'
import { logSafe } from '../support/log-safe.js'
import { isInside } from '../workspace/read-inside.js'

// What the Action hands to the runner: the log, the job summary, outputs and report files.

/** The job's environment, and the calls of `@actions/core` that act on it. */
export interface Runner {
  readonly env: NodeJS.ProcessEnv
  readonly toolkit: Pick<
    typeof core,
    'error' | 'getInput' | 'info' | 'notice' | 'setFailed' | 'setOutput' | 'warning'
  >
}

/** A larger job summary is dropped whole. */
export const MAX_JOB_SUMMARY_BYTES = 1_000_000

export function log({ toolkit }: Runner, text: string): void {
  for (const line of text.split('\n')) toolkit.info(logSafe(line))
}

export function warn({ toolkit }: Runner, text: string): void {
  toolkit.warning(logSafe(text))
}

export function fail({ toolkit }: Runner, text: string): void {
  toolkit.setFailed(logSafe(text))
}

/** These need no permission, but the runner shows only ten of each level. */
export function annotateInLog({ toolkit }: Runner, annotations: readonly Annotation[]): void {
  for (const { location, level, title, message } of annotations) {
    const { path, line, endLine, column, endColumn } = location
    const columns = line === endLine ? { startColumn: column, endColumn } : {}
    const properties = { title, file: logSafe(path), startLine: line, endLine, ...columns }
    toolkit[level](message.split('\n').map(logSafe).join('\n'), properties)
  }
}

export function writeJobSummary({ env }: Runner, markdown: string): void {
  if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, markdown)
}

export function writeReports(
  { env, toolkit }: Runner,
  { analysis, reported, gaps, patch }: Outcome,
  sarifFile: string,
  whole?: Pick<Outcome, 'analysis' | 'gaps'>
): void {
  const shown = { ...analysis, findings: reported }
  const folder = mkdtempSync(join(env.RUNNER_TEMP ?? tmpdir(), 'bean-review-'))
  const reportFile = join(folder, 'report.json')
  const patchFile = patch?.length ? join(folder, 'fixes.patch') : ''
  if (patch && patchFile) writeFileSync(patchFile, patch)
  writeFileSync(reportFile, toJson(shown, gaps))
  toolkit.setOutput('findings', reported.length)
  toolkit.setOutput('fixable', reported.filter(safeFixOf).length)
  toolkit.setOutput('report-file', reportFile)
  toolkit.setOutput('patch-file', patchFile)
  if (!sarifFile) return
  const sarif = whole ? toSarif(whole.analysis, whole.gaps) : toSarif(shown, gaps)
  writeInWorkspace(env.GITHUB_WORKSPACE ?? '.', sarifFile, sarif)
}

/** The checkout is the pull request's, so a link in it must not redirect the write. */
function writeInWorkspace(workspace: string, path: string, content: string): void {
  const target = resolve(workspace, path)
  let existing = dirname(target)
  while (!existsSync(existing)) existing = dirname(existing)
  const isRedirected =
    isInside(resolve(workspace), existing) &&
    !isInside(realpathSync(workspace), realpathSync(existing))
  if (isRedirected) {
    throw new UsageError(
      `The input sarif-file leads outside the workspace through a link: "${path}".`
    )
  }
  try {
    mkdirSync(dirname(target), { recursive: true })
    rmSync(target, { force: true })
    writeFileSync(target, content, { flag: 'wx' })
  } catch (error) {
    throw new UsageError(
      `The input sarif-file must be a file that can be written: ${String(error)}`
    )
  }
}
