import type { Fix } from '../fixes/fix.js'
import type { Tier } from '../fixes/remedy.js'
import { byStake, type Finding } from '../rules/finding.js'
import { required } from '../support/collections.js'
import { type CommentGroup, groupForComments, type IsOccupied } from './comment-groups.js'
import { closedBody, type Comment, type CommentSet, writeComments } from './comments.js'
import { type EarlierComment, hasSuggestion, type History } from './earlier.js'
import { isSameRange, type LineRange, overlap } from './line-range.js'
import type { Links } from './links.js'
import { digestOf } from './marker.js'
import type { ReviewedChange } from './reviewed-change.js'

/** GitHub has answered larger reviews with a 502, and nobody reads them. */
export const DEFAULT_MAX_COMMENTS = 30

export interface PlanOptions {
  readonly maxComments: number
  /** The fixes that get a suggestion. */
  readonly suggestions: Tier
  readonly links: Links
  /** Comments on other files may be those of another step. */
  readonly includes: (path: string) => boolean
  /** Whether a finding may be missing only because the analysis did not get to see it. */
  readonly mayHaveMissed: (path: string) => boolean
  /** Whether the file may have changed, though the list of changes does not have it. */
  readonly isUnlisted?: (path: string) => boolean
}

/** An earlier comment that has to go. With a `body` it is rewritten, else deleted. */
export interface Retirement {
  readonly comment: EarlierComment
  readonly body?: string
}

export interface Plan {
  readonly post: readonly CommentSet[]
  readonly rewrite: readonly { readonly comment: EarlierComment; readonly set: CommentSet }[]
  readonly retire: readonly Retirement[]
  /** The reported findings that nobody has dismissed or begun to fix. */
  readonly open: readonly Finding[]
  /** Those of them that a suggestion cures. */
  readonly withButton: ReadonlySet<Finding>
  /** Those whose suggestion mends the cause, in place of their own fix. */
  readonly remedies: ReadonlyMap<Finding, Fix>
  /** The findings whose comment is already there. */
  readonly standing: readonly Finding[]
  /** How many findings the cap kept from having a comment. */
  readonly capped: number
}

/** What to do so that each reported finding has one current comment, and nothing else has any. */
export function planReview(change: ReviewedChange, history: History, options: PlanOptions): Plan {
  const unfinished = history.unfinished()
  const isSettled = (finding: Finding): boolean =>
    history.isDismissed(finding) || history.about(finding).some((each) => unfinished.includes(each))
  const settled = change.reported.filter(isSettled)
  const open = change.reported.filter((finding) => !isSettled(finding))
  const groups = groupForComments(change, open, options.suggestions, occupiedBy(change, history))
  const caveats = caveatsAmong(groups)
  const sets = groups.map((group) =>
    writeComments(change, group, caveats.get(group), options.links)
  )
  const isPostable = ({ comments }: CommentSet): boolean =>
    comments.every(({ path }) => change.file(path).takesComments)
  const intact = intactSets(sets, history, isPostable)
  // What is left of a dismissed fix is no longer whole, and goes.
  const dismissals = history.aboutAny(settled).filter((each) => each.isResolved)
  const kept = new Set([...unfinished, ...dismissals, ...[...intact.values()].flat()])
  const reusableFor = (set: CommentSet): EarlierComment | undefined =>
    history.aboutAny(set.findings).find((each) => !kept.has(each) && canBecome(each, set.comments))
  const changed = sets.filter((set) => !intact.has(set) && (isPostable(set) || reusableFor(set)))
  const shown = [...kept].filter((each) => !each.isResolved).length
  const allowed = withinCap(changed, history, options.maxComments - shown)
  const rewrite = allowed.flatMap((set) => {
    const reusable = reusableFor(set)
    if (reusable) kept.add(reusable)
    return reusable ? { comment: reusable, set } : []
  })
  return {
    post: allowed.filter((set) => isPostable(set) && !rewrite.some((each) => each.set === set)),
    rewrite,
    open,
    withButton: new Set(findingsOf([...intact.keys(), ...allowed].filter((set) => set.hasButton))),
    remedies: new Map(
      [...intact.keys(), ...allowed].flatMap(({ findings, remedy }) =>
        remedy ? findings.map((each) => [each, remedy] as const) : []
      )
    ),
    retire: retirements(change, history, kept, options),
    standing: [...settled, ...findingsOf([...intact.keys()])],
    capped: findingsOf(changed).length - findingsOf(allowed).length
  }
}

