import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { callCli } from '../support/in-process.js'
import { openPullRequest } from '../support/scenario.js'
import { clientMethod, clientMethods, METER, SHOP, shop, TYPES } from '../support/shop.js'

const NOT_CHECKED =
  'Not checked: what Spring injects into `Meter`. If that needs `client()`, start-up fails with a cycle.'
const using = (uses, more = {}) => shop({ methods: [METER, clientMethod({ uses })], ...more })
const count = (pull, text) =>
  pull.comments.reduce((sum, { body }) => sum + body.split(text).length - 1, 0)

async function review(base, head, options) {
  const scenario = await openPullRequest({ ...TYPES, ...base }, head)
  return { ...scenario, ...(await scenario.run(options)) }
}

test.concurrent('a likely fix is a suggestion, with one line on what was not checked', async () => {
  const { pull, run, outputs } = await review({}, { [SHOP]: using('meter()') })

  expect(pull.suggestions).toHaveLength(1)
  expect(pull.comments[0].body).toContain(`\`\`\`\n\n${NOT_CHECKED}\n\n<sub>`)
  expect(outputs).toMatchObject({ findings: '1', fixable: '0' })
  expect((await run()).writes).toEqual([])
  pull.commitSuggestions()
  expect((await run()).outputs.findings).toBe('0')
})

test.concurrent(
  'with `suggestions: safe` it is a diff, and a change of mind replaces it',
  async () => {
    const inputs = { suggestions: 'safe' }
    const { pull, run } = await review({}, { [SHOP]: using('meter()') }, { inputs })

    expect(pull.suggestions).toEqual([])
    expect(pull.comments[0].body).toMatch(/```diff[^]*Not checked: [^]*--fix --likely-fixes/)
    await run()
    expect([pull.live.length, pull.suggestions.length]).toEqual([1, 1])
    await run({ inputs })
    expect([pull.live.length, pull.suggestions.length]).toEqual([1, 0])
  }
)

test.concurrent(
  'a safe and a likely fix in one method are one suggestion, as the command makes it',
  async () => {
    const text = using('pool(), meter()')
    const { pull } = await review({}, { [SHOP]: text })
    const cwd = writeFiles(scratchFolder(), { ...TYPES, [SHOP]: text })
    await callCli(cwd, '--fix', '--likely-fixes')

    expect(pull.comments).toHaveLength(1)
    pull.commitSuggestions()
    expect(pull.repository.read(SHOP)).toContain('new Client(pool, meter);')
    expect(pull.repository.read(SHOP)).toBe(readFileSync(join(cwd, SHOP), 'utf8'))
  }
)

test.concurrent('with `suggestions: safe` the safe one is suggested alone', async () => {
  const inputs = { suggestions: 'safe' }
  const { pull } = await review({}, { [SHOP]: using('pool(), meter()') }, { inputs })
  pull.commitSuggestions()

  expect(pull.repository.read(SHOP)).toContain('new Client(pool, meter());')
})

test.concurrent('a diff that is out of reach is shown once', async () => {
  const methods = [
    METER,
    clientMethod({ before: ['Object first = pool();'], uses: 'first, meter(), meter()' })
  ]
  const { pull } = await review(
    { [SHOP]: shop({ annotation: '@Configuration', methods }) },
    { [SHOP]: shop({ methods }) }
  )

  expect([count(pull, '```diff'), count(pull, '+    Client client(')]).toEqual([1, 1])
})

test.concurrent('fixes that need one import share it', async () => {
  const methods = [METER, ...clientMethods(2, { uses: 'meter()' })]
  const { pull } = await review({}, { [SHOP]: shop({ methods }) })
  pull.commitSuggestions()

  expect(pull.repository.read(SHOP).match(/[\w.]*Qualifier\b/g)).toEqual([
    'org.springframework.beans.factory.annotation.Qualifier',
    'Qualifier',
    'Qualifier'
  ])
})

const MAIN = {
  'src/main/java/shop/Main.java':
    'package shop;\n@org.springframework.boot.autoconfigure.SpringBootApplication class Main {}\n'
}
test.concurrent.each([
  ['a library', {}, 1],
  ['an application', MAIN, 0]
])('the public class of %s gets the line on other repositories', async (_, base, times) => {
  const text = shop({ methods: clientMethods(2) }).replace(/class Shop|Client client/g, 'public $&')
  const { pull } = await review(base, { [SHOP]: text })

  expect([pull.comments.length, count(pull, 'other repositories')]).toEqual([2, times])
})
