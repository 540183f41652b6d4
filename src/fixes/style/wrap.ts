import type { Edit } from '../fix.js'
import { wrapAsEclipse } from './eclipse.js'
import { wrapAsGoogle } from './google.js'
import { wrapByHabit } from './habits.js'
import { Lines } from './lines.js'
import type { Piece } from './pieces.js'
import { wrapAsPrettier } from './prettier.js'
import type { Style } from './style.js'

const FORMATTERS = {
  google: wrapAsGoogle,
  spring: wrapAsEclipse,
  eclipse: wrapAsEclipse,
  prettier: wrapAsPrettier
}

/** The changes of white space that put the piece into the style. */
export function wrap(piece: Piece, style: Style): Edit[] {
  if (style.family === 'habits') return wrapByHabit(piece, style)
  const lines = new Lines(piece, style)
  FORMATTERS[style.family](lines)
  return lines.edits()
}

/** Whether the piece stands as the style has it. */
export function follows(piece: Piece, style: Style): boolean {
  return wrap(piece, style).length === 0
}
