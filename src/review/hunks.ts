import { parsePatch, structuredPatch, type StructuredPatchHunk } from 'diff'
import { cached } from '../support/collections.js'
import { SourceFile } from '../workspace/source-file.js'
import { type LineRange, linesIn } from './line-range.js'

/** Comparing takes time by the square of the lines that differ. */
const MAX_CHANGED_LINES = 5000

/** One file's hunks, seen from the head's side. */
export class Hunks {
  private readonly shown = new Map<number, { hunk: number; text: string; isAdded: boolean }>()
  private readonly removedAbove = new Map<number, string[]>()
  private endsWithNewline = true

  /** Undefined for a patch that does not add up, which then counts as missing. */
  static parse(patch: string | undefined): Hunks | undefined {
    try {
      const hunks = parsePatch(patch ?? '').flatMap((file) => file.hunks)
      return hunks.length > 0 ? new Hunks(hunks, true) : undefined
    } catch {
      return undefined
    }
  }

  /** Stands in for a patch that GitHub did not send. */
  static between(before: SourceFile, after: SourceFile): Hunks | undefined {
    const options = { context: 3, stripTrailingCr: true, maxEditLength: MAX_CHANGED_LINES }
    const patch = structuredPatch('', '', before.text, after.text, undefined, undefined, options)
    return patch && new Hunks(patch.hunks, false)
  }

  private constructor(
    hunks: readonly StructuredPatchHunk[],
    /** GitHub refuses a new comment on a file whose diff it does not show. */
    readonly takesComments: boolean
  ) {
    hunks.forEach(({ newStart, lines }, hunk) => {
      let line = newStart
      lines.forEach((entry, index) => {
        const [mark, text] = [entry.charAt(0), entry.slice(1)]
        if (mark === '-') cached(this.removedAbove, line, () => []).push(text)
        else if (mark !== '\\') this.shown.set(line++, { hunk, text, isAdded: mark === '+' })
        else if (!lines[index - 1]?.startsWith('-')) this.endsWithNewline = false
      })
    })
  }

  /** GitHub takes a comment only on a line that the diff shows. */
  shows(line: number): boolean {
    return this.shown.has(line)
  }

  adds(line: number): boolean {
    return this.shown.get(line)?.isAdded ?? false
  }

  /** Whether a line of the range is added, or one was removed within or right above it. */
  changes(range: LineRange): boolean {
    return linesIn(range).some((line) => this.adds(line) || this.removedAbove.has(line))
  }

  /** Whether the line is shown, below a line that its hunk removes. */
  followsRemoval(line: number): boolean {
    for (let above = line; this.shows(above); above--) if (this.removedAbove.has(above)) return true
    return false
  }

  textOf(line: number): string | undefined {
    return this.shown.get(line)?.text
  }

  /** GitHub commits a suggestion only within one hunk, and not across a removed line. */
  allowsSuggestion(range: LineRange): boolean {
    const hunk = this.shown.get(range.first)?.hunk
    return (
      hunk !== undefined &&
      this.shown.get(range.last)?.hunk === hunk &&
      !linesIn(range).some((line) => line > range.first && this.removedAbove.has(line))
    )
  }

  /** The head's side of the hunks, which for an added file is all of it. */
  shownText(): string {
    return (
      [...this.shown.values()].map(({ text }) => text).join('\n') +
      (this.endsWithNewline ? '\n' : '')
    )
  }

  /** The file as it was before the change. */
  revert(head: SourceFile, path: string): SourceFile {
    const lines = [...head.text.split('\n'), ''].flatMap((text, index) => [
      ...(this.removedAbove.get(index + 1) ?? []),
      ...(this.adds(index + 1) ? [] : [text])
    ])
    return new SourceFile(
      path,
      lines
        .slice(0, -1)
        .join('\n')
        .replace(/^\ufeff/, ''),
      head.encoding
    )
  }
}
