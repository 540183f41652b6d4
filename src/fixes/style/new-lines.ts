import type { SourceFile } from '../../workspace/source-file.js'
import { newlineAt } from '../edits/layout.js'
import type { FixEdit } from '../fix.js'
import { Draft } from './draft.js'
import { reflow } from './reflow.js'
import type { Style } from './style.js'
import { lineBreaksIn, widthOf } from './tokens.js'

/** spring-javaformat wraps comments sooner than code. */
const SPRING_COMMENT_MARGIN = 90
const TAG_LINE = /^([ \t]*\* )(@param .*)/gm

/**
 * Lays out whole lines that go between two constructs: a field, an annotation, a Javadoc tag. The
 * result depends on nothing else in the fix, so that two fixes which add one field still agree.
 */
export function layOutNewLines(file: SourceFile, edit: FixEdit, style: Style): FixEdit {
  const newline = newlineAt(file, edit.start)
  if (/^[ \t]*(\*|@param )/.test(edit.text)) {
    const wrap = (_: string, star: string, tag: string): string =>
      wrapTag(star, tag, style).join(newline)
    return { ...edit, text: edit.text.replace(TAG_LINE, wrap) }
  }
  const draft = new Draft(file, edit, [edit])
  const [{ text } = edit] = draft.including(reflow(draft, style, new Set())) ?? []
  const isField = text.trimEnd().endsWith(';')
  const isSetApart = /^[\r\n]/.test(text) || text.endsWith(newline + newline)
  // google-java-format puts blank lines around a field whose annotations stand above it.
  const needsBlankLine =
    style.family === 'google' && isField && !isSetApart && lineBreaksIn(text) > 1
  return { ...edit, text: needsBlankLine ? newline + text : text }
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
