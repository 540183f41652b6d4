import { execFileSync } from 'node:child_process'
import { chmodSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { watch } from '../../src/support/blind-spots.js'
import { DirectoryStore } from '../../src/workspace/directory-store.js'
import { StoredWorkspace } from '../../src/workspace/workspace.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { Repository } from '../support/repository.js'

const onPosix = process.platform === 'win32' ? test.skip : test
const NOBODY = 65534
const USE = { 'web/app/Use.java': 'class Use {}' }

/** What a search cannot see while `web` is closed. No folder is closed to root, so that steps down. */
async function unreadIn(folder) {
  const isRoot = process.geteuid() === 0
  if (isRoot) execFileSync('chown', ['-Rh', String(NOBODY), folder])
  chmodSync(join(folder, 'web'), 0)
  if (isRoot) process.seteuid(NOBODY)
  try {
    const workspace = new StoredWorkspace(await DirectoryStore.open(folder))
    return watch(() => workspace.filesMentioning('Use')).blindSpots.map(({ path }) => path)
  } finally {
    if (isRoot) process.seteuid(0)
    chmodSync(join(folder, 'web'), 0o755)
  }
}

onPosix('a tracked file in a closed folder is not taken for deleted', async () => {
  expect(await unreadIn(new Repository(USE).folder)).toEqual(['web', 'web/app/Use.java'])
})

onPosix('a closed folder that git does not track is a blind spot', async () => {
  const { folder } = new Repository({ 'A.java': '' })

  expect(await unreadIn(writeFiles(folder, USE))).toEqual(['web'])
})

onPosix.each([
  [undefined, []],
  ['web', ['web']],
  ['web/app', ['link']]
])('if it is ignored, a link to %s leaves %j unread', async (target, unread) => {
  const { folder } = new Repository({ '.gitignore': 'web\n' })
  if (target) symlinkSync(target, join(folder, 'link'))

  expect(await unreadIn(writeFiles(folder, USE))).toEqual(unread)
})

onPosix('without git, a closed folder ends the run', async () => {
  await expect(unreadIn(writeFiles(scratchFolder(), USE))).rejects.toThrow('web cannot be read')
})
