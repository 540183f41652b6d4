import type { EarlierComment } from '../review/earlier.js'
import { type Marker, parseMarker } from '../review/marker.js'
import type { Repository } from './client.js'
import { isDenied } from './errors.js'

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

/**
 * The open comments that the token's account has written, or may have. Anyone can paste a marker,
 * so the author has to match too.
 */
export async function readEarlierComments(
  repository: Repository,
  pull: number,
  head: string,
  isWanted: (id: number, marker: Marker) => boolean = () => true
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
    return marker?.state === 'open' && isWanted(comment.id, marker)
      ? { comment, marker, author }
      : []
  })
  if (marked.length === 0) return { comments: [] }
  const { logins, threads } = await readThreads(repository, pull).catch(async (error: unknown) => {
    // After a passing fault, guessing could repeat a comment or reopen a resolved thread.
    if (!isDenied(error)) throw error
    return { logins: await loginsByRest(repository), threads: undefined }
  })
  const byComment = new Map(threads?.map((thread) => [thread.comments.nodes[0]?.id, thread]))
  const answered = new Set(all.map((comment) => comment.in_reply_to_id))
  const comments = marked
    .filter(({ author }) => logins?.includes(author) ?? author.endsWith('[bot]'))
    .map(({ comment: { id, node_id, path, body, line, start_line, ...rest }, marker, author }) => ({
      id,
      author,
      isOwn: logins !== undefined,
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

/** REST names a person's token. It refuses an app's, which may then be that of any bot. */
async function loginsByRest({ octokit }: Repository): Promise<string[] | undefined> {
  try {
    return [(await octokit.users.getAuthenticated()).data.login]
  } catch (error) {
    if (!isDenied(error)) throw error
    return undefined
  }
}

async function readThreads(
  { octokit, owner, repo }: Repository,
  pull: number
): Promise<{ logins: string[]; threads: Thread[] }> {
  const threads: Thread[] = []
  for (let after: string | null = null; ;) {
    const page: ThreadsPage = await octokit.graphql(THREADS, { owner, repo, pull, after })
    const { nodes, pageInfo } = page.repository.pullRequest.reviewThreads
    threads.push(...nodes)
    const { login } = page.viewer
    if (!pageInfo.hasNextPage) return { logins: [login, `${login}[bot]`], threads }
    after = pageInfo.endCursor
  }
}
