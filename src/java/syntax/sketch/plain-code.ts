// Code as its tokens give it, for comparing two revisions.

import type { SourceFile, Span } from '../../../workspace/source-file.js'
import { isWord, tokenize } from './tokens.js'

const JUMPS = new Set(['break', 'continue', 'return', 'throw', 'yield'])
const REPEATING = new Set(['for', 'switch', 'while'])

/** The tokens with one space between them. A text block loses its indentation. */
export function plainCodeOf(file: SourceFile, span: Span): string {
  const text = file.slice(span)
  const { tokens, offsets } = tokenize(text)
  // The lexer gives every number as `0`.
  const numberAt = (index: number): string => /^\w+/.exec(text.slice(offsets[index]))?.[0] ?? ''
  return tokens
    .map((token, index) => (token === '0' ? numberAt(index) : token.replace(/\r?\n\s*/g, '\n')))
    .join(' ')
}

/**
 * What decides whether code in the method is reached, besides its guards: the headers of the loops
 * and switches around it, their labels, and the jumps before it.
 */
export function controlFlowAround(file: SourceFile, method: Span, code: Span): Span[] {
  const { tokens, offsets, partner } = tokenize(file.slice(method))
  const offsetOf = (index: number): number => method.start + (offsets[index] ?? Infinity)
  const spans: Span[] = []
  for (let at = 0; offsetOf(at) < code.start; at++) {
    const token = tokens[at]
    if (!isWord(token)) continue
    let last: number | undefined
    if (REPEATING.has(token)) {
      const header = partner[at + 1] ?? at
      const isPast = tokens[header + 1] === '{' && offsetOf(partner[header + 1] ?? 0) < code.start
      last = isPast ? undefined : header
    } else if (token === 'case') {
      last = tokens.findIndex((each, index) => index > at && (each === ':' || each === '->')) - 1
    } else if (token === 'default' || JUMPS.has(token)) last = at
    if (last !== undefined) spans.push({ start: offsetOf(at), end: offsetOf(last + 1) })
  }
  return spans
}
