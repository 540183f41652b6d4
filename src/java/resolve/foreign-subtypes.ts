// Subtypes in Kotlin and Groovy, which are not parsed.

import type { SourceFile } from '../../workspace/source-file.js'
import { tokenize } from '../syntax/sketch/tokens.js'

/** A header that has no body ends at the next declaration. */
const ENDS_HEADER = /^(\{|\}|;|class|interface|object|fun|val|var|def)$/

/** The offset at which the file seems to extend a type of that simple name, or to rename it. */
export function offsetOfSupertype({ text }: SourceFile, name: string): number | undefined {
  const { tokens, partner, offsets } = tokenize(text)
  const closerOf = (at: number): number => Math.max(at, partner[at] ?? -1)
  const isName = (at: number): boolean => `.${tokens[at] ?? ''}`.endsWith(`.${name}`)
  // Kotlin writes `class Shop(c: Other) : Config()`, and Groovy `class Shop extends Config`.
  const inHeader = (keyword: number): number | undefined => {
    let isListing = false
    for (let at = keyword + 1; !ENDS_HEADER.test(tokens[at] ?? ';'); at = closerOf(at) + 1) {
      if (isListing && isName(at)) return at
      isListing ||= /^(:|=|extends|implements)$/.test(tokens[at] ?? '')
    }
    return undefined
  }
  const isExtendedAt = (at: number): boolean =>
    tokens[at + 1] === 'as' || (tokens[at - 1] === 'new' && tokens[closerOf(at + 1) + 1] === '{')
  for (const [at, token] of tokens.entries()) {
    const isKeyword =
      /^(class|interface|object|trait|typealias)$/.test(token) && tokens[at - 1] !== '::'
    const found = isKeyword ? inHeader(at) : isName(at) && isExtendedAt(at) ? at : undefined
    if (found !== undefined) return offsets[found]
  }
  return undefined
}
