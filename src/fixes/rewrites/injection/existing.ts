import { isStatic, methodsWithin } from '../../../java/declarations.js'
import type { Call, Method, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { sameType } from '../../../java/resolve/subtyping.js'
import { assignmentsTo, variableNamed } from '../../../java/resolve/values.js'
import { hasAnnotation } from '../../../spring/annotations/merged.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import { qualifierOf } from '../../../spring/beans/by-type.js'
import { OBJECT_PROVIDER } from '../../../spring/injection/container.js'
import { receivesBean } from '../../../spring/injection/wiring.js'
import { AUTOWIRED } from '../../../spring/known/types.js'
import { endingFor, mayLibraryHideNames } from '../../edits/naming.js'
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
        return meant !== variable && (form === 'field' || meant?.scope.method !== host)
      })
  const holds = (variable: Variable): boolean => {
    const isWrapped = variable.type !== undefined && types.is(variable.type, OBJECT_PROVIDER)
    const type =
      form === 'parameter' ? variable.type : isWrapped ? variable.type.arguments[0] : undefined
    // Spring prefers any other bean to one of the field's own class.
    if (form === 'field' && !qualifierOf(program, variable)) return false
    return (
      type !== undefined &&
      sameType(types, type, injection.type) &&
      receivesBean(program, { ...variable, type }, injection.bean) &&
      assignmentsTo(types, variable).length === 0 &&
      !isHidden(variable)
    )
  }
  // In place of a bean that is null, Spring injects a rival or an empty collection.
  if (nullSourcesOfBean(program, injection.bean, false).some(({ at }) => at)) return undefined
  if (form !== 'field') return beanOf(program, host) && host.parameters.find(holds)
  return host.owner.fields.find(
    (each) => !isStatic(each) && hasAnnotation(program, each, AUTOWIRED) && holds(each)
  )
}
