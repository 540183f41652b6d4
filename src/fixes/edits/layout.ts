import type { Call, Method, TypeDeclaration, Variable } from '../../java/model.js'
import { lex } from '../../java/syntax/lexer.js'
import { cached, required } from '../../support/collections.js'
import type { SourceFile, Span } from '../../workspace/source-file.js'
import type { Edit } from '../fix.js'
import { usualMargin, widthOf } from '../style/style.js'

// Edits that keep to the file's own indentation, wrapping and line ends.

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

/** Removes parameters, and adds others at the end of the list or before a varargs parameter. */
export function changeParameters(
  method: Method,
  added: readonly string[],
  removed: readonly Variable[]
): Edit[] {
  const { file } = method.owner.scope.unit
  const { parameters, parameterList } = method
  const kept = parameters.filter((each) => !removed.includes(each))
  const [first] = parameters
  const isSwap = first && kept.length === 0 && added.length > 0
  const removals = removeItems(file, parameterList, parameters, isSwap ? [first] : kept)
  if (isSwap) return [{ start: first.start, end: first.end, text: added.join(', ') }, ...removals]
  if (added.length === 0) return removals
  if (kept.length === parameters.length) return [addParameters(method, added)]
  const last = required(kept.at(-1))
  const separator = startsLine(file, required(parameters.at(-1)).start)
    ? `,${newlineAt(file, last.start)}${indentAt(file, required(parameters.at(-1)).start)}`
    : ', '
  const insertion = last.isVarargs
    ? insertAt(last.start, added.join(separator) + separator)
    : insertAt(last.end, separator + added.join(separator))
  return [insertion, ...removals]
}

/**
 * Adds arguments before the one at `addedAt`, and removes others. Both count the arguments as they
 * are written. No edit touches a kept argument.
 */
export function changeArguments(
  call: Call,
  addedAt: number,
  added: readonly string[],
  removedIndexes: readonly number[]
): Edit[] {
  const { file } = call.scope.unit
  const { argumentSpans: all, argumentList } = call
  const kept = all.filter((_, index) => !removedIndexes.includes(index))
  if (added.length === 0) return removeItems(file, argumentList, all, kept)
  const text = added.join(', ')
  const [first] = all
  if (!first) return [insertAt(argumentList.start, text)]
  const [next] = kept
  if (!next) {
    const swap = { start: first.start, end: first.end, text }
    return [swap, ...removeItems(file, argumentList, all, [first])]
  }
  const previous = kept.findLast((each) => all.indexOf(each) < addedAt)
  const insertion = previous
    ? insertAt(previous.end, `, ${text}`)
    : insertAt(next.start, `${text}, `)
  return [insertion, ...removeItems(file, argumentList, all, kept)]
}

/** Takes each other item out with one comma and its spacing. Comments between the items stay. */
function removeItems(
  file: SourceFile,
  list: Span,
  items: readonly Span[],
  kept: readonly Span[]
): Edit[] {
  if (kept.length === items.length) return []
  const lexemes = lex(file.text, list)
  const spaceBefore = (offset: number): number => {
    const previous = lexemes.findLast((each) => each.end <= offset)
    return previous?.text.startsWith('//') ? offset : (previous?.end ?? list.start)
  }
  const cut = (start: number, end: number): Edit => ({ start, end, text: '' })
  return items.flatMap((item): Edit[] => {
    if (kept.includes(item)) return []
    if (kept.some((each) => each.start > item.start)) {
      const comma = required(lexemes.find((each) => each.start >= item.end && each.text === ','))
      const next = required(lexemes[lexemes.indexOf(comma) + 1])
      return [cut(item.start, item.end), cut(spaceBefore(comma.start), next.start)]
    }
    const comma = lexemes.findLast((each) => each.end <= item.start && each.text === ',')
    const isAlone = kept.length === 0 && !lexemes.some((each) => each.start >= item.end)
    const own = cut(spaceBefore(item.start), isAlone ? list.end : item.end)
    return comma ? [cut(spaceBefore(comma.start), comma.end), own] : [own]
  })
}

const bodyStarts = new WeakMap<TypeDeclaration, number>()

/** Adds a field below the last one, or at the top of the body. `declaration` may lack its `;`. */
export function addField(
  type: TypeDeclaration,
  annotations: readonly string[],
  declaration: string
): Edit {
  const { file } = type.scope.unit
  const statement = declaration.replace(/;?$/, ';')
  const brace = cached(bodyStarts, type, () => bodyStart(type))
  const fields = type.fields.filter((each) => each.start >= brace)
  const last = fields.at(-1)
  const after = last ? semicolonAfter(file, last.nameSpan.end, type.end) : brace
  const rest = lex(file.text, { start: after, end: lineAround(file, after).end })
  if (rest.some((each) => each.kind !== 'comment')) {
    return insertAt(after, ` ${[...annotations, statement].join(' ')}`)
  }
  const member = last ?? [...type.methods, ...type.memberTypes].find(({ start }) => start >= brace)
  const indent = member ? indentAt(file, member.start) : `${indentAt(file, type.start)}    `
  const newline = newlineAt(file, after)
  const annotated = fields.filter((each) => each.annotations.length > 0)
  const isInline =
    annotated.length > 0 &&
    annotated.every((each) => file.lineAt(each.start) === file.lineAt(each.nameSpan.start))
  const lines = isInline ? [[...annotations, statement].join(' ')] : [...annotations, statement]
  const text = lines.map((line) => indent + line + newline).join('')
  const offset = nextLineStart(file, after)
  if (!last) return insertAt(offset, endsLine(file, offset) ? newline + text : text + newline)
  const above = file.slice(file.lineSpan(file.lineAt(last.start) - 1))
  const isPacked =
    annotated.includes(last) === annotations.length > 0 &&
    fields.length > 1 &&
    above.trimEnd().endsWith(';')
  return insertAt(offset, isPacked ? text : newline + text)
}

/** The offset after the brace that opens the type's body. */
function bodyStart(type: TypeDeclaration): number {
  const { text } = type.scope.unit.file
  const opened: number[] = []
  let start = type.end
  for (const each of lex(text, type)) {
    if (each.text === '{') opened.push(each.end)
    if (each.text === '}') start = opened.pop() ?? start
  }
  return start
}

function semicolonAfter(file: SourceFile, start: number, end: number): number {
  let depth = 0
  const semicolon = lex(file.text, { start, end }).find(({ text }) => {
    depth += Number(text === '{') - Number(text === '}')
    return depth === 0 && text === ';'
  })
  return semicolon?.end ?? end - 1
}

/** Adds parameters at the end of the list, or before a varargs parameter. */
function addParameters(method: Method, declarations: readonly string[]): Edit {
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
  const margin = usualMargin(widthOf(unit))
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
