import { isStatic } from '../../java/declarations.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { attributeOf, findAnnotation } from '../../spring/annotations/merged.js'
import { classPathOf } from '../../spring/beans/class-path.js'
import { type MethodBean, beanOf, isLazy } from '../../spring/beans/bean-methods.js'
import { BEAN, BEAN_POST_PROCESSOR, FACTORY_POST_PROCESSOR } from '../../spring/known/types.js'
import { mayInitialiseLazily } from '../../spring/injection/container.js'
import { isOutOfLibrariesReach } from '../../spring/graph/dependants.js'
import { createdEarly } from '../../spring/graph/early.js'
import { ANY_BEAN, TOO_MANY } from '../../spring/graph/dependency.js'
import { type Asker, reachOf } from '../../spring/graph/cycles.js'
import { injectionPointsOf } from '../../spring/injection/points.js'
import { mayBeHookOfCreation, phaseOf } from '../../spring/beans/lifecycle.js'
import {
  returnsAnyPostProcessor,
  returnsFactoryPostProcessor
} from '../../spring/processors/post-processors.js'
import { productsOf } from '../../spring/beans/products.js'
import { callOf } from '../wording.js'
import { allOf, type Answer, blindSpot, forEach, hazard, refusal, YES } from './doubt.js'
import { needsNoPreparation } from './order/prepared-state.js'
import type { Demand } from './presence.js'
import type { Subject } from './subject.js'

// Order: can it be made now?

const UNSEEN_MESSAGES = {
  'any-bean': 'needsAnyBean',
  'too-many': 'needsTooMany',
  'bean-of-type': 'needsBeanOfType',
  'bean-named': 'needsBeanNamed',
  'unknown-type': 'needsOfUnknownType',
  'library-method': 'needsOfLibraryMethod',
  annotation: 'needsOfAnnotation'
} as const

export function canBeMadeNow(program: Program, subject: Subject, demand: Demand): Answer {
  const { paths, isAtCall, hasRunUnderProxy } = demand
  const isSameMoment = isAtCall && hasRunUnderProxy
  return forEach(subject.variants, (bean) =>
    allOf(
      () => (isAtCall || paths.isAlways ? YES : isEager(program, subject, bean)),
      () => forEach(paths.entries, (entry) => isPossibleIn(program, bean, entry, demand)),
      () => (hasRunUnderProxy ? YES : hasBeenMade(program, subject, bean)),
      () => (isSameMoment ? YES : needsNoPreparation(program, subject, bean, paths))
    )
  )
}

/** Of an eager bean, the start-up shows that Spring can make it. A lazy one may never have been asked for. */
function hasBeenMade(program: Program, { call, host }: Subject, bean: MethodBean): Answer {
  const classPath = classPathOf(program, host.owner.scope.unit.file)
  if (!isLazy(program, bean) && !mayInitialiseLazily(classPath, undefined)) return YES
  const points = productsOf(program, bean.method).classes.flatMap((type) =>
    injectionPointsOf(program, type)
  )
  const needsMore =
    call.arguments.some(({ kind }) => kind === 'literal' || kind === 'cast') ||
    points.some(({ scope }) => scope.method?.kind !== 'constructor')
  return needsMore ? blindSpot('neverMade', { callee: callOf(bean) }) : YES
}

/** A parameter is filled even where the call would not have run. */
function isEager(program: Program, { host }: Subject, bean: MethodBean): Answer {
  const classPath = classPathOf(program, host.owner.scope.unit.file)
  const isCreatedAnyway =
    bean.scope.kind !== 'singleton' ||
    !(isLazy(program, bean) || mayInitialiseLazily(classPath, undefined))
  return isCreatedAnyway ? YES : refusal('madeEagerly', { callee: callOf(bean) })
}

