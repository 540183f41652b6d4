import { LONG_FLOW, note } from '../../support/blind-spots.js'
import { cached, unique } from '../../support/collections.js'
import { encloses } from '../../workspace/source-file.js'
import { enclosingMethods, isInterface, isStatic, methodsWithin } from '../declarations.js'
import { givesNoElement } from '../library/jdk-methods.js'
import type { Call, CompilationUnit, Creation, Expression, Method, Variable } from '../model.js'
import type { Program } from '../program.js'
import { typeNamedBy } from '../resolve/values.js'
import { fieldFilledBy, methodsRunOnHolder, methodsRunUnasked } from './holders.js'
import { outcomeInLibrary } from './library-flow.js'
import {
  hasTooManyTakers,
  isFunction,
  lambdaParametersIn,
  mentionsIn,
  readsIn,
  readsOf,
  scopeAround,
  takersOf,
  variableBehind
} from './reads.js'
import { arrayCreationOf, delegatesOf } from './unlinked.js'

/** Where a value goes. */
export interface ValueFlow {
  /** The expressions that may be the value itself. */
  readonly aliases: readonly Expression[]
  /** The calls and creations that hand it to a library, alone or in a collection. */
  readonly toLibraries: readonly (Call | Creation)[]
  /** The calls that hand it to a function, as `customizer.accept(pool)` does. */
  readonly toFunctions: readonly Call[]
  /** The aliases that are stored where their readers cannot be found. */
  readonly untracked: readonly Expression[]
}

export interface FlowLimits {
  /** Whether the method's result leaves the flow, rather than going on to its callers. */
  readonly endsAt: (method: Method) => boolean
  /** Whether a method of an object that holds the value runs though the code does not call it. */
  readonly runsUnasked?: (method: Method) => boolean
}

/**
 * Follows the value through variables, collections and lambdas, into the repository's methods and
 * out of them, and into the fields of the objects that receive it.
 */
export function valueFlowOf(
  program: Program,
  start: readonly Expression[],
  limits: FlowLimits
): ValueFlow {
  return new ValueTracker(program, start, limits).run()
}

/**
 * An application hands a bean through two or three classes. Within a framework's own source it meets
 * every implementation of each interface on its way, and few of those ever get it.
 */
const MAX_FILES = 16

class ValueTracker {
  private readonly aliases: Set<Expression>
  /** The collections and functions that hold the value, such as `List.of(pool)`. */
  private readonly wrappers = new Set<Expression>()
  private readonly toLibraries = new Set<Call | Creation>()
  private readonly toFunctions = new Set<Call>()
  private readonly untracked = new Set<Expression>()
  /** For each method that the value enters, the calls that get its result. */
  private readonly entered = new Map<Method, Set<Expression>>()
  private readonly units = new Set<CompilationUnit>()
  /** The method in which the value starts. */
  private readonly home: Method | undefined

  constructor(
    private readonly program: Program,
    private readonly start: readonly Expression[],
    private readonly limits: FlowLimits
  ) {
    this.aliases = new Set(start)
    this.home = start.map((each) => scopeAround(each)?.method).find(Boolean)
  }

  run(): ValueFlow {
    const { aliases, wrappers, entered } = this
    // A step can open a way for an earlier one, as a second call to a method that is entered does.
    for (let size = -1; size < aliases.size + wrappers.size + entered.size;) {
      size = aliases.size + wrappers.size + entered.size
      for (const alias of aliases) this.followAlias(alias)
      for (const wrapper of wrappers) this.followWrapper(wrapper)
    }
    return {
      aliases: [...aliases].filter((each) => !wrappers.has(each)),
      toLibraries: [...this.toLibraries],
      toFunctions: [...this.toFunctions],
      untracked: [...this.untracked]
    }
  }

  /** The files count in the order in which the value comes to them. */
  private isFollowed(value: Expression): boolean {
    const unit = scopeAround(value)?.unit
    if (unit && this.units.size < MAX_FILES) this.units.add(unit)
    const isWithinLimit = !unit || this.units.has(unit)
    if (!isWithinLimit) note([LONG_FLOW])
    return isWithinLimit
  }

  private followAlias(alias: Expression): void {
    if (!this.isFollowed(alias)) return
    const { use } = alias
    // `this::pool` and `() -> pool()` are functions that hold the value.
    if (isFunction(alias)) this.wrappers.add(alias)
    else if (use?.kind === 'lambda-body' || use?.kind === 'lambda-result') this.wrappers.add(use.of)
    else if (use?.kind === 'iterated') addAll(this.aliases, this.readsOfAll(use.into))
    else if (isIndexed(alias)) this.aliases.add(alias.use.of)
    else addAll(this.aliases, this.nextAfter(alias, this.aliases))
  }

