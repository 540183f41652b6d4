import type { Lines } from './lines.js'
import type { Phrase } from './phrase.js'

/** prettier-plugin-java gives each item of a list a line, and the closing parenthesis another. */
export function wrapAsPrettier(lines: Lines): void {
  const { whole } = lines
  const parameters = whole.parameters()
  if (parameters) wrapHeader(lines, parameters)
  else wrapStatement(lines)
}

function wrapHeader(lines: Lines, parameters: Phrase): void {
  const { whole } = lines
  const [thrown] = whole.find('throws')
  const end = thrown === undefined ? whole.last : thrown - 1
  const returned = whole.part(0, parameters.first - 2)
  wrapDeclaration(lines, returned, parameters.isEmpty() ? end : parameters.first - 1)
  if (!lines.fits(end) && !parameters.isEmpty()) wrapList(lines, parameters, wrapDeclaration)
  if (thrown !== undefined && !lines.fits(whole.last)) lines.breakBefore(thrown, 1)
}

/** `@Qualifier("a") Map<K, V> a` breaks within its annotation only if the type's name has no room. */
function wrapDeclaration(lines: Lines, phrase: Phrase, end: number): void {
  const written = phrase.typeArguments()
  // A single plain name stays between its angle brackets.
  const types = written && written.first < written.last ? written : undefined
  for (const list of phrase.lists()) {
    if (!lines.fits(types ? types.first - 1 : end)) wrapList(lines, list, wrapExpression)
  }
  if (types && !lines.fits(end)) wrapList(lines, types, wrapDeclaration)
}

function wrapStatement(lines: Lines): void {
  const { whole } = lines
  const value = whole.value()
  if (value && !lines.fits(whole.last)) {
    const opening = value.links()[0] ?? value.lists()[0]?.first
    if (!lines.fits(opening === undefined ? whole.last : opening - 1)) {
      lines.breakBefore(value.first, 1)
    }
  }
  wrapExpression(lines, value ?? whole.part(Number(whole.text(0) === 'return')), whole.last)
}

/** `end` is the last token that has to share a line with the expression's last. */
function wrapExpression(lines: Lines, phrase: Phrase, end: number): void {
  if (lines.fits(end)) return
  const level = lines.levelAt(phrase.first) + 1
  const dots = brokenLinks(lines, phrase)
  for (const dot of dots) lines.breakBefore(dot, level)
  const lists = phrase.lists()
  for (const list of lists) {
    const isLast = list.last + 1 === phrase.find(')').at(-1)
    if (!lines.fits(isLast ? end : list.last + 1)) wrapList(lines, list, wrapExpression)
  }
}

/** The first call stays with a type or a short name. */
function brokenLinks(lines: Lines, phrase: Phrase): number[] {
  const links = phrase.links()
  const [first] = links
  if (first === undefined) return []
  const target = phrase.text(first - 1)
  const isShort = phrase.first === 0 && lines.width(0, first - 1) <= lines.style.unit
  return links.length === 1 || isShort || /^([A-Z]|this$)/.test(target) ? links.slice(1) : links
}

function wrapList(lines: Lines, list: Phrase, wrapItem: typeof wrapExpression): void {
  const level = lines.levelAt(list.first - 1)
  lines.breakBefore(list.last + 1, level)
  for (const item of list.items()) {
    lines.breakBefore(item.first, level + 1)
    wrapItem(lines, item, Math.min(item.last + 1, list.last))
  }
}
