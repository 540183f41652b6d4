import { appendFileSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { callCli } from '../support/in-process.js'
import { Repository } from '../support/repository.js'
import { CALLER, FIXED, PADDING, SHOP, shop, TYPES } from '../support/shop.js'

const USE = 'web/src/main/java/shop/Use.java'
const NOT_CHECKED_OUT = '`web`, as it is a submodule that is not checked out.'
const FULL = shop({ annotation: '@Configuration' })

const reportIn = async (cwd, ...args) =>
  JSON.parse((await callCli(cwd, '--format', 'json', ...args)).stdout)

function moveAway({ folder }, path, to = join(scratchFolder(), 'moved')) {
  renameSync(join(folder, path), to)
  symlinkSync(to, join(folder, path))
}

function makeSubmodule(repository) {
  repository.git('rm', '-rq', '--cached', 'web')
  for (const args of ['init -q', 'add -A', 'commit -qm Start']) {
    repository.git('-C', 'web', ...args.split(' '))
  }
  repository.commit({})
}

const submoduleWithout =
  (paths, files = {}) =>
  (repository) => {
    makeSubmodule(repository)
    for (const path of paths) rmSync(join(repository.folder, path), { recursive: true })
    writeFiles(repository.folder, files)
  }

function cloneWithoutBlobs(origin) {
  origin.git('config', 'uploadpack.allowFilter', 'true')
  const clone = Object.assign(new Repository(), { folder: scratchFolder() })
  const url = pathToFileURL(origin.folder).href
  clone.git('clone', '-q', '--filter=blob:none', '--sparse', url, '.')
  clone.git('sparse-checkout', 'set', 'src')
  return clone
}

/** Each takes the file `USE` out of the work tree's own files, and may give another repository. */
const STILL_READ = {
  'outside a sparse checkout': (repository) => void repository.git('sparse-checkout', 'set', 'src'),
  'marked skip-worktree and deleted'(repository) {
    repository.git('update-index', '--skip-worktree', USE)
    rmSync(join(repository.folder, USE))
  },
  'in a submodule': makeSubmodule,
  'behind a link to an ignored folder'(repository) {
    moveAway(repository, 'web', join(repository.folder, 'ignored'))
    repository.commit({ '.gitignore': 'ignored\n' })
  }
}
const UNREAD = {
  'over the size limit': [
    `\`${USE}\`, as it is larger than the limit of 1 MiB.`,
    ({ folder }) => appendFileSync(join(folder, USE), PADDING)
  ],
  'behind a link to a file elsewhere': [
    `\`${USE}\`, as it is a symbolic link.`,
    (repository) => moveAway(repository, USE)
  ],
  'behind a link to a folder elsewhere': [
    '`web`, as it is a symbolic link out of the repository.',
    (repository) => (moveAway(repository, 'web'), void repository.commit({}))
  ],
  'in a submodule that is not checked out': [
    NOT_CHECKED_OUT,
    submoduleWithout(['web/.git', 'web/src'])
  ],
  'in a submodule of which a stray file is left': [
    NOT_CHECKED_OUT,
    submoduleWithout(['web/.git', 'web/src'], { 'web/.DS_Store': '' })
  ],
  'in a submodule whose checkout broke off': [
    NOT_CHECKED_OUT,
    submoduleWithout(['web/.git/index', 'web/src'])
  ],
  'in a submodule that a file has replaced': [
    NOT_CHECKED_OUT,
    submoduleWithout(['web'], { web: '' })
  ],
  'left out of a partial clone': [
    `\`${USE}\`, as it is outside the sparse checkout, and git has not fetched it.`,
    cloneWithoutBlobs
  ]
}

function hidden(hide, files) {
  const repository = new Repository({ ...TYPES, [SHOP]: shop(), ...files })
  return hide(repository) ?? repository
}

test.concurrent.each(Object.entries(STILL_READ))('a caller %s is read', async (_, hide) => {
  const called = hidden(hide, { [USE]: CALLER })
  await callCli(called.folder, '--fix', SHOP)
  expect(called.read(SHOP)).toContain('Client client() {')
  expect(called.read(SHOP)).toContain('poolProvider.getObject()')

  const unrelated = hidden(hide, { [USE]: 'package shop;\nclass Use {}\n' })
  await callCli(unrelated.folder, '--fix')
  expect(unrelated.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent.each(Object.entries(STILL_READ))('a caller %s is not edited', async (_, hide) => {
  const caller = CALLER.replace(
    'class Use',
    '@org.springframework.context.annotation.Configuration class Use'
  ).replace('Object get', '@org.springframework.context.annotation.Bean Object get')
  const { folder } = hidden(hide, { [SHOP]: FULL, [USE]: caller })

  expect(await reportIn(folder, '--unproxy')).toMatchObject({
    switched: [],
    left: [{ holds: [{ kind: 'excluded' }] }]
  })
})

test.concurrent.each(Object.entries(UNREAD))('a caller %s is named', async (_, [reason, hide]) => {
  const repository = hidden(hide, { [USE]: CALLER })
  const objects = repository.git('count-objects', '-v')

  expect((await reportIn(repository.folder, '--fix', SHOP)).findings).toMatchObject([
    { fix: null, noFixKind: 'partial-snapshot', noFixReason: expect.stringContaining(reason) }
  ])
  expect([repository.read(SHOP), repository.git('count-objects', '-v')]).toEqual([shop(), objects])

  writeFiles(repository.folder, { [SHOP]: FULL })
  expect(await reportIn(repository.folder, '--unproxy', SHOP)).toMatchObject({
    switched: [],
    left: [
      {
        holds: [
          {
            kind: 'unsearched',
            reason: expect.stringContaining(reason.replace(', as', ' was not read:'))
          }
        ]
      }
    ]
  })
})

test.concurrent('an unpacked archive has an empty folder for a submodule', async () => {
  const modules = { '.gitmodules': '[submodule "web"]\n\tpath = web\n' }
  const folder = writeFiles(scratchFolder(), { ...TYPES, [SHOP]: shop(), ...modules })
  mkdirSync(join(folder, 'web'))

  expect((await reportIn(folder)).findings).toMatchObject([
    { fix: null, noFixReason: expect.stringContaining(NOT_CHECKED_OUT) }
  ])
})

test.concurrent('a sparse checkout that git refuses to list is not taken for all', async () => {
  const { folder } = hidden(STILL_READ['outside a sparse checkout'], { [USE]: CALLER })
  writeFiles(folder, { '.git/index': 'broken' })

  expect((await reportIn(folder)).findings).toMatchObject([
    { fix: null, noFixReason: expect.stringContaining('could not list the sparse checkout') }
  ])
})

test.concurrent('what cannot hold a caller or a rival costs no fix', async () => {
  const repository = new Repository({
    ...TYPES,
    [SHOP]: shop(),
    'src/main/java/shop/Table.java': `package shop;\ninterface Table { char A = '\\u0041'; }\n${PADDING}`,
    'src/test/resources/rows.xml': `<rows><row id="pool">Shop client</row></rows>${' '.repeat(2 ** 20)}`,
    'docs/index.md': ''
  })
  const link = (target, path) => symlinkSync(target, join(repository.folder, path))
  link('docs', 'manual')
  link('nowhere', 'Gone.java')
  link(SHOP, 'Shop.java')
  link(join(writeFiles(scratchFolder(), { LICENSE: '' }), 'LICENSE'), 'LICENSE')
  repository.git('worktree', 'add', '-q', 'second')
  await callCli(repository.folder, '--fix', SHOP)

  expect(repository.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent('a rival in a large file of bean XML is a doubt', async () => {
  const xml = `<beans><bean id="pool" class="java.lang.String"/></beans>${' '.repeat(2 ** 20)}`
  const { folder } = new Repository({ ...TYPES, [SHOP]: shop(), 'src/main/resources/b.xml': xml })

  expect((await reportIn(folder)).findings).toMatchObject([
    { fix: null, noFixReason: expect.stringContaining('b.xml`, as it is larger') }
  ])
})

test.concurrent('a file on disk is checked though it is marked skip-worktree', async () => {
  const repository = new Repository({ ...TYPES, [SHOP]: shop() })
  repository.git('update-index', '--skip-worktree', SHOP)

  expect((await reportIn(repository.folder)).findings).toMatchObject([{ path: SHOP }])
})
