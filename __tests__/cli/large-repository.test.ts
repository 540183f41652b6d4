import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { runCli } from '../support/process.js'
import { Repository } from '../support/repository.js'
import { NAMESAKE, SHOP, shop, TYPES } from '../support/shop.js'

const PLAIN = Object.fromEntries(
  Array.from({ length: 1100 }, (_, index) => [
    `src/main/java/plain/Plain${index}.java`,
    index % 100 === 0 ? '' : `package plain; class Plain${index} {}`
  ])
)

/** Only a scan of the root starts the thread. */
const reportsOn = (cwd) =>
  Promise.all(
    ['.', 'src'].map(async (path) =>
      JSON.parse((await runCli(cwd, '--format', 'json', path)).stdout)
    )
  )

test('a repository that is read on a second thread gives the same report as on one', async () => {
  const [[namesake, text]] = Object.entries(NAMESAKE)
  const cwd = writeFiles(scratchFolder(), {
    ...PLAIN,
    ...TYPES,
    'src/main/java/a/Odd.java': Buffer.from([0xff, 0xfe, 0x61]),
    'src/main/java/a/Huge.java': ' '.repeat(1024 * 1024 + 1),
    [namesake]: Buffer.from(`\ufeff${text}`, 'utf16le'),
    [SHOP]: `\ufeff${shop()}`
  })
  symlinkSync('Odd.java', join(cwd, 'src/main/java/a/Link.java'))
  const [whole, part] = await reportsOn(cwd)

  expect(whole.findings).toMatchObject([{ path: SHOP, noFixKind: 'ambiguous-bean' }])
  expect(whole.skipped).toHaveLength(3)
  expect(whole).toEqual(part)
})

test('a file that git does not track is searched too, and a deleted one is not missed', async () => {
  const { folder } = new Repository({ ...PLAIN, ...TYPES, [SHOP]: shop() })
  writeFiles(folder, NAMESAKE)
  rmSync(join(folder, Object.keys(PLAIN)[1]))
  const [whole, part] = await reportsOn(folder)

  expect(whole.findings).toMatchObject([{ path: SHOP, noFixKind: 'ambiguous-bean' }])
  expect(whole.skipped).toEqual([])
  expect(whole).toEqual(part)
})

test('an ignored folder that is named beside the root is searched too', async () => {
  const { folder } = new Repository({ ...PLAIN, ...TYPES, [SHOP]: shop(), '.gitignore': 'gen/' })
  const user = 'package shop; class User { Object use(Shop shop) { return shop.client(); } }'
  writeFiles(folder, { 'gen/shop/User.java': user })
  const { findings } = JSON.parse((await runCli(folder, '--format', 'json', '.', 'gen')).stdout)

  expect(JSON.stringify(findings[0].fix.edits)).toContain('ObjectProvider<Pool>')
})
