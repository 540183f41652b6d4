import { lex, type Lexeme } from '../../java/syntax/lexer.js'
import { required } from '../../support/collections.js'
import type { SourceFile, Span } from '../../workspace/source-file.js'
import { startsLine } from '../edits/layout.js'
import { Phrase } from './phrase.js'

/** The layout recurses with each parenthesis. Real statements have far fewer tokens. */
const MAX_TOKENS = 1000

/** What a formatter wraps by itself: a statement, a field, a header, or an annotation above one. */
export interface Piece extends Span {
  readonly file: SourceFile
  readonly tokens: readonly Lexeme[]
}

/** The pieces that start a line and hold no comment, text block or body. */
export function piecesOf(file: SourceFile): Piece[] {
  const pieces: Piece[] = []
  const lexemes = lex(file.text)
  let tokens: Lexeme[] = []
  let depth = 0
  let isSwitchedOff = false
  for (const [index, lexeme] of lexemes.entries()) {
    const { kind, text, end } = lexeme
    if (kind === 'comment') {
      const state = /(?:spotless|@formatter):(on|off)/.exec(text)?.[1]
      if (state) isSwitchedOff = state === 'off'
      if (tokens.length === 0) continue
    }
    tokens.push(lexeme)
    depth += Number(text === '(') - Number(text === ')')
    const { start, text: opening } = required(tokens[0])
    const next = lexemes[index + 1]
    // As in `@Import({A.class})`, whose braces end nothing.
    if (opening === '@' && depth > 0) continue
    const endsLine = !next || next.kind === 'comment' || startsLine(file, next.start)
    const endsAnnotation = opening === '@' && endsLine && new Phrase(tokens).isAnnotation()
    if (!endsAnnotation && !/^[;{}]$/.test(text)) continue
    const isWhole = depth === 0 && text !== '}' && startsLine(file, start)
    if (isWhole && !isSwitchedOff && isPlain(tokens)) pieces.push({ file, tokens, start, end })
    ;[tokens, depth] = [[], 0]
  }
  return pieces
}

function isPlain(tokens: readonly Lexeme[]): boolean {
  let depth = 0
  return (
    tokens.length <= MAX_TOKENS &&
    !/^([.,?:]|package|import|case|default)$/.test(tokens[0]?.text ?? '') &&
    tokens.every(({ kind, text }) => {
      depth += Number(text === '(') - Number(text === ')')
      return depth >= 0 && kind !== 'comment' && !text.startsWith('"""')
    })
  )
}
