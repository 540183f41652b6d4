import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { lazy, unique } from '../../support/collections.js'
import { beanOf } from '../beans/bean-methods.js'
import { bansCycles } from '../injection/container.js'
import { type InjectionPoint, receiveSameValue } from '../injection/wiring.js'
import { isClosedWithout } from './closed.js'
import { classOf, type Dependency, type BeanNode, TOO_MANY, type Unseen } from './dependency.js'
import { hostsOf, dependenciesOf } from './dependencies.js'
import { type Course, type Walk, walkFrom } from './walk.js'

/** What creating a bean leads to, seen from the code that asks for it. */
export interface Reach {
  /** Whether it leads back to the asker. */
  readonly cycle?: 'sure' | 'possible'
  /** Each thing out of sight that it needs and the asker does not. */
  readonly unseen: readonly Unseen[]
}

/** Past this many needs, it pays to ask the graph of all beans, which parses more but only once. */
const LONG_WALK = 100

/** A bean method, or a class whose instance is complete while some framework calls into it. */
export type Asker = Method | TypeDeclaration

/** `isInCreation`: the asking class is not complete yet, so not even its bean methods can be called. */
export function reachOf(
  program: Program,
  callee: Method,
  asker: Asker,
  isInCreation: boolean
): Reach {
  const has = alreadyNeededBy(program, asker)
  const leadsBack = ({ kind, targets }: Dependency): boolean =>
    'body' in asker
      ? targets.includes(asker)
      : (isInCreation || kind !== 'host') && targets.some((each) => has.hosts.includes(each))
  const isNew = (dependency: Dependency): boolean =>
    leadsBack(dependency) || !isMet(program, dependency, has)
  const walk = (course: Course): Walk =>
    walkFrom(program, [callee], { isGoal: leadsBack, ...course })
  const near = walk({ takes: isNew, maxNeeds: LONG_WALK })
  if (!near.isComplete && 'body' in asker && isClosedWithout(program, callee, asker)) {
    return { unseen: [] }
  }
  const fresh = near.isComplete ? near : walk({ takes: isNew })
  const unseen = unique(fresh.dependencies.flatMap((dependency) => dependency.unseen ?? []))
  if (callee === asker) return { cycle: 'sure', unseen }
  if (!fresh.isComplete || fresh.dependencies.some(leadsBack)) {
    const sure = walk({ takes: (dependency) => dependency.isSure && isNew(dependency) })
    if (sure.dependencies.some(leadsBack)) return { cycle: 'sure', unseen }
    return fresh.isComplete ? { cycle: 'possible', unseen } : { unseen: [TOO_MANY] }
  }
  // Where cycles are allowed, what the asker needs already may need it in turn, and a new edge in
  // such a cycle decides whether Spring can still resolve it.
  const { unit } = classOf(asker).scope
  if (bansCycles(program, unit)) return { unseen }
  const all = walk({})
  const isBack = all.dependencies.some(leadsBack)
  if ((all.isComplete && !isBack) || !has.mayBeInCycle()) return { unseen }
  return isBack ? { cycle: 'possible', unseen } : { unseen: [TOO_MANY] }
}

interface Present {
  readonly hosts: readonly BeanNode[]
  readonly nodes: ReadonlySet<BeanNode>
  readonly points: readonly InjectionPoint[]
  /** Whether any of that may need the asker. */
  readonly mayBeInCycle: () => boolean
}

/** What exists by the time that the asker runs, and so cannot be waiting for it. */
const alreadyNeededBy = memoised((program, asker: Asker): Present => {
  const hosts =
    'body' in asker ? hostsOf(program, asker) : [asker, ...program.usages.subtypesOf(asker).items]
  const owner = classOf(asker)
  const ofParameters =
    'body' in asker && beanOf(program, asker)
      ? dependenciesOf(program, asker).filter(({ point }) => point?.scope.method === asker)
      : []
  const ofClass =
    hosts.length > 0
      ? dependenciesOf(program, owner).filter(({ kind }) => kind === 'injection')
      : []
  const dependencies = [...ofParameters, ...ofClass]
  const sure = dependencies.filter(({ isSure, unseen }) => isSure && unseen === undefined)
  const mayBeInCycle = lazy(() => {
    const start = [...dependencies, ...hosts.flatMap((each) => dependenciesOf(program, each))]
      .filter(({ kind }) => kind !== 'call')
      .flatMap(({ targets }) => targets)
    const { nodes, isComplete } = walkFrom(program, start)
    return !isComplete || ('body' in asker ? [asker] : hosts).some((each) => nodes.has(each))
  })
  return {
    hosts,
    nodes: new Set(sure.flatMap(({ targets }) => targets)),
    points: dependencies.flatMap(({ point }) => point ?? []),
    mayBeInCycle
  }
})

function isMet(
  program: Program,
  dependency: Dependency,
  { hosts, nodes, points }: Present
): boolean {
  const { kind, targets, point, unseen } = dependency
  if (kind === 'host' && targets.some((each) => hosts.includes(each))) return true
  if (kind !== 'call' && unseen === undefined && targets.every((each) => nodes.has(each))) {
    return true
  }
  return point !== undefined && points.some((each) => receiveSameValue(program, each, point))
}
