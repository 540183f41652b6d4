import { cached, required } from '../../support/collections.js'
import type { Span } from '../../workspace/source-file.js'
import { lineAround } from '../edits/layout.js'
import { type FixEdit, haveOverlap } from '../fix.js'
import { clustersOf, Draft } from './draft.js'
import { inAospGroup } from './import-groups.js'
import { layOutNewLines } from './new-lines.js'
import type { Outline } from './outline.js'
import { distrustedTokens, reflow } from './reflow.js'
import { AOSP, type Style } from './style.js'

/** An edit, with the indexes of the first and last construct that it lies in or between. */
interface Located extends Span {
  readonly edit: FixEdit
}

/** Lays out the edits of one file's fixes, one fix at a time. */
export class Restyler {
  /** By construct, the edits that earlier fixes ended up with. */
  private readonly given = new Map<number, FixEdit[]>()
  private readonly codeStart: number

  constructor(
    private readonly outline: Outline,
    private readonly style: Style
  ) {
    const { constructs, tokens } = outline
    const header = constructs.findLast(({ first }) => /^(package|import)$/.test(tokens.text(first)))
    this.codeStart = header ? tokens.at(header.last).end : -1
  }

  restyle(edits: readonly FixEdit[]): FixEdit[] {
    const { outline, style } = this
    const result: FixEdit[] = []
    const inCode: Located[] = []
    for (const edit of edits) {
      const located = this.locate(edit)
      if (edit.role === 'import') {
        result.push(...(style === AOSP ? inAospGroup(outline, edit) : [edit]))
      } else if (edit.start < this.codeStart) result.push(edit)
      else if (this.addsLines(located)) result.push(layOutNewLines(outline.file, edit, style))
      else inCode.push(located)
    }
    result.push(...clustersOf(inCode).flatMap((cluster) => this.restyleTogether(cluster)))
    return haveOverlap(result)
      ? [...edits]
      : result.sort((a, b) => a.start - b.start || a.end - b.end)
  }

  private locate(edit: FixEdit): Located {
    const { outline } = this
    const { constructs, tokens } = outline
    let start = Math.max(outline.indexAt(edit.start), 0)
    // As in `} else if`, whose indentation is that of the brace.
    if (start > 0 && !tokens.startsLine(required(constructs[start]).first)) start--
    const last = Math.max(outline.indexAt(edit.end), 0)
    const isPast = edit.end > outline.spanOf(required(constructs[last])).end
    return { edit, start, end: Math.min(last + Number(isPast), constructs.length - 1) }
  }

  private addsLines({ edit }: Located): boolean {
    const { outline } = this
    const around = outline.constructs[outline.indexAt(edit.start - 1)]
    return (
      edit.start === edit.end &&
      edit.start === lineAround(outline.file, edit.start).start &&
      /[\r\n]$/.test(edit.text) &&
      (!around || outline.spanOf(around).end <= edit.start)
    )
  }

  private restyleTogether(cluster: readonly Located[]): FixEdit[] {
    const { outline, style } = this
    const { file, tokens } = outline
    const edits = cluster.map(({ edit }) => edit)
    const from = required(cluster[0]).start
    const constructs = outline.constructs.slice(
      from,
      Math.max(...cluster.map(({ end }) => end)) + 1
    )
    const [{ first }, { last }] = [required(constructs[0]), required(constructs.at(-1))]
    if (!tokens.startsLine(first)) return edits
    const part = { start: first > 0 ? tokens.at(first - 1).end : 0, end: tokens.at(last + 1).start }
    const draft = new Draft(file, part, edits)
    const styled = draft.including(
      reflow(draft, style, distrustedTokens(outline, constructs, style))
    )
    // Two rules may each edit one header. Then the later fix gives way.
    const earlier = constructs.map((_, index) => cached(this.given, from + index, () => []))
    const clashes = (own: readonly FixEdit[]): boolean =>
      earlier.flat().some((other) => haveOverlap([...own, other]))
    // If the plain edits clash too, the two fixes are alternatives, and are never applied together.
    const chosen = styled && (!clashes(styled) || clashes(edits)) ? styled : edits
    for (const list of earlier) list.push(...chosen)
    return chosen
  }
}
