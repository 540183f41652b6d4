import { setTimeout as sleep } from 'node:timers/promises'
import { defaults } from '@actions/github/lib/utils'
import { retry } from '@octokit/plugin-retry'
import { throttling, type ThrottlingOptions } from '@octokit/plugin-throttling'
import { Octokit } from '@octokit/rest'
import { VERSION } from '../support/version.js'

/** A longer wait for a rate limit costs more runner time than a re-run does. */
const MAX_WAIT_SECONDS = 65
const MAX_RETRIES = 2

const USER_AGENT = `bean-review/${VERSION}`
/** Without it GitHub chooses, and its choice will change. */
const API_VERSION = '2022-11-28'

const send = defaults.request?.fetch as typeof fetch

export const DEFAULT_TIMEOUT_SECONDS = 30

/** For a write that may have taken effect although it failed. A rate limit is still waited out. */
export const SEND_ONCE = { request: { retries: 0 } }

interface Connection {
  readonly octokit: Octokit
  /** Waits by the same measure as the client's retries. */
  readonly pause: (seconds: number) => Promise<void>
}

export interface Repository extends Connection {
  readonly owner: string
  readonly repo: string
  /** How long GitHub may stay silent. */
  readonly timeoutSeconds: number
}

/** Another address for the API, or other pauses than those that GitHub asks for. */
interface Overrides {
  readonly baseUrl?: string
  readonly retry?: { readonly retryAfterBaseValue: number }
  readonly throttle?: Pick<ThrottlingOptions, 'id' | 'write' | 'notifications'>
}

/** `defaults` carries `GITHUB_API_URL` and the proxy, both of which a bare Octokit ignores. */
export function connect(
  token: string,
  timeoutSeconds: number,
  overrides: Overrides = {}
): Connection {
  const { baseUrl = defaults.baseUrl ?? '' } = overrides
  const mayWait = (
    seconds: number,
    _options: unknown,
    _octokit: unknown,
    retries: number
  ): boolean => seconds <= MAX_WAIT_SECONDS && retries < MAX_RETRIES
  const silent = (): void => undefined
  const Client = Octokit.plugin(honourRetryAfter, throttling, retry)
  const octokit = new Client({
    auth: token,
    baseUrl,
    userAgent: USER_AGENT,
    request: { fetch: guardedFetch(baseUrl, timeoutSeconds) },
    log: { debug: silent, info: silent, warn: silent, error: silent },
    retry: {
      ...overrides.retry,
      retries: MAX_RETRIES,
      doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451]
    },
    throttle: { ...overrides.throttle, onRateLimit: mayWait, onSecondaryRateLimit: mayWait }
  })
  const second = overrides.retry?.retryAfterBaseValue ?? 1000
  return { octokit, pause: (seconds) => sleep(seconds * second) }
}

/** For the archive's host: through the same proxy, but with no header of the API's. */
export function fetchWithoutToken(url: URL, signal: AbortSignal): Promise<Response> {
  return send(url.href, { signal, headers: { 'user-agent': USER_AGENT } })
}

function guardedFetch(baseUrl: string, timeoutSeconds: number): typeof fetch {
  const { origin } = new URL(baseUrl)
  return async (url, init) => {
    // A `Link` header names the next page in full, and the token must not follow it elsewhere.
    if (typeof url !== 'string' || new URL(url).origin !== origin) {
      throw new Error('refused to send the token to a host other than the API')
    }
    const headers = {
      ...(init?.headers as Record<string, string>),
      'x-github-api-version': API_VERSION
    }
    const signal = AbortSignal.timeout(timeoutSeconds * 1000)
    try {
      const response = await send(url, { ...init, headers, signal })
      // Octokit takes a body that breaks off for an empty one, so it is read here, where that fails.
      const whole = new Response(await response.arrayBuffer())
      return Object.defineProperties(response, {
        body: { value: whole.body },
        text: { value: () => whole.text() }
      })
    } catch (error) {
      throw signal.aborted ? new Error(`no answer within ${timeoutSeconds} seconds`) : error
    }
  }
}

/** The throttling plugin heeds `retry-after` only where the message has these words. */
function honourRetryAfter(octokit: Pick<Octokit, 'hook'>): void {
  octokit.hook.error('request', (error) => {
    const headers = 'response' in error ? error.response?.headers : undefined
    const isLimit =
      headers?.['retry-after'] !== undefined || ('status' in error && error.status === 429)
    if (
      isLimit &&
      headers?.['x-ratelimit-remaining'] !== '0' &&
      !/secondary rate/i.test(error.message)
    ) {
      error.message += ' (secondary rate limit)'
    }
    throw error
  })
}
