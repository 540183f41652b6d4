import { setTimeout as sleep } from 'node:timers/promises'
import { code } from '../support/prose.js'
import type { CommentSet } from '../review/comments.js'
import { formatMarker, parseMarker } from '../review/marker.js'
import type { Plan, Retirement } from '../review/plan.js'
import { isCountingReviewBody, REVIEW_BODY } from '../review/summary.js'
import { type Repository, SEND_ONCE } from './client.js'
import { readEarlierComments } from './earlier-comments.js'
import { describeError, isDenied, statusOf } from './errors.js'

/** Bounds the search for the comment that GitHub rejects; each try waits three seconds. */
const MAX_REVIEW_ATTEMPTS = 7
/** Time for a review that was answered with an error to show up all the same. */
const SETTLING_MILLISECONDS = 2000

const AUTHOR_UNKNOWN =
  'GitHub does not tell this token its own name, so stale comments were left, as they may be those of another app.'

const RESOLVE =
  'mutation ($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }'

/** Carries out a plan as far as GitHub lets it. Nothing here fails the run. */
export class Publisher {
  /** The sets that are on the pull request now. */
  readonly published = new Set<CommentSet>()
  /** Prose: what could not be done. */
  readonly notes = new Set<string>()
  isDenied = false
  private attempts = 0
  private login?: string

  constructor(
    private readonly repository: Repository,
    private readonly pull: number,
    private readonly head: string,
    private readonly resolvesThreads: boolean
  ) {}

  async carryOut({ post, rewrite, retire }: Plan): Promise<void> {
    await this.post(post)
    for (const { comment, set } of rewrite) {
      if (await this.change('updated', () => this.edit(comment.id, set.comments[0]?.body ?? ''))) {
        this.published.add(set)
      }
    }
    const own = retire.filter(({ comment }) => comment.isOwn || comment.author === this.login)
    if (this.login === undefined && own.length < retire.length) this.notes.add(AUTHOR_UNKNOWN)
    for (const retirement of own) await this.retire(retirement)
    const old = [...rewrite, ...own].find(({ comment }) => !comment.marker.covers)
    if (old) await this.change('updated', () => this.dropCounts(old.comment.author))
  }

  /** The count in such a review would stay on the timeline after its comments have gone. */
  private async dropCounts(author: string): Promise<void> {
    const { octokit, owner, repo } = this.repository
    const pull = { owner, repo, pull_number: this.pull }
    const reviews = await octokit.paginate(octokit.pulls.listReviews, { ...pull, per_page: 100 })
    for (const { id, user, body } of reviews) {
      if (user?.login !== author || !isCountingReviewBody(body)) continue
      await octokit.pulls.updateReview({ ...pull, review_id: id, body: REVIEW_BODY })
    }
  }

  /** A review is stored whole or not at all, so no fix is ever posted in part. */
  private async post(sets: readonly CommentSet[], isRepeat = false): Promise<void> {
    if (sets.length === 0 || this.isDenied || this.attempts++ >= MAX_REVIEW_ATTEMPTS) return
    try {
      await this.createReview(sets)
      for (const set of sets) this.published.add(set)
    } catch (error) {
      this.isDenied = isDenied(error)
      if (this.isDenied) return
      const status = statusOf(error) ?? 500
      const missing = await this.stillMissing(sets, status)
      if (missing?.length === 0) return
      if (missing && status >= 500 && !isRepeat) return this.post(missing, true)
      // One bad anchor loses every comment, and the error does not say which.
      if (missing && status === 422 && missing.length > 1) {
        await this.post(missing.slice(0, missing.length >> 1))
        await this.post(missing.slice(missing.length >> 1))
      }
      if (sets.some((set) => !this.published.has(set))) {
        this.notes.add(
          `GitHub did not take every review comment, so those findings are only here: ${describeError(error)}.`
        )
      }
    }
  }

  /** GitHub may store a review and still answer with an error. Undefined if there is no telling. */
  private async stillMissing(
    sets: readonly CommentSet[],
    status: number
  ): Promise<CommentSet[] | undefined> {
    if (status >= 500) await sleep(SETTLING_MILLISECONDS)
    const comments = await readEarlierComments(this.repository, this.pull, this.head).then(
      (earlier) => earlier.comments,
      () => undefined
    )
    const stored = new Set(
      comments?.filter(({ range }) => range).map(({ marker }) => formatMarker(marker))
    )
    const isStored = ({ body }: { body: string }): boolean => {
      const marker = parseMarker(body)
      return marker !== undefined && stored.has(formatMarker(marker))
    }
    for (const set of sets) {
      if (set.comments.every(isStored)) this.published.add(set)
    }
    return comments && sets.filter((set) => !this.published.has(set))
  }

  private async createReview(sets: readonly CommentSet[]): Promise<void> {
    const { octokit, owner, repo } = this.repository
    const comments = sets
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
  }

  private async retire({ comment: { id, threadId, isResolved }, body }: Retirement): Promise<void> {
    const { octokit, owner, repo } = this.repository
    if (body === undefined) {
      const remove = (): Promise<unknown> =>
        octokit.pulls
          .deleteReviewComment({ owner, repo, comment_id: id })
          .catch((error: unknown) => {
            // A repeated request finds the comment gone.
            if (statusOf(error) !== 404) throw error
          })
      await this.change('deleted', remove)
    } else if (
      (await this.change('updated', () => this.edit(id, body))) &&
      this.resolvesThreads &&
      threadId &&
      !isResolved
    ) {
      await octokit.graphql(RESOLVE, { threadId }).catch((error: unknown) => {
        this.notes.add(
          `A thread could not be resolved, which needs ${code('contents: write')}: ${describeError(error)}.`
        )
      })
    }
  }

  private edit(id: number, body: string): Promise<unknown> {
    const { octokit, owner, repo } = this.repository
    return octokit.pulls.updateReviewComment({ owner, repo, comment_id: id, body })
  }

  private async change(verb: string, request: () => Promise<unknown>): Promise<boolean> {
    if (this.isDenied) return false
    try {
      await request()
      return true
    } catch (error) {
      // Here a 404 is a comment that somebody has just deleted.
      this.isDenied = isDenied(error) && statusOf(error) === 403
      if (!this.isDenied) {
        this.notes.add(`An earlier comment could not be ${verb}: ${describeError(error)}.`)
      }
      return false
    }
  }
}
