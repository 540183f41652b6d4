// A comment's command, run in a clone, makes the diff that the comment shows and nothing else.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder } from '../support/folders.js'
import { callCli } from '../support/in-process.js'
import { openPullRequest } from '../support/scenario.js'
import {
  clientMethod,
  clientMethods,
  METER,
  SHOP,
  shop,
  statements,
  TYPES
} from '../support/shop.js'

const FULL = { annotation: '@Configuration' }
const OFFER = /^```diff\n([^]*?)^```$[^]*?^npx \S+ \S+ \S+ (.*)/gm

function withDiff(text, diff) {
  const lines = text.split('\n')
  for (const hunk of diff.split(/^(?=@@)/m).reverse()) {
    const [header, ...rows] = hunk.replace(/\n$/, '').split('\n')
    const side = (other) => rows.filter((row) => row[0] !== other).map((row) => row.slice(1))
    const start = Number(/-(\d+)/.exec(header)[1]) - 1
    expect(lines.splice(start, side('+').length, ...side('-'))).toEqual(side('+'))
  }
  return lines.join('\n')
}

function cloneOf({ repository }) {
  const folder = scratchFolder()
  repository.git('clone', '-q', '--single-branch', '-b', 'feature', '.', folder)
  return folder
}

const changing = (name) =>
  clientMethod({ name, before: ['Pool own = pool();', 'own.tune();'], uses: 'own' })
const deep = (name, uses) => clientMethod({ name, before: statements(6), uses })
const edit = (before, after, annotations = [{}, {}]) => [
  { [SHOP]: shop({ methods: before, ...annotations[0] }) },
  { [SHOP]: shop({ methods: after, ...annotations[1] }) }
]
const unproxying = (methods) => edit(methods, methods, [FULL, {}])
const OLD = clientMethod({ name: 'old' })

test.concurrent.each([
  ['at the annotation', unproxying(clientMethods(3)), 1],
  ['at the annotation, with a fix that only the proxy proves', unproxying([changing('client')]), 1],
  [
    'with a safe and a likely fix',
    edit([METER, deep('a', '')], [METER, deep('a', 'pool(), meter()')]),
    1
  ],
  ['folded under a lost annotation', edit([OLD], [OLD], [FULL, { annotation: '' }]), 1],
  [
    'deep in a method, beside an older finding',
    edit([OLD, deep('a', '')], [OLD, deep('a', 'pool()')]),
    1
  ],
  ['with a likely fix', edit([METER, deep('a', '')], [METER, deep('a', 'meter()')]), 1],
  ['with an unsafe fix, beside a safe one', edit([OLD], [OLD, changing('a'), changing('b')]), 2],
  ['on an older finding', edit([OLD, deep('a', '')], [OLD, deep('a', '1')]), 1, { report: 'all' }],
  ['in the summary', edit([], clientMethods(2)), 2, { 'max-comments': 0 }],
  [
    'for a rule that is off by default',
    [{}, { [SHOP]: shop({ ...FULL, uses: '' }) }],
    1,
    { 'max-comments': 0, rules: 'needless-proxy=notice' }
  ]
])('%s', async (_, [base, head], count, inputs = {}) => {
  const { pull, run } = await openPullRequest({ ...TYPES, ...base }, head)
  const { summary } = await run({ inputs })
  const texts = [summary, ...pull.live.map(({ body }) => body)]
  const offers = texts.flatMap((text) => [...text.matchAll(OFFER)])

  expect(offers).toHaveLength(count)
  for (const [, diff, words] of offers) {
    const cwd = cloneOf(pull)
    const { code } = await callCli(cwd, ...words.split(' '))

    expect(readFileSync(join(cwd, SHOP), 'utf8')).toBe(withDiff(head[SHOP], diff))
    expect(code).toBe(0)
    expect(pull.repository.git('-C', cwd, 'status', '--short')).toBe(` M ${SHOP}\n`)
  }
})

test.concurrent.each([{}, { annotation: '' }])(
  'the base in a command is one that the clone has, though the base branch has moved: %j',
  async (after) => {
    const [base, head] = edit([OLD], [OLD], [FULL, after])
    const { pull, run } = await openPullRequest({ ...TYPES, ...base }, head)
    const forkPoint = pull.base
    pull.base = pull.commitOn('main', 'main')
    await run()

    expect(pull.live[0].body).toContain(`--diff ${forkPoint.slice(0, 12)} `)
  }
)

test.concurrent('a command that has been run already changes nothing, and says why', async () => {
  const [base, head] = unproxying(clientMethods(2))
  const { pull, run } = await openPullRequest({ ...TYPES, ...base }, head)
  await run()
  const [[, , words]] = pull.live[0].body.matchAll(OFFER)
  const cwd = cloneOf(pull)
  await callCli(cwd, ...words.split(' '))

  expect(await callCli(cwd, ...words.split(' '))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(
      /No finding has the fingerprint [\da-f]{10}, so no file was changed/
    )
  })
  expect((await callCli(cwd, '--only', 'pool')).stderr).toContain('hex digits, not "pool"')
})

const ENTERPRISE = { prefix: '/api/v3' }
test.concurrent.each([
  [
    'a hash is cut to what npm 10 takes',
    {},
    'a'.repeat(40),
    `/tools/bean-review.git#${'a'.repeat(12)}" `
  ],
  [
    "an Enterprise Server's own copy",
    { ...ENTERPRISE, knows: ['tools', 'tools/bean-review'] },
    'v1',
    '"git+http://127.0.0.1:'
  ],
  [
    'a copy from github.com, through GitHub Connect',
    ENTERPRISE,
    'v1',
    '"git+https://github.com/tools/bean-review.git#v1"'
  ],
  [
    'no host where the copy may be an internal one',
    { ...ENTERPRISE, knows: ['tools'] },
    'v1',
    `${SHOP}\` on the command line.`
  ]
])('%s', async (_, settings, GITHUB_ACTION_REF, expected) => {
  const [base, head] = unproxying(clientMethods(1))
  const { pull, run } = await openPullRequest({ ...TYPES, ...base }, head, settings)
  await run({ env: { GITHUB_ACTION_REF } })

  expect(pull.live[0].body).toContain(expected)
})
