import { context } from '@actions/github'
import { analyseChange } from '../analysis/analyse-change.js'
import { UsageError } from '../analysis/settings.js'
import { openCheckout } from '../github/blobs.js'
import type { Subject } from '../github/changed-files.js'
import { connect } from '../github/client.js'
import { describeError, isDenied, statusOf } from '../github/errors.js'
import { readRemoteChange, type RemoteChange } from '../github/remote-change.js'
import { Change } from '../review/change.js'
import type { Outcome } from '../review/summary.js'
import { comment, type Run } from './comment.js'
import { conclude } from './conclude.js'
import { subjectOf } from './event.js'
import { readInputs } from './inputs.js'
import { fail, log, warn, writeJobSummary, writeReports } from './runner.js'

export async function run(env: NodeJS.ProcessEnv): Promise<void> {
  try {
    const inputs = readInputs(env)
    const subject = subjectOf(context.eventName, context.payload)
    if (typeof subject === 'string') {
      warn(subject)
      writeReports(env, emptyOutcome(subject), inputs.sarifFile)
      return
    }
    const { owner, repo } = context.repo
    const repository = { octokit: connect(inputs.token, inputs.timeoutSeconds), owner, repo }
    const blobUrl = `${context.serverUrl}/${owner}/${repo}/blob/${subject.head}`
    await review(env, { inputs, repository, subject, blobUrl })
  } catch (error) {
    fail(
      error instanceof UsageError ? error.message : `bean-review could not run: ${String(error)}`
    )
  }
}

async function review(env: NodeJS.ProcessEnv, run: Run): Promise<void> {
  const { inputs, repository, subject, blobUrl } = run
  let remote: RemoteChange
  try {
    remote = await readRemoteChange(repository, subject, openCheckout(env.GITHUB_WORKSPACE))
  } catch (error) {
    return conclude(env, run, emptyOutcome(explainUnlisted(error, subject)), [])
  }
  const { gaps, workspace, files, diffOf } = remote
  const analysis = await analyseChange(workspace, files, inputs.settings)
  const change = new Change(analysis, diffOf, inputs.report)
  const {
    commented,
    notes,
    isDenied: cannotComment,
    hasHeadMoved
  } = await comment(run, remote, change)
  if (hasHeadMoved) {
    const why = 'The pull request has a newer head commit, so this run stopped without posting.'
    log(why)
    writeJobSummary(env, `${why}\n`)
    writeReports(env, emptyOutcome(why), inputs.sarifFile)
    return
  }
  const outcome: Outcome = {
    analysis,
    reported: change.reported,
    older: change.older,
    commented: new Set(commented),
    gaps: [...gaps],
    notes,
    blobUrl
  }
  const denied = [...(cannotComment ? ['pull-requests: write'] : [])]
  await conclude(env, run, outcome, denied)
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
  return `GitHub did not list the changed files, so nothing was analysed: ${answer}.`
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
    blobUrl: undefined
  }
}
