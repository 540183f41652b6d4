import { methodsWithin } from '../../../java/declarations.js'
import { receiverTypeOf } from '../../../java/library/calls.js'
import type { Call, Expression, Method, Variable } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { mentionsIn, rootOf, takersOf } from '../../../java/resolve/flow.js'
import { sameErasure } from '../../../java/resolve/subtyping.js'
import { variableOf } from '../../../java/resolve/values.js'
import { type Bean, beanOf } from '../../../spring/beans.js'
import { callOf } from '../../../spring/wording.js'
import { reachable } from '../../../support/collections.js'
import { code } from '../../../support/prose.js'
import { encloses, type Span } from '../../../workspace/source-file.js'
import { type Answer, unknown, YES } from '../answer.js'
import type { Route } from '../route.js'
import type { Subject } from '../subject.js'
import { effectOf } from '../use/effects.js'

/** Their static methods leave nothing behind but in their arguments. */
const WITHOUT_GLOBAL_STATE =
  /\.(Assert|Objects|Preconditions|Validate|Collections|Arrays|BeanUtils|Optional|Stream|List|Map|Set)$/

/** A change that a method makes: to what a variable holds, or to the state of the whole program. */
interface Change {
  readonly variable?: Variable
  readonly name: string
  readonly at: Span
}

/** Whether the callee builds the same without what its caller does around the call. */
export function needsNoPreparation(
  program: Program,
  { call }: Subject,
  bean: Bean,
  route: Route
): Answer {
  const helpers = reachable(route.methods, (method) =>
    ownCallsOf(program, method).filter((each) => !beanOf(program, each))
  )
  // What takes the call's result, or comes after it, cannot have been meant for it.
  const isLater = ({ at, variable }: Change): boolean =>
    !variable && encloses(call.scope.method, at) && at.end >= call.end && !route.isDeferred
  const changes = [...helpers]
    .flatMap((method) => changesBy(program, method))
    .filter((each) => !isLater(each))
  if (changes.length === 0) return YES
  const callee = [...reachable([bean.method], (method) => ownCallsOf(program, method))]
  const given = call.arguments.flatMap((each) => variableOf(program.types, each) ?? [])
  const seen = [...given, ...callee.flatMap((method) => variablesIn(program, method))]
  const isSameObject = (a: Variable, b: Variable): boolean =>
    a === b ||
    (isShared(program, a) &&
      isShared(program, b) &&
      !!a.type &&
      !!b.type &&
      sameErasure(program.types.resolve(a.type), program.types.resolve(b.type)))
  const own = callee.flatMap((method) => changesBy(program, method))
  const change = changes.find(
    (each) =>
      !own.includes(each) &&
      (!each.variable || seen.some((other) => each.variable && isSameObject(each.variable, other)))
  )
  return change
    ? unknown(
        'prepared-state',
        `The bean would be created before the caller gets to ${code(change.name)}. Check that ${code(callOf(bean))} does not rely on that.`
      )
    : YES
}

const ownCallsOf = memoised((program, method: Method): Method[] =>
  methodsWithin(method)
    .flatMap(({ body }) => body.calls)
    .filter((call) => isOwnOrStatic(program, call))
    .flatMap((call) => takersOf(program, call))
)

function isOwnOrStatic({ calls }: Program, call: Call): boolean {
  const target = calls.targetOf(call)
  return target !== undefined && target.via !== 'value'
}

const variablesIn = memoised((program, method: Method): Variable[] =>
  [...mentionsIn(method).values()]
    .flat()
    // `Holder.region` is a variable where `Holder` is none.
    .flatMap((each) => (each.use?.kind === 'selected' ? [each, each.use.of] : [each]))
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

function staticFieldAt({ types }: Program, { use }: Expression): Variable | undefined {
  return use?.kind === 'selected' ? variableOf(types, use.of) : undefined
}

const changesBy = memoised((program, method: Method): Change[] => {
  const { body } = method
  const onVariable = (target: Expression, name?: string): Change[] => {
    const root = rootOf(target)
    const variable =
      variableOf(program.types, target) ??
      variableOf(program.types, root) ??
      staticFieldAt(program, root)
    if (!variable)
      return root.kind === 'name' && name === undefined ? [{ name: root.name, at: target }] : []
    const isOwnSlot = variable.kind !== 'field' && name === undefined && target.kind === 'name'
    return isOwnSlot ? [] : [{ variable, name: name ?? variable.name, at: target }]
  }
  const ofCall = (call: Call): Change[] => {
    const { receiver, name } = call
    if (call.use?.kind !== 'discarded' || isOwnOrStatic(program, call)) return []
    const root = rootOf(call)
    const isStaticCall =
      receiver === undefined ||
      (root.kind === 'name' && !variableOf(program.types, root) && !staticFieldAt(program, root))
    if (!isStaticCall)
      return ['reads', 'serves'].includes(effectOf(program, call))
        ? []
        : onVariable(call, `${name}()`)
    const isQuiet =
      /^print(ln|f)?$/.test(name) ||
      receiverTypeOf(program, call)?.names.every((each) => WITHOUT_GLOBAL_STATE.test(each)) === true
    return isQuiet ? [] : [{ name: `${name}()`, at: call }]
  }
  return [
    ...body.assignments.flatMap(({ target }) => onVariable(target)),
    ...body.calls.flatMap(ofCall)
  ]
})
