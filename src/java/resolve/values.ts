import { cached, groupBy } from '../../support/collections.js'
import { encloses } from '../../workspace/source-file.js'
import {
  dottedName,
  enclosingTypes,
  isInterface,
  isStatic,
  methodsWithin
} from '../declarations.js'
import { memberField } from './members.js'
import { mentioning } from '../mentions.js'
import type {
  Constant,
  Expression,
  Method,
  Name,
  Scope,
  TypeDeclaration,
  Variable
} from '../model.js'
import { simpleName } from '../syntax/sketch/sketch.js'
import type { ResolvedType, Types } from './types.js'

const localIndexes = new WeakMap<Method, Map<string, Variable[]>>()

/** The variable that `x`, `this.x` or `Type.X` denotes. */
export function variableOf(types: Types, expression: Expression): Variable | undefined {
  if (expression.kind === 'name') {
    return variableNamed(types, expression.name, expression.scope, expression.start)
  }
  if (expression.kind !== 'member') return undefined
  const { of } = expression
  const named = typeNamedBy(types, of)
  const owner = of.kind === 'this' ? selfType(types, of) : named && types.declarationOf(named)
  return owner && memberField(types, owner, expression.name)
}

export function variableNamed(
  types: Types,
  name: string,
  scope: Scope,
  offset: number
): Variable | undefined {
  const { owner, method, unit } = scope
  const local = method && localNamed(method, name, offset)
  if (local) return local
  if (owner) {
    return memberField(types, owner, name) ?? variableNamed(types, name, owner.scope, offset)
  }
  return staticImportOwners(types, name, { unit })
    .flatMap((type) => types.declarationOf(type) ?? [])
    .map((type) => memberField(types, type, name))
    .find((field) => field && isStatic(field))
}

/** The types from which static imports may bring in a member of that name. */
export function staticImportOwners(types: Types, name: string, { unit }: Scope): ResolvedType[] {
  const imports = unit.imports.filter((each) => each.isStatic)
  const single = imports.filter((each) => !each.isWildcard && simpleName(each.name) === name)
  const owners =
    single.length > 0
      ? single.map((each) => each.name.slice(0, -name.length - 1))
      : imports.filter((each) => each.isWildcard).map((each) => each.name)
  return owners.map((owner) => types.resolveName(owner, { unit }, 0))
}

/** The type that a dotted name denotes, unless it starts with a variable or ends in a field. */
export function typeNamedBy(types: Types, expression: Expression): ResolvedType | undefined {
  const [written, first] = [dottedName(expression), firstName(expression)]
  if (written === undefined || !first) return undefined
  if (variableOf(types, first) || variableOf(types, expression)) return undefined
  return types.resolveName(written, first.scope, first.start)
}

/** The class that `this` or `Outer.this` is an instance of. */
export function selfType(
  types: Types,
  self: Expression & { kind: 'this' | 'super' }
): TypeDeclaration | undefined {
  const { qualifier, scope } = self
  if (!qualifier) return scope.owner
  const named = types.declarationAt(qualifier)
  // `Interface.super` still means the class that it is written in.
  return enclosingTypes(scope.owner).find((type) => type === named) ?? scope.owner
}

/** Every value that is assigned to the variable after its declaration; undefined for `x++`. */
export function assignmentsTo(types: Types, variable: Variable): (Expression | undefined)[] {
  const { method, owner } = variable.scope
  return (method ? [method] : mentioning(owner?.methods ?? [], variable.name))
    .flatMap(methodsWithin)
    .flatMap((each) => each.body.assignments)
    .filter(({ target }) => 'name' in target && target.name === variable.name)
    .filter(({ target }) => variableOf(types, target) === variable)
    .map(({ value }) => value)
}

/** Gives the value of a library's constant, by its qualified name. */
export type KnownConstants = (qualifiedName: string) => Constant | undefined

/** The value of a compile-time string or boolean, if the source shows it. */
export function constantOf(
  types: Types,
  root: Expression,
  known: KnownConstants
): Constant | undefined {
  // A variable is entered here before its value is known, which ends a cycle.
  const values = new Map<Variable, Constant | undefined>()
  const evaluate = (expression: Expression): Constant | undefined => {
    if (expression.kind === 'literal') return expression.value
    if (expression.kind === 'cast') return evaluate(expression.operand)
    if (expression.kind === 'operation') {
      return operate(expression.operator, expression.operands.map(evaluate))
    }
    const variable = variableOf(types, expression)
    if (!variable) {
      return qualifiedNamesOf(types, expression)
        .map(known)
        .find((v) => v !== undefined)
    }
    const isFinal = variable.modifiers.has('final') || isInterface(variable.scope.owner)
    if (!values.has(variable) && isFinal && variable.initializer) {
      values.set(variable, undefined)
      values.set(variable, evaluate(variable.initializer))
    }
    return values.get(variable)
  }
  return evaluate(root)
}

/** Longer than a class file allows, so only constants that double each other get here. */
const MAX_CONSTANT_LENGTH = 65_535

function operate(
  operator: string,
  operands: readonly (Constant | undefined)[]
): Constant | undefined {
  if (operands.includes(undefined)) return undefined
  if (operator === '!') return !operands[0]
  if (operator === '&&') return operands.every(Boolean)
  if (operator === '||') return operands.some(Boolean)
  const joined = operands.join('')
  return operator === '+' && joined.length <= MAX_CONSTANT_LENGTH ? joined : undefined
}

function qualifiedNamesOf(types: Types, expression: Expression): string[] {
  if (expression.kind !== 'name' && expression.kind !== 'member') return []
  const owners =
    expression.kind === 'name'
      ? staticImportOwners(types, expression.name, expression.scope)
      : [typeNamedBy(types, expression.of)]
  return owners.flatMap((owner) => owner?.names ?? []).map((name) => `${name}.${expression.name}`)
}

function localNamed(method: Method, name: string, offset: number): Variable | undefined {
  const index = cached(localIndexes, method, () =>
    groupBy([...method.parameters, ...method.body.locals], (variable) => variable.name)
  )
  return index
    .get(name)
    ?.findLast((each) => encloses(each.visibleIn, { start: offset, end: offset }))
}

function firstName(expression: Expression): Name | undefined {
  if (expression.kind === 'member') return firstName(expression.of)
  return expression.kind === 'name' ? expression : undefined
}
