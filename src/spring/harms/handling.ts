import { typeOfValue } from '../../java/library/calls.js'
import type { Expression, Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { takersOf } from '../../java/flow/reads.js'
import { reachable } from '../../support/collections.js'
import { PROCESSING_NAMES } from '../known/methods.js'
import { beanOf } from '../beans/bean-methods.js'
import { valueFlowOf } from '../../java/flow/value-flow.js'

// Code can do for an object what the container would have done. A name is enough here, since a
// match can only keep a finding from claiming a harm.

/** What code does with an object, by name. */
export interface Handling {
  readonly calls: ReadonlySet<string>
  readonly assigned: ReadonlySet<string>
  /** It is handed to something that may inject into it, initialise it or wrap it. */
  readonly isHandedOver: boolean
  /** The bean methods that return it. */
  readonly returnedBy: readonly Method[]
}

export function handlingOf(program: Program, values: readonly Expression[]): Handling {
  const uses = withFluentAliases(program, values).flatMap(({ use }) => use ?? [])
  const takers = uses.flatMap((use) => (use.kind === 'argument' ? [use.of] : []))
  // A class that keeps it in a field may do anything with it later.
  const keepers = takers.flatMap((of) => takersOf(program, of)).map(({ owner }) => owner)
  const calls = uses.flatMap((use) => {
    if (use.kind === 'receiver') return use.of.name
    const isResource =
      use.kind === 'resource' || (use.kind === 'initializer' && use.variable.kind === 'bound')
    return isResource ? 'close' : []
  })
  return {
    calls: new Set([...calls, ...keepers.flatMap(callsOnOthersIn)]),
    assigned: new Set(
      uses.flatMap((use) => (use.kind === 'selected' && 'name' in use.of ? use.of.name : []))
    ),
    isHandedOver: takers.some((of) => of.kind === 'call' && PROCESSING_NAMES.test(of.name)),
    returnedBy: uses.flatMap((use) =>
      use.kind === 'returned' && beanOf(program, use.from) ? use.from : []
    )
  }
}

/** The methods that the classes call on their own object, other than by `super.x()` within `x`. */
export function selfCallsIn(classes: readonly TypeDeclaration[]): string[] {
  return classes
    .flatMap(({ methods }) => methods)
    .flatMap(({ name: caller, body }) =>
      body.calls.filter(
        ({ receiver, name }) =>
          !receiver || receiver.kind === 'this' || (receiver.kind === 'super' && name !== caller)
      )
    )
    .map(({ name }) => name)
}

function callsOnOthersIn({ methods }: TypeDeclaration): string[] {
  return methods.flatMap(({ body }) =>
    body.calls.filter(({ receiver }) => receiver).map(({ name }) => name)
  )
}

/** `pool().named("x")` is taken for the pool, since it has the same type. */
function withFluentAliases(program: Program, values: readonly Expression[]): Expression[] {
  const aliases: Expression[] = []
  const nameOfType = (value: Expression): string | undefined =>
    typeOfValue(program, value)?.names[0]
  reachable(values, (value) => {
    const found = valueFlowOf(program, [value], {
      endsAt: (from) => beanOf(program, from) !== undefined
    }).aliases
    aliases.push(...found)
    return found.flatMap((each) =>
      each.use?.kind === 'receiver' && nameOfType(each.use.of) === nameOfType(each)
        ? each.use.of
        : []
    )
  })
  return aliases
}
