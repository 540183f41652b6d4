import { required } from '../../../support/collections.js'
import type { Job, Layout } from '../style.js'

// google-java-format's model: nested levels that hold text and breaks. A level that fits stays on
// its line. In one that does not, `together` breaks are all taken, and `fill` breaks as needed.

export interface Break {
  /** The token that it comes before. */
  readonly before: number
  readonly mode: 'together' | 'fill' | 'always'
  readonly flat: string
  readonly offset: number
  isTaken: boolean
}

/** Counted in blocks. A function, where it depends on whether an earlier break is taken. */
export type Indent = number | (() => number)

interface Level {
  readonly indent: Indent
  /** A number is the width of some text. */
  readonly parts: (Level | Break | number)[]
  width?: number
}

export class Levels {
  private readonly root: Level = { indent: 0, parts: [] }
  private readonly open = [this.root]
  /** Text counts towards the level of the last break, even once that is closed: so `);` has to fit. */
  private receiving = this.root
  private readonly breaks = new Map<number, Break>()
  private readonly layout: Layout = new Map()
  private written = 0

  constructor(private readonly job: Job) {}

  level(indent: Indent, fill: () => void): void {
    this.begin(indent)
    fill()
    this.end()
  }

  begin(indent: Indent): void {
    this.open.push({ indent, parts: [] })
  }

  end(): void {
    const level = required(this.open.pop())
    if (level.parts.length > 0) required(this.open.at(-1)).parts.push(level)
  }

  break(before: number, mode: Break['mode'], flat: string, offset = 0): Break {
    this.writeUpTo(before)
    const hasComment = this.job.tokens.commentsBefore(before).length > 0
    const added = { before, mode: hasComment ? 'always' : mode, flat, offset, isTaken: false }
    this.receiving = required(this.open.at(-1))
    this.receiving.parts.push(added)
    this.breaks.set(before, added)
    return added
  }

  /** Where nothing but this text may stand before the token. */
  join(before: number, flat: string): void {
    this.layout.set(before, flat)
  }

  finish(): Layout {
    this.writeUpTo(Infinity)
    for (const { before, flat } of this.breaks.values()) this.layout.set(before, flat)
    this.place(this.root, this.job.indent, this.job.column)
    return this.layout
  }

  private writeUpTo(limit: number): void {
    const { tokens, own } = this.job
    for (let at = own[this.written]; at !== undefined && at < limit; at = own[++this.written]) {
      const isBare = this.written === 0 || this.breaks.has(at)
      const space = isBare ? '' : String(this.layout.get(at) ?? tokens.spaceBefore(at))
      const comment = tokens.commentAfter(at)
      const width = space.length + tokens.text(at).length + (comment ? comment.text.length + 1 : 0)
      this.receiving.parts.push(width)
    }
  }

  /** Returns the column at which the level ends. */
  private place(level: Level, outerIndent: number, start: number): number {
    const { margin, unit } = this.job.style
    if (start + widthOf(level) <= margin) return start + widthOf(level)
    const own = typeof level.indent === 'number' ? level.indent : level.indent()
    const indent = outerIndent + own * unit
    let column = start
    let wasTooLong = false
    for (const { opener, parts } of stretchesOf(level)) {
      const width = parts.reduce((sum: number, part) => sum + widthOf(part), 0)
      if (opener) {
        const fits = column + opener.flat.length + width <= margin
        opener.isTaken = opener.mode !== 'fill' || wasTooLong || !fits
        column = opener.isTaken ? indent + opener.offset * unit : column + opener.flat.length
        if (opener.isTaken) this.layout.set(opener.before, column)
      }
      wasTooLong = column + width > margin
      for (const part of parts) {
        column = typeof part === 'number' ? column + part : this.place(part, indent, column)
      }
    }
    return column
  }
}

interface Stretch {
  readonly opener?: Break
  readonly parts: (Level | number)[]
}

function stretchesOf(level: Level): Stretch[] {
  const stretches: Stretch[] = [{ parts: [] }]
  for (const part of level.parts) {
    if (typeof part !== 'number' && 'mode' in part) stretches.push({ opener: part, parts: [] })
    else stretches.at(-1)?.parts.push(part)
  }
  return stretches
}

function widthOf(part: Level | Break | number): number {
  if (typeof part === 'number') return part
  if ('mode' in part) return part.mode === 'always' ? Infinity : part.flat.length
  return (part.width ??= part.parts.reduce((sum: number, each) => sum + widthOf(each), 0))
}
