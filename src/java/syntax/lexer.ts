import type { Span } from '../../workspace/source-file.js'
import { isWord, tokenize } from './sketch/tokens.js'

export interface Lexeme extends Span {
  readonly kind: 'word' | 'comment' | 'other'
  readonly text: string
}

/** The tokens and comments of Java text, each as it is written and with its offsets. */
export function lex(text: string, { start, end }: Span = { start: 0, end: text.length }): Lexeme[] {
  const part = text.slice(start, end)
  const { tokens, offsets, comments } = tokenize(part)
  const lexeme = (kind: Lexeme['kind'], from: number, to: number): Lexeme => ({
    kind,
    text: part.slice(from, to),
    start: start + from,
    end: start + to
  })
  const code = offsets.map((offset, index) => {
    const token = tokens[index] ?? ''
    // The scan gives every number as `0`.
    const written = token === '0' ? part.slice(offset, offsets[index + 1]).split(/\W/)[0] : token
    return lexeme(isWord(token) ? 'word' : 'other', offset, offset + (written ?? '').length)
  })
  const remarks = comments.map((each) => lexeme('comment', each.start, each.end))
  return [...code, ...remarks].sort((a, b) => a.start - b.start)
}

/** An escape such as that of a quote can hide what a piece of text is. */
export function hasAsciiEscapes(text: string): boolean {
  return /\\u+00[0-7]/.test(text)
}
