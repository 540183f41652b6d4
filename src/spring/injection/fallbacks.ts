import type { Call, Expression, Guard, Method, TypeReference, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { encloses, type SourceFile } from '../../workspace/source-file.js'
import { springValueOf } from '../annotations/attributes.js'
import type { MethodBean } from '../beans/bean-methods.js'
import { injectionPointBehind } from './points.js'

/** The methods of a bean factory that ask for a bean by name or type. */
const LOOK_UPS = /^(contains(Local)?Bean(Definition)?|getBean(Provider|NamesForType|sOfType)?)$/
const TAKES_FALLBACK = /^(getIfAvailable|getIfUnique|orElseGet|requireNonNullElseGet)$/

/** Whether the call runs only after the container was asked for that bean, and did not have it. */
export function isFallbackOfLookUp(program: Program, call: Call, bean: MethodBean): boolean {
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
  ) {
    return true
  }
  return (
    call.guards.some((guard) => showsAbsence(guard, isLookUp, call.scope.unit.file)) ||
    followsFailure(call, isLookUp) ||
    followsSearch(call, isLookUp)
  )
}

type LookUpTest = (expression: Expression | undefined) => boolean

function showsAbsence(
  { condition, holds }: Guard,
  isLookUp: LookUpTest,
  file: SourceFile
): boolean {
  if (condition.kind !== 'operation') {
    const asksIfEmpty = condition.kind === 'call' && condition.name === 'isEmpty'
    const asksIfThere =
      condition.kind !== 'call' || /^(contains\w+|isPresent)$/.test(condition.name)
    return (holds ? asksIfEmpty : asksIfThere) && isLookUp(condition)
  }
  // Operands come as a flat list, so `a != null && b` has three of them and two operators.
  const { operator, operands } = condition
  const signs = operator.split(' ')
  const comparisons = signs.filter((sign) => sign !== '&&' && sign !== '||' && sign !== '!')
  const isNone = (each?: Expression): boolean =>
    each?.kind === 'literal' && /^(null|0)$/.test(file.slice(each))
  if (comparisons.length > 1) return false
  return operands.some((operand, index) => {
    if (!isNone(operands[index - 1]) && !isNone(operands[index + 1])) {
      const isLogical = signs.length > comparisons.length
      return (
        isLogical &&
        showsAbsence({ condition: operand, holds: holds !== (operator === '!') }, isLookUp, file)
      )
    }
    // `pool == null`, `names.length > 0`
    return (holds ? ['=='] : ['!=', '>']).includes(comparisons[0] ?? '') && isLookUp(operand)
  })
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

/** `for (String name : context.getBeanNamesForType(…)) { … return …; }`, with the call after the loop. */
function followsSearch(call: Call, isLookUp: LookUpTest): boolean {
  const { calls, names, returned } = call.scope.method.body
  return [...calls, ...names].some((source) => {
    const [element] = source.use?.kind === 'iterated' ? source.use.into : []
    if (!element || element.visibleIn.end > call.start || !isLookUp(source)) return false
    return returned.some((value) => encloses(element.visibleIn, value))
  })
}

/** Whether the value is, or is made from, the container's answer about the bean. */
function looksUp(
  program: Program,
  expression: Expression | undefined,
  bean: MethodBean,
  visited: Set<Variable | Method>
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
    const helper = program.calls.methodOf(expression)
    const asks =
      LOOK_UPS.test(expression.name) || helper?.body.calls.some(({ name }) => LOOK_UPS.test(name))
    const namesBean = (argument: Expression): boolean =>
      argument.kind === 'class-literal'
        ? takesBean(argument.type)
        : bean.names.includes(String(springValueOf(program, argument)))
    if (first && asks) return namesBean(first)
    if (!helper) return follow(expression.name === 'ofNullable' ? first : expression.receiver)
    if (visited.has(helper)) return false
    visited.add(helper)
    return helper.body.returned.some(follow)
  }
  const variable = expression && variableOf(types, expression)
  if (!variable) return expression?.kind === 'member' && follow(expression.of)
  if (visited.has(variable)) return false
  visited.add(variable)
  const injected = injectionPointBehind(program, expression)?.type
  if (injected) return [injected, ...injected.arguments].some(takesBean)
  return [variable.initializer, ...assignmentsTo(types, variable)].some(follow)
}
