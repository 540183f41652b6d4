import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { valueFlowOf } from '../../java/flow/value-flow.js'
import { beanOf } from '../../spring/beans/bean-methods.js'
import { isCalledOutsideRequests, isRunBySpring } from '../../spring/injection/receivers.js'
import { allOf, type Answer, refusal, YES } from './doubt.js'
import { productCallOf } from './identity/factories.js'
import type { Subject } from './subject.js'
import { changesFieldFor, isLeftAsMade, isLeftUnchanged } from './use/changes.js'
import { survivesProxies } from './use/proxies.js'
import { isUsedWithinScope, passingScopeOf } from './use/scopes.js'
import { maySecondNamesStand } from './use/second-names.js'

// Use: may it be shared? Until now the caller had a copy of its own.

export function mayBeShared(program: Program, subject: Subject): Answer {
  const { replaced, call, bean, injection, host, wasIntercepted } = subject
  if (replaced.use?.kind === 'discarded') return refusal('bareStatement', {})
  if (wasIntercepted) return YES
  // Through a factory that caches, it is the product that gets shared.
  const value = (injection.isProduct ? undefined : productCallOf(program, call, bean)) ?? replaced
  // The search for a method's callers parses their files, so it is made only for these.
  const mayDoHarm = (method: Method): boolean =>
    passingScopeOf(bean) !== undefined || changesFieldFor(program, method, injection.type)
  // What a receiver does with the bean in its own line of work is what the bean is there for.
  const flow = valueFlowOf(program, [value], {
    endsAt: (method) => beanOf(program, method) !== undefined,
    runsUnasked: (method) =>
      isRunBySpring(program, method, host.owner) ||
      (mayDoHarm(method) && isCalledOutsideRequests(program, method))
  })
  return allOf(
    () => isLeftUnchanged(program, subject, flow),
    () => survivesProxies(program, subject, value),
    () => isUsedWithinScope(program, subject, flow),
    () => maySecondNamesStand(program, subject, flow),
    () => isLeftAsMade(program, subject, flow)
  )
}
