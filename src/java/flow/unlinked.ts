// The two places that pass a value on although the model gives it no `use` there.

import { encloses } from '../../workspace/source-file.js'
import { constructorsOf } from '../declarations.js'
import type { Expression, Method, Variable } from '../model.js'
import type { Program } from '../program.js'
import { isSubtype } from '../resolve/subtyping.js'
import { scopeAround } from './reads.js'

/** The parameters that may get the value, should it be an argument of `super(…)` or `this(…)`. */
export function delegatesOf({ types, calls }: Program, value: Expression): Variable[] {
  const method = scopeAround(value)?.method
  if (method?.kind !== 'constructor') return []
  const { owner } = method
  const superclass = owner.superclass && types.declarationAt(owner.superclass)
  const given = calls.typeOf(value)
  const fits = ({ type }: Variable): boolean => {
    const wanted = type && { ...types.resolve(type), dimensions: 0 }
    return !given || !wanted || isSubtype(types, { ...given, dimensions: 0 }, wanted) !== false
  }
  return [owner, ...(superclass ? [superclass] : [])]
    .flatMap(constructorsOf)
    .filter((other) => other !== method)
    .flatMap(({ parameters }) => parameters.filter(fits))
}

/** The whole of `new Pool[] { pool }`, given the part in braces. */
export function arrayCreationOf(braces: Expression, method: Method | undefined): Expression {
  if (!method) return braces
  const { calls, creations, locals, assignments, returned } = method.body
  const values = [
    ...[...calls, ...creations].flatMap((each) => each.arguments),
    ...locals.map(({ initializer }) => initializer),
    ...assignments.map(({ value }) => value),
    ...returned
  ]
  return values.find((each) => each?.kind === 'array' && encloses(each, braces)) ?? braces
}
