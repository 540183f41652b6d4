import type { Finding } from '../rules/finding.js'
import { groupBy, unique } from '../support/collections.js'
import { suggestionIn } from './comments.js'
import type { LineRange } from './file-diff.js'
import { digestOf, type Marker } from './marker.js'

/** A comment of the bot's own from an earlier run, whose marker is still open. */
export interface EarlierComment {
  readonly id: number
  readonly path: string
  readonly body: string
  readonly marker: Marker
  /** Where it stands now. Undefined once its lines have changed and GitHub calls it outdated. */
  readonly range?: LineRange
  readonly hasReplies: boolean
  readonly isResolved: boolean
  readonly threadId?: string
}

/** Answers what the earlier comments mean for the findings of this run. */
export class History {
  private readonly byFingerprint: Map<string, EarlierComment[]>

  constructor(
    readonly comments: readonly EarlierComment[],
    /** The head's text of a file that was commented on. */
    private readonly textOf: (path: string) => string | undefined
  ) {
    const pairs = comments.flatMap((comment) =>
      comment.marker.fingerprints.map((key) => ({ key, comment }))
    )
    const groups = groupBy(pairs, ({ key }) => key)
    this.byFingerprint = new Map(
      [...groups].map(([key, group]) => [key, group.map(({ comment }) => comment)])
    )
  }

  /** Two modules may have a class of one name, so the file has to match as well. */
  about({ fingerprint, location }: Finding): EarlierComment[] {
    const file = digestOf(location.path)
    return (this.byFingerprint.get(fingerprint) ?? []).filter(({ marker }) =>
      marker.files.includes(file)
    )
  }

  aboutAny(findings: readonly Finding[]): EarlierComment[] {
    return unique(findings.flatMap((finding) => this.about(finding)))
  }

  /** GitHub also resolves a thread when its suggestion is committed, which dismisses nothing. */
  isDismissed(finding: Finding): boolean {
    return this.about(finding).some(
      (each) => each.isResolved && !(each.marker.parts > 1 && this.isCommitted(each))
    )
  }

  /** A whole set of comments with this advice, every suggestion of which can still be committed. */
  intactSet(digest: string): EarlierComment[] | undefined {
    const usable = this.comments
      .filter(
        ({ marker, range, body }) =>
          marker.digest === digest && (range ?? suggestionIn(body) === undefined)
      )
      .sort((a, b) => Number(b.hasReplies) - Number(a.hasReplies))
    for (const [parts, group] of groupBy(usable, ({ marker }) => marker.parts)) {
      const set = [...groupBy(group, ({ marker }) => marker.part).values()].flatMap((copies) =>
        copies.slice(0, 1)
      )
      if (set.length === parts) return set
    }
    return undefined
  }

  /**
   * What is left of a fix after a part that does not compile alone was committed. No analysis of
   * the code in that state could make the rest again.
   */
  stillNeeded(): EarlierComment[] {
    const sets = groupBy(
      this.comments.filter(({ marker }) => marker.parts > 1),
      ({ marker }) => marker.digest
    )
    return [...sets.values()].flatMap((set) => {
      const committed = set.filter((each) => this.isCommitted(each))
      const left = set.filter((each) => each.range && !committed.includes(each))
      const isBroken = committed.some(({ marker }) => marker.part > marker.alone)
      const wasFixedByHand = committed.length + left.length < set.length
      return isBroken && !wasFixedByHand ? left : []
    })
  }

  private isCommitted({ body, path, range }: EarlierComment): boolean {
    const lines = suggestionIn(body)
    if (lines === undefined) return false
    const text = `\n${this.textOf(path)?.replaceAll('\r\n', '\n') ?? ''}\n`
    return lines === '' ? !range : text.includes(`\n${lines}`)
  }
}
