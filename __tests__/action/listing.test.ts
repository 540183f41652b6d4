import { expect, test } from '@jest/globals'
import { failing, openPullRequest } from '../support/scenario.js'
import { clientMethods, FIXED, SHOP, shop, statements, TYPES } from '../support/shop.js'

const BASE = { ...TYPES, [SHOP]: shop({ methods: [] }) }
/** GitHub lists it before the shop. */
const FIRST = { 'a/First.java': 'class First {}\n' }
const REFUSED = { status: 422, message: 'Sorry, this diff is taking too long to generate.' }
const UNLISTED = { maxListedFiles: 0, maxComparedFiles: 0 }
const EMPTY_TREE = { status: 200, data: { tree: [], truncated: false } }

const open = (settings) => openPullRequest(BASE, { ...FIRST, [SHOP]: shop() }, settings)
const count = ({ requests }, route) => requests.filter((each) => route.test(each.route)).length
const payloadOf = ({ head, base }, fields) => ({
  pull_request: { number: 7, head: { sha: head }, base: { sha: base }, ...fields }
})

function expectWhole({ outputs, summary }, findings = '1') {
  expect(summary).not.toContain('Partial')
  expect(outputs.findings).toBe(findings)
}

test.concurrent.each([
  ['is empty', { maxListedFiles: 0 }],
  ['is short', { maxListedFiles: 1 }],
  ['is refused', { intercept: failing(/files$/, REFUSED) }]
])('where the list %s, the comparison gives the review', async (_, settings) => {
  const { pull, run } = await open(settings)

  expectWhole(await run())
  expect(pull.suggestions).toHaveLength(1)
})

test.concurrent('an empty list is doubted even if the count is 0', async () => {
  const { pull, server, run } = await open({ maxListedFiles: 0 })
  const data = payloadOf(pull, { changed_files: 0 }).pull_request
  server.intercept = failing(/number}$/, { status: 200, data })

  expectWhole(await run())
})

test.concurrent('a pull request that changes nothing is clean', async () => {
  const { pull, run } = await openPullRequest(BASE, BASE)

  expectWhole(await run(), '0')
  expect(pull.checkRuns[0].conclusion).toBe('success')
})

test.concurrent('the count and the base are those of now, not those of the event', async () => {
  const { pull, server, run } = await open()
  const whole = await run({ payload: payloadOf(pull, { changed_files: 9 }) })
  expectWhole(whole)
  expect(count(whole, /compare/)).toBe(0)

  server.maxListedFiles = 1
  const short = await run({
    payload: payloadOf(pull, { changed_files: 1, base: { sha: pull.head } })
  })
  expectWhole(short)
  expect(short.writes).toEqual([])
})

test.concurrent.each([
  ['is as short', { maxListedFiles: 1, maxComparedFiles: 1 }],
  ['is refused too', { intercept: failing(/files$|compare/, REFUSED) }]
])('where the comparison %s, the trees give the findings, and no anchor', async (_, settings) => {
  const { pull, server, run } = await open()
  await run()
  pull.push({ [SHOP]: shop().replace(/}\n$/, `\n${clientMethods(1)}}\n`) })
  Object.assign(server, settings)
  const result = await run()

  expectWhole(result, '2')
  expect([result.writes, pull.suggestions.length]).toEqual([[], 1])
  expect(result.summary).toContain('+    Client client0(Pool pool) {')
})

test.concurrent('past 3,000 files, and past 300 for a push, the trees give the rest', async () => {
  const notes = Array.from({ length: 3000 }, (_, index) => [`docs/${index}.txt`, ''])
  const { pull, run } = await openPullRequest(BASE, {
    ...Object.fromEntries(notes),
    [SHOP]: shop()
  })

  expectWhole(await run())
  expectWhole(await run({ event: 'push', payload: { before: pull.base, after: pull.head } }))
})

test.concurrent.each([
  ['under another name', 'src/main/java/shop/Store.java', shop(), '0'],
  [
    'and edited',
    SHOP.replace('main', 'test'),
    shop().replace(/}\n$/, `\n${clientMethods(1)}}\n`),
    '1'
  ]
])(
  'in the trees, a file that is moved %s keeps its older finding',
  async (_, path, text, findings) => {
    const { run } = await openPullRequest(
      { ...TYPES, [SHOP]: shop() },
      { [SHOP]: null, [path]: text },
      UNLISTED
    )
    const result = await run()

    expectWhole(result, findings)
    expect(result.summary).toContain('Already there')
  }
)

test.concurrent('the first sources of a repository are found in the trees', async () => {
  const { run } = await openPullRequest({ 'README.md': '' }, { ...TYPES, [SHOP]: shop() }, UNLISTED)

  expectWhole(await run())
})

test.concurrent('without a comparison, the merge base is the last commit merged in', async () => {
  const intercept = failing(/files$|compare/, REFUSED)
  const { pull, run } = await openPullRequest(BASE, FIRST, { intercept, maxPageSize: 2 })
  const { repository } = pull
  pull.push({})
  repository.git('checkout', '-q', 'main')
  repository.commit({ [SHOP]: shop() })
  repository.git('checkout', '-q', 'feature')
  repository.git('merge', '-q', '--no-edit', 'main')
  repository.git('checkout', '-q', 'main')
  repository.commit({ [SHOP]: shop(FIXED) })
  repository.git('checkout', '-q', 'feature')
  pull.push({})

  // Against the first commit or the tip of the base, the shop would count as changed.
  expectWhole(await run({ inputs: { report: 'all' } }), '0')
})

