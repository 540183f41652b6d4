import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { DOWNLOAD } from '../support/github/server.js'
import { openPullRequest } from '../support/scenario.js'
import { clientMethod, SHOP, shop, TYPES } from '../support/shop.js'

const SEED = Number(process.env.SEED ?? 1)
const FAULTS = [
  { status: 500 },
  { status: 502, isStored: true },
  { status: 403, message: 'Resource not accessible by integration' },
  { status: 404, message: 'Not Found' },
  { status: 422, message: 'was submitted too quickly' },
  'reset',
  'cut'
]
/** Files, head, tree, link, download, comments, threads, head, comments, review, edit, deletion, check run. */
const REQUESTS = 14

const withMethods = (...names) => ({
  [SHOP]: shop({ methods: names.map((name) => clientMethod({ name })) })
})

/** The next run has to keep one comment, close one, delete one and post one. */
async function pullRequestInMidLife() {
  const scenario = await openPullRequest(
    { ...TYPES, ...withMethods() },
    withMethods('kept', 'closed', 'deleted')
  )
  await scenario.run()
  scenario.pull.reply(scenario.pull.comments[1])
  scenario.pull.push(withMethods('kept', 'posted'))
  return scenario
}

test.concurrent('the sweep covers every request of a run', async () => {
  const { run } = await pullRequestInMidLife()
  const routes = (await run()).requests.map(({ route }) => route)

  expect(routes).toHaveLength(REQUESTS)
  expect(routes).toContain(DOWNLOAD)
})

const faults = fc.sample(fc.constantFrom(...FAULTS), { seed: SEED, numRuns: REQUESTS })

test.concurrent.each(faults.map((fault, index) => [index, fault]))(
  'after request %i meets %j, a re-run leaves one live comment per finding',
  async (index, fault) => {
    const { pull, server, run } = await pullRequestInMidLife()
    let [position, victim] = [0, undefined]
    // The fault also meets each retry of that request.
    server.intercept = ({ route, url }) => {
      if (position++ === index) victim = route + url.href
      return victim === route + url.href ? fault : undefined
    }
    const faulty = await run()
    server.intercept = () => undefined
    await run()

    expect(victim).toBeDefined()
    expect(faulty.code).toBe(0)
    expect(pull.live.map(({ body }) => /Client (\w+)\(Pool pool\)/.exec(body)[1])).toEqual([
      'kept',
      'posted'
    ])
    expect(pull.suggestions).toHaveLength(2)
  }
)

test.concurrent.each([1, 2, 3])(
  'the next run mends one that is cancelled after write %i',
  async (last) => {
    const { pull, server, run } = await pullRequestInMidLife()
    let writes = 0
    // Nothing that a cancelled run would have sent arrives.
    server.intercept = ({ route }) => {
      if (writes === last) return { status: 400 }
      if (/^(POST|PATCH|DELETE) .*pulls/.test(route)) writes++
    }
    await run()
    server.intercept = () => undefined
    await run()

    expect([writes, pull.checkRuns.length]).toEqual([last, 2])
    expect(pull.live.map(({ body }) => /Client (\w+)\(Pool pool\)/.exec(body)[1])).toEqual([
      'kept',
      'posted'
    ])
  }
)

const ON = { inputs: { 'fix-branch': true } }
const MAY_WRITE = { permissions: { contents: 'write', 'pull-requests': 'write', checks: 'write' } }
const BRANCH_ROUTES = [
  'GET /git/matching-refs/{ref}',
  'GET /git/commits/{commit_sha}',
  'POST /git/blobs',
  'POST /git/trees',
  'POST /git/commits',
  'POST /git/refs',
  'GET /pulls',
  'DELETE /git/refs/{ref}'
]
const shortened = (route) => route.replace('/repos/{owner}/{repo}', '')
const inLatin1 = (options) => ({ [SHOP]: Buffer.from(`${shop(options)}// café\n`, 'latin1') })

/** The next run has to make a branch, remove one, and leave one that a person has added to. */
async function pullRequestWithBranches() {
  const base = { ...TYPES, ...inLatin1({ annotation: '@Configuration' }) }
  const scenario = await openPullRequest(base, inLatin1(), MAY_WRITE)
  const { pull, run } = scenario
  await run(ON)
  const [adopted] = Object.keys(pull.branches)
  pull.commitOn(adopted, adopted)
  pull.push({ 'README.md': 'One' })
  await run(ON)
  pull.push({ 'README.md': 'Two' })
  const { main, feature, [adopted]: tip } = pull.branches
  return { ...scenario, peoples: { main, feature, [adopted]: tip } }
}

test.concurrent('the sweep covers every request that a branch adds', async () => {
  const { run } = await pullRequestWithBranches()
  const routes = (await run(ON)).requests.map(({ route }) => shortened(route))
  const others = routes.filter((route) => !BRANCH_ROUTES.includes(route))

  expect(routes).toEqual(expect.arrayContaining(BRANCH_ROUTES))
  expect(others.filter((route) => !route.startsWith('GET') && route.includes('/git/'))).toEqual([])
})

// An answer that is lost after the write has taken effect is the hardest, so each write meets that.
const branchFaults = fc.sample(fc.constantFrom(...FAULTS), {
  seed: SEED,
  numRuns: BRANCH_ROUTES.length
})
test.concurrent.each([
  ...BRANCH_ROUTES.map((route, index) => [route, branchFaults[index]]),
  ...BRANCH_ROUTES.filter((route) => !route.startsWith('GET')).map((route) => [route, FAULTS[1]])
])(
  "after %s meets %j, no person's branch has moved, and a re-run mends the rest",
  async (route, fault) => {
    const { pull, server, run, peoples } = await pullRequestWithBranches()
    server.intercept = (request) => (shortened(request.route) === route ? fault : undefined)
    const faulty = await run(ON)
    const linkedIn = () => /\.\.\.(bean-review[^?]+)/.exec(pull.live[0].body)?.[1]

    expect([faulty.code, pull.branches]).toMatchObject([0, peoples])
    expect(linkedIn() === undefined || linkedIn() in pull.branches).toBe(true)
    server.intercept = () => undefined
    await run(ON)
    expect(pull.live).toHaveLength(1)
    expect(pull.branches).toEqual({ ...peoples, [linkedIn()]: expect.any(String) })
    expect(pull.repository.git('rev-parse', `${linkedIn()}^`).trim()).toBe(pull.head)
  }
)
