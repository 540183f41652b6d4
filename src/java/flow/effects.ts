import { cached, reachable } from '../../support/collections.js'
import { methodsWithin } from '../declarations.js'
import { factsOf, libraryAncestryOf } from '../library/ancestry.js'
import { libraryMethodsOn, receiverTypeOf, typeOfValue } from '../library/calls.js'
import { isPlainRead, mayChangeReceiver, onlyInspects } from '../library/jdk-methods.js'
import { BOXES } from '../library/jdk.js'
import type { CallMatcher } from '../library/matcher.js'
import type { Call, Expression, Method } from '../model.js'
import type { Program } from '../program.js'
import { isSubtype } from '../resolve/subtyping.js'
import { isOneOf } from '../resolve/supertypes.js'
import type { ResolvedType } from '../resolve/types.js'
import { assignmentsTo, variableOf } from '../resolve/values.js'
import { implementationsOf } from './origins.js'
import { rootOf } from './reads.js'
import { containerOf } from './roots.js'
import { isStatement, isStaticCall } from './statements.js'

/**
 * What a call does to its receiver. It `reads` where it changes nothing, though its result may be a
 * part of the receiver. It `serves` where it is the work that a shared object is there for. It
 * `changes` where the source or the facts suggest so, and is `unknown` where they show nothing.
 */
export type Effect = 'reads' | 'serves' | 'changes' | 'unknown'

/** What is known of libraries other than the JDK. */
export interface KnownEffects {
  /** The interfaces whose own methods all serve. */
  readonly services: ReadonlySet<string>
  /** Whether the call changes neither its receiver nor its arguments. */
  readonly isHarmless: CallMatcher
  readonly mayChangeArgument: (call: Call) => boolean
}

const IMMUTABLE =
  /^java\.(lang\.(String|Class)|time\.\w+|math\.Big\w+|net\.UR[IL]|nio\.file\.Path|util\.(UUID|Locale))$/

/** Of `Object`, so that every receiver has them. */
const OBJECT_METHODS = ['toString', 'hashCode', 'equals', 'getClass']

export function isImmutable(program: Program, type: ResolvedType | undefined): boolean {
  if (!type || type.dimensions > 0) return false
  const kind = (program.types.declarationOf(type) ?? factsOf(program, type)[0])?.kind
  const isValue = (name: string): boolean =>
    IMMUTABLE.test(name) || [...BOXES.values()].some((box) => name === `java.lang.${box}`)
  return type.kind === 'primitive' || kind === 'enum' || type.names.every(isValue)
}

/** Tells from bodies, facts and the shape of a statement what a call does to its receiver. */
export class Effects {
  private readonly ofCalls = new Map<Call, Effect>()

  constructor(
    private readonly program: Program,
    private readonly known: KnownEffects
  ) {}

  of(call: Call): Effect {
    return cached(this.ofCalls, call, () => this.throughBodies(call))
  }

  /** The same for a receiver of one of these classes, whose facts may say more than its type's. */
  onInstanceOf(call: Call, classes: readonly ResolvedType[]): Effect {
    const { program } = this
    const declared = receiverTypeOf(program, call)
    const onlyReads = (type: ResolvedType): boolean => {
      if (!declared || program.types.declarationOf(type)) return false
      const methods = libraryMethodsOn(program, type, call.name)
      const fits = isSubtype(program.types, type, declared) === true
      return fits && methods.length > 0 && methods.every((each) => each.onlyReads)
    }
    const effect = this.of(call)
    return effect === 'unknown' && classes.length > 0 && classes.every(onlyReads) ? 'reads' : effect
  }

  /** Whether the call is known to change nothing at all, as logging does. */
  isHarmless(call: Call): boolean {
    return onlyInspects(this.program, call) || this.known.isHarmless(this.program, call)
  }

  /** Whether the call has bodies, and only its shape suggests that they change the object. */
  isOnlyGuessed(call: Call): boolean {
    const methods = this.methodsOnState(call).filter(({ hasBody }) => hasBody)
    return (
      methods.length > 0 &&
      !mayChangeReceiver(call) &&
      methods.every((each) => !this.effectsWithin(each).includes('changes'))
    )
  }

  private methodsOnState(call: Call): Method[] {
    const { program } = this
    return [
      ...reachable(implementationsOf(program, call), (method) =>
        this.callsOnState(method).flatMap((each) => implementationsOf(program, each))
      )
    ]
  }

