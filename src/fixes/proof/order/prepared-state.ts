// A bean is created before the method that takes it as a parameter runs, or at any other time that
// suits the container. So it must not rely on what its caller does first:
//
//   flyway.migrate();
//   return new Shop(catalog());

import { enclosingTypes, isStatic, methodsWithin, scopeOf } from '../../../java/declarations.js'
import type { Witness } from '../../../java/evidence.js'
import { isImmutable } from '../../../java/flow/effects.js'
import { mentionsIn, takersOf } from '../../../java/flow/reads.js'
import type { Call, Creation, Method, TypeReference, Variable } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { memberMethods } from '../../../java/resolve/members.js'
import { sameErasure } from '../../../java/resolve/subtyping.js'
import { variableOf } from '../../../java/resolve/values.js'
import { type MethodBean, beanOf } from '../../../spring/beans/bean-methods.js'
import { creationMethodsOf } from '../../../spring/beans/lifecycle.js'
import { productsOf } from '../../../spring/beans/products.js'
import { methodsNamedBy } from '../../../spring/injection/receivers.js'
import { lazy, reachable, unique } from '../../../support/collections.js'
import { encloses, type Span } from '../../../workspace/source-file.js'
import { callOf } from '../../wording.js'
import type { CallPaths } from '../call-paths.js'
import { type Answer, blindSpot, hazard, YES } from '../doubt.js'
import type { Subject } from '../subject.js'
import { isGiven, type SideEffect, sideEffectsOf } from './side-effects.js'

/** Whether the callee builds the same without what its caller does around the call. */
export function needsNoPreparation(
  program: Program,
  subject: Subject,
  bean: MethodBean,
  paths: CallPaths
): Answer {
  const callee = callOf(bean)
  const calleeCode = reachable([bean.method], (method) => methodsRunBy(program, method))
  const { earlier, all } = codeAround(program, subject, paths, calleeCode)
  const maySee = sightOf(program, subject, bean, calleeCode)
  const shown =
    earlier.effects.find(({ reach }) => reach === 'anything') ?? all.effects.find(maySee)
  if (shown) return hazard('preparedState', placeOf(shown), { change: nameOf(shown), callee })
  // Under a proxy an earlier bean call has also run `@Bean(initMethod = "migrate")`.
  for (const other of earlier.methods.flatMap((method) => beanOf(program, method) ?? [])) {
    const [name] = methodsNamedBy(program, other, 'initMethod')
    if (name) return hazard('preparedState', other.annotation, { change: `${name}()`, callee })
  }
  const unseen = earlier.effects.find(({ reach }) => reach === 'unknown')
  return unseen ? blindSpot('preparedState', { change: nameOf(unseen), callee }) : YES
}

interface Code {
  /** The methods that the callers run. */
  readonly methods: readonly Method[]
  /** Those of the callers' own statements, and of these methods. */
  readonly effects: readonly SideEffect[]
}

/** What the callers do before they get to the call, and all that they do. */
function codeAround(
  program: Program,
  { call, wasIntercepted }: Subject,
  paths: CallPaths,
  calleeCode: ReadonlySet<Method>
): { earlier: Code; all: Code } {
  const callers = unique([call.scope.method, ...paths.methods])
  const collect = (counts: (at: Span, caller: Method) => boolean, withBeans: boolean): Code => {
    // What the callee runs itself it does not need from its caller.
    const isFollowed = (method: Method): boolean =>
      !callers.includes(method) &&
      !calleeCode.has(method) &&
      (withBeans || !beanOf(program, method))
    const first = callers.flatMap((caller) =>
      stepsIn(caller)
        .filter((step) => counts(step, caller))
        .flatMap((step) => methodsRunAt(program, step))
    )
    const methods = [
      ...reachable(first.filter(isFollowed), (each) =>
        methodsRunBy(program, each).filter(isFollowed)
      )
    ]
    const own = callers.flatMap((caller) =>
      sideEffectsOf(program, caller).filter(({ at }) => counts(at, caller))
    )
    return {
      methods,
      effects: [...own, ...methods.flatMap((each) => sideEffectsOf(program, each))]
    }
  }
  const leadsToCall = (step: Call): boolean =>
    takersOf(program, step).some((each) => callers.includes(each))
  const ends = new Map(
    callers.map((caller) => {
      const ways = [call, ...caller.body.calls.filter(leadsToCall)]
      const isHere = (way: Call): boolean =>
        way.scope.unit === caller.owner.scope.unit && encloses(caller, way)
      const within = ways.filter(isHere).map(({ end }) => end)
      return [caller, within.length > 0 ? Math.max(...within) : Infinity]
    })
  )
  // What takes the call's result, or comes after it, cannot have been meant for it.
  const isEarlier = (at: Span, caller: Method): boolean =>
    paths.isDeferred ? !encloses(at, call) : at.end < (ends.get(caller) ?? Infinity)
  // Without a proxy a bean call makes a spare copy, and the bean itself does the same in its own time.
  return { earlier: collect(isEarlier, wasIntercepted), all: collect(() => true, true) }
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

/** The repository's code that the method runs, and for a bean method the callbacks of its bean. */
const methodsRunBy = memoised((program, method: Method): Method[] => {
  const bean = beanOf(program, method)
  const names = bean ? methodsNamedBy(program, bean, 'initMethod') : []
  const callbacks = (bean ? productsOf(program, method).classes : []).flatMap((type) => [
    ...creationMethodsOf(program, type).filter(({ kind }) => kind === 'method'),
    ...names.flatMap((name) => memberMethods(program.types, type, name))
  ])
  const steps = methodsWithin(method).flatMap(stepsIn)
  return [...steps.flatMap((step) => methodsRunAt(program, step)), ...callbacks]
})

function methodsRunAt(program: Program, step: Call | Creation): Method[] {
  const created = step.kind === 'new' ? program.types.declarationAt(step.type) : undefined
  const initializers = created?.methods.filter(({ kind }) => kind === 'initializer') ?? []
  return [...takersOf(program, step), ...initializers]
}

function stepsIn({ body }: Method): (Call | Creation)[] {
  return [...body.calls, ...body.creations]
}

function placeOf({ at, method }: SideEffect): Witness {
  return { start: at.start, end: at.end, scope: scopeOf(method) }
}

function nameOf({ at }: SideEffect): string {
  if (at.kind === 'call') return `${at.name}()`
  return 'name' in at ? at.name : 'an assignment'
}
