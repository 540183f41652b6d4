import { isUtf8 } from 'node:buffer'
import { countLeading } from '../support/collections.js'

/** The largest file of Spring Framework and Spring Boot has less than 300 kB. */
export const MAX_FILE_BYTES = 1024 * 1024

/** Up to this size, a file that is too large to analyse is still searched for words. */
export const MAX_SEARCHED_BYTES = 16 * MAX_FILE_BYTES

const UTF8_MARK = [0xef, 0xbb, 0xbf]

/** `latin1` stands for every legacy code page: it maps each byte to one character and back. */
export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'latin1'

/** Offsets into `SourceFile.text`. The end is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** Lines and columns start at 1, and columns count UTF-16 code units. */
export interface Location extends Span {
  readonly path: string
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
}

/** A file that was not analysed. The reason is a lower-case phrase in plain text. */
export interface Skipped {
  readonly path: string
  readonly reason: string
}

/** A file's text, with what it takes to write the same bytes back. */
export class SourceFile {
  private lineStarts: number[] | undefined

  constructor(
    readonly path: string,
    private body: string | Buffer,
    readonly encoding: Encoding = 'utf8',
    readonly hasByteOrderMark: boolean = false
  ) {}

  /** Keeps `bytes`, and turns them into text only once that is asked for. */
  static decode(path: string, bytes: Buffer): SourceFile | Skipped {
    const file = SourceFile.decodeAnySize(path, bytes)
    if (bytes.length <= MAX_FILE_BYTES) return file
    return file instanceof SourceFile ? new LargeFile(file) : tooLarge(path)
  }

  private static decodeAnySize(path: string, bytes: Buffer): SourceFile | Skipped {
    const encoding = detectEncoding(bytes)
    if (encoding === 'utf8' || encoding === 'latin1') {
      const marked = UTF8_MARK.every((byte, index) => bytes[index] === byte)
      return new SourceFile(
        path,
        marked ? bytes.subarray(UTF8_MARK.length) : bytes,
        encoding,
        marked
      )
    }
    if (bytes.length % 2 === 1) {
      return { path, reason: 'it starts as UTF-16 but has an odd number of bytes' }
    }
    const text =
      encoding === 'utf16be'
        ? Buffer.from(bytes).swap16().toString('utf16le')
        : bytes.toString(encoding)
    const mark = byteOrderMark(encoding)
    const marked = text.startsWith(mark)
    return new SourceFile(path, marked ? text.slice(mark.length) : text, encoding, marked)
  }

  /** Without the byte-order mark. */
  get text(): string {
    if (typeof this.body !== 'string') {
      this.body = this.body.toString(this.encoding === 'latin1' ? 'latin1' : 'utf8')
    }
    return this.body
  }

  /** The text or, until that is needed, bytes in which each ASCII character stands for itself. */
  get content(): string | Buffer {
    return this.body
  }

  withText(text: string): SourceFile {
    return new SourceFile(this.path, text, this.encoding, this.hasByteOrderMark)
  }

  toBytes(): Buffer {
    const text = (this.hasByteOrderMark ? byteOrderMark(this.encoding) : '') + this.text
    return this.encoding === 'utf16be'
      ? Buffer.from(text, 'utf16le').swap16()
      : Buffer.from(text, this.encoding)
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end)
  }

  /** Lines end at LF, CRLF or a lone CR, as in an editor. Git ends them at LF alone. */
  lineAt(offset: number): number {
    return Math.max(
      1,
      countLeading(this.starts(), (start) => start <= offset)
    )
  }

  /** The line without its terminator. */
  lineSpan(line: number): Span {
    const starts = this.starts()
    const start = starts[line - 1] ?? this.text.length
    const next = starts[line]
    if (next === undefined) return { start, end: this.text.length }
    return { start, end: next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1) }
  }

  locate({ start, end }: Span): Location {
    const [line, endLine] = [this.lineAt(start), this.lineAt(end)]
    const column = start - this.lineSpan(line).start + 1
    const endColumn = end - this.lineSpan(endLine).start + 1
    return { path: this.path, start, end, line, column, endLine, endColumn }
  }

  private starts(): number[] {
    this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)
    ]
    return this.lineStarts
  }
}

/** A file that is skipped for its size. Its text shows which searches it could have answered. */
export class LargeFile implements Skipped {
  readonly path: string
  readonly reason: string
  /** Reports serialise a skipped file, and must not come upon this. */
  readonly #file: SourceFile

  constructor(file: SourceFile) {
    this.path = file.path
    this.reason = tooLarge(file.path).reason
    this.#file = file
  }

  get text(): string {
    return this.#file.text
  }
}

export function tooLarge(path: string): Skipped {
  return { path, reason: `it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB` }
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}

function byteOrderMark(encoding: Encoding): string {
  return encoding === 'latin1' ? '\xef\xbb\xbf' : '\ufeff'
}

function detectEncoding(bytes: Buffer): Encoding {
  const [first, second] = [bytes[0], bytes[1]]
  // Source code starts with an ASCII character, so a zero byte gives unmarked UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf16be'
  return isUtf8(bytes) ? 'utf8' : 'latin1'
}
