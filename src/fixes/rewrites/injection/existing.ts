import { constructorsOf, isPrivate, isStatic, methodsWithin } from '../../../java/declarations.js'
import type { Call, Method, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { sameType } from '../../../java/resolve/subtyping.js'
import { variableNamed } from '../../../java/resolve/values.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import { qualifierOf } from '../../../spring/beans/by-type.js'
import { phaseOf } from '../../../spring/beans/lifecycle.js'
import { OBJECT_PROVIDER } from '../../../spring/injection/container.js'
import { injectionPointFilling } from '../../../spring/injection/points.js'
import { receivesBean } from '../../../spring/injection/wiring.js'
import { AUTOWIRED } from '../../../spring/known/types.js'
import { endingFor, mayLibraryHideNames } from '../../edits/naming.js'
import { pathsWithinObject } from '../../proof/call-paths.js'
import { isFieldFilled, isFieldFilledInTime } from '../../proof/code/field.js'
import { nullSourcesOfBean } from '../../proof/presence/nullness.js'
import type { Injection } from '../../proof/subject.js'
import type { Form } from './forms.js'

/** A parameter or field that already holds the bean or its provider, throughout the method. */
export function existingVariable(
  program: Program,
  host: Method,
  injection: Injection,
  form: Form
): Variable | undefined {
  const { types } = program
  // The variable takes the place of a call to the bean method, or goes to a helper of the file.
  const mayNeedIt = (call: Call): boolean =>
    call.name === injection.bean.method.name ||
    program.calls.methodOf(call)?.owner.scope.unit === host.owner.scope.unit
  const isHidden = (variable: Variable): boolean =>
    methodsWithin(host)
      .flatMap(({ body }) => body.calls)
      .some((call) => {
        const isPlainName = form !== 'field' && !variable.name.includes(endingFor(host))
        if (isPlainName && mayLibraryHideNames(program, call, host) && mayNeedIt(call)) return true
        const meant = variableNamed(types, variable.name, call.scope, call.start)
        // A local of the parameter's name is what a half-committed fix leaves behind.
        return meant !== variable && (variable.kind === 'field' || meant?.scope.method !== host)
      })
  // Spring prefers any other bean to one that the injected class defines itself.
  const mayPreferRival = (point: Variable): boolean =>
    injection.selector !== 'type' &&
    !qualifierOf(program, point) &&
    types.ancestryOf(host.owner).seen.includes(injection.bean.method.owner)
  const holds = (variable: Variable): boolean => {
    const isWrapped = variable.type !== undefined && types.is(variable.type, OBJECT_PROVIDER)
    const type =
      form === 'parameter' ? variable.type : isWrapped ? variable.type.arguments[0] : undefined
    if (!type || !sameType(types, type, injection.type)) return false
    const point = injectionPointFilling(program, variable)
    return (
      point !== undefined &&
      (variable.kind !== 'field' ||
        (keepsItsValue(program, variable, point) && !mayPreferRival(point))) &&
      receivesBean(program, { ...point, type }, injection.bean) &&
      !isHidden(variable) &&
      // In place of a bean that is null, Spring injects a rival or an empty collection.
      !nullSourcesOfBean(program, injection.bean, false).some(({ at }) => at)
    )
  }
  const parameter =
    form !== 'field' && beanOf(program, host) ? host.parameters.find(holds) : undefined
  if (parameter !== undefined || form === 'provider') return parameter
  const field = host.owner.fields.find((each) => !isStatic(each) && holds(each))
  return field && (form === 'field' || isSurelyFilled(program, host, injection)) ? field : undefined
}

/** A private field that Spring fills itself, or a final one that a sole, plain constructor fills. */
function keepsItsValue({ types }: Program, field: Variable, point: Variable): boolean {
  if (point === field) return isPrivate(field)
  const [constructor, other] = field.scope.owner ? constructorsOf(field.scope.owner) : []
  return (
    field.modifiers.has('final') &&
    !other &&
    constructor?.annotations.every((each) => types.is(each.type, AUTOWIRED)) === true
  )
}

function isSurelyFilled(program: Program, host: Method, { bean }: Injection): boolean {
  const calls = methodsWithin(host)
    .flatMap(({ body }) => body.calls)
    .filter(({ name }) => name === bean.method.name)
  const answers = [
    isFieldFilled(program, host),
    ...calls.map((call) => isFieldFilledInTime(program, host, pathsWithinObject(program, call)))
  ]
  const runsInCreation = calls.some((call) =>
    pathsWithinObject(program, call).entries.some((each) => phaseOf(program, each) === 'creation')
  )
  return calls.length > 0 && !runsInCreation && answers.every(({ length }) => length === 0)
}
