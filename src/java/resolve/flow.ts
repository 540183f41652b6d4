import { cached, groupBy } from '../../support/collections.js'
import { encloses } from '../../workspace/source-file.js'
import { constructorsOf, methodsWithin } from '../declarations.js'
import type { Call, Creation, Expression, Method, Variable } from '../model.js'
import type { Program } from '../program.js'
import { implementationsOf } from './origins.js'
import { acceptsCount } from './overloads.js'
import { variableOf } from './values.js'

/** The JDK's ways to hand back an argument, as it is or in a container that is used at once. */
const HANDS_BACK = /^(requireNonNull\w*|checkNotNull|of|ofNullable|asList|singleton\w*)$/

/**
 * The expressions that the value goes on as: itself, and the reads of each variable and parameter
 * that it is put in. It follows the value into the repository's methods and out of helpers, but not
 * out of a field of another class, nor out of a method for which `endsAt` holds.
 */
export function aliasesOf(
  program: Program,
  start: readonly Expression[],
  endsAt: (method: Method) => boolean
): Set<Expression> {
  const { types, usages } = program
  const [first] = start
  const home = first && 'scope' in first ? first.scope.unit : undefined
  const aliases = new Set(start)
  /** Methods that the value was passed into, with the calls that get it back. */
  const entered = new Map<Method, Expression[]>()
  const next = (value: Expression): readonly Expression[] => {
    const { use } = value
    switch (use?.kind) {
      case 'branch':
      case 'element':
      case 'cast':
        return [use.of]
      case 'initializer':
        return readsOf(program, use.variable)
      case 'iterated':
        return use.into.flatMap((variable) => readsOf(program, variable))
      case 'assigned': {
        const variable = variableOf(types, use.to)
        if (!variable) return []
        const reads = readsOf(program, variable)
        if (variable.kind !== 'field' || variable.scope.unit === home) return reads
        const method = 'scope' in value ? value.scope.method : undefined
        return reads.filter((read) => method && encloses(method, read))
      }
      case 'argument': {
        const { of, index } = use
        const takers = takersOf(program, of)
        if (takers.length === 0) return of.kind === 'call' && HANDS_BACK.test(of.name) ? [of] : []
        return takers.flatMap((taker) => {
          const parameter = taker.parameters[index] ?? taker.parameters.at(-1)
          const reads = parameter ? readsOf(program, parameter) : []
          cached(entered, taker, () => []).push(of)
          const isReturned = taker.body.returned.some((each) => aliases.has(each))
          return isReturned ? [...reads, of] : reads
        })
      }
      case 'returned':
        if (entered.has(use.from)) return entered.get(use.from) ?? []
        return endsAt(use.from) ? [] : usages.callersOf(use.from).items
      default:
        return []
    }
  }
  for (const value of aliases) for (const each of next(value)) aliases.add(each)
  return aliases
}

/** The repository's methods or constructors that may take the arguments. */
export function takersOf(program: Program, of: Call | Creation): Method[] {
  if (of.kind === 'call') return implementationsOf(program, of)
  const type = program.types.declarationAt(of.type)
  return type ? constructorsOf(type).filter((each) => acceptsCount(each, of.arguments.length)) : []
}

const mentionIndexes = new WeakMap<Method, Map<string, (Expression & { name: string })[]>>()

/** Every `x` and `this.x` that reads the variable, within its method or class. */
export function readsOf({ types }: Program, variable: Variable): Expression[] {
  const { method, owner } = variable.scope
  const methods = variable.kind === 'field' ? (owner?.methods ?? []) : method ? [method] : []
  return methods
    .flatMap((each) => mentionsIn(each).get(variable.name) ?? [])
    .filter((each) => each.use?.kind !== 'overwritten' && variableOf(types, each) === variable)
}

/** By name, the simple names and the fields of `this` that stand in the method. */
export function mentionsIn(method: Method): ReadonlyMap<string, readonly Expression[]> {
  return cached(mentionIndexes, method, () => {
    const all = methodsWithin(method).flatMap(({ body }) => [
      ...body.names,
      ...body.selves.flatMap(({ use }) =>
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
