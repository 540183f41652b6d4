import { expect, test } from '@jest/globals'
import { openPullRequest } from '../support/scenario.js'
import { clientMethod, FIXED, SHOP, shop, statements, TYPES } from '../support/shop.js'

// GitHub keeps a ranged comment live when lines inside it change, and its suggestion would undo them.

const [FIRST, SECOND, THIRD] = statements(3)

async function reviewed(head, base) {
  const scenario = await openPullRequest({ ...TYPES, ...base }, { [SHOP]: head })
  await scenario.run()
  return scenario
}

test.concurrent.each([
  ['added', [FIRST, THIRD, SECOND]],
  ['edited', [FIRST, THIRD]],
  ['removed', [FIRST]]
])('a line %s inside a suggestion survives its commit', async (_, before) => {
  const { pull, run } = await reviewed(shop({ before: [FIRST, SECOND] }))
  pull.push({ [SHOP]: shop({ before }) })
  expect(pull.suggestions).toHaveLength(1)
  await run()

  expect((await run()).writes).toEqual([])
  expect(pull.comments).toHaveLength(1)
  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop({ before, ...FIXED }))
})

test.concurrent('a suggestion goes when a line inside it breaks the syntax', async () => {
  const { pull, run } = await reviewed(shop({ before: [FIRST] }))
  pull.push({ [SHOP]: shop({ before: ['int unfinished = ;'] }) })
  await run()

  expect(pull.suggestions).toEqual([])
})

test.concurrent.each([
  ['stays while its lines do', FIRST, 1],
  ['goes once a line inside it changes', SECOND, 0]
])('the rest of a half-committed fix %s', async (_, between, left) => {
  const text = (line, uses) =>
    shop({
      methods: [
        clientMethod({
          before: ['System.out.println(pool());', line, 'pool().hashCode();'],
          uses
        }).replace('        return', `${'        // Far away\n'.repeat(105)}        return`)
      ]
    })
  const { pull, run } = await reviewed(text(FIRST, 'pool()'))
  expect(pull.suggestions).toMatchObject([{ start_line: 15 }, { start_line: null }])
  pull.commitSuggestions(pull.suggestions.slice(1))
  pull.push({ [SHOP]: text(between, 'pool') })
  const [stale] = pull.suggestions.map(({ body }) => body)
  await run()

  expect(pull.suggestions.filter(({ body }) => body === stale)).toHaveLength(left)
})
