import { type Analysis, isPartial } from '../analysis/result.js'
import { reaches, UsageError } from '../analysis/settings.js'
import { toGitLab } from '../report/gitlab.js'
import { toJson } from '../report/json.js'
import { toSarif } from '../report/sarif.js'
import { toText } from '../report/text.js'
import { History } from '../review/earlier.js'
import { paragraphs } from '../review/markdown.js'
import { findingsOf, type PlanOptions, planReview } from '../review/plan.js'
import { previewComments } from '../review/preview.js'
import { summarise } from '../review/summary.js'
import { logSafe } from '../support/log-safe.js'
import { countOf } from '../support/prose.js'
import { VERSION } from '../support/version.js'
import { type Checked, checkTarget, combine, type Result } from './check.js'
import type { Task } from './choices.js'
import { checkAllFound } from './only.js'
import { HELP, type Options, parseOptions } from './options.js'
import { warn } from './output.js'
import { forEachTarget, type Terminal } from './terminal.js'
import { runUnproxy } from './unproxy.js'
import { idleFlags } from './warnings.js'
import { FROM_ROOT_NOTE, patchOf, writeFixes } from './write-fixes.js'

const EXIT = { clean: 0, findings: 1, couldNotRun: 2 }

/** Resolves to the exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const { stdout, stderr } = terminal
  const code = await dispatch(args, terminal)
  const cause = await stdout.failure?.()
  if (cause) stderr.write(`bean-review: Standard output could not be written (${cause}).\n`)
  const isLost = Boolean((await stderr.failure?.()) ?? cause)
  return isLost ? EXIT.couldNotRun : code
}

async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const options = parseOptions(args)
    if (options.help || options.version) terminal.stdout.write(options.help ? HELP : `${VERSION}\n`)
    else if (options.unproxy) await runUnproxy(options, terminal)
    else return await run(options, terminal)
    return EXIT.clean
  } catch (error) {
    const message = error instanceof UsageError ? error.message : String(error)
    terminal.stderr.write(`bean-review: ${logSafe(message)}\n`)
    return EXIT.couldNotRun
  }
}

async function run(options: Options, terminal: Terminal): Promise<number> {
  const { stdout, stderr } = terminal
  for (const warning of idleFlags(options)) warn(stderr, warning)
  const results = await forEachTarget(terminal, options, (target, status) =>
    checkTarget(target, options, (done, total) =>
      status(`Analysing candidate ${done + 1} of ${total}`)
    )
  )
  if (options.only) {
    checkAllFound(
      results.flatMap(({ before }) => before.findings),
      options.only
    )
  }
  const isPatch = options.fix && options.dryRun
  const analysis = combine(
    results.map(({ target, before, after }) => [target, isPatch ? before : after])
  )
  if (isPatch) {
    const { bytes, isFromRoot } = patchOf(results)
    stdout.write(bytes)
    if (isFromRoot) stderr.write(FROM_ROOT_NOTE)
  } else {
    await writeFixes(results, terminal)
    stdout.write(format(options, analysis, results, terminal))
  }
  if (options.fix) stderr.write(fixReport(results, isPatch ? analysis : undefined))
  const shown = results.map(({ target, before, after }) => ({
    target,
    ...(isPatch ? before : after)
  }))
  const failsAsPartial = shown.some((each) => each.target.failsOnPartial && isPartial(each))
  // GitLab's format has no place for them.
  if (options.format === 'gitlab') {
    for (const { path, reason } of analysis.skipped) {
      stderr.write(`Skipped ${logSafe(path)}: ${logSafe(reason)}\n`)
    }
  }
  if (failsAsPartial) {
    stderr.write('The analysis is partial, and fail-on-partial makes that a failure.\n')
  }
  const fails =
    failsAsPartial ||
    shown.some(({ target, findings }) => findings.some((each) => reaches(each, target.failOn)))
  return fails ? EXIT.findings : EXIT.clean
}

function format(
  options: Options,
  analysis: Analysis,
  results: readonly Result[],
  { env, stdout }: Terminal
): string {
  switch (options.format) {
    case 'json':
      return toJson(analysis)
    case 'sarif':
      return toSarif(analysis)
    case 'gitlab': {
      // GitLab wants paths from the root of the repository, wherever the job runs.
      const parts = results.map(
        ({ target, after }) => [{ display: target.fromRoot }, after] as const
      )
      return toGitLab(combine(parts))
    }
    case 'markdown': {
      const text = results.map(({ target, after }) => toMarkdown(target, after)).join('\n')
      // It quotes source text as it is, which neither a runner nor a terminal must take for commands.
      return text.split('\n').map(logSafe).join('\n')
    }
    case 'text': {
      const isForced = Boolean(env.FORCE_COLOR) && env.FORCE_COLOR !== '0'
      return toText(
        analysis,
        !env.NO_COLOR && (isForced || (stdout.isTTY === true && env.TERM !== 'dumb'))
      )
    }
  }
}

/** With `--diff`, the comments and the summary that the Action would post on a first run. */
function toMarkdown({ maxComments, suggestions }: Task, checked: Checked): string {
  const { change, findings, base } = checked
  const links = { base }
  const options: PlanOptions = {
    maxComments,
    suggestions,
    links,
    includes: () => true,
    mayHaveMissed: () => false
  }
  const sets = change ? planReview(change, new History([], () => undefined), options).post : []
  const outcome = {
    analysis: checked,
    reported: findings,
    older: change?.older ?? [],
    commented: new Set(findingsOf(sets)),
    gaps: [],
    notes: [],
    links
  }
  return paragraphs(previewComments(sets), summarise(outcome, Infinity))
}

/** A patch leaves no room on standard output for the files that were skipped. */
function fixReport(results: readonly Result[], dryRun: Analysis | undefined): string {
  const cured = results.reduce((sum, result) => sum + result.cured, 0)
  const files = results.reduce((sum, result) => sum + result.fixedFiles.size, 0)
  const skipped =
    dryRun?.skipped.map(({ path, reason }) => `${logSafe(`skipped ${path}: ${reason}`)}\n`) ?? []
  return `${skipped.join('')}${dryRun ? 'The patch fixes' : 'Fixed'} ${countOf(cured, 'finding')} in ${countOf(files, 'file')}.\n`
}
