import { type FixCommit, fixCommitOf } from '../analysis/fix-commit.js'
import type { Fix } from '../fixes/fix.js'
import { fixesWithin } from '../fixes/remedy.js'
import { type ChangedFiles, type Pull, readPullState } from '../github/changed-files.js'
import { type Earlier, readEarlierComments } from '../github/earlier-comments.js'
import { describeError, isDenied } from '../github/errors.js'
import { Publisher } from '../github/publisher.js'
import type { RemoteChange } from '../github/remote-change.js'
import { type EarlierComment, History } from '../review/earlier.js'
import type { Links } from '../review/links.js'
import { findingsOf, type Plan, planReview } from '../review/plan.js'
import { previewComments } from '../review/preview.js'
import type { ReviewedChange } from '../review/reviewed-change.js'
import type { Finding } from '../rules/finding.js'
import { countOf } from '../support/prose.js'
import { readable } from '../workspace/workspace.js'
import { BranchKeeper } from './fix-branch.js'
import type { Run } from './run.js'
import { log } from './runner.js'

/** The change as GitHub has given it, and what was found in it. */
export interface Reviewed {
  readonly listed: ChangedFiles
  readonly remote: RemoteChange
  readonly change: ReviewedChange
}

/** What the review offers, and where a reader gets it. */
interface Offer {
  readonly commit: FixCommit
  readonly links: Links
}

interface Commenting {
  readonly commented: readonly Finding[]
  readonly notes?: readonly string[]
  /** Prose: what went wrong, which is worth a warning. */
  readonly problems?: readonly string[]
  readonly isDenied?: boolean
}

const HEAD_MOVED: Commenting = {
  commented: [],
  notes: ['The pull request has a newer head commit, so its comments were left as they are.']
}
const THREADS_HIDDEN =
  'GitHub does not show this token which threads are resolved, so a dismissed finding may get a new comment.'
const BRANCH_HINT =
  'With the input `fix-branch: true`, a fix that lies outside the diff can be merged in the browser too.'

/** Brings the pull request's comments and branches in line with the findings. */
export async function comment(run: Run, reviewed: Reviewed): Promise<Commenting & Offer> {
  const { repository, subject } = run
  const { pull, head } = subject
  const { listed, change } = reviewed
  // Without the comments it is not known what was dismissed, so a pull request then gets no patch.
  const without = async (commenting: Commenting): Promise<Commenting & Offer> => ({
    ...commenting,
    commit: await commitOf(run, reviewed, pull ? [] : change.reported, new Map()),
    links: await linksFor(run, reviewed, change.reported)
  })
  if (!pull) return without({ commented: [] })
  if (listed.hasHeadMoved) return without(HEAD_MOVED)
  const earlier = await readEarlierComments(repository, pull.number, head).catch(asFailure)
  if ('error' in earlier) return without(explainFailure(earlier.error, change))
  return commentOn(run, pull, reviewed, earlier)
}

async function commentOn(
  run: Run,
  pull: Pull,
  reviewed: Reviewed,
  earlier: Earlier
): Promise<Commenting & Offer> {
  const { inputs } = run
  const keeper = inputs.hasFixBranch && !inputs.isDryRun ? new BranchKeeper(run, pull) : undefined
  // A first plan shows which fixes are left without a button, and the comments then say how to get those.
  const { open, withButton, remedies } = planFor(run, run.links, reviewed, earlier.comments)
  const commit = await commitOf(run, reviewed, open, remedies)
  const isAnyStranded = [...commit.cured].some((each) => !withButton.has(each))
  const shownAsDiff = open.filter((each) => !withButton.has(each) || remedies.has(each))
  const links = {
    ...(await linksFor(run, reviewed, shownAsDiff)),
    branch: isAnyStranded ? await keeper?.offer(commit) : undefined
  }
  const plan = planFor(run, links, reviewed, earlier.comments)
  const published = await publish(run, pull, plan, earlier).catch((error: unknown) =>
    explainFailure(error, reviewed.change)
  )
  // After a fault or a gap, a comment that has stayed may still link to an older branch.
  await keeper?.removeOlder(
    !published.problems?.length && !published.isDenied && reviewed.remote.gaps.length === 0
  )
  const mayHint = isAnyStranded && !inputs.hasFixBranch && pull.ownBranch !== undefined
  return {
    ...published,
    commit,
    links,
    notes: [...(published.notes ?? []), ...(mayHint ? [BRANCH_HINT] : [])],
    problems: [
      ...(earlier.areThreadsHidden ? [THREADS_HIDDEN] : []),
      ...(published.problems ?? []),
      ...(keeper?.problems ?? [])
    ]
  }
}

function commitOf(
  { inputs }: Run,
  { remote }: Reviewed,
  open: readonly Finding[],
  remedies: ReadonlyMap<Finding, Fix>
): Promise<FixCommit> {
  const others = open.filter((each) => !remedies.has(each))
  return fixCommitOf(
    remote.workspace,
    new Map([...remedies, ...fixesWithin(inputs.suggestions, others)])
  )
}

/** Every clone of the head has the merge base, though it may lack the base branch's newer commits. */
async function linksFor(
  { links }: Run,
  { listed }: Reviewed,
  shownAsDiff: readonly Finding[]
): Promise<Links> {
  if (!shownAsDiff.some(({ fix }) => fix)) return links
  return { ...links, base: await listed.mergeBase().catch(() => links.base) }
}

/** Rejects if the head cannot be read, before anything is written. */
async function publish(
  { inputs, repository, subject, runner }: Run,
  pull: Pull,
  plan: Plan,
  earlier: Earlier
): Promise<Commenting> {
  const notes =
    plan.capped > 0
      ? [`\`max-comments\` left ${countOf(plan.capped, 'finding')} without a comment.`]
      : []
  if (inputs.isDryRun) {
    log(runner, previewComments([...plan.post, ...plan.rewrite.map(({ set }) => set)]))
    return { commented: plan.standing, notes }
  }
  const hasWrites = plan.post.length + plan.rewrite.length + plan.retire.length > 0
  const state = hasWrites ? await readPullState(repository, pull.number, subject.head) : undefined
  if (state?.isCurrent === false) return HEAD_MOVED
  // With `fix-branch`, a run on a closed pull request is there to clean up.
  const isCleanUp = inputs.hasFixBranch && state?.isClosed === true
  const publisher = new Publisher(repository, pull.number, subject.head, inputs.resolvesThreads)
  await publisher.carryOut(isCleanUp ? { ...plan, post: [] } : plan, earlier.comments)
  return {
    commented: [...plan.standing, ...findingsOf([...publisher.published])],
    notes: publisher.hasHeadMoved ? HEAD_MOVED.notes : notes,
    problems: [...publisher.notes],
    isDenied: publisher.isDenied
  }
}

function planFor(
  { inputs }: Run,
  links: Links,
  { remote: { files, workspace, gaps, isListCut }, change }: Reviewed,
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
