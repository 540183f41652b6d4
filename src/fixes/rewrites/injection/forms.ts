import { isStatic } from '../../../java/declarations.js'
import type { Method } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { collectedBy } from '../../../spring/injection/container.js'
import type { BeanCall } from '../../../spring/proxy/bean-calls.js'
import {
  type CallPaths,
  hostOf,
  pathsOfParameter,
  pathsWithinObject
} from '../../proof/call-paths.js'
import { canBeNamed, canVariableStandHere, leavesNoCatchOrphaned } from '../../proof/code.js'
import { isFieldFilled, isFieldFilledInTime, mayGainField } from '../../proof/code/field.js'
import { maySignatureChange } from '../../proof/code/signature.js'
import { allOf, type Answer, forEach, refusalIn, YES } from '../../proof/doubt.js'
import { meansTheBean, selectsTheBean } from '../../proof/identity.js'
import { injectionFor } from '../../proof/identity/injection.js'
import { canBeMadeNow } from '../../proof/order.js'
import { needsNoPreparation } from '../../proof/order/prepared-state.js'
import { keepsStartOrder } from '../../proof/order/start-order.js'
import { type Demand, isClassSurelyRegistered, isPresent } from '../../proof/presence.js'
import type { Subject } from '../../proof/subject.js'
import { mayBeShared } from '../../proof/use.js'
import { constructorFor } from './constructor.js'
import { existingVariable } from './existing.js'

/** The bean as a parameter, an `ObjectProvider` parameter, or an `ObjectProvider` field. */
export const FORMS = ['parameter', 'provider', 'field'] as const
export type Form = (typeof FORMS)[number]

export function subjectOf(
  program: Program,
  beanCall: BeanCall,
  wasIntercepted: boolean
): Subject | undefined {
  const host = hostOf(program, beanCall.call)
  const wanted = injectionFor(program, beanCall, host)
  return wanted && { ...beanCall, ...wanted, host, wasIntercepted }
}

/** The part of the proof that is the same for every form. */
export function proveCall(program: Program, subject: Subject): Answer {
  return allOf(
    () => meansTheBean(program, subject),
    () => mayBeShared(program, subject),
    () => leavesNoCatchOrphaned(program, subject)
  )
}

/** Undefined where the form has nothing to offer. What a new parameter breaks is judged apart. */
export function proveForm(
  program: Program,
  subject: Subject,
  form: Form,
  common: () => Answer
): Answer | undefined {
  const { host, call, injection } = subject
  const { kind, dimensions } = program.types.resolve(injection.type)
  const fitsProvider =
    injection.selector !== 'expression' && (kind !== 'primitive' || dimensions > 0)
  if (form !== 'parameter' && !fitsProvider) return undefined
  if (form === 'field') {
    // Spring falls back on a class's own bean, but not for a collection.
    if (collectedBy(program, injection.type)) return undefined
    if (maySignatureChange(program, host).some((each) => each.kind === 'unused-helper')) {
      return undefined
    }
    return allOf(
      common,
      () => mayGainField(host.owner, constructorFor(program, host.owner, injection)?.method),
      () => isFieldFilled(program, host),
      () => isFieldFilledInTime(program, host, pathsWithinObject(program, call)),
      () => keepsStartOrder(program, subject, pathsWithinObject(program, call)),
      () => canBeNamed(program, injection, host),
      () => proveLookUp(program, subject, pathsWithinObject(program, call), true)
    )
  }
  const isReused = existingVariable(program, host, injection, form) !== undefined
  const refusal = isReused ? undefined : refusalIn(maySignatureChange(program, host))
  if (refusal) return form === 'parameter' ? allOf(common, () => [refusal]) : undefined
  const paths = pathsOfParameter(program, call)
  if (form === 'provider') {
    return paths.isAlways && !isReused
      ? undefined
      : allOf(
          common,
          () => proveLookUp(program, subject, paths, true),
          () => keepsStartOrder(program, subject, paths)
        )
  }
  // A helper's parameter adds no injection point where each of its bean methods has the bean.
  const hasParameterForBean = (entry: Method): boolean =>
    existingVariable(program, entry, injection, form)?.kind === 'parameter'
  const isHandedOn = (): boolean =>
    paths.entries.length > 0 && paths.entries.every(hasParameterForBean)
  return allOf(
    common,
    () => canVariableStandHere(program, subject),
    () =>
      isReused || isHandedOn()
        ? proveReuse(program, subject, paths)
        : proveLookUp(program, subject, paths, false)
  )
}

/** The parameter that is there shows that a bean is made in time, but it might be another. */
function proveReuse(program: Program, subject: Subject, paths: CallPaths): Answer {
  if (subject.wasIntercepted) return YES
  return allOf(
    () => (isStatic(subject.bean.method) ? isClassSurelyRegistered(program, subject, paths) : YES),
    () => forEach(subject.variants, (bean) => needsNoPreparation(program, subject, bean, paths))
  )
}

/** Identity, Presence and Order, for asking the container at the call or ahead of its method. */
export function proveLookUp(
  program: Program,
  subject: Subject,
  paths: CallPaths,
  isAtCall: boolean
): Answer {
  const hasRunUnderProxy = subject.wasIntercepted && (isAtCall || paths.isAlways)
  const demand: Demand = { paths, isAtCall, hasRunUnderProxy }
  return allOf(
    () => selectsTheBean(program, subject, hasRunUnderProxy),
    () => isPresent(program, subject, demand),
    () => canBeMadeNow(program, subject, demand)
  )
}
