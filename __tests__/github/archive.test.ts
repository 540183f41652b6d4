import { gzipSync } from 'node:zlib'
import { Octokit } from '@octokit/rest'
import { expect, test } from '@jest/globals'
import { Header } from 'tar'
import { LIMITS, readArchive } from '../../src/github/archive.js'
import { DOWNLOAD, TOKEN } from '../support/github/server.js'
import { failing, openPullRequest } from '../support/scenario.js'

const MIB = 1024 * 1024
const END = Buffer.alloc(1024)

function entry(path, content = '', fields = {}) {
  const size = Buffer.byteLength(content)
  const block = Buffer.alloc(512 + Math.ceil(size / 512) * 512)
  new Header({ path, size, type: 'File', mode: 0o644, ...fields }).encode(block)
  block.write(content, 512)
  return block
}

async function read(blocks, { limits, ...settings } = {}) {
  const alterArchive = () => gzipSync(Buffer.concat(blocks))
  const { pull, server } = await openPullRequest({}, {}, { alterArchive, ...settings })
  const octokit = new Octokit({ baseUrl: server.origin, auth: TOKEN })
  const repository = { octokit, owner: 'acme', repo: 'shop', timeoutSeconds: 30 }
  const isWanted = (path) => path.endsWith('.java')
  const result = await readArchive(repository, pull.head, isWanted, { ...LIMITS, ...limits }).catch(
    (error) => error.message
  )
  return { result, downloads: server.requests.filter(({ route }) => route === DOWNLOAD).length }
}

test('a link gives its target, and odd paths and other kinds of file are ignored', async () => {
  const { result } = await read([
    entry('top/a/Kept.java', 'class Kept {}'),
    entry('top/Empty.java'),
    entry('top/Large.java', ' '.repeat(16 * MIB + 1)),
    entry('top/picture.png', 'x'),
    entry('top/Soft.java', '', { type: 'SymbolicLink', linkpath: 'a/Kept.java' }),
    entry('top/Hard.java', '', { type: 'Link', linkpath: 'top/a/Kept.java' }),
    entry('top/Folder.java', '', { type: 'Directory' }),
    ...['top/../Up.java', '/top/Root.java', 'top/./Dot.java', 'Bare.java'].map((p) =>
      entry(p, 'x')
    ),
    END
  ])

  expect([...result].map(([path, { bytes }]) => [path, bytes?.toString('utf8', 0, 20)])).toEqual([
    ['a/Kept.java', 'class Kept {}'],
    ['Empty.java', ''],
    ['Large.java', undefined],
    ['Soft.java', 'a/Kept.java']
  ])
})

test.each([
  ['between files', [entry('top/A.java', 'x')]],
  ['within a file', [entry('top/A.java', 'x'.repeat(2000)).subarray(0, 1024)]]
])('a sound gzip whose tar stops %s is refused', async (_, blocks) => {
  expect((await read(blocks)).result).toBe('the archive is cut short')
})

test('a damaged header is refused', async () => {
  const damaged = entry('top/B.java', 'x').fill('C', 4, 5)

  expect((await read([entry('top/A.java'), damaged, END])).result).toContain('checksum failure')
})

test.each([
  [{ keptBytes: MIB }, 'the sources and resources take more than 1 MiB'],
  [{ streamedBytes: MIB }, 'the archive holds more than 1 MiB']
])('past %j the download stops, and is not repeated', async (limits, result) => {
  const files = ['A', 'B'].map((name) => entry(`top/${name}.java`, ' '.repeat(MIB)))

  expect(await read([...files, END], { limits })).toEqual({ result, downloads: 1 })
})

test('past the time limit the download stops', async () => {
  const settings = { limits: { seconds: 1 }, intercept: failing(/archive/, 'hang') }

  expect((await read([END], settings)).result).toBe('the download took over 1 seconds')
})
