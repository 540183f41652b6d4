import type { Creation, Expression, Method } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { implementationsOf } from '../../java/flow/origins.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { reachable } from '../../support/collections.js'
import { beanOf } from '../beans/bean-methods.js'

/** What running a bean method once more gives. */
export interface Making {
  /** `same` is a field, a parameter or a literal, so that there need be no second object. */
  readonly kind: 'new' | 'same' | 'unknown'
  readonly creations: readonly Creation[]
}

export const makingOf = memoised((program, method: Method): Making => {
  const ends = [...reachable(method.body.returned, (each) => stepBack(program, each) ?? [])].filter(
    (each) => !stepBack(program, each)
  )
  const kinds = ends.map((each): Making['kind'] => {
    // Not a lambda: one that captures nothing is the same object each time.
    if (each.kind === 'new' || each.kind === 'array') return 'new'
    return ['name', 'member', 'literal', 'this'].includes(each.kind) ? 'same' : 'unknown'
  })
  const [first = 'unknown'] = kinds
  return {
    kind: kinds.every((kind) => kind === first) ? first : 'unknown',
    creations: ends.filter((each) => each.kind === 'new')
  }
})

/** Undefined where the trail ends. It ends at a field, which outlives the call. */
function stepBack(program: Program, value: Expression): readonly Expression[] | undefined {
  if (value.kind === 'cast') return [value.operand]
  if (value.kind === 'choice') return value.branches
  if (value.kind === 'call') {
    const methods = value.isReference ? [] : implementationsOf(program, value)
    const returned = methods.flatMap(({ body }) => body.returned)
    // A field or parameter that a helper hands back may have been made for this very call.
    const isOwnWork = returned.every(
      (each) =>
        each.kind !== 'this' &&
        (variableOf(program.types, each)?.kind ?? 'local') === 'local' &&
        each.kind !== 'member'
    )
    const isPlain = methods.every((each) => !beanOf(program, each))
    return returned.length > 0 && isOwnWork && isPlain ? returned : undefined
  }
  const variable = variableOf(program.types, value)
  if (variable?.kind !== 'local') return undefined
  return [variable.initializer, ...assignmentsTo(program.types, variable)].filter(
    (each) => each !== undefined
  )
}
