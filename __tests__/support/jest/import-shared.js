import { register } from 'node:module'

register('./node-hooks.js', import.meta.url)

/** Imports outside jest's sandbox, so all the test files of a worker get the same instance. */
export function importShared(url) {
  return import(url)
}
