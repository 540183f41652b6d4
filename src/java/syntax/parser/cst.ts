import type { CstNode, IToken } from 'java-parser'
import { required } from '../../../support/collections.js'
import type { Span } from '../../../workspace/source-file.js'

export type Element = CstNode | IToken

export function isNode(element: Element): element is CstNode {
  return 'children' in element
}

function childrenNamed(parent: CstNode | undefined, name: string): Element[] {
  return (parent?.children as Partial<Record<string, Element[]>> | undefined)?.[name] ?? []
}

/** The nodes at the end of a path of rule names. */
export function nodes(parent: CstNode | undefined, ...path: string[]): CstNode[] {
  if (path.length === 1) return childrenNamed(parent, path[0] ?? '') as CstNode[]
  let level = parent ? [parent] : []
  for (const name of path) level = level.flatMap((each) => childrenNamed(each, name) as CstNode[])
  return level
}

export function node(parent: CstNode | undefined, ...path: string[]): CstNode | undefined {
  let found = parent
  for (const name of path) found = childrenNamed(found, name)[0] as CstNode | undefined
  return found
}

export function tokens(parent: CstNode | undefined, name: string): IToken[] {
  return childrenNamed(parent, name) as IToken[]
}

export function token(parent: CstNode | undefined, name: string): IToken | undefined {
  return tokens(parent, name)[0]
}

/** In source order. Called for every node, hence the plain loops. */
export function children(parent: CstNode): Element[] {
  const byName = parent.children as Record<string, Element[]>
  let all: Element[] | undefined
  let isMixed = false
  for (const name in byName) {
    const group = byName[name] ?? []
    isMixed = all !== undefined
    all = all ? all.concat(group) : group
  }
  return all && isMixed ? all.sort((a, b) => startOf(a) - startOf(b)) : (all ?? [])
}

export function childNodes(parent: CstNode | undefined): CstNode[] {
  return parent ? children(parent).filter(isNode) : []
}

export function firstToken(element: Element): IToken {
  return isNode(element) ? firstToken(required(children(element)[0])) : element
}

export function dotted(parent: CstNode | undefined): string {
  return tokens(parent, 'Identifier')
    .map((part) => part.image)
    .join('.')
}

function startOf(element: Element): number {
  return isNode(element) ? element.location.startOffset : element.startOffset
}

/** Turns the parser's offsets into offsets in the file. */
export class Offsets {
  constructor(private readonly toOriginal: (offset: number) => number) {}

  span(first: Element, last: Element = first): Span {
    const { endOffset } = isNode(last) ? last.location : last
    return { start: this.toOriginal(startOf(first)), end: this.toOriginal(required(endOffset) + 1) }
  }

  /** What lies between the parentheses that are children of `parent`. */
  insideParentheses(parent: CstNode): Span {
    const start = this.span(required(token(parent, 'LBrace'))).end
    return { start, end: this.span(required(token(parent, 'RBrace'))).start }
  }
}
