import { unique } from '../support/collections.js'
import { code, listOf } from '../support/prose.js'
import type { CommentSet } from '../review/comments.js'
import type { EarlierComment } from '../review/earlier.js'
import type { Plan, Retirement } from '../review/plan.js'
import { isCountingReviewBody, REVIEW_BODY } from '../review/summary.js'
import type { Repository } from './client.js'
import { describeError, isDenied, statusOf } from './errors.js'
import { ReviewPoster } from './review-poster.js'

/** The note has to fit in one warning. */
const MAX_QUOTED_ERRORS = 3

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
  hasHeadMoved = false

  constructor(
    private readonly repository: Repository,
    private readonly pull: number,
    private readonly head: string,
    private readonly resolvesThreads: boolean
  ) {}

  /** New comments go first, so that a run which is cancelled has taken no advice away. */
  async carryOut(
    { post, rewrite, retire }: Plan,
    earlier: readonly EarlierComment[]
  ): Promise<void> {
    const login = await this.post(post, earlier)
    if (this.hasHeadMoved) return
    for (const { comment, set } of rewrite) {
      if (await this.change('updated', () => this.edit(comment.id, set.comments[0]?.body ?? ''))) {
        this.published.add(set)
      }
    }
    const own = retire.filter(({ comment }) => comment.isOwn || comment.author === login)
    if (login === undefined && own.length < retire.length) this.notes.add(AUTHOR_UNKNOWN)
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

  /** Gives the token's account, if a review has shown it. */
  private async post(
    sets: readonly CommentSet[],
    earlier: readonly EarlierComment[]
  ): Promise<string | undefined> {
    const poster = new ReviewPoster(this.repository, this.pull, this.head, earlier)
    await poster.post(sets)
    for (const set of poster.posted) this.published.add(set)
    this.hasHeadMoved = poster.hasHeadMoved
    const errors = [...poster.errors.values()]
    this.isDenied = errors.some(isDenied)
    if (errors.length > 0 && !this.isDenied) {
      const answers = unique(errors.map(describeError)).slice(0, MAX_QUOTED_ERRORS)
      this.notes.add(
        `GitHub did not take every review comment, so those findings are only here: ${listOf(answers)}.`
      )
    }
    return poster.login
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
