import type { SourceFile } from '../../workspace/source-file.js'
import { newlineAt } from '../edits/layout.js'
import { applyEdits, type FixEdit } from '../fix.js'
import { piecesOf } from './pieces.js'
import { type Style, widthOf } from './style.js'
import { wrap } from './wrap.js'

/** spring-javaformat wraps comments sooner than code. */
const SPRING_COMMENT_MARGIN = 90
const TAG_LINE = /^([ \t]*\* )(@param .*)/gm
/** The annotations of a new field, and the field. */
const FIELD = /^(\s*?)([ \t]*)((?:@[\w.]+(?:\(".*"\))?\s+)+)(.*;\s*)$/

/**
 * Lays out whole lines that go between two pieces: a field, an annotation, a Javadoc tag. The
 * result depends on nothing else in the fix, so that two fixes which add one field still agree.
 */
export function layOutNewLines(file: SourceFile, edit: FixEdit, style: Style): FixEdit {
  const newline = newlineAt(file, edit.start)
  if (/^[ \t]*(\*|@param )/.test(edit.text)) {
    if (style.family === 'prettier') return edit
    const wrapped = (_: string, star: string, tag: string): string =>
      wrapTag(star, tag, style).join(newline)
    return { ...edit, text: edit.text.replace(TAG_LINE, wrapped) }
  }
  const text = placeAnnotations(edit.text, newline, style)
  const spacing = piecesOf(file.withText(text)).flatMap((piece) => wrap(piece, style))
  return { ...edit, text: applyEdits(text, spacing) }
}

/** google-java-format keeps bare annotations beside their field. Others go above it, set apart. */
function placeAnnotations(text: string, newline: string, style: Style): string {
  const [, above = '', indent = '', written, field = ''] = FIELD.exec(text) ?? []
  if (written === undefined || style.family === 'habits') return text
  const annotations = written.trim().split(/\s+(?=@)/)
  const line = `${indent}${annotations.join(' ')} ${field}`
  const isBare = style.family === 'google' && !written.includes('(')
  if (isBare && widthOf(line.trimEnd()) <= style.margin) return above + line
  const isSetApart = field.endsWith(newline + newline) || /spring|eclipse/.test(style.family)
  const lines = [...annotations, field].map((each) => indent + each).join(newline)
  return (above || (isSetApart ? '' : newline)) + lines
}

function wrapTag(star: string, tag: string, { family, margin }: Style): string[] {
  const isGoogle = family === 'google'
  const limit = family === 'spring' ? SPRING_COMMENT_MARGIN : margin
  const [first = '', ...words] = tag.match(isGoogle ? /\S+/g : /\{@[^}]*\}|\S+/g) ?? []
  const lines: string[] = []
  let line = star + first
  for (const word of words) {
    if (widthOf(`${line} ${word}`) <= limit) {
      line += ` ${word}`
    } else {
      lines.push(line)
      line = star + (isGoogle ? '    ' : '') + word
    }
  }
  return [...lines, line]
}
