import { enclosingTypes, isStatic } from '../../java/declarations.js'
import type { Witness } from '../../java/evidence.js'
import { callsNamed } from '../../java/mentions.js'
import type { Annotation, Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import {
  annotationName,
  attributeOf,
  findAnnotation,
  opaqueAnnotation
} from '../../spring/annotations/merged.js'
import { applicationAt } from '../../spring/application.js'
import { beanOf, conditionsOn, type MethodBean } from '../../spring/beans/bean-methods.js'
import { followsFrom } from '../../spring/beans/conditions.js'
import { replaceabilityOf } from '../../spring/beans/defaults.js'
import { annotatedOf, type BeanDefinition, methodBeansIn } from '../../spring/beans/definition.js'
import { isImpliedByGuards } from '../../spring/beans/guards.js'
import { productsOf } from '../../spring/beans/products.js'
import { isLazyPoint } from '../../spring/graph/dependency.js'
import { collectedBy } from '../../spring/injection/container.js'
import { injectionPointBehind } from '../../spring/injection/points.js'
import { SCOPE } from '../../spring/known/types.js'
import { replacingBeansAmong } from '../../spring/processors/exposures.js'
import { seemsLeftOut } from '../../spring/registration/left-out.js'
import { unique } from '../../support/collections.js'
import { callOf } from '../wording.js'
import type { CallPaths } from './call-paths.js'
import {
  allOf,
  type Answer,
  blindSpot,
  doubt,
  forEach,
  hasHazard,
  hazard,
  refusal,
  YES
} from './doubt.js'
import { isCheckedForNull, mayBeNull, nullSourcesOfBean } from './presence/nullness.js'
import type { Subject } from './subject.js'

// Presence: is it there?

export interface Demand {
  readonly paths: CallPaths
  /** The bean is asked for at the call itself, rather than before its method starts. */
  readonly isAtCall: boolean
  /** It has been asked for in just these circumstances, by way of the proxy. */
  readonly hasRunUnderProxy: boolean
}

export function isPresent(program: Program, subject: Subject, demand: Demand): Answer {
  const { variants, host } = subject
  const application = applicationAt(program, host)
  const replacements = replacingBeansAmong(
    variants.flatMap((each) => application.exposuresOf(each))
  )
  const answer = allOf(
    () => forEach(variants, (bean) => isInScope(program, bean, demand)),
    () =>
      demand.hasRunUnderProxy
        ? YES
        : replacements.flatMap((each) => isPlainlyThere(program, subject, each)),
    // For a bean that is null the proxy returned null, where an injection point fails.
    () => forEach(variants, (bean) => isNeverNull(program, subject, bean)),
    () => (demand.hasRunUnderProxy ? YES : isClassRegistered(program, subject, demand.paths)),
    () =>
      demand.hasRunUnderProxy
        ? YES
        : forEach(variants, (bean) => conditionsHold(program, subject, bean, demand))
  )
  // Any other parameter fails loudly without its bean.
  const { bean, injection } = subject
  const mayBeEmpty =
    injection.selector !== 'expression' && collectedBy(program, injection.type) !== undefined
  return mayBeEmpty && answer.length > 0 && !hasHazard(answer)
    ? [...answer, ...hazard('emptyIfAbsent', bean.method, { callee: callOf(bean) })]
    : answer
}

/** The direct call never met the replacement, whose scope may be inactive or give a new object each time. */
function isPlainlyThere(program: Program, { bean }: Subject, replacement: BeanDefinition): Answer {
  const scope =
    replacement.kind === 'opaque'
      ? undefined
      : findAnnotation(program, annotatedOf(replacement), SCOPE)
  return scope ? hazard('scopeOfReplacement', scope.written, { callee: callOf(bean) }) : YES
}

function isInScope(
  program: Program,
  bean: MethodBean,
  { paths: { entries }, isAtCall, hasRunUnderProxy }: Demand
): Answer {
  const { scope } = bean
  const callee = callOf(bean)
  if (scope.kind === 'singleton' || (scope.kind === 'custom' && scope.isProxied)) return YES
  if (scope.kind === 'prototype') {
    return refusal('prototypeInSubclass', { callee })
  }
  if (scope.kind !== 'custom') {
    return blindSpot('unreadableScope', { callee })
  }
  const merged = findAnnotation(program, bean.definition, SCOPE)
  if (merged && attributeOf(program, merged, 'proxyMode')?.values[0] === 'INTERFACES') {
    return refusal('scopedInterfaces', { callee })
  }
  const isSameScope = (entry: Method): boolean => {
    const own = beanOf(program, entry)?.scope
    return own?.kind === 'custom' && own.name === scope.name
  }
  if (entries.every(isSameScope) || (isAtCall && hasRunUnderProxy)) return YES
  return isAtCall
    ? hazard('scopeAtCall', merged?.written ?? bean.method, { scope: scope.name, callee })
    : refusal('scopeWithoutProxy', { scope: scope.name, callee })
}

function isNeverNull(program: Program, { call, injection }: Subject, bean: MethodBean): Answer {
  const callee = callOf(bean)
  const sources = nullSourcesOfBean(program, bean, injection.isProduct)
  if (sources.length === 0) return YES
  if (callsNamed(call.scope.unit, call.name).some((each) => isCheckedForNull(program, each))) {
    return refusal('checkedForNull', { callee })
  }
  return forEach(sources, ({ name, at }) =>
    name === undefined
      ? doubt('mayReturnNull', at, { callee })
      : doubt('mayReturnNullFrom', at, { callee, source: name })
  )
}

/** For a variable that is there already. Without its bean it gets another, and nothing shows that. */
export function isClassSurelyRegistered(
  program: Program,
  subject: Subject,
  paths: CallPaths
): Answer {
  const { owner } = subject.bean.method
  const answer = isClassRegistered(program, subject, paths)
  const names = { type: owner.name, owner: subject.host.owner.name }
  return answer.length === 0 || hasHazard(answer) ? answer : hazard('registeredApart', owner, names)
}

function isClassRegistered(
  program: Program,
  { call, target, bean, host }: Subject,
  paths: CallPaths
): Answer {
  const { types } = program
  const { owner } = bean.method
  const application = applicationAt(program, host)
  // A condition on the class speaks against it, and so does the lack of a way to register it here.
  const reasonAgainst = (type: TypeDeclaration): Witness | undefined =>
    conditionsOn(program, type)[0] ??
    (application.together(host.owner, type) === 'never' || seemsLeftOut(program, type, host.owner)
      ? type
      : undefined)
  const apart = (type: TypeDeclaration, at = reasonAgainst(type)): Answer =>
    doubt('registeredApart', at, { type: type.name, owner: host.owner.name })
  const own = types.ancestryOf(host.owner).seen
  const comesWithHost = (type: TypeDeclaration): boolean =>
    own.includes(type) ||
    (application.together(host.owner, type) === 'always' &&
      conditionsOn(program, type).every((each) => followsFrom(program, each, bean, host)))
  if (isStatic(bean.method)) {
    const isInherited = bean.method.origin === 'library' && target.type === host.owner
    return isInherited || comesWithHost(owner) ? YES : apart(owner)
  }
  const receiver = target.via === 'value' ? call.receiver : undefined
  if (!receiver) {
    // `this`, or the instance around an inner class, which Spring has then injected into it.
    return enclosingTypes(host.owner).includes(target.type) ? YES : apart(target.type)
  }
  // Spring reads no bean methods from an object that a bean method returns.
  const beans = methodBeansIn(application.beansOfType(typeOfDeclaration(target.type)).definitions)
  const maker = beans.find(({ method }) =>
    productsOf(program, method).classes.includes(target.type)
  )
  if (maker) return apart(target.type, maker.method)
  if (comesWithHost(target.type)) return YES
  // The instance that takes the call is a bean, unless the code itself allows for its absence.
  const point = injectionPointBehind(program, receiver)
  const isOptional =
    mayBeNull(program, receiver) ||
    isCheckedForNull(program, receiver) ||
    (!paths.isAlways && (!point || isLazyPoint(program, point)))
  return isOptional ? apart(target.type, point ?? call) : YES
}

function conditionsHold(
  program: Program,
  { call, injection }: Subject,
  bean: MethodBean,
  { paths: { entries }, isAtCall }: Demand
): Answer {
  const opaque = opaqueAnnotation(program, bean.definition)
  const replaceable = replaceabilityOf(program, bean)
  // A replacement of the same type may have any name, so only a choice by type finds it.
  const isReplacementFound = replaceable?.by === 'name' || injection.selector === 'type'
  const isOpen = (condition: Annotation): boolean =>
    !(isReplacementFound && condition === replaceable?.annotation) &&
    !entries.every((entry) => followsFrom(program, condition, bean, entry)) &&
    !(isAtCall && isImpliedByGuards(program, condition, call.guards))
  const conditions = conditionsOn(program, bean.definition)
  return forEach(unique([...conditions, ...(opaque ? [opaque] : [])]).filter(isOpen), (condition) =>
    doubt('conditional', conditions.includes(condition) ? condition : undefined, {
      annotation: `@${annotationName(condition)}`,
      callee: callOf(bean)
    })
  )
}
