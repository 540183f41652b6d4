import { afterAll } from '@jest/globals'
import { PullRequest } from './github/pull-request.js'
import { runAction } from './github/runner.js'
import { complaintAbout } from './github/schemas.js'
import { GitHubServer } from './github/server.js'
import { callAction } from './in-process.js'

/** Not for a concurrent test, since the work of the others would use its time up. */
export const IMPATIENT = { env: { BEAN_REVIEW_TIMEOUT_SECONDS: '2' } }

const servers = []
afterAll(() => servers.forEach((server) => server.stop()))

/**
 * A pull request on a server of its own. `settings` are fields of the server. `run` calls the
 * Action in this process, and `runBundle` starts it as the runner does.
 */
export async function openPullRequest(base, head, settings = {}) {
  const pull = new PullRequest(base, head)
  const server = await Object.assign(
    new GitHubServer(pull),
    { validate: complaintAbout },
    settings
  ).start()
  servers.push(server)
  return {
    pull,
    server,
    run: (options) => callAction(server, options),
    runBundle: (options) => runAction(server, options)
  }
}

/** Answers the first `times` requests to a route with the fault. */
export function failing(route, fault, times = Infinity) {
  let left = times
  return (request) => (route.test(request.route) && left-- > 0 ? fault : undefined)
}

/** That a repository has no settings file is an answer, and no refusal. */
export function isRefused({ route, status }) {
  return status >= 400 && !(status === 404 && route.includes('/contents/'))
}
