import { groupBy, reachable } from '../../support/collections.js'
import type { Call, Creation, Method, TypeDeclaration, Variable } from '../model.js'
import { memoised, type Program } from '../program.js'
import { memberField } from '../resolve/members.js'
import { typeNamedBy, variableOf } from '../resolve/values.js'
import { rootOf, takersOf } from './reads.js'

/** The code that may read a field of another object. */
export interface HolderCode {
  readonly methods: readonly Method[]
  /** The calls in these methods that are made on the object. */
  readonly calls: readonly Call[]
}

/**
 * Starts from the methods that are `known` to run and from those of the field's object that run
 * unasked, and adds each method of that object which they call.
 */
export function methodsRunOnHolder(
  program: Program,
  { scope: { owner } }: Variable,
  known: readonly Method[],
  runsUnasked: (method: Method) => boolean = () => false
): HolderCode {
  const family = owner ? familyOf(program, owner) : []
  const callsIn = (method: Method): readonly Call[] =>
    callsByReceiver(program, method).flatMap(([type, calls]) =>
      family.includes(type) ? calls : []
    )
  const unasked = family.flatMap(({ methods }) => methods.filter(runsUnasked))
  const methods = [
    ...reachable([...known, ...unasked], (method) =>
      callsIn(method).flatMap((call) => takersOf(program, call))
    )
  ]
  return { methods, calls: methods.flatMap(callsIn) }
}

/** The methods of the class that run unasked, and those of the same object that they call. */
export function methodsRunUnasked(
  program: Program,
  type: TypeDeclaration,
  runsUnasked: (method: Method) => boolean
): Method[] {
  const own = program.types.ancestryOf(type).seen.flatMap(({ methods }) => methods)
  const calledBy = ({ body }: Method): Method[] =>
    body.calls
      .filter(({ receiver }) => !receiver || ['this', 'super'].includes(receiver.kind))
      .flatMap((call) => takersOf(program, call))
  return [...reachable(own.filter(runsUnasked), calledBy)]
}

/** The field that `new Probe(pool)` of a record, or `Probe.builder().pool(pool)` of Lombok, fills. */
export function fieldFilledBy(
  { types }: Program,
  call: Call | Creation,
  index: number
): Variable | undefined {
  if (call.kind === 'new') {
    const created = types.declarationAt(call.type)
    return created?.kind === 'record' ? created.fields[index] : undefined
  }
  // `Probe.builder()`, or a local that starts with it.
  const start = rootOf(call)
  const named = typeNamedBy(types, rootOf(variableOf(types, start)?.initializer ?? start))
  const built = named && types.declarationOf(named)
  return built && memberField(types, built, call.name)
}

/** The classes whose code may run on one object with that of the type. */
const familyOf = memoised(({ types, usages }, type: TypeDeclaration): TypeDeclaration[] => [
  ...types.ancestryOf(type).seen,
  ...usages.subtypesOf(type).items,
  ...type.memberTypes
])

/** The method's calls, by the class of the repository that they are made on. */
const callsByReceiver = memoised((program, { body }: Method) =>
  [...groupBy(body.calls, (call) => receiverClassOf(program, call))].flatMap(([type, calls]) =>
    type ? [[type, calls] as const] : []
  )
)

function receiverClassOf({ types, calls }: Program, call: Call): TypeDeclaration | undefined {
  // A record's accessor is not declared, so such a call has no target.
  const receiver = call.receiver && calls.typeOf(call.receiver)
  const type = calls.targetOf(call)?.type ?? (receiver && types.declarationOf(receiver))
  return type ?? (call.receiver ? undefined : call.scope.owner)
}
