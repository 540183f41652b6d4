import { platformAt } from '../../../java/library/facts.js'
import type { Expression, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { assignmentsTo, variableOf } from '../../../java/resolve/values.js'
import { argumentsFor, injectionPointBehind } from '../../../spring/injection/points.js'
import { isChosenByName, receiveSameValue, receivesBean } from '../../../spring/injection/wiring.js'
import { type BeanCall, beanCallOf } from '../../../spring/proxy/bean-calls.js'
import { callOf } from '../../wording.js'
import { type Answer, hazard, refusal, YES } from '../doubt.js'

/** `own` is a value that the caller makes, and `unclear` one that may be what Spring would pass. */
type Match = 'same' | 'unclear' | 'own'

/** Whether the call passes just what Spring does, so that it builds a copy of the bean. */
export function areArgumentsSprings(program: Program, beanCall: BeanCall): Answer {
  const callee = callOf(beanCall.bean)
  switch (matchOf(program, beanCall, new Set())) {
    case 'same':
      return YES
    case 'unclear':
      return hazard('unclearArguments', beanCall.call, { callee })
    case 'own':
      return refusal('ownArguments', { callee })
  }
}

/**
 * A proxy builds the bean from the call's arguments if the caller comes first, so Spring may never
 * have had to find them. To choose by a parameter's name it needs the compiler's `-parameters`.
 */
export function canSpringFindArguments(program: Program, { call, bean }: BeanCall): Answer {
  if (call.arguments.some((each) => each.kind === 'literal')) return YES
  if (platformAt(program, bean.method.owner.scope.unit).keepsParameterNames) return YES
  const byName = bean.method.parameters.find((parameter, index) => {
    const argument = call.arguments[index]
    const point = argument && injectionPointBehind(program, argument)
    const isShownToWork = point?.kind === 'parameter' && isChosenByName(program, point)
    return !isShownToWork && isChosenByName(program, parameter)
  })
  return byName
    ? hazard('argumentByName', byName, { callee: callOf(bean), name: byName.name })
    : YES
}

function matchOf(program: Program, { call, bean }: BeanCall, visited: Set<Variable>): Match {
  const { parameters } = bean.method
  if (call.arguments.length !== parameters.length) return 'own'
  const match = (argument: Expression | undefined, parameter: Variable): Match => {
    if (!argument) return 'own'
    // A proxy drops all arguments when one is null, which has made null the idiom for "the bean".
    if (argument.kind === 'literal') return argument.type === 'null' ? 'same' : 'own'
    if (argument.kind === 'cast') return match(argument.operand, parameter)
    const inner = argument.kind === 'call' && !argument.isReference && beanCallOf(program, argument)
    if (inner) {
      const own = receivesBean(program, parameter, inner.bean) ? 'same' : 'unclear'
      return worstOf([own, matchOf(program, inner, visited)])
    }
    const point = injectionPointBehind(program, argument)
    if (point) return receiveSameValue(program, point, parameter) ? 'same' : 'unclear'
    // A local, a constant or a helper's parameter that only holds such a value.
    const variable = variableOf(program.types, argument)
    if (!variable) return argument.kind === 'call' ? 'unclear' : 'own'
    if (visited.has(variable) || assignmentsTo(program.types, variable).length > 0) return 'unclear'
    visited.add(variable)
    const values = variable.initializer ? [variable.initializer] : argumentsFor(program, variable)
    const result =
      values.length > 0 ? worstOf(values.map((value) => match(value, parameter))) : 'unclear'
    visited.delete(variable)
    const mayBeSet = variable.kind === 'field' && !variable.modifiers.has('final')
    return mayBeSet ? worstOf([result, 'unclear']) : result
  }
  return worstOf(parameters.map((parameter, index) => match(call.arguments[index], parameter)))
}

function worstOf(matches: readonly Match[]): Match {
  return matches.includes('own') ? 'own' : matches.includes('unclear') ? 'unclear' : 'same'
}
