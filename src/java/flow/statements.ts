// What the shape of a statement says about the purpose of a call.

import { encloses } from '../../workspace/source-file.js'
import { enclosingTypes } from '../declarations.js'
import { libraryMethodsOn } from '../library/calls.js'
import { mayChangeReceiver, mayRunForEffect, mayRunFunctionAtOnce } from '../library/jdk-methods.js'
import type { Call, Creation, Expression } from '../model.js'
import type { Program } from '../program.js'
import { typeOfDeclaration } from '../resolve/types.js'
import { staticImportOwners, typeNamedBy } from '../resolve/values.js'
import { isFunction, takersOf } from './reads.js'

/** Whether the call runs for its effect alone: `pool.open();`, or `pools.forEach(Pool::open)`. */
export function isStatement(call: Call): boolean {
  const { use } = call
  const taken = call.isReference ? use : use?.kind === 'lambda-body' ? use.of.use : undefined
  return (
    use?.kind === 'discarded' ||
    (taken?.kind === 'argument' && taken.of.kind === 'call' && mayRunForEffect(taken.of))
  )
}

/** Whether it stands in a function that is kept for later, unlike that of `ids.forEach(id -> load(id))`. */
export function runsOnlyLater(call: Call): boolean {
  if (call.timing !== 'later') return false
  const use = (call.isReference ? call : call.lambda)?.use
  const taker = use?.kind === 'argument' && use.of.kind === 'call' ? use.of : undefined
  return !taker || !mayRunFunctionAtOnce(taker) || runsOnlyLater(taker)
}

/** Whether it stands in a function that its method hands out, as in `return () -> action.run();`. */
export function isHandedOut(step: Call | Creation): boolean {
  const method = step.kind === 'call' ? step.scope.method : step.type.scope.method
  const outer = method?.kind === 'method' ? method.owner.scope.method : undefined
  const isResult = (value: Expression): boolean =>
    (isFunction(value) || (outer !== undefined && value.end === method?.owner.end)) &&
    encloses(value, step)
  return [method, outer].some((each) => each?.body.returned.some(isResult))
}

/** `Tuner.tune(pool)`, or `tune(pool)` by a static import. */
export function isStaticCall(program: Program, call: Call): boolean {
  const { receiver, name, scope } = call
  const via = program.calls.targetOf(call)?.via
  if (via) return via === 'type'
  if (receiver) {
    const isTypeName = 'name' in receiver && /^\p{Lu}/u.test(receiver.name)
    return isTypeName && typeNamedBy(program.types, receiver) !== undefined
  }
  const isInherited = enclosingTypes(scope.owner).some(
    (type) => libraryMethodsOn(program, typeOfDeclaration(type), name).length > 0
  )
  return !isInherited && staticImportOwners(program.types, name, scope).length > 0
}

/** Whether nothing keeps the object that these expressions stand for, or anything made of it. */
export function isDropped(program: Program, aliases: readonly Expression[]): boolean {
  return aliases.every((alias) => {
    const { use } = alias
    if (use?.kind === 'initializer') return use.variable.kind !== 'field'
    // What a method of the repository does with it is among the aliases.
    if (use?.kind === 'argument') {
      return use.of.kind === 'call' && takersOf(program, use.of).length > 0
    }
    return use?.kind === 'cast' || use?.kind === 'branch' || startsStatement(alias)
  })
}

/** `client.setTimeout(5); client.send(order);` sets an object up for work of its own. */
export function isSetUpAndUsed(aliases: readonly Expression[]): boolean {
  const callsOn = ({ use }: Expression): Call[] =>
    use?.kind === 'receiver' ? [use.of, ...callsOn(use.of)] : []
  const calls = aliases.flatMap(callsOn)
  return calls
    .filter(mayChangeReceiver)
    .some((setter) => calls.some((each) => each.end > setter.end && !mayChangeReceiver(each)))
}

/** The `pool` of `pool.limits().add(5);` or of `pool.size = 5;`. */
function startsStatement({ use }: Expression): boolean {
  if (use?.kind === 'receiver') return isStatement(use.of) || startsStatement(use.of)
  return use?.kind === 'selected' ? startsStatement(use.of) : use?.kind === 'overwritten'
}
