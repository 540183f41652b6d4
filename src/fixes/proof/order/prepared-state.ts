import { methodsWithin, scopeOf } from '../../../java/declarations.js'
import { receiverTypeOf, typeOfValue } from '../../../java/library/calls.js'
import type { Call, Expression, Method, Scope, Variable } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { mentionsIn, rootOf, takersOf } from '../../../java/flow/reads.js'
import { sameErasure } from '../../../java/resolve/subtyping.js'
import { variableOf } from '../../../java/resolve/values.js'
import { type MethodBean, beanOf } from '../../../spring/beans/bean-methods.js'
import { injectionPointBehind } from '../../../spring/injection/points.js'
import { callOf } from '../../wording.js'
import { reachable } from '../../../support/collections.js'
import { encloses, type Span } from '../../../workspace/source-file.js'
import { type Answer, hazard, YES } from '../doubt.js'
import type { CallPaths } from '../call-paths.js'
import type { Subject } from '../subject.js'
import { effectOf, isImmutable, mayChangeArgument } from '../use/effects.js'

/** Their static methods leave nothing behind but in their arguments. */
const WITHOUT_GLOBAL_STATE =
  /\.(Assert|Objects|Preconditions|Validate|Collections|Arrays|BeanUtils|Optional|Stream|List|Map|Set)$/

/** Spring Security makes these builders for the one bean method that takes them. */
const OWN_BUILDERS = 'org.springframework.security.config.'

/** A change that a method makes: to what a variable holds, or without one, to anything. */
interface Change {
  readonly variable?: Variable
  readonly name: string
  readonly at: Span
  readonly scope: Scope
}

/** Whether the callee builds the same without what its caller does around the call. */
export function needsNoPreparation(
  program: Program,
  { call }: Subject,
  bean: MethodBean,
  paths: CallPaths
): Answer {
  const helpers = reachable(paths.methods, (method) =>
    runBy(program, method).filter((each) => !beanOf(program, each))
  )
  // What takes the call's result, or comes after it, cannot have been meant for it.
  const isLater = ({ at, variable }: Change): boolean =>
    !variable && encloses(call.scope.method, at) && at.end >= call.end && !paths.isDeferred
  const changes = [...helpers].flatMap((method) =>
    changesBy(program, method).filter((each) => method !== call.scope.method || !isLater(each))
  )
  if (changes.length === 0) return YES
  const callee = [...reachable([bean.method], (method) => runBy(program, method))]
  const given = call.arguments.flatMap((each) => variableOf(program.types, each) ?? [])
  const seen = [...given, ...callee.flatMap((method) => sharedVariablesIn(program, method))]
  const own = new Set(callee.flatMap((method) => changesBy(program, method)))
  const isSeen = ({ variable }: Change): boolean =>
    !variable || seen.some((other) => mayHoldTheSame(program, variable, other))
  const change = changes.find((each) => !own.has(each) && isSeen(each))
  return change
    ? hazard(
        'preparedState',
        { ...change.at, scope: change.scope },
        { change: change.name, callee: callOf(bean) }
      )
    : YES
}

/** The constructors, static methods and methods of its own object that the method runs. */
const runBy = memoised((program, method: Method): Method[] =>
  methodsWithin(method)
    .flatMap(({ body }) => [
      ...body.calls.filter((call) => isOwnOrStatic(program, call)),
      ...body.creations
    ])
    .flatMap((each) => {
      const created = each.kind === 'new' ? program.types.declarationAt(each.type) : undefined
      return [
        ...takersOf(program, each),
        ...(created?.methods.filter(({ kind }) => kind === 'initializer') ?? [])
      ]
    })
)

function isOwnOrStatic({ calls }: Program, call: Call): boolean {
  const target = calls.targetOf(call)
  return target !== undefined && target.via !== 'value'
}

const sharedVariablesIn = memoised((program, method: Method): Variable[] =>
  [...mentionsIn(method).values()]
    .flat()
    .flatMap((each) => variableOf(program.types, each) ?? [])
    .filter((variable) => isShared(program, variable))
)

