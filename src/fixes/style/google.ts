import type { Lines } from './lines.js'
import type { Phrase } from './phrase.js'

const CONTINUED = 2

/** google-java-format breaks the outermost thing that does not fit, and then looks at its parts. */
export function wrapAsGoogle(lines: Lines): void {
  const { whole } = lines
  const parameters = whole.parameters()
  if (parameters) wrapHeader(lines, parameters)
  else if (whole.isAnnotation()) wrapAnnotation(lines)
  else wrapExpression(lines, whole.part(Number(whole.text(0) === 'return')), whole.last)
}

function wrapHeader(lines: Lines, parameters: Phrase): void {
  const { whole } = lines
  const [thrown] = whole.find('throws')
  const end = thrown === undefined ? whole.last : thrown - 1
  const name = parameters.first - 2
  if (!lines.fits(parameters.isEmpty() ? end : name + 1)) lines.breakBefore(name, CONTINUED)
  const level = lines.levelAt(name) + CONTINUED
  if (!lines.fits(end) && !parameters.isEmpty()) {
    wrapList(lines, parameters, end, level, wrapParameter)
  }
  const isOnOneLine = lines.lineStartOf(end) <= parameters.first
  if (thrown !== undefined && !(isOnOneLine && lines.fits(whole.last))) {
    lines.breakBefore(thrown, level)
  }
}

function wrapParameter(lines: Lines, parameter: Phrase, end: number): void {
  const type = parameter.afterAnnotations()
  for (const token of [type, parameter.last]) {
    if (token === parameter.first || lines.fits(end)) continue
    lines.breakBefore(token, lines.levelAt(token) + CONTINUED)
  }
}

/** Attributes never share the next line, nor any line if one of them is an array. */
function wrapAnnotation(lines: Lines): void {
  const items = lines.whole.lists()[0]?.items() ?? []
  const hasArray = items.length > 1 && items.some((item) => item.find('{').length > 0)
  if (!hasArray && lines.fits(lines.whole.last)) return
  for (const item of items) lines.breakBefore(item.first, CONTINUED)
}

/** `end` is the last token that has to share a line with the expression's last. */
function wrapExpression(lines: Lines, phrase: Phrase, end: number): void {
  if (lines.fits(end)) return
  const level = lines.levelAt(phrase.first) + CONTINUED
  const rest = phrase.value() ?? phrase.body()
  if (rest) {
    lines.breakBefore(rest.first, level)
    wrapExpression(lines, rest, end)
    return
  }
  const dots = brokenLinks(lines, phrase)
  for (const dot of dots) lines.breakBefore(dot, level)
  for (const list of phrase.lists()) {
    const isLast = list.last + 1 >= (phrase.find(')').at(-1) ?? 0)
    const own = isLast ? end : list.last + 1
    const isBeforeBreak = dots.some((dot) => dot > list.last)
    const outer = isBeforeBreak ? level : lines.levelAt(list.first)
    if (!lines.fits(own)) wrapList(lines, list, own, outer + CONTINUED, wrapExpression)
  }
}

/** A single call stays with its target, and so does the first call on a type or a short name. */
function brokenLinks(lines: Lines, phrase: Phrase): number[] {
  const links = phrase.links()
  const [first] = links
  if (first === undefined || phrase.text(first - 1) === ')') return links
  const isType = /^[A-Z](.*[a-z]|$)/.test(phrase.text(first - 1))
  const isShort = lines.width(phrase.first, first - 1) <= CONTINUED * lines.style.unit
  const isStream = phrase.text(first + 1) === 'stream'
  return links.length === 1 || isType || isShort || isStream ? links.slice(1) : links
}

/** All on the next line is tried before one on each. */
function wrapList(
  lines: Lines,
  list: Phrase,
  end: number,
  level: number,
  wrapItem: typeof wrapExpression
): void {
  lines.breakBefore(list.first, level)
  if (lines.fits(end)) return
  for (const item of list.items()) {
    lines.breakBefore(item.first, level)
    wrapItem(lines, item, item.last === list.last ? end : item.last + 1)
  }
}
