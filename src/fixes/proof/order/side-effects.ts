// What a method's own statements leave behind, and how far that may be seen.

import { isImmutable } from '../../../java/flow/effects.js'
import { originsOf } from '../../../java/flow/origins.js'
import { isFunction, readsOf, takersOf } from '../../../java/flow/reads.js'
import { rootVariablesOf } from '../../../java/flow/roots.js'
import { isDropped, isStatement, isStaticCall } from '../../../java/flow/statements.js'
import { valueFlowOf } from '../../../java/flow/value-flow.js'
import { libraryMethodsCalledBy, receiverTypeOf, typeOfValue } from '../../../java/library/calls.js'
import { CONTAINERS } from '../../../java/library/jdk-methods.js'
import type { Call, Expression, Method, TypeReference, Variable } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { isFromPackage } from '../../../java/resolve/subtyping.js'
import { isOneOf } from '../../../java/resolve/supertypes.js'
import { assignmentsTo, variableOf } from '../../../java/resolve/values.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import { argumentsFor } from '../../../spring/injection/points.js'
import {
  BOOT,
  changesOnlyArguments,
  effectsIn,
  mayActOutside,
  mayChangeArgument,
  mayChangeStatics,
  mayInitialise,
  SECURITY_BUILDERS
} from '../../../spring/known/methods.js'

export interface SideEffect {
  /** The call, or the target of the assignment. */
  readonly at: Expression
  readonly method: Method
  /** The variable that it assigns, or whose object it changes. */
  readonly variable?: Variable
  /**
   * `variable` is `mode = "fast";`. `object` is `hosts.add(host);`, which each holder of the object
   * sees. `anything` is `flyway.migrate();`. `unknown` is a call that may or may not be like that.
   */
  readonly reach: 'variable' | 'object' | 'anything' | 'unknown'
}

type Reach = Pick<SideEffect, 'variable' | 'reach'>

/** What the repository's methods that it calls do in turn is not among them. */
export const sideEffectsOf = memoised((program, method: Method): SideEffect[] => {
  const { assignments, calls, locals } = method.body
  return [
    ...locals.flatMap((local) => ofClosing(program, local, method)),
    ...assignments.flatMap(({ target }) =>
      ofAssignment(program, target, method).map((each) => ({ ...each, at: target, method }))
    ),
    ...calls.flatMap((call) => ofCall(program, call).map((each) => ({ ...each, at: call, method })))
  ]
})

/** Whether the object came from outside, as a bean or an argument, so that others may hold it too. */
export const isGiven = memoised((program, variable: Variable): boolean => {
  const { kind, initializer, scope } = variable
  if (kind === 'parameter') return !!scope.method && !!beanOf(program, scope.method)
  if (kind !== 'field') return false
  const values = [initializer, ...assignmentsTo(program.types, variable)].flatMap(
    (each) => each ?? []
  )
  const origins = values.flatMap((value) => originsOf(program, value))
  return values.length === 0 || origins.some((origin) => origin.kind === 'parameter')
})

/** `try (var batch = new Batch()) {}` runs a `close()` that no call shows. */
function ofClosing(
  program: Program,
  { type, initializer }: Variable,
  method: Method
): SideEffect[] {
  if (initializer?.use?.kind !== 'resource') return []
  const closed = type ? program.types.resolve(type) : typeOfValue(program, initializer)
  const isOwn = closed !== undefined && program.types.declarationOf(closed) !== undefined
  return isOwn ? [{ at: initializer, method, reach: 'anything' }] : []
}

function ofAssignment(program: Program, target: Expression, method: Method): Reach[] {
  const assigned = variableOf(program.types, target)
  if (assigned) return assigned.kind === 'field' ? [{ variable: assigned, reach: 'variable' }] : []
  // `settings.mode = …`, or a field of a library's class.
  return [ofChangeTo(program, rootsOf(program, target, method))]
}

function ofCall(program: Program, call: Call): Reach[] {
  const isWritten = takersOf(program, call).some(({ hasBody }) => hasBody)
  if (isWritten) {
    return program.calls.targetOf(call)?.via === 'value' ? onReceiver(program, call) : []
  }
  if (effectsIn(program).isHarmless(call) || isDelegationToSuper(call)) return []
  const lent = mayChangeArgument(call) ? onArguments(program, call) : []
  if (changesOnlyArguments(program, call) || isBootConfigurer(program, call)) return lent
  // `http.logout().deleteCookies(…)` only configures.
  if (mayActOutside(call) && !isOnSecurityBuilder(program, call)) {
    return [...lent, ...onReceiver(program, call), { reach: 'anything' }]
  }
  if (setsUpNewObject(program, call)) return lent
  if (mayInitialise(call) && !isStaticCall(program, call)) {
    return [...lent, ...onReceiver(program, call), { reach: 'unknown' }]
  }
  if (!isStaticCall(program, call)) return [...lent, ...onReceiver(program, call)]
  return isStatement(call) || mayChangeStatics(call) ? [...lent, { reach: 'anything' }] : lent
}

