import { required } from '../../support/collections.js'
import { indentAt, newlineAt } from '../edits/layout.js'
import type { Edit } from '../fix.js'
import { Phrase } from './phrase.js'
import type { Piece } from './pieces.js'
import { type Style, widthOf } from './style.js'

/** A piece that begins as one line, and is broken from left to right. Indentation counts levels. */
export class Lines {
  readonly whole: Phrase
  /** By the token that starts a line, how much deeper than the first line it is. */
  private readonly breaks = new Map<number, number>([[0, 0]])
  /** Where each token would end on a single line. */
  private readonly ends: number[]
  private readonly indent: string

  constructor(
    readonly piece: Piece,
    readonly style: Style
  ) {
    this.whole = new Phrase(piece.tokens)
    this.indent = indentAt(piece.file, piece.start)
    let column = 0
    this.ends = piece.tokens.map(
      ({ text }, index) => (column += Number(this.whole.isSpaced(index)) + text.length)
    )
  }

  breakBefore(token: number, level: number): void {
    this.breaks.set(token, level)
  }

  /** That of the token's line. */
  levelAt(token: number): number {
    return required(this.breaks.get(this.lineStartOf(token)))
  }

  /** Whether the token ends within the margin, as the lines are so far. */
  fits(token: number): boolean {
    const start = this.lineStartOf(token)
    return this.wouldFit(start, token, this.levelAt(start))
  }

  /** Whether the tokens fit a line of their own. */
  wouldFit(first: number, last: number, level: number): boolean {
    const { unit, margin } = this.style
    return widthOf(this.indent, unit) + level * unit + this.width(first, last) <= margin
  }

  width(first: number, last: number): number {
    return required(this.ends[last]) - required(this.ends[first]) + this.whole.text(first).length
  }

  /** The changes of white space that make the piece look like this. */
  edits(): Edit[] {
    const { file, tokens } = this.piece
    const step = this.style.usesTabs ? '\t' : ' '.repeat(this.style.unit)
    return tokens.slice(1).flatMap(({ start: end }, before): Edit[] => {
      const start = required(tokens[before]).end
      const old = file.text.slice(start, end)
      const level = this.breaks.get(before + 1)
      if (level === undefined) {
        const text = this.whole.isSpaced(before + 1) ? ' ' : ''
        return text === old ? [] : [{ start, end, text }]
      }
      // A line end that is there stays, so that the edit keeps off the line above.
      const kept = /^(\r\n?|\n)/.exec(old)?.[0] ?? ''
      const text = (kept ? '' : newlineAt(file, start)) + this.indent + step.repeat(level)
      return kept + text === old ? [] : [{ start: start + kept.length, end, text }]
    })
  }

  /** The token that starts this one's line. */
  lineStartOf(token: number): number {
    let start = token
    while (start > 0 && !this.breaks.has(start)) start--
    return start
  }
}
