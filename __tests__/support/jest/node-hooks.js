// Lets Node itself import the TypeScript sources.
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { stripTypes } from './strip-types.js'

export function resolve(specifier, context, next) {
  const isOwn = /^\.\.?\/.*\.js$/.test(specifier) && !context.parentURL.includes('/node_modules/')
  const source = isOwn && new URL(specifier.replace(/js$/, 'ts'), context.parentURL)
  return next(source && existsSync(source) ? source.href : specifier, context)
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context)
  const path = fileURLToPath(url)
  const source = stripTypes(readFileSync(path, 'utf8'), path)
  return { format: 'module', source, shortCircuit: true }
}
