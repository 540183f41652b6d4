import { cached, countLeading, groupBy } from '../../support/collections.js'
import { encloses, type SourceFile } from '../../workspace/source-file.js'
import { lineAround, nextLineStart } from '../edits/layout.js'
import { type FixEdit, haveOverlap } from '../fix.js'
import { Draft } from './draft.js'
import { layOutNewLines } from './new-lines.js'
import { type Piece, piecesOf } from './pieces.js'
import type { Style } from './style.js'
import { follows, wrap } from './wrap.js'

/** Lays out the edits of one file's fixes, one fix at a time. */
export class Restyler {
  /** The edits that earlier fixes ended up with. */
  private readonly given = new Map<Piece, FixEdit[]>()

  constructor(
    private readonly file: SourceFile,
    private readonly pieces: readonly Piece[],
    private readonly style: Style
  ) {}

  restyle(edits: readonly FixEdit[]): FixEdit[] {
    const result = [...groupBy(edits, (edit) => this.pieceAround(edit))].flatMap(([piece, own]) =>
      piece ? this.restyleWithin(piece, own) : own.map((edit) => this.restyleOutside(edit))
    )
    return haveOverlap(result)
      ? [...edits]
      : result.sort((a, b) => a.start - b.start || a.end - b.end)
  }

  private pieceAround(edit: FixEdit): Piece | undefined {
    const piece = this.pieces[countLeading(this.pieces, ({ start }) => start <= edit.start) - 1]
    return piece && edit.role !== 'import' && encloses(piece, edit) ? piece : undefined
  }

  private restyleOutside(edit: FixEdit): FixEdit {
    const addsLines =
      edit.role !== 'import' &&
      edit.end === lineAround(this.file, edit.start).start &&
      /[\r\n]$/.test(edit.text)
    return addsLines ? layOutNewLines(this.file, edit, this.style) : edit
  }

  private restyleWithin(piece: Piece, edits: FixEdit[]): FixEdit[] {
    const { file, style } = this
    // Code that we would not have wrapped as it stands is beyond our rules, or wrapped by hand.
    if (!follows(piece, style)) return edits
    // With the line ends on both sides, which new ones are to match.
    const { end: start } = file.lineSpan(Math.max(file.lineAt(piece.start) - 1, 1))
    const part = {
      start: Math.min(start, lineAround(file, piece.start).start),
      end: nextLineStart(file, piece.end)
    }
    const draft = new Draft(file, part, edits)
    const styled = draft.including(piecesOf(draft.file).flatMap((each) => wrap(each, style)))
    // Two rules may each edit one header. Then the later fix gives way.
    const earlier = cached(this.given, piece, () => [])
    const clashes = (own: readonly FixEdit[]): boolean =>
      earlier.some((other) => haveOverlap([...own, other]))
    // If the plain edits clash too, the two fixes are alternatives, and are never applied together.
    const chosen = styled && (!clashes(styled) || clashes(edits)) ? styled : edits
    earlier.push(...chosen)
    return chosen
  }
}
