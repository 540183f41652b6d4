import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder } from '../support/folders.js'
import { openPullRequest } from '../support/scenario.js'
import { SHOP, shop, TYPES } from '../support/shop.js'

const ZERO = '0'.repeat(40)
const open = (settings) => openPullRequest(TYPES, { [SHOP]: shop() }, settings)

test.concurrent('pull_request_target gets a review', async () => {
  const { pull, run } = await open()
  await run({ event: 'pull_request_target' })

  expect(pull.suggestions).toHaveLength(1)
})

test.concurrent.each([
  [
    'merge_group',
    'a merge queue',
    ({ base, head }) => ({ merge_group: { base_sha: base, head_sha: head } })
  ],
  ['push', 'a branch', ({ base, head }) => ({ before: base, after: head })],
  [
    'push',
    'a new branch',
    ({ head }) => ({ before: ZERO, after: head, repository: { default_branch: 'main' } })
  ],
  [
    'push',
    'a forced push',
    ({ head }) => ({ before: 'a'.repeat(40), after: head, repository: { default_branch: 'main' } })
  ]
])('%s for %s gets a check run only', async (event, _, payloadOf) => {
  const { pull, run } = await open()
  const { summary } = await run({ event, payload: payloadOf(pull) })

  expect(pull.reviews).toEqual([])
  const name = event === 'push' ? 'bean-review (push)' : 'bean-review'
  expect(pull.checkRuns).toMatchObject([
    { name, head_sha: pull.head, output: { title: '1 finding' } }
  ])
  expect(summary).toContain('+    Client client(Pool pool) {')
})

test.concurrent.each([
  ['release', {}, 0, 'push, schedule and workflow_dispatch. This run is for "release"'],
  ['push', { before: 'a'.repeat(40), after: ZERO }, 0, 'deleted a branch'],
  ['pull_request', { pull_request: { number: 1 } }, 1, 'no valid pull_request.head']
])('%s with %j gets a message and makes no request', async (event, payload, code, message) => {
  const { run } = await open()

  expect(await run({ event, payload })).toMatchObject({
    code,
    requests: [],
    log: expect.stringContaining(message)
  })
})

test.concurrent.each([
  ['report', 'old', 'report must be one of new, all, not "old"'],
  ['fail-on', 'fatal', 'fail-on must be one of error, warning, notice, never'],
  ['max-comments', '-1', 'max-comments must be a whole number, 0 or more'],
  ['dry-run', 'yes', 'dry-run must be one of true, false'],
  ['resolve-threads', '1', 'resolve-threads must be one of true, false'],
  ['rules', 'direct=off', 'in the input rules must be one of direct-bean-call, '],
  ['rules', 'needless-proxy', 'in the input rules must be one of off, notice, warning, error'],
  ['github-token', '', 'github-token must be a token']
])('%s: "%s" is refused by name', async (name, value, message) => {
  const { run } = await open()

  expect(await run({ inputs: { [name]: value } })).toMatchObject({
    code: 1,
    requests: [],
    log: expect.stringContaining(message)
  })
})

test.concurrent.each([
  [{ exclude: 'docs/**, **/{Shop,Store}.java' }, '0', 0],
  [{ include: 'docs/**\nsrc/main' }, '1', 0],
  [{ include: 'src/test/**' }, '0', 0],
  [{ rules: 'direct-bean-call=off' }, '0', 0],
  [{ rules: 'needless-proxy = notice\ndirect-bean-call=error' }, '1', 1]
])('%j leaves %s finding', async (inputs, findings, code) => {
  const { run } = await open()

  expect(await run({ inputs })).toMatchObject({ code, outputs: { findings } })
})

test.concurrent.each([
  ['main/**', true],
  ['src/main/**', false],
  ['**/Pool.java', false]
])('include: %s gets a warning only if it matches no source at all', async (include, warns) => {
  const { run } = await open()

  expect(
    /^::warning::The setting `include` matches no/m.test((await run({ inputs: { include } })).log)
  ).toBe(warns)
})

test.concurrent('every request names the version of the API', async () => {
  const { requests } = await (await open()).run()
  const versions = requests.map(({ headers }) => headers['x-github-api-version'])

  expect(new Set(versions)).toEqual(new Set(['2022-11-28']))
})

test.concurrent('a dry run prints the review and only reads', async () => {
  const { run } = await open()
  const { log, requests } = await run({ inputs: { 'dry-run': true } })

  expect(log).toContain('```suggestion\n    Client client(Pool pool) {')
  expect(requests.filter(({ route }) => !route.startsWith('GET'))).toEqual([])
})

test.concurrent('sarif-file is written, but not through a link of the checkout', async () => {
  const { run } = await open()
  const [workspace, outside] = [scratchFolder(), scratchFolder()]
  symlinkSync(outside, join(workspace, 'linked'))
  symlinkSync(join(outside, 'victim'), join(workspace, 'link.sarif'))
  const write = (path) => run({ workspace, inputs: { 'sarif-file': path, 'dry-run': true } })

  await write('out/report.sarif')
  expect(
    JSON.parse(readFileSync(join(workspace, 'out/report.sarif'), 'utf8')).runs[0].results
  ).toHaveLength(1)
  expect((await write('link.sarif')).code).toBe(0)
  expect(await write('linked/report.sarif')).toMatchObject({
    code: 1,
    log: expect.stringContaining('sarif-file leads outside')
  })
  expect(readdirSync(outside)).toEqual([])
})

test.concurrent(
  'a pushed branch with no common history is reported, and does not fail the step',
  async () => {
    const { pull, run } = await open()
    const after = pull.repository.git('commit-tree', '-m', 'Orphan', 'HEAD^{tree}').trim()
    const payload = { before: ZERO, after, repository: { default_branch: 'main' } }

    expect(await run({ event: 'push', payload })).toMatchObject({
      code: 0,
      summary: expect.stringContaining('shares no history')
    })
  }
)