  private followWrapper(wrapper: Expression): void {
    if (!this.isFollowed(wrapper)) return
    addAll(this.wrappers, this.nextAfter(wrapper, this.wrappers))
    const { use } = wrapper
    if (use?.kind === 'iterated') addAll(this.aliases, this.readsOfAll(use.into))
    if (isIndexed(wrapper)) this.aliases.add(wrapper.use.of)
    if (use?.kind !== 'receiver' || givesNoElement(this.program, use.of)) return
    const functions = use.of.arguments.filter(isFunction)
    if (functions.length === 0) this.aliases.add(use.of)
    else if (functions.some((each) => this.isOpaque(each, use.of))) this.toFunctions.add(use.of)
    else {
      // `pools.forEach(pool -> …)` or `forEach(this::open)`. What becomes of the result is not followed.
      const takers = functions.flatMap((each) =>
        each.kind === 'call' ? takersOf(this.program, each) : []
      )
      const parameters = takers.flatMap((each) => each.parameters)
      addAll(this.aliases, this.readsOfAll([...lambdaParametersIn(use.of), ...parameters]))
      this.wrappers.add(use.of)
      this.untracked.add(use.of)
    }
  }

  /** `Pool::open` and `Tuner::new` have no parameter by which to follow the element. */
  private isOpaque(reference: Expression, taker: Call): boolean {
    if (reference.kind !== 'call') return lambdaParametersIn(taker).length === 0
    if (!reference.receiver || reference.name === 'new') return true
    const isOnType = typeNamedBy(this.program.types, reference.receiver) !== undefined
    const takers = takersOf(this.program, reference)
    return isOnType && (takers.length === 0 || !takers.every(isStatic))
  }

  /** Where the same object turns up next. `peers` are the aliases or the wrappers, as it is. */
  private nextAfter(value: Expression, peers: ReadonlySet<Expression>): readonly Expression[] {
    const { use } = value
    switch (use?.kind) {
      case 'branch':
      case 'cast':
        return [use.of]
      case 'element':
        return [use.of.use ? use.of : arrayCreationOf(use.of, this.methodAround(value))]
      case 'initializer':
        return this.readsAfterStore(use.variable, value)
      case 'assigned':
        return this.afterAssignment(value, use.to)
      case 'operand':
        return this.readsOfAll(patternsOf(use.of, this.methodAround(value)))
      case 'argument':
        return this.afterCall(value, use.of, use.index, peers)
      case 'returned':
        return this.callsOf(use.from)
      case undefined:
        return this.readsOfAll(delegatesOf(this.program, value))
      // These act on the object, and do not pass it on.
      case 'discarded':
      case 'resource':
      case 'receiver':
      case 'selected':
      case 'overwritten':
      case 'iterated':
      case 'lambda-body':
      case 'lambda-result':
        return []
    }
  }

  private afterAssignment(value: Expression, target: Expression): readonly Expression[] {
    const method = this.methodAround(value)
    const mentions = method ? [...mentionsIn(method).values()].flat() : []
    const array = mentions.find((each) => isIndexed(each) && each.use.of === target)
    const reads = this.readsAfterStore(variableBehind(this.program, array ?? target), value)
    if (!array) return reads
    addAll(this.wrappers, reads)
    return []
  }

  private afterCall(
    value: Expression,
    call: Call | Creation,
    index: number,
    peers: ReadonlySet<Expression>
  ): readonly Expression[] {
    const takers = takersOf(this.program, call)
    if (takers.length === 0) return this.afterOtherCall(value, call, index)
    if (call.kind === 'call' && takers.some((each) => mayBeLambda(this.program, each))) {
      this.toFunctions.add(call)
    }
    if (hasTooManyTakers(this.program, call)) {
      note([LONG_FLOW])
      return []
    }
    return takers.flatMap((taker) => {
      this.enter(taker, call)
      const parameter = taker.parameters[index] ?? taker.parameters.at(-1)
      const reads = parameter ? readsOf(this.program, parameter) : []
      return taker.body.returned.some((each) => peers.has(each)) ? [...reads, call] : reads
    })
  }