test.concurrent.each(['base', 'head'])('an empty tree of the %s is no change', async (side) => {
  const { pull, server, run } = await open()
  await run()
  Object.assign(server, UNLISTED)
  server.intercept = ({ url }) => url.pathname.endsWith(`trees/${pull[side]}`) && EMPTY_TREE
  const { code, writes, outputs, summary } = await run()

  expect([code, writes, outputs.findings]).toEqual([0, [], '0'])
  expect(summary).toMatch(/Partial analysis[^]*did not list the changed files/)
})

test.concurrent(
  'an empty tree does not make the findings of a file without a patch older',
  async () => {
    const { pull, server, run } = await open()
    await run()
    pull.withoutPatch.add(SHOP)
    server.intercept = ({ url }) => url.pathname.endsWith(`trees/${pull.base}`) && EMPTY_TREE

    expect(await run()).toMatchObject({ writes: [], summary: expect.stringContaining('Partial') })
  }
)

test.concurrent(
  'a list that stays short costs only a suggestion whose lines have changed',
  async () => {
    const { pull, server, run } = await openPullRequest(BASE, {
      ...FIRST,
      [SHOP]: shop({ before: statements(1) })
    })
    await run()
    Object.assign(server, { maxListedFiles: 1, intercept: failing(/compare|commits/, REFUSED) })
    pull.push({ 'z.txt': '' })
    const { writes, summary } = await run()

    expect([writes, pull.checkRuns[1].conclusion]).toEqual([[], 'neutral'])
    expect(summary).toMatch(/Partial analysis[^]*lists only the first changed file/)
    pull.push({ [SHOP]: shop({ before: statements(2) }) })
    expect(pull.suggestions).toHaveLength(1)
    await run()
    expect(pull.comments).toEqual([])
  }
)

test.concurrent('fail-on-partial names a skipped file, and passes a whole run', async () => {
  const { pull, run } = await open()
  const inputs = { 'fail-on-partial': true }
  expect((await run({ inputs })).code).toBe(0)

  pull.push({ 'Broken.java': 'class Broken {\n    @Bean Object a( {}\n}\n' })
  expect((await run()).code).toBe(0)
  expect(await run({ inputs })).toMatchObject({
    code: 1,
    log: expect.stringMatching(/^::error::.*fail-on-partial.*Broken\.java.*syntax error/m)
  })
  expect(pull.checkRuns[2]).toMatchObject({
    conclusion: 'failure',
    output: { summary: expect.stringContaining('fail-on-partial') }
  })
})

test.concurrent(
  'fail-on-partial fails a run that gets no list, or has no change to read',
  async () => {
    const { pull, run } = await open({ intercept: failing(/^GET/, { status: 500 }) })
    const inputs = { 'fail-on-partial': true }

    expect(await run({ inputs })).toMatchObject({
      code: 1,
      log: expect.stringMatching(/^::error::.*500 Server Error/m)
    })
    expect(pull.checkRuns[0].conclusion).toBe('failure')
    expect((await run({ inputs, event: 'release' })).code).toBe(1)
  }
)

test.concurrent("a file that holds only a submodule's line is a file", async () => {
  const line = `Subproject commit ${'a'.repeat(40)}\n`
  const { pull, run } = await openPullRequest(BASE, { 'Odd.java': line, [SHOP]: shop() })
  const first = await run()
  expectWhole(first)
  expect(first.summary).toContain('- `Odd.java`')

  pull.push({ [SHOP]: line })
  expectWhole(await run(), '0')
  expect(pull.comments).toEqual([])
})

test.concurrent('a submodule is no skipped file when it comes or moves on', async () => {
  const { pull, run } = await openPullRequest(BASE, FIRST)
  const { repository } = pull
  const pointAt = (commit) => {
    repository.git('update-index', '--add', '--cacheinfo', `160000,${commit},module.java`)
    repository.git('commit', '-q', '-m', 'Point')
    return repository.tipOf('feature')
  }
  pull.push({})
  const commits = [pull.head, pointAt('a'.repeat(40)), pointAt('b'.repeat(40))]

  for (const index of [0, 1]) {
    const payload = { before: commits[index], after: commits[index + 1] }
    expectWhole(await run({ event: 'push', payload }), '0')
  }
})

test.concurrent(
  'a fix stays if the trees miss a rename, and so would split it otherwise',
  async () => {
    const { pull, server, run } = await openPullRequest(
      { ...TYPES, 'Store.java': shop({ uses: '1' }) },
      { 'Store.java': null, [SHOP]: shop() }
    )
    await run()
    Object.assign(server, UNLISTED)
    const result = await run()

    expectWhole(result)
    expect([result.writes, pull.suggestions.length]).toEqual([[], 2])
  }
)
