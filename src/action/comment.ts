import { countOf } from '../support/prose.js'
import { isStillHead, type Subject } from '../github/changed-files.js'
import type { Repository } from '../github/client.js'
import { readEarlierComments } from '../github/earlier-comments.js'
import { describeError, isDenied } from '../github/errors.js'
import { Publisher } from '../github/publisher.js'
import type { RemoteChange } from '../github/remote-change.js'
import type { ReviewedChange } from '../review/reviewed-change.js'
import { type EarlierComment, History } from '../review/earlier.js'
import type { Links } from '../review/links.js'
import { findingsOf, type Plan, planReview } from '../review/plan.js'
import { previewComments } from '../review/preview.js'
import type { Finding } from '../rules/finding.js'
import { readable } from '../workspace/workspace.js'
import type { Inputs } from './inputs.js'
import { log, type Runner } from './runner.js'

export interface Run {
  readonly runner: Runner
  readonly inputs: Inputs
  readonly repository: Repository
  readonly subject: Subject
  readonly links: Links
}

export interface Commenting {
  readonly commented: readonly Finding[]
  readonly notes?: readonly string[]
  /** Prose: what went wrong, which is worth a warning. */
  readonly problems?: readonly string[]
  readonly isDenied?: boolean
}

export const HEAD_MOVED: Commenting = {
  commented: [],
  notes: ['The pull request has a newer head commit, so its comments were left as they are.']
}

const THREADS_HIDDEN =
  'GitHub does not show this token which threads are resolved, so a dismissed finding may get a new comment.'

/** Brings the pull request's comments in line with the findings. */
export async function comment(
  run: Run,
  remote: RemoteChange,
  change: ReviewedChange
): Promise<Commenting> {
  const { inputs, repository, subject } = run
  const { pull, head } = subject
  if (!pull) return { commented: [] }
  const earlier = await readEarlierComments(repository, pull.number, head).catch(asFailure)
  if ('error' in earlier) return explainFailure(earlier.error, change)
  const plan = planFor(run, remote, change, earlier.comments)
  const notes =
    plan.capped > 0
      ? [`\`max-comments\` left ${countOf(plan.capped, 'finding')} without a comment.`]
      : []
  const problems = earlier.areThreadsHidden ? [THREADS_HIDDEN] : []
  if (inputs.isDryRun) {
    log(run.runner, previewComments([...plan.post, ...plan.rewrite.map(({ set }) => set)]))
    return { commented: plan.standing, notes, problems }
  }
  if (plan.post.length + plan.rewrite.length + plan.retire.length > 0) {
    const isCurrent = await isStillHead(repository, pull.number, head).catch(asFailure)
    if (isCurrent === false) return HEAD_MOVED
    if (isCurrent !== true) return explainFailure(isCurrent.error, change)
  }
  const publisher = new Publisher(repository, pull.number, head, inputs.resolvesThreads)
  await publisher.carryOut(plan, earlier.comments)
  return {
    commented: [...plan.standing, ...findingsOf([...publisher.published])],
    notes: publisher.hasHeadMoved ? HEAD_MOVED.notes : notes,
    problems: [...problems, ...publisher.notes],
    isDenied: publisher.isDenied
  }
}

function planFor(
  { inputs, links }: Run,
  { files, workspace, gaps, isListCut }: RemoteChange,
  change: ReviewedChange,
  earlier: readonly EarlierComment[]
): Plan {
  const present = new Set(files.flatMap(({ path, status }) => (status === 'removed' ? [] : path)))
  const listed = new Set(files.flatMap(({ path, previousPath = path }) => [path, previousPath]))
  const isUnlisted = (path: string): boolean => isListCut && !listed.has(path)
  const history = new History(earlier, (path) =>
    present.has(path) || isUnlisted(path) ? (readable(workspace, [path])[0]?.text ?? '') : undefined
  )
  return planReview(change, history, {
    maxComments: inputs.maxComments,
    suggestions: inputs.suggestions,
    links,
    includes: inputs.settings.includes,
    mayHaveMissed: () => gaps.length > 0,
    isUnlisted
  })
}

function asFailure(error: unknown): { error: unknown } {
  return { error }
}

function explainFailure(error: unknown, { reported }: ReviewedChange): Commenting {
  if (isDenied(error)) return { commented: [], isDenied: reported.length > 0 }
  const problem = `The pull request's state could not be read, so no comments were posted: ${describeError(error)}.`
  return { commented: [], problems: [problem] }
}
