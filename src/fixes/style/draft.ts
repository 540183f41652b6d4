import { lex } from '../../java/syntax/lexer.js'
import { compareText, required } from '../../support/collections.js'
import type { SourceFile, Span } from '../../workspace/source-file.js'
import { applyEdits, type Edit, type FixEdit } from '../fix.js'

/** An edit, and the span that its text has in the draft. */
interface Placed extends Span {
  readonly edit: FixEdit
}

/** A part of a file with some edits applied, which remembers what came from where. */
export class Draft {
  readonly file: SourceFile
  private readonly placed: Placed[] = []

  constructor(
    original: SourceFile,
    private readonly part: Span,
    edits: readonly FixEdit[]
  ) {
    const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]))
    const ordered = [...distinct.values()].sort(
      (a, b) => a.start - b.start || a.end - b.end || compareText(a.text, b.text)
    )
    let [text, position] = ['', part.start]
    for (const edit of ordered) {
      text += original.text.slice(position, edit.start) + edit.text
      position = edit.end
      this.placed.push({ edit, start: text.length - edit.text.length, end: text.length })
    }
    this.file = original.withText(text + original.text.slice(position, part.end))
  }

  /** Where the character was in the file, unless an edit wrote it. */
  private originOf(offset: number): number | undefined {
    const before = this.placed.findLast(({ start }) => start <= offset)
    if (!before) return this.part.start + offset
    return offset < before.end ? undefined : before.edit.end + offset - before.end
  }

  /** Edits to the file that also make these to the draft. Undefined if more than space would change. */
  including(spacing: readonly Edit[]): FixEdit[] | undefined {
    const [before, after] = [this.file.text, applyEdits(this.file.text, spacing)].map((text) =>
      JSON.stringify(lex(text).map((lexeme) => lexeme.text))
    )
    if (before !== after) return undefined
    return clustersOf<Placed | Edit>([...this.placed, ...spacing]).flatMap((cluster) => {
      const own = cluster.filter((each) => 'edit' in each)
      const spaces = cluster.filter((each) => 'text' in each)
      return spaces.length === 0 ? own.map(({ edit }) => edit) : [this.merge(own, spaces)]
    })
  }

  private merge(own: readonly Placed[], spaces: readonly Edit[]): FixEdit {
    const start = Math.min(...[...own, ...spaces].map((each) => each.start))
    const end = Math.max(...[...own, ...spaces].map((each) => each.end))
    const within = spaces.map((each) => ({
      ...each,
      start: each.start - start,
      end: each.end - start
    }))
    const text = applyEdits(this.file.text.slice(start, end), within)
    const [first, last] = [own[0], own.at(-1)]
    if (first && last) {
      const role = own.some(({ edit }) => edit.role === 'change') ? 'change' : first.edit.role
      const span = {
        start: first.edit.start - first.start + start,
        end: last.edit.end + end - last.end
      }
      return { ...span, text, role }
    }
    const distance = (each: Span): number => Math.max(each.start - end, start - each.end)
    const nearest = this.placed.reduce((a, b) => (distance(b) < distance(a) ? b : a))
    const origin = required(this.originOf(start))
    return { start: origin, end: origin + end - start, text, role: nearest.edit.role }
  }
}

/** Groups the spans that overlap or touch. */
function clustersOf<T extends Span>(spans: readonly T[]): T[][] {
  const clusters: T[][] = []
  let reach = -Infinity
  for (const span of spans.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (span.start > reach) clusters.push([])
    clusters.at(-1)?.push(span)
    reach = Math.max(reach, span.end)
  }
  return clusters
}
