import { enclosingMethods, isInterface, isStatic } from '../../java/declarations.js'
import { TAKES_VALUE_FUNCTION, UNCHECKED_EXCEPTIONS, VALUE_FUNCTIONS } from '../../java/jdk.js'
import type { Call, Expression, Try, TypeReference } from '../../java/model.js'
import { acceptsCount } from '../../java/resolve/overloads.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { beanCallOf } from '../../spring/bean-calls.js'
import { SPRING_VALUE_FUNCTIONS, UNCHECKED_PACKAGES } from '../../spring/catalogue.js'
import { isOneOf } from '../../spring/supertypes.js'
import { encloses } from '../../workspace/source-file.js'

// The places where a call compiles and a variable of the same type does not.

/** `() -> pool` is a `Supplier` but, unlike `() -> pool()`, not a `Runnable`. */
export function mustYieldValue(program: Program, { use }: Expression): boolean {
  if (use?.kind === 'initializer') return yieldsValue(program, use.variable.type)
  if (use?.kind === 'cast' || use?.kind === 'returned') return yieldsValue(program, use.type)
  if (use?.kind !== 'argument') return false
  const { of, index } = use
  if (of.kind === 'call' && !program.calls.targetOf(of)) return TAKES_VALUE_FUNCTION.has(of.name)
  const takers =
    of.kind === 'call'
      ? (program.calls.targetOf(of)?.methods ?? [])
      : (program.types.declarationAt(of.type)?.methods ?? []).filter(
          (each) => each.kind === 'constructor' && acceptsCount(each, of.arguments.length)
        )
  const components = of.kind === 'new' ? program.types.declarationAt(of.type) : undefined
  const lists = takers.map((each) => each.parameters)
  if (components?.kind === 'record') lists.push(components.fields.filter((each) => !isStatic(each)))
  return (
    lists.length > 0 &&
    lists.every((list) => yieldsValue(program, (list[index] ?? list.at(-1))?.type))
  )
}

function yieldsValue(program: Program, type: TypeReference | undefined): boolean {
  if (!type) return false
  if (
    isOneOf(program, { ...type, dimensions: 0 }, [...VALUE_FUNCTIONS, ...SPRING_VALUE_FUNCTIONS])
  ) {
    return true
  }
  const declaration = program.types.declarationAt(type)
  if (!declaration || !isInterface(declaration)) return false
  const abstract = program.types
    .ancestryOf(declaration)
    .seen.flatMap((each) => each.methods.filter((method) => !method.hasBody))
  return abstract.length > 0 && abstract.every((method) => method.returnType?.name !== 'void')
}

/** A checked exception that is caught around the call and that nothing else is known to throw. */
export function orphanedCatch(program: Program, call: Call): TypeReference | undefined {
  const { body } = call.scope.method
  const thrownBy = (each: Call): readonly TypeReference[] =>
    program.calls.methodOf(each)?.thrown ?? []
  // An anonymous class's initialiser throws into the method around it.
  const around = enclosingMethods(call.scope.method)
    .flatMap((each) => each.body.tries)
    .filter(({ guarded }) => encloses(guarded, call))
  if (around.length === 0 || !body.calls.some((c) => encloses(call, c) && thrownBy(c).length > 0)) {
    return undefined
  }
  const isStillThrown = (block: Try, caught: TypeReference): boolean =>
    body.calls
      .filter((other) => other.timing !== 'later' && !beanCallOf(program, other))
      .filter((other) => body.tries.findLast(({ guarded }) => encloses(guarded, other)) === block)
      .flatMap(thrownBy)
      .some((type) =>
        isSubtype(program.types, program.types.resolve(type), program.types.resolve(caught))
      )
  return around
    .flatMap((block) => block.caught.filter((caught) => !isStillThrown(block, caught)))
    .find((caught) => !isAlwaysCatchable(program, caught))
}

function isAlwaysCatchable(program: Program, type: TypeReference): boolean {
  const isGeneral = program.types.is(type, 'java.lang.Exception', 'java.lang.Throwable')
  const isSprings = program.types.resolve(type).names.every((name) => UNCHECKED_PACKAGES.test(name))
  return isGeneral || isSprings || isOneOf(program, type, UNCHECKED_EXCEPTIONS)
}
