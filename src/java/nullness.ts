import { isPrivate, isStatic, methodsWithin } from './declarations.js'
import type { Annotation, Call, Expression, Method, Variable } from './model.js'
import type { Program } from './program.js'
import { nameOf } from './types.js'
import { assignmentsTo, variableOf } from './values.js'

/** Whether the source shows a way for the method to return null. */
export function mayReturnNull(program: Program, method: Method): boolean {
  return new NullSearch(program).returnsNull(method)
}

export function mayBeNull(program: Program, value: Expression): boolean {
  return new NullSearch(program).isNull(value)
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

class NullSearch {
  private readonly visited = new Set<Method | Variable>()

  constructor(private readonly program: Program) {}

  returnsNull(method: Method): boolean {
    if (!this.isNew(method)) return false
    return isMarkedNullable(method) || method.body.returned.some((value) => this.isNull(value))
  }

  isNull(value: Expression | undefined): boolean {
    switch (value?.kind) {
      case 'literal':
        return value.type === 'null'
      case 'cast':
        return this.isNull(value.operand)
      case 'choice':
        return value.branches.some((branch) => this.isNull(branch))
      case 'call':
        return !value.isReference && this.givesNull(value)
      case 'name':
      case 'member': {
        const variable = variableOf(this.program.types, value)
        return variable !== undefined && this.holdsNull(variable)
      }
      default:
        return false
    }
  }

  private givesNull(call: Call): boolean {
    const { calls, usages } = this.program
    const { name, receiver, arguments: args } = call
    // Library methods that answer null for "none".
    if (name === 'orElse') return args.some((argument) => this.isNull(argument))
    if (name === 'getIfAvailable' || name === 'getIfUnique') return args.length === 0
    if (name === 'getenv' || name === 'getProperty') return args.length === 1
    const holder = name === 'get' && receiver ? calls.typeOf(receiver) : undefined
    if (holder && nameOf(holder).endsWith('Map')) return true
    const callee = calls.methodOf(call)
    if (!callee) return false
    const isHook = calls.targetOf(call)?.via === 'self' && !isPrivate(callee) && !isStatic(callee)
    return [callee, ...(isHook ? usages.redeclarationsOf(callee) : [])].some((each) =>
      this.returnsNull(each)
    )
  }

  private holdsNull(variable: Variable): boolean {
    if (!this.isNew(variable)) return false
    const { method } = variable.scope
    const isOptionalSetter =
      variable.kind === 'parameter' && method?.annotations.some(isOptionalInjection)
    const values = [variable.initializer, ...assignmentsTo(this.program.types, variable)]
    return (
      isMarkedNullable(variable) ||
      isOptionalSetter === true ||
      values.some((value) => this.isNull(value))
    )
  }

  private isNew(each: Method | Variable): boolean {
    const isNew = !this.visited.has(each)
    this.visited.add(each)
    return isNew
  }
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
