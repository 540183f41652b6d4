import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { type Bean, isLazy } from '../../spring/beans.js'
import { mayNeedItsCaller, needsItsCaller } from '../../spring/dependencies.js'
import { returnsAnyPostProcessor } from '../../spring/post-processors.js'
import type { Withheld } from '../fix.js'
import { code } from '../../support/prose.js'
import { asProvider, callOf } from './patterns.js'
import { absenceObstacle } from './presence.js'
import { identityObstacle } from './qualifier.js'
import { typeObstacle } from './type-obstacles.js'

const PROVIDER = code('ObjectProvider')

/** Why Spring could not be relied on to hand the bean to a parameter of the bean method `host`. */
export function injectionObstacle(
  program: Program,
  bean: Bean,
  host: Method
): Withheld | undefined {
  return (
    scopeObstacle(bean, host) ??
    absenceObstacle(program, bean, host) ??
    typeObstacle(program, bean, host) ??
    identityObstacle(program, bean, host)
  )
}

/** `isDeferred`: the call runs later or only sometimes, while a parameter is filled first and always. */
export function timingObstacle(
  program: Program,
  bean: Bean,
  host: Method,
  isDeferred: boolean
): Withheld | undefined {
  const [called, caller] = [code(callOf(bean)), code(`${host.name}()`)]
  const withheld = (kind: string, why: string): Withheld => ({
    kind,
    reason: `${why} Inject an ${PROVIDER} and ask it for the bean only when it is needed.`,
    example: asProvider(host, bean, 'getObject')
  })
  if (returnsAnyPostProcessor(program, host) && !returnsAnyPostProcessor(program, bean.method)) {
    return withheld(
      'post-processor',
      `${caller} makes a post-processor, so a parameter would have the bean created too early to be post-processed itself.`
    )
  }
  if (needsItsCaller(program, bean, host)) {
    return withheld(
      'cycle',
      `Creating the bean of ${called} needs ${caller}, so a parameter would make a cycle and stop start-up.`
    )
  }
  if (isDeferred && isLazy(program, bean)) {
    return withheld(
      'lazy',
      `${called} is ${code('@Lazy')} and this call does not always run, but a parameter would always create the bean.`
    )
  }
  if (isDeferred && mayNeedItsCaller(program, bean, host)) {
    return withheld(
      'possible-cycle',
      `This call runs later or only sometimes. A parameter would create the bean before ${caller}, and a cycle through beans outside the repository cannot be ruled out.`
    )
  }
  return undefined
}

function scopeObstacle(bean: Bean, host: Method): Withheld | undefined {
  const { scope } = bean
  if (scope.kind === 'singleton' || (scope.kind === 'custom' && scope.isProxied)) return undefined
  const which =
    scope.kind === 'custom'
      ? `the scope ${code(scope.name)} without a proxy of its type`
      : 'a scope that may differ from singleton'
  return {
    kind: 'scope',
    reason: `${code(callOf(bean))} has ${which}, so a parameter would hold on to one instance or fail outside the scope. Inject an ${PROVIDER} and ask it each time.`,
    example: asProvider(host, bean, 'getObject')
  }
}
