import { once } from 'node:events'
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { ROOT, scratchFolder } from '../support/folders.js'
import { DOWNLOAD, TOKEN } from '../support/github/server.js'
import { failing, openPullRequest } from '../support/scenario.js'
import { clientMethods, FIXED, SHOP, shop, TYPES } from '../support/shop.js'

// Each feature of the Action once, with the bundle as a process and its real pauses.

const REVIEW = /^POST .*reviews$/
const BASE = { ...TYPES, [SHOP]: shop({ methods: [] }) }

const open = (settings, head = shop()) => openPullRequest(BASE, { [SHOP]: head }, settings)
const timesOf = ({ requests }, route) =>
  requests.filter((each) => route.test(each.route)).map(({ time }) => time)

test.concurrent(
  'a review that is stored four seconds after its 502 is not sent again',
  async () => {
    const intercept = ({ route }) => REVIEW.test(route) && { status: 502, storedAfter: sleep(4000) }
    const { pull, runBundle } = await open({ intercept })
    const { writes, summary } = await runBundle()

    expect([writes.length, pull.comments.length]).toEqual([1, 1])
    expect(summary).not.toContain('did not take')
  }
)

test.concurrent('a run does not repeat what an overlapping one has just posted', async () => {
  const { pull, server, runBundle } = await open()
  server.intercept = async ({ route }) => {
    if (!/comments$/.test(server.requests.at(-2)?.route) || !/number}$/.test(route)) return
    server.intercept = () => undefined
    await runBundle()
  }
  await runBundle()

  expect([pull.checkRuns.length, pull.reviews.length, pull.comments.length]).toEqual([2, 1, 1])
})

test.concurrent('a file that GitHub names as too large costs only its own comments', async () => {
  const large = 'src/main/java/shop/Large.java'
  const { pull, runBundle } = await openPullRequest(BASE, {
    [large]: shop({ methods: clientMethods(3) })
      .replace('Shop', 'Large')
      .replaceAll('pool(', 'spare('),
    [SHOP]: shop({ methods: clientMethods(3) })
  })
  pull.tooLarge.add(large)
  const { writes } = await runBundle()

  expect(pull.comments.map(({ path }) => path)).toEqual([SHOP, SHOP, SHOP])
  expect(writes).toHaveLength(2)
})

test.concurrent(
  'a change that GitHub does not list is read from the trees, or fails on request',
  async () => {
    const { pull, server, run, runBundle } = await open()
    const inputs = { 'fail-on-partial': true }
    await run()
    Object.assign(server, { maxListedFiles: 0, intercept: failing(/compare/, { status: 422 }) })

    expect(await runBundle({ inputs })).toMatchObject({
      code: 0,
      writes: [],
      outputs: { findings: '1' }
    })
    server.intercept = failing(/compare|trees/, { status: 422 })
    expect(await runBundle({ inputs })).toMatchObject({
      code: 1,
      writes: [],
      log: expect.stringMatching(/^::error::.*fail-on-partial.*did not list the changed files/m)
    })
    expect(pull.checkRuns.map(({ conclusion }) => conclusion)).toEqual([
      'neutral',
      'neutral',
      'failure'
    ])
  }
)

test.concurrent("a line that reads like a submodule's hides no Java file", async () => {
  const { pull, runBundle } = await open({}, `${shop()}/*\nSubproject commit abc123\n*/\n`)
  await runBundle()

  expect(pull.suggestions).toHaveLength(1)
})

test.concurrent("without GraphQL, another app's comment is not deleted", async () => {
  const { pull, server, run, runBundle } = await open()
  await run()
  Object.assign(server, { login: 'reviewer[bot]', allowsGraphql: false })
  pull.push({ [SHOP]: shop(FIXED) })

  expect((await runBundle()).writes).toEqual([])
  expect(pull.comments).toHaveLength(1)
})

test.concurrent('a finding is posted from the archive, committed, and closed', async () => {
  const { pull, runBundle } = await open()
  const { code, outputs, requests, summary } = await runBundle()

  expect([code, outputs]).toMatchObject([0, { findings: '1', fixable: '1' }])
  expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).partial).toBe(false)
  expect(pull.checkRuns).toMatchObject([{ conclusion: 'neutral', output: { summary } }])
  const downloads = requests.filter(({ route }) => route === DOWNLOAD)
  expect(downloads).toMatchObject([{ status: 200 }])
  expect(JSON.stringify(downloads)).not.toContain(TOKEN)

  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
  await runBundle()
  expect([pull.live, pull.checkRuns[1].conclusion]).toEqual([[], 'success'])
})

test.concurrent('a push with a checkout gets SARIF, and fails at the level given', async () => {
  const { pull, runBundle } = await open()
  const workspace = pull.repository.folder
  const result = await runBundle({
    ...{ event: 'push', payload: { before: pull.base, after: pull.head }, workspace },
    inputs: { 'sarif-file': 'report.sarif', 'fail-on': 'warning' }
  })

  expect([result.code, timesOf(result, /archive/)]).toEqual([1, []])
  expect(pull.checkRuns).toMatchObject([{ name: 'bean-review (push)', conclusion: 'failure' }])
  expect(JSON.parse(pull.repository.read('report.sarif')).runs[0].results).toHaveLength(1)
})

