import { enclosingMethods, isInterface, methodsWithin } from '../declarations.js'
import { factsOf } from '../library/ancestry.js'
import { receiverTypeOf } from '../library/calls.js'
import type { Call, Creation, Expression, Method, Variable } from '../model.js'
import type { Program } from '../program.js'
import { readsIn, readsOf, takersOf } from './reads.js'
import { originsOf } from './origins.js'
import { isJdkType } from '../resolve/subtyping.js'
import { variableOf } from '../resolve/values.js'
import { isOneOf } from '../resolve/supertypes.js'
import { cached, lazy, reachable } from '../../support/collections.js'
import { encloses } from '../../workspace/source-file.js'

/** Where a value goes while the method that has it runs. */
export interface ValueFlow {
  /** The expressions that may be the value itself. */
  readonly aliases: readonly Expression[]
  /** The calls that hand it to a function whose body is out of sight. */
  readonly lost: readonly Call[]
}

// The JDK's ways to hand back an argument, to wrap it, to store it and to get it out again.
const HANDS_BACK = /^(requireNonNull\w*|checkNotNull|(synchronized|checked|unmodifiable)\w+|cast)$/
const WRAPS = /^(of|ofNullable|asList|singleton\w*|copyOf|stream|completedFuture)$/
const STORES = /^(add\w*|put\w*|push|offer\w*|set)$/
const TELLS_NOTHING =
  /^(size|isEmpty|isPresent|contains\w*|add\w*|put\w*|push|offer\w*|set|clear|sort|toArray)$/

/**
 * Follows the value through variables, into the repository's methods and out of them, and through
 * collections and lambdas. It ends at a library, and at the result of a method for which `endsAt` holds.
 */
