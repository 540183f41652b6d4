import { enclosingMethods, isInterface, isStatic } from '../../java/declarations.js'
import { TAKES_VALUE_FUNCTION, UNCHECKED_EXCEPTIONS, VALUE_FUNCTIONS } from '../../java/jdk.js'
import type { Call, Expression, Method, Try, TypeReference, Variable } from '../../java/model.js'
import { acceptsCount } from '../../java/overloads.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/subtyping.js'
import { assignmentsTo, variableOf } from '../../java/values.js'
import { type BeanCall, beanCallOf } from '../../spring/bean-calls.js'
import { beansIn } from '../../spring/beans.js'
import { SPRING_VALUE_FUNCTIONS } from '../../spring/catalogue.js'
import { injectionPointBehind } from '../../spring/injection.js'
import { isOneOf } from '../../spring/supertypes.js'
import { receivesBean, receiveSameValue } from '../../spring/wiring.js'
import { encloses } from '../../workspace/source-file.js'
import type { Withheld } from '../fix.js'
import { code } from '../prose.js'
import {
  asPlainParameter,
  asProvider,
  asSharedFactory,
  callOf,
  quotedName,
  typeText
} from './patterns.js'

/** Why a variable cannot stand in the place of this call, whatever supplies the variable. */
export function callObstacle(
  program: Program,
  beanCall: BeanCall,
  host: Method
): Withheld | undefined {
  const { call, bean, bypass } = beanCall
  const called = code(callOf(bean))
  if (bypass?.doubt?.kind === 'inherited-name') {
    return {
      kind: 'uncertain-callee',
      reason: `If the bean is meant, add it as a parameter of ${code(`${host.name}()`)} and use that here.`,
      example: asPlainParameter(host, bean)
    }
  }
  if (beanCall.target.via === 'super' && isOverriddenHere(program, beanCall)) {
    return {
      kind: 'overridden-callee',
      reason: `The bean is made by the override, so injecting it would give another object than ${code(`super.${callOf(bean)}`)} builds. Move what both need into a method without ${code('@Bean')}.`,
      example: asSharedFactory(bean)
    }
  }
  if (!passesOnlyDependencies(program, beanCall)) {
    return {
      kind: 'own-arguments',
      reason: `The call does not pass ${called} the arguments that Spring would, so the bean may differ from what it builds. Inject the bean if that is meant; otherwise move the construction to a method without ${code('@Bean')}.`,
      example: asSharedFactory(bean)
    }
  }
  if (call.use?.kind === 'discarded') {
    return {
      kind: 'bare-statement',
      reason: `The result is not used, so there is nothing for a parameter to replace. Delete the call; if it is there to have the bean created first, say so with ${code('@DependsOn')}.`,
      example: `@DependsOn(${quotedName(bean)})`
    }
  }
  if (call.use?.kind === 'resource') {
    return {
      kind: 'closed-resource',
      reason: `The ${code('try')} statement would close the shared bean. Inject it and leave the closing to Spring, or build a separate one in a method without ${code('@Bean')}.`,
      example: asSharedFactory(bean)
    }
  }
  const lambda = call.use?.kind === 'lambda-body' ? call.use.of : undefined
  if (
    [call.isReference ? call : undefined, lambda].some(
      (each) => each && !mustYieldValue(program, each)
    )
  ) {
    return {
      kind: 'unknown-function-type',
      reason: `The function's type does not show that its result is used, and if it is not, a variable in place of ${called} does not compile. Inject an ${code('ObjectProvider')}, whose ${code('getObject()')} fits either way.`,
      example: asProvider(host, bean, 'getObject')
    }
  }
  const orphan = orphanedCatch(program, call)
  return (
    orphan && {
      kind: 'orphaned-catch',
      reason: `Without the call, nothing may be left to throw the ${code(typeText(orphan))} that is caught here, which does not compile. Inject the bean and remove that ${code('catch')}.`,
      example: asPlainParameter(host, bean)
    }
  )
}

function isOverriddenHere(program: Program, { target, bean }: BeanCall): boolean {
  return program.usages
    .redeclarationsOf(bean.method)
    .some((override) => program.types.ancestryOf(override.owner).seen.includes(target.type))
}

function passesOnlyDependencies(program: Program, { call, bean }: BeanCall): boolean {
  const { parameters } = bean.method
  const isDependency = (argument: Expression | undefined, parameter: Variable): boolean => {
    if (!argument) return false
    const inner = argument.kind === 'call' && !argument.isReference && beanCallOf(program, argument)
    if (inner)
      return receivesBean(program, parameter, inner.bean) && passesOnlyDependencies(program, inner)
    const point = injectionPointBehind(program, argument)
    if (point) return receiveSameValue(program, point, parameter)
    // `Pool pool = pool(); … client(pool)`
    const local = variableOf(program.types, argument)
    const isAlias = local?.kind === 'local' && assignmentsTo(program.types, local).length === 0
    return (
      isAlias &&
      local.initializer !== undefined &&
      local.initializer.end < argument.start &&
      isDependency(local.initializer, parameter)
    )
  }
  return (
    call.arguments.length === parameters.length &&
    parameters.every((parameter, index) => isDependency(call.arguments[index], parameter))
  )
}

/** `() -> pool` is a `Supplier` but, unlike `() -> pool()`, not a `Runnable`. */
function mustYieldValue(program: Program, { use }: Expression): boolean {
  if (use?.kind === 'initializer') return yieldsValue(program, use.variable.type)
  if (use?.kind === 'converted') return yieldsValue(program, use.type)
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
  if (isOneOf(program, { ...type, dimensions: 0 }, [...VALUE_FUNCTIONS, ...SPRING_VALUE_FUNCTIONS]))
    return true
  const declaration = program.types.declarationAt(type)
  if (!declaration || !isInterface(declaration)) return false
  const abstract = program.types
    .ancestryOf(declaration)
    .seen.flatMap((each) => each.methods.filter((method) => !method.hasBody))
  return abstract.length > 0 && abstract.every((method) => method.returnType?.name !== 'void')
}

/** A checked exception that is caught around the call and that nothing else is known to throw. */
function orphanedCatch(program: Program, call: Call): TypeReference | undefined {
  const { body } = call.scope.method
  const thrownBy = (each: Call): readonly TypeReference[] =>
    program.calls.methodOf(each)?.thrown ?? []
  const around = body.tries.filter(({ guarded }) => encloses(guarded, call))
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
  return isGeneral || isOneOf(program, type, UNCHECKED_EXCEPTIONS)
}

/** The method that can take a parameter for the call: past lambdas, anonymous and local classes. */
export function hostOf(program: Program, call: Call): Method {
  const isCapturing = ({ owner }: Method): boolean =>
    owner.scope.method !== undefined &&
    owner.kind === 'class' &&
    beansIn(program, owner).length === 0
  return enclosingMethods(call.scope.method).find((each) => !isCapturing(each)) ?? call.scope.method
}
