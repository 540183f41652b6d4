import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { main } from '../../src/cli/main.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { client, FULL, full, javaFile, LITE, PARTS, POOL, type } from '../support/java.js'
import { callCli } from '../support/in-process.js'

const [CONFIG, STUCK] = ['app/Config.java', 'app/Stuck.java']
const FILES = {
  [CONFIG]: javaFile(full(POOL, client().replace('Client', 'public Client'))).replaceAll(
    '\n',
    '\r\n'
  ),
  [STUCK]: javaFile(
    type(
      `${FULL}\nclass Stuck`,
      '@Bean @Scope("prototype") Report report() { return new Report("report"); }',
      '@Bean Object holder() { return List.of(report()); }'
    )
  ),
  'app/Broken.java': '@Configuration class {'
}

const create = (more = {}) => writeFiles(scratchFolder(), { ...PARTS, ...FILES, ...more })
const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8')

test.concurrent(
  'it switches what it can, says why it left the rest, and exits with 0',
  async () => {
    const cwd = create()

    const { code, stdout } = await callCli(cwd, '--unproxy', '--rules', 'direct-bean-call=off')

    expect(code).toBe(0)
    expect(stdout).toContain(
      `  app.Stuck, held by report() at ${STUCK}:12\n    \`report()\` is a prototype`
    )
    expect(stdout).toContain('  app.Config: client() -> client(Pool)\n')
    expect(stdout).toContain('Skipped:\n  app/Broken.java: syntax error')
    expect(stdout).toContain(
      'Switched 1 of 2 proxied classes, with 1 call rewritten and 1 file changed.'
    )
    expect(read(cwd, CONFIG)).toContain(`${LITE}\r\n`)
    expect(read(cwd, STUCK)).toBe(FILES[STUCK])
    expect((await callCli(cwd, '--unproxy', '--dry-run')).stdout).toBe('')
  }
)

test.concurrent('JSON has the documented fields', async () => {
  const { stdout } = await callCli(create(), '--unproxy', '--format', 'json')
  const reason = expect.any(String)

  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    switched: [{ class: 'app.Config', path: CONFIG, line: 10, versionAssumed: true }],
    left: [
      {
        ...{ class: 'app.Stuck', path: STUCK, line: 10 },
        holds: [{ kind: 'prototype', path: STUCK, line: 12, callee: 'report', reason }]
      }
    ],
    signatures: [
      { class: 'app.Config', path: CONFIG, line: 12, before: 'client()', after: 'client(Pool)' }
    ],
    rewrittenCalls: 1,
    changedFiles: [CONFIG],
    skipped: [{ path: 'app/Broken.java', reason }]
  })
})

test.concurrent(
  '--dry-run changes nothing, and git makes the same change from its patch',
  async () => {
    const [dry, wet] = [create(), create()]

    const { code, bytes, stderr } = await callCli(dry, '--unproxy', '--dry-run')
    await callCli(wet, '--unproxy')

    expect(code).toBe(0)
    expect(stderr).toContain('The patch switches 1 of 2 proxied classes')
    expect(read(dry, CONFIG)).toBe(FILES[CONFIG])
    execFileSync('git', ['apply'], { cwd: dry, input: bytes, stdio: 'pipe' })
    expect(read(dry, CONFIG)).toBe(read(wet, CONFIG))
  }
)

test.concurrent.each([
  [['--fix'], 'cannot be combined with --fix'],
  [['--unsafe-fixes'], 'cannot be combined with --unsafe-fixes'],
  [['--diff', 'main'], 'cannot be combined with --diff'],
  [['--format', 'sarif'], 'must be one of text, json']
])('%s is refused', async (args, message) => {
  const cwd = create()

  expect(await callCli(cwd, '--unproxy', ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message)
  })
  expect(read(cwd, CONFIG)).toBe(FILES[CONFIG])
})

test('a long run shows progress, and a file that changes meanwhile stops every write', async () => {
  const other = { 'app/Other.java': javaFile(`${FULL} class Other {}`) }
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`C${index}.java`, '']))
  const cwd = create({ ...many, ...other })
  let shown = ''
  const write = (text) => {
    shown += text
    if (text.includes('Checking class')) writeFiles(cwd, { 'app/Other.java': '' })
  }
  const output = { isTTY: true, write }

  expect(await main(['--unproxy'], { cwd, env: {}, stdout: output, stderr: output })).toBe(2)
  expect(shown).toContain('Analysing class 1 of 3')
  expect(shown).toContain('app/Other.java changed during the analysis, so no file was changed.')
  expect(read(cwd, CONFIG)).toBe(FILES[CONFIG])
})
