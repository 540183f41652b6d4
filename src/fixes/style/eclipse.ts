import type { Lines } from './lines.js'
import type { Phrase } from './phrase.js'

const CONTINUED = 2

/** Eclipse's formatter fills each line. spring-javaformat, which wraps it, has its own chains. */
export function wrapAsEclipse(lines: Lines): void {
  const { whole } = lines
  const parameters = whole.parameters()
  const [thrown] = whole.find('throws')
  if (!parameters) {
    wrapExpression(lines, whole.value() ?? whole, whole.last)
    return
  }
  fill(lines, parameters, thrown === undefined ? whole.last : thrown - 1)
  if (thrown !== undefined && !lines.fits(whole.last)) lines.breakBefore(thrown, CONTINUED)
}

/** `end` is the last token that has to share a line with the expression's last. */
function wrapExpression(lines: Lines, phrase: Phrase, end: number): void {
  if (lines.fits(end)) return
  const links = phrase.links()
  const isSpring = lines.style.family === 'spring'
  const level = lines.levelAt(phrase.first) + (isSpring ? 1 : CONTINUED)
  const starts = [phrase.first, ...links]
  for (const [index, start] of starts.entries()) {
    const next = starts[index + 1]
    const last = next === undefined ? end : next - 1
    const isDue = isSpring && index > 1
    const helps = index > 1 || (index === 1 && lines.wouldFit(start, last, level))
    if (isDue || (helps && !lines.fits(last))) lines.breakBefore(start, level)
    const lists = phrase.part(start, Math.min(last, phrase.last)).lists()
    for (const list of lists) fill(lines, list, list === lists.at(-1) ? last : list.last + 1)
  }
}

function fill(lines: Lines, list: Phrase, end: number): void {
  if (list.isEmpty()) return
  const level = lines.levelAt(list.first - 1) + CONTINUED
  for (const item of list.items()) {
    const last = item.last === list.last ? end : item.last + 1
    if (lines.fits(last)) continue
    // Spring's formatter never breaks within `@Qualifier("a") A a`.
    const canBreak = item.text(item.first) !== '@' && item.lists().length > 0
    const staysBeside =
      canBreak && item.first === list.first && !lines.wouldFit(item.first, last, level)
    if (!staysBeside) lines.breakBefore(item.first, level)
    if (canBreak) wrapExpression(lines, item.body() ?? item, last)
  }
}
