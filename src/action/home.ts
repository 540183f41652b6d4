import type { Repository } from '../github/client.js'
import { statusOf } from '../github/errors.js'
import type { Links } from '../review/links.js'
import type { Runner } from './runner.js'

const GITHUB_COM = 'https://github.com'
/** An Enterprise Server, and Enterprise Cloud with a domain of its own. Both run Actions from github.com too. */
const ENTERPRISE_API = /\/api\/v3\/?$|\.ghe\.com\/?$/

/** The copy and version that the workflow names. The runner gives neither for `uses: ./path`. */
export async function homeOf(
  { env }: Runner,
  repository: Repository,
  serverUrl: string
): Promise<Links['home']> {
  const { GITHUB_ACTION_REPOSITORY: name = '', GITHUB_ACTION_REF: ref = '' } = env
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(name) ?? []
  if (!owner || !repo || !/^[\w./+-]+$/.test(ref)) return undefined
  const isEnterprise = ENTERPRISE_API.test(env.GITHUB_API_URL ?? '')
  const host = isEnterprise ? await hostOf(repository, owner, repo, serverUrl) : serverUrl
  return host === undefined ? undefined : { url: `${host}/${name}`, ref }
}

/** Undefined where it cannot be told. A guess could have people run a stranger's code. */
async function hostOf(
  { octokit }: Repository,
  owner: string,
  repo: string,
  serverUrl: string
): Promise<string | undefined> {
  const isThere = (request: Promise<unknown>): Promise<boolean | undefined> =>
    request.then(
      () => true,
      (error: unknown) => (statusOf(error) === 404 ? false : undefined)
    )
  if (await isThere(octokit.repos.get({ owner, repo }))) return serverUrl
  // An internal repository is hidden from the token, but its owner is not.
  const hasOwner = await isThere(octokit.users.getByUsername({ username: owner }))
  return hasOwner === false ? GITHUB_COM : undefined
}
