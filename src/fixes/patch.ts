import { formatPatch, structuredPatch } from 'diff'
import { cached } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'
import { type Edit, editedSlice, type Rewrite } from './fix.js'

/** A patch that `git apply` takes, whatever the file's encoding and line ends. */
export function patchBytes(path: string, before: SourceFile, after: SourceFile): Buffer {
  const [old, fixed] = [before, after].map((file) => file.toBytes().toString('latin1'))
  const patch = structuredPatch(
    `a/${path}`,
    `b/${path}`,
    old ?? '',
    fixed ?? '',
    undefined,
    undefined,
    { context: 3 }
  )
  // The names are quoted to ASCII where need be, so every other character stands for one byte.
  const headers = { includeIndex: false, includeUnderline: false, includeFileHeaders: true }
  return Buffer.from(formatPatch(patch, headers), 'latin1')
}

const diffs = new WeakMap<Rewrite, string>()

/** Findings share a fix, and so its diff. */
export function diffOfFix(file: SourceFile, fix: Rewrite): string {
  return cached(diffs, fix, () => readableDiff(file, fix.edits))
}

/** The hunks of a diff for people to read. Only the lines near the edits are compared. */
export function readableDiff(file: SourceFile, edits: readonly Edit[]): string {
  const first = Math.max(
    file.lineAt(edits.reduce((min, e) => Math.min(min, e.start), Infinity)) - 1,
    1
  )
  const { start } = file.lineSpan(first)
  const { start: end } = file.lineSpan(
    file.lineAt(edits.reduce((max, e) => Math.max(max, e.end), 0)) + 2
  )
  const old = displayable(file, file.text.slice(start, end))
  const fixed = displayable(file, editedSlice(file.text, { start, end }, edits))
  const { hunks } = structuredPatch('', '', old, fixed, undefined, undefined, { context: 1 })
  return hunks
    .flatMap((hunk) => [
      `@@ -${hunk.oldStart + first - 1},${hunk.oldLines} +${hunk.newStart + first - 1},${hunk.newLines} @@`,
      ...hunk.lines.filter((line) => !line.startsWith('\\'))
    ])
    .join('\n')
}

/** With LF line ends, and a mark for each byte of a code page that is not known. */
export function displayable(file: SourceFile, text: string): string {
  const unix = text.replace(/\r\n?/g, '\n')
  return file.encoding === 'latin1' ? unix.replace(/[\x80-\xff]/g, '\ufffd') : unix
}
