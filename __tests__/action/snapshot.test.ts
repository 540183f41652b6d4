import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { suggestedLines } from '../support/github/pull-request.js'
import { SIGNATURE } from '../support/github/routes.js'
import { DOWNLOAD, TOKEN } from '../support/github/server.js'
import { failing, IMPATIENT, openPullRequest } from '../support/scenario.js'
import { CALLER, FIXED, PADDING, SHOP, shop, TYPES } from '../support/shop.js'

const plainClasses = (count, folder = 'src/main/java/plain') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${folder}/C${index}.java`,
      `package plain;\nclass C${index} {}\n`
    ])
  )
/** An untouched file, far from the change, that the fix has to know of. */
const RIVAL = {
  'src/test/java/shop/Big.java':
    'package shop;\n@org.springframework.stereotype.Component\nclass Big extends Pool {}\n'
}
const BASE = { ...TYPES, ...plainClasses(20), [SHOP]: shop({ methods: [] }) }

const open = (base, settings) => openPullRequest({ ...BASE, ...base }, { [SHOP]: shop() }, settings)
const count = ({ requests }, route) => requests.filter((each) => each.route.includes(route)).length
const reportOf = ({ outputs }) => JSON.parse(readFileSync(outputs['report-file'], 'utf8'))

function expectWhole(result, pull) {
  expect(reportOf(result).partial).toBe(false)
  expect(suggestedLines(pull.comments[0])[0]).toContain('Qualifier("pool")')
}

test.concurrent('every kind of checkout, and none, gives the same review', async () => {
  const { pull, run } = await open()
  const head = { ...BASE, [SHOP]: shop() }
  const checkout = (files) => writeFiles(scratchFolder(), { ...head, ...files })
  const merged = { [SHOP]: `// From the base branch\n\n${shop()}`, ...RIVAL }
  const empty = scratchFolder()
  const bare = await run({ workspace: empty })

  expect([count(bare, DOWNLOAD), count(bare, 'blobs'), readdirSync(empty)]).toEqual([1, 0, []])
  for (const [workspace, downloads, blobs] of [
    [checkout({}), 0, 0],
    [checkout({ [SHOP]: shop().replaceAll('\n', '\r\n') }), 0, 0],
    [checkout(merged), 0, 1],
    [checkout({ ...merged, ...Object.fromEntries(Object.keys(TYPES).map((p) => [p, ''])) }), 1, 0]
  ]) {
    const result = await run({ workspace })
    expect([count(result, DOWNLOAD), count(result, 'blobs')]).toEqual([downloads, blobs])
    expect([result.writes, reportOf(result)]).toEqual([[], reportOf(bare)])
  }
  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent("the token never reaches the archive's host", async () => {
  const { server, run } = await open()
  const downloads = (await run()).requests.filter(({ route }) => route === DOWNLOAD)

  expect(server.archiveOrigin).not.toBe(server.origin)
  expect(downloads).toMatchObject([{ status: 200 }])
  expect(downloads[0].headers).not.toHaveProperty('authorization')
  expect(JSON.stringify(downloads)).not.toContain(TOKEN)
})

test.concurrent.each([
  ['a build file', { 'pom.xml': '<project/>' }, {}],
  ['an excluded source', { [SHOP]: shop() }, { exclude: 'src' }]
])('nothing is read for %s alone', async (_, head, inputs) => {
  const result = await (await openPullRequest(BASE, head)).run({ inputs })

  expect(count(result, '/git/') + count(result, 'tarball')).toBe(0)
  expect(result.summary).toContain('No findings')
})

test.concurrent.each([
  ['src/test export-ignore', 1],
  ['*.java text eol=crlf', 0]
])('the archive is made whole in spite of "%s"', async (attributes, blobs) => {
  const { pull, run } = await open({ ...RIVAL, '.gitattributes': `${attributes}\n` })
  const result = await run()

  expectWhole(result, pull)
  expect(count(result, 'blobs')).toBe(blobs)
})

test.concurrent.each([
  ['the archive shows the rest', {}, (trees) => trees === 1],
  [
    'attributes force a walk',
    { 'src/.gitattributes': 'test export-ignore\n' },
    (trees) => trees > 1
  ],
  [
    'attributes that hide themselves do too',
    { '.gitattributes': 'src/test export-ignore\n.gitattributes export-ignore\n' },
    (trees) => trees > 1
  ]
])('where the tree is truncated, %s', async (_, attributes, isExpected) => {
  const { pull, run } = await open({ ...RIVAL, ...attributes }, { maxTreeEntries: 22 })
  const result = await run()

  expectWhole(result, pull)
  expect([count(result, DOWNLOAD), isExpected(count(result, 'trees'))]).toEqual([1, true])
})