/** A field, or a bean that Spring passes in. */
function isShared(program: Program, { kind, scope }: Variable): boolean {
  return (
    kind === 'field' ||
    (kind === 'parameter' &&
      scope.method !== undefined &&
      beanOf(program, scope.method) !== undefined)
  )
}

function mayHoldTheSame(program: Program, a: Variable, b: Variable): boolean {
  const { types } = program
  if (a === b) return true
  if (!isShared(program, a) || !isShared(program, b) || !a.type || !b.type) return false
  return (
    sameErasure(types.resolve(a.type), types.resolve(b.type)) &&
    !isImmutable(program, types.resolve(a.type))
  )
}

/** The variable that the expression starts from, seen through a local that is only another name for it. */
function holderOf(program: Program, expression: Expression): Variable | undefined {
  const { types } = program
  const root = rootOf(expression)
  const selected = root.use?.kind === 'selected' ? root.use.of : undefined
  const variable =
    variableOf(types, expression) ??
    variableOf(types, root) ??
    (selected && variableOf(types, selected))
  const value = variable?.kind === 'local' ? variable.initializer : undefined
  return (value && value.end <= expression.start && holderOf(program, value)) || variable
}

const changesBy = memoised((program, method: Method): Change[] => {
  const { body } = method
  const scope = scopeOf(method)
  // A constructor sets up an object that nothing else has yet.
  const isFresh = (variable: Variable): boolean =>
    method.kind !== 'method' && variable.kind === 'field' && !variable.modifiers.has('static')
  const to = (target: Expression, name: string, at: Span): Change[] => {
    const variable = holderOf(program, target)
    return variable && !isFresh(variable) ? [{ variable, name, at, scope }] : []
  }
  const ofAssignment = (target: Expression): Change[] => {
    const variable = variableOf(program.types, target)
    if (variable) return variable.kind === 'field' ? to(target, variable.name, target) : []
    // A name that cannot be resolved is a field of a library's base class.
    return target.kind === 'name'
      ? [{ name: target.name, at: target, scope }]
      : to(target, 'an assignment', target)
  }
  const ofCall = (call: Call): Change[] => {
    if (isOwnOrStatic(program, call)) return []
    const name = `${call.name}()`
    const isDiscarded = call.use?.kind === 'discarded'
    const lent = mayChangeArgument(call)
      ? call.arguments
          .filter(
            (each) => each.kind !== 'call' && !isImmutable(program, typeOfValue(program, each))
          )
          .flatMap((each) => to(each, name, call))
      : []
    const root = rootOf(call)
    const holder = holderOf(program, call)
    if (!holder && (call.receiver === undefined || root.kind === 'name')) {
      const isQuiet =
        /^print(ln|f)?$/.test(call.name) ||
        (!isDiscarded &&
          !(call.receiver === root && /^(set|clear|register|install)/.test(call.name))) ||
        receiverTypeOf(program, call)?.names.every((each) => WITHOUT_GLOBAL_STATE.test(each)) ===
          true
      return isQuiet ? lent : [{ name, at: call, scope }]
    }
    if (!holder || (holder.kind !== 'field' && !isShared(program, holder) && !isDiscarded)) {
      return lent
    }
    const effect = effectOf(program, call)
    const mayChange =
      effect === 'changes' ||
      (effect === 'unknown' &&
        (isDiscarded || /^(add|put|remove|set|poll|offer|compute|merge)/.test(call.name)))
    if (!mayChange) return lent
    // Another bean, once told to act, may change whatever it has been given.
    const isOtherBean =
      isDiscarded &&
      !mayChangeArgument(call) &&
      injectionPointBehind(program, root) !== undefined &&
      !typeOfValue(program, root)?.names.every((each) => each.startsWith(OWN_BUILDERS))
    return [...lent, ...to(call, name, call), ...(isOtherBean ? [{ name, at: call, scope }] : [])]
  }
  return [
    ...body.assignments.flatMap(({ target }) => ofAssignment(target)),
    ...body.calls.flatMap(ofCall)
  ]
})
