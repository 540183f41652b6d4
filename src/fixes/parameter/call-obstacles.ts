import { enclosingMethods } from '../../java/declarations.js'
import type { Call, Expression, Method, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { type BeanCall, beanCallOf } from '../../spring/bean-calls.js'
import { beansIn } from '../../spring/beans.js'
import { argumentsFor, injectionPointBehind } from '../../spring/injection.js'
import { receivesBean, receiveSameValue } from '../../spring/wiring.js'
import type { Withheld } from '../fix.js'
import { code } from '../../support/prose.js'
import { mustYieldValue, orphanedCatch } from './compilability.js'
import {
  asPlainParameter,
  asProvider,
  asSharedFactory,
  callOf,
  quotedName,
  typeText
} from './patterns.js'

/** Why a variable cannot stand in the place of this call, whatever supplies the variable. */
export function callObstacle(
  program: Program,
  beanCall: BeanCall,
  host: Method
): Withheld | undefined {
  const { call, bean, bypass } = beanCall
  const called = code(callOf(bean))
  if (bypass?.doubt?.kind === 'inherited-name') {
    return {
      kind: 'uncertain-callee',
      reason: `If the bean is meant, add it as a parameter of ${code(`${host.name}()`)} and use that here.`,
      example: asPlainParameter(host, bean)
    }
  }
  if (beanCall.target.via === 'super' && isOverriddenHere(program, beanCall)) {
    return {
      kind: 'overridden-callee',
      reason: `The bean is made by the override, so injecting it would give another object than ${code(`super.${callOf(bean)}`)} builds. Move what both need into a method without ${code('@Bean')}.`,
      example: asSharedFactory(bean)
    }
  }
  if (!passesOnlyDependencies(program, beanCall)) {
    return {
      kind: 'own-arguments',
      reason: `The call does not pass ${called} the arguments that Spring would, so the bean may differ from what it builds. Inject the bean if that is meant; otherwise move the construction to a method without ${code('@Bean')}.`,
      example: asSharedFactory(bean)
    }
  }
  if (call.use?.kind === 'discarded') {
    return {
      kind: 'bare-statement',
      reason: `The result is not used, so there is nothing for a parameter to replace. Delete the call; if it is there to have the bean created first, say so with ${code('@DependsOn')}.`,
      example: `@DependsOn(${quotedName(bean)})`
    }
  }
  if (call.use?.kind === 'resource') {
    return {
      kind: 'closed-resource',
      reason: `The ${code('try')} statement would close the shared bean. Inject it and leave the closing to Spring, or build a separate one in a method without ${code('@Bean')}.`,
      example: asSharedFactory(bean)
    }
  }
  if (bean.scope.kind === 'custom' && call.use?.kind === 'receiver' && call.timing !== 'later') {
    return {
      kind: 'scope',
      reason: `The bean is used right here, where its ${code(bean.scope.name)} scope may not be active. Inject an ${code('ObjectProvider')} and ask it only within the scope.`,
      example: asProvider(host, bean, 'getObject')
    }
  }
  const lambda = call.use?.kind === 'lambda-body' ? call.use.of : undefined
  if (
    [call.isReference ? call : undefined, lambda].some(
      (each) => each && !mustYieldValue(program, each)
    )
  ) {
    return {
      kind: 'unknown-function-type',
      reason: `The function's type does not show that its result is used, and if it is not, a variable in place of ${called} does not compile. Inject an ${code('ObjectProvider')}, whose ${code('getObject()')} fits either way.`,
      example: asProvider(host, bean, 'getObject')
    }
  }
  const orphan = orphanedCatch(program, call)
  return (
    orphan && {
      kind: 'orphaned-catch',
      reason: `Without the call, nothing may be left to throw the ${code(typeText(orphan))} that is caught here, which does not compile. Inject the bean and remove that ${code('catch')}.`,
      example: asPlainParameter(host, bean)
    }
  )
}

function isOverriddenHere(program: Program, { target, bean }: BeanCall): boolean {
  return program.usages
    .redeclarationsOf(bean.method)
    .some((override) => program.types.ancestryOf(override.owner).seen.includes(target.type))
}

function passesOnlyDependencies(
  program: Program,
  { call, bean }: BeanCall,
  visited = new Set<Variable>()
): boolean {
  const { parameters } = bean.method
  const isDependency = (argument: Expression | undefined, parameter: Variable): boolean => {
    if (!argument) return false
    const inner = argument.kind === 'call' && !argument.isReference && beanCallOf(program, argument)
    if (inner) {
      return (
        receivesBean(program, parameter, inner.bean) &&
        passesOnlyDependencies(program, inner, visited)
      )
    }
    const point = injectionPointBehind(program, argument)
    if (point) return receiveSameValue(program, point, parameter)
    // A local or a helper's parameter that only holds such a value.
    const variable = variableOf(program.types, argument)
    if (
      !variable ||
      variable.kind === 'field' ||
      assignmentsTo(program.types, variable).length > 0
    ) {
      return false
    }
    if (visited.has(variable)) return false
    visited.add(variable)
    const values = variable.initializer ? [variable.initializer] : argumentsFor(program, variable)
    const result = values.length > 0 && values.every((value) => isDependency(value, parameter))
    visited.delete(variable)
    return result
  }
  return (
    call.arguments.length === parameters.length &&
    parameters.every((parameter, index) => isDependency(call.arguments[index], parameter))
  )
}

/** The method that can take a parameter for the call: past lambdas, anonymous and local classes. */
export function hostOf(program: Program, call: Call): Method {
  const isCapturing = ({ owner, modifiers }: Method): boolean =>
    !modifiers.has('static') &&
    owner.scope.method !== undefined &&
    owner.kind === 'class' &&
    beansIn(program, owner).length === 0
  return enclosingMethods(call.scope.method).find((each) => !isCapturing(each)) ?? call.scope.method
}
