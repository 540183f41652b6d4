import { tokenize } from '../sketch/tokens.js'

interface Token {
  readonly text: string
  readonly at: number
}

/**
 * In `case String s when verbose -> s`, the parser takes `verbose -> s` for a lambda. So a guard
 * that ends like a lambda's parameters gets an operator. No offset moves, and no name is lost.
 */
export function maskGuards(text: string): string {
  if (!/\bwhen\b/.test(text) || !/\bcase\b/.test(text)) return text
  const characters = text.split('')
  let label: Token[] | undefined
  let depth = 0
  const { tokens, offsets } = tokenize(text)
  for (const [index, image] of tokens.entries()) {
    if (image === 'case') [label, depth] = [[], 0]
    else if (!label) continue
    else if (depth === 0 && (image === '->' || image === ';')) {
      if (image === '->') disambiguate(label, characters)
      label = undefined
    } else {
      if (image === ')') depth--
      const isChoice = label.some((each) => each.text === '?')
      if (depth === 0 && image === ':' && !isChoice) label = undefined
      else if (depth === 0) label.push({ text: image, at: offsets[index] ?? 0 })
      if (image === '(') depth++
    }
  }
  return characters.join('')
}

/** `label` has the tokens outside parentheses, and the parentheses themselves. */
function disambiguate(label: readonly Token[], characters: string[]): void {
  // The first token is the pattern's type, and the variable may be called `when` too.
  const start = label.findLastIndex(
    (each, index) =>
      each.text === 'when' &&
      index > 1 &&
      index < label.length - 1 &&
      label[index - 1]?.text !== '.'
  )
  const [when, first, ...rest] = start < 0 ? [] : label.slice(start)
  if (!when || !first) return
  for (const { text, at } of rest) if (text === '?' || text === ':') characters[at] = '|'
  const [close, more] = rest
  if (first.text === '(' && close && !more) {
    characters[first.at] = '!'
    characters[close.at] = ' '
  } else if (!close) {
    const gap = when.at + when.text.length
    characters.fill(' ', gap, first.at).fill('!', gap, gap + 1)
  }
}
