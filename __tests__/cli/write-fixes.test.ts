import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import { checkTarget } from '../../src/cli/check.js'
import { parseOptions } from '../../src/cli/options.js'
import { resolveTargets } from '../../src/cli/targets.js'
import { writeFixes } from '../../src/cli/write-fixes.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { CLI, runNode } from '../support/process.js'
import { shop, TYPES } from '../support/shop.js'

const NOBODY = 65534
const FILES = {
  'a/Shop.java': shop(),
  'b/Store.java': shop()
    .replace('Shop', 'Store')
    .replaceAll('pool(', 'spare(')
    .replace('client(', 'buyer(')
}

const create = () => writeFiles(scratchFolder(), { ...TYPES, ...FILES })
const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8')

async function fixedInMemory(cwd) {
  const [target] = await resolveTargets(cwd, ['.'])
  const result = await checkTarget(target, parseOptions(['--fix']), undefined)
  expect([...result.fixedFiles.keys()]).toEqual(Object.keys(FILES))
  return [result]
}

/**
 * Root may write anywhere, so it runs a copy of the command as another user. The process changes
 * user once it has started, since that user may have no access to Node itself.
 */
function fixAsUser(cwd) {
  const home = scratchFolder()
  cpSync(dirname(CLI), home, { recursive: true })
  for (const folder of [home, cwd]) chmodSync(folder, 0o755)
  const asNobody = ['--import', `data:text/javascript,process.setuid(${NOBODY})`]
  const flags = process.getuid() === 0 ? asNobody : []
  return runNode([...flags, join(home, 'index.js'), '--fix'], { cwd })
}

test.each([
  ['b/Store.java', 0o444, 'b/Store.java is read-only'],
  ['b', 0o555, 'The folder of b/Store.java is read-only']
])('with %s read-only, no file changes', async (path, mode, message) => {
  const cwd = create()
  for (const each of ['a', 'b', ...Object.keys(FILES)]) chmodSync(join(cwd, each), 0o777)
  chmodSync(join(cwd, path), mode)
  const { code, stderr } = await fixAsUser(cwd)
  chmodSync(join(cwd, path), 0o777)

  expect([code, stderr]).toEqual([2, `bean-review: ${message}, so no file was changed.\n`])
  expect(read(cwd, 'a/Shop.java')).toBe(shop())
  expect(readdirSync(join(cwd, 'b'))).toEqual(['Store.java'])
})

test.each([
  ['edited', (place) => writeFileSync(place, '// Newer\n')],
  ['deleted', rmSync]
])('if a file was %s during the analysis, no file changes', async (_, change) => {
  const cwd = create()
  const results = await fixedInMemory(cwd)
  change(join(cwd, 'b/Store.java'))

  expect(() => writeFixes(results)).toThrow(
    'b/Store.java changed during the analysis, so no file was changed.'
  )
  expect(read(cwd, 'a/Shop.java')).toBe(shop())
})

test('an edit that arrives between two writes is kept, and the first is undone', async () => {
  const cwd = create()
  const results = await fixedInMemory(cwd)
  const write = (place, bytes) => {
    writeFileSync(place, bytes)
    writeFileSync(join(cwd, 'b/Store.java'), '// Newer\n')
  }

  expect(() => writeFixes(results, write)).toThrow('so no file was changed')
  expect([read(cwd, 'a/Shop.java'), read(cwd, 'b/Store.java')]).toEqual([shop(), '// Newer\n'])
})

test.each([
  [[2], ', so no file was changed.', true],
  [[2, 3], ', and a/Shop.java could not be put back as before.', false]
])('when writes %j fail, the error tells what is left', async (failing, ending, isRestored) => {
  const cwd = create()
  const results = await fixedInMemory(cwd)
  let count = 0
  const write = (place, bytes) => {
    if (failing.includes(++count)) throw Object.assign(new Error('x.tmp-1'), { code: 'ENOSPC' })
    writeFileSync(place, bytes)
  }

  expect(() => writeFixes(results, write)).toThrow(
    `b/Store.java could not be written (ENOSPC)${ending}`
  )
  expect(read(cwd, 'a/Shop.java') === shop()).toBe(isRestored)
})
