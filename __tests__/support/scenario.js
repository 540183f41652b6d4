import { afterAll } from '@jest/globals'
import { PullRequest } from './github/pull-request.js'
import { runAction } from './github/runner.js'
import { complaintAbout } from './github/schemas.js'
import { GitHubServer } from './github/server.js'

const servers = []
afterAll(() => servers.forEach((server) => server.stop()))

/** A pull request on a server of its own. `settings` are fields of the server. */
export async function openPullRequest(base, head, settings = {}) {
  const pull = new PullRequest(base, head)
  const server = await Object.assign(
    new GitHubServer(pull),
    { validate: complaintAbout },
    settings
  ).start()
  servers.push(server)
  return { pull, server, run: (options) => runAction(server, options) }
}

/** Answers the first `times` requests to a route with the fault. */
export function failing(route, fault, times = Infinity) {
  let left = times
  return (request) => (route.test(request.route) && left-- > 0 ? fault : undefined)
}
