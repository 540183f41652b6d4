import { expect, test } from '@jest/globals'
import { BOT } from '../support/github/pull-request.js'
import { TOKEN } from '../support/github/server.js'
import { failing, IMPATIENT, openPullRequest } from '../support/scenario.js'
import { clientMethods, FIXED, SHOP, shop, TYPES } from '../support/shop.js'

const REVIEW = /^POST .*reviews$/
const FILES = /files$/
const DIFF = '+    Client client(Pool pool) {'

const open = (settings, head = shop()) => openPullRequest(TYPES, { [SHOP]: head }, settings)
const count = (requests, route) => requests.filter((each) => route.test(each.route)).length

test.concurrent(
  'with a read-only token, annotations and the summary carry each finding and its diff',
  async () => {
    const { run } = await open({
      permissions: { contents: 'read', 'pull-requests': 'read', checks: 'read' }
    })
    const { code, log, summary } = await run()

    expect(code).toBe(0)
    expect(log).toMatch(
      /^::warning title=.*,file=src\/main\/java\/shop\/Shop\.java,line=16,.*%0A\+ {4}Client client\(Pool pool\)/m
    )
    expect(log.match(/The token lacks `pull-requests: write` and `checks: write`/g)).toHaveLength(1)
    expect(summary).toContain(DIFF)
  }
)

test.concurrent('with no access to pull requests, the comparison serves instead', async () => {
  const { pull, run } = await open({ permissions: { contents: 'read', checks: 'write' } })
  const { code, summary } = await run()

  expect(code).toBe(0)
  expect(summary).toContain('The token lacks `pull-requests: write`,')
  expect(pull.checkRuns[0].output.annotations[0].message).toContain(DIFF)
})

test.concurrent('without checks: write the review is still posted', async () => {
  const { pull, run } = await open({ permissions: { contents: 'read', 'pull-requests': 'write' } })
  const { code, log } = await run()

  expect(code).toBe(0)
  expect(pull.suggestions).toHaveLength(1)
  expect(log).toContain('The token lacks `checks: write`,')
})

test.concurrent('without contents: read the analysis says that it is partial', async () => {
  const { run } = await open({ permissions: { 'pull-requests': 'write', checks: 'write' } })
  const { code, summary } = await run()

  expect(code).toBe(0)
  expect(summary).toMatch(/Partial analysis: 1 finding[^]*The token lacks `contents: read`/)
})

test.concurrent(
  'a token that can read nothing, or is wrong, fails the step and says so',
  async () => {
    const { run } = await open({ permissions: {} })

    expect(await run()).toMatchObject({ code: 1, log: expect.stringContaining('`contents: read`') })
    const wrong = await run({ inputs: { 'github-token': 'ghs_wrong' } })
    expect(wrong).toMatchObject({
      code: 1,
      log: expect.stringContaining('refused the input github-token')
    })
    expect(wrong.log).not.toContain('ghs_wrong')
  }
)

test.concurrent.each([
  ['after', true, 1],
  ['before', false, 2]
])('a 502 %s the review was stored leaves one copy', async (_, isStored, posts) => {
  const { pull, run } = await open({ intercept: failing(REVIEW, { status: 502, isStored }, 1) })
  const { requests, summary } = await run()

  expect(pull.comments).toHaveLength(1)
  expect(count(requests, REVIEW)).toBe(posts)
  expect(summary).not.toContain('did not take')
})

test.concurrent('a 422 for one comment costs neither the others nor the finding', async () => {
  const isBad = ({ route, body }) =>
    REVIEW.test(route) && body.comments.some(({ line }) => line === 21)
  const intercept = (request) =>
    isBad(request) ? { status: 422, message: 'Line could not be resolved' } : undefined
  const { pull, run } = await open({ intercept }, shop({ methods: clientMethods(2) }))
  const { code, summary } = await run()

  expect(code).toBe(0)
  expect(pull.comments).toMatchObject([{ line: 16 }])
  expect(summary).toMatch(/Line could not be resolved[^]*\+ {4}Client client1\(Pool pool\)/)
})

