import type { Fix, FixEdit } from '../fixes/fix.js'
import { cached, groupBy } from '../support/collections.js'
import { Components } from '../support/graph.js'
import type { CommentableFile } from './commentable-file.js'
import { type LineRange, linesIn } from './line-range.js'

/** A longer suggestion buries the change among lines that stay. */
const MAX_SUGGESTION_LINES = 100
/** Once a fix needs several suggestions anyway, edits further apart than this get one each. */
const MAX_GAP_LINES = 8
/** With its replacement, a range of this size keeps a comment well within GitHub's limit. */
const MAX_SUGGESTION_BYTES = 24_000

export interface Suggestion {
  readonly range: LineRange
  readonly lines: readonly string[]
  /** It only adds imports or parameters that nothing uses yet. */
  readonly compilesAlone: boolean
}

/** Edits that go into one suggestion, and the lines that it replaces. */
interface EditedLines {
  readonly range: LineRange
  readonly edits: readonly FixEdit[]
}

export function isWithinReach(file: CommentableFile, fix: Fix): boolean {
  return mergeOverlapping(file, fix.editsWithoutImports).every(({ range }) => canCover(file, range))
}

/** Fixes that edit a common line have to be committed together. So have those that share an import. */
export function bundleByLine(file: CommentableFile, fixes: readonly Fix[]): Fix[][] {
  const linesOf = linesWithImports(file)
  const users = new Map<number, Fix[]>()
  for (const fix of fixes) for (const line of linesOf(fix)) cached(users, line, () => []).push(fix)
  const components = new Components<Fix>((fix) =>
    linesOf(fix).flatMap((line) => users.get(line) ?? [])
  )
  return [...groupBy(fixes, (fix) => components.of(fix)).values()]
}

/** The lines that a fix edits, with those of its imports where a suggestion can reach them. */
function linesWithImports(file: CommentableFile): (fix: Fix) => number[] {
  const known = new Map<Fix, number[]>()
  return (fix) =>
    cached(known, fix, () => {
      const hasImports = mergeOverlapping(file, fix.edits).every(({ range }) =>
        canCover(file, range)
      )
      return editedLines(file, hasImports ? fix.edits : fix.editsWithoutImports)
    })
}

export function editedLines(file: CommentableFile, edits: readonly FixEdit[]): number[] {
  return edits.flatMap((edit) => linesIn(file.rangeOfEdit(edit)))
}

/**
 * The suggestions that together make the fixes, in the order in which to commit them, or undefined
 * if one is out of reach. They keep off the lines that are `taken`, as a batch requires.
 */
export function suggestionsFor(
  file: CommentableFile,
  fixes: readonly Fix[],
  isTaken: (line: number) => boolean
): Suggestion[] | undefined {
  const isOpen = (range: LineRange): boolean =>
    canCover(file, range) && !linesIn(range).some(isTaken)
  const parts = [fixes.flatMap((fix) => fix.edits), fixes.flatMap((fix) => fix.editsWithoutImports)]
    .map((edits) => mergeOverlapping(file, edits))
    .find((variant) => variant.every(({ range }) => isOpen(range)))
  if (!parts) return undefined
  const isCompact = (range: LineRange): boolean =>
    range.last - range.first < MAX_SUGGESTION_LINES && isOpen(range)
  const whole = parts.reduce(join)
  const chosen = isCompact(whole.range)
    ? [whole]
    : mergeWhile(
        parts,
        (a, b) => b.range.first - a.range.last <= MAX_GAP_LINES && isCompact(join(a, b).range)
      )
  return chosen
    .sort((a, b) => rank(a) - rank(b))
    .map(({ range, edits }) => ({
      range,
      lines: file.suggest(range, edits),
      compilesAlone: edits.every(({ role }) => role !== 'change')
    }))
}

function canCover(file: CommentableFile, range: LineRange): boolean {
  return file.canSuggest(range) && Buffer.byteLength(file.textOf(range)) <= MAX_SUGGESTION_BYTES
}

/** What compiles alone comes first. */
function rank({ edits }: EditedLines): number {
  const roles = edits.map((edit) => edit.role)
  return roles.includes('change') ? 2 : Number(!roles.includes('import'))
}

function mergeOverlapping(file: CommentableFile, edits: readonly FixEdit[]): EditedLines[] {
  const parts = edits
    .map((edit) => ({ range: file.rangeOfEdit(edit), edits: [edit] }))
    .sort((a, b) => a.range.first - b.range.first)
  return mergeWhile(parts, (a, b) => b.range.first <= a.range.last)
}

function mergeWhile(
  parts: readonly EditedLines[],
  belongTogether: (a: EditedLines, b: EditedLines) => boolean
): EditedLines[] {
  const merged: EditedLines[] = []
  for (const part of parts) {
    const previous = merged.at(-1)
    if (previous && belongTogether(previous, part)) merged[merged.length - 1] = join(previous, part)
    else merged.push(part)
  }
  return merged
}

function join(a: EditedLines, b: EditedLines): EditedLines {
  const range = { first: a.range.first, last: Math.max(a.range.last, b.range.last) }
  return { range, edits: [...a.edits, ...b.edits] }
}
