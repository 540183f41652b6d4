import { cached, groupBy, unique } from '../../support/collections.js'
import { encloses } from '../../workspace/source-file.js'
import { constructorsOf, methodsWithin, scopeOf } from '../declarations.js'
import type { Witness } from '../evidence.js'
import { mentioning } from '../mentions.js'
import type { Call, Creation, Expression, Method, Scope, Variable } from '../model.js'
import type { Program } from '../program.js'
import { implementationsOf } from './origins.js'
import { memberField } from '../resolve/members.js'
import { acceptsCount } from '../resolve/overloads.js'
import { variableOf } from '../resolve/values.js'

// Where variables are read, and which methods take an argument.

/** The repository's methods or constructors that may take the arguments. */
export function takersOf(program: Program, of: Call | Creation): Method[] {
  if (of.kind === 'call') return implementationsOf(program, of)
  const type = program.types.declarationAt(of.type)
  return type ? constructorsOf(type).filter((each) => acceptsCount(each, of.arguments.length)) : []
}

/**
 * An application's interface has an implementation or two. A framework's has dozens, few of which
 * ever get a given call, so nothing shows that one of them runs.
 */
const MAX_IMPLEMENTATIONS = 4

export function hasTooManyTakers(program: Program, of: Call | Creation): boolean {
  if (of.kind === 'new') return false
  const owners = implementationsOf(program, of).flatMap(({ hasBody, owner }) =>
    hasBody ? owner : []
  )
  return unique(owners).length > MAX_IMPLEMENTATIONS
}

const mentionIndexes = new WeakMap<Method, Map<string, (Expression & { name: string })[]>>()

/** Every expression that reads the variable, within its method or class. */
export function readsOf(program: Program, variable: Variable): Expression[] {
  const { method, owner } = variable.scope
  const methods = variable.kind === 'field' ? (owner?.methods ?? []) : method ? [method] : []
  return mentioning(methods, variable.name).flatMap((each) => readsIn(program, each, variable))
}

export function readsIn(program: Program, method: Method, variable: Variable): Expression[] {
  return (mentionsIn(method).get(variable.name) ?? []).filter(
    (each) => each.use?.kind !== 'overwritten' && variableBehind(program, each) === variable
  )
}

/** The variable that `x`, `this.x`, `Type.x` or `other.x` denotes. */
export function variableBehind({ types, calls }: Program, value: Expression): Variable | undefined {
  const variable = variableOf(types, value)
  if (variable || value.kind !== 'member') return variable
  const type = calls.typeOf(value.of)
  const owner = type && types.declarationOf(type)
  return owner && memberField(types, owner, value.name)
}

/** By name, each `x`, `this.x` and `Type.x` that stands in the method. */
export function mentionsIn(method: Method): ReadonlyMap<string, readonly Expression[]> {
  return cached(mentionIndexes, method, () => {
    const all = methodsWithin(method).flatMap(({ body }) => [
      ...body.names,
      ...[...body.selves, ...body.names].flatMap(({ use }) =>
        use?.kind === 'selected' && use.of.kind === 'member' ? [use.of] : []
      )
    ])
    return groupBy(all, ({ name }) => name)
  })
}

/** The start of `a.b().c`: `a`, or a call without a receiver. */
export function rootOf(expression: Expression): Expression {
  if (expression.kind === 'member' && expression.of.kind !== 'this') return rootOf(expression.of)
  if (expression.kind === 'cast') return rootOf(expression.operand)
  return expression.kind === 'call' && expression.receiver
    ? rootOf(expression.receiver)
    : expression
}

/** A literal or an array does not record its scope, so that is taken from where its value goes. */
export function scopeAround(value: Expression): Scope | undefined {
  if ('scope' in value) return value.scope
  if (value.kind === 'member') return scopeAround(value.of)
  if (value.kind === 'new' || value.kind === 'cast') return value.type.scope
  const { use } = value
  if (use?.kind === 'returned') return scopeOf(use.from)
  if (use?.kind === 'initializer') return use.variable.scope
  if (use?.kind === 'assigned') return scopeAround(use.to)
  return use && 'of' in use && use.of.kind !== 'member' ? scopeAround(use.of) : undefined
}

/** The expression as something that a doubt can point at. */
export function witnessOf(value: Expression): Witness | undefined {
  const scope = scopeAround(value)
  return scope && { start: value.start, end: value.end, scope }
}

/** A lambda or a method reference. */
export function isFunction(value: Expression | Variable): boolean {
  return value.kind === 'lambda' || (value.kind === 'call' && value.isReference)
}

/** The `each` of `items.forEach(each -> …)`. */
export function lambdaParametersIn({ arguments: args, scope }: Call): Variable[] {
  const lambdas = args.filter(({ kind }) => kind === 'lambda')
  return scope.method.body.locals.filter(
    (local) =>
      local.kind === 'bound' &&
      lambdas.some((lambda) => encloses(lambda, local) && local.visibleIn.end === lambda.end)
  )
}
