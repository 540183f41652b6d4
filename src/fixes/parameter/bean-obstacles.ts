import { enclosingTypes, isStatic } from '../../java/declarations.js'
import type { Annotation, Method } from '../../java/model.js'
import { mayReturnNull } from '../../java/nullness.js'
import type { Program } from '../../java/program.js'
import { sourceSetOf } from '../../java/type-locator.js'
import { annotationName, opaqueAnnotation } from '../../spring/annotations.js'
import { type Bean, conditionsOn, isLazy } from '../../spring/beans.js'
import { mayNeedItsCaller, needsItsCaller } from '../../spring/dependencies.js'
import { isComponent } from '../../spring/modes.js'
import { returnsAnyPostProcessor } from '../../spring/post-processors.js'
import type { Withheld } from '../fix.js'
import { code } from '../prose.js'
import { asLookupByName, asProvider, callOf } from './patterns.js'
import { identityObstacle, replaceabilityOf } from './qualifier.js'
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
      `${called} in turn needs ${caller}, so a parameter would make a cycle and stop start-up.`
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
      ? `the scope ${code(scope.name)} without a proxy`
      : 'a scope that may differ from singleton'
  return {
    kind: 'scope',
    reason: `${code(callOf(bean))} has ${which}, so a parameter would hold on to one instance or fail outside the scope. Inject an ${PROVIDER} and ask it each time.`,
    example: asProvider(host, bean, 'getObject')
  }
}

function absenceObstacle(program: Program, bean: Bean, host: Method): Withheld | undefined {
  const called = code(callOf(bean))
  const withheld = (kind: string, why: string): Withheld => ({
    kind,
    reason: `${why}, and a required parameter would then stop start-up. Inject an ${PROVIDER} and handle the missing bean.`,
    example: asProvider(host, bean, 'getIfAvailable')
  })
  if (!bean.isAutowireCandidate) {
    return {
      kind: 'not-a-candidate',
      reason: `${called} sets ${code('autowireCandidate = false')}, so no parameter can receive it. Look it up by name.`,
      example: asLookupByName(host, bean)
    }
  }
  const condition = unsharedCondition(program, bean, host)
  if (condition) {
    const written = code(condition.type.scope.unit.file.slice(condition))
    return withheld(
      'conditional',
      `${written} may leave the bean out where ${code(`${host.name}()`)} runs`
    )
  }
  if (mayReturnNull(program, bean.method)) return withheld('nullable', `${called} may return null`)
  if (!isRegisteredWith(program, bean, host)) {
    return withheld(
      'other-context',
      `${code(bean.method.owner.name)} may not be registered together with ${code(host.owner.name)}`
    )
  }
  return undefined
}

function unsharedCondition(program: Program, bean: Bean, host: Method): Annotation | undefined {
  const { owner } = bean.method
  const hostTypes = enclosingTypes(host.owner).flatMap(
    (type) => program.types.ancestryOf(type).seen
  )
  const textOf = (each: Annotation): string =>
    each.type.scope.unit.file.slice(each).replace(/\s/g, '')
  // The outcome of `@ConditionalOn…Bean` changes from one bean method to the next.
  const shared = [host, ...enclosingTypes(host.owner)]
    .flatMap((element) => conditionsOn(program, element))
    .filter((each) => !annotationName(each).includes('MissingBean'))
    .map(textOf)
  const elements = [bean.definition, ...enclosingTypes(owner).filter((t) => !hostTypes.includes(t))]
  const opaque = opaqueAnnotation(program, bean.definition)
  return [
    ...elements.flatMap((element) => conditionsOn(program, element)),
    ...(opaque ? [opaque] : [])
  ]
    .filter((each) => each !== replaceabilityOf(program, bean)?.annotation)
    .find((each) => !shared.includes(textOf(each)))
}

/** An instance method is called on a bean, but a static one may be of a class that Spring never sees. */
function isRegisteredWith(program: Program, { method }: Bean, host: Method): boolean {
  if (!isStatic(method) || program.types.ancestryOf(host.owner).seen.includes(method.owner))
    return true
  const [theirs, ours] = [method, host].map((each) => sourceSetOf(each.owner.scope.unit.file.path))
  return (
    theirs === ours && isComponent(program, method.owner) && !method.owner.modifiers.has('abstract')
  )
}
