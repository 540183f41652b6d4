import { cached, groupBy } from '../../support/collections.js'
import { constructorsOf, methodsWithin } from '../declarations.js'
import { mentioning } from '../mentions.js'
import type { Call, Creation, Expression, Method, Variable } from '../model.js'
import type { Program } from '../program.js'
import { implementationsOf } from './origins.js'
import { acceptsCount } from '../resolve/overloads.js'
import { variableOf } from '../resolve/values.js'

// Where variables are read, and which methods take an argument.

/** The repository's methods or constructors that may take the arguments. */
export function takersOf(program: Program, of: Call | Creation): Method[] {
  if (of.kind === 'call') return implementationsOf(program, of)
  const type = program.types.declarationAt(of.type)
  return type ? constructorsOf(type).filter((each) => acceptsCount(each, of.arguments.length)) : []
}

const mentionIndexes = new WeakMap<Method, Map<string, (Expression & { name: string })[]>>()

/** Every expression that reads the variable, within its method or class. */
export function readsOf(program: Program, variable: Variable): Expression[] {
  const { method, owner } = variable.scope
  const methods = variable.kind === 'field' ? (owner?.methods ?? []) : method ? [method] : []
  return mentioning(methods, variable.name).flatMap((each) => readsIn(program, each, variable))
}

export function readsIn({ types }: Program, method: Method, variable: Variable): Expression[] {
  return (mentionsIn(method).get(variable.name) ?? []).filter(
    (each) => each.use?.kind !== 'overwritten' && variableOf(types, each) === variable
  )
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
