import type { Comment, CommentSet } from '../review/comments.js'
import type { EarlierComment } from '../review/earlier.js'
import { isSameRange } from '../review/line-range.js'
import { formatMarker } from '../review/marker.js'
import { REVIEW_BODY } from '../review/summary.js'
import { readPullState } from './changed-files.js'
import { type Repository, SEND_ONCE } from './client.js'
import { readEarlierComments } from './earlier-comments.js'
import { isDenied, statusOf } from './errors.js'

/** Enough to single out four bad comments among thirty. Each review waits three seconds. */
const MAX_REFUSALS = 20
/** The pauses between the looks for a review that was answered with an error, and may yet show up. */
const SETTLING_SECONDS = [2, 3, 5, 5]

type Batch = readonly CommentSet[]

/** Posts each set of comments once. A review is stored whole or not at all, and none splits a set. */
export class ReviewPoster {
  /** The sets that are on the pull request now, whichever run has posted them. */
  readonly posted = new Set<CommentSet>()
  /** GitHub's last refusal of each set that it has not taken. */
  readonly errors = new Map<CommentSet, unknown>()
  /** The token's account, once a review has shown it. */
  login?: string
  hasHeadMoved = false
  private refusals = 0

  constructor(
    private readonly repository: Repository,
    private readonly pull: number,
    private readonly head: string,
    /** The comments that the plan has reckoned with. */
    private readonly known: readonly EarlierComment[]
  ) {}

  async post(sets: Batch): Promise<void> {
    // Both halves are tried before either is split again, so the good one never waits for the search.
    const queue = [sets]
    for (const batch of queue) {
      if (batch.length === 0) continue
      // An overlapping run may have posted since the plan was made, or a refused review been stored.
      await this.look(sets)
      const error = await this.deliver(batch)
      if (error === undefined) continue
      if (statusOf(error) !== 422 || this.hasHeadMoved) return
      const missing = this.missingOf(batch)
      const others = missing.filter(({ comments }) => !comments.some((each) => names(error, each)))
      const middle = missing.length >> 1
      if (others.length < missing.length) queue.push(others)
      else if (++this.refusals >= MAX_REFUSALS) return
      else if (middle > 0) queue.push(missing.slice(0, middle), missing.slice(middle))
    }
  }

  /** Gives the error that has kept a set from being posted, if there is one. */
  private async deliver(batch: Batch, isRepeat = false): Promise<unknown> {
    try {
      await this.createReview(this.missingOf(batch))
      return undefined
    } catch (error) {
      for (const set of this.missingOf(batch)) this.errors.set(set, error)
      if (isDenied(error)) return error
      const isOutage = (statusOf(error) ?? 500) >= 500
      const isSure = isOutage && (await this.settle(batch))
      // By now a newer run may be at work.
      const state = await readPullState(this.repository, this.pull, this.head).catch(
        () => undefined
      )
      this.hasHeadMoved = state?.isCurrent === false
      if (this.missingOf(batch).length === 0 && !this.hasHeadMoved) return undefined
      const mayRepeat = isSure && !isRepeat && !this.hasHeadMoved
      return mayRepeat ? this.deliver(batch, true) : error
    }
  }

  /** GitHub may store a review and still answer with an error. False if there is no telling. */
  private async settle(batch: Batch): Promise<boolean> {
    let isSure = false
    for (const seconds of SETTLING_SECONDS) {
      await this.repository.pause(seconds)
      isSure = await this.look(batch)
      if (this.missingOf(batch).length === 0) break
    }
    return isSure
  }

  /** Notes the sets that have appeared. False if the comments could not be read. */
  private async look(batch: Batch): Promise<boolean> {
    const missing = this.missingOf(batch)
    const earlier = await readEarlierComments(
      this.repository,
      this.pull,
      this.head,
      (id, { digest }) =>
        missing.some((set) => set.digest === digest) && !this.known.some((each) => each.id === id)
    ).catch(() => undefined)
    const isStored = ({ body, path, range }: Comment): boolean =>
      (earlier?.comments ?? []).some(
        (each) =>
          each.path === path &&
          body.startsWith(formatMarker(each.marker)) &&
          (each.isAtHead || isSameRange(each.range, range))
      )
    this.notePosted(missing.filter(({ comments }) => comments.every(isStored)))
    return earlier !== undefined
  }

  private async createReview(batch: Batch): Promise<void> {
    if (batch.length === 0) return
    const { octokit, owner, repo } = this.repository
    const comments = batch
      .flatMap((set) => set.comments)
      .map(({ path, body, range: { first, last } }) => ({
        ...{ path, body, line: last, side: 'RIGHT' },
        ...(first < last ? { start_line: first, start_side: 'RIGHT' } : {})
      }))
    const { data } = await octokit.pulls.createReview({
      ...{ owner, repo, pull_number: this.pull, commit_id: this.head, event: 'COMMENT' },
      body: REVIEW_BODY,
      comments,
      ...SEND_ONCE
    })
    this.login = data.user?.login
    this.notePosted(batch)
  }

  private notePosted(batch: Batch): void {
    for (const set of batch) {
      this.posted.add(set)
      this.errors.delete(set)
    }
  }

  private missingOf(batch: Batch): Batch {
    return batch.filter((set) => !this.posted.has(set))
  }
}

/** One bad anchor loses every comment, and only this refusal says where it is. */
function names(error: unknown, { path }: Comment): boolean {
  const { response } = error as { response?: { data?: unknown } }
  const quoted = JSON.stringify(`Diff entry ${path} diff is too large`).slice(1, -1)
  return JSON.stringify(response?.data ?? '').includes(quoted)
}
