import { type Edit, editedSlice } from '../fixes/fix.js'
import { SourceFile, type Span } from '../workspace/source-file.js'
import type { Hunks } from './hunks.js'
import { type LineRange, linesIn } from './line-range.js'

/** A file at the head together with its diff: where comments and suggestions can go. */
export class CommentableFile {
  /** The same offsets, with lines as git sees them: a lone CR ends none. */
  private readonly lines: SourceFile

  constructor(
    readonly file: SourceFile,
    private readonly diff: Hunks | undefined
  ) {
    this.lines = new SourceFile(file.path, file.text.replace(/\r(?!\n)/g, '\0'))
  }

  rangeOf({ start, end }: Span): LineRange {
    return { first: this.lines.lineAt(start), last: this.lines.lineAt(Math.max(start, end - 1)) }
  }

  /** The lines that a suggestion has to cover to make the edit. */
  rangeOfEdit(edit: Edit): LineRange {
    const { first, last } = this.rangeOf(edit)
    const joinsNextLine =
      this.file.text[edit.end - 1] === '\n' && edit.end > edit.start && !this.leavesWholeLines(edit)
    return { first, last: last + Number(joinsNextLine) }
  }

  isAdded(span: Span): boolean {
    return linesIn(this.rangeOf(span)).some((line) => this.diff?.adds(line))
  }

  isChanged(span: Span): boolean {
    return this.diff?.changes(this.rangeOf(span)) ?? false
  }

  followsRemoval(span: Span): boolean {
    return this.diff?.followsRemoval(this.rangeOf(span).first) ?? false
  }

  get takesComments(): boolean {
    return this.diff?.takesComments ?? false
  }

  /** The best line of the span for a comment: an added one, else any that the diff shows. */
  anchorIn(span: Span): LineRange | undefined {
    const lines = linesIn(this.rangeOf(span))
    const line =
      lines.find((each) => this.diff?.adds(each)) ?? lines.find((each) => this.diff?.shows(each))
    return line === undefined ? undefined : { first: line, last: line }
  }

  canSuggest(range: LineRange): boolean {
    return (
      (this.diff?.allowsSuggestion(range) ?? false) &&
      linesIn(range).every((line) => this.survivesSuggestion(line))
    )
  }

  textOf(range: LineRange): string {
    return this.file.slice(this.spanOf(range))
  }

  /** The lines that replace the range. */
  suggest(range: LineRange, edits: readonly Edit[]): string[] {
    const text = editedSlice(this.file.text, this.spanOf(range), edits).replaceAll('\r\n', '\n')
    return text === '' ? [] : text.replace(/\n$/, '').split('\n')
  }

  private spanOf({ first, last }: LineRange): Span {
    return { start: this.lines.lineSpan(first).start, end: this.lines.lineSpan(last + 1).start }
  }

  private leavesWholeLines({ start, text }: Edit): boolean {
    return text === '' ? start === 0 || this.file.text[start - 1] === '\n' : text.endsWith('\n')
  }

  /** A suggestion is UTF-8 text, and replaces the line that the diff shows, so the two must agree. */
  private survivesSuggestion(line: number): boolean {
    const text = this.lines.slice(this.lines.lineSpan(line))
    const { encoding, hasByteOrderMark } = this.file
    const isUtf8 = encoding === 'utf8' || (encoding === 'latin1' && !/[\x80-\xff]/.test(text))
    const isPlain = !/[^\P{Cc}\t]/u.test(text) && !(hasByteOrderMark && line === 1)
    return isUtf8 && isPlain && this.diff?.textOf(line)?.replace(/\r$/, '') === text
  }
}
