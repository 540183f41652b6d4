import { type Finding, LEVELS } from '../rules/finding.js'
import type { Change } from './change.js'
import {
  closedBody,
  type Comment,
  type CommentSet,
  suggestionIn,
  writeComments
} from './comments.js'
import type { EarlierComment, History } from './earlier.js'
import type { BlobUrl } from './markdown.js'
import { digestOf } from './marker.js'
import { arrangeTopics, type Occupied } from './topics.js'

/** GitHub has answered larger reviews with a 502, and nobody reads them. */
export const DEFAULT_MAX_COMMENTS = 30

export interface PlanOptions {
  readonly maxComments: number
  readonly blobUrl: BlobUrl
  /** Whether a finding may be missing only because the analysis did not get to see it. */
  readonly mayHaveMissed: (path: string) => boolean
}

/** An earlier comment that has to go. With a `body` it is rewritten, else deleted. */
export interface Retirement {
  readonly comment: EarlierComment
  readonly body?: string
  /** It stays unless these have been posted. */
  readonly successors: readonly CommentSet[]
}

export interface Plan {
  readonly post: readonly CommentSet[]
  readonly rewrite: readonly { readonly id: number; readonly set: CommentSet }[]
  readonly retire: readonly Retirement[]
  /** The findings whose comment is already there. */
  readonly standing: readonly Finding[]
  /** How many findings the cap kept from having a comment. */
  readonly capped: number
}

/** What to do so that each reported finding has one current comment, and nothing else has any. */
export function planReview(change: Change, history: History, options: PlanOptions): Plan {
  const unfinished = history.stillNeeded()
  const isSettled = (finding: Finding): boolean =>
    history.isDismissed(finding) || history.about(finding).some((each) => unfinished.includes(each))
  const settled = change.reported.filter(isSettled)
  const kept = new Set([...unfinished, ...history.aboutAny(settled)])
  const open = change.reported.filter((finding) => !isSettled(finding))
  const sets = arrangeTopics(change, open, occupiedBy(change, history)).map((topic) =>
    writeComments(change, topic, options.blobUrl)
  )
  const intact = sets.filter((set) => history.intactSet(set.digest))
  for (const comment of intact.flatMap((set) => history.intactSet(set.digest) ?? []))
    kept.add(comment)
  const changed = sets.filter((set) => !intact.includes(set))
  const allowed = withinCap(changed, history, options.maxComments - kept.size)
  const rewrite = allowed.flatMap((set) => {
    const reusable = history
      .aboutAny(set.findings)
      .find((each) => !kept.has(each) && canBecome(each, set.comments))
    if (reusable) kept.add(reusable)
    return reusable ? { id: reusable.id, set } : []
  })
  const post = allowed.filter((set) => !rewrite.some((each) => each.set === set))
  const superseded = new Set(history.aboutAny(findingsOf([...intact, ...allowed])))
  const fixed = fixedComments(change, history, options)
  const retire = history.comments
    .filter((comment) => !kept.has(comment) && (superseded.has(comment) || fixed.has(comment)))
    .map((comment): Retirement => {
      const why = fixed.has(comment) ? 'fixed' : 'superseded'
      const isHistory = comment.hasReplies || comment.isResolved
      const successors = post.filter((set) => history.aboutAny(set.findings).includes(comment))
      return {
        comment,
        successors,
        body: isHistory ? closedBody(comment.body, comment.marker, why) : undefined
      }
    })
  const capped = findingsOf(changed).length - findingsOf(allowed).length
  return { post, rewrite, retire, standing: [...settled, ...findingsOf(intact)], capped }
}

export function findingsOf(sets: readonly CommentSet[]): Finding[] {
  return sets.flatMap((set) => set.findings)
}

/** Whole sets only. Those that replace a stale comment go first, then the most severe. */
function withinCap(sets: readonly CommentSet[], history: History, room: number): CommentSet[] {
  const priority = ({ findings }: CommentSet): number =>
    Number(history.aboutAny(findings).length > 0) * LEVELS.length +
    findings.reduce((max, { level }) => Math.max(max, LEVELS.indexOf(level)), 0)
  let left = room
  return sets
    .toSorted((a, b) => priority(b) - priority(a))
    .filter(({ comments }) => {
      const fits = comments.length <= left
      if (fits) left -= comments.length
      return fits
    })
}

/** An edit notifies nobody and keeps the replies, but cannot move a suggestion to other lines. */
function canBecome(
  { path, range, body, isResolved }: EarlierComment,
  [only, other]: readonly Comment[]
): boolean {
  if (!only || other || isResolved || only.path !== path) return false
  if (!only.hasSuggestion && suggestionIn(body) === undefined) return true
  return range?.first === only.range.first && range.last === only.range.last
}

function fixedComments(
  change: Change,
  history: History,
  { mayHaveMissed }: PlanOptions
): Set<EarlierComment> {
  const current = new Set(history.aboutAny(change.analysis.findings))
  const skipped = new Set(change.analysis.skipped.map(({ path }) => digestOf(path)))
  const isUnknown = ({ path, marker }: EarlierComment): boolean =>
    mayHaveMissed(path) || marker.files.some((file) => skipped.has(file))
  return new Set(history.comments.filter((comment) => !current.has(comment) && !isUnknown(comment)))
}

function occupiedBy(change: Change, history: History): Occupied {
  const live = history
    .aboutAny(change.analysis.findings)
    .filter(({ body }) => suggestionIn(body) !== undefined)
  return (path, line, findings) =>
    live.some(
      (each) =>
        each.path === path &&
        each.range &&
        each.range.first <= line &&
        line <= each.range.last &&
        !history.aboutAny(findings).includes(each)
    )
}
