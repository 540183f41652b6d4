// As much of Java's syntax as decides where lines break. Numbers are indexes into `Tokens`.

interface Range {
  readonly first: number
  readonly last: number
}

export interface Modifiers {
  /** Annotations, and keywords as names. */
  readonly modifiers: readonly Node[]
}

type Shape =
  | { readonly kind: 'name' | 'literal' }
  /** What is not understood, and so is never laid out. */
  | { readonly kind: 'opaque' }
  /** Tokens around a node that bring no break of their own: `(a)`, `!a`, `return a;`, `if (a) {`. */
  | { readonly kind: 'wrapper'; readonly inner: Node }
  | { readonly kind: 'type'; readonly name: Node; readonly items: readonly Node[] }
  | { readonly kind: 'wildcard'; readonly inner: Node }
  | { readonly kind: 'select' | 'reference'; readonly target: Node }
  | {
      readonly kind: 'call'
      readonly target?: Node
      readonly name: number
      readonly items: readonly Node[]
    }
  | {
      readonly kind: 'new'
      readonly type: Node
      readonly items: readonly Node[]
      readonly body?: Node
    }
  | { readonly kind: 'array' | 'binary' | 'conditional'; readonly items: readonly Node[] }
  | { readonly kind: 'lambda'; readonly items: readonly Node[]; readonly body: Node }
  /** The body of a lambda or of an anonymous class. */
  | { readonly kind: 'block'; readonly constructs: readonly Node[] }
  | {
      readonly kind: 'cast' | 'assignment' | 'instanceof'
      readonly left: Node
      readonly right: Node
    }
  | { readonly kind: 'annotation'; readonly name: Node; readonly items: readonly Node[] }
  | (Modifiers & {
      readonly kind: 'variable'
      readonly type: Node
      readonly name: number
      readonly value?: Node
    })
  | (Modifiers & {
      readonly kind: 'method'
      /** The `<` of the type parameters. */
      readonly generics?: number
      readonly type?: Node
      readonly name: number
      readonly items: readonly Node[]
      readonly thrown: readonly Node[]
    })

export type Node = Range & Shape
export type NodeOf<K extends Node['kind']> = Node & { readonly kind: K }

/** In source order, and without what lies in blocks. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'name':
    case 'literal':
    case 'opaque':
    case 'block':
      return []
    case 'wrapper':
    case 'wildcard':
      return [node.inner]
    case 'type':
    case 'annotation':
      return [node.name, ...node.items]
    case 'select':
    case 'reference':
      return [node.target]
    case 'call':
      return [...present(node.target), ...node.items]
    case 'new':
      return [node.type, ...node.items, ...present(node.body)]
    case 'array':
    case 'binary':
    case 'conditional':
      return node.items
    case 'lambda':
      return [...node.items, node.body]
    case 'cast':
    case 'assignment':
    case 'instanceof':
      return [node.left, node.right]
    case 'variable':
      return [...node.modifiers, node.type, ...present(node.value)]
    case 'method':
      return [...node.modifiers, ...present(node.type), ...node.items, ...node.thrown]
  }
}

/** The node and all that it is made of, outer ones first. */
export function nodesIn(root: Node): Node[] {
  const all = [root]
  for (const node of all) for (const child of childrenOf(node)) all.push(child)
  return all
}

export function blocksOf(construct: Node): NodeOf<'block'>[] {
  const blocks = nodesIn(construct).filter((node) => node.kind === 'block')
  return blocks.sort((a, b) => a.first - b.first)
}

/** The construct's tokens, of which a block gives only its braces. */
export function ownTokens(construct: Node): number[] {
  const closers = new Map(blocksOf(construct).map(({ first, last }) => [first, last]))
  const own: number[] = []
  for (let at = construct.first; at <= construct.last; at = closers.get(at) ?? at + 1) own.push(at)
  return own
}

/** The constructs, each followed by those in its blocks. */
export function withNested(constructs: readonly Node[]): Node[] {
  return constructs.flatMap((each) => [
    each,
    ...blocksOf(each).flatMap((block) => withNested(block.constructs))
  ])
}

export function leadingAnnotations({ modifiers }: Modifiers): readonly Node[] {
  const keyword = modifiers.findIndex((each) => each.kind !== 'annotation')
  return keyword < 0 ? modifiers : modifiers.slice(0, keyword)
}

function present(node: Node | undefined): Node[] {
  return node ? [node] : []
}
