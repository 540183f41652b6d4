import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { archiveOf } from './git-data.js'
import { BOT, Refusal } from './pull-request.js'
import { Redirect, ROUTES, SIGNATURE } from './routes.js'

export const TOKEN = 'ghs_loopbackOnlyTestToken'

/** The route of a request to the archive's host. */
export const DOWNLOAD = 'GET archive'

const PATTERNS = Object.keys(ROUTES).map((route) => ({
  route,
  pattern: new RegExp(`^${route.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`)
}))

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

/** GitHub's API for one pull request, and the other host that serves archives, on loopback. */
export class GitHubServer {
  /** Each request's route, headers, body and the status that it got. */
  requests = []
  permissions = { contents: 'read', 'pull-requests': 'write', checks: 'write' }
  login = BOT
  allowsGraphql = true
  /** A rule of the repository restricts the creation of branches. */
  forbidsBranches = false
  /** The other accounts and repositories that the token can see on this server. */
  knows = []
  maxPageSize = 100
  maxTreeEntries = 100_000
  /** Neither answer says that it is cut, and a pull request's list can end early at any length. */
  maxListedFiles = 3000
  maxComparedFiles = 300
  /** `/api/v3` on GitHub Enterprise Server. */
  prefix = ''
  /** Gives the complaint about a request's body, if there is one. */
  validate = () => undefined
  /**
   * May answer a request with a fault: `{ status, headers, message, data }`, `'hang'`, `'reset'` or
   * `'cut'` (the body breaks off); for a download also `'stall'`. With `isStored`, the request takes effect all the same,
   * and with `storedAfter` once that promise is kept. A promise of a fault holds a request to the API back.
   */
  intercept = () => undefined

  /** May spoil an archive's bytes. */
  alterArchive = (bytes) => bytes

  constructor(pull) {
    this.pull = pull
  }

  async start() {
    this.http = createServer((request, response) => this.#serve(request, response))
    this.archives = createServer((request, response) => this.#download(request, response))
    this.origin = await listen(this.http)
    this.archiveOrigin = await listen(this.archives)
    return this
  }

  stop() {
    for (const server of [this.http, this.archives]) {
      server.closeAllConnections()
      server.close()
    }
  }

  #download(request, response) {
    const url = new URL(request.url, this.archiveOrigin)
    const entry = { route: DOWNLOAD, headers: request.headers, url, time: Date.now() }
    this.requests.push(entry)
    const fault = this.intercept(entry)
    if (fault === 'hang') return
    if (fault === 'reset') return request.socket.destroy()
    entry.status = fault?.status ?? (url.searchParams.get('token') === SIGNATURE ? 200 : 404)
    if (entry.status !== 200) return response.writeHead(entry.status).end()
    const bytes = this.alterArchive(archiveOf(this.pull.repository, url.pathname.slice(1)))
    response.writeHead(200, { 'content-type': 'application/x-gzip' })
    if (fault === 'cut') response.write(bytes.subarray(0, 100), () => request.socket.destroy())
    else if (fault === 'stall') response.write(bytes.subarray(0, 100))
    else response.end(bytes)
  }

  async #serve(request, response) {
    const url = new URL(request.url, `http://${request.headers.host}`)
    const graphqlPath = this.prefix ? '/api/graphql' : '/graphql'
    const path =
      url.pathname === graphqlPath
        ? '/graphql'
        : url.pathname.startsWith(this.prefix)
          ? url.pathname.slice(this.prefix.length)
          : ''
    const line = `${request.method} ${path}`
    const { route, pattern } = PATTERNS.find((each) => each.pattern.test(line)) ?? {}
    const body = ['POST', 'PATCH', 'PUT'].includes(request.method) ? await json(request) : undefined
    const entry = { route: route ?? line, headers: request.headers, body, url, time: Date.now() }
    this.requests.push(entry)
    const fault = await this.intercept(entry)
    if (fault === 'hang') return
    if (fault === 'reset') return request.socket.destroy()
    if (fault === 'cut') {
      return response
        .writeHead(200, { 'content-type': 'application/json' })
        .write('[', () => request.socket.destroy())
    }
    const params = Object.entries(pattern?.exec(line).groups ?? {}).map(([key, value]) => [
      key,
      decodeURIComponent(value)
    ])
    const carryOut = () =>
      this.#answer(entry, request.headers.authorization, Object.fromEntries(params))
    if (fault?.isStored) carryOut()
    fault?.storedAfter?.then(carryOut)
    const answer = fault
      ? { data: { message: fault.message ?? 'Server Error' }, ...fault }
      : carryOut()
    entry.status = answer.status
    response.writeHead(answer.status, {
      'content-type': 'application/json; charset=utf-8',
      ...answer.headers
    })
    response.end(JSON.stringify(answer.data))
  }

  #answer({ route, body, url }, authorization, params) {
    try {
      if (authorization !== `token ${TOKEN}`) throw new Refusal(401, 'Bad credentials')
      if (!ROUTES[route]) throw new Refusal(404, 'Not Found')
      const [permission, handle] = ROUTES[route]
      const enough = route.startsWith('GET') ? ['read', 'write'] : ['write']
      if (permission && !enough.includes(this.permissions[permission])) {
        throw new Refusal(403, 'Resource not accessible by integration')
      }
      const complaint = body && this.validate(route, body)
      if (complaint) throw new Refusal(422, `Invalid request: ${complaint}`)
      const data = handle({ pull: this.pull, server: this, params, query: url.searchParams, body })
      if (data instanceof Redirect) return { status: 302, headers: { location: data.location } }
      return Array.isArray(data) ? this.#page(data, url) : { status: data ? 200 : 204, data }
    } catch (error) {
      if (error instanceof Refusal) return { status: error.status, data: error.body }
      throw error
    }
  }

  #page(items, url) {
    const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), this.maxPageSize)
    const page = Number(url.searchParams.get('page') ?? 1)
    const next = new URL(url.pathname + url.search, this.nextPageOrigin ?? url.origin)
    next.searchParams.set('page', page + 1)
    const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {}
    return { status: 200, headers, data: items.slice((page - 1) * size, page * size) }
  }
}
