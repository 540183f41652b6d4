import { type NullnessRules, type NullSource, nullSourcesOf } from '../../../java/flow/nullness.js'
import type { Annotation, Call, Expression, Method, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { memberMethods } from '../../../java/resolve/members.js'
import { assignmentsTo, variableOf } from '../../../java/resolve/values.js'
import { attributeOf, findAnnotation } from '../../../spring/annotations/merged.js'
import { type MethodBean, beanOf, overloadsOf } from '../../../spring/beans/bean-methods.js'
import { phaseOf } from '../../../spring/beans/lifecycle.js'
import { productsOf } from '../../../spring/beans/products.js'
import { argumentsFor, injectionPointsOf } from '../../../spring/injection/points.js'
import { isRequiredLookUp } from '../../../spring/known/methods.js'
import { VALUE } from '../../../spring/known/types.js'

export { isCheckedForNull } from '../../../java/flow/nullness.js'

/** All that may make the bean null. */
export function nullSourcesOfBean(
  program: Program,
  { method }: MethodBean,
  isProduct: boolean
): NullSource[] {
  if (method.origin === 'library') return [{}]
  const getters = isProduct
    ? productsOf(program, method).classes.flatMap((type) =>
        memberMethods(program.types, type, 'getObject')
      )
    : []
  return [method, ...overloadsOf(program, method), ...getters].flatMap((each) => {
    const at = nullableMarkOn(each)
    return at ? [{ at }] : nullSourcesOf(program, each, springRules(program))
  })
}

export function mayBeNull(program: Program, value: Expression): boolean {
  return nullSourcesOf(program, value, springRules(program)).length > 0
}

function springRules(program: Program): NullnessRules {
  return {
    ofVariable: (variable) => judgeVariable(program, variable),
    isNeverNull: (call) => isRequiredLookUp(program, call) || isInitialisedFactory(program, call)
  }
}

function judgeVariable(program: Program, variable: Variable): NullSource | Expression[] {
  const { name, kind, scope } = variable
  const mark = nullableMarkOn(variable) ?? scope.method?.annotations.find(isOptionalInjection)
  if (mark) return { name, at: mark }
  if (isInjected(program, variable)) {
    return mayInjectNull(program, variable) ? { name, at: variable } : []
  }
  if (kind === 'field') {
    const values = assignmentsTo(program.types, variable)
    const isSet =
      values.length > 0 && values.every((each) => isSetAtCreation(program, variable, each))
    if (isSet) return []
    // What a set-up method makes itself may well be there in time. A setter's value is optional.
    const isMadeInClass = (value: Expression | undefined): boolean =>
      value !== undefined &&
      value.kind !== 'literal' &&
      assignerOf(variable, value)?.parameters.length === 0
    return values.length > 0 && values.every(isMadeInClass) ? { name } : { name, at: variable }
  }
  const given = argumentsFor(program, variable)
  return given.length > 0 && given.every((each) => each !== undefined) ? given : { name }
}

/** `factory.afterPropertiesSet(); return factory.getObject();` does by hand what Spring would. */
function isInitialisedFactory({ types }: Program, { name, receiver, scope, start }: Call): boolean {
  const factory = name === 'getObject' && receiver ? variableOf(types, receiver) : undefined
  const initialises = (other: Call): boolean =>
    other.name === 'afterPropertiesSet' &&
    other.timing === 'always' &&
    other.end <= start &&
    !!other.receiver &&
    variableOf(types, other.receiver) === factory
  return factory?.kind === 'local' && scope.method.body.calls.some(initialises)
}

function isSetAtCreation(
  program: Program,
  field: Variable,
  value: Expression | undefined
): boolean {
  const method = assignerOf(field, value)
  return method !== undefined && phaseOf(program, method) === 'creation'
}

function assignerOf(field: Variable, value: Expression | undefined): Method | undefined {
  return field.scope.owner?.methods.find(({ body }) =>
    body.assignments.some((each) => each.value === value)
  )
}

function isInjected(program: Program, variable: Variable): boolean {
  const { owner, method } = variable.scope
  if (variable.kind === 'parameter' && method && beanOf(program, method)) return true
  return owner !== undefined && injectionPointsOf(program, owner).includes(variable)
}

function mayInjectNull(program: Program, point: Variable): boolean {
  const merged = findAnnotation(program, point, VALUE)
  const [text] = (merged && attributeOf(program, merged, 'value')?.values) ?? ['']
  // An empty default converts to null for most types, and an expression may give anything.
  const isText = point.type !== undefined && program.types.is(point.type, 'java.lang.String')
  return typeof text !== 'string' || text.includes('#{') || (!isText && text.endsWith(':}'))
}

/** `@Nullable` of any library, or `@Autowired(required = false)`. */
function nullableMarkOn({ annotations }: Method | Variable): Annotation | undefined {
  return annotations.find(
    (each) => /(Nullable|CheckForNull)$/.test(each.type.name) || isOptionalInjection(each)
  )
}

function isOptionalInjection({ attributes }: Annotation): boolean {
  const value = attributes.get('required')?.value
  return value !== undefined && !(value.kind === 'literal' && value.value === true)
}