test.concurrent('a fork gets its annotations in the log', async () => {
  const { runBundle } = await open({ permissions: { contents: 'read', 'pull-requests': 'read' } })

  expect(await runBundle({ inputs: { rules: 'direct-bean-call=notice' } })).toMatchObject({
    code: 0,
    log: expect.stringMatching(/^::warning::The token lacks[^]*^::notice title=.*,line=16,/m)
  })
})

test.concurrent('a wrong input fails the step before any request', async () => {
  const { runBundle } = await open()

  expect(await runBundle({ inputs: { report: 'old' } })).toMatchObject({
    code: 1,
    requests: [],
    log: expect.stringMatching(/^::error::The input report must be/)
  })
})

test.concurrent('a retry and a rate limit each bring a pause', async () => {
  const limit = { status: 429, message: 'Slow down', headers: { 'retry-after': '2' } }
  const faults = [failing(/files$/, { status: 500 }, 1), failing(/^GET .*comments$/, limit, 1)]
  const intercept = (request) => faults.map((fault) => fault(request)).find(Boolean)
  const { pull, runBundle } = await open({ intercept }, shop({ methods: clientMethods(2) }))
  const result = await runBundle()
  const pauseAt = (route) => timesOf(result, route)[1] - timesOf(result, route)[0]

  expect(pauseAt(/files$/)).toBeGreaterThanOrEqual(900)
  expect(pauseAt(/^GET .*comments$/)).toBeGreaterThanOrEqual(1900)
  expect([result.code, pull.suggestions.length]).toEqual([0, 2])
})

test.concurrent('a download that stalls does not keep the process alive', async () => {
  const { pull, runBundle } = await open({ intercept: failing(/archive/, 'stall', 1) })
  const result = await runBundle({ env: { BEAN_REVIEW_TIMEOUT_SECONDS: '5' } })

  expect([result.code, timesOf(result, /archive/).length]).toEqual([0, 2])
  expect(pull.suggestions).toHaveLength(1)
})

test.concurrent(
  'GitHub Enterprise Server is reached under its own paths, through a proxy',
  async () => {
    const { pull, server, runBundle } = await openPullRequest(
      { ...TYPES, [SHOP]: shop({ methods: [] }) },
      { [SHOP]: shop() },
      { prefix: '/api/v3' }
    )
    const tunnels = []
    const proxy = createServer().on('connect', (request, socket) => {
      tunnels.push(request.url)
      const target = connect(Number(request.url.split(':').at(-1)), '127.0.0.1', () =>
        socket.write('HTTP/1.1 200 OK\r\n\r\n')
      )
      socket
        .on('error', () => target.destroy())
        .pipe(target.on('error', () => socket.destroy()))
        .pipe(socket)
    })
    await once(proxy.listen(0, '127.0.0.1').unref(), 'listening')
    // The toolkit never proxies 127.0.0.1, so this is another name for loopback.
    const origin = `http://ghe.localhost:${server.http.address().port}`
    server.archiveOrigin = server.archiveOrigin.replace('127.0.0.1', 'codeload.localhost')
    const env = {
      GITHUB_API_URL: `${origin}/api/v3`,
      GITHUB_SERVER_URL: origin,
      http_proxy: `http://127.0.0.1:${proxy.address().port}`
    }
    await runBundle({ env })
    const { requests, summary } = await runBundle({ env })
    proxy.close()

    expect(tunnels).toContain(new URL(origin).host)
    expect(tunnels).toContain(new URL(server.archiveOrigin).host)
    expect(summary).not.toContain('Partial')
    expect(pull.comments).toHaveLength(1)
    expect(requests).toContainEqual(
      expect.objectContaining({ route: 'POST /graphql', status: 200 })
    )
    expect(summary).toContain(`(${origin}/acme/shop/blob/`)
  }
)

test.concurrent(
  'with no candidate file the parser is not loaded, and seven requests are enough',
  async () => {
    const folder = scratchFolder()
    cpSync(join(ROOT, 'dist/action'), folder, { recursive: true })
    for (const name of readdirSync(folder).filter((each) => /^\d+\.index\.js$/.test(each))) {
      rmSync(join(folder, name))
    }
    const bundle = join(folder, 'index.js')
    const { pull, runBundle } = await openPullRequest(
      { ...TYPES, [SHOP]: shop({ methods: [] }) },
      { [SHOP]: shop(FIXED) }
    )
    const clean = await runBundle({ bundle })

    expect(clean.code).toBe(0)
    expect(clean.requests.filter(({ route }) => route !== DOWNLOAD)).toHaveLength(7)
    pull.push({ [SHOP]: shop() })
    expect((await runBundle({ bundle })).log).toContain('Cannot find module')
  }
)
