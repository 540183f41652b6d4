import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { type Application, applicationAt } from '../../spring/application.js'
import type { MethodBean } from '../../spring/beans/bean-methods.js'
import { replaceabilityOf } from '../../spring/beans/defaults.js'
import { witnessOf } from '../../spring/beans/definition.js'
import { rivalByLabel } from '../../spring/beans/labels.js'
import { resolvableDependenciesFor } from '../../spring/beans/opaque.js'
import { isWrapper } from '../../spring/injection/container.js'
import type { BeanCall } from '../../spring/proxy/bean-calls.js'
import { callOf, typeText } from '../wording.js'
import { allOf, type Answer, blindSpot, hazard, refusal, YES } from './doubt.js'
import { areArgumentsSprings, canSpringFindArguments } from './identity/arguments.js'
import { fitsDeclaredType } from './identity/declared-type.js'
import { isSoleOfItsType } from './identity/defaults.js'
import { isFactoryUsedRightly } from './identity/factories.js'
import { hasNoNamesake, hasNoWiderNamesake } from './identity/namesakes.js'
import type { Injection, Subject } from './subject.js'

// Identity: is it that bean?

/** Whether the call means the bean at all, however that is then obtained. */
export function meansTheBean(program: Program, subject: Subject): Answer {
  return allOf(
    () => isCalleeSettled(program, subject),
    () => areArgumentsSprings(program, subject),
    () => (subject.wasIntercepted ? canSpringFindArguments(program, subject) : YES),
    () => isFactoryUsedRightly(program, subject)
  )
}

/** Whether a new injection point gets that bean, as an object of the declared type. */
export function selectsTheBean(
  program: Program,
  subject: Subject,
  hasRunUnderProxy: boolean
): Answer {
  const application = applicationAt(program, subject.host)
  return allOf(
    () => isSelectable(application, subject.injection),
    () => (hasRunUnderProxy ? hasNoWiderNamesake : hasNoNamesake)(application, subject),
    () => fitsDeclaredType(application, subject, hasRunUnderProxy)
  )
}

function isCalleeSettled(program: Program, beanCall: BeanCall): Answer {
  const { types, usages } = program
  const { bean, bypass, target, variants, isAlwaysBean } = beanCall
  const callee = callOf(bean)
  const isOverriddenHere = (override: Method): boolean =>
    types.ancestryOf(override.owner).seen.includes(target.type)
  if (
    target.via === 'super' &&
    (usages.redeclarationsOf(bean.method).some(isOverriddenHere) || isRedeclared(program, beanCall))
  ) {
    return refusal('superIsOverridden', { call: `super.${callee}` })
  }
  const declared = bean.method.returnType
  const isAlike = ({ names, method: { returnType } }: MethodBean): boolean =>
    names[0] === bean.names[0] &&
    !!declared &&
    !!returnType &&
    isSubtype(types, types.resolve(returnType), types.resolve(declared)) === true
  if (!isAlwaysBean || variants.some((each) => each !== bean && !isAlike(each))) {
    return refusal('subclassesDiffer', { callee })
  }
  switch (bypass?.doubt?.kind) {
    case 'inherited-name':
      return hazard('mayBeInherited', beanCall.call, { supertype: bypass.doubt.supertype })
    case 'version':
      return blindSpot('unknownVersion', { callee })
    case 'no-subclass':
      return blindSpot('subclassElsewhere', { callee })
    default:
      return YES
  }
}

/** A library's method has no subclasses on record, so the search starts from the caller's class. */
function isRedeclared({ types, usages }: Program, { target, bean }: BeanCall): boolean {
  const family = [...types.ancestryOf(target.type).seen, ...usages.subtypesOf(target.type).items]
  return (
    bean.method.origin === 'library' &&
    family.some(({ methods }) => methods.some(({ name }) => name === bean.method.name))
  )
}

function isSelectable(application: Application, injection: Injection): Answer {
  const { program, classPath } = application
  const { bean, selector } = injection
  const type = typeText(injection.type)
  if (isWrapper(program, injection.type)) return refusal('builtBySpring', { type })
  if (selector === 'expression') return hasWritableName(injection)
  return allOf(
    () =>
      resolvableDependenciesFor(classPath, injection.type).flatMap((place) =>
        hazard('resolvableDependency', place, { type })
      ),
    () => {
      if (selector !== 'type') return isQualifierUnique(application, injection)
      const isDefault = replaceabilityOf(program, bean)?.by === 'type'
      return isDefault ? isSoleOfItsType(application, injection) : YES
    }
  )
}

function isQualifierUnique({ classPath }: Application, injection: Injection): Answer {
  const { bean } = injection
  return allOf(
    () => hasWritableName(injection),
    () => {
      const rival = rivalByLabel(classPath, bean)
      const qualifier = `@Qualifier("${bean.names[0] ?? ''}")`
      return rival ? hazard('labelTaken', witnessOf(rival), { qualifier }) : YES
    }
  )
}

function hasWritableName({ bean, selector }: Injection): Answer {
  const [name] = bean.names
  const isLegacyText =
    bean.method.owner.scope.unit.file.encoding === 'latin1' && /[^ -~]/.test(name ?? '')
  return name === undefined || isLegacyText || (selector === 'expression' && /['{}]/.test(name))
    ? refusal('unreadableName', { callee: callOf(bean) })
    : YES
}