export function findingsOf(sets: readonly CommentSet[]): Finding[] {
  return sets.flatMap((set) => set.findings)
}

/** A caveat is about a class, and only the first comment that it applies to has it. */
function caveatsAmong(groups: readonly CommentGroup[]): Map<CommentGroup, string> {
  const said = new Map<string, CommentGroup>()
  for (const group of groups) {
    const caveat = group.findings.map(({ fix }) => fix?.caveat).find(Boolean)
    if (caveat && !said.has(caveat)) said.set(caveat, group)
  }
  return new Map([...said].map(([caveat, group]) => [group, caveat]))
}

/** The sets whose earlier comments can stay: the same advice, and in no new suggestion's way. */
function intactSets(
  sets: readonly CommentSet[],
  history: History,
  isPostable: (set: CommentSet) => boolean
): Map<CommentSet, EarlierComment[]> {
  const intact = new Map<CommentSet, EarlierComment[]>()
  const fresh: CommentSet[] = []
  for (const set of sets) {
    // A diff of our own may split a fix otherwise than GitHub's did, and nothing could replace it.
    const earlier =
      history.intactSet(set) ?? (isPostable(set) ? undefined : history.sameAdvice(set))
    if (earlier) intact.set(set, earlier)
    else fresh.push(set)
  }
  for (const { comments } of fresh) {
    for (const [set, earlier] of intact) {
      const isInTheWay = comments.some(
        (each) =>
          each.hasSuggestion && earlier.some((old) => suggestsWithin(old, each.path, each.range))
      )
      if (!isInTheWay) continue
      intact.delete(set)
      fresh.push(set)
    }
  }
  return intact
}

/** Whole sets only. Those that replace a stale comment go first, then those with most at stake. */
function withinCap(sets: readonly CommentSet[], history: History, room: number): CommentSet[] {
  const replaces = ({ findings }: CommentSet): number =>
    Number(history.aboutAny(findings).length > 0)
  const gravest = ({ findings }: CommentSet): Finding => required(findings.toSorted(byStake)[0])
  let left = room
  return sets
    .toSorted((a, b) => replaces(b) - replaces(a) || byStake(gravest(a), gravest(b)))
    .filter(({ comments }) => {
      const fits = comments.length <= left
      if (fits) left -= comments.length
      return fits
    })
}

/** An edit notifies nobody and keeps the replies, but cannot move a suggestion to other lines. */
function canBecome(earlier: EarlierComment, [only, other]: readonly Comment[]): boolean {
  const { path, range, isResolved, isOwn } = earlier
  if (!only || other || isResolved || !isOwn || only.path !== path) return false
  if (only.hasSuggestion) return isSameRange(range, only.range)
  return range !== undefined || !hasSuggestion(earlier)
}

/** A stale comment goes even if its successor cannot be posted, since its suggestion may be unsafe. */
function retirements(
  change: ReviewedChange,
  history: History,
  kept: ReadonlySet<EarlierComment>,
  { includes, mayHaveMissed, isUnlisted }: PlanOptions
): Retirement[] {
  const reported = new Set(history.aboutAny(change.reported))
  const skipped = new Set(change.analysis.skipped.map(({ path }) => digestOf(path)))
  const isUnknown = ({ path, marker }: EarlierComment): boolean =>
    mayHaveMissed(path) || marker.files.some((file) => skipped.has(file))
  const isStale = (comment: EarlierComment): boolean =>
    isUnlisted?.(comment.path)
      ? includes(comment.path) && history.undoesWork(comment)
      : reported.has(comment) ||
        (includes(comment.path) && (!isUnknown(comment) || history.mayUndoWork(comment)))
  return history.comments
    .filter((comment) => !kept.has(comment) && isStale(comment))
    .map((comment) => {
      const { body, marker, hasReplies, isResolved } = comment
      const why = reported.has(comment) || isUnknown(comment) ? 'superseded' : 'gone'
      return { comment, body: hasReplies || isResolved ? closedBody(body, marker, why) : undefined }
    })
}

function occupiedBy(change: ReviewedChange, history: History): IsOccupied {
  const live = history.aboutAny(change.reported)
  return (path, line, findings) =>
    live.some(
      (each) =>
        suggestsWithin(each, path, { first: line, last: line }) &&
        !history.aboutAny(findings).includes(each)
    )
}

function suggestsWithin(earlier: EarlierComment, path: string, range: LineRange): boolean {
  return (
    earlier.path === path &&
    earlier.range !== undefined &&
    overlap(earlier.range, range) &&
    hasSuggestion(earlier)
  )
}
