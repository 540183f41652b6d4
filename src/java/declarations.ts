import type {
  CompilationUnit,
  Expression,
  Method,
  Scope,
  TypeDeclaration,
  Variable
} from './model.js'

// Facts about declarations that need no name resolution.

export function isStatic(member: Method | Variable): boolean {
  const owner = 'owner' in member ? member.owner : member.scope.owner
  return member.modifiers.has('static') || (member.kind === 'field' && isInterface(owner))
}

export function isPrivate(member: Method | Variable | TypeDeclaration): boolean {
  return member.modifiers.has('private')
}

export function isInterface(type: TypeDeclaration | undefined): boolean {
  return type?.kind === 'interface' || type?.kind === 'annotation'
}

export function isAbstract(type: TypeDeclaration): boolean {
  return isInterface(type) || type.modifiers.has('abstract')
}

export function isFinal(type: TypeDeclaration): boolean {
  return type.modifiers.has('final') || type.kind === 'record' || type.kind === 'enum'
}

/** Whether each instance belongs to an instance of the class around it. */
export function isInner(type: TypeDeclaration): boolean {
  const { owner, method } = type.scope
  if (!owner || type.kind !== 'class' || type.modifiers.has('static')) return false
  return method ? !isStatic(method) : !isInterface(owner)
}

export function isPackagePrivate(method: Method): boolean {
  const written = ['public', 'protected', 'private'].some((word) => method.modifiers.has(word))
  return !written && !isInterface(method.owner)
}

export function methodsOf(unit: CompilationUnit): Method[] {
  return unit.types.flatMap(({ methods }) => methods)
}

export function constructorsOf(type: TypeDeclaration): Method[] {
  return type.methods.filter((method) => method.kind === 'constructor')
}

/** Whether each of its constructors has parameters. */
export function needsArguments(type: TypeDeclaration): boolean {
  const constructors = constructorsOf(type)
  return constructors.length > 0 && constructors.every(({ parameters }) => parameters.length > 0)
}

export function isVarargs(method: Method): boolean {
  return method.parameters.at(-1)?.isVarargs ?? false
}

export function packageOf(type: TypeDeclaration): string {
  return type.scope.unit.packageName
}

/** The type itself, then each one around it. */
export function enclosingTypes(type: TypeDeclaration | undefined): TypeDeclaration[] {
  return type ? [type, ...enclosingTypes(type.scope.owner)] : []
}

/** The method itself, then each one whose local or anonymous class holds it. */
export function enclosingMethods(method: Method | undefined): Method[] {
  return method ? [method, ...enclosingMethods(method.owner.scope.method)] : []
}

/** The method itself, then those of the local and anonymous classes within it. */
export function methodsWithin(method: Method): Method[] {
  const inType = (type: TypeDeclaration): Method[] => [
    ...type.methods.flatMap(methodsWithin),
    ...type.memberTypes.flatMap(inType)
  ]
  return [method, ...method.body.localTypes.flatMap(({ type }) => inType(type))]
}

export function scopeOf(method: Method): Scope {
  return { unit: method.owner.scope.unit, owner: method.owner, method }
}

/** `a.b.c`, where the expression is nothing but such a name. */
export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name
  if (expression.kind !== 'member') return undefined
  const prefix = dottedName(expression.of)
  return prefix === undefined ? undefined : `${prefix}.${expression.name}`
}
