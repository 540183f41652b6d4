import type { EarlierComment } from '../review/earlier.js'
import { parseMarker } from '../review/marker.js'
import type { Repository } from './client.js'
import { isDenied } from './errors.js'

/** Whom the default token acts as. */
const ACTIONS_BOT = 'github-actions[bot]'

const THREADS = `query ($owner: String!, $repo: String!, $pull: Int!, $after: String) {
  viewer { login }
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $pull) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved comments(first: 1) { nodes { id } } }
      }
    }
  }
}`

interface Thread {
  readonly id: string
  readonly isResolved: boolean
  readonly comments: { readonly nodes: readonly { readonly id: string }[] }
}

interface ThreadsPage {
  readonly viewer: { readonly login: string }
  readonly repository: {
    readonly pullRequest: {
      readonly reviewThreads: {
        readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null }
        readonly nodes: readonly Thread[]
      }
    }
  }
}

export interface Earlier {
  readonly comments: readonly EarlierComment[]
  /** Set where GraphQL is closed to the token, so that no thread is known to be resolved. */
  readonly areThreadsHidden?: boolean
}

/** The bot's own open comments. Anyone can paste a marker, so the author has to match too. */
export async function readEarlierComments(
  repository: Repository,
  pull: number,
  head: string
): Promise<Earlier> {
  const { octokit, owner, repo } = repository
  const all = await octokit.paginate(octokit.pulls.listReviewComments, {
    owner,
    repo,
    pull_number: pull,
    per_page: 100
  })
  const marked = all.flatMap((comment) => {
    const marker = comment.in_reply_to_id ? undefined : parseMarker(comment.body)
    const author = (comment.user as { login: string } | null)?.login ?? ''
    return marker?.state === 'open' ? { comment, marker, author } : []
  })
  if (marked.length === 0) return { comments: [] }
  const { login, threads } = await readThreads(repository, pull).catch(async (error: unknown) => {
    // After a passing fault, guessing could repeat a comment or reopen a resolved thread.
    if (!isDenied(error)) throw error
    return { login: await loginAmong(repository, marked), threads: undefined }
  })
  const byComment = new Map(threads?.map((thread) => [thread.comments.nodes[0]?.id, thread]))
  const answered = new Set(all.map((comment) => comment.in_reply_to_id))
  const comments = marked
    .filter(({ author }) => [login, `${login}[bot]`].includes(author))
    .map(({ comment: { id, node_id, path, body, line, start_line, ...rest }, marker, author }) => ({
      id,
      author,
      path,
      body,
      marker,
      // `line` is null on an outdated comment, though the schema does not say so.
      range: line ? { first: start_line ?? line, last: line } : undefined,
      originalLine: rest.original_start_line ?? rest.original_line ?? 0,
      isAtHead: rest.original_commit_id === head,
      hasReplies: answered.has(id),
      isResolved: byComment.get(node_id)?.isResolved ?? false,
      threadId: byComment.get(node_id)?.id
    }))
  return { comments, areThreadsHidden: !threads }
}

/** Without GraphQL. REST names a person's token, and an app's is one of the bots among the authors. */
async function loginAmong(
  { octokit }: Repository,
  marked: readonly { author: string }[]
): Promise<string> {
  const authors = marked.map(({ author }) => author)
  if (authors.every((author) => author === ACTIONS_BOT)) return ACTIONS_BOT
  try {
    return (await octokit.users.getAuthenticated()).data.login
  } catch (error) {
    if (!isDenied(error)) throw error
    const bot = authors.find((author) => author.endsWith('[bot]'))
    return bot === undefined || authors.includes(ACTIONS_BOT) ? ACTIONS_BOT : bot
  }
}

async function readThreads(
  { octokit, owner, repo }: Repository,
  pull: number
): Promise<{ login: string; threads: Thread[] }> {
  const threads: Thread[] = []
  for (let after: string | null = null; ;) {
    const page: ThreadsPage = await octokit.graphql(THREADS, { owner, repo, pull, after })
    const { nodes, pageInfo } = page.repository.pullRequest.reviewThreads
    threads.push(...nodes)
    if (!pageInfo.hasNextPage) return { login: page.viewer.login, threads }
    after = pageInfo.endCursor
  }
}
