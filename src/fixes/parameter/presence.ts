import { enclosingTypes, isStatic } from '../../java/declarations.js'
import type { Annotation, Method, TypeDeclaration } from '../../java/model.js'
import { isCheckedForNull, mayBeNull } from '../../java/resolve/nullness.js'
import type { Program } from '../../java/program.js'
import { sourceSetOf } from '../../java/sketch/type-locator.js'
import { callsNamed } from '../../java/resolve/usages.js'
import { returnsOnlyNew } from '../../java/resolve/values.js'
import { annotationName, elementsOf, opaqueAnnotation } from '../../spring/annotations.js'
import type { BeanCall } from '../../spring/bean-calls.js'
import { type Bean, beansIn, conditionsOn } from '../../spring/beans.js'
import { isComponent, registrationsOf } from '../../spring/modes.js'
import type { Withheld } from '../fix.js'
import { code } from '../../support/prose.js'
import { asLookupByName, asProvider, callOf } from './patterns.js'
import { replaceabilityOf } from './qualifier.js'

// A parameter is required, so the bean has to exist whenever its caller does.

/** Why the bean method may leave no bean for the bean method `host`. */
export function absenceObstacle(program: Program, bean: Bean, host: Method): Withheld | undefined {
  const called = code(callOf(bean))
  if (!bean.isAutowireCandidate) {
    return {
      kind: 'not-a-candidate',
      reason: `${called} sets ${code('autowireCandidate = false')}, so no parameter can receive it. Look it up by name.`,
      example: asLookupByName(host, bean)
    }
  }
  const opaque = opaqueAnnotation(program, bean.definition)
  const condition = [...conditionsOn(program, bean.definition), ...(opaque ? [opaque] : [])]
    .filter((each) => each !== replaceabilityOf(program, bean)?.annotation)
    .find((each) => !isShared(program, each, bean, host))
  if (condition) return leftOutBy(condition, bean, host)
  return mayBeNull(program, bean.method)
    ? withheld('nullable', `${called} may return null`, bean, host)
    : undefined
}

/** What the call itself shows: that the bean's class may be missing, or its result null. */
export function callSiteAbsence(
  program: Program,
  { call, target, bean }: BeanCall,
  host: Method
): Withheld | undefined {
  const { owner } = bean.method
  const isEvident = returnsOnlyNew(program.types, bean.method)
  if (
    !isEvident &&
    callsNamed(call.scope.unit, call.name).some((each) => isCheckedForNull(program, each))
  ) {
    return withheld(
      'nullable',
      `The result of ${code(callOf(bean))} is checked for null, so the bean may be absent`,
      bean,
      host
    )
  }
  const apart = (): Withheld =>
    withheld(
      'other-context',
      `${code(owner.name)} may not be registered together with ${code(host.owner.name)}`,
      bean,
      host
    )
  if (!isStatic(bean.method)) {
    // The instance that takes the call is a bean, unless the code itself allows for its absence.
    const receiver = target.via === 'value' ? call.receiver : undefined
    const isOptional =
      receiver &&
      (mayBeNull(program, receiver) ||
        isCheckedForNull(program, receiver) ||
        (receiver.kind === 'call' && call.timing !== 'always'))
    return isOptional ? apart() : undefined
  }
  const around = enclosingTypes(host.owner).flatMap((type) => program.types.ancestryOf(type).seen)
  if (program.types.ancestryOf(host.owner).seen.includes(owner)) return undefined
  const condition = enclosingTypes(owner)
    .filter((type) => !around.includes(type))
    .flatMap((type) => conditionsOn(program, type))
    .find((each) => !isShared(program, each, bean, host))
  if (condition) return leftOutBy(condition, bean, host)
  return isScannedWith(program, owner, host.owner) ? undefined : apart()
}

function isScannedWith(program: Program, type: TypeDeclaration, other: TypeDeclaration): boolean {
  const [theirs, ours] = [type, other].map((each) => sourceSetOf(each.scope.unit.file.path))
  return theirs === ours && isComponent(program, type) && !type.modifiers.has('abstract')
}

function isShared(program: Program, condition: Annotation, bean: Bean, host: Method): boolean {
  // A condition on beans changes its answer as each bean method is registered.
  const name = annotationName(condition)
  const isBetween = ({ definition }: Bean): boolean =>
    definition.owner !== host.owner ||
    (bean.definition.start < definition.start && definition.start < host.start)
  if (name.includes('MissingBean')) return false
  if (/OnBean|SingleCandidate/.test(name) && beansIn(program, host.owner).some(isBetween)) {
    return false
  }
  // A subclass does not inherit the conditions of its base class.
  const isBase = registrationsOf(program, host.owner).items.some(({ type }) => type !== host.owner)
  return [host, ...(isBase ? [] : enclosingTypes(host.owner))]
    .flatMap((element) => conditionsOn(program, element))
    .some((each) => normalForm(each) === normalForm(condition))
}

function normalForm(annotation: Annotation): string {
  const { file } = annotation.type.scope.unit
  const attributes = [...annotation.attributes].map(
    ([name, { value }]) =>
      `${name}=${elementsOf(value)
        .map((each) => file.slice(each))
        .join()}`
  )
  return [annotationName(annotation), ...attributes.sort()].join(' ')
}

function leftOutBy(condition: Annotation, bean: Bean, host: Method): Withheld {
  const written = code(condition.type.scope.unit.file.slice(condition))
  return withheld(
    'conditional',
    `${written} may leave the bean out where ${code(`${host.name}()`)} runs`,
    bean,
    host
  )
}

function withheld(kind: string, why: string, bean: Bean, host: Method): Withheld {
  return {
    kind,
    reason: `${why}, and a required parameter would then stop start-up. Inject an ${code('ObjectProvider')} and handle the missing bean.`,
    example: asProvider(host, bean, 'getIfAvailable')
  }
}
