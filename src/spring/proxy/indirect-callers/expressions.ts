// What a Spring expression calls. Its receivers are not resolved, so any of them may be the class.

import type { Method } from '../../../java/model.js'
import { unique } from '../../../support/collections.js'
import { asPattern } from '../../../support/patterns.js'

/** Where one starts. `@PreAuthorize("@config.pool()…")` and `key = "#root.target.pool"` need no `#{`. */
const START = /#\{|(?<![\w$])(?:@\s*(?:'[^']*'|[\w$]+)|#[\w$]+|target)\s*(?:\??\s*\.|\[)/

/** The names by which an expression may read the method as a property: `pool` for `pool()` and `getPool()`. */
function propertyNamesOf({ name, parameters }: Method): string[] {
  const prefix = parameters.length === 0 ? /^(?:get|is)(.)(.*)/u : /^set(.)(.*)/u
  const [, initial, rest = ''] = prefix.exec(name) ?? []
  const ofAccessor = initial ? [initial + rest, initial.toLowerCase() + rest] : []
  return [...(parameters.length === 0 ? [name] : []), ...ofAccessor]
}

/** An expression that calls the method has one of these words. */
export function wordsFor(method: Method): string[] {
  return unique([method.name, ...propertyNamesOf(method)])
}

/** `config.pool()`, `config?.pool`, `config['pool']`, and `configs.![pool]` for each of a list. */
export function mayCall(text: string, method: Method): boolean {
  const start = text.search(START)
  if (start < 0) return false
  const expression = text
    .slice(start)
    // The dots of `${app.pool}` and of `'app.pool'` select nothing.
    .replace(/\$\{[\w.-]*|'[\w-]*\.[\w.-]*'/g, '')
  const names = [`${asPattern(method.name)}\\s*\\(`, ...propertyNamesOf(method).map(asPattern)]
  const member = `(?:${names.join('|')})(?:(?<=\\()|(?![\\w$]))`
  const bracket = expression.indexOf('[')
  return (
    new RegExp(`\\.\\s*${member}`).test(expression) ||
    (bracket >= 0 && new RegExp(`(?<![\\w$@#])${member}`).test(expression.slice(bracket)))
  )
}
