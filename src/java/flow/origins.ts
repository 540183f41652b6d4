import { reachable, unique } from '../../support/collections.js'
import { isPrivate, isStatic } from '../declarations.js'
import type { Call, Expression, Method, Variable } from '../model.js'
import { memoised, type Program } from '../program.js'
import type { Types } from '../resolve/types.js'
import { assignmentsTo, variableOf } from '../resolve/values.js'

/**
 * Where a value comes from, as far as the source shows: a creation, a literal, a library's call, a
 * name that cannot be resolved, or a variable that code elsewhere fills.
 */
export type Origin = Expression | Variable

type Source = Expression | Method | Variable

export const originsOf = memoised((program, root: Expression | Method): readonly Origin[] => {
  const sources = [...reachable<Source>([root], (each) => sourcesOf(program, each) ?? [])]
  return sources.filter(
    (each): each is Origin =>
      !('body' in each) && (sourcesOf(program, each) === undefined || isFilledElsewhere(each))
  )
})

/** The methods of the repository that the call may run. Empty for a library's. */
export function implementationsOf({ calls, types, usages }: Program, call: Call): Method[] {
  const target = calls.targetOf(call)
  const written = target?.methods.filter((method) => method.origin !== 'library') ?? []
  if (!target || target.via === 'super' || isOfExactClass(types, call.receiver)) return written
  // A sibling of the receiver's class overrides the same method, and never gets the call.
  const mayGetCall = ({ owner }: Method): boolean =>
    [owner, ...usages.subtypesOf(owner).items].some((each) =>
      types.ancestryOf(each).seen.includes(target.type)
    )
  const overrides = written
    .filter((method) => !isPrivate(method) && !isStatic(method))
    .flatMap((method) =>
      usages
        .redeclarationsOf(method)
        .filter((each) => method.owner === target.type || mayGetCall(each))
    )
  return unique([...written, ...overrides])
}

/** `new StepBuilder("load")`, without a body. */
function isOfExactClass(types: Types, value: Expression | undefined): boolean {
  if (value?.kind !== 'new') return false
  const { method } = value.type.scope
  return (
    !!method &&
    !!types.declarationAt(value.type) &&
    !method.body.localTypes.some(({ type }) => type.end === value.end)
  )
}

/** One step back. Undefined for an origin. */
const sourcesOf = memoised((program, source: Source): readonly Source[] | undefined => {
  if ('body' in source) return source.body.returned
  if ('annotations' in source) {
    const values = [source.initializer, ...assignmentsTo(program.types, source)]
    return values.filter((value) => value !== undefined)
  }
  switch (source.kind) {
    case 'cast':
      return [source.operand]
    case 'choice':
      return source.branches
    case 'call': {
      const methods = source.isReference ? [] : implementationsOf(program, source)
      return methods.some((each) => each.hasBody) ? methods : undefined
    }
    default: {
      const variable = variableOf(program.types, source)
      return variable && [variable]
    }
  }
})

/** A parameter, or a field that holds its default until something sets it. */
function isFilledElsewhere(source: Expression | Variable): boolean {
  if (!('annotations' in source) || source.kind === 'local' || source.initializer) return false
  const isComponent = source.scope.owner?.kind === 'record'
  return source.kind !== 'field' || isComponent || !source.modifiers.has('final')
}
