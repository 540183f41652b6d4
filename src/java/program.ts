import { memoisedPer } from '../support/collections.js'
import { Calls } from './resolve/calls.js'
import { Types } from './resolve/types.js'
import { Usages } from './resolve/usages.js'
import type { Parse } from './syntax/parser/load.js'
import type { TypeLocator } from './syntax/sketch/type-locator.js'

/** The Java sources of one workspace. It remembers its answers, so an edit needs a new one. */
export interface Program {
  readonly types: Types
  readonly calls: Calls
  readonly usages: Usages
}

export function openProgram(locator: TypeLocator, parse: Parse): Program {
  const types = new Types(locator, parse)
  const calls = new Calls(types)
  return { types, calls, usages: new Usages(types, calls) }
}

/** Makes a query remember its answer for each program and key. */
export function memoised<K, V>(query: (program: Program, key: K) => V): typeof query {
  return memoisedPer(query)
}
