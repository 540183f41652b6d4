import { methodsWithin } from '../../../java/declarations.js'
import { BOXES } from '../../../java/library/jdk.js'
import { factsOf, libraryAncestryOf } from '../../../java/library/ancestry.js'
import { libraryMethodsOn, receiverTypeOf, typeOfValue } from '../../../java/library/calls.js'
import type { Call, Expression, Method } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { rootOf } from '../../../java/flow/reads.js'
import { implementationsOf } from '../../../java/flow/origins.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import type { ResolvedType } from '../../../java/resolve/types.js'
import { assignmentsTo, variableOf } from '../../../java/resolve/values.js'
import { reachable } from '../../../support/collections.js'

/**
 * What a call does to its receiver. It `reads` where it changes nothing, though its result may be a
 * part of the receiver. It `serves` where it is the work that a shared object is there for.
 */
export type Effect = 'reads' | 'serves' | 'changes' | 'unknown'

/** Interfaces that are made for sharing: their methods do work, and configure nothing. */
const SERVICES: ReadonlySet<string> = new Set([
  'java.util.concurrent.Executor',
  'org.apache.commons.logging.Log',
  'org.apache.logging.log4j.Logger',
  'org.slf4j.Logger',
  ...`amqp.core.AmqpTemplate context.MessageSource core.convert.ConversionService
  core.env.PropertyResolver core.env.Environment jdbc.core.JdbcOperations jms.core.JmsOperations
  jdbc.core.namedparam.NamedParameterJdbcOperations messaging.MessageChannel
  security.crypto.encrypt.TextEncryptor security.crypto.password.PasswordEncoder
  transaction.support.TransactionOperations web.client.RestOperations`
    .split(/\s+/)
    .map((name) => `org.springframework.${name}`)
])

/** Its documented use is to fill a new builder. */
const DATA_SOURCE_PROPERTIES = /^org\.springframework\.boot\.[\w.]+\.DataSourceProperties$/

const IMMUTABLE =
  /^java\.(lang\.(String|Class)|time\.\w+|math\.Big\w+|net\.UR[IL]|nio\.file\.Path|util\.(UUID|Locale))$/

export const effectOf = memoised((program, call: Call): Effect => {
  const own = directEffectOf(program, call)
  if (own) return own
  const methods = reachable(implementationsOf(program, call), (method) =>
    callsOnState(program, method).flatMap((each) =>
      directEffectOf(program, each) ? [] : implementationsOf(program, each)
    )
  )
  const effects = [...methods].flatMap((method): Effect[] => [
    ...(writesState(program, method) ? ['changes' as const] : []),
    ...callsOnState(program, method).flatMap((each) => directEffectOf(program, each) ?? []),
    ...(lendsState(program, method) ? ['unknown' as const] : [])
  ])
  if (effects.includes('changes')) return 'changes'
  return effects.includes('unknown') || ![...methods].some(({ hasBody }) => hasBody)
    ? 'unknown'
    : 'reads'
})

/** The same where the receiver is of one of these types, should the call's own type leave it open. */
export function effectOnInstanceOf(
  program: Program,
  call: Call,
  classes: readonly ResolvedType[]
): Effect {
  const effect = effectOf(program, call)
  const declared =
    effect === 'unknown' && classes.length > 0 ? receiverTypeOf(program, call) : undefined
  const onlyReads = (type: ResolvedType): boolean => {
    const methods = program.types.declarationOf(type)
      ? []
      : libraryMethodsOn(program, type, call.name)
    return (
      !!declared &&
      isSubtype(program.types, type, declared) === true &&
      methods.length > 0 &&
      methods.every((each) => each.onlyReads)
    )
  }
  return declared && classes.every(onlyReads) ? 'reads' : effect
}

export function isImmutable(program: Program, type: ResolvedType | undefined): boolean {
  if (!type || type.dimensions > 0) return false
  const kind = (program.types.declarationOf(type) ?? factsOf(program, type)[0])?.kind
  const isValue = (name: string): boolean =>
    IMMUTABLE.test(name) || [...BOXES.values()].some((box) => name === `java.lang.${box}`)
  return type.kind === 'primitive' || kind === 'enum' || type.names.every(isValue)
}

