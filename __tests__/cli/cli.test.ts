import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { main } from '../../src/cli/main.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { callCli } from '../support/in-process.js'
import { Repository } from '../support/repository.js'
import { openPullRequest } from '../support/scenario.js'
import {
  clientMethod,
  clientMethods,
  FIXED,
  METER,
  NAMESAKE,
  SHOP,
  shop,
  TYPES
} from '../support/shop.js'

const folderWith = (files = { [SHOP]: shop() }) =>
  writeFiles(scratchFolder(), { ...TYPES, ...files })
const json = async (cwd, ...args) =>
  JSON.parse((await callCli(cwd, '--format', 'json', ...args)).stdout)
const paths = async (...args) => (await json(...args)).findings.map(({ path }) => path)

async function onTerminal(cwd, env) {
  const written = { stdout: '', stderr: '' }
  const stream = (name) => ({ isTTY: true, write: (text) => (written[name] += text) })
  await main([], { cwd, env, stdout: stream('stdout'), stderr: stream('stderr') })
  return written
}

test.concurrent('text has a code frame, the advice and a tally', async () => {
  const { code, stdout } = await callCli(folderWith())

  expect(code).toBe(1)
  expect(stdout).toContain(`${SHOP}:16:27 warning direct-bean-call\n`)
  expect(stdout).toContain(
    `    16 |         return new Client(pool());\n       | ${' '.repeat(26)}^^^^^^\n  Fix: Take`
  )
  expect(stdout).toContain('1 finding in 3 files. --fix can fix 1.')
  expect(stdout).not.toContain('\x1b')
})

test('a terminal gets colour unless NO_COLOR is set, and progress for a long scan', async () => {
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`C${index}.java`, '']))

  expect(await onTerminal(folderWith(), {})).toEqual({
    stdout: expect.stringContaining('\x1b[33mwarning'),
    stderr: ''
  })
  expect((await onTerminal(folderWith(), { NO_COLOR: '1' })).stdout).not.toContain('\x1b')
  expect((await onTerminal(folderWith({ ...many, [SHOP]: shop() }), {})).stderr).toContain(
    'Analysing candidate 1 of 1'
  )
})

test.concurrent('JSON has the documented fields', async () => {
  expect(await json(folderWith({ [SHOP]: shop(), 'Broken.java': '@Bean class {' }))).toEqual({
    version: 1,
    findings: [
      {
        ...{
          rule: 'direct-bean-call',
          level: 'warning',
          path: SHOP,
          line: 16,
          column: 27,
          endLine: 16,
          endColumn: 33
        },
        ...{
          message: expect.any(String),
          callee: 'pool',
          fingerprint: expect.stringMatching(/^[\da-f]{16}$/)
        },
        fix: {
          description: expect.any(String),
          caveat: null,
          edits: [
            expect.objectContaining({ line: 15, column: 19, text: 'Pool pool' }),
            expect.objectContaining({ line: 16, endColumn: 33, text: 'pool' })
          ]
        },
        harms: [],
        ...{ unsafeFix: null, noFixReason: null, noFixKind: null, example: null, doubts: [] }
      }
    ],
    skipped: [{ path: 'Broken.java', reason: expect.stringContaining('line 1') }],
    ...{ analysed: 3, suppressed: 0, partial: true }
  })
})

