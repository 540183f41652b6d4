import { expect, test } from '@jest/globals'
import { suggestedLines } from '../support/github/pull-request.js'
import { failing, openPullRequest } from '../support/scenario.js'
import { clientMethod, FIXED, SHOP, shop, statements, TYPES } from '../support/shop.js'

// A suggestion whose own lines stand still can turn unsafe, or lose its other half, all the same.

const SPARE = '    @Bean Pool spare() { return new Pool(); }\n'

async function reviewed(before, after, options) {
  const scenario = await openPullRequest(
    { ...TYPES, ...(before && { [SHOP]: before }) },
    { [SHOP]: after }
  )
  await scenario.run(options)
  return scenario
}

test.concurrent('the second remedy is withdrawn once the class cannot be proxied', async () => {
  const { pull, run } = await reviewed(shop({ annotation: '@Configuration' }), shop())
  expect(pull.suggestions).toHaveLength(1)
  pull.push({ [SHOP]: shop().replace('class', 'final class') })
  await run()

  expect(pull.suggestions).toEqual([])
  expect(pull.live).toHaveLength(1)
})

test.concurrent('an import is withdrawn once it would clash', async () => {
  const text = shop({ methods: [SPARE, clientMethod()] })
  const { pull, run } = await reviewed(undefined, text)
  pull.push({ [SHOP]: text.replace('shop;\n', 'shop;\nimport jakarta.inject.Qualifier;\n') })
  await run()

  expect(pull.suggestions.map((each) => suggestedLines(each)[0])).toEqual([
    expect.stringContaining('client(@org.springframework')
  ])
})

test.concurrent(
  'a stale suggestion goes even if the cap has no room for its successor',
  async () => {
    const options = { inputs: { 'max-comments': 1 } }
    const { pull, run } = await reviewed(undefined, shop(), options)
    pull.push({
      [SHOP]: shop({
        methods: [
          clientMethod(),
          clientMethod({ name: 'far', before: statements(110), uses: 'client()' })
        ]
      })
    })
    const { summary } = await run(options)

    expect(pull.live).toEqual([])
    expect(summary).toContain('+    Client far(@Qualifier("client") Client client) {')
  }
)

test.concurrent('a wide suggestion makes way for a new one within its range', async () => {
  const methods = (annotation) => [
    SPARE,
    clientMethod({ name: 'first', uses: 'late()' }),
    clientMethod(),
    `    ${annotation} Object late() { return 1; }\n`
  ]
  const { pull, run } = await reviewed(undefined, shop({ methods: methods('') }))
  pull.push({ [SHOP]: shop({ methods: methods('@Bean') }) })
  await run()

  pull.commitSuggestions()
  expect((await run()).outputs.findings).toBe('0')
})

test.concurrent('both parts go when the finding is no longer part of the change', async () => {
  const { pull, run } = await reviewed(shop(), shop({ uses: 'pool(), 1' }))
  pull.push({ [SHOP]: shop().replace('@Bean\n    Client', '@Bean // Edited\n    Client') })
  await run()

  expect(pull.comments).toEqual([])
})

test.concurrent('the same line in another method is not taken for a committed part', async () => {
  const file = (a, b) =>
    shop({ methods: [clientMethod({ name: 'a', ...a }), clientMethod({ name: 'b', uses: b })] })
  const { pull, run } = await reviewed(file(FIXED, '1'), file(FIXED, 'pool()'))
  pull.push({ [SHOP]: file(FIXED, 'pool(), 2') })
  await run()

  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toContain(
    'b(Pool pool) {\n        return new Client(pool, 2);'
  )
})

test.concurrent.each([
  [
    'committed and then edited',
    (pull) => pull.commitSuggestions(pull.suggestions.slice(1)),
    'pool, 2'
  ],
  ['typed in by hand', (pull) => pull.push({ [SHOP]: shop({ uses: 'pool' }) }), 'pool']
])('the first part stays on offer after the second was %s', async (_, apply, uses) => {
  const { pull, run } = await reviewed(shop({ uses: 'null' }), shop())
  apply(pull)
  await run()
  pull.push({ [SHOP]: shop({ uses }) })
  await run()

  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop({ ...FIXED, uses }))
})

test.concurrent(
  'a committed suggestion does not dismiss a new call in the same method',
  async () => {
    const { pull, run } = await reviewed(undefined, shop({ uses: 'pool(),\n            null' }))
    pull.commitSuggestions()
    pull.push({ [SHOP]: pull.repository.read(SHOP).replace('null', 'pool()') })
    await run()

    expect(pull.suggestions.map(suggestedLines)).toEqual([['            pool);']])
  }
)

test.concurrent('a dismissal holds though the suggested line stands elsewhere', async () => {
  const other = '\n@Configuration\nclass Other {}\n'
  const { pull, run } = await reviewed(
    shop({ annotation: '@Configuration' }) + other,
    shop() + other
  )
  expect(pull.suggestions.map(suggestedLines)).toEqual([['@Configuration']])
  pull.comments[0].isResolved = true

  expect((await run()).writes).toEqual([])
})

test.concurrent('a dismissal follows its file to a new path', async () => {
  const { pull, run } = await reviewed(undefined, shop())
  pull.comments[0].isResolved = true
  pull.push({ [SHOP]: null, [`core/${SHOP}`]: shop() })

  expect((await run()).writes).toEqual([])
})

test.concurrent('comments on a file that a step does not include are left alone', async () => {
  const { run } = await reviewed(undefined, shop())

  expect((await run({ inputs: { include: 'other/**' } })).writes).toEqual([])
})

test.concurrent('while the state of the threads is unknown, nothing is written', async () => {
  const { pull, server, run } = await reviewed(undefined, shop())
  pull.comments[0].isResolved = true
  pull.push({ [SHOP]: shop({ uses: 'pool(), 2' }) })
  server.intercept = failing(/graphql/, { status: 502 })
  const { writes, summary } = await run()

  expect(writes).toEqual([])
  expect(summary).toContain('no comments were posted')
})