test.concurrent('a download that fails once is tried again', async () => {
  const { pull, run } = await open(RIVAL, { intercept: failing(/archive/, 'cut', 1) })

  expectWhole(await run(), pull)
})

test('with no archive, 200 changed files are fetched one by one, and the rest are named', async () => {
  const classes = plainClasses(201)
  const edited = Object.entries(classes).map(([path, text]) => [path, `${text}// Edited\n`])
  const { run } = await openPullRequest(classes, Object.fromEntries(edited), {
    intercept: failing(/archive/, { status: 403 })
  })
  const result = await run()

  expect(count(result, 'blobs')).toBe(200)
  expect(reportOf(result)).toMatchObject({
    analysed: 200,
    skipped: [{ reason: expect.stringContaining('only 200 files are fetched one by one') }]
  })
})

const linking = (target) => (repository) => symlinkSync(target, join(repository.folder, 'web'))

function addSubmodule(repository) {
  const inner = ['-C', writeFiles(join(repository.folder, 'web'), { 'Use.java': CALLER })]
  repository.git(...inner, 'init', '-q')
  repository.git(...inner, 'commit', '-q', '--allow-empty', '-m', 'Start')
}

const writing = (text) => (repository) => writeFiles(repository.folder, { 'web/Use.java': text })

test.concurrent.each([
  ['a large caller', writing(CALLER + PADDING), '`web/Use.java`, as it is larger'],
  ['a large stranger', writing(`class Use {}\n${PADDING}`), undefined],
  ['a submodule', addSubmodule, '`web`, as it is a submodule'],
  ['a link out of the repository', linking('../web'), '`web`, as it is a symbolic link'],
  ['a link within it', linking('src/main'), undefined]
])('%s is named if it may hide a caller, with or without a checkout', async (_, add, reason) => {
  const { pull, run, runBundle } = await open()
  add(pull.repository)
  pull.push({})
  const result = await runBundle()

  expect(pull.comments).toHaveLength(1)
  expect(pull.comments[0].body).toContain(reason ?? '```suggestion')
  expect(result.outputs.fixable).toBe(reason ? '0' : '1')
  expect(reportOf(await run({ workspace: pull.repository.folder }))).toEqual(reportOf(result))
})

const downloadDoes = (fault) => ({ intercept: failing(/archive/, fault) })

test.each(
  [
    ["the archive's host answered 403", downloadDoes({ status: 403 })],
    ['the download broke off', downloadDoes('cut')],
    ['the download stalled for 2 seconds', downloadDoes('stall')],
    ['incorrect header check', { alterArchive: () => Buffer.from('<html>') }],
    ['unexpected end of file', { alterArchive: (bytes) => bytes.subarray(0, -200) }],
    [
      `its tree lacks ${SHOP}`,
      { intercept: failing(/trees/, { status: 200, data: { tree: [], truncated: false } }) }
    ],
    ['502 Server Error', { intercept: failing(/tarball/, { status: 502 }) }],
    [
      'its archive leaves out or alters 201 files',
      {},
      { '.gitattributes': 'more export-ignore\n', ...plainClasses(201, 'more') }
    ],
    ['it is too large to list', { maxTreeEntries: 1 }, { '.gitattributes': 'x export-ignore\n' }]
  ].map(([why, settings, base = {}]) => [why, settings, base])
)('after "%s", the changed files are reviewed, with one line', async (why, settings, base) => {
  const { pull, run } = await open(base, settings)
  const result = await run(IMPATIENT)

  expect(reportOf(result)).toMatchObject({ partial: true, findings: [{ path: SHOP }] })
  expect([result.code, pull.comments.length, pull.checkRuns[0].conclusion]).toEqual([
    0,
    1,
    'neutral'
  ])
  expect(result.log.match(/^::warning.*/gm)).toEqual([
    expect.stringMatching(
      `could not be read \\(\`${why}.*, so only the changed files were analysed\\.$`
    )
  ])
  expect(result.log + result.summary).not.toContain(SIGNATURE)
})
