import { isStatic } from '../../java/declarations.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { attributeOf, findAnnotation } from '../../spring/annotations/merged.js'
import { beanOf, isLazy, type MethodBean } from '../../spring/beans/bean-methods.js'
import { classPathOf } from '../../spring/beans/class-path.js'
import { mayBeHookOfCreation, phaseOf } from '../../spring/beans/lifecycle.js'
import { productsOf } from '../../spring/beans/products.js'
import { mayInitialiseLazily } from '../../spring/injection/container.js'
import { injectionPointsOf } from '../../spring/injection/points.js'
import { BEAN } from '../../spring/known/types.js'
import { callOf } from '../wording.js'
import { allOf, type Answer, blindSpot, forEach, hazard, refusal, YES } from './doubt.js'
import { isFreeOfCycles } from './order/cycles.js'
import { isNotNeededForTypeCheck, isNotTooEarly } from './order/out-of-turn.js'
import { needsNoPreparation } from './order/prepared-state.js'
import type { Demand } from './presence.js'
import type { Subject } from './subject.js'

// Order: can it be made now?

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
  const isOpen = demand.paths.open.includes(entry)
  const own = beanOf(program, entry)
  if (phase === 'running' && !own && !isOpen) return YES
  const isUntried = !demand.hasRunUnderProxy
  return allOf(
    () =>
      demand.isAtCall && isOpen && mayBeHookOfCreation(program, entry)
        ? hazard('hookOfCreation', entry, { caller, owner: entry.owner.name })
        : YES,
    () => (isUntried ? isNotTooEarly(program, bean, entry) : YES),
    () => isNotNeededForTypeCheck(program, bean, entry, demand),
    // Even under a proxy this is a race, which a parameter loses more often.
    () => isOnOneThread(program, bean, own),
    // The change that took the proxy away may also have made a sure cycle, which only a direct call survives.
    () =>
      isFreeOfCycles(program, bean, entry, demand).filter(
        ({ weight }) => isUntried || weight === 'refusal'
      )
  )
}

function areOneObject({ types }: Program, a: Method, b: Method): boolean {
  const inherits = (sub: Method, sup: Method): boolean =>
    types.ancestryOf(sub.owner).seen.includes(sup.owner)
  return b.origin === 'library' || inherits(a, b) || inherits(b, a)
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
