import { enclosingMethods, isInterface, isStatic, scopeOf } from '../../java/declarations.js'
import { factsOf, lineagesOf } from '../../java/library/ancestry.js'
import { libraryMethodsCalledBy } from '../../java/library/calls.js'
import type { Call, Expression, Method, Try, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { takersOf } from '../../java/flow/reads.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { beanCallOf } from '../../spring/proxy/bean-calls.js'
import { isOneOf } from '../../java/resolve/supertypes.js'
import { callOf, typeText } from '../wording.js'
import { encloses } from '../../workspace/source-file.js'
import { canSpell } from '../edits/imports.js'
import { type Answer, refusal, YES } from './doubt.js'
import type { Injection, Subject } from './subject.js'

// Code: does all else still work? These are about the call's own place. What a new parameter or
// field does to other code is in code/.

export function canBeNamed(program: Program, { type }: Injection, host: Method): Answer {
  return canSpell(program, type, scopeOf(host))
    ? YES
    : refusal('unnameableType', { type: typeText(type) })
}

/** `() -> pool` is a `Supplier` but, unlike `() -> pool()`, not a `Runnable`. */
export function canVariableStandHere(program: Program, { replaced, bean }: Subject): Answer {
  const lambda = replaced.use?.kind === 'lambda-body' ? replaced.use.of : undefined
  const functions = [replaced.isReference ? replaced : undefined, lambda]
  return functions.every((each) => !each || mustYieldValue(program, each))
    ? YES
    : refusal('resultMayBeUnused', { callee: callOf(bean) })
}

/** Java refuses a `catch` of a checked exception that nothing throws. */
export function leavesNoCatchOrphaned(program: Program, { replaced }: Subject): Answer {
  const { body } = replaced.scope.method
  // An anonymous class's initialiser throws into the method around it.
  const around = enclosingMethods(replaced.scope.method)
    .flatMap((each) => each.body.tries)
    .filter(({ guarded }) => encloses(guarded, replaced))
  const mayThrow = (call: Call): boolean => {
    const method = program.calls.methodOf(call)
    return !method || method.origin === 'library' || method.thrown.length > 0
  }
  if (
    around.length === 0 ||
    !body.calls.some((call) => encloses(replaced, call) && mayThrow(call))
  ) {
    return YES
  }
  const mayGoToo = (call: Call): boolean =>
    body.calls.some(
      (other) => beanCallOf(program, other) && (encloses(other, call) || call.receiver === other)
    )
  const isStillThrown = (block: Try, caught: TypeReference): boolean =>
    body.calls
      .filter((other) => other.timing !== 'later' && !mayGoToo(other))
      .filter((other) => body.tries.findLast(({ guarded }) => encloses(guarded, other)) === block)
      .flatMap((other) => program.calls.methodOf(other)?.thrown ?? [])
      .some((type) =>
        isSubtype(program.types, program.types.resolve(type), program.types.resolve(caught))
      )
  const orphan = around
    .flatMap((block) => block.caught.filter((caught) => !isStillThrown(block, caught)))
    .find((caught) => !isAlwaysCatchable(program, caught))
  return orphan ? refusal('orphanedCatch', { type: typeText(orphan) }) : YES
}

function isAlwaysCatchable(program: Program, type: TypeReference): boolean {
  return (
    program.types.is(type, 'java.lang.Exception', 'java.lang.Throwable') ||
    isOneOf(program, type, ['java.lang.RuntimeException', 'java.lang.Error'])
  )
}

function mustYieldValue(program: Program, { use }: Expression): boolean {
  if (use?.kind === 'initializer') return yieldsValue(program, use.variable.type)
  if (use?.kind === 'cast' || use?.kind === 'returned') return yieldsValue(program, use.type)
  if (use?.kind !== 'argument') return false
  const { of, index } = use
  const lists = takersOf(program, of).map((each) => each.parameters)
  const created = of.kind === 'new' ? program.types.declarationAt(of.type) : undefined
  if (created?.kind === 'record') lists.push(created.fields.filter((each) => !isStatic(each)))
  if (lists.length > 0) {
    return lists.every((list) => yieldsValue(program, (list[index] ?? list.at(-1))?.type))
  }
  const methods = of.kind === 'call' ? libraryMethodsCalledBy(program, of) : []
  return methods.length > 0 && methods.every((each) => each.takesOnlyValueFunctions)
}

function yieldsValue(program: Program, type: TypeReference | undefined): boolean {
  if (!type) return false
  const resolved = { ...program.types.resolve(type), dimensions: 0 }
  const declaration = program.types.declarationOf(resolved)
  if (!declaration) {
    const facts = factsOf(program, resolved)
    return facts.length > 0 && facts.every(({ functional }) => functional?.returnsValue)
  }
  const abstract = program.types
    .ancestryOf(declaration)
    .seen.flatMap((each) => each.methods.filter((method) => !method.hasBody))
  const inherited = lineagesOf(program, resolved).flatMap(({ types }) =>
    types.flatMap(({ functional }) => functional ?? [])
  )
  const verdicts = [
    ...abstract.map(({ returnType }) => returnType?.name !== 'void'),
    ...inherited.map((each) => each.returnsValue)
  ]
  return isInterface(declaration) && verdicts.length > 0 && verdicts.every(Boolean)
}
