import { required } from '../../support/collections.js'
import { indentAt, lineAround, newlineAt, startsLine } from '../edits/layout.js'
import type { Edit } from '../fix.js'
import type { Piece } from './pieces.js'
import { type Style, widthOf } from './style.js'

/**
 * Where no formatter is known: every line break stays, and a line that passes the margin gets one
 * more, before a parameter, an argument or a link of a chain.
 */
export function wrapByHabit({ file, tokens }: Piece, { margin, unit, usesTabs }: Style): Edit[] {
  const columnOf = (offset: number): number =>
    widthOf(file.text.slice(lineAround(file, offset).start, offset))
  const continuation = usesTabs ? '\t\t' : ' '.repeat(2 * unit)
  const edits: Edit[] = []
  let [indent, shift, depth] = ['', 0, 0]
  let isInList = false
  let best: { start: number; end: number; depth: number } | undefined
  for (const [index, { text, start, end }] of tokens.entries()) {
    const previous = tokens[index - 1]?.text
    if (startsLine(file, start)) {
      ;[indent, shift, best] = [indentAt(file, start), 0, undefined]
      isInList = previous === ',' && depth === 1
    } else if (depth <= (best?.depth ?? Infinity)) {
      const startsList = previous === '(' && text !== ')' && !opensAnnotation(tokens, index - 1)
      const startsItem = startsList || (previous === ',' && depth > 0)
      if (startsItem || (previous === ')' && text === '.')) {
        best = { start: required(tokens[index - 1]).end, end: start, depth }
      }
    }
    depth += Number(text === '(') - Number(text === ')')
    if (!best || columnOf(end) + shift <= margin) continue
    if (!isInList || best.depth > 1) indent += continuation
    edits.push({ start: best.start, end: best.end, text: newlineAt(file, start) + indent })
    ;[shift, isInList, best] = [widthOf(indent) - columnOf(best.end), true, undefined]
  }
  return edits
}

/** `@Qualifier("a")` reads better whole, even past the margin. */
function opensAnnotation(tokens: Piece['tokens'], parenthesis: number): boolean {
  let before = parenthesis - 2
  while (tokens[before]?.text === '.') before -= 2
  return tokens[before]?.text === '@'
}
