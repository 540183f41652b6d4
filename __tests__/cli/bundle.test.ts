import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { CLI, runCli, runNode } from '../support/process.js'
import { Repository } from '../support/repository.js'
import { FIXED, NAMESAKE, SHOP, shop, TYPES } from '../support/shop.js'

// Each feature of the command once, with the bundle as a process.

const repositoryWith = (files) => new Repository({ ...TYPES, [SHOP]: shop(), ...files })

test.concurrent.each([
  ['text', `${SHOP}:16:27 warning direct-bean-call\n`],
  ['json', '"rule": "direct-bean-call"'],
  ['sarif', '"ruleId": "direct-bean-call"']
])('a folder is reported as %s, with exit code 1', async (format, text) => {
  const cwd = writeFiles(scratchFolder(), { ...TYPES, [SHOP]: shop() })

  expect(await runCli(cwd, '--format', format)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(text),
    stderr: ''
  })
})

test.concurrent('--diff shows the suggestion for an edit', async () => {
  const { folder } = repositoryWith({ [SHOP]: shop({ methods: [] }) })
  writeFiles(folder, { [SHOP]: shop() })

  expect((await runCli(folder, '--diff', 'main', '--format', 'markdown')).stdout).toContain(
    '```suggestion\n    Client client(Pool pool) {'
  )
})

test.concurrent('--fix --unsafe-fixes writes the file, with exit code 0', async () => {
  const repository = repositoryWith(NAMESAKE)

  expect((await runCli(repository.folder, '--fix', '--unsafe-fixes')).code).toBe(0)
  expect(repository.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent('a patch leaves the process byte for byte', async () => {
  const saved = (options) => shop({ ...options, before: ['// café'] }).replaceAll('\n', '\r\n')
  const repository = repositoryWith({ [SHOP]: Buffer.from(saved(), 'latin1') })
  const { bytes } = await runCli(repository.folder, '--fix', '--dry-run')
  repository.git('apply', join(writeFiles(scratchFolder(), { patch: bytes }), 'patch'))

  expect(repository.read(SHOP, 'latin1')).toBe(saved(FIXED))
})

test.concurrent('--unproxy switches a class', async () => {
  const repository = repositoryWith({ [SHOP]: shop({ annotation: '@Configuration' }) })

  expect((await runCli(repository.folder, '--unproxy')).code).toBe(0)
  expect(repository.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent('a wrong flag exits with 2', async () => {
  expect(await runCli(scratchFolder(), '--frob')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining("Unknown option '--frob'")
  })
})

test('--diff takes untracked files from a repository that the environment names', async () => {
  const { folder } = new Repository(TYPES)
  const cwd = writeFiles(scratchFolder(), { ...TYPES, [SHOP]: shop() })
  const env = { GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: cwd }
  const { stdout } = await runNode([CLI, '--diff', 'main', '--format', 'json'], { cwd, env })

  expect(JSON.parse(stdout).findings).toMatchObject([{ path: SHOP }])
})
