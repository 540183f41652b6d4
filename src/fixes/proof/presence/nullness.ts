import { methodsWithin } from '../../../java/declarations.js'
import { libraryMethodsCalledBy, receiverTypeOf } from '../../../java/library/calls.js'
import type { Annotation, Call, Expression, Method, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { memberMethods } from '../../../java/resolve/members.js'
import { type Origin, originsOf } from '../../../java/flow/origins.js'
import { assignmentsTo, variableOf } from '../../../java/resolve/values.js'
import { attributeOf, findAnnotation } from '../../../spring/annotations/merged.js'
import { type MethodBean, beanOf, overloadsOf } from '../../../spring/beans/bean-methods.js'
import { VALUE } from '../../../spring/known/types.js'
import { isProvider } from '../../../spring/injection/container.js'
import { argumentsFor, injectionPointsOf } from '../../../spring/injection/points.js'
import { phaseOf } from '../../../spring/beans/lifecycle.js'
import { productsOf } from '../../../spring/beans/products.js'

/** Ways to look something up, which answer null for "none". Any other call makes its result. */
const LIKE_A_LOOK_UP =
  /^(get|find|look[uU]p|resolve|search|read|load|poll|peek|next|first|last|remove|put|query|select|fetch|convert|apply|call|execute|invoke|unwrap|cast|block|join|reduce|take|compute|merge|replace|orElse|to\w*OrNull|\w*OrNull$)/

/** The name of what may make the bean null, or '' for the method itself. Undefined where nothing can. */
export function nullSourceOf(
  program: Program,
  { method }: MethodBean,
  isProduct: boolean
): string | undefined {
  if (method.origin === 'library') return ''
  const getters = isProduct
    ? productsOf(program, method).classes.flatMap((type) =>
        memberMethods(program.types, type, 'getObject')
      )
    : []
  const sources = [method, ...overloadsOf(program, method), ...getters].map((each) =>
    isMarkedNullable(each) ? '' : doubtfulOrigin(program, each, new Set())
  )
  return sources.find((each) => each !== undefined)
}

export function mayBeNull(program: Program, value: Expression): boolean {
  return doubtfulOrigin(program, value, new Set()) !== undefined
}

/** Whether the code around compares the value, or a variable that holds it, with null. */
export function isCheckedForNull({ types }: Program, value: Expression): boolean {
  const { use } = value
  const variable = use?.kind === 'initializer' ? use.variable : variableOf(types, value)
  const { method, owner } = variable?.scope ?? (value.kind === 'call' ? value.scope : {})
  const methods = method ? [method] : (owner?.methods ?? [])
  return methods
    .flatMap(methodsWithin)
    .flatMap(({ body }) => body.nullChecked)
    .some((checked) => checked === value || (variable && variableOf(types, checked) === variable))
}

function doubtfulOrigin(
  program: Program,
  root: Expression | Method,
  visited: Set<Origin>
): string | undefined {
  const among = (values: readonly (Expression | undefined)[]): string | undefined =>
    values
      .map((each) => (each ? doubtfulOrigin(program, each, visited) : ''))
      .find((each) => each !== undefined)
  const ofVariable = (variable: Variable): string | undefined => {
    if (
      variable.type &&
      program.types.resolve(variable.type).kind === 'primitive' &&
      variable.type.dimensions === 0
    ) {
      return undefined
    }
    if (
      isMarkedNullable(variable) ||
      variable.scope.method?.annotations.some(isOptionalInjection)
    ) {
      return variable.name
    }
    if (isInjected(program, variable)) {
      return mayInjectNull(program, variable) ? variable.name : undefined
    }
    if (variable.kind === 'field') {
      const values = assignmentsTo(program.types, variable)
      return values.length > 0 && values.every((each) => isSetAtCreation(program, variable, each))
        ? undefined
        : variable.name
    }
    const given = argumentsFor(program, variable)
    return given.length > 0 ? among(given) : variable.name
  }
  for (const origin of originsOf(program, root)) {
    if (visited.has(origin)) continue
    visited.add(origin)
    const doubt =
      'annotations' in origin
        ? ofVariable(origin)
        : origin.kind === 'call'
          ? /^orElse$|^getOrDefault$|^requireNonNullElse$/.test(origin.name)
            ? among(origin.arguments.slice(-1))
            : doubtAboutCall(program, origin)
          : doubtAboutValue(origin)
    if (doubt !== undefined) return doubt
  }
  return undefined
}

function doubtAboutValue(value: Expression): string | undefined {
  if (value.kind === 'literal') return value.type === 'null' ? '' : undefined
  // A library's constant, unlike a field that is inherited from one, is there to hold a value.
  if (value.kind === 'name' || value.kind === 'member') {
    return /^\p{Lu}/u.test(value.name) ? undefined : value.name
  }
  const isAssignment = value.kind === 'operation' && /(^| )=( |$)/.test(value.operator)
  return value.kind === 'other' || isAssignment ? '' : undefined
}

function doubtAboutCall(program: Program, call: Call): string | undefined {
  if (call.isReference || call.name === 'getBean' || isProviderCall(program, call)) return undefined
  if (isInitialisedFactory(program, call)) return undefined
  const verdicts = libraryMethodsCalledBy(program, call).map(({ nullness }) => nullness)
  if (verdicts.length > 0 && verdicts.every((each) => each === 'never')) return undefined
  // The JDK's containers hand out what was put in them, and an abstract method anything.
  const isGeneric =
    libraryMethodsCalledBy(program, call).some(
      ({ returnType, returns }) => returnType === undefined && returns !== 'self'
    ) &&
    receiverTypeOf(program, call)?.names.every((name) => name.startsWith('java.')) === true &&
    !/^(orElseThrow|requireNonNull|toArray|collect|split|clone|copyOf|getBytes|toCharArray|newInstance)$/.test(
      call.name
    )
  const isAbstract = isGeneric || program.calls.targetOf(call) !== undefined
  return isAbstract || verdicts.includes('possible') || LIKE_A_LOOK_UP.test(call.name)
    ? `${call.name}()`
    : undefined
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

/** The container fails rather than hand out null. */
function isProviderCall(program: Program, { name, receiver }: Call): boolean {
  const type = receiver && variableOf(program.types, receiver)?.type
  return name === 'getObject' && type !== undefined && isProvider(program, type)
}

function isSetAtCreation(
  program: Program,
  field: Variable,
  value: Expression | undefined
): boolean {
  const method = field.scope.owner?.methods.find(({ body }) =>
    body.assignments.some((each) => each.value === value)
  )
  return method !== undefined && phaseOf(program, method) === 'creation'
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
function isMarkedNullable({ annotations }: Method | Variable): boolean {
  return annotations.some(
    (each) => /(Nullable|CheckForNull)$/.test(each.type.name) || isOptionalInjection(each)
  )
}

function isOptionalInjection({ attributes }: Annotation): boolean {
  const value = attributes.get('required')?.value
  return value !== undefined && !(value.kind === 'literal' && value.value === true)
}
