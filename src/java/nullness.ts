import type { Expression, Method, Variable } from './model.js'
import type { Program } from './program.js'
import { assignmentsTo, variableOf } from './values.js'

/** Library methods that answer null for "none". */
const NULL_WHEN_ABSENT = /^(getIfAvailable|getIfUnique|getenv|getProperty)$/

/** Whether the source shows a way for the method to return null. */
export function mayReturnNull({ types, calls }: Program, root: Method): boolean {
  const visited = new Set<Method | Variable>()
  const isNew = (each: Method | Variable): boolean => !visited.has(each) && !!visited.add(each)
  const returnsNull = (method: Method): boolean =>
    isNew(method) && (isMarkedNullable(method) || method.body.returned.some(isNull))
  const holdsNull = (variable: Variable): boolean =>
    isNew(variable) &&
    (isMarkedNullable(variable) ||
      [variable.initializer, ...assignmentsTo(types, variable)].some(isNull))
  const isNull = (value: Expression | undefined): boolean => {
    switch (value?.kind) {
      case 'literal':
        return value.type === 'null'
      case 'cast':
        return isNull(value.operand)
      case 'choice':
        return value.branches.some(isNull)
      case 'call': {
        if (value.name === 'orElse') return value.arguments.some(isNull)
        if (NULL_WHEN_ABSENT.test(value.name)) {
          return value.arguments.length <= Number(!value.name.startsWith('getIf'))
        }
        const callee = value.isReference ? undefined : calls.methodOf(value)
        return callee !== undefined && returnsNull(callee)
      }
      case 'name':
      case 'member': {
        const variable = variableOf(types, value)
        return variable !== undefined && holdsNull(variable)
      }
      default:
        return false
    }
  }
  return returnsNull(root)
}

/** `@Nullable` of any library, or `@Autowired(required = false)`. */
function isMarkedNullable({ annotations }: Method | Variable): boolean {
  return annotations.some(
    ({ type, attributes }) =>
      /(Nullable|CheckForNull)$/.test(type.name) || attributes.has('required')
  )
}
