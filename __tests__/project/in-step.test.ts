import { toJsonSchema } from '@valibot/to-json-schema'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { DEFAULTS } from '../../src/action/inputs.js'
import { FLAGS, HELP } from '../../src/cli/options.js'
import { toSarif } from '../../src/report/sarif.js'
import { RULES } from '../../src/rules/index.js'
import { KEYS, SettingsFile } from '../../src/settings/keys.js'
import { ROOT } from '../support/folders.js'
import { runCli, runNode } from '../support/process.js'
import { openPullRequest } from '../support/scenario.js'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(ending))
const action = parse(read('action.yml'))

/** The rows of the first table under a heading, by their first cell. */
function tableUnder(path, heading) {
  const rows = read(path)
    .split(`## ${heading}\n`)[1]
    .match(/(^\|.*\n)+/m)[0]
    .trim()
    .split('\n')
    .slice(2)
  const cells = rows.map((row) =>
    row
      .split('|')
      .slice(1)
      .map((cell) => cell.trim().replace(/^`|`$/g, ''))
  )
  return Object.fromEntries(cells.map(([name, second]) => [name, second]))
}

test('action.yml, the code and the manual have the same inputs and defaults', () => {
  const defaults = Object.entries(action.inputs).filter(([, input]) => 'default' in input)

  expect(Object.keys(action.inputs)).toEqual(Object.keys(DEFAULTS))
  // Any other default would reach the Action as an input, and so hide the settings file.
  expect(defaults).toMatchObject([['github-token', { default: '${{ github.token }}' }]])
  expect(tableUnder('docs/configuration.md', 'Inputs')).toEqual({
    ...DEFAULTS,
    'github-token': '${{ github.token }}'
  })
})

test('the schema for editors is that of the validator, whose keys are inputs', () => {
  const schema = toJsonSchema(SettingsFile, { ignoreActions: ['check'] })
  const text = `${JSON.stringify({ title: '.bean-review.yml', ...schema }, null, 2)}\n`
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(join(ROOT, 'settings.schema.json'), text)

  expect(read('settings.schema.json')).toBe(text)
  expect(Object.keys(DEFAULTS)).toEqual(expect.arrayContaining(Object.keys(KEYS)))
})

test('action.yml, the bundle and the manual have the same outputs', async () => {
  const { outputs } = await (await openPullRequest({}, { 'README.md': '' })).runBundle()

  expect(Object.keys(outputs)).toEqual(Object.keys(action.outputs))
  expect(Object.keys(tableUnder('docs/configuration.md', 'Outputs'))).toEqual(Object.keys(outputs))
})

test('action.yml is complete', () => {
  const entries = Object.values({ ...action.inputs, ...action.outputs })

  expect(entries.filter(({ description }) => !description)).toEqual([])
  expect(action).toMatchObject({
    branding: { icon: expect.any(String) },
    runs: { using: 'node24', main: 'dist/action/index.js' }
  })
})

test('each rule has a source file, a test, a page and SARIF metadata', () => {
  const ids = RULES.map(({ id }) => id).sort()
  const { rules } = JSON.parse(toSarif({ findings: [], skipped: [] })).runs[0].tool.driver

  expect(filesIn('docs/rules', '.md').sort()).toEqual(ids.map((id) => `${id}.md`))
  expect(filesIn('__tests__/rules', '.ts').sort()).toEqual(ids.map((id) => `${id}.test.ts`))
  expect(rules.map(({ id }) => id).sort()).toEqual(ids)
  expect(tableUnder('docs/configuration.md', 'Rules')).toEqual(
    Object.fromEntries(
      RULES.map(({ id, defaultLevel }) => [`[\`${id}\`](rules/${id}.md)`, defaultLevel])
    )
  )
  for (const { id, title, defaultLevel } of RULES) {
    expect(read(`src/rules/${id}.ts`)).toContain(`id: '${id}'`)
    expect(read(`docs/rules/${id}.md`)).toContain(
      `# ${id}\n\n${title}. Default level: \`${defaultLevel}\`.`
    )
    expect(rules.find((rule) => rule.id === id).shortDescription.text).toBe(title)
  }
})

test('every reason to withhold a fix is in the manual', () => {
  const kinds = [
    ...read('src/fixes/proof/messages/message.ts').matchAll(/^ {2}\| '([\w-]+)'/gm)
  ].map((match) => match[1])
  const manual = filesIn('docs', '.md')
    .map((name) => read(`docs/${name}`))
    .join()

  expect(kinds.length).toBeGreaterThan(30)
  expect(kinds.filter((kind) => !manual.includes(`\`${kind}\``))).toEqual([])
})

test('--help and the manual name every flag, and --version is that of the package', async () => {
  const flags = Object.keys(FLAGS).map((name) => `--${name}`)

  expect(
    flags.filter((flag) => !HELP.includes(flag) || !read('docs/cli.md').includes(flag))
  ).toEqual([])
  expect(await runCli(ROOT, '--help')).toMatchObject({ code: 0, stdout: HELP })
  expect((await runCli(ROOT, '--version')).stdout).toBe(
    `${JSON.parse(read('package.json')).version}\n`
  )
})

test('every link between the pages leads to a file', () => {
  const pages = ['README.md', ...filesIn('docs', '.md').map((name) => `docs/${name}`)]
  const targets = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([^)#:]+)[)#]/g), ([, link]) => join(dirname(page), link))
  )

  expect(targets).not.toEqual([])
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([])
})

test('every link to a heading finds it', () => {
  const pages = ['README.md', ...filesIn('docs', '.md').map((name) => `docs/${name}`)]
  const anchorsIn = (page) =>
    Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')
    )
  const links = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([^)#:]*)#([^)]+)\)/g), ([, link, anchor]) => [
      link ? join(dirname(page), link) : page,
      anchor
    ])
  )

  expect(links).not.toEqual([])
  expect(links.filter(([page, anchor]) => !anchorsIn(page).includes(anchor))).toEqual([])
})

test("the demo shows the review and the committed fix, and the README's picture has its words", async () => {
  const { code, stdout } = await runNode([join(ROOT, 'scripts/demo.js')])
  const words = (text) => text.replace(/<[^>]*>|[`*\s]/g, '')

  expect(code).toBe(0)
  expect(stdout).toMatch(
    /```suggestion[^]*committed[^]*Orders orders\(ConnectionPool pool\) \{\n {8}return new Orders\(pool\);/
  )
  expect(words(read('docs/review-comment.svg'))).toContain(words(/^\*\*.*/m.exec(stdout)[0]))
})