function isPossibleIn(program: Program, bean: MethodBean, entry: Method, demand: Demand): Answer {
  const phase = phaseOf(program, entry)
  const caller = entry.kind === 'method' ? `${entry.name}()` : entry.owner.name
  if (phase === 'destruction') {
    return refusal('atShutdown', { caller })
  }
  if (phase === 'creation') {
    const isAfterInjection = entry.kind === 'method' && entry.parameters.length === 0
    const isOwn = !isStatic(bean.method) && areOneObject(program, entry, bean.method)
    if (isOwn || !isAfterInjection) {
      return refusal(entry.kind === 'method' ? 'inCallback' : 'inConstructor', {
        owner: entry.owner.name
      })
    }
  }
  if (demand.isAtCall && demand.paths.open.includes(entry) && mayBeHookOfCreation(program, entry)) {
    return blindSpot('hookOfCreation', { caller, owner: entry.owner.name })
  }
  const own = beanOf(program, entry)
  if (phase === 'running' && !own && !demand.paths.open.includes(entry)) return YES
  const isUntried = !demand.hasRunUnderProxy
  // The change that took the proxy away may also have made a cycle that only a direct call survives.
  // A narrowed search would not see that cycle, so there each doubt counts.
  const heedsDoubts = isUntried || classPathOf(program, entry.owner.scope.unit.file).isNarrowed
  return allOf(
    () => (isUntried ? isNotTooEarly(program, bean, entry) : YES),
    // Even under a proxy this is a race, which a parameter loses more often.
    () => isOnOneThread(program, bean, own),
    () =>
      isFreeOfCycles(program, bean, entry, demand).filter(
        ({ weight }) => heedsDoubts || weight === 'refusal'
      )
  )
}

function areOneObject({ types }: Program, a: Method, b: Method): boolean {
  const inherits = (sub: Method, sup: Method): boolean =>
    types.ancestryOf(sub.owner).seen.includes(sup.owner)
  return b.origin === 'library' || inherits(a, b) || inherits(b, a)
}

function isFreeOfCycles(
  program: Program,
  bean: MethodBean,
  entry: Method,
  { paths, isAtCall }: Demand
): Answer {
  const isBeanMethod = beanOf(program, entry) !== undefined
  // Any other method runs whenever some holder of its object says so.
  const isOpen = !isBeanMethod || paths.open.includes(entry)
  const askers: Asker[] = [...(isBeanMethod ? [entry] : []), ...(isOpen ? [entry.owner] : [])]
  const [callee, caller] = [callOf(bean), `${entry.name}()`]
  return forEach(askers, (asker) => {
    const { cycle, unseen } = reachOf(
      program,
      bean.method,
      asker,
      phaseOf(program, entry) === 'creation'
    )
    if (cycle && isAtCall && paths.isDeferred) {
      return hazard('deferredCycle', bean.method, { callee, caller })
    }
    if (cycle === 'sure' || (cycle && paths.isDeferred)) {
      return refusal('cycle', { callee, caller })
    }
    if (cycle) {
      return hazard('possibleCycle', bean.method, { callee, caller })
    }
    const [first] = unseen
    if (first === undefined) return YES
    const mayAskForAnything =
      unseen.includes(ANY_BEAN) || first === TOO_MANY || bean.method.origin === 'library'
    if (!mayAskForAnything && 'body' in asker && isOutOfLibrariesReach(program, asker)) return YES
    return blindSpot(UNSEEN_MESSAGES[first.kind], { callee, caller, name: first.name })
  })
}

/** What a post-processor needs is created before it can be post-processed itself. */
function isNotTooEarly(program: Program, bean: MethodBean, entry: Method): Answer {
  const classPath = classPathOf(program, entry.owner.scope.unit.file)
  const asker = beanOf(program, entry) ? entry : entry.owner
  if (returnsFactoryPostProcessor(program, bean.method)) return YES
  const early = ([FACTORY_POST_PROCESSOR, BEAN_POST_PROCESSOR] as const).map((processor) =>
    createdEarly(classPath, processor)
  )
  const isEarlier =
    early.some((each) => each?.has(asker)) ||
    (asker === entry && returnsAnyPostProcessor(program, entry))
  if (!isEarlier)
    return early.includes(undefined)
      ? blindSpot('tooManyProcessors', { owner: entry.owner.name })
      : YES
  return hazard('tooEarly', entry, { caller: `${entry.name}()`, callee: callOf(bean) })
}

/** A bean that is created in the background may not meet one that is not. */
function isOnOneThread(program: Program, bean: MethodBean, caller: MethodBean | undefined): Answer {
  const inBackground = [bean, caller].find((each) => {
    const merged = each && findAnnotation(program, each.definition, BEAN)
    return (
      merged &&
      attributeOf(program, merged, 'bootstrap')?.values.some((value) => value !== 'DEFAULT')
    )
  })
  return inBackground ? refusal('inBackground', { bean: callOf(inBackground) }) : YES
}