/** The facts do not say what a library does to an argument, so these names call for care. */
export function mayChangeArgument({ name, arguments: args }: Call): boolean {
  const isForTwo = args.length > 1 && /^(addAll|fill|swap|replaceAll|ofInstance)$/.test(name)
  return (
    isForTwo ||
    /^(sort|shuffle|reverse|copy|customi[sz]e|configure$|populate|close|shutdown|setField|setProperty$|accept$|apply$|drainTo|ofInstance|autowireBean|initializeBean|bindProperties)/.test(
      name
    )
  )
}

/** Undefined for a method of the repository, whose body has to tell. */
function directEffectOf(program: Program, call: Call): Effect | undefined {
  if (implementationsOf(program, call).length > 0) return undefined
  if (/^(toString|hashCode|equals)$/.test(call.name)) return 'serves'
  const type = receiverTypeOf(program, call)
  if (!type) return 'unknown'
  if (isImmutable(program, type)) return 'serves'
  const declaration = program.types.declarationOf(type)
  if (declaration?.kind === 'record' && declaration.fields.some(({ name }) => name === call.name)) {
    return 'reads'
  }
  const { types } = libraryAncestryOf(program, type)
  if (types.some(({ name, methods }) => SERVICES.has(name) && methods.has(call.name))) {
    return 'serves'
  }
  if (
    call.name === 'initializeDataSourceBuilder' &&
    types.some(({ name }) => DATA_SOURCE_PROPERTIES.test(name))
  ) {
    return 'serves'
  }
  const methods = libraryMethodsOn(program, type, call.name)
  if (methods.length === 0) return 'unknown'
  if (methods.every(({ onlyReads }) => onlyReads)) return 'reads'
  const isLikeSetter =
    methods.some(({ returns }) => returns !== 'value') || call.use?.kind === 'discarded'
  return isLikeSetter ? 'changes' : 'unknown'
}

function writesState(program: Program, method: Method): boolean {
  return methodsWithin(method)
    .flatMap(({ body }) => body.assignments)
    .some(({ target }) =>
      target.kind === 'name'
        ? (variableOf(program.types, target)?.kind ?? 'field') === 'field'
        : target.kind === 'other' || isState(program, target)
    )
}

/** Whether it passes something that the object holds to a method that may change it. */
function lendsState(program: Program, method: Method): boolean {
  const mayChange = (call: Call): boolean =>
    implementationsOf(program, call).length > 0 ||
    mayChangeArgument(call) ||
    (call.use?.kind === 'discarded' && directEffectOf(program, call) !== 'serves')
  return methodsWithin(method)
    .flatMap(({ body }) => body.calls)
    .some(
      (call) =>
        call.arguments.some(
          (each) => isState(program, each) && !isImmutable(program, typeOfValue(program, each))
        ) && mayChange(call)
    )
}

/** The calls on the object itself and on what it holds. */
function callsOnState(program: Program, method: Method): Call[] {
  return methodsWithin(method)
    .flatMap(({ body }) => body.calls)
    .filter((call) =>
      call.receiver ? isState(program, call.receiver) : !isStaticImport(program, call)
    )
}

function isStaticImport({ types }: Program, { name, scope }: Call): boolean {
  return (
    scope.unit.imports.some((each) => each.isStatic && each.name.endsWith(`.${name}`)) &&
    !types
      .ancestryOf(scope.owner)
      .seen.some(({ methods }) => methods.some((each) => each.name === name))
  )
}

/** Whether the expression leads into the object, rather than to a parameter or something new. */
function isState(
  program: Program,
  expression: Expression,
  visited = new Set<Expression>()
): boolean {
  const root = rootOf(expression)
  if (visited.has(root)) return false
  visited.add(root)
  if (
    root.kind === 'this' ||
    root.kind === 'super' ||
    root.kind === 'call' ||
    root.kind === 'other'
  ) {
    return true
  }
  if (root.kind === 'choice') return root.branches.some((each) => isState(program, each, visited))
  if (root.kind !== 'name' && root.kind !== 'member') return false
  const variable = variableOf(program.types, root)
  if (!variable) return !/^\p{Lu}/u.test(root.name)
  if (variable.kind !== 'local') return variable.kind !== 'parameter'
  const values = [variable.initializer, ...assignmentsTo(program.types, variable)]
  return values.some((value) => value !== undefined && isState(program, value, visited))
}