  private throughBodies(call: Call): Effect {
    const methods = this.methodsOnState(call)
    if (!methods.some(({ hasBody }) => hasBody)) return this.withoutBody(call)
    const effects = methods.flatMap((method) => this.effectsWithin(method))
    if (effects.includes('changes')) return 'changes'
    return effects.includes('unknown') ? byShape(call) : 'reads'
  }

  private withoutBody(call: Call): Effect {
    const { program } = this
    if (OBJECT_METHODS.includes(call.name)) return 'reads'
    if (this.isHarmless(call)) return 'serves'
    const type = receiverTypeOf(program, call)
    if (!type) return byShape(call)
    if (isImmutable(program, type)) return 'serves'
    const declaration = program.types.declarationOf(type)
    const components = declaration?.kind === 'record' ? declaration.fields : []
    if (components.some(({ name }) => name === call.name)) return 'reads'
    const isService = libraryAncestryOf(program, type).types.some(
      ({ name, methods }) => this.known.services.has(name) && methods.has(call.name)
    )
    if (isService) return 'serves'
    if (isPlainRead(program, call)) return 'reads'
    const methods = libraryMethodsOn(program, type, call.name)
    if (methods.length > 0 && methods.every(({ onlyReads }) => onlyReads)) return 'reads'
    // A method that returns nothing, or the receiver, is there to change it.
    return methods.some(({ returns }) => returns !== 'value') ? 'changes' : byShape(call)
  }

  /** What the method's own statements do to its object. */
  private effectsWithin(method: Method): Effect[] {
    if (this.writesState(method) || this.lendsState(method)) return ['changes']
    return this.callsOnState(method)
      .filter((call) => !implementationsOf(this.program, call).some(({ hasBody }) => hasBody))
      .map((call) => this.withoutBody(call))
  }

  private writesState(method: Method): boolean {
    return methodsWithin(method)
      .flatMap(({ body }) => body.assignments)
      .some(({ target }) =>
        target.kind === 'name'
          ? (variableOf(this.program.types, target)?.kind ?? 'field') === 'field'
          : isState(this.program, target)
      )
  }

  /** Whether it passes something that the object holds to a method that may change it. */
  private lendsState(method: Method): boolean {
    const { program } = this
    const isMutableState = (value: Expression): boolean =>
      isState(program, value) && !isImmutable(program, typeOfValue(program, value))
    const mayChange = (call: Call): boolean =>
      implementationsOf(program, call).length > 0 ||
      this.known.mayChangeArgument(call) ||
      (isStatement(call) && this.withoutBody(call) !== 'serves')
    return callsWithin(method).some(
      (call) => call.arguments.some(isMutableState) && mayChange(call)
    )
  }

  /** The calls on the object itself and on what it holds. */
  private callsOnState(method: Method): Call[] {
    const { program } = this
    return callsWithin(method).filter((call) =>
      call.receiver ? isState(program, call.receiver) : !isStaticCall(program, call)
    )
  }
}

/** `pool.tune();` is there for its effect, and `names.add(name)` is named for one. */
function byShape(call: Call): Effect {
  return isStatement(call) || mayChangeReceiver(call) ? 'changes' : 'unknown'
}

function callsWithin(method: Method): Call[] {
  return methodsWithin(method).flatMap(({ body }) => body.calls)
}

/** Whether the expression may lead into the object, rather than to a parameter or something new. */
function isState(program: Program, value: Expression, visited = new Set<Expression>()): boolean {
  const root = rootOf(value)
  if (visited.has(root)) return false
  visited.add(root)
  if (['this', 'super', 'call', 'other'].includes(root.kind)) return true
  if (root.kind === 'choice') return root.branches.some((each) => isState(program, each, visited))
  if (root.kind !== 'name' && root.kind !== 'member') return false
  const variable = variableOf(program.types, root)
  // A name without a declaration is a type, or a field of a library's base class.
  if (!variable) return !/^\p{Lu}/u.test(root.name)
  const isCaught = variable.type && isOneOf(program, variable.type, ['java.lang.Throwable'])
  if (variable.kind === 'bound' && variable.scope.method) {
    const container = containerOf(variable, variable.scope.method)
    // `List.of(a, b)` may hold anything, so only a plain variable settles it.
    const isPlain = container !== undefined && variableOf(program.types, container) !== undefined
    return isPlain ? isState(program, container, visited) : !isCaught
  }
  if (variable.kind !== 'local') return variable.kind !== 'parameter'
  const values = [variable.initializer, ...assignmentsTo(program.types, variable)]
  return values.some((each) => each !== undefined && isState(program, each, visited))
}