export function valueFlowOf(
  program: Program,
  start: readonly Expression[],
  endsAt: (method: Method) => boolean
): ValueFlow {
  const { types, usages } = program
  const aliases = new Set(start)
  const home = start.map(methodAround).find(Boolean)
  /** Collections and functions that hold the value, and what is got out of those. */
  const wrappers = new Set<Expression>()
  const lost: Call[] = []
  /** For each method that is entered, the calls that get its result. */
  const entered = new Map<Method, Set<Expression>>()
  const ownCalls = lazy(() =>
    enclosingMethods(home)
      .flatMap(methodsWithin)
      .flatMap(({ body }) => body.calls)
  )
  const enter = (method: Method, call: Expression): void => {
    cached(entered, method, () => new Set()).add(call)
  }

  /** A field of another class is followed into those of its methods that the caller goes on to call. */
  const readsOfField = (field: Variable, writer: Method | undefined): Expression[] => {
    if (field.scope.owner === home?.owner) return readsOf(program, field)
    const isOwners = (method: Method): boolean => method.owner === field.scope.owner
    const called = ownCalls().flatMap((call) =>
      takersOf(program, call)
        .filter(isOwners)
        .map((method) => {
          enter(method, call)
          return method
        })
    )
    const further = reachable(called, ({ body }) =>
      body.calls.flatMap((call) => takersOf(program, call)).filter(isOwners)
    )
    return [...(writer ? [writer] : []), ...further].flatMap((method) =>
      readsIn(program, method, field)
    )
  }

  const intoLibrary = (of: Call | Creation, index: number): Expression[] => {
    if (of.kind === 'new') {
      const declaration = types.declarationAt(of.type)
      const component = declaration?.kind === 'record' ? declaration.fields[index] : undefined
      if (component) {
        return ownCalls().filter(
          (call) =>
            call.name === component.name &&
            !!call.receiver &&
            call.arguments.length === 0 &&
            !start.includes(call)
        )
      }
      if (!isJdkType(types, of.type)) return []
      if (!isOneOf(program, of.type, ['java.util.Collection', 'java.util.Map'])) return [of]
      wrappers.add(of)
      return []
    }
    const receiver = receiverTypeOf(program, of)
    const facts = receiver ? factsOf(program, receiver) : []
    // What Spring passes in, such as a registry with one method, is no lambda of the caller's.
    const isGiven =
      of.receiver !== undefined &&
      !originsOf(program, of.receiver).some(
        (each) => each.kind === 'lambda' || (each.kind === 'call' && each.isReference)
      )
    const isFunction = facts.some(
      ({ name, functional }) =>
        functional?.name === of.name && (!isGiven || name.startsWith('java.util.function.'))
    )
    if (isFunction) lost.push(of)
    if (WRAPS.test(of.name)) wrappers.add(of)
    const store = STORES.test(of.name) && of.receiver ? variableOf(types, of.receiver) : undefined
    if (store?.kind === 'local' && store.type && isJdkType(types, store.type)) {
      for (const read of readsOf(program, store)) wrappers.add(read)
    }
    return HANDS_BACK.test(of.name) ? [of] : []
  }

  /** Where the same object turns up next, be it the value or a wrapper. */
  const next = (value: Expression, among: ReadonlySet<Expression>): readonly Expression[] => {
    const { use } = value
    switch (use?.kind) {
      case 'branch':
      case 'element':
      case 'cast':
        return [use.of]
      case 'initializer':
        return readsOf(program, use.variable)
      case 'operand': {
        const method = methodAround(value) ?? home
        const patterns = (method?.body.locals ?? []).filter(
          (each) => each.kind === 'bound' && encloses(use.of, each)
        )
        const isTest = use.of.kind === 'operation' && use.of.operator.includes('instanceof')
        return isTest ? patterns.flatMap((each) => readsOf(program, each)) : []
      }
      case 'assigned': {
        const variable = variableOf(types, use.to)
        if (variable?.kind !== 'field') return variable ? readsOf(program, variable) : []
        return readsOfField(variable, methodAround(value))
      }
      case 'argument': {
        const { of, index } = use
        const takers = takersOf(program, of)
        if (takers.length === 0) return among === aliases ? intoLibrary(of, index) : []
        // An interface's method may be a lambda's.
        if (of.kind === 'call' && takers.some((each) => isInterface(each.owner) && !each.hasBody)) {
          lost.push(of)
        }
        return takers.flatMap((taker) => {
          const parameter = taker.parameters[index] ?? taker.parameters.at(-1)
          const reads = parameter ? readsOf(program, parameter) : []
          enter(taker, of)
          return taker.body.returned.some((each) => among.has(each)) ? [...reads, of] : reads
        })
      }
      case 'returned':
        return [
          ...(entered.get(use.from) ?? (endsAt(use.from) ? [] : usages.callersOf(use.from).items))
        ]
      default:
        return []
    }
  }

  /** What a wrapper gives up. */
  const unwrap = ({ use }: Expression): readonly Expression[] => {
    if (use?.kind === 'iterated') return use.into.flatMap((variable) => readsOf(program, variable))
    if (use?.kind !== 'receiver' || TELLS_NOTHING.test(use.of.name)) return []
    const takesFunction = use.of.arguments.some(
      (each) => each.kind === 'lambda' || (each.kind === 'call' && each.isReference)
    )
    if (takesFunction) lost.push(use.of)
    return takesFunction ? [] : [use.of]
  }

  for (let size = -1; size < aliases.size + wrappers.size;) {
    size = aliases.size + wrappers.size
    for (const value of aliases) {
      const { use } = value
      // `this::pool` and `() -> pool()` are functions that hold it.
      if (value.kind === 'call' && value.isReference) wrappers.add(value)
      else if (use?.kind === 'lambda-body' || use?.kind === 'lambda-result') wrappers.add(use.of)
      else {
        for (const each of use?.kind === 'iterated' ? unwrap(value) : next(value, aliases)) {
          aliases.add(each)
        }
      }
    }
    for (const wrapper of wrappers) {
      for (const each of next(wrapper, wrappers)) wrappers.add(each)
      for (const each of unwrap(wrapper)) aliases.add(each)
    }
  }
  return { aliases: [...aliases].filter((each) => !wrappers.has(each)), lost: [...new Set(lost)] }
}

function methodAround(value: Expression): Method | undefined {
  if (value.kind === 'member') return methodAround(value.of)
  if (value.kind === 'new' || value.kind === 'cast') return value.type.scope.method
  return 'scope' in value ? value.scope.method : undefined
}
