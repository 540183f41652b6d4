import { blobOf, changedFiles, historyOf, resolveCommit, treeEntries } from './git-data.js'
import { GIT_ROUTES } from './git-routes.js'
import { checkBody, Refusal } from './pull-request.js'

const REPO = '/repos/{owner}/{repo}'
const PULL = `${REPO}/pulls/{pull_number}`

export const SIGNATURE = 'signedForFiveMinutes'

export class Redirect {
  constructor(location) {
    this.location = location
  }
}

const FORBIDDEN = {
  data: null,
  errors: [{ type: 'FORBIDDEN', message: 'Resource not accessible by integration' }]
}

function found(find) {
  let value
  try {
    value = find()
  } catch {
    // git did not know the object.
  }
  if (!value) throw new Refusal(404, 'Not Found')
  return value
}

const asBase64 = (bytes) => ({
  encoding: 'base64',
  content: bytes.toString('base64').replace(/.{60}/g, '$&\n')
})
const commentOf = (pull, id) =>
  found(() => pull.comments.find((comment) => comment.id === Number(id)))

function checkOutput({ summary, annotations = [] }) {
  const refuse = (message) => {
    throw new Refusal(422, message)
  }
  if (Buffer.byteLength(summary) > 65_535) refuse('summary exceeds a maximum bytesize of 65535')
  if (annotations.length > 50) refuse('No more than 50 annotations are allowed')
  for (const { start_line, end_line, start_column, title, message } of annotations) {
    if (start_column && start_line !== end_line) refuse('Columns need a single line')
    if (title.length > 255 || Buffer.byteLength(message) > 65_536) {
      refuse('An annotation is too long')
    }
  }
}

function graphql({ pull, server, body: { query, variables } }) {
  if (!server.allowsGraphql) return FORBIDDEN
  const threads = pull.comments.filter((comment) => !comment.in_reply_to_id)
  if (query.includes('resolveReviewThread')) {
    if (server.permissions.contents !== 'write') return FORBIDDEN
    threads.find(({ id }) => `thread-${id}` === variables.threadId).isResolved = true
    return { data: { resolveReviewThread: { thread: { id: variables.threadId } } } }
  }
  const from = Number(variables.after ?? 0)
  const to = from + Math.min(100, server.maxPageSize)
  const nodes = threads.slice(from, to).map(({ id, node_id, isResolved = false }) => ({
    id: `thread-${id}`,
    isResolved,
    comments: { nodes: [{ id: node_id }] }
  }))
  const reviewThreads = {
    nodes,
    pageInfo: { hasNextPage: to < threads.length, endCursor: String(to) }
  }
  return {
    data: { viewer: { login: server.login }, repository: { pullRequest: { reviewThreads } } }
  }
}

/** By method and path as in GitHub's OpenAPI description: the permission needed, and the handler. */
export const ROUTES = {
  ...GIT_ROUTES,
  [`GET ${REPO}`]: [
    undefined,
    ({ server, params }) =>
      found(() => server.knows.includes(`${params.owner}/${params.repo}`) && {})
  ],
  'GET /users/{username}': [
    undefined,
    ({ server, params }) => found(() => server.knows.includes(params.username) && {})
  ],
  [`GET ${REPO}/pulls`]: [
    'pull-requests',
    ({ pull, query }) =>
      pull.others.filter(
        ({ head, base }) =>
          [null, `acme:${head}`].includes(query.get('head')) &&
          [null, base].includes(query.get('base'))
      )
  ],
  [`GET ${PULL}`]: [
    'pull-requests',
    ({ pull }) => ({
      state: pull.state,
      head: { sha: pull.head },
      base: { sha: pull.base },
      changed_files: pull.changed.length
    })
  ],
  [`GET ${PULL}/files`]: [
    'pull-requests',
    ({ pull, server }) => pull.files().slice(0, server.maxListedFiles)
  ],
  [`GET ${PULL}/comments`]: ['pull-requests', ({ pull }) => pull.comments],
  [`GET ${PULL}/reviews`]: ['pull-requests', ({ pull }) => pull.reviews],
  [`PUT ${PULL}/reviews/{review_id}`]: [
    'pull-requests',
    ({ pull, body, params }) =>
      Object.assign(
        found(() => pull.reviews.find(({ id }) => id === Number(params.review_id))),
        body
      )
  ],
  [`POST ${PULL}/reviews`]: [
    'pull-requests',
    ({ pull, body, server }) => pull.addReview(body, server.login)
  ],
  [`PATCH ${REPO}/pulls/comments/{comment_id}`]: [
    'pull-requests',
    ({ pull, body, params }) => {
      checkBody(body.body)
      return Object.assign(commentOf(pull, params.comment_id), body)
    }
  ],
  [`DELETE ${REPO}/pulls/comments/{comment_id}`]: [
    'pull-requests',
    ({ pull, params }) =>
      void pull.comments.splice(pull.comments.indexOf(commentOf(pull, params.comment_id)), 1)
  ],
  [`GET ${REPO}/compare/{basehead}`]: [
    'contents',
    ({ pull, params, server }) => {
      const [base, head] = params.basehead.split('...')
      const sha = found(() => pull.repository.git('merge-base', base, head).trim())
      return {
        merge_base_commit: { sha },
        files: pull
          .files(changedFiles(pull.repository, base, head))
          .slice(0, server.maxComparedFiles)
      }
    }
  ],
  [`GET ${REPO}/commits`]: [
    'contents',
    ({ pull, query }) => found(() => historyOf(pull.repository, query.get('sha')))
  ],
  [`GET ${REPO}/git/blobs/{file_sha}`]: [
    'contents',
    ({ pull, params }) => asBase64(found(() => blobOf(pull.repository, params.file_sha)))
  ],
  [`GET ${REPO}/contents/{path}`]: [
    'contents',
    ({ pull, params, query }) => {
      const { type, sha } = found(() =>
        treeEntries(pull.repository, query.get('ref'), false).find(
          ({ path }) => path === params.path
        )
      )
      if (type === 'tree') return []
      const bytes = blobOf(pull.repository, sha)
      return { type: 'file', size: bytes.length, ...asBase64(bytes) }
    }
  ],
  [`GET ${REPO}/tarball/{ref}`]: [
    'contents',
    ({ pull, params, server }) => {
      const commit = found(() => resolveCommit(pull.repository, params.ref))
      return new Redirect(`${server.archiveOrigin}/${commit}?token=${SIGNATURE}`)
    }
  ],
  [`GET ${REPO}/git/trees/{tree_sha}`]: [
    'contents',
    ({ pull, params, query, server }) => {
      const entries = found(() =>
        treeEntries(pull.repository, params.tree_sha, query.has('recursive'))
      )
      return {
        tree: entries.slice(0, server.maxTreeEntries),
        truncated: entries.length > server.maxTreeEntries
      }
    }
  ],
  [`POST ${REPO}/check-runs`]: [
    'checks',
    ({ pull, body }) => {
      checkOutput(body.output)
      return { id: pull.checkRuns.push(structuredClone(body)) }
    }
  ],
  [`PATCH ${REPO}/check-runs/{check_run_id}`]: [
    'checks',
    ({ pull, body, params }) => {
      checkOutput(body.output)
      pull.checkRuns[params.check_run_id - 1].output.annotations.push(...body.output.annotations)
      return {}
    }
  ],
  'GET /user': [
    undefined,
    ({ server: { login } }) => {
      if (login.endsWith('[bot]')) throw new Refusal(403, 'Resource not accessible by integration')
      return { login }
    }
  ],
  'POST /graphql': [undefined, graphql]
}
