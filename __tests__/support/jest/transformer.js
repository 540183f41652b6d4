// In jest's sandbox each test file would load the engine, its parser and the library facts again,
// and run them cold and slowly. So there a source module only re-exports the one that Node loaded.
import { createHash } from 'node:crypto'
import { relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { importShared } from './import-shared.js'
import { stripTypes } from './strip-types.js'

const SHARED = /^src[\\/]|^__tests__[\\/]support[\\/].*\.js$/

async function codeFor(source, path, { config }) {
  const isShared = SHARED.test(relative(config.rootDir, path)) && !source.includes('@jest/globals')
  if (!isShared) return stripTypes(source, path)
  const { href } = pathToFileURL(path)
  const names = Object.keys(await importShared(href))
  return `export const { ${names} } = await importShared(${JSON.stringify(href)})`
}

export default {
  processAsync: async (...file) => ({ code: await codeFor(...file) }),
  getCacheKeyAsync: async (...file) =>
    createHash('sha1')
      .update(await codeFor(...file))
      .digest('hex')
}
