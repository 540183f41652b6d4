import type { Span } from '../../../workspace/source-file.js'
import { CONTROL, isWord, type Tokens } from './tokens.js'

/**
 * What looks like the body of a method or constructor, and surely declares no class. Each span has
 * its braces.
 */
export function plainBodiesIn(source: Tokens): Span[] {
  const { tokens, partner, offsets } = source
  const found: Span[] = []
  for (let at = tokens.indexOf('{'); at >= 0; at = tokens.indexOf('{', at + 1)) {
    const close = partner[at] ?? -1
    if (close <= at + 1 || !followsHeader(source, at) || mayDeclareClass(source, at, close)) {
      continue
    }
    found.push({ start: offsets[at] ?? 0, end: (offsets[close] ?? 0) + 1 })
    at = close
  }
  return found
}

/** `Pool pool(…) throws a.B, C {` */
function followsHeader({ tokens, partner }: Tokens, brace: number): boolean {
  let at = brace - 1
  while (isWord(tokens[at]) || tokens[at] === '.' || tokens[at] === ',') at--
  if (tokens[at] !== ')' || (at + 1 < brace && tokens[at + 1] !== 'throws')) return false
  const open = partner[at] ?? 0
  const [before = '', name] = [tokens[open - 2], tokens[open - 1]]
  if (!isWord(name) || CONTROL.has(name)) return false
  return before === '>' || before === ']' || (isWord(before) && !/^(new|record)$/.test(before))
}

function mayDeclareClass({ tokens, partner }: Tokens, open: number, close: number): boolean {
  for (let at = open + 1; at < close; at++) {
    const [token, previous] = [tokens[at], tokens[at - 1]]
    if (token === '{' && previous === ')') {
      if (!CONTROL.has(tokens[(partner[at - 1] ?? 0) - 1] ?? '')) return true
    } else if (token === 'class' || token === 'interface' || token === 'enum') {
      if (previous !== '.') return true
    } else if (token === 'record' && isWord(tokens[at + 1])) return true
  }
  return false
}
