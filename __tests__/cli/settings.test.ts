import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { ROOT, scratchFolder, writeFiles } from '../support/folders.js'
import { callCli } from '../support/in-process.js'
import { CLI, runCli, runInShell } from '../support/process.js'
import { Repository } from '../support/repository.js'
import { PADDING, SHOP, shop, TYPES } from '../support/shop.js'

const FILE = '.bean-review.yml'
const COMPANY = `<project><parent><groupId>com.acme</groupId><artifactId>parent</artifactId><version>12</version></parent></project>`
const withSettings = (text, files = {}) =>
  new Repository({ ...TYPES, [SHOP]: shop(), [FILE]: text, ...files }).folder
async function levelsIn(cwd, ...args) {
  const { stdout } = await callCli(cwd, '--format', 'json', ...args)
  return JSON.parse(stdout).findings.map(({ level }) => level)
}

test('the bundle reads the file for the paths that pre-commit gives, and a flag wins', async () => {
  const cwd = withSettings('fail-on: error\n')

  expect((await runCli(cwd, SHOP)).code).toBe(0)
  expect((await runCli(cwd, '--fail-on', 'warning', SHOP)).code).toBe(1)
  expect((await callCli(cwd, '--no-settings', SHOP)).code).toBe(1)
})

test("the file's globs start at the root, and a flag's at the current directory", async () => {
  const cwd = join(withSettings('exclude: src/main/java/shop\n'), 'src/main')

  expect(await levelsIn(cwd)).toEqual([])
  expect(await levelsIn(cwd, '--exclude', 'java/other')).toEqual(['warning'])
  expect(await levelsIn(cwd, '--exclude', 'java/shop')).toEqual([])
})

test('--rules overrules only the rules that it names', async () => {
  const cwd = withSettings('rules:\n  direct-bean-call: error\n')

  expect(await levelsIn(cwd, '--rules', 'needless-proxy=off')).toEqual(['error'])
  expect(await levelsIn(cwd, '--rules', 'direct-bean-call=notice')).toEqual(['notice'])
})

test('a mistake in the file stops --fix before it writes', async () => {
  const cwd = withSettings('report: all\nexcludes: a\n')

  expect(await runCli(cwd, '--fix')).toMatchObject({
    code: 2,
    stderr: `bean-review: ${FILE}, line 2: "excludes" is not a key. Did you mean exclude?\n`
  })
  expect(readFileSync(join(cwd, SHOP), 'utf8')).toBe(shop())
})

test('a link out of the repository is not read', async () => {
  const [cwd, outside] = [scratchFolder(), writeFiles(scratchFolder(), { token: 'secret: a' })]
  symlinkSync(join(outside, 'token'), join(cwd, FILE))
  const { code, stderr } = await callCli(cwd)

  expect([code, stderr]).toEqual([2, expect.stringContaining('leads out of the repository')])
})

test('an include that matches nothing gets a warning, and a skipped file can fail the run', async () => {
  const large = { [SHOP]: shop() + PADDING }

  expect((await callCli(withSettings('include: nowhere'))).stderr).toContain('matches no source')
  expect((await callCli(withSettings('', large))).code).toBe(0)
  expect((await callCli(withSettings('fail-on-partial: true', large))).code).toBe(1)
})

test('--unproxy names the setting that a company parent needs, and takes it as key or flag', async () => {
  const files = { 'pom.xml': COMPANY, [SHOP]: shop({ annotation: '@Configuration' }) }
  const unproxy = async (text, ...args) =>
    JSON.parse(
      (await runCli(withSettings(text, files), '--unproxy', '--format', 'json', ...args)).stdout
    )

  expect((await unproxy('')).left[0].holds[0].reason).toContain('`--spring-boot`')
  expect((await unproxy('spring-boot: 3.10')).switched).toHaveLength(1)
  expect((await unproxy('spring-boot: 3.5', '--spring-boot', '2.1')).left[0].holds).toMatchObject([
    { kind: 'old-spring', reason: expect.stringContaining('Boot 2.1, from the setting') }
  ])
})

test('a finding that hangs on the version says which one it assumes', async () => {
  const annotation =
    '@org.springframework.security.config.annotation.web.configuration.EnableWebSecurity'
  const cwd = withSettings('', { 'pom.xml': COMPANY, [SHOP]: shop({ annotation }) })
  const callsWith = async (...args) =>
    JSON.parse((await callCli(cwd, '--format', 'json', ...args)).stdout).findings.filter(
      ({ rule }) => rule === 'direct-bean-call'
    )

  expect(await callsWith()).toMatchObject([
    { level: 'notice', message: expect.stringContaining('the setting `spring-boot`') }
  ])
  expect(await callsWith('--spring-boot', '2.7')).toEqual([])
  expect(await callsWith('--spring-boot', '3.5.5')).toMatchObject([
    { message: expect.stringContaining('This assumes Spring Boot 3.5, from the setting') }
  ])
  expect((await callCli(cwd, '--spring-boot', 'three')).stderr).toContain('must be a version')
})

test("GitLab's report has paths from the root, and fingerprints that differ between files", async () => {
  const inModule = (name) =>
    Object.entries({ ...TYPES, [SHOP]: shop() }).map(([path, text]) => [
      `apps/${name}/${path}`,
      text
    ])
  const { folder } = new Repository(Object.fromEntries(['a', 'b'].flatMap(inModule)))
  const { code, stdout } = await runCli(join(folder, 'apps'), '--format', 'gitlab')
  const report = JSON.parse(stdout)

  expect(code).toBe(1)
  expect(report).toEqual(
    ['a', 'b'].map((name) => ({
      description: expect.stringContaining('second `Pool`'),
      check_name: 'direct-bean-call',
      fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
      severity: 'major',
      location: { path: `apps/${name}/${SHOP}`, lines: { begin: 16, end: 16 } }
    }))
  )
  expect(report[0].fingerprint).not.toBe(report[1].fingerprint)
})

test('a skipped file is named beside a GitLab report, and so is the reason to fail', async () => {
  const cwd = withSettings('fail-on-partial: true', { [SHOP]: `${shop()} }` })
  const { code, stdout, stderr } = await callCli(cwd, '--format', 'gitlab')

  expect([code, JSON.parse(stdout)]).toEqual([1, []])
  expect(stderr).toMatch(/^Skipped .*Shop\.java: .*\n.*fail-on-partial/)
})

test('a file that ends in .yaml gets a warning', async () => {
  const { folder } = new Repository({ ...TYPES, '.bean-review.yaml': 'fail-on: error' })

  expect((await callCli(folder)).stderr).toContain('Name it .bean-review.yml')
})

test("the GitLab example reports every finding, and fails for a merge request's own", async () => {
  const example = readFileSync(join(ROOT, 'examples/organisation/gitlab-ci.yml'), 'utf8')
  const { script, artifacts } = parse(example)['bean-review']
  const repository = new Repository({ ...TYPES, [SHOP]: shop({ methods: [] }) })
  const [before, after] = [repository.tipOf('main'), repository.commit({ [SHOP]: shop() })]
  const play = async (base) => {
    const steps = script.slice(1).join('\n').replaceAll('bean-review --', `node "${CLI}" --`)
    const text = `set -e; CI_MERGE_REQUEST_DIFF_BASE_SHA=${base}\n${steps}`
    const { code } = await runInShell(text, [], { cwd: repository.folder })
    return [code, JSON.parse(repository.read(artifacts.reports.codequality)).length]
  }

  expect([await play(before), await play(after), await play('')]).toEqual([
    [1, 1],
    [0, 1],
    [0, 1]
  ])
})
