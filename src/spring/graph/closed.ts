import { memoised, type Program } from '../../java/program.js'
import { Components } from '../../support/graph.js'
import type { BeanNode } from './dependency.js'
import { dependenciesOf } from './dependencies.js'

class OutOfSight extends Error {}

/**
 * Whether all that `start` leads to is in sight, and `other` is not among it. The graph is built
 * once, so that asking along a chain of beans takes no longer than walking it.
 */
export function isClosedWithout(program: Program, start: BeanNode, other: BeanNode): boolean {
  const components = closedComponents(program, undefined)
  try {
    return components.of(start).rank < (components.ifFound(other)?.rank ?? Infinity)
  } catch (error) {
    if (error instanceof OutOfSight) return false
    throw error
  }
}

const closedComponents = memoised(
  (program) =>
    new Components<BeanNode>((node) => {
      const dependencies = dependenciesOf(program, node)
      if (dependencies.some(({ unseen }) => unseen !== undefined)) throw new OutOfSight()
      return dependencies.flatMap(({ targets }) => targets)
    })
)
