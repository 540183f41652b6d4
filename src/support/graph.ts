import { cached } from './collections.js'

/** A set of nodes that all reach each other. */
export interface Component<T> {
  readonly members: readonly T[]
  /** Higher than that of every other component that it leads to. */
  readonly rank: number
}

/**
 * Strongly connected components by Tarjan's method, found on demand and in linear time overall.
 * It keeps its own stack, because a chain of bean methods can be longer than the call stack.
 */
export class Components<T> {
  private readonly found = new Map<T, Component<T>>()
  private readonly edges = new Map<T, readonly T[]>()

  private count = 0

  /** `onFound` gets each component after the others that it has an edge to. */
  constructor(
    private readonly next: (node: T) => readonly T[],
    private readonly onFound?: (
      component: Component<T>,
      successors: readonly Component<T>[]
    ) => void
  ) {}

  /** Undefined for a node that no search has come to yet. */
  ifFound(node: T): Component<T> | undefined {
    return this.found.get(node)
  }

  of(root: T): Component<T> {
    return cached(this.found, root, () => this.explore(root))
  }

  private explore(root: T): Component<T> {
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
    const targets = members.flatMap((member) => this.edgesOf(member))
    const successors = targets.flatMap((target) => this.found.get(target) ?? [])
    const component = { members, rank: this.count++ }
    for (const member of members) this.found.set(member, component)
    this.onFound?.(component, successors)
  }

  private edgesOf(node: T): readonly T[] {
    return cached(this.edges, node, () => this.next(node))
  }
}
