import type { Method } from '../../java/model.js'
import type { SourceFile, Span } from '../../workspace/source-file.js'
import type { Edit } from '../fix.js'

// Edits that keep to the file's own indentation, wrapping and line ends.

const TAB_WIDTH = 4
/** Google's style, which indents by two, wraps at 100; Spring's and most others at 120. */
const [NARROW_MARGIN, WIDE_MARGIN] = [100, 120]

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text }
}

export function lineAround(file: SourceFile, offset: number): Span {
  return file.lineSpan(file.lineAt(offset))
}

/** The terminator of the line, or of the one before where the file ends without one. */
export function newlineAt(file: SourceFile, offset: number): string {
  const { start, end } = lineAround(file, offset)
  const own = /^(\r\n?|\n)/.exec(file.text.slice(end, end + 2))
  return (own ?? /(\r\n?|\n)$/.exec(file.text.slice(Math.max(start - 2, 0), start)))?.[0] ?? '\n'
}

export function indentAt(file: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(file.slice(lineAround(file, offset)))?.[0] ?? ''
}

export function startsLine(file: SourceFile, offset: number): boolean {
  return lineAround(file, offset).start + indentAt(file, offset).length === offset
}

export function endsLine(file: SourceFile, offset: number): boolean {
  return file.text.slice(offset, lineAround(file, offset).end).trim() === ''
}

export function nextLineStart(file: SourceFile, offset: number): number {
  return file.lineSpan(file.lineAt(offset) + 1).start
}

/** Removes the words and the space after them. */
export function removeWords(file: SourceFile, { start, end }: Span): Edit {
  const spaces = /^[ \t]*/.exec(file.text.slice(end, lineAround(file, end).end))?.[0] ?? ''
  return { start, end: end + spaces.length, text: '' }
}

/** Removes the statement with its line, and leaves no blank line at the top of a block. */
export function removeStatement(file: SourceFile, statement: Span): Edit {
  if (!startsLine(file, statement.start) || !endsLine(file, statement.end)) {
    return removeWords(file, statement)
  }
  const { start } = lineAround(file, statement.start)
  const end = nextLineStart(file, statement.end)
  const above = file.slice(lineAround(file, Math.max(start - 1, 0))).trim()
  const leavesGap = (above === '' || above.endsWith('{')) && endsLine(file, end)
  return { start, end: leavesGap ? nextLineStart(file, end) : end, text: '' }
}

/** Adds parameters at the end of the list, or before a varargs parameter. */
export function addParameters(method: Method, declarations: readonly string[]): Edit {
  const { file } = method.owner.scope.unit
  const { parameters, parameterList } = method
  const wrapped = parameters.filter((each) => startsLine(file, each.start))
  const last = parameters.at(-1)
  const ownIndent = indentAt(file, method.nameSpan.start)
  const unit = ownIndent.slice(indentAt(file, method.owner.keyword.start).length) || '    '
  const model = wrapped.at(-1)
  const indent = model ? indentAt(file, model.start) : ownIndent + unit + unit
  const lineBreak = newlineAt(file, parameterList.start) + indent
  const isOnePerLine = wrapped.length > 0 && parameters.slice(1).every((p) => wrapped.includes(p))
  if (last?.isVarargs) {
    const separator = wrapped.includes(last) ? `,${lineBreak}` : ', '
    return insertAt(last.start, declarations.map((each) => each + separator).join(''))
  }
  const offset = last?.end ?? parameterList.start
  const line = lineAround(file, offset)
  const margin = unit === '  ' ? NARROW_MARGIN : WIDE_MARGIN
  const tail = widthOf(/^[^{/]*\{?/.exec(file.text.slice(offset, line.end))?.[0] ?? '')
  let column = widthOf(file.text.slice(line.start, offset))
  let text = ''
  declarations.forEach((declaration, index) => {
    const comma = last !== undefined || method.hasReceiverParameter || index > 0 ? ',' : ''
    const after = index === declarations.length - 1 ? tail : 1
    const fits = !isOnePerLine && column + comma.length * 2 + declaration.length + after <= margin
    const separator = fits ? comma && ', ' : comma + lineBreak
    column = (fits ? column + separator.length : widthOf(indent)) + declaration.length
    text += separator + declaration
  })
  // A comment at the end of the last parameter's line stays with that parameter.
  const comment = /^\s*\/\/.*/s.exec(file.text.slice(offset, line.end))?.[0]
  if (comment && text.startsWith(`,${lineBreak}`)) {
    return { start: offset, end: line.end, text: `,${comment}${text.slice(1)}` }
  }
  return insertAt(method.hasReceiverParameter && !last ? parameterList.end : offset, text)
}

/** Adds a modifier where the conventional order has it: after the access modifier. */
export function addStatic(declaration: Pick<Method, 'modifiers'>, headerStart: number): Edit {
  const later = ['final', 'synchronized', 'sealed', 'strictfp'].flatMap(
    (word) => declaration.modifiers.get(word)?.start ?? []
  )
  return insertAt(Math.min(headerStart, ...later), 'static ')
}

function widthOf(text: string): number {
  return text.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length
}
