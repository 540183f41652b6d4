import { constructorsOf, enclosingTypes, isPrivate, isStatic } from '../../java/declarations.js'
import type { Expression, Method, TypeDeclaration, Variable } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { sameType } from '../../java/resolve/subtyping.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { hasAnnotation } from '../annotations/merged.js'
import { beanOf, beansIn } from '../beans/bean-methods.js'
import { INJECTING, VALUE } from '../known/types.js'
import { isComponent } from '../proxy/modes.js'

/** Whether the class's instances evidently come from the container. */
export function isManaged(program: Program, type: TypeDeclaration): boolean {
  return isComponent(program, type) || beansIn(program, type).length > 0
}

export function isWithinManagedClass(program: Program, type: TypeDeclaration): boolean {
  return enclosingTypes(type).some((each) => isManaged(program, each))
}

/** Whether the value comes from the container, rather than from `new` or from somewhere unknown. */
export function isFromContainer(program: Program, value: Expression): boolean {
  const visited = new Set<Variable>()
  const check = (expression: Expression | undefined): boolean => {
    if (expression?.kind === 'this') return true
    if (expression?.kind === 'cast') return check(expression.operand)
    if (expression?.kind === 'call') {
      return expression.name === 'getBean' || check(withoutNullCheck(expression))
    }
    const variable = expression && variableOf(program.types, expression)
    if (!variable || visited.has(variable)) return false
    visited.add(variable)
    const given = [
      ...(variable.initializer ? [variable.initializer] : []),
      ...argumentsFor(program, variable)
    ]
    const values = [...given, ...valuesAssignedTo(program, variable)]
    const hasSource = (variable.kind === 'parameter' ? given : values).length > 0
    const result = (hasSource || isInjectionPoint(program, variable)) && values.every(check)
    visited.delete(variable)
    return result
  }
  return check(value)
}

/** Whether Spring itself fills the field or parameter. */
function isInjectionPoint(program: Program, variable: Variable): boolean {
  const { owner, method } = variable.scope
  if (!owner || variable.kind === 'local' || variable.kind === 'bound') return false
  if (hasAnnotation(program, variable, VALUE, ...INJECTING)) return true
  if (method) return isInjectedMethod(program, method) || isPassedToSuper(program, variable, method)
  // A record's components stand for the parameters of its constructor.
  return owner.kind === 'record' && !isStatic(variable) && isManaged(program, owner)
}

/** Everything that Spring injects into an instance of the class. */
export const injectionPointsOf = memoised((program, type: TypeDeclaration): readonly Variable[] =>
  program.types
    .ancestryOf(type)
    .seen.flatMap((each) => [
      ...each.fields,
      ...each.methods.filter((method) => !beanOf(program, method)).flatMap((m) => m.parameters)
    ])
    .filter((variable) => isInjectionPoint(program, variable))
)

/** The injection point whose value the expression passes on unchanged. */
export function injectionPointBehind(
  program: Program,
  expression: Expression
): Variable | undefined {
  const variable = variableOf(program.types, expression)
  return variable && injectionPointFilling(program, variable)
}

/** The variable itself, or the parameter that a field is filled from. */
export function injectionPointFilling(program: Program, variable: Variable): Variable | undefined {
  if (variable.initializer) return undefined
  const assigned = valuesAssignedTo(program, variable)
  if (isInjectionPoint(program, variable)) return assigned.length === 0 ? variable : undefined
  // `this.pool = pool` in a constructor or setter.
  const [only] = assigned.length === 1 && variable.kind === 'field' ? assigned : []
  const value = withoutNullCheck(only) ?? only
  const source = value && variableOf(program.types, value)
  return value && source?.kind === 'parameter' ? injectionPointBehind(program, value) : undefined
}

/** What each call passes for a parameter of a private helper. Undefined for a method reference. */
export function argumentsFor(program: Program, variable: Variable): (Expression | undefined)[] {
  const { method } = variable.scope
  if (variable.kind !== 'parameter' || method?.kind !== 'method') return []
  if (!isPrivate(method) || isInjectedMethod(program, method)) return []
  const index = method.parameters.indexOf(variable)
  return program.usages.callersOf(method).items.map((call) => call.arguments[index])
}

/** Leaves out a setter or constructor from Lombok that neither Spring nor any code calls. */
function valuesAssignedTo(program: Program, variable: Variable): (Expression | undefined)[] {
  return assignmentsTo(program.types, variable).filter((value) => {
    const method = value?.kind === 'name' ? value.scope.method : undefined
    if (method?.origin !== 'lombok' || isInjectedMethod(program, method)) return true
    return method.kind === 'method' && program.usages.callersOf(method).items.length > 0
  })
}

/** The `value` of `requireNonNull(value)`. */
function withoutNullCheck(expression: Expression | undefined): Expression | undefined {
  const isCheck =
    expression?.kind === 'call' && /^(requireNonNull|checkNotNull)$/.test(expression.name)
  return isCheck ? expression.arguments[0] : undefined
}

/** A base class's constructor gets what Spring gave to that of a subclass. */
function isPassedToSuper(program: Program, { type }: Variable, constructor: Method): boolean {
  if (constructor.kind !== 'constructor' || !type || !constructor.owner.modifiers.has('abstract')) {
    return false
  }
  return program.usages
    .subtypesOf(constructor.owner)
    .items.flatMap(constructorsOf)
    .filter((each) => isInjectedMethod(program, each))
    .some(({ parameters }) =>
      parameters.some((each) => each.type && sameType(program.types, each.type, type))
    )
}

function isInjectedMethod(program: Program, method: Method): boolean {
  if (beanOf(program, method) || hasAnnotation(program, method, ...INJECTING)) return true
  const constructors = constructorsOf(method.owner)
  return constructors.length === 1 && constructors[0] === method && isManaged(program, method.owner)
}
