// The settings file, whole scans, and the workflows of examples/organisation.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { ROOT, scratchFolder } from '../support/folders.js'
import { DOWNLOAD } from '../support/github/server.js'
import { failing, openPullRequest } from '../support/scenario.js'
import { SHOP, shop, TYPES } from '../support/shop.js'

const FILE = '.bean-review.yml'
const CLEAN = { ...TYPES, [SHOP]: shop({ methods: [] }) }
const exampleText = (name) => readFileSync(join(ROOT, `examples/organisation/${name}.yml`), 'utf8')
const withCall = (before, after = {}, settings = {}) =>
  openPullRequest({ ...CLEAN, ...before }, { [SHOP]: shop(), ...after }, settings)
/** The call is old, and the change touches no source. */
const withOldCall = (files, settings) =>
  openPullRequest({ ...TYPES, [SHOP]: shop(), ...files }, { 'README.md': 'Shop' }, settings)
const pushOf = ({ base, head }) => ({ event: 'push', payload: { before: base, after: head } })
const sarifIn = (workspace, name = 'out.sarif') =>
  JSON.parse(readFileSync(join(workspace, name), 'utf8')).runs[0]

test.concurrent('the shared workflow advises, and blocks once the settings say so', async () => {
  const [caller, reusable] = ['caller', 'reusable'].map((name) => parse(exampleText(name)))
  const [step] = reusable.jobs.review.steps
  const { pull, runBundle } = await withCall({}, {}, { permissions: caller.permissions })

  expect(await runBundle({ inputs: step.with })).toMatchObject({ code: 0 })
  expect(pull.suggestions).toHaveLength(1)
  pull.push({ [FILE]: exampleText('bean-review'), 'legacy/Shop.java': 'class {' })
  expect(await runBundle({ inputs: step.with })).toMatchObject({
    code: 1,
    outputs: { findings: '1' }
  })
  pull.commitSuggestions()
  expect(await runBundle({ inputs: step.with })).toMatchObject({ code: 0 })
  expect(readFileSync(join(ROOT, 'docs/rollout.md'), 'utf8')).toContain(
    `\`${Object.keys(caller.jobs)} / ${Object.keys(reusable.jobs)}\``
  )
})

test.concurrent(
  'an input wins over the file, and in rules only for those that it names',
  async () => {
    const { run } = await withCall({ [FILE]: 'fail-on: error\nrules: direct-bean-call=error' })

    expect((await run({ inputs: { rules: 'needless-proxy=off' } })).code).toBe(1)
    expect((await run({ inputs: { rules: 'direct-bean-call=warning' } })).code).toBe(0)
    expect((await run({ inputs: { 'fail-on': 'never' } })).code).toBe(0)
  }
)

test.concurrent('under pull_request_target, a fork cannot switch its review off', async () => {
  const { run, runBundle } = await withCall(
    { [FILE]: 'fail-on: warning' },
    { [FILE]: 'exclude: src' }
  )

  expect(await runBundle({ event: 'pull_request_target' })).toMatchObject({
    code: 1,
    outputs: { findings: '1' }
  })
  expect(await run()).toMatchObject({
    code: 0,
    outputs: { findings: '0' },
    summary: expect.stringContaining('This review follows the edited file.')
  })
})

test.concurrent('a branch that is older than the settings file obeys it', async () => {
  const { pull, run } = await withCall()
  pull.advanceBase({ [FILE]: 'fail-on: warning' })

  expect((await run()).code).toBe(1)
})

test.concurrent.each(['pull_request', 'pull_request_target'])(
  'on %s, a mistake in the file fails the change that makes it, and not the one that mends it',
  async (event) => {
    const [wrong, right] = [{ [FILE]: 'fail-on: warn' }, { [FILE]: 'fail-on: error' }]
    const [making, mending] = [await withCall(right, wrong), await withCall(wrong, right)]

    expect((await making.run({ event })).code).toBe(1)
    expect(await mending.run({ event })).toMatchObject({ code: 0, outputs: { findings: '1' } })
  }
)

test.concurrent('a token that may not read the file is told so', async () => {
  const { run } = await withCall({}, {}, { permissions: { 'pull-requests': 'write' } })

  expect((await run()).summary).toContain('may not read `.bean-review.yml`')
})

test.concurrent("a file that a push's SARIF lacks makes the run partial", async () => {
  const { pull, run } = await withOldCall({
    [SHOP]: `${shop()} }`,
    [FILE]: 'fail-on-partial: true'
  })
  const inputs = { 'sarif-file': 'out.sarif' }

  expect(await run({ ...pushOf(pull), inputs, workspace: scratchFolder() })).toMatchObject({
    code: 1,
    summary: expect.stringContaining('The SARIF lacks the findings of 1 file')
  })
})

