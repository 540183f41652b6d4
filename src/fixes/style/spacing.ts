import type { Span } from '../../workspace/source-file.js'
import type { Edit } from '../fix.js'
import { newlineAt } from '../edits/layout.js'
import { layOutAsEclipse } from './eclipse/layout.js'
import { layOutAsGoogle } from './google/layout.js'
import { layOutByHabit } from './habits.js'
import type { Job, Layout, Style } from './style.js'
import { blocksOf, type Node, ownTokens } from './syntax.js'
import { lineBreaksIn, TAB_WIDTH, type Tokens, widthOf } from './tokens.js'

/** The search for breaks recurses once for each line. Real statements have far fewer tokens. */
const MAX_TOKENS = 1500

const ENGINES: Record<Style['family'], (job: Job) => Layout | undefined> = {
  google: layOutAsGoogle,
  spring: layOutAsEclipse,
  eclipse: layOutAsEclipse,
  habits: layOutByHabit
}

export interface Spacing {
  /** Of white space, outside the construct's blocks. */
  readonly edits: readonly Edit[]
  /** How far each block moves, by its closing brace. */
  readonly shifts: ReadonlyMap<number, number>
  readonly isWrapped: boolean
}

/** Lays out one construct, moved right by `shift`. Undefined where it is beyond the engines. */
export function spacingOf(
  tokens: Tokens,
  construct: Node,
  style: Style,
  shift = 0
): Spacing | undefined {
  const own = ownTokens(construct)
  const closers = new Set(blocksOf(construct).map(({ last }) => last))
  const inner = own.slice(1).filter((token) => !closers.has(token))
  const isPlain =
    own.every((token) => lineBreaksIn(tokens.text(token)) === 0) &&
    inner.every((token) => tokens.commentsBefore(token).every(({ text }) => text.startsWith('//')))
  if (construct.kind === 'opaque' || own.length > MAX_TOKENS || !isPlain) return undefined
  const indent = tokens.indentOf(construct.first) + shift
  const column = tokens.columnOf(construct.first) + shift
  const layout = ENGINES[style.family]({ tokens, construct, own, style, indent, column })
  if (!layout) return undefined
  const edits: Edit[] = []
  for (const token of inner) {
    const wanted = layout.get(token) ?? tokens.spaceBefore(token)
    const gaps = tokens.gapsBefore(token)
    if (typeof wanted === 'string' && gaps.length > 1) return undefined
    // A comment at the end of a line stays where it is.
    for (const gap of tokens.commentAfter(token - 1) ? gaps.slice(1) : gaps) {
      const keepsBlankLine = style.family !== 'google' || gaps.length > 1
      const count = keepsBlankLine ? Math.max(lineBreaksIn(tokens.file.slice(gap)), 1) : 1
      edits.push(
        ...(typeof wanted === 'string'
          ? respace(tokens, gap, wanted)
          : breakLine(tokens, gap, style, count, wanted))
      )
    }
  }
  const shifts = new Map<number, number>()
  for (const closer of closers) {
    const wanted = layout.get(closer)
    if (typeof wanted !== 'number') continue
    if (!tokens.startsLine(closer)) return undefined
    shifts.set(closer, wanted - tokens.indentOf(closer))
  }
  const isWrapped = inner.some((token) => typeof layout.get(token) === 'number')
  return { edits, shifts, isWrapped }
}

/** Whether the construct stands as the style has it. */
export function isSettled({ edits, shifts }: Spacing): boolean {
  return edits.length === 0 && [...shifts.values()].every((shift) => shift === 0)
}

/** Makes the gap `count` line ends and an indentation. */
export function breakLine(
  tokens: Tokens,
  gap: Span,
  style: Style,
  count: number,
  indent: number
): Edit[] {
  const old = tokens.file.slice(gap)
  const lineEnds = /^[^]*[\r\n]/.exec(old)?.[0] ?? ''
  const isSame = lineBreaksIn(old) === count
  if (isSame && widthOf(old.slice(lineEnds.length)) === indent) {
    return []
  }
  const tabs = style.usesTabs ? Math.floor(indent / TAB_WIDTH) : 0
  const indentation = '\t'.repeat(tabs) + ' '.repeat(Math.max(indent - tabs * TAB_WIDTH, 0))
  const above = isSame ? lineEnds : newlineAt(tokens.file, gap.start).repeat(count)
  return respace(tokens, gap, above + indentation)
}

/** Leaves out the line ends that stay, so that the edit keeps off the line above. */
export function respace({ file }: Tokens, gap: Span, text: string): Edit[] {
  const old = file.slice(gap)
  if (old === text) return []
  let kept = 0
  for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) {
    if (old.startsWith(text.slice(0, index + lineEnd.length))) kept = index + lineEnd.length
  }
  return [{ start: gap.start + kept, end: gap.end, text: text.slice(kept) }]
}
