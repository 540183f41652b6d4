import { expect, test } from '@jest/globals'
import { suggestedLines } from '../support/github/pull-request.js'
import { openPullRequest } from '../support/scenario.js'
import { clientMethod, clientMethods, FIXED, SHOP, shop, TYPES } from '../support/shop.js'

async function reviewed(head = shop(), base = {}, settings = {}) {
  const scenario = await openPullRequest({ ...TYPES, ...base }, { [SHOP]: head }, settings)
  await scenario.run()
  return scenario
}

/** An edited call under an unchanged signature. */
const twoParts = () => reviewed(shop(), { [SHOP]: shop({ uses: 'null' }) })

test.concurrent('a re-run and a push that moves the lines write nothing', async () => {
  const { pull, run } = await reviewed(shop({ methods: clientMethods(3) }), {}, { maxPageSize: 2 })
  expect((await run()).writes).toEqual([])

  pull.push({ [SHOP]: `// Moved\n\n${shop({ methods: clientMethods(3) })}` })
  expect((await run()).writes).toEqual([])
  expect(pull.suggestions.map(({ line }) => line)).toEqual([18, 23, 28])
})

test.concurrent("a marker in somebody else's comment is neither trusted nor touched", async () => {
  const { pull, run } = await reviewed()
  const [copied] = pull.comments
  copied.user = { login: 'github-actions', type: 'User' }
  await run()

  expect(pull.live).toHaveLength(1)
  expect(pull.comments).toContain(copied)
})

test.concurrent("with a personal token, that user's comments are the bot's own", async () => {
  const { run } = await reviewed(shop(), {}, { login: 'release-account' })

  expect((await run()).writes).toEqual([])
})

test.concurrent('a marker of a later format is left alone', async () => {
  const { pull, run } = await reviewed()
  pull.comments[0].body = pull.comments[0].body.replace(':v1 ', ':v2 ')
  pull.push({ [SHOP]: shop(FIXED) })

  expect((await run()).writes).toEqual([])
})

test.concurrent(
  'the comment on a fixed finding is deleted, or closed if it has a reply',
  async () => {
    const { pull, run } = await reviewed(shop({ methods: clientMethods(2) }))
    const [answered] = pull.comments
    const reply = pull.reply(answered)
    pull.push({ [SHOP]: shop({ annotation: '@Configuration', methods: clientMethods(2) }) })
    await run()

    expect(pull.comments).toEqual([answered, reply])
    expect(answered.body).toContain('**No longer reported.** This has been fixed')
    expect(suggestedLines(answered)).toBeUndefined()
    expect(answered.isResolved).toBeUndefined()
    expect((await run()).writes).toEqual([])
  }
)

test.concurrent('a file that leaves the pull request takes its comment along', async () => {
  const { pull, run } = await reviewed()
  pull.push({ [SHOP]: null })
  await run()

  expect(pull.comments).toEqual([])
  expect(pull.reviews).toMatchObject([{ body: expect.not.stringMatching(/found|problem/) }])
})

test.concurrent('a stale suggestion is replaced', async () => {
  const { pull, run } = await reviewed()
  pull.push({ [SHOP]: shop({ uses: 'pool(), 2' }) })
  await run()

  expect(pull.comments).toHaveLength(1)
  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop({ ...FIXED, uses: 'pool, 2' }))
})

test.concurrent(
  'a suggestion that another file has made unsafe is corrected in place',
  async () => {
    const { pull, run } = await reviewed(shop(), { [SHOP]: shop({ methods: [] }) })
    pull.push({
      'src/main/java/shop/Big.java':
        'package shop;\n@org.springframework.stereotype.Component\nclass Big extends Pool {}\n'
    })
    const { writes } = await run()

    expect(writes.map(({ route }) => route.split(' ')[0])).toEqual(['PATCH'])
    expect(suggestedLines(pull.comments[0])[0]).toContain('Qualifier("pool")')
  }
)

test.concurrent('a thread that a person resolved is not reopened, even once stale', async () => {
  const { pull, run } = await reviewed()
  pull.comments[0].isResolved = true
  pull.push({ [SHOP]: shop({ uses: 'pool(), 2' }) })
  const { writes, outputs } = await run()

  expect(writes).toEqual([])
  expect(outputs.findings).toBe('1')
})

test.concurrent.each([
  ['write', true],
  ['read', undefined]
])('resolve-threads with contents: %s', async (contents, isResolved) => {
  const { pull, server, run } = await reviewed()
  server.permissions.contents = contents
  pull.reply(pull.comments[0])
  pull.push({ [SHOP]: shop(FIXED) })
  const { code, summary } = await run({ inputs: { 'resolve-threads': true } })

  expect(code).toBe(0)
  expect(pull.comments[0].isResolved).toBe(isResolved)
  expect(summary.includes('`contents: write`')).toBe(!isResolved)
})

test.concurrent(
  'after the first of two parts is committed, the rest is offered alone',
  async () => {
    const { pull, run } = await twoParts()
    pull.commitSuggestions(pull.suggestions.slice(0, 1))
    await run()

    expect(pull.live).toMatchObject([{ body: expect.not.stringContaining('of 2') }])
    pull.commitSuggestions()
    expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
    await run()
    expect(pull.live).toEqual([])
  }
)

test.concurrent('after only the second part is committed, the first stays on offer', async () => {
  const { pull, run } = await twoParts()
  pull.commitSuggestions(pull.suggestions.slice(1))
  await run()

  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent('both parts go when the finding is fixed in another way', async () => {
  const { pull, run } = await twoParts()
  pull.push({ [SHOP]: shop({ uses: '1' }) })
  await run()

  expect(pull.comments).toEqual([])
})

test.concurrent('a file that no longer parses is not taken as fixed', async () => {
  const { pull, run } = await reviewed()
  pull.push({ [SHOP]: shop({ uses: 'pool(' }) })
  const { writes, summary } = await run()

  expect(writes).toEqual([])
  expect(summary).toMatch(/Partial analysis[^]*Shop\.java`: syntax error at line 16/)
  expect(pull.checkRuns[1].conclusion).toBe('neutral')
})

test.concurrent('past max-comments the rest goes to the summary, and no fix is split', async () => {
  const methods = (uses) => ['a', 'b'].map((name) => clientMethod({ name, uses }))
  const { pull, run } = await openPullRequest(
    { ...TYPES, [SHOP]: shop({ methods: methods('1') }) },
    { [SHOP]: shop({ methods: methods('pool()') }) }
  )
  const { summary } = await run({ inputs: { 'max-comments': 3 } })

  expect(pull.comments.map(({ line }) => line)).toEqual([15, 16])
  expect(summary).toContain('`max-comments` left 1 finding without a comment')
  expect(summary).toContain('+    Client b(Pool pool) {')
  expect((await run({ inputs: { 'max-comments': 3 } })).writes).toEqual([])
})