test.concurrent.each([
  [
    'a secondary limit on a write',
    REVIEW,
    () => ({
      status: 403,
      message: 'You have exceeded a secondary rate limit',
      headers: { 'retry-after': '2' }
    })
  ],
  [
    'a bare 429',
    FILES,
    () => ({ status: 429, message: 'Slow down', headers: { 'retry-after': '2' } })
  ],
  [
    'the hourly limit',
    FILES,
    () => ({
      status: 403,
      message: 'API rate limit exceeded',
      headers: {
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + 2)
      }
    })
  ]
])('%s is waited out', async (_, route, fault) => {
  const isFirst = failing(route, true, 1)
  const { pull, run } = await open({ intercept: (request) => isFirst(request) && fault() })
  const [first, second] = (await run()).requests.filter((request) => route.test(request.route))

  expect(second.time - first.time).toBeGreaterThanOrEqual(1900)
  expect(pull.comments).toHaveLength(1)
})

test.concurrent(
  'a limit that lasts too long is not waited for, nor taken for a missing permission',
  async () => {
    const fault = {
      status: 403,
      message: 'You have exceeded a secondary rate limit',
      headers: { 'retry-after': '3600' }
    }
    const { run } = await open({ intercept: failing(REVIEW, fault) })
    const { code, requests, summary } = await run()

    expect([code, count(requests, REVIEW)]).toEqual([0, 1])
    expect(summary).toContain(DIFF)
    expect(summary).not.toContain('The token lacks')
  }
)

test.each(['hang', 'cut'])(
  'a connection that does %s never reads as a clean pass',
  async (fault) => {
    const permissions = { 'pull-requests': 'write', checks: 'write' }
    const { pull, run } = await open({ intercept: failing(FILES, fault), permissions })
    const { code, log, requests } = await run(IMPATIENT)

    expect([code, count(requests, FILES)]).toEqual([0, 3])
    expect(log).toMatch(/^::warning::GitHub did not list the changed files/m)
    expect(pull.checkRuns).toMatchObject([
      { conclusion: 'neutral', output: { title: expect.stringContaining('Partial') } }
    ])
  }
)

test.concurrent.each([
  ['before the files are listed', /files$/],
  ['during the analysis', /comments$/]
])('if the head moves %s, only the analysed commit gets a result', async (_, route) => {
  const { pull, server, run } = await open()
  const { head } = pull
  const isFirst = failing(route, true, 1)
  server.intercept = (request) => isFirst(request) && pull.push({ [SHOP]: shop(FIXED) })
  const { code, log } = await run({ inputs: { 'fail-on': 'warning' } })

  expect([code, pull.reviews]).toEqual([1, []])
  expect(pull.checkRuns).toMatchObject([{ head_sha: head, conclusion: 'failure' }])
  expect(log).toContain('newer head commit')
})

test.concurrent.each([BOT, 'release-account', 'reviewer[bot]'])(
  'with GraphQL closed to %s, comments are still kept up, and a warning says what is unknown',
  async (login) => {
    const { pull, run } = await open({ allowsGraphql: false, login })
    await run()
    pull.push({ [SHOP]: shop({ methods: clientMethods(2) }) })
    const { log } = await run()

    expect(pull.comments.map(({ body }) => /Client (\w+)\(/.exec(body)[1])).toEqual([
      'client0',
      'client1'
    ])
    expect(log).toMatch(/^::warning::.*which threads are resolved/m)
  }
)

test.concurrent('a fork with nothing to report gets no warning', async () => {
  const { run } = await openPullRequest(
    TYPES,
    { 'README.md': 'Shop\n' },
    {
      permissions: { contents: 'read', 'pull-requests': 'read', checks: 'read' }
    }
  )

  expect(await run()).toMatchObject({ code: 0, log: expect.not.stringContaining('::warning') })
})

test.concurrent('a file that GitHub does not serve is not taken as fixed', async () => {
  const { pull, server, run } = await openPullRequest(
    { ...TYPES, [SHOP]: shop({ methods: [] }) },
    { [SHOP]: shop() }
  )
  await run()
  server.intercept = failing(/blobs|tarball/, { status: 500 })
  const { summary } = await run()

  expect(pull.live).toHaveLength(1)
  expect(summary).toMatch(/Partial analysis[^]*GitHub did not serve it/)
})

test.concurrent(
  'the token does not follow a link to another host, and is never printed',
  async () => {
    const elsewhere = await open()
    const { run } = await openPullRequest(
      {},
      { ...TYPES, [SHOP]: shop() },
      {
        maxPageSize: 1,
        nextPageOrigin: elsewhere.server.origin,
        permissions: { 'pull-requests': 'write' }
      }
    )
    const { log, summary } = await run()

    expect(elsewhere.server.requests).toEqual([])
    expect(summary).toContain('refused to send the token')
    expect(log + summary).not.toContain(TOKEN)
  }
)
