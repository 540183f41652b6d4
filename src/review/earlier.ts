import type { Finding } from '../rules/finding.js'
import { groupBy, unique } from '../support/collections.js'
import { type CommentSet, suggestionIn } from './comments.js'
import { isSameRange, type LineRange, overlap } from './line-range.js'
import { digestOf, digestOfLines, type Marker } from './marker.js'

/** How far the other parts of a fix, once committed, can have pushed a part from its place. */
const MAX_DRIFT_LINES = 2

/** A comment from an earlier run, whose marker is still open. */
export interface EarlierComment {
  readonly id: number
  readonly author: string
  /** False where the author is a bot that may be another. Such a comment counts, but is not touched. */
  readonly isOwn: boolean
  readonly path: string
  readonly body: string
  readonly marker: Marker
  /** Where it stands now. Undefined once GitHub calls it outdated. */
  readonly range?: LineRange
  /** Its first line when it was posted. */
  readonly originalLine: number
  /** It was posted on the commit that this run is about. */
  readonly isAtHead: boolean
  readonly hasReplies: boolean
  readonly isResolved: boolean
  readonly threadId?: string
}

export function hasSuggestion({ body }: EarlierComment): boolean {
  return suggestionIn(body) !== undefined
}

/** Answers what the earlier comments mean for the findings of this run. */
export class History {
  private readonly byFingerprint: Map<string, { comment: EarlierComment }[]>

  constructor(
    readonly comments: readonly EarlierComment[],
    /** The head's text of a file, if the change still has that file. Empty if it is unreadable. */
    private readonly textOf: (path: string) => string | undefined
  ) {
    const pairs = comments.flatMap((comment) =>
      comment.marker.fingerprints.map((key) => ({ key, comment }))
    )
    this.byFingerprint = groupBy(pairs, ({ key }) => key)
  }

  /** Two modules may have a class of one name, so the file has to match, unless it has moved. */
  about({ fingerprint, location }: Finding): EarlierComment[] {
    const file = digestOf(location.path)
    return (this.byFingerprint.get(fingerprint) ?? [])
      .map(({ comment }) => comment)
      .filter(({ marker, path }) => marker.files.includes(file) || this.textOf(path) === undefined)
  }

  aboutAny(findings: readonly Finding[]): EarlierComment[] {
    return unique(findings.flatMap((finding) => this.about(finding)))
  }

  /** GitHub also resolves a thread when its suggestion is committed, which dismisses nothing. */
  isDismissed(finding: Finding): boolean {
    return this.about(finding).some((each) => each.isResolved && this.placesOf(each).length === 0)
  }

  /** Earlier comments with the same advice, whose suggestions are the very ones of the set. */
  intactSet({ digest, comments }: CommentSet): EarlierComment[] | undefined {
    const usable = this.comments
      .filter(({ marker }) => marker.digest === digest && marker.parts === comments.length)
      .filter((each) => !each.isResolved)
      .sort((a, b) => Number(b.hasReplies) - Number(a.hasReplies))
    const twins = comments.flatMap(
      ({ body, range, hasSuggestion }) =>
        usable.find(
          (each) =>
            suggestionIn(each.body) === suggestionIn(body) &&
            (!hasSuggestion || isSameRange(each.range, range))
        ) ?? []
    )
    return twins.length === comments.length ? twins : undefined
  }

  /** Every part of an earlier fix with the same advice, however its edits were split up. */
  sameAdvice({ digest }: CommentSet): EarlierComment[] | undefined {
    const usable = this.comments.filter(
      (each) =>
        each.marker.digest === digest && each.range && !each.isResolved && !this.mayUndoWork(each)
    )
    const parts = usable[0]?.marker.parts
    const same = usable.filter(({ marker }) => marker.parts === parts)
    return unique(same.map(({ marker }) => marker.part)).length === parts ? same : undefined
  }

  /** A range stays live when lines inside it change, and its suggestion would put the old ones back. */
  mayUndoWork(comment: EarlierComment): boolean {
    const { range, marker, path, isResolved, isAtHead } = comment
    if (!range || range.first === range.last || isResolved || !hasSuggestion(comment)) return false
    const text = this.textOf(path)
    return text && marker.covers ? digestOfLines(text, range) !== marker.covers : !isAtHead
  }

  /** As `mayUndoWork`, where the text is there to show it. */
  undoesWork(comment: EarlierComment): boolean {
    return !!comment.marker.covers && !!this.textOf(comment.path) && this.mayUndoWork(comment)
  }

  /**
   * The comments of each fix of which only a part that does not compile alone was committed. No
   * analysis of the code in that state could make the rest again.
   */
  unfinished(): EarlierComment[] {
    const sets = groupBy(this.comments, ({ marker }) => marker.digest)
    return [...sets.values()].flatMap((set) => {
      const left = set.filter((each) => each.range && !each.isResolved)
      const gone = set.filter((each) => !left.includes(each))
      const isBroken = gone.some(({ marker }) => marker.part > marker.alone)
      const [anchor] = left
      if (!anchor || !isBroken || left.some((each) => this.mayUndoWork(each))) return []
      return gone.every((each) => this.wasCommitted(each, anchor)) ? set : []
    })
  }

  /** `anchor` is a part of the same fix that still stands, and shows how far the lines have moved. */
  private wasCommitted(part: EarlierComment, anchor: EarlierComment): boolean {
    if (part.isResolved && !part.range) return true
    const expected = part.originalLine - anchor.originalLine + (anchor.range?.first ?? 0)
    return this.placesOf(part).some((line) => Math.abs(line - expected) <= MAX_DRIFT_LINES)
  }

  /** The lines at which the file has the text that the comment suggests, and so may have it from there. */
  private placesOf({ body, path, range }: EarlierComment): number[] {
    const suggested = suggestionIn(body)?.split('\n').slice(0, -1) ?? []
    const isTelling = suggested.some((text) => text.trim() !== '')
    const lines = isTelling ? (this.textOf(path)?.split(/\r?\n/) ?? []) : []
    return lines
      .flatMap((_, index) =>
        suggested.every((text, offset) => lines[index + offset] === text) ? index + 1 : []
      )
      .filter((first) => !range || overlap(range, { first, last: first + suggested.length - 1 }))
  }
}
