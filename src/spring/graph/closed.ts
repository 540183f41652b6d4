import { memoised, type Program } from '../../java/program.js'
import { Components } from '../../support/graph.js'
import type { Needer } from './need.js'
import { needsOf } from './needs.js'

/**
 * Whether all that `start` leads to is in sight, and `other` is not among it. The graph is built
 * once, so that asking along a chain of beans takes no longer than walking it.
 */
export function isClosedWithout(program: Program, start: Needer, other: Needer): boolean {
  const { components, open } = graphOf(program, undefined)
  const component = components.of(start)
  return !open.has(component) && component.rank < (components.ifFound(other)?.rank ?? Infinity)
}

const graphOf = memoised((program) => {
  const hasUnseen = (needer: Needer): boolean =>
    needsOf(program, needer).some(({ unseen }) => unseen !== undefined)
  const open = new Set<object>()
  const components = new Components<Needer>(
    (needer) =>
      hasUnseen(needer) ? [] : needsOf(program, needer).flatMap(({ targets }) => targets),
    (component, successors) => {
      if (component.members.some(hasUnseen) || successors.some((each) => open.has(each))) {
        open.add(component)
      }
    }
  )
  return { components, open }
})