  /** The call is to a library, or to code that the compiler or Lombok generates. */
  private afterOtherCall(
    value: Expression,
    call: Call | Creation,
    index: number
  ): readonly Expression[] {
    const field = fieldFilledBy(this.program, call, index)
    if (field) return this.readsAfterStore(field, value)
    const outcome = outcomeInLibrary(this.program, call)
    if (outcome.kind === 'kept') this.toLibraries.add(call)
    if (outcome.kind === 'applied') this.toFunctions.add(outcome.by)
    if (outcome.kind === 'wrapped') this.wrappers.add(call)
    if (outcome.kind === 'stored') addAll(this.wrappers, this.readsAfterStore(outcome.in, value))
    return outcome.kind === 'handed-back' ? [call] : []
  }

  private readsAfterStore(variable: Variable | undefined, value: Expression): Expression[] {
    const { program } = this
    if (!variable) {
      this.untracked.add(value)
      return []
    }
    const isOwn = variable.kind !== 'field' || variable.scope.owner === this.home?.owner
    return isOwn ? readsOf(program, variable) : this.readsOfHeld(variable, value)
  }

  /** Another class's field is read by those of its methods that are known to run. */
  private readsOfHeld(field: Variable, value: Expression): Expression[] {
    const { program, home, limits } = this
    const running = [
      ...enclosingMethods(home),
      this.methodAround(value),
      ...this.entered.keys(),
      ...this.callbacksAround(field)
    ]
    const known = unique(running.flatMap((method) => (method ? methodsWithin(method) : [])))
    const { methods, calls } = methodsRunOnHolder(program, field, known, limits.runsUnasked)
    for (const call of calls) for (const taker of takersOf(program, call)) this.enter(taker, call)
    const accessors = calls.filter(
      (call) => field.scope.owner?.kind === 'record' && call.name === field.name
    )
    const reads = methods.flatMap((method) => readsIn(program, method, field))
    return [...reads, ...accessors.filter((call) => !this.start.includes(call))]
  }

  /** In `new Api(new Auth(pool))`, a callback of `Api` may call the `Auth` that has the field. */
  private callbacksAround(field: Variable): Method[] {
    const { program, home } = this
    const { runsUnasked } = this.limits
    if (!runsUnasked) return []
    const created = home?.body.creations.flatMap(
      ({ type }) => program.types.declarationAt(type) ?? []
    )
    return unique([...(created ?? []), ...Array.from(this.entered.keys(), ({ owner }) => owner)])
      .filter((type) => type !== field.scope.owner && type !== home?.owner)
      .flatMap((type) => methodsRunUnasked(program, type, runsUnasked))
  }

  /** Where the method's result goes: back to the calls that were followed in, or else to all. */
  private callsOf(method: Method): readonly Expression[] {
    const followed = this.entered.get(method)
    if (followed) return [...followed]
    return this.limits.endsAt(method) ? [] : this.program.usages.callersOf(method).items
  }

  private enter(method: Method, call: Expression): void {
    cached(this.entered, method, () => new Set()).add(call)
  }

  private readsOfAll(variables: readonly Variable[]): Expression[] {
    return variables.flatMap((variable) => readsOf(this.program, variable))
  }

  private methodAround(value: Expression): Method | undefined {
    return scopeAround(value)?.method ?? this.home
  }
}

/** The one abstract method of an interface. */
function mayBeLambda({ types }: Program, { owner, name, hasBody }: Method): boolean {
  if (!isInterface(owner) || hasBody) return false
  const methods = types.ancestryOf(owner).seen.flatMap((each) => each.methods)
  const needNoBody = new Set([
    ...['equals', 'hashCode', 'toString'],
    ...methods.filter((each) => each.hasBody).map((each) => each.name)
  ])
  return methods.every((each) => each.name === name || needNoBody.has(each.name))
}

/** It is the `pools` of `pools[0]`. */
function isIndexed(value: Expression): value is Expression & { use: { of: Expression } } {
  return value.use?.kind === 'selected' && value.use.of.kind === 'other'
}

/** The `big` of `pool instanceof BigPool big`. */
function patternsOf(operation: Expression, method: Method | undefined): Variable[] {
  if (operation.kind !== 'operation' || !operation.operator.includes('instanceof')) return []
  return (
    method?.body.locals.filter((each) => each.kind === 'bound' && encloses(operation, each)) ?? []
  )
}

function addAll(set: Set<Expression>, values: readonly Expression[]): void {
  for (const value of values) set.add(value)
}
