// A bean is created before the method that takes it as a parameter runs, or at any other time that
// suits the container. So it must not rely on what its caller does first:
//
//   flyway.migrate();
//   return new Shop(catalog());

import { enclosingTypes, isStatic, scopeOf } from '../../../java/declarations.js'
import type { Witness } from '../../../java/evidence.js'
import { isImmutable } from '../../../java/flow/effects.js'
import { mentionsIn, takersOf } from '../../../java/flow/reads.js'
import { isHandedOut } from '../../../java/flow/statements.js'
import type { Call, Creation, Method, TypeReference, Variable } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { sameErasure } from '../../../java/resolve/subtyping.js'
import { variableOf } from '../../../java/resolve/values.js'
import { beanOf, type MethodBean } from '../../../spring/beans/bean-methods.js'
import { methodsNamedBy } from '../../../spring/injection/receivers.js'
import { lazy, required, unique } from '../../../support/collections.js'
import { encloses, type Span } from '../../../workspace/source-file.js'
import { callOf } from '../../wording.js'
import type { CallPaths } from '../call-paths.js'
import { allOf, type Answer, blindSpot, forEach, hazard, YES } from '../doubt.js'
import type { Subject } from '../subject.js'
import { codeRunFrom, isShownToRun, methodsRunAt, stepsIn } from './code-run.js'
import { isGiven, type SideEffect, sideEffectsOf } from './side-effects.js'

/** Whether the callee builds the same without what its caller does around the call. */
export function needsNoPreparation(
  program: Program,
  subject: Subject,
  bean: MethodBean,
  paths: CallPaths
): Answer {
  const { call, wasIntercepted } = subject
  const callee = callOf(bean)
  const calleeCode = codeRunFrom(program, [bean.method])
  const callers = unique([call.scope.method, ...paths.methods])
  // What the callee runs itself it does not need from its caller.
  const isCallersWork = (method: Method): boolean =>
    !callers.includes(method) && !calleeCode.has(method)
  // What is done to the result is a matter of Use.
  const all = workOf(program, callers, (at) => at.start !== call.start, isCallersWork)
  // Only under a proxy does an earlier bean call decide when that bean's work is done.
  const isEarlier = precedes(program, call, callers, paths)
  const isEntered = (method: Method): boolean =>
    isCallersWork(method) && (wasIntercepted || !beanOf(program, method))
  const earlier = workOf(program, callers, isEarlier, isEntered)
  const evident = workOf(program, callers, isEarlier, isEntered, (step) =>
    isShownToRun(program, step)
  )
  const shown =
    evident.effects.find(
      ({ at, reach }) => reach === 'anything' && !(at.kind === 'call' && isHandedOut(at))
    ) ?? all.effects.find(sightOf(program, subject, bean, calleeCode))
  const unseen = earlier.effects.find(({ reach }) => reach === 'unknown' || reach === 'anything')
  return allOf(
    () =>
      shown ? hazard('preparedState', placeOf(shown), { change: nameOf(shown), callee }) : YES,
    () => forEach(earlier.methods, (method) => hasNoInitMethod(program, method, callee)),
    () => (unseen && !shown ? blindSpot('preparedState', { change: nameOf(unseen), callee }) : YES)
  )
}

interface Work {
  /** The methods that the callers run. */
  readonly methods: readonly Method[]
  /** Those of the callers' own statements, and of these methods. */
  readonly effects: readonly SideEffect[]
}

/** Picks a part of a caller's body. */
type Selection = (at: Span, caller: Method) => boolean

function workOf(
  program: Program,
  callers: readonly Method[],
  isSelected: Selection,
  isEntered: (method: Method) => boolean,
  isTaken: (step: Call | Creation) => boolean = () => true
): Work {
  const steps = callers.flatMap((caller) => stepsIn(caller).filter((at) => isSelected(at, caller)))
  const called = steps.filter(isTaken).flatMap((step) => methodsRunAt(program, step))
  const methods = [...codeRunFrom(program, called, isEntered, isTaken)]
  const own = callers.flatMap((caller) =>
    sideEffectsOf(program, caller).filter(({ at }) => isSelected(at, caller))
  )
  return { methods, effects: [...own, ...methods.flatMap((each) => sideEffectsOf(program, each))] }
}

/** What takes the call's result, or comes after it, cannot have been meant for it. */
function precedes(
  program: Program,
  call: Call,
  callers: readonly Method[],
  { isDeferred }: CallPaths
): Selection {
  // A lambda may run after all that stands around it.
  if (isDeferred) return (at) => !encloses(at, call)
  const leadsToCall = (step: Call): boolean =>
    step === call || takersOf(program, step).some((each) => callers.includes(each))
  const ways = new Map(callers.map((caller) => [caller, caller.body.calls.filter(leadsToCall)]))
  return (at, caller) => {
    const own = required(ways.get(caller))
    return own.length === 0 || own.some(({ end }) => at.end < end)
  }
}

/** Asking for a `@Bean(initMethod = "migrate")` runs that method, which may be a library's. */
function hasNoInitMethod(program: Program, method: Method, callee: string): Answer {
  const bean = beanOf(program, method)
  const [name] = bean ? methodsNamedBy(program, bean, 'initMethod') : []
  return name ? hazard('preparedState', method, { change: `${name}()`, callee }) : YES
}

/** Tells whether the callee may see a change to a variable, or to the object in one. */
function sightOf(
  program: Program,
  { call, host }: Subject,
  bean: MethodBean,
  calleeCode: ReadonlySet<Method>
): (effect: SideEffect) => boolean {
  const { types } = program
  const configurations = [host.owner, bean.method.owner]
    .flatMap(enclosingTypes)
    .flatMap((type) => types.ancestryOf(type).seen)
  // The fields of other objects are reached through one of these.
  const isShared = (variable: Variable): boolean =>
    variable.kind === 'field'
      ? isStatic(variable) || configurations.some((type) => type === variable.scope.owner)
      : isGiven(program, variable)
  const read = lazy(() => [
    ...call.arguments.flatMap((each) => variableOf(types, each) ?? []),
    ...[...calleeCode].flatMap((method) => variablesIn(program, method)).filter(isShared)
  ])
  const typesRead = lazy(() => {
    const beans = [...calleeCode].filter((each) => each !== bean.method && beanOf(program, each))
    return [...read().map(({ type }) => type), ...beans.map(({ returnType }) => returnType)]
  })
  const mayBeAmongRead = (type: TypeReference): boolean =>
    !isImmutable(program, types.resolve(type)) &&
    typesRead().some((other) => other && sameErasure(types.resolve(other), types.resolve(type)))
  return ({ variable, reach }) => {
    if (!variable) return false
    if (read().includes(variable)) return true
    const mayBeHeldElsewhere =
      variable.kind === 'parameter' || isShared(variable) || isGiven(program, variable)
    return (
      reach !== 'variable' && mayBeHeldElsewhere && !!variable.type && mayBeAmongRead(variable.type)
    )
  }
}

const variablesIn = memoised((program, method: Method): Variable[] =>
  [...mentionsIn(method).values()].flat().flatMap((each) => variableOf(program.types, each) ?? [])
)

function placeOf({ at, method }: SideEffect): Witness {
  return { start: at.start, end: at.end, scope: scopeOf(method) }
}

function nameOf({ at }: SideEffect): string {
  if (at.kind === 'call') return `${at.name}()`
  if (at.use?.kind === 'resource') return 'close()'
  return 'name' in at ? at.name : 'an assignment'
}
