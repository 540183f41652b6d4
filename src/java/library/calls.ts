import type { LibraryMethods } from '../../libraries/facts.js'
import { BOXES } from './jdk.js'
import type { Call, Expression } from '../model.js'
import { memoised, type Program } from '../program.js'
import { type ResolvedType, typeNamed, typeOfDeclaration } from '../resolve/types.js'
import { staticImportOwners, typeNamedBy, variableOf } from '../resolve/values.js'
import { lineagesOf } from './ancestry.js'
import { agreed } from './facts.js'

/** The static type of an expression, also along a chain of calls to libraries. */
export const typeOfValue = memoised((program, value: Expression): ResolvedType | undefined => {
  const known = program.calls.typeOf(value)
  if (known) return known
  if (value.kind !== 'call') {
    const initializer = variableOf(program.types, value)?.initializer
    return initializer?.kind === 'call' && initializer.end <= value.start
      ? typeOfValue(program, initializer)
      : undefined
  }
  const methods = value.isReference ? [] : libraryMethodsCalledBy(program, value)
  if (methods.length === 0) return undefined
  if (methods.every(({ returns }) => returns === 'self')) return receiverTypeOf(program, value)
  const name = agreed(methods.map(({ returnType }) => returnType))
  if (name === undefined) return undefined
  return BOXES.has(name)
    ? typeNamed(name, 'primitive')
    : { ...typeNamed(name), from: value.scope.unit }
})

/** The facts of what the call runs, one for each possible generation. Empty where they are not known. */
export function libraryMethodsCalledBy(program: Program, call: Call): LibraryMethods[] {
  const type = receiverTypeOf(program, call)
  return type ? libraryMethodsOn(program, type, call.name) : []
}

export function libraryMethodsOn(
  program: Program,
  type: ResolvedType,
  name: string
): LibraryMethods[] {
  if (type.kind !== 'class' || type.dimensions > 0) return []
  const lineages = lineagesOf(program, type)
  if (!lineages.every(({ isComplete }) => isComplete)) return []
  // A generation without the method is not the one that the code compiles with.
  return lineages.flatMap(
    ({ types }) => types.find(({ methods }) => methods.has(name))?.methods.get(name) ?? []
  )
}

export function receiverTypeOf(
  program: Program,
  { receiver, name, scope }: Call
): ResolvedType | undefined {
  const { types } = program
  if (receiver && receiver.kind !== 'super') {
    const named =
      receiver.kind === 'name' || receiver.kind === 'member'
        ? typeNamedBy(types, receiver)
        : undefined
    return named ?? typeOfValue(program, receiver)
  }
  const owners = [
    typeOfDeclaration(scope.owner),
    ...(receiver ? [] : staticImportOwners(types, name, scope))
  ]
  return owners.find((type) => libraryMethodsOn(program, type, name).length > 0)
}
