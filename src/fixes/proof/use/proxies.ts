// Whether the code can work with what the container hands over in place of the object itself.

import { isPrivate, isStatic } from '../../../java/declarations.js'
import type { Witness } from '../../../java/evidence.js'
import { takersOf, witnessOf } from '../../../java/flow/reads.js'
import { valueFlowOf } from '../../../java/flow/value-flow.js'
import { factsOf, supertypeNamesOf } from '../../../java/library/ancestry.js'
import { libraryMethodsCalledBy, typeOfValue } from '../../../java/library/calls.js'
import { testsClass } from '../../../java/library/jdk-methods.js'
import type { Call, Expression, TypeReference } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { memberMethods } from '../../../java/resolve/members.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import { applicationOf } from '../../../spring/application.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import type { Exposure } from '../../../spring/processors/exposures.js'
import { callOf, typeText } from '../../wording.js'
import { allOf, type Answer, doubt, forEach, YES } from '../doubt.js'
import type { Subject } from '../subject.js'
import { hidesNothing } from './scopes.js'

const ITERABLE = 'java.lang.Iterable'

export function exposuresFor(program: Program, { host, variants, injection }: Subject): Exposure[] {
  const application = applicationOf(program, host.owner.scope.unit.file)
  const product = injection.isProduct ? program.types.resolve(injection.type) : undefined
  return variants.flatMap((bean) => application.exposuresOf(bean, product))
}

/** A proxy fails wherever it is taken for the object, so every method of a receiver counts. */
export function survivesProxies(program: Program, subject: Subject, value: Expression): Answer {
  const exposures = exposuresFor(program, subject)
  if (exposures.length === 0) return YES
  const { aliases, toLibraries } = valueFlowOf(program, [value], {
    endsAt: (method) => beanOf(program, method) !== undefined,
    runsUnasked: () => true
  })
  const isScoped = exposures.some(({ kind }) => kind === 'scoped-proxy')
  return allOf(
    () => forEach(aliases, (alias) => survivesUse(program, subject, alias, exposures)),
    () => (isScoped ? forEach(toLibraries, (call) => hidesNothing(program, subject, call)) : YES)
  )
}

function survivesUse(
  program: Program,
  { bean, injection }: Subject,
  alias: Expression,
  exposures: readonly Exposure[]
): Answer {
  const { types } = program
  const { use } = alias
  const callee = callOf(bean)
  // The use is a hazard where the source shows an exposure that it does not survive.
  const unless = (
    harmless: readonly Exposure['kind'][],
    raise: (at: Witness | undefined) => Answer
  ): Answer => {
    const harmful = exposures.filter(({ kind }) => !harmless.includes(kind))
    const cause = harmful.map((each) => each.cause).find(Boolean)
    return harmful.length > 0 ? raise(cause && (witnessOf(alias) ?? cause)) : YES
  }
  if (use?.kind === 'selected') {
    return unless(['replacement'], (at) => doubt('fieldOfProxy', at, { callee }))
  }
  if (use?.kind === 'receiver' && use.of.name === 'getClass') {
    return unless([], (at) => doubt('classOfProxy', at, {}))
  }
  const passing = methodPassingProxyBy(program, alias)
  if (passing) {
    const method = `${passing}()`
    return unless(['replacement'], (at) => doubt('finalOfProxy', at, { callee, method }))
  }
  if (use?.kind === 'cast') {
    const target = types.resolve(use.type)
    if (target.kind === 'primitive' || isSubtype(types, types.resolve(injection.type), target)) {
      return YES
    }
    const type = typeText(use.type)
    return unless(proxiesWith(program, use.type), (at) =>
      doubt('castOfProxy', at, { callee, type })
    )
  }
  const tested =
    use?.kind === 'operand' && use.of.kind === 'operation'
      ? use.of.testedTypes?.get(alias)
      : undefined
  return isClassTested(program, alias)
    ? unless(proxiesWith(program, tested), (at) => doubt('testOfProxy', at, { callee }))
    : YES
}

/** The proxies that have the type whenever the object has. Both kinds keep its interfaces. */
function proxiesWith(program: Program, type: TypeReference | undefined): Exposure['kind'][] {
  const resolved = type && program.types.resolve(type)
  const facts = resolved && (program.types.declarationOf(resolved) ?? factsOf(program, resolved)[0])
  return facts?.kind === 'interface' ? ['class-proxy', 'interface-proxy'] : ['class-proxy']
}

/** A subclass cannot override the method, which then runs on the proxy's own, empty fields. */
function methodPassingProxyBy(program: Program, alias: Expression): string | undefined {
  const { use } = alias
  if (use?.kind === 'receiver') return passesProxyBy(program, use.of) ? use.of.name : undefined
  // `"in " + zone()`, or a library that formats it.
  const mayBeFormatted = use?.kind === 'operand' || use?.kind === 'argument'
  const type = mayBeFormatted ? typeOfValue(program, alias) : undefined
  const declaration = type && program.types.declarationOf(type)
  const methods = declaration ? memberMethods(program.types, declaration, 'toString') : []
  return methods.some(({ modifiers }) => modifiers.has('final')) ? 'toString' : undefined
}

function passesProxyBy(program: Program, call: Call): boolean {
  const written = takersOf(program, call).filter((each) => !isStatic(each))
  return written.length > 0
    ? written.some((each) => each.modifiers.has('final') || isPrivate(each))
    : libraryMethodsCalledBy(program, call).some(({ isOverridable }) => !isOverridable)
}

/** `pool instanceof BigPool`, `BigPool.class.cast(pool)`, or a switch over patterns. */
function isClassTested(program: Program, alias: Expression): boolean {
  const { use } = alias
  if (use?.kind === 'argument') return use.of.kind === 'call' && testsClass(program, use.of)
  if (use?.kind === 'iterated') {
    const type = typeOfValue(program, alias)
    return !type || (type.dimensions === 0 && !supertypeNamesOf(program, type).names.has(ITERABLE))
  }
  return (
    use?.kind === 'operand' && use.of.kind === 'operation' && use.of.operator.includes('instanceof')
  )
}
