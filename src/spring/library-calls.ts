import { isStatic } from '../java/declarations.js'
import { type Lineage, lineagesOf } from '../java/library/ancestry.js'
import { libraryMethodsOf } from '../java/library/members.js'
import type { TypeDeclaration } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { declaredMethods, implementationIn } from '../java/resolve/members.js'
import { typeOfDeclaration } from '../java/resolve/types.js'
import type { Generation } from '../libraries/facts.js'
import { libraries } from '../libraries/index.js'
import { groupBy, reachable } from '../support/collections.js'
import { type Bean, beanOf } from './beans.js'

/** A call that a library's own code makes to a bean method of the class that extends it. */
export interface LibraryCall {
  /** The qualified name of the type whose code makes it. */
  readonly library: string
  readonly caller: string
  readonly bean: Bean
  readonly generation: Generation
}

export interface LibraryCalls {
  /** The newest generation's come first. */
  readonly items: readonly LibraryCall[]
  /** False where some generation that the module may use makes none. */
  readonly holdsInEveryGeneration: boolean
}

export const libraryCallsIn = memoised((program, type: TypeDeclaration): LibraryCalls => {
  const found = lineagesOf(program, typeOfDeclaration(type)).map((each) =>
    callsIn(program, type, each)
  )
  return { items: found.flat(), holdsInEveryGeneration: found.every((each) => each.length > 0) }
})

function callsIn(program: Program, type: TypeDeclaration, lineage: Lineage): LibraryCall[] {
  const { types } = program
  const { generation } = lineage
  const calls = lineage.types.flatMap(({ name: library }) =>
    libraries.selfCallsOf(library, generation).map((call) => ({ ...call, library }))
  )
  if (calls.length === 0) return []
  const { seen } = types.ancestryOf(type)
  const inherited = libraryMethodsOf(types, type, generation)
  const beanNamed = (name: string, count?: number): Bean | undefined =>
    [
      ...seen.flatMap((each) => declaredMethods(each, name)),
      ...inherited.filter((each) => each.name === name)
    ]
      .filter(({ parameters }) => parameters.length === (count ?? parameters.length))
      .map((method) =>
        beanOf(
          program,
          method.origin === 'library' ? method : implementationIn(types, type, method)
        )
      )
      .find(Boolean)
  const ownCalls = seen
    .flatMap((each) => each.methods.flatMap(({ body }) => body.calls))
    .filter(({ receiver }) => !receiver || receiver.kind === 'this' || receiver.kind === 'super')
  const isReplaced = (name: string): boolean =>
    seen.some((each) => declaredMethods(each, name).some((method) => method.hasBody)) &&
    !ownCalls.some((call) => call.name === name && call.receiver?.kind === 'super')
  const byCaller = groupBy(
    calls.filter(({ caller, callee }) => caller !== callee && !isReplaced(caller)),
    ({ caller }) => caller
  )
  // A helper runs only for its callers. Spring runs bean methods, and anyone may run the others.
  const isEntry = (name: string): boolean =>
    beanNamed(name) !== undefined ||
    ownCalls.some((call) => call.name === name) ||
    !calls.some(({ caller, callee }) => callee === name && caller !== name)
  const running = reachable([...byCaller.keys()].filter(isEntry), (name) =>
    (byCaller.get(name) ?? []).map(({ callee }) => callee)
  )
  return [...running]
    .flatMap((name) => byCaller.get(name) ?? [])
    .flatMap(({ library, caller, callee, argumentCount }) => {
      const bean = beanNamed(callee, argumentCount)
      const isShared = bean && !isStatic(bean.method) && bean.scope.kind !== 'prototype'
      return isShared ? { library, caller, bean, generation } : []
    })
}
