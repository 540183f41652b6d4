import type { Job, Layout } from './style.js'
import { nodesIn } from './syntax.js'

/**
 * Where no formatter is known: every line break stays, and a line that passes the margin gets one
 * more, before a parameter, an argument or a link of a chain.
 */
export function layOutByHabit({ tokens, construct, own, style, indent, column }: Job): Layout {
  const places = new Set(
    nodesIn(construct).flatMap((node) => {
      if (node.kind !== 'call' && node.kind !== 'new' && node.kind !== 'method') return []
      const link =
        node.kind === 'call' && node.target?.kind === 'call' ? [node.target.last + 1] : []
      return [...link, ...node.items.map(({ first }) => first)]
    })
  )
  const layout: Layout = new Map()
  let [lineIndent, shift] = [indent, column - tokens.columnOf(construct.first)]
  let isWrapped = false
  let best: { token: number; depth: number } | undefined
  let depth = 0
  for (const token of own) {
    const text = tokens.text(token)
    if (token > construct.first && tokens.startsLine(token)) {
      ;[lineIndent, shift, best] = [tokens.columnOf(token), 0, undefined]
      isWrapped = tokens.text(token - 1) === ',' && depth === 1
      layout.set(token, lineIndent)
    } else if (token > construct.first) {
      layout.set(token, tokens.file.text.slice(tokens.at(token - 1).end, tokens.at(token).start))
      if (places.has(token) && depth <= (best?.depth ?? Infinity)) best = { token, depth }
    }
    depth += Number(text === '(') - Number(text === ')')
    if (!best || tokens.columnOf(token) + shift + text.length <= style.margin) continue
    if (!isWrapped || best.depth > 1) lineIndent += 2 * style.unit
    layout.set(best.token, lineIndent)
    ;[shift, isWrapped, best] = [lineIndent - tokens.columnOf(best.token), true, undefined]
  }
  return layout
}
