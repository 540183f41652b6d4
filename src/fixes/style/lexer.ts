import type { Span } from '../../workspace/source-file.js'

export interface Lexeme extends Span {
  readonly kind: 'word' | 'literal' | 'symbol' | 'comment'
  readonly text: string
}

const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?\*/`
const QUOTED = String.raw`"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'`
const NUMBER = String.raw`0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*`
const WORD = String.raw`[\w$\u00a1-\uffff]+`
// Each `>` stands alone, since only a parser can tell `>>` from the end of two type arguments.
const SYMBOL = String.raw`\.\.\.|->|::|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=|[^ \t\f\r\n]`
const LEXEME = new RegExp(`(${COMMENT})|(${QUOTED}|${NUMBER})|(${WORD})|${SYMBOL}`, 'g')

/** The tokens and comments of Java text, with their offsets. */
export function lex(text: string, { start, end }: Span = { start: 0, end: text.length }): Lexeme[] {
  return Array.from(text.slice(start, end).matchAll(LEXEME), (match): Lexeme => {
    const [whole, comment, literal, word] = match
    return {
      kind: comment ? 'comment' : literal ? 'literal' : word ? 'word' : 'symbol',
      text: whole,
      start: start + match.index,
      end: start + match.index + whole.length
    }
  })
}

/** An escape such as that of a quote can hide what a piece of text is. */
export function hasAsciiEscapes(text: string): boolean {
  return /\\u+00[0-7]/.test(text)
}
