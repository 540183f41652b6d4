import type { context } from '@actions/github'
import { analyseChange } from '../analysis/analyse-change.js'
import { UsageError } from '../analysis/settings.js'
import { openCheckout } from '../github/blobs.js'
import {
  type ChangedFiles,
  explainShortList,
  listChangedFiles,
  type Subject
} from '../github/changed-files.js'
import type { connect } from '../github/client.js'
import { describeError, isDenied, statusOf } from '../github/errors.js'
import { readRemoteChange } from '../github/remote-change.js'
import { listTree } from '../github/tree.js'
import { ReviewedChange } from '../review/reviewed-change.js'
import type { Outcome } from '../review/summary.js'
import { isSourcePath } from '../workspace/file-kinds.js'
import { withStatedBoot } from '../workspace/workspace.js'
import { comment } from './comment.js'
import { conclude, failureIfPartial } from './conclude.js'
import { subjectOf } from './event.js'
import { homeOf } from './home.js'
import { readInputs } from './inputs.js'
import type { Run } from './run.js'
import { fail, type Runner, warn, writeReports } from './runner.js'
import { gapsOf, outcomeOfScan, scanCommit } from './scan.js'
import { flagsRepeating, SettingsOutage, withEditedSettings, withSettingsFile } from './settings.js'

/** All that ties a run to its process. */
interface Host extends Runner {
  readonly context: Pick<typeof context, 'eventName' | 'payload' | 'repo' | 'serverUrl' | 'sha'>
  readonly connect: typeof connect
}

export async function run({ context, connect, ...runner }: Host): Promise<void> {
  try {
    const inputs = readInputs(runner)
    const subject = subjectOf(context.eventName, context.payload, context.sha)
    if (typeof subject === 'string') {
      warn(runner, subject)
      const outcome = emptyOutcome(subject)
      writeReports(runner, outcome, inputs.sarifFile)
      const failure = failureIfPartial(inputs, outcome)
      if (failure) fail(runner, failure)
      return
    }
    const { owner, repo } = context.repo
    const { token, timeoutSeconds } = inputs
    const repository = { ...connect(token, timeoutSeconds), owner, repo, timeoutSeconds }
    const repositoryUrl = `${context.serverUrl}/${owner}/${repo}`
    const links = {
      repositoryUrl,
      blobUrl: `${repositoryUrl}/blob/${subject.head}`,
      base: subject.bases[0]
    }
    await analyseSubject({ runner, inputs, repository, subject, links }, context.serverUrl)
  } catch (error) {
    fail(
      runner,
      error instanceof UsageError ? error.message : `bean-review could not run: ${String(error)}`
    )
  }
}

async function analyseSubject(bare: Run, serverUrl: string): Promise<void> {
  let run = bare
  try {
    run = await withSettingsFile(bare)
    await (run.subject.occasion === 'scan' ? scan : review)(run, serverUrl)
  } catch (error) {
    if (!(error instanceof SettingsOutage)) throw error
    await conclude(run, emptyOutcome(error.message))
  }
}

async function scan(run: Run, serverUrl: string): Promise<void> {
  const { runner, repository } = run
  const whole = await scanCommit(run)
  const home =
    whole.analysis.findings.length > 0 ? await homeOf(runner, repository, serverUrl) : undefined
  const links = { ...run.links, home, flags: flagsRepeating(run, []) }
  await conclude(run, await outcomeOfScan({ ...run, links }, whole), {
    problems: await checkInclude(run, whole.snapshot.paths)
  })
}

async function review(given: Run, serverUrl: string): Promise<void> {
  const { runner, repository, subject } = given
  // Code scanning closes every alert of a branch that an upload lacks.
  const isWhole = subject.occasion === 'push' && given.inputs.sarifFile
  const whole = isWhole ? await scanCommit(given) : undefined
  let listed: ChangedFiles
  try {
    listed = await listChangedFiles(repository, subject)
  } catch (error) {
    if (given.mistakeInBase) throw given.mistakeInBase
    return conclude(given, emptyOutcome(explainUnlisted(error, subject)), { scan: whole })
  }
  const run = await withEditedSettings(given, listed.files)
  const { inputs, settingsNote } = run
  const remote = await readRemoteChange(repository, subject, listed, {
    checkout: openCheckout(runner.env.GITHUB_WORKSPACE),
    includes: inputs.settings.includes,
    whole: whole?.snapshot
  })
  const { workspace, files, diffOf, gaps } = remote
  const stated = withStatedBoot(workspace, inputs.springBoot)
  const analysis = await analyseChange(stated, files, inputs.settings)
  const change = new ReviewedChange(analysis, diffOf, inputs.report)
  const home =
    analysis.findings.length > 0 ? await homeOf(runner, repository, serverUrl) : undefined
  // A push with the workflow's token starts no new run, so a commit that was overtaken still gets its result.
  const {
    commented,
    commit,
    links,
    notes = [],
    problems = [],
    isDenied: cannotComment
  } = await comment(
    { ...run, links: { ...run.links, home, flags: flagsRepeating(run, listed.files) } },
    { listed, remote, change }
  )
  const outcome: Outcome = {
    patch: commit.patch,
    analysis,
    reported: change.reported,
    older: change.older,
    commented: new Set(commented),
    gaps: [...gaps, ...(whole ? gapsOf(whole, analysis) : [])],
    notes: [...(settingsNote ? [settingsNote] : []), ...notes],
    links
  }
  await conclude(run, outcome, {
    problems: [
      ...(await checkInclude(
        run,
        files.map(({ path }) => path)
      )),
      ...problems
    ],
    cannotComment,
    scan: whole
  })
}

/** A mistyped glob would pass every change without a word. */
async function checkInclude(
  { inputs: { matchesInclude }, repository, subject }: Run,
  known: readonly string[]
): Promise<string[]> {
  if (!matchesInclude) return []
  const matches = (path: string): boolean => isSourcePath(path) && matchesInclude(path)
  if (known.some(matches)) return []
  const tree = await listTree(repository, subject.head).catch(() => undefined)
  if (!tree || tree.isTruncated || [...tree.blobs.keys()].some(matches)) return []
  return [
    'The setting `include` matches no source file of the repository, so nothing is reviewed. Its globs start at the root.'
  ]
}

/** Throws what the user has to mend. An outage is no reason to turn the build red. */
function explainUnlisted(error: unknown, { pull }: Subject): string {
  const [status, answer] = [statusOf(error), describeError(error)]
  if (status === undefined) throw error
  if (status === 401) throw new UsageError(`GitHub refused the input github-token: ${answer}.`)
  if (!pull && status === 404) {
    return 'The commit shares no history with its base, or the token lacks `contents: read`, so nothing was analysed.'
  }
  if (isDenied(error)) {
    const needs = '`contents: read` and `pull-requests: write`'
    throw new UsageError(`The token cannot read the change. Grant it ${needs}: ${answer}.`)
  }
  return explainShortList(0, error)
}

function emptyOutcome(gap: string): Outcome {
  const analysis = { findings: [], analysed: [], skipped: [], suppressed: 0, sources: new Map() }
  return {
    analysis,
    reported: [],
    older: [],
    commented: new Set(),
    gaps: [gap],
    notes: [],
    links: {}
  }
}
