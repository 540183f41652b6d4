import type { Node } from '../syntax.js'
import type { Tokens } from '../tokens.js'

/** `a.b().c()` as its links. `base` is a start that is no name or call, such as `new A()`. */
export interface Chain {
  readonly base?: Node
  readonly links: readonly Link[]
}

export interface Link {
  readonly node: Node
  readonly name: number
  readonly dot?: number
}

const STREAM_STARTS = new Set(['stream', 'parallelStream', 'toBuilder'])

export function chainOf(end: Node): Chain {
  const links: Link[] = []
  let node: Node | undefined = end
  while (node?.kind === 'name' || node?.kind === 'select' || node?.kind === 'call') {
    const target: Node | undefined = 'target' in node ? node.target : undefined
    const name = node.kind === 'call' ? node.name : node.last
    links.push({ node, name, dot: target && target.last + 1 })
    node = target
  }
  return { base: node, links: links.reverse() }
}

/**
 * The links up to which the chain is kept on one line if it fits: a type's name with its first
 * member, all before the only call, `this.a`, and a call that starts a stream.
 */
export function prefixesOf(
  tokens: Tokens,
  { base, links }: Chain
): { ends: number[]; hasStream: boolean } {
  const names = links.map(({ name }) => tokens.text(name))
  const calls = links.flatMap(({ node }, index) => (node.kind === 'call' ? [index] : []))
  const [firstCall = links.length] = calls
  const ends = typePrefix(names.slice(0, firstCall + 1))
  if (calls.length === 1 && firstCall > 0) ends.push(firstCall)
  const startsAtSelf = !base && firstCall > 0 && /^(this|super)$/.test(names[0] ?? '')
  if (ends.length === 0 && startsAtSelf) ends.push(1)
  const streams = calls.filter((index) => STREAM_STARTS.has(names[index] ?? ''))
  return { ends: [...new Set([...ends, ...streams])], hasStream: streams.length > 0 }
}

/** Goes by the case of the names: packages, then types, then one member. */
function typePrefix(names: readonly string[]): number[] {
  const cases = names.map((name) => {
    const letters = name.replace(/\P{L}/gu, '')
    if (!/^\p{Lu}/u.test(letters)) return /\p{Lu}/u.test(letters) ? 'm' : 'p'
    return /\p{Ll}/u.test(letters) || name.length === 1 ? 'T' : 'C'
  })
  const prefix = /^p*C*T+.?/.exec(cases.join(''))
  return prefix ? [prefix[0].length - 1] : []
}
