import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { CLI, runNode } from '../support/process.js'
import { FIXED, shop, TYPES } from '../support/shop.js'

// Windows has no signals that a process could send to itself and catch.
const onPosix = process.platform === 'win32' ? test.skip : test.concurrent

const filesOf = (options) => ({
  'Shop.java': shop(options),
  'Store.java': shop({ ...options, name: 'buyer' })
    .replace('Shop', 'Store')
    .replaceAll(/\bpool\b/g, 'spare')
    .replaceAll('Pool', 'Spare'),
  'Spare.java': 'package shop; class Spare {}'
})

/** The moments at which the process signals itself, so that no test depends on a clock. */
const HOOKS = {
  parse: `const { runInContext } = vm.Script.prototype
    vm.Script.prototype.runInContext = function (sandbox, options) {
      sandbox.work = signalling(sandbox.work)
      return runInContext.call(this, sandbox, options)
    }`,
  sync: 'fs.fsyncSync = signalling(fs.fsyncSync)',
  rename: 'fs.renameSync = signalling(fs.renameSync)'
}

async function interrupt(flag, signal, moment) {
  const old = filesOf(flag === '--unproxy' ? { annotation: '@Configuration' } : {})
  const cwd = writeFiles(scratchFolder(), { ...TYPES, ...old })
  const hook = `const [fs, vm] = [require('node:fs'), require('node:vm')]
    const signalling = (call) => (...args) => {
      process.kill(process.pid, '${signal}')
      const result = call(...args)
      fs.writeSync(1, 'went on\\n')
      return result
    }
    ${HOOKS[moment]}`
  const preload = join(writeFiles(scratchFolder(), { 'hook.cjs': hook }), 'hook.cjs')
  const result = await runNode(['--require', preload, CLI, flag], { cwd })
  const names = readdirSync(cwd).filter((name) => name !== 'src')
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(join(cwd, name), 'utf8')])
  )
  return { ...result, files, old }
}

const CASES = [
  ['SIGINT', '--fix'],
  ['SIGTERM', '--unproxy'],
  ['SIGHUP', '--fix']
]

onPosix.each(CASES)('%s stops the analysis of %s at once', async (signal, flag) => {
  const { code, stdout, stderr, files, old } = await interrupt(flag, signal, 'parse')

  expect([code, stdout, stderr]).toEqual([signal, '', ''])
  expect(files).toEqual(old)
})

onPosix.each(CASES)('%s stops %s after the file that it is staging', async (signal, flag) => {
  const { code, stdout, stderr, files, old } = await interrupt(flag, signal, 'sync')

  expect([code, stdout]).toEqual([signal, 'went on\n'])
  expect(stderr).toBe(`bean-review: Stopped by ${signal}, so no file was changed.\n`)
  expect(files).toEqual(old)
})

onPosix.each(CASES)('%s lets %s finish its renames', async (signal, flag) => {
  const { code, stderr, files } = await interrupt(flag, signal, 'rename')

  expect(code).toBe(signal)
  expect(stderr).toBe(`bean-review: Stopped by ${signal}, after every file was written.\n`)
  expect(files).toEqual(filesOf(FIXED))
})
