import { reachable } from '../../support/collections.js'
import type { Expression, Method, Variable } from '../model.js'
import type { Program } from '../program.js'
import { variableOf } from '../resolve/values.js'
import { lambdaParametersIn, mentionsIn, rootOf } from './reads.js'

/**
 * The variable that the expression starts from, then the one from which that got its value, and so
 * on. After `var limits = pool.limits();`, `limits.add(5)` gives `limits` and `pool`.
 */
export function rootVariablesOf(
  program: Program,
  value: Expression,
  method: Method,
  argumentsFor: (parameter: Variable) => readonly (Expression | undefined)[]
): Variable[] {
  const sourcesOf = (variable: Variable): readonly (Expression | undefined)[] => {
    const { kind, initializer, scope } = variable
    if (kind === 'parameter') return argumentsFor(variable)
    if (kind === 'field' || !scope.method) return []
    return [initializer ?? containerOf(variable, scope.method)]
  }
  return [
    ...reachable(variableAtStartOf(program, value, method), (variable) =>
      sourcesOf(variable).flatMap((source) =>
        source ? variableAtStartOf(program, source, variable.scope.method ?? method) : []
      )
    )
  ]
}

/** The `pools` of `pools.get(0)`, `this.pools.clear()`, `Registry.pools.size` or `pools[0]`. */
function variableAtStartOf({ types }: Program, value: Expression, method: Method): Variable[] {
  const root = rootOf(value)
  // An array access does not record its array, which starts at the same place.
  const mentions = root.kind === 'other' ? mentionsWithin(method) : [root]
  return mentions
    .filter(({ start }) => start === root.start)
    .flatMap((each) => (each.use?.kind === 'selected' ? [each, each.use.of] : each))
    .flatMap((each) => variableOf(types, each) ?? [])
    .slice(0, 1)
}

/** The `pools` of `for (Pool pool : pools)` or of `pools.forEach(pool -> …)`. */
export function containerOf(element: Variable, method: Method): Expression | undefined {
  const { calls } = method.body
  const iterated = [...mentionsWithin(method), ...calls].find(
    ({ use }) => use?.kind === 'iterated' && use.into.includes(element)
  )
  return iterated ?? calls.find((call) => lambdaParametersIn(call).includes(element))?.receiver
}

function mentionsWithin(method: Method): Expression[] {
  return [...mentionsIn(method).values()].flat()
}
