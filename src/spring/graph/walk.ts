import type { Program } from '../../java/program.js'
import { classOf, type Need, type Needer } from './need.js'
import { needsOf } from './needs.js'

/** In a large application nearly every bean leads to all the others, and each file has to be parsed. */
const MAX_FILES = 150

export interface Walk {
  /** The nearest first. */
  readonly needs: readonly Need[]
  readonly needers: ReadonlySet<Needer>
  /** False if it stopped at a limit. */
  readonly isComplete: boolean
}

export interface Course {
  /** The needs that count. By default all do. */
  readonly takes?: (need: Need) => boolean
  /** It ends with the first of these. */
  readonly isGoal?: (need: Need) => boolean
  readonly maxNeeds?: number
}

/** What the starting points need, and what that needs in turn. */
export function walkFrom(
  program: Program,
  starts: Iterable<Needer>,
  { takes = () => true, isGoal = () => false, maxNeeds = Infinity }: Course = {}
): Walk {
  const needers = new Set(starts)
  const needs: Need[] = []
  const units = new Set<object>()
  for (const needer of needers) {
    units.add(classOf(needer).scope.unit)
    if (units.size > MAX_FILES || needs.length >= maxNeeds) {
      return { needs, needers, isComplete: false }
    }
    for (const need of needsOf(program, needer).filter(takes)) {
      needs.push(need)
      if (isGoal(need)) return { needs, needers, isComplete: true }
      for (const target of need.targets) needers.add(target)
    }
  }
  return { needs, needers, isComplete: true }
}
