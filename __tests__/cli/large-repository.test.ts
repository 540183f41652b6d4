import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { runCli } from '../support/process.js'
import { NAMESAKE, SHOP, shop, TYPES } from '../support/shop.js'

test('a repository that is read on a second thread gives the same report as on one', async () => {
  const plain = Array.from({ length: 1100 }, (_, index) => [
    `src/main/java/plain/Plain${index}.java`,
    index % 100 === 0 ? '' : `package plain; class Plain${index} {}`
  ])
  const [[namesake, text]] = Object.entries(NAMESAKE)
  const cwd = writeFiles(scratchFolder(), {
    ...Object.fromEntries(plain),
    ...TYPES,
    'src/main/java/a/Odd.java': Buffer.from([0xff, 0xfe, 0x61]),
    'src/main/java/a/Huge.java': ' '.repeat(1024 * 1024 + 1),
    [namesake]: Buffer.from(`\ufeff${text}`, 'utf16le'),
    [SHOP]: `\ufeff${shop()}`
  })
  symlinkSync('Odd.java', join(cwd, 'src/main/java/a/Link.java'))
  // Only a scan of the root starts the thread.
  const [whole, part] = await Promise.all(
    ['.', 'src'].map(async (path) =>
      JSON.parse((await runCli(cwd, '--format', 'json', path)).stdout)
    )
  )

  expect(whole.findings).toMatchObject([{ path: SHOP, noFixKind: 'ambiguous-bean' }])
  expect(whole.skipped).toHaveLength(3)
  expect(whole).toEqual(part)
})
