import { required } from '../../support/collections.js'
import type { SourceFile, Span } from '../../workspace/source-file.js'
import { lex, type Lexeme } from './lexer.js'

export const TAB_WIDTH = 4

/** A piece of Java as numbered tokens, and what lies between them. One more token marks the end. */
export class Tokens {
  private readonly code: Lexeme[] = []
  private readonly comments: Lexeme[][] = [[]]
  private readonly partners = new Map<number, number>()

  constructor(readonly file: SourceFile) {
    const open: number[] = []
    for (const lexeme of lex(file.text)) {
      if (lexeme.kind === 'comment') {
        this.comments.at(-1)?.push(lexeme)
        continue
      }
      if (lexeme.text === '(') open.push(this.code.length)
      if (lexeme.text === ')') this.partners.set(open.pop() ?? -1, this.code.length)
      this.code.push(lexeme)
      this.comments.push([])
    }
    this.code.push({ kind: 'symbol', text: '', start: file.text.length, end: file.text.length })
  }

  at(index: number): Lexeme {
    return required(this.code[Math.min(index, this.code.length - 1)])
  }

  text(index: number): string {
    return this.code[index]?.text ?? ''
  }

  /** The parenthesis that closes this one, or else the end. */
  partner(index: number): number {
    return this.partners.get(index) ?? this.code.length - 1
  }

  commentsBefore(index: number): readonly Lexeme[] {
    return this.comments[index] ?? []
  }

  /** The comment that follows the token on its line. */
  commentAfter(index: number): Lexeme | undefined {
    const [comment] = this.commentsBefore(index + 1)
    const isOnLine = comment && this.file.lineAt(comment.start) === this.lineOf(index)
    return isOnLine ? comment : undefined
  }

  /** The runs of white space before the token: one, and one more for each comment. */
  gapsBefore(index: number): Span[] {
    const ends = [...this.commentsBefore(index), this.at(index)]
    return ends.map(({ start }, position) => ({
      start: (ends[position - 1] ?? this.code[index - 1])?.end ?? 0,
      end: start
    }))
  }

  /** What separates the token from the one before when both stand on one line. */
  spaceBefore(index: number): string {
    const isTight =
      this.code[index - 1]?.end === this.at(index).start ||
      [')', ',', ';', '.', '::'].includes(this.text(index)) ||
      ['(', '.'].includes(this.text(index - 1))
    return isTight ? '' : ' '
  }

  lineOf(index: number): number {
    return this.file.lineAt(this.at(index).start)
  }

  startsLine(index: number): boolean {
    return index === 0 || this.lineOf(index) > this.file.lineAt(this.at(index - 1).end)
  }

  followsBlankLine(index: number): boolean {
    return this.gapsBefore(index).some((gap) => lineBreaksIn(this.file.slice(gap)) > 1)
  }

  columnOf(index: number): number {
    return widthOf(this.lineUpTo(index))
  }

  /** The indentation of the token's line. */
  indentOf(index: number): number {
    return widthOf(/^[ \t]*/.exec(this.lineUpTo(index))?.[0] ?? '')
  }

  private lineUpTo(index: number): string {
    const { start } = this.file.lineSpan(this.lineOf(index))
    return this.file.text.slice(start, this.at(index).start)
  }
}

export function widthOf(text: string): number {
  return text.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length
}

export function lineBreaksIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0
}
