import { cached } from './collections.js'

/** A set of nodes that all reach each other. */
export interface Component {
  /** Higher than that of every other component that it leads to. */
  readonly rank: number
}

/**
 * Strongly connected components by Tarjan's method, found on demand and in linear time overall.
 * It keeps its own stack, because a chain of bean methods can be longer than the call stack.
 */
export class Components<T> {
  private readonly found = new Map<T, Component>()
  private readonly edges = new Map<T, readonly T[]>()

  private count = 0

  /** If `next` throws, the components that were complete by then stay. */
  constructor(private readonly next: (node: T) => readonly T[]) {}

  /** Undefined for a node that no search has come to yet. */
  ifFound(node: T): Component | undefined {
    return this.found.get(node)
  }

  of(root: T): Component {
    return cached(this.found, root, () => this.explore(root))
  }

  private explore(root: T): Component {
    const open: T[] = []
    const positions = new Map<T, number>()
    const path: { node: T; position: number; low: number; pending: T[] }[] = []
    const enter = (node: T): void => {
      const position = open.push(node) - 1
      positions.set(node, position)
      path.push({ node, position, low: position, pending: [...this.edgesOf(node)] })
    }
    enter(root)
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const neighbour = top.pending.pop()
      if (neighbour === undefined) {
        path.pop()
        const parent = path.at(-1)
        if (top.low === top.position) this.close(open.splice(top.position))
        else if (parent) parent.low = Math.min(parent.low, top.low)
      } else if (!this.found.has(neighbour)) {
        const position = positions.get(neighbour)
        if (position === undefined) enter(neighbour)
        else top.low = Math.min(top.low, position)
      }
    }
    return this.of(root)
  }

  private close(members: readonly T[]): void {
    const component = { rank: this.count++ }
    for (const member of members) this.found.set(member, component)
  }

  private edgesOf(node: T): readonly T[] {
    return cached(this.edges, node, () => this.next(node))
  }
}