test.concurrent.each([
  [
    { [FILE]: '\nfail-on: warn' },
    /^::error::\.bean-review\.yml, line 2: .*Did you mean warning\?/m
  ],
  [{ [FILE]: '#'.repeat(40_000) }, /^::error::.*larger than the limit/m],
  [{ [`${FILE}/a`]: '' }, /^::error::.*not a regular file/m]
])('a wrong settings file fails the step, and nothing is posted (%#)', async (files, log) => {
  const { run } = await withCall(files)

  expect(await run()).toMatchObject({ code: 1, writes: [], log: expect.stringMatching(log) })
})

test.concurrent('an outage never has a review run without the settings', async () => {
  const { pull, server, run } = await withCall({ [FILE]: 'rules: direct-bean-call=off' })
  server.intercept = failing(/contents/, { status: 503 })

  expect((await run()).summary).toContain('bean-review: No findings')
  server.intercept = failing(/contents|trees/, { status: 503 })
  expect(await run()).toMatchObject({ code: 0, summary: expect.stringContaining('did not serve') })
  expect([pull.comments, pull.checkRuns.at(-1).conclusion]).toEqual([[], 'neutral'])
  expect((await run({ inputs: { 'fail-on-partial': true } })).code).toBe(1)
})

test.concurrent("spring-boot decides a finding, and a comment's command repeats it", async () => {
  const annotation =
    '@org.springframework.security.config.annotation.web.configuration.EnableWebSecurity'
  const { run, runBundle } = await openPullRequest(
    { ...TYPES, [SHOP]: shop({ annotation: '@Configuration' }), [FILE]: 'spring-boot: 2.7' },
    { [SHOP]: shop({ annotation }) }
  )

  expect((await run()).outputs.findings).toBe('0')
  const { log } = await runBundle({ inputs: { 'spring-boot': '3.5', 'dry-run': true } })
  expect(log).toContain('This assumes Spring Boot 3.5')
  expect(log).toMatch(/--only \w+ --no-settings --spring-boot 3\.5 /)
})

test.concurrent('check-name tells two steps apart, on every event', async () => {
  const { pull, run, runBundle } = await withCall()
  const inputs = { 'check-name': 'beans (web)' }
  await runBundle({ inputs })
  for (const options of [{}, { inputs, ...pushOf(pull) }, { inputs, event: 'schedule' }]) {
    await run(options)
  }

  expect(pull.checkRuns.map(({ name }) => name)).toEqual([
    'beans (web)',
    'bean-review',
    'beans (web) (push)',
    'beans (web) (scan)'
  ])
})

const scanning = parse(exampleText('scan'))

test.concurrent.each(Object.keys(scanning.on))(
  'on %s, the example has every finding of the repository in SARIF, with no checkout',
  async (event) => {
    const [step, upload] = scanning.jobs.scan.steps
    const { pull, runBundle } = await withOldCall(
      { [FILE]: 'fail-on: warning' },
      { permissions: scanning.permissions }
    )
    const workspace = scratchFolder()
    const options = event === 'push' ? pushOf(pull) : { event, payload: {} }
    const { code, log, summary, outputs, requests } = await runBundle({
      ...options,
      inputs: step.with,
      workspace
    })
    const shown = Number(event !== 'push')

    expect([code, outputs.findings]).toEqual([0, String(shown)])
    expect(log).not.toContain('::warning')
    expect(sarifIn(workspace, upload.with.sarif_file)).toMatchObject({
      invocations: [{ executionSuccessful: true }],
      results: [{ ruleId: 'direct-bean-call' }]
    })
    expect(pull.checkRuns).toMatchObject([{ head_sha: pull.head, output: { summary } }])
    expect(pull.checkRuns[0].output.annotations).toHaveLength(shown)
    expect(requests.filter(({ route }) => route === DOWNLOAD)).toHaveLength(1)
  }
)

test.concurrent('a scan fails at its level, and has a patch', async () => {
  const { pull, run } = await withOldCall({ [FILE]: 'fail-on: warning' })
  const { code, outputs } = await run({ event: 'workflow_dispatch' })

  expect([code, pull.checkRuns[0].conclusion]).toEqual([1, 'failure'])
  expect(readFileSync(outputs['patch-file'], 'utf8')).toContain('+    Client client(Pool pool)')
})

test.concurrent.each(['schedule', 'push'])(
  'on %s, a repository that cannot be read gives SARIF that closes no alert',
  async (event) => {
    const { pull, run } = await withCall({}, {}, { intercept: failing(/trees/, { status: 503 }) })
    const [workspace, options] = [scratchFolder(), event === 'push' ? pushOf(pull) : { event }]
    const { code, summary } = await run({
      ...options,
      inputs: { 'sarif-file': 'out.sarif' },
      workspace
    })

    expect([code, summary]).toEqual([0, expect.stringContaining('it was not scanned')])
    expect(sarifIn(workspace).invocations).toMatchObject([{ executionSuccessful: false }])
  }
)

test.concurrent('a scan without the permission to read fails, and names it', async () => {
  const { run } = await withOldCall({}, { permissions: { checks: 'write' } })

  expect(await run({ event: 'schedule' })).toMatchObject({
    code: 1,
    log: expect.stringContaining('Grant it `contents: read`')
  })
})
