// GitHub's Git database API, over the real repository.

import { writeBlob } from '../git-objects.js'
import { Refusal } from './pull-request.js'

const GIT = '/repos/{owner}/{repo}/git'

const run = ({ repository }, ...args) => repository.git(...args).trim()
const refuse = (message) => {
  throw new Refusal(422, message)
}

function createTree({ pull, body: { base_tree, tree } }) {
  if (run(pull, 'cat-file', '-t', base_tree) !== 'tree') refuse('base_tree is not a valid tree oid')
  run(pull, 'read-tree', base_tree)
  for (const { path, mode, sha, content } of tree) {
    const blob = sha ?? writeBlob(pull.repository.folder, content)
    run(pull, 'update-index', '--add', '--cacheinfo', `${mode},${blob},${path}`)
  }
  return { sha: run(pull, 'write-tree') }
}

function createRef({ pull, server, body: { ref, sha } }) {
  const name = ref.replace(/^refs\/heads\//, '')
  if (server.forbidsBranches) refuse('Reference update failed')
  if (name in pull.branches) refuse('Reference already exists')
  run(pull, 'update-ref', ref, sha)
  return { ref, object: { sha } }
}

/** Like GitHub, it deletes whichever branch it is told to, and closes that branch's pull requests. */
function deleteRef({ pull, params }) {
  const name = params.ref.replace(/^heads\//, '')
  if (!(name in pull.branches)) refuse('Reference does not exist')
  run(pull, 'update-ref', '-d', `refs/heads/${name}`)
  pull.others = pull.others.filter(({ head, base }) => head !== name && base !== name)
}

export const GIT_ROUTES = {
  [`GET ${GIT}/commits/{commit_sha}`]: [
    'contents',
    ({ pull, params }) => ({ tree: { sha: run(pull, 'rev-parse', `${params.commit_sha}^{tree}`) } })
  ],
  [`POST ${GIT}/blobs`]: [
    'contents',
    ({ pull, body }) => ({
      sha: writeBlob(pull.repository.folder, Buffer.from(body.content, body.encoding))
    })
  ],
  [`POST ${GIT}/trees`]: ['contents', createTree],
  [`POST ${GIT}/commits`]: [
    'contents',
    ({ pull, body: { tree, parents, message } }) => ({
      sha: run(pull, 'commit-tree', tree, ...parents.flatMap((each) => ['-p', each]), '-m', message)
    })
  ],
  [`POST ${GIT}/refs`]: ['contents', createRef],
  [`DELETE ${GIT}/refs/{ref}`]: ['contents', deleteRef],
  [`GET ${GIT}/matching-refs/{ref}`]: [
    'contents',
    ({ pull, params }) =>
      Object.entries(pull.branches)
        .filter(([name]) => `heads/${name}`.startsWith(params.ref))
        .map(([name, sha]) => ({ ref: `refs/heads/${name}`, object: { sha } }))
  ]
}
