import fs, {
  chmodSync,
  chownSync,
  cpSync,
  linkSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { checkTarget } from '../../src/cli/check.js'
import { taskFor } from '../../src/cli/choices.js'
import { patiently } from '../../src/cli/disk.js'
import { parseOptions } from '../../src/cli/options.js'
import { resolveTargets } from '../../src/cli/targets.js'
import { writeFixes } from '../../src/cli/write-fixes.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { SEED } from '../support/generated.js'
import { callCli } from '../support/in-process.js'
import { CLI, runInShell, runNode } from '../support/process.js'
import { FIXED, shop, statements, TYPES } from '../support/shop.js'

const NOBODY = 65534
const onPosix = process.platform === 'win32' ? test.skip : test
const asRoot = process.getuid?.() === 0 ? test : test.skip
const FILES = {
  'a/Shop.java': shop(),
  'b/Store.java': shop()
    .replace('Shop', 'Store')
    .replaceAll('Pool', 'String')
    .replaceAll('pool(', 'spare(')
    .replace('client(', 'buyer(')
}

const create = () => writeFiles(scratchFolder(), { ...TYPES, ...FILES })
const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8')
const refuse = (code) => {
  throw Object.assign(new Error('x.tmp-1'), { code })
}

/** Every file below the folder, temporary ones too. */
function contentsOf(cwd) {
  const paths = readdirSync(cwd, { recursive: true }).filter((path) =>
    statSync(join(cwd, path)).isFile()
  )
  return Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), read(cwd, path)]))
}

/** Resolves to what standard error gets. */
async function write(results, disk = {}) {
  let text = ''
  await writeFixes(results, { stderr: { write: (more) => (text += more) } }, { ...fs, ...disk })
  return text
}