function onArguments(program: Program, call: Call): Reach[] {
  return call.arguments
    .filter((each) => each.kind !== 'call' && !isImmutable(program, typeOfValue(program, each)))
    .flatMap((each) => rootsOf(program, each, call.scope.method).slice(-1))
    .map((variable) => ({ variable, reach: 'object' }))
}

function onReceiver(program: Program, call: Call): Reach[] {
  const effect = effectsIn(program).of(call)
  if (effect === 'reads' || (effect === 'serves' && !isStatement(call))) return []
  const roots = rootsOf(program, call, call.scope.method)
  const isOnVariable = !!call.receiver && variableOf(program.types, call.receiver) !== undefined
  const isOnBean =
    (isOnVariable || isBeanCall(program, call.receiver)) && !isBuilding(program, roots)
  if (effect === 'unknown') {
    const mayAct = isOnBean && mayReturnStatus(program, call)
    return mayAct && ofChangeTo(program, roots).reach === 'anything' ? [{ reach: 'unknown' }] : []
  }
  // Where its result is used, a library's call is a link in a chain, as in `builder.name("a").build()`.
  const isForEffect = isStatement(call) || (isOnBean && takersOf(program, call).length > 0)
  if (!isForEffect) return [{ variable: roots.at(-1), reach: 'object' }]
  // `customizer.customize(headers);`, whose own statements are judged one by one.
  const change = ofChangeTo(program, roots)
  const isGuessed = change.reach === 'anything' && effectsIn(program).isOnlyGuessed(call)
  return [isGuessed ? { ...change, reach: 'unknown' } : change]
}

/** Another bean, or an object that is there only to be told to act, may change whatever it has. */
function ofChangeTo(program: Program, roots: readonly Variable[]): Reach {
  const variable = roots.at(-1)
  const mayAct =
    !variable ||
    ((variable.kind === 'local' || isGiven(program, variable)) && !isPassive(program, variable))
  return { variable, reach: mayAct && !isBuilding(program, roots) ? 'anything' : 'object' }
}

/** A collection or a security builder changes only itself, and a lambda's body counts anyway. */
function isPassive(program: Program, { type, initializer }: Variable): boolean {
  if (initializer && isFunction(initializer)) return true
  const known = type ?? (initializer?.kind === 'new' ? initializer.type : undefined)
  if (!known) return false
  return isSecurityBuilder(program, known) || isOneOf(program, known, CONTAINERS)
}

function isOnSecurityBuilder(program: Program, call: Call): boolean {
  const type = rootsOf(program, call, call.scope.method).at(-1)?.type
  return type !== undefined && isSecurityBuilder(program, type)
}

function isSecurityBuilder({ types }: Program, type: TypeReference): boolean {
  return isFromPackage(types, types.resolve(type), SECURITY_BUILDERS)
}

/** `var factory = new Factory(); factory.setName("a"); return factory;` sets up its own object. */
function isBuilding(program: Program, roots: readonly Variable[]): boolean {
  return roots.some((variable) => isOwnAndKept(program, variable))
}

const isOwnAndKept = memoised((program, variable: Variable): boolean => {
  const { kind, initializer } = variable
  if (kind !== 'local') return false
  const value = initializer?.kind === 'cast' ? initializer.operand : initializer
  if (value && (variableOf(program.types, value) || isBeanCall(program, value))) return false
  const flow = valueFlowOf(program, readsOf(program, variable), { endsAt: () => true })
  return !isDropped(program, flow.aliases)
})

/** `int count = importer.sync();` may be there for its effect, unlike a call that makes an object. */
function mayReturnStatus(program: Program, call: Call): boolean {
  if (takersOf(program, call).some(({ hasBody }) => hasBody)) return false
  const isKnown = libraryMethodsCalledBy(program, call).length > 0
  return !isKnown || ['int', 'long'].includes(typeOfValue(program, call)?.names[0] ?? '')
}

function rootsOf(program: Program, value: Expression, method: Method): Variable[] {
  return rootVariablesOf(program, value, method, (parameter) => argumentsFor(program, parameter))
}

function isBeanCall(program: Program, value: Expression | undefined): boolean {
  return value?.kind === 'call' && takersOf(program, value).some((each) => beanOf(program, each))
}

/** An inherited `setOrder(1);` in a constructor acts on an object that nothing else has yet. */
function setsUpNewObject(program: Program, call: Call): boolean {
  const isOnSelf = !call.receiver || ['this', 'super'].includes(call.receiver.kind)
  return isOnSelf && call.scope.method.kind !== 'method' && !isStaticCall(program, call)
}

/** `super.addInterceptors(registry);` within `addInterceptors` keeps the library's defaults. */
function isDelegationToSuper({ receiver, name, scope }: Call): boolean {
  return receiver?.kind === 'super' && name === scope.method.name
}

/** `configurer.configure(factory, connectionFactory);` */
function isBootConfigurer(program: Program, call: Call): boolean {
  const type = mayChangeArgument(call) ? receiverTypeOf(program, call) : undefined
  return type !== undefined && isFromPackage(program.types, type, BOOT)
}
