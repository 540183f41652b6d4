import type { Program } from '../../java/program.js'
import { classOf, type Dependency, type BeanNode } from './dependency.js'
import { dependenciesOf } from './dependencies.js'

/** In a large application nearly every bean leads to all the others, and each file has to be parsed. */
const MAX_FILES = 150

export interface Walk {
  /** The nearest first. */
  readonly dependencies: readonly Dependency[]
  readonly nodes: ReadonlySet<BeanNode>
  /** False if it stopped at a limit. */
  readonly isComplete: boolean
}

export interface Course {
  /** The needs that count. By default all do. */
  readonly takes?: (dependency: Dependency) => boolean
  /** It ends with the first of these. */
  readonly isGoal?: (dependency: Dependency) => boolean
  readonly maxNeeds?: number
}

/** What the starting points need, and what that needs in turn. */
export function walkFrom(
  program: Program,
  starts: Iterable<BeanNode>,
  { takes = () => true, isGoal = () => false, maxNeeds = Infinity }: Course = {}
): Walk {
  const nodes = new Set(starts)
  const dependencies: Dependency[] = []
  const units = new Set<object>()
  for (const node of nodes) {
    units.add(classOf(node).scope.unit)
    if (units.size > MAX_FILES || dependencies.length >= maxNeeds) {
      return { dependencies, nodes, isComplete: false }
    }
    for (const dependency of dependenciesOf(program, node).filter(takes)) {
      dependencies.push(dependency)
      if (isGoal(dependency)) return { dependencies, nodes, isComplete: true }
      for (const target of dependency.targets) nodes.add(target)
    }
  }
  return { dependencies, nodes, isComplete: true }
}
