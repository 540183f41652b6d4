import { type Component, Components } from '../../support/graph.js'
import { isPrivate, isStatic, methodsWithin } from '../declarations.js'
import type { Annotation, Call, Expression, Method, Variable } from '../model.js'
import { memoised, type Program } from '../program.js'
import { nameOf } from './types.js'
import { assignmentsTo, variableOf } from './values.js'

/** What a value can come from. `'null'` stands for a sure way to get null. */
type Source = Expression | Method | Variable | 'null'

/** Whether the source shows a way for the value, or the method's result, to be null. */
export function mayBeNull(program: Program, root: Expression | Method): boolean {
  const { components, nullable } = searchOf(program, undefined)
  // Successors are judged first, on a stack of its own: a chain of methods can be very long.
  const pending = [components.of(root)]
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const open = nullable.has(top) ? [] : [...top.successors].filter((each) => !nullable.has(each))
    if (open.length > 0) pending.push(...open)
    else {
      const { members, successors } = top
      const isNull = members.includes('null') || [...successors].some((each) => nullable.get(each))
      nullable.set(top, isNull)
      pending.pop()
    }
  }
  return nullable.get(components.of(root)) ?? false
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

const searchOf = memoised((program) => ({
  components: new Components<Source>((source) => sourcesOf(program, source)),
  nullable: new Map<Component<Source>, boolean>()
}))

function sourcesOf(program: Program, source: Source): readonly Source[] {
  if (source === 'null') return []
  if ('annotations' in source) {
    if (isMarkedNullable(source)) return ['null']
    return 'body' in source ? source.body.returned : valuesOf(program, source)
  }
  switch (source.kind) {
    case 'literal':
      return source.type === 'null' ? ['null'] : []
    case 'cast':
      return [source.operand]
    case 'choice':
      return source.branches
    case 'call':
      return source.isReference ? [] : resultsOf(program, source)
    default: {
      const variable = variableOf(program.types, source)
      return variable ? [variable] : []
    }
  }
}

function valuesOf({ types }: Program, variable: Variable): Source[] {
  const { kind, scope, initializer } = variable
  if (kind === 'parameter' && scope.method?.annotations.some(isOptionalInjection)) return ['null']
  return [initializer, ...assignmentsTo(types, variable)].filter((value) => value !== undefined)
}

function resultsOf({ calls, usages }: Program, call: Call): readonly Source[] {
  const { name, receiver, arguments: args } = call
  if (name === 'orElse') return args
  const holder = name === 'get' && receiver ? calls.typeOf(receiver) : undefined
  // Library methods that answer null for "none".
  const isLookup =
    (/^getIf(Available|Unique)$/.test(name) && args.length === 0) ||
    (/^(getenv|getProperty)$/.test(name) && args.length === 1) ||
    (holder !== undefined && nameOf(holder).endsWith('Map'))
  if (isLookup) return ['null']
  const callee = calls.methodOf(call)
  if (!callee) return []
  const isHook = calls.targetOf(call)?.via === 'self' && !isPrivate(callee) && !isStatic(callee)
  return [callee, ...(isHook ? usages.redeclarationsOf(callee) : [])]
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
