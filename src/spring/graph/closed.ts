import { memoised, type Program } from '../../java/program.js'
import { Components } from '../../support/graph.js'
import type { Needer } from './need.js'
import { needsOf } from './needs.js'

class OutOfSight extends Error {}

/**
 * Whether all that `start` leads to is in sight, and `other` is not among it. The graph is built
 * once, so that asking along a chain of beans takes no longer than walking it.
 */
export function isClosedWithout(program: Program, start: Needer, other: Needer): boolean {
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
    new Components<Needer>((needer) => {
      const needs = needsOf(program, needer)
      if (needs.some(({ unseen }) => unseen !== undefined)) throw new OutOfSight()
      return needs.flatMap(({ targets }) => targets)
    })
)
