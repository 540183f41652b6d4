// Calls to the bean methods of a library's own configuration class, once that has been injected.

import { isAbstract } from '../../java/declarations.js'
import { declarationOfLibrary } from '../../java/library/declarations.js'
import { generationsAt, libraryType } from '../../java/library/facts.js'
import { libraryMethodsOf } from '../../java/library/members.js'
import { callsNamed } from '../../java/mentions.js'
import type { Call, CompilationUnit } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName, sketchOf } from '../../java/syntax/sketch/sketch.js'
import type { Generation } from '../../libraries/facts.js'
import { screening } from '../../libraries/screening.js'
import { unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { beanOf, type MethodBean } from '../beans/bean-methods.js'
import { classPathOf } from '../beans/class-path.js'
import { isFallbackOfLookUp } from '../injection/fallbacks.js'
import { isFromContainer } from '../injection/points.js'
import { type ConcreteClass, declaredModeOf } from './modes.js'

export interface LibraryReceiverCall {
  readonly call: Call
  readonly bean: MethodBean
  readonly receiver: ConcreteClass
}

/** From sketches: the names of such methods that the file may call. */
export function libraryBeanMethodsCalledIn(file: SourceFile): string[] {
  const { imports, variables, types } = sketchOf(file)
  const { beanMethodNames } = screening()
  const methodsOf = (type: string): readonly string[] => beanMethodNames.get(simpleName(type)) ?? []
  const onVariables = variables
    .filter(({ type }) => methodsOf(type).length > 0)
    .flatMap(({ name: variable, type }) =>
      types
        .flatMap(({ calls }) => calls)
        .filter(
          ({ receiver, name }) =>
            simpleName(receiver) === variable && methodsOf(type).includes(name)
        )
        .map(({ name }) => name)
    )
  // A sketch has no call on the result of another, as in `getBean(Config.class).pool()`.
  const asked = file.content.includes('getBean') ? imports : []
  const chained = asked.flatMap(({ name: type }) =>
    methodsOf(type).filter((name) =>
      new RegExp(`\\b${simpleName(type)}\\.class\\)\\s*\\.${name}\\(`).test(file.text)
    )
  )
  const lacksArguments = (name: string): boolean =>
    new RegExp(`\\b${name}\\s*\\(\\s*\\)|::\\s*${name}\\b`).test(file.text)
  return unique([...onVariables, ...chained]).filter(lacksArguments)
}

/** Those that bypass the container in every generation that the file may be built with. */
export function libraryReceiverCallsIn(
  program: Program,
  unit: CompilationUnit
): LibraryReceiverCall[] {
  return libraryBeanMethodsCalledIn(unit.file)
    .flatMap((name) => callsNamed(unit, name))
    .flatMap((call) => {
      const { receiver } = call
      const type = receiver && program.calls.typeOf(receiver)
      // With arguments of its own, the caller asks for an object of its own.
      if (call.arguments.length > 0) return []
      if (!type || program.types.declarationOf(type) || !isFromContainer(program, receiver)) {
        return []
      }
      const found = generationsAt(program, unit).map((each) =>
        callIn(program, call, type.names, each)
      )
      const [newest] = found
      if (!newest || found.includes(undefined)) return []
      // The injected object may be of the repository's own subclass, which is judged by itself.
      const { name } = newest.receiver.type
      const mayBeExtended = classPathOf(program, unit.file)
        .typesInFilesMentioning(name)
        .some(({ supertypes }) => supertypes.map(simpleName).includes(name))
      return mayBeExtended || isFallbackOfLookUp(program, call, newest.bean) ? [] : [newest]
    })
}

function callIn(
  program: Program,
  call: Call,
  names: readonly string[],
  generation: Generation
): LibraryReceiverCall | undefined {
  const facts = names.map((name) => libraryType(name, generation)).find(Boolean)
  if (!facts) return undefined
  const type = declarationOfLibrary(facts, generation)
  const mode = declaredModeOf(program, type)
  const bean = [...type.methods, ...libraryMethodsOf(program.types, type, generation)]
    .filter(({ name, parameters }) => name === call.name && parameters.length === 0)
    .map((method) => beanOf(program, method))
    .find(Boolean)
  const isBypassed = mode.kind === 'switched-off' && !isAbstract(type)
  return isBypassed && bean?.scope.kind === 'singleton'
    ? { call, bean, receiver: { type, mode } }
    : undefined
}
