import { isStatic } from '../../java/declarations.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { attributeOf, findAnnotation } from '../../spring/annotations.js'
import { applicationOf } from '../../spring/application.js'
import { type Bean, beanOf, isLazy } from '../../spring/beans.js'
import { BEAN, BEAN_POST_PROCESSOR, FACTORY_POST_PROCESSOR } from '../../spring/catalogue.js'
import { mayInitialiseLazily } from '../../spring/container.js'
import { isOutOfLibrariesReach } from '../../spring/graph/dependants.js'
import { createdEarly } from '../../spring/graph/early.js'
import { ANY_BEAN, TOO_MANY } from '../../spring/graph/need.js'
import { type Asker, reachOf } from '../../spring/graph/search.js'
import { injectionPointsOf } from '../../spring/injection.js'
import { mayBeHookOfCreation, phaseOf } from '../../spring/lifecycle.js'
import {
  returnsAnyPostProcessor,
  returnsFactoryPostProcessor
} from '../../spring/post-processors.js'
import { productsOf } from '../../spring/products.js'
import { callOf } from '../../spring/wording.js'
import { code } from '../../support/prose.js'
import { allOf, type Answer, forEach, no, tooManyPostProcessors, unknown, YES } from './answer.js'
import { needsNoPreparation } from './order/prepared-state.js'
import type { Demand } from './presence.js'
import type { Subject } from './subject.js'

// Order: can it be made now?

export function canBeMadeNow(program: Program, subject: Subject, demand: Demand): Answer {
  const { route, isAtCall, hasRunUnderProxy } = demand
  const isSameMoment = isAtCall && hasRunUnderProxy
  return forEach(subject.variants, (bean) =>
    allOf(
      () => (isAtCall || route.isAlways ? YES : isEager(program, subject, bean)),
      () => forEach(route.entries, (entry) => isPossibleIn(program, bean, entry, demand)),
      () => (hasRunUnderProxy ? YES : hasBeenMade(program, subject, bean)),
      () => (isSameMoment ? YES : needsNoPreparation(program, subject, bean, route))
    )
  )
}

/** Of an eager bean, the start-up shows that Spring can make it. A lazy one may never have been asked for. */
function hasBeenMade(program: Program, { call, host }: Subject, bean: Bean): Answer {
  const application = applicationOf(program, host.owner.scope.unit.file)
  if (!isLazy(program, bean) && !mayInitialiseLazily(application, undefined)) return YES
  const points = productsOf(program, bean.method).classes.flatMap((type) =>
    injectionPointsOf(program, type)
  )
  const needsMore =
    call.arguments.some(({ kind }) => kind === 'literal' || kind === 'cast') ||
    points.some(({ scope }) => scope.method?.kind !== 'constructor')
  return needsMore
    ? unknown(
        'lazy',
        `${code(callOf(bean))} is lazy. Check that Spring finds all that it has to inject into it.`
      )
    : YES
}

/** A parameter is filled even where the call would not have run. */
function isEager(program: Program, { host }: Subject, bean: Bean): Answer {
  const application = applicationOf(program, host.owner.scope.unit.file)
  const isCreatedAnyway =
    bean.scope.kind !== 'singleton' ||
    !(isLazy(program, bean) || mayInitialiseLazily(application, undefined))
  return isCreatedAnyway
    ? YES
    : no(
        'lazy',
        `${code(callOf(bean))} is lazy and this call does not always run, but a parameter would always create the bean.`
      )
}