async function fixedInMemory(cwd) {
  const [target] = await resolveTargets(cwd, ['.'])
  const options = parseOptions(['--fix'])
  const result = await checkTarget(await taskFor(target, options), options, undefined)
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

onPosix.each([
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

  await expect(write(results)).rejects.toThrow(
    'b/Store.java changed during the analysis, so no file was changed.'
  )
  expect(read(cwd, 'a/Shop.java')).toBe(shop())
})

test.each([
  ['fsyncSync', 'while files are staged'],
  ['renameSync', 'between two renames']
])('an edit that arrives at %s, %s, is kept and nothing else changes', async (call) => {
  const cwd = create()
  const results = await fixedInMemory(cwd)
  const edit = (...args) => {
    fs[call](...args)
    writeFileSync(join(cwd, 'b/Store.java'), '// Newer\n')
  }

  await expect(write(results, { [call]: edit })).rejects.toThrow(
    'b/Store.java changed during the analysis, so no file was changed.'
  )
  expect(contentsOf(cwd)).toEqual({ ...TYPES, ...FILES, 'b/Store.java': '// Newer\n' })
})

test('a file that cannot be put back is named, with the place of its old text', async () => {
  const cwd = create()
  let count = 0
  const renameSync = (from, to) => (++count > 1 ? refuse('EIO') : fs.renameSync(from, to))
  const { message } = await write(await fixedInMemory(cwd), { renameSync }).catch((error) => error)
  const [kept] = /a\/\.bean-review-\w+\.old/.exec(message)

  expect(message).toBe(
    `b/Store.java could not be written (EIO), and a/Shop.java could not be put back from ${kept}.`
  )
  expect(contentsOf(cwd)).toEqual({
    ...TYPES,
    ...FILES,
    'a/Shop.java': shop(FIXED),
    [kept]: shop()
  })
})

test('a temporary file that cannot be removed is named', async () => {
  const cwd = create()
  const stderr = await write(await fixedInMemory(cwd), { unlinkSync: () => refuse('EIO') })

  expect(stderr.match(/(?<=The temporary file )\S+(?= could not be removed)/g)).toEqual(
    Object.keys(contentsOf(cwd))
      .filter((path) => !path.endsWith('.java'))
      .sort()
  )
})

onPosix.each([
  ['--fix', undefined],
  ['--unproxy', '@Configuration']
])('%s leaves a file whole when a limit cuts the write short', async (flag, annotation) => {
  const files = { ...TYPES, 'Shop.java': shop({ annotation, before: statements(200) }) }
  const cwd = writeFiles(scratchFolder(), files)

  expect(await runInShell('ulimit -f 4; exec "$@"', [CLI, flag], { cwd })).toMatchObject({
    code: 2,
    stderr: 'bean-review: Shop.java could not be written (EFBIG), so no file was changed.\n'
  })
  expect(contentsOf(cwd)).toEqual(files)
})

onPosix('a name of the greatest length is fixed', async () => {
  const name = `${'S'.repeat(250)}.java`
  const cwd = writeFiles(scratchFolder(), { ...TYPES, [name]: shop() })

  expect((await callCli(cwd, '--fix')).code).toBe(0)
  expect(contentsOf(cwd)).toEqual({ ...TYPES, [name]: shop(FIXED) })
})

test('a hard link is split, and a warning says so', async () => {
  const cwd = create()
  linkSync(join(cwd, 'a/Shop.java'), join(cwd, 'twin'))

  expect(await write(await fixedInMemory(cwd))).toBe(
    'bean-review: warning: a/Shop.java was a hard link. Its other names keep the old text.\n'
  )
  expect([read(cwd, 'a/Shop.java'), read(cwd, 'twin')]).toEqual([shop(FIXED), shop()])
})

asRoot.each([
  ['its owner and group', fs.fchownSync, NOBODY],
  [
    'its group, where the owner is not allowed',
    (fd, uid, gid) => (uid === -1 ? fs.fchownSync(fd, uid, gid) : refuse('EPERM')),
    0
  ]
])('a file keeps %s', async (_, fchownSync, uid) => {
  const cwd = create()
  const place = join(cwd, 'a/Shop.java')
  chownSync(place, NOBODY, NOBODY)
  chmodSync(place, 0o2775)
  await write(await fixedInMemory(cwd), { fchownSync })

  expect(read(cwd, 'a/Shop.java')).toBe(shop(FIXED))
  expect(statSync(place)).toMatchObject({ uid, gid: NOBODY, mode: 0o102775 })
})

asRoot("another user's file in a sticky folder is refused without a trace", async () => {
  const cwd = create()
  for (const each of ['a', ...Object.keys(FILES)]) chmodSync(join(cwd, each), 0o777)
  chmodSync(join(cwd, 'b'), 0o1777)

  expect(await fixAsUser(cwd)).toMatchObject({
    code: 2,
    stderr: 'bean-review: b/Store.java could not be written (EPERM), so no file was changed.\n'
  })
  expect(contentsOf(cwd)).toEqual({ ...TYPES, ...FILES })
})

test('a patient rename waits for a busy file, and for nothing else', () => {
  const answers = ['EBUSY', 'EPERM', undefined, 'ENOSPC', undefined]
  const rename = patiently(() => {
    const code = answers.shift()
    if (code) refuse(code)
  })

  rename('a', 'b')
  expect(answers).toEqual(['ENOSPC', undefined])
  expect(() => rename('a', 'b')).toThrow(expect.objectContaining({ code: 'ENOSPC' }))
})

/** What a faulty call does instead, and whether the fix must succeed in spite of it. */
const FAULTS = [
  ['openSync', 'fails', false, () => refuse('ENOSPC')],
  ['writeSync', 'fails', false, () => refuse('ENOSPC')],
  ['writeSync', 'takes nothing', false, () => 0],
  ['writeSync', 'is cut short', true, (fd, bytes) => fs.writeSync(fd, bytes.subarray(0, 1))],
  ['writeSync', 'loses bytes', false, (fd, bytes) => fs.writeSync(fd, bytes.subarray(1)) + 1],
  ['fsyncSync', 'fails', false, () => refuse('EIO')],
  ['closeSync', 'fails', false, (fd) => fs.closeSync(fd) ?? refuse('EDQUOT')],
  ['renameSync', 'fails', false, () => refuse('EIO')]
]

const text = fc
  .tuple(fc.string(), fc.integer({ min: 1, max: 600 }))
  .map(([line, count]) => `${line}\n`.repeat(count))
const fixes = fc.record({
  texts: fc.array(fc.tuple(text, text), { minLength: 2, maxLength: 4 }),
  /** The most that one write takes. */
  capacity: fc.integer({ min: 1500, max: 6000 })
})

function lay(texts) {
  const [before, after] = [0, 1].map((side) =>
    Object.fromEntries(texts.map((pair, index) => [`p${index % 2}/C${index}.java`, pair[side]]))
  )
  const root = writeFiles(scratchFolder(), before)
  const workspace = { read: (path) => new SourceFile(path, before[path]) }
  const fixedFiles = new Map(
    Object.entries(after).map(([path, text]) => [path, new SourceFile(path, text)])
  )
  const results = [{ target: { root, workspace, display: (path) => path }, fixedFiles }]
  return { root, before, after, results }
}

/** Real files, on which the call of that number is faulty. After a harmful fault the disk is full. */
function faultyDisk({ hasLinks, capacity }, [call, , isHarmless, fault], number) {
  const log = []
  const isHit = () => log.filter((name) => name === call).length >= number
  const sound = {
    ...fs,
    writeSync: (fd, bytes) => fs.writeSync(fd, bytes.subarray(0, capacity)),
    linkSync: hasLinks ? fs.linkSync : () => refuse('EPERM'),
    // A real sync would only cost time.
    fsyncSync: () => undefined
  }
  const logged =
    (name) =>
    (...args) => {
      const wasHit = isHit()
      log.push(name)
      if (!wasHit && isHit()) return fault(...args)
      const needsSpace = ['openSync', 'writeSync', 'linkSync'].includes(name)
      return wasHit && !isHarmless && needsSpace ? refuse('ENOSPC') : sound[name](...args)
    }
  const names = ['openSync', 'writeSync', 'fsyncSync', 'closeSync', 'linkSync', 'renameSync']
  return { disk: Object.fromEntries(names.map((name) => [name, logged(name)])), log, isHit }
}

test.each(FAULTS)(
  `when each %s in turn %s, all files are old or all are new (seed ${SEED})`,
  async (...fault) => {
    const [, , isHarmless] = fault
    for (const sample of fc.sample(fixes, { seed: SEED, numRuns: 2 })) {
      for (const fix of [true, false].map((hasLinks) => ({ ...sample, hasLinks }))) {
        let number = 0
        for (let isOver = false; !isOver;) {
          const { root, before, after, results } = lay(fix.texts)
          const { disk, log, isHit } = faultyDisk(fix, fault, ++number)
          const said = await write(results, disk).catch(({ message }) => message)
          isOver = !isHit()
          const isWritten = isOver || isHarmless

          expect(contentsOf(root)).toEqual(isWritten ? after : before)
          expect(said).toMatch(isWritten ? /^$/ : /could not be written .*, so no file was changed/)
          expect(log.join()).not.toMatch(/renameSync,(?!renameSync)/)
        }
        expect(number).toBeGreaterThan(fix.texts.length)
      }
    }
  }
)
