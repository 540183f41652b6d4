import { factsOf } from '../library/ancestry.js'
import { receiverTypeOf } from '../library/calls.js'
import { CONTAINERS, mayHandBack, mayStore, mayWrap } from '../library/jdk-methods.js'
import type { Call, Creation, Variable } from '../model.js'
import type { Program } from '../program.js'
import { isJdkType } from '../resolve/subtyping.js'
import { isOneOf } from '../resolve/supertypes.js'
import { variableOf } from '../resolve/values.js'
import { originsOf } from './origins.js'
import { isFunction } from './reads.js'

/** What becomes of an argument that a library's method or constructor gets. */
export type LibraryOutcome =
  /** `requireNonNull(pool)`, or `new BufferedReader(reader)`, which acts on its argument. */
  | { readonly kind: 'handed-back' }
  /** `List.of(pool)` */
  | { readonly kind: 'wrapped' }
  /** `pools.add(pool)` */
  | { readonly kind: 'stored'; readonly in: Variable }
  /** `customizer.accept(pool)` */
  | { readonly kind: 'applied'; readonly by: Call }
  /** `factory.setPool(pool)` */
  | { readonly kind: 'kept' }

export function outcomeInLibrary(program: Program, call: Call | Creation): LibraryOutcome {
  const { types } = program
  if (call.kind === 'new') {
    if (!isJdkType(types, call.type)) return { kind: 'kept' }
    return { kind: isOneOf(program, call.type, CONTAINERS) ? 'wrapped' : 'handed-back' }
  }
  if (appliesFunction(program, call)) return { kind: 'applied', by: call }
  if (mayHandBack(call)) return { kind: 'handed-back' }
  if (mayWrap(call)) return { kind: 'wrapped' }
  const store = mayStore(call) && call.receiver ? variableOf(types, call.receiver) : undefined
  const type =
    store?.type ?? (store?.initializer?.kind === 'new' ? store.initializer.type : undefined)
  return store && type && isJdkType(types, type) ? { kind: 'stored', in: store } : { kind: 'kept' }
}

function appliesFunction(program: Program, call: Call): boolean {
  const type = receiverTypeOf(program, call)
  // What Spring passes in, such as a registry with one method, is no lambda of the caller's.
  const mayBeLambda = (): boolean =>
    !call.receiver || originsOf(program, call.receiver).some(isFunction)
  return (type ? factsOf(program, type) : []).some(
    ({ name, functional }) =>
      functional?.name === call.name && (name.startsWith('java.util.function.') || mayBeLambda())
  )
}