function isPossibleIn(program: Program, bean: Bean, entry: Method, demand: Demand): Answer {
  const phase = phaseOf(program, entry)
  const name = code(entry.kind === 'method' ? `${entry.name}()` : entry.owner.name)
  if (phase === 'destruction') {
    return no(
      'callback',
      `${name} runs at shutdown, when Spring hands out no more beans. Move it to a bean that takes this one as a parameter.`
    )
  }
  if (phase === 'creation') {
    const isAfterInjection = entry.kind === 'method' && entry.parameters.length === 0
    const isOwn = !isStatic(bean.method) && areOneObject(program, entry, bean.method)
    if (isOwn || !isAfterInjection) {
      const kind = entry.kind === 'method' ? 'callback' : 'constructor'
      return no(
        kind,
        `Asking for the bean while ${code(entry.owner.name)} is still being created is a cycle. Move this code to a bean that takes it as a parameter.`
      )
    }
  }
  if (demand.isAtCall && demand.route.open.includes(entry) && mayBeHookOfCreation(program, entry)) {
    return unknown(
      'possible-cycle',
      `Check that nothing calls ${name} while ${code(entry.owner.name)} is still being created.`
    )
  }
  const own = beanOf(program, entry)
  if (phase === 'running' && !own && !demand.route.open.includes(entry)) return YES
  const isUntried = !demand.hasRunUnderProxy
  // The change that took the proxy away may also have made a cycle that only a direct call survives.
  // A narrowed search would not see that cycle, so there each doubt counts.
  const heedsDoubts = isUntried || applicationOf(program, entry.owner.scope.unit.file).isNarrowed
  return allOf(
    () => (isUntried ? isNotTooEarly(program, bean, entry) : YES),
    // Even under a proxy this is a race, which a parameter loses more often.
    () => isOnOneThread(program, bean, own),
    () =>
      isFreeOfCycles(program, bean, entry, demand).filter(
        ({ verdict }) => heedsDoubts || verdict === 'no'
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
  bean: Bean,
  entry: Method,
  { route, isAtCall }: Demand
): Answer {
  const isBeanMethod = beanOf(program, entry) !== undefined
  // Any other method runs whenever some holder of its object says so.
  const isOpen = !isBeanMethod || route.open.includes(entry)
  const askers: Asker[] = [...(isBeanMethod ? [entry] : []), ...(isOpen ? [entry.owner] : [])]
  const [called, caller] = [code(callOf(bean)), code(`${entry.name}()`)]
  return forEach(askers, (asker) => {
    const { cycle, unseen } = reachOf(
      program,
      bean.method,
      asker,
      phaseOf(program, entry) === 'creation'
    )
    if (cycle && isAtCall && route.isDeferred) {
      return unknown(
        'cycle',
        `Creating ${called} needs ${caller}. Check that this call runs only once both beans exist.`
      )
    }
    if (cycle === 'sure' || (cycle && route.isDeferred)) {
      return no(
        'cycle',
        `Creating ${called} needs ${caller}, so asking for it here would stop start-up. Break that cycle first.`
      )
    }
    if (cycle) {
      return unknown(
        'possible-cycle',
        `Check that creating ${called} does not need ${caller}, as the source suggests it may.`
      )
    }
    const [first] = unseen
    if (first === undefined) return YES
    const mayAskForAnything =
      unseen.includes(ANY_BEAN) || first === TOO_MANY || bean.method.origin === 'library'
    if (!mayAskForAnything && 'body' in asker && isOutOfLibrariesReach(program, asker)) return YES
    return unknown(
      'possible-cycle',
      `${called} needs ${first}. Check that this does not need ${caller} in turn.`
    )
  })
}

/** What a post-processor needs is created before it can be post-processed itself. */
function isNotTooEarly(program: Program, bean: Bean, entry: Method): Answer {
  const application = applicationOf(program, entry.owner.scope.unit.file)
  const asker = beanOf(program, entry) ? entry : entry.owner
  if (returnsFactoryPostProcessor(program, bean.method)) return YES
  const early = ([FACTORY_POST_PROCESSOR, BEAN_POST_PROCESSOR] as const).map((processor) =>
    createdEarly(application, processor)
  )
  const isEarlier =
    early.some((each) => each?.has(asker)) ||
    (asker === entry && returnsAnyPostProcessor(program, entry))
  if (!isEarlier) return early.includes(undefined) ? tooManyPostProcessors(entry.owner.name) : YES
  return unknown(
    'post-processor',
    `${code(`${entry.name}()`)} runs early, for a post-processor. Check that ${code(callOf(bean))} can do without being post-processed.`
  )
}

/** A bean that is created in the background may not meet one that is not. */
function isOnOneThread(program: Program, bean: Bean, caller: Bean | undefined): Answer {
  const inBackground = [bean, caller].find((each) => {
    const merged = each && findAnnotation(program, each.definition, BEAN)
    return (
      merged &&
      attributeOf(program, merged, 'bootstrap')?.values.some((value) => value !== 'DEFAULT')
    )
  })
  return inBackground
    ? no(
        'background',
        `${code(callOf(inBackground))} is created in the background, so a parameter would race. Inject the bean with ${code('@Lazy')}, or order the two with ${code('@DependsOn')}.`
      )
    : YES
}
