import { expect, test } from '@jest/globals'
import { callCli } from '../support/in-process.js'
import { Repository } from '../support/repository.js'
import { SHOP, shop, TYPES } from '../support/shop.js'

// No command here has anything to write.
const { folder } = new Repository({ ...TYPES, [SHOP]: shop(), 'docs/a.md': '' })

const unmatched = (glob) =>
  `bean-review: warning: --include "${glob}" matches no source file in the paths to check. Globs start at the current directory.\n`

test.each([
  ['--unsafe-fixes', '--unsafe-fixes does nothing without --fix.'],
  ['--dry-run', '--dry-run does nothing without --fix or --unproxy.']
])('%s alone gets a warning, and changes nothing else', async (flag, warning) => {
  expect(await callCli(folder, flag)).toEqual({
    ...(await callCli(folder)),
    stderr: `bean-review: warning: ${warning}\n`
  })
})

test.each([['--fix --unsafe-fixes --dry-run'], ['--unproxy --dry-run']])(
  '%s gets no warning',
  async (flags) => {
    expect((await callCli(folder, ...flags.split(' '))).stderr).not.toContain('warning')
  }
)

test.each([
  ['--include nowhere/**', ['nowhere/**'], 0],
  ['--include docs', ['docs'], 0],
  ['--include src,scr --include {a,b}/**', ['scr', '{a,b}/**'], 1],
  ['--include src,!*.java', ['src,!*.java'], 0],
  ['--include nowhere --unproxy', ['nowhere'], 0],
  ['--include nowhere --diff main', ['nowhere'], 0],
  ['--include src --diff main', [], 0],
  ['--include src,!Legacy*', [], 1],
  ['--include src --exclude src', [], 0]
])('%s warns of %j, and exits with %i', async (flags, globs, code) => {
  expect(await callCli(folder, ...flags.split(' '))).toMatchObject({
    code,
    stderr: globs.map(unmatched).join('')
  })
})

test('a glob need only match in one of the repositories', async () => {
  const other = new Repository({ 'Other.java': '' })

  expect((await callCli(folder, '.', other.folder, '--include', 'Other.java')).stderr).toBe('')
})

test('a JSON report on standard error stays JSON', async () => {
  const { stderr } = await callCli(folder, '--unproxy', '--dry-run', '--format=json', '--include=x')

  expect(JSON.parse(stderr).switched).toEqual([])
})
