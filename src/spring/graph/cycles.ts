// Whether asking for a bean leads back to the code that asks.

import type { Witness } from '../../java/evidence.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { unique } from '../../support/collections.js'
import { bansCycles } from '../injection/container.js'
import { type BeanNode, classOf, type Dependency, TOO_MANY, type Unseen } from './dependency.js'
import { existingFor } from './existing.js'
import { type Course, type Walk, walkFrom, witnessOfEdge } from './walk.js'

/** A bean method, or a class whose instance is complete while some framework calls into it. */
export type Asker = Method | TypeDeclaration

export interface CycleSearch {
  /** The dependency that closes a cycle. It `isSure` if each one on the way always arises. */
  readonly cycle?: { readonly at: Witness; readonly isSure: boolean }
  /** What the bean needs out of sight, and the asker does not need already. */
  readonly unseen: readonly Unseen[]
}

/** Each call has a walk of its own, so along a chain of beans their work would grow by the square. */
const MAX_EDGES = 600

/** `isInCreation`: the asking class is not complete yet, so not even its bean methods can be called. */
export function searchCycle(
  program: Program,
  bean: BeanNode,
  asker: Asker,
  isInCreation: boolean
): CycleSearch {
  if (bean === asker) return { cycle: { at: bean, isSure: true }, unseen: [] }
  const existing = existingFor(program, asker)
  const leadsBack = ({ kind, targets }: Dependency): boolean =>
    'body' in asker
      ? targets.includes(asker)
      : (isInCreation || kind !== 'host') && targets.some((each) => existing.hosts.includes(each))
  const isNew = (each: Dependency): boolean => leadsBack(each) || !existing.meets(each)
  const walk = (course: Course): Walk =>
    walkFrom(program, [bean], { isGoal: leadsBack, maxEdges: MAX_EDGES, ...course })

  // First along the dependencies that the asker does not have already.
  const fresh = walk({ takes: isNew })
  if (fresh.goal || !fresh.isComplete) {
    const sure = walk({ takes: (each) => each.isSure && isNew(each) })
    return sure.goal ? outcomeOf(sure, true) : outcomeOf(fresh, false)
  }

  // Where cycles are allowed, what the asker needs already may need it in turn, and a new edge in
  // such a cycle decides whether Spring can still resolve it.
  if (bansCycles(program, classOf(asker).scope.unit)) return outcomeOf(fresh, false)
  const all = walk({})
  const matters = (all.goal !== undefined || !all.isComplete) && existing.mayNeedAsker()
  return outcomeOf(matters ? all : fresh, false)
}

function outcomeOf({ goal, edges, isComplete }: Walk, isSure: boolean): CycleSearch {
  if (goal) return { cycle: { at: witnessOfEdge(goal), isSure }, unseen: [] }
  const unseen = unique(edges.flatMap(({ dependency }) => dependency.unseen ?? []))
  return { unseen: isComplete ? unseen : [TOO_MANY, ...unseen] }
}
