import { groupBy } from '../../../support/collections.js'
import { type Node, nodesIn } from '../syntax.js'
import type { Tokens } from '../tokens.js'

/** Items shorter than this fill their lines, and are not put one on each. */
const SHORT_ITEM = 10

export function areShort(tokens: Tokens, items: readonly Node[]): boolean {
  return items.every(({ first, last }) => tokens.at(last).end - tokens.at(first).start < SHORT_ITEM)
}

/** A format string gets a line of its own, and the values after it may share one. */
export function startsWithFormat(tokens: Tokens, [format, ...values]: readonly Node[]): boolean {
  if (!format || values.length === 0) return false
  const leaves = nodesIn(format).filter((node) => node.kind !== 'binary')
  const texts = leaves.map((node) => (node.kind === 'literal' ? tokens.text(node.first) : ''))
  return texts.every((text) => text.startsWith('"')) && texts.some((text) => /%|\{\d\}/.test(text))
}

/** Arguments that are written two to a line stay so, while each column holds one kind of thing. */
export function arePairs(tokens: Tokens, items: readonly Node[]): boolean {
  const [head] = items
  if (!head || items.length < 4 || items.length % 2 === 1) return false
  const left = tokens.columnOf(head.first)
  const isTable = items.every(({ first }, index) =>
    index % 2 === 0 ? tokens.columnOf(first) === left : tokens.columnOf(first) > left
  )
  const commonest = (column: number): number => {
    const cells = items.filter((_, index) => index % 2 === column)
    const kinds = groupBy(cells, (cell) => kindOf(tokens, cell))
    return Math.max(...Array.from(kinds.values(), (same) => same.length))
  }
  const rows = items.length / 2
  return isTable && commonest(0) === rows && commonest(1) > rows / 2
}

function kindOf(tokens: Tokens, { kind, first }: Node): string {
  const text = tokens.text(first)
  if (kind === 'literal') return /^\d/.test(text) ? 'number' : text.charAt(0)
  return kind === 'name' && /^(true|false)$/.test(text) ? 'boolean' : kind
}