test.concurrent('Markdown without --diff has the table and the fix', async () => {
  expect((await callCli(folderWith(), '--format', 'markdown')).stdout).toMatch(
    /\| warning \| `src\S+Shop\.java:16`[^]*```diff/
  )
})

test.concurrent.each([
  [['--fail-on', 'error'], 0],
  [['--fail-on', 'never', '--rules', 'direct-bean-call=error'], 0],
  [['--fail-on', 'error', '--rules', 'direct-bean-call=error'], 1],
  [['--rules', 'direct-bean-call=notice'], 0],
  [['--exclude', 'Shop.java'], 0],
  [['--include', 'docs/**'], 0],
  [['--include', 'docs/**', '--include', 'src/**'], 1]
])('%j exits with %i', async (args, code) => {
  expect((await callCli(folderWith(), ...args)).code).toBe(code)
})

test.concurrent.each([
  [['--format', 'xml'], '--format must be one of text, json, sarif, gitlab, markdown, not "xml"'],
  [['--rules', 'a=off'], 'A rule id in --rules must be one of'],
  [['--frob'], "Unknown option '--frob'"],
  [['missing'], 'There is no file or folder "missing"'],
  [['--diff', 'main'], '--diff needs a git repository']
])('%j exits with 2 and says why', async (args, message) => {
  expect(await callCli(folderWith(), ...args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message)
  })
})

test.concurrent.each([
  ['in a repository', (files) => new Repository(files).folder],
  ['outside one', (files) => writeFiles(scratchFolder(), files)]
])('.gitignore is honoured %s, except for a path that is named', async (_, create) => {
  const cwd = create({
    '.gitignore': 'build/\nGen*\n',
    'a/.gitignore': '!GenKept.java\n',
    'build/Shop.java': shop(),
    'a/GenKept.java': shop(),
    'b/GenShop.java': shop()
  })

  expect(await paths(cwd)).toEqual(['a/GenKept.java'])
  expect(await paths(cwd, 'build', 'b/GenShop.java')).toEqual(['b/GenShop.java', 'build/Shop.java'])
})

test.concurrent(
  'paths are relative to the current directory, and the whole repository is evidence',
  async () => {
    const sub =
      'package shop;\n@org.springframework.context.annotation.Configuration class Sub extends Shop {}'
    const { folder } = new Repository({
      'a/Shop.java': shop({ annotation: 'abstract' }),
      'b/Sub.java': sub,
      'c d/店/Other.java': shop().replace('shop', 'other')
    })

    expect(await paths(join(folder, 'a'))).toEqual([])
    expect(await paths(join(folder, 'a'), '../c d')).toEqual(['../c d/店/Other.java'])
  }
)

test.concurrent(
  '--fix keeps the mode, leaves no stray file, and changes nothing the second time',
  async () => {
    const cwd = folderWith()
    const file = join(cwd, SHOP)
    chmodSync(file, 0o750)
    const { mode } = statSync(file)

    expect(await callCli(cwd, '--fix')).toMatchObject({
      code: 0,
      stderr: 'Fixed 1 finding in 1 file.\n'
    })
    const after = statSync(file)
    expect([readFileSync(file, 'utf8'), after.mode]).toEqual([shop(FIXED), mode])
    expect(readdirSync(join(file, '..'))).toHaveLength(3)
    expect((await callCli(cwd, '--fix')).stderr).toBe('Fixed 0 findings in 0 files.\n')
    expect(statSync(file).mtimeMs).toBe(after.mtimeMs)
  }
)

test.concurrent(
  '--fix --dry-run changes nothing, and its patch applies to an odd path',
  async () => {
    const path = 'a b/店 "x"/Shop.java'
    const repository = new Repository({ ...TYPES, [path]: shop() })
    const { code, bytes } = await callCli(repository.folder, '--fix', '--dry-run')
    expect([code, repository.read(path)]).toEqual([1, shop()])

    repository.git('apply', join(writeFiles(scratchFolder(), { patch: bytes }), 'patch'))
    expect(repository.read(path)).toContain('Pool pool)')
  }
)

test.concurrent(
  'a submodule is named when it is left out, and checked when it is given',
  async () => {
    const repository = new Repository({ 'app/A.java': '' })
    repository.git('clone', '-q', new Repository({ [SHOP]: shop() }).folder, 'lib/shop')
    const note = 'Left out the submodule lib/shop. To check it, give its path.\n'
    expect(await callCli(repository.folder)).toMatchObject({ code: 0, stderr: note })
    repository.commit({})

    expect(await callCli(repository.folder, 'lib')).toMatchObject({ code: 0, stderr: note })
    expect(await callCli(repository.folder, 'app')).toMatchObject({ code: 0, stderr: '' })
    expect(await callCli(repository.folder, '.', 'lib/shop')).toMatchObject({ code: 1, stderr: '' })
  }
)

test.concurrent('an unsafe fix is shown, and applied only with both flags', async () => {
  const cwd = folderWith({ [SHOP]: shop(), ...NAMESAKE })
  const text = () => readFileSync(join(cwd, SHOP), 'utf8')

  expect((await callCli(cwd, '--unsafe-fixes')).stdout).toMatch(
    /Unsafe fix:[^]*\+ {4}Client client\(/
  )
  expect([(await callCli(cwd, '--fix')).code, text()]).toEqual([1, shop()])
  expect([(await callCli(cwd, '--fix', '--unsafe-fixes')).code, text()]).toEqual([0, shop(FIXED)])
})

test.concurrent('a likely fix is shown, and applied only with a flag for it', async () => {
  const using = (options) => shop({ methods: [METER, clientMethod(options)] })
  const before = using({ uses: 'meter()' })
  const after = async (...flags) => {
    const cwd = folderWith({ [SHOP]: before })
    await callCli(cwd, ...flags)
    return readFileSync(join(cwd, SHOP), 'utf8')
  }
  const shown = await callCli(folderWith({ [SHOP]: before }), '--likely-fixes')

  expect(shown.stdout).toMatch(
    /Likely fix: Take `meter`.*\n {2}Not checked: .*\n[^]*--fix --likely-fixes can fix 1\./
  )
  expect(shown.stderr).toContain('--likely-fixes does nothing without --fix.')
  expect(await after('--fix')).toBe(before)
  expect(await after('--fix', '--likely-fixes')).toContain('new Client(meter);')
  expect(await after('--fix', '--unsafe-fixes')).toBe(await after('--fix', '--likely-fixes'))
})

test.concurrent('--likely-fixes leaves an unsafe fix alone', async () => {
  const cwd = folderWith({ [SHOP]: shop(), ...NAMESAKE })

  expect((await callCli(cwd, '--fix', '--likely-fixes')).code).toBe(1)
  expect(readFileSync(join(cwd, SHOP), 'utf8')).toBe(shop())
})

test.concurrent('no link leads a read or --fix outside the workspace', async () => {
  const outside = folderWith({ 'Shop.java': shop() })
  const cwd = scratchFolder()
  symlinkSync(join(outside, 'Shop.java'), join(cwd, 'Link.java'))
  symlinkSync(outside, join(cwd, 'linked'))

  expect(await json(cwd, '--fix', '.', 'Link.java')).toMatchObject({
    findings: [],
    skipped: [{ path: 'Link.java', reason: 'it is a symbolic link' }]
  })
  expect(await callCli(cwd, '--fix', 'linked/Shop.java')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('symbolic link')
  })
  expect(readFileSync(join(outside, 'Shop.java'), 'utf8')).toBe(shop())
})

test.concurrent(
  '--diff reports and fixes only what is new, uncommitted and untracked files included',
  async () => {
    const repository = new Repository({ ...TYPES, [SHOP]: shop({ methods: clientMethods(1) }) })
    writeFiles(repository.folder, {
      [SHOP]: shop({ methods: clientMethods(2) }),
      '-New*.java': shop().replace('Shop', 'Store').replaceAll('pool(', 'spare(')
    })

    expect((await json(repository.folder, '--diff', 'main')).findings).toMatchObject([
      { path: '-New*.java' },
      { path: SHOP, line: 21 }
    ])
    expect((await callCli(repository.folder, '--diff', 'main', '--fix')).code).toBe(0)
    expect(repository.read(SHOP)).toMatch(/client0\(\) \{[^]*client1\(.*Pool pool\)/)
  }
)

test.concurrent('a ref that looks like an option is no option to git', async () => {
  const { folder } = new Repository({ [SHOP]: shop() })

  expect(await callCli(folder, '--diff=--all')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Not a valid object name --all')
  })
})

test.concurrent('--diff --format markdown prints the comments that the Action posts', async () => {
  const { pull, run } = await openPullRequest(
    { ...TYPES, [SHOP]: shop({ methods: [] }) },
    { [SHOP]: shop() }
  )
  await run({ env: { GITHUB_ACTION_REPOSITORY: '' } })
  pull.repository.git('read-tree', 'HEAD')
  const { stdout } = await callCli(pull.repository.folder, '--diff', 'main', '--format', 'markdown')

  expect(stdout).toContain(`### \`${SHOP}\`, lines 15 to 16\n\n${pull.comments[0].body}`)
})

test.concurrent('Markdown holds no line that a runner would obey', async () => {
  const before = ['/*', '::notice::hello ##[error]x', '*/']
  const { folder } = new Repository(TYPES)
  writeFiles(folder, { [SHOP]: shop({ before }) })
  const { stdout } = await callCli(folder, '--diff', 'main', '--format', 'markdown')

  expect(stdout).toContain('notice::hello')
  expect(stdout).not.toMatch(/^\s*::|##\[/m)
})

test.concurrent('a patch for files beside the current directory applies at the root', async () => {
  const repository = new Repository({ ...TYPES, [SHOP]: shop(), 'docs/a.md': '' })
  const { bytes, stderr } = await callCli(
    join(repository.folder, 'docs'),
    '../src',
    '--fix',
    '--dry-run'
  )
  repository.git('apply', join(writeFiles(scratchFolder(), { patch: bytes }), 'patch'))

  expect(stderr).toContain('at the root of the repository')
  expect(repository.read(SHOP)).toBe(shop(FIXED))
})
