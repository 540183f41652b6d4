import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { ROOT, scratchFolder, writeFiles } from '../support/folders.js'
import { CLI, runInShell } from '../support/process.js'
import { clientMethods, FIXED, SHOP, shop, TYPES } from '../support/shop.js'

const DEMO = join(ROOT, 'scripts/demo.js')
const onPosix = process.platform === 'win32' ? test.skip : test.concurrent
const withFullDevice = existsSync('/dev/full') ? test.concurrent : test.skip

const folderWith = (options) => writeFiles(scratchFolder(), { ...TYPES, [SHOP]: shop(options) })
const lost = (cause) => `Standard output could not be written (${cause}).\n`

/** Standard output is a pipe whose reader has ended. */
const CLOSED_PIPE = 'mkfifo pipe; : <pipe & exec >pipe; wait; exec "$@"'

withFullDevice.each([['--fail-on never'], ['--help'], ['--fix --dry-run'], ['--unproxy']])(
  '%s exits with 2 and says why when standard output is full',
  async (flags) => {
    expect(
      await runInShell(`"$@" ${flags} >/dev/full`, [CLI], { cwd: folderWith() })
    ).toMatchObject({ code: 2, stderr: expect.stringContaining(lost('ENOSPC')) })
  }
)

withFullDevice('--fix tells what it has changed though its report is lost', async () => {
  const cwd = folderWith()

  expect(await runInShell('"$@" >/dev/full', [CLI, '--fix'], { cwd })).toMatchObject({
    code: 2,
    stderr: `Fixed 1 finding in 1 file.\nbean-review: ${lost('ENOSPC')}`
  })
  expect(readFileSync(join(cwd, SHOP), 'utf8')).toBe(shop(FIXED))
})

withFullDevice.each([
  ['--fix 2>/dev/full', 2],
  ['--frob 2>/dev/full', 2],
  ['--version >/dev/full 2>&1', 2],
  ['--version 2>/dev/full', 0]
])('%s exits with %i', async (rest, code) => {
  expect((await runInShell(`"$@" ${rest}`, [CLI], { cwd: folderWith() })).code).toBe(code)
})

onPosix('a report that is cut short in a file exits with 2', async () => {
  const cwd = folderWith({ methods: clientMethods(5) })

  expect(await runInShell('ulimit -f 1; "$@" >report', [CLI], { cwd })).toMatchObject({
    code: 2,
    stderr: `bean-review: ${lost('EFBIG')}`
  })
})

onPosix.each([
  ['the command', CLI, 1],
  ['the demo', DEMO, 0]
])('a closed pipe ends %s quietly, with its own exit code', async (_, script, code) => {
  expect(await runInShell(CLOSED_PIPE, [script], { cwd: folderWith() })).toMatchObject({
    code,
    stderr: ''
  })
})

withFullDevice('the demo exits with 2 when standard output is full', async () => {
  expect(await runInShell('"$@" >/dev/full', [DEMO])).toMatchObject({
    code: 2,
    stderr: lost('ENOSPC')
  })
})
