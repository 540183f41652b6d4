import type { Call, Expression, Guard, TypeReference, Variable } from '../java/model.js'
import type { Program } from '../java/program.js'
import { isSubtype } from '../java/resolve/subtyping.js'
import { assignmentsTo, variableOf } from '../java/resolve/values.js'
import { encloses } from '../workspace/source-file.js'
import { springValueOf } from './attributes.js'
import type { Bean } from './beans.js'
import { injectionPointBehind } from './injection.js'

/** The methods of a bean factory that ask for a bean by name or type. */
const LOOK_UPS = /^(contains(Local)?Bean(Definition)?|getBean(Provider|NamesForType|sOfType)?)$/
const TAKES_FALLBACK = /^(getIfAvailable|getIfUnique|orElseGet|requireNonNullElseGet)$/

/** Whether the call runs only after the container was asked for that bean, and did not have it. */
export function isFallbackOfLookUp(program: Program, call: Call, bean: Bean): boolean {
  if (call.timing === 'always' && call.scope.method.body.tries.length === 0) return false
  const isLookUp = (expression: Expression | undefined): boolean =>
    looksUp(program, expression, bean, new Set())
  // `provider.getIfAvailable(this::pool)`
  const use = (call.isReference ? call : call.lambda)?.use
  const taker = use?.kind === 'argument' && use.of.kind === 'call' ? use.of : undefined
  if (
    taker &&
    TAKES_FALLBACK.test(taker.name) &&
    [taker.receiver, taker.arguments[0]].some(isLookUp)
  )
    return true
  return (
    call.guards.some((guard) => showsAbsence(guard, isLookUp)) || followsFailure(call, isLookUp)
  )
}

type LookUpTest = (expression: Expression | undefined) => boolean

function showsAbsence({ condition, holds }: Guard, isLookUp: LookUpTest): boolean {
  if (condition.kind !== 'operation') {
    const asksIfEmpty = condition.kind === 'call' && condition.name === 'isEmpty'
    const asksIfThere =
      condition.kind !== 'call' || /^(contains\w+|isPresent)$/.test(condition.name)
    return (holds ? asksIfEmpty : asksIfThere) && isLookUp(condition)
  }
  const { operator, operands } = condition
  const any = (outcome: boolean): boolean =>
    operands.some((each) => showsAbsence({ condition: each, holds: outcome }, isLookUp))
  if (operator === '!') return any(!holds)
  if (operator === (holds ? '&&' : '||')) return any(holds)
  // `pool == null`, `names.length > 0`
  const isAgainstLiteral = operands.length === 2 && operands.some((each) => each.kind === 'literal')
  const meansNone = holds ? operator === '==' : operator === '!=' || operator === '>'
  return isAgainstLiteral && meansNone && operands.some(isLookUp)
}

/** `try { return context.getBean(…); } catch (…) { … }`, with the call in or after the catch clause. */
function followsFailure(call: Call, isLookUp: LookUpTest): boolean {
  const { tries, calls, locals } = call.scope.method.body
  return tries.some(({ guarded, caught }) => {
    const lookUps = calls.filter(
      (each) => encloses(guarded, each) && each.name === 'getBean' && isLookUp(each)
    )
    const isInClause = locals.some(
      (local) => caught.some((type) => encloses(local, type)) && encloses(local.visibleIn, call)
    )
    const isAfterExit =
      caught.length > 0 &&
      call.start > guarded.end &&
      lookUps.some(({ use }) => use?.kind === 'returned')
    return lookUps.length > 0 && (isInClause || isAfterExit)
  })
}

/** Whether the value is, or is made from, the container's answer about the bean. */
function looksUp(
  program: Program,
  expression: Expression | undefined,
  bean: Bean,
  visited: Set<Variable>
): boolean {
  const { types } = program
  const { returnType } = bean.method
  const follow = (next: Expression | undefined): boolean => looksUp(program, next, bean, visited)
  const takesBean = (type: TypeReference): boolean =>
    returnType !== undefined &&
    isSubtype(types, types.resolve(returnType), types.resolve(type)) === true
  if (expression?.kind === 'cast') return follow(expression.operand)
  if (expression?.kind === 'call') {
    const [first] = expression.arguments
    if (!first || !LOOK_UPS.test(expression.name)) {
      return follow(expression.name === 'ofNullable' ? first : expression.receiver)
    }
    return first.kind === 'class-literal'
      ? takesBean(first.type)
      : bean.names.includes(String(springValueOf(program, first)))
  }
  const variable = expression && variableOf(types, expression)
  if (!variable) return expression?.kind === 'member' && follow(expression.of)
  if (visited.has(variable)) return false
  visited.add(variable)
  const injected = injectionPointBehind(program, expression)?.type
  if (injected) return [injected, ...injected.arguments].some(takesBean)
  return [variable.initializer, ...assignmentsTo(types, variable)].some(follow)
}
