import { isStatic } from '../../java/declarations.js'
import { type Lineage, lineagesOf } from '../../java/library/ancestry.js'
import { nearestWith } from '../../java/library/facts.js'
import { libraryMethodsOf, librarySupertypesOf } from '../../java/library/members.js'
import { callsNamed } from '../../java/mentions.js'
import type { Call, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { declaredMethods, implementationIn, overriddenBy } from '../../java/resolve/members.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import type { SketchedType } from '../../java/syntax/sketch/sketch.js'
import type { Generation, SelfCall } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { reachable } from '../../support/collections.js'
import { findAnnotation } from '../annotations/merged.js'
import { attributeOf } from '../annotations/attributes.js'
import { type MethodBean, beanOf } from '../beans/bean-methods.js'
import { CONFIGURATION } from '../known/types.js'
import { isSurelyProxied } from './modes.js'
import type { Screen } from '../prefilter/screen.js'

/** A call that a library's own code makes to a bean method of the class that extends it. */
export interface LibraryCall {
  /** The qualified name of the type whose code makes it. */
  readonly library: string
  readonly caller: string
  readonly bean: MethodBean
  readonly generation: Generation
  /**
   * Something is known to run it, and the library counts on a proxy for it. One that sets
   * `proxyBeanMethods = false` itself is content with plain calls among its own bean methods.
   */
  readonly needsProxy: boolean
}

export interface LibraryCalls {
  /** The newest generation's come first. */
  readonly items: readonly LibraryCall[]
  readonly needsProxyInEveryGeneration: boolean
}

type Edge = SelfCall & { readonly library: string }

export const libraryCallsIn = memoised((program, type: TypeDeclaration): LibraryCalls => {
  const found = lineagesOf(program, typeOfDeclaration(type)).map((each) =>
    callsIn(program, type, each)
  )
  const needsProxyInEveryGeneration = found.every((calls) => calls.some((each) => each.needsProxy))
  return { items: found.flat(), needsProxyInEveryGeneration }
})

function callsIn(program: Program, type: TypeDeclaration, lineage: Lineage): LibraryCall[] {
  const { types } = program
  const { generation } = lineage
  const all = lineage.types.flatMap(({ name: library }) =>
    libraries
      .selfCallsOf(library, nearestWith(library, generation))
      .map((call): Edge => ({ ...call, library }))
  )
  if (all.length === 0) return []
  const { seen } = types.ancestryOf(type)
  const inherited = libraryMethodsOf(types, type, generation)
  const beanNamed = (name: string, count?: number): MethodBean | undefined =>
    [
      ...seen.flatMap((each) => declaredMethods(each, name)),
      ...inherited.filter((each) => each.name === name)
    ]
      .filter(({ parameters }) => parameters.length === (count ?? parameters.length))
      .map((method) =>
        beanOf(program, method.origin ? method : implementationIn(types, type, method))
      )
      .find(Boolean)
  const ownCallsTo = (name: string): Call[] =>
    seen
      .flatMap((each) =>
        callsNamed(each.scope.unit, name).filter(({ scope }) => scope.owner === each)
      )
      .filter(({ receiver }) => !receiver || receiver.kind === 'this' || receiver.kind === 'super')
  const isReplaced = (name: string): boolean =>
    seen.some((each) => declaredMethods(each, name).some((method) => method.hasBody)) &&
    !ownCallsTo(name).some(({ receiver }) => receiver?.kind === 'super')
  const edges = all.filter(({ caller, callee }) => caller !== callee && !isReplaced(caller))
  // Spring runs bean methods and constructors, and whoever holds an interface runs its methods.
  const isRun = ({ caller, library }: Edge): boolean =>
    caller === '<init>' ||
    beanNamed(caller) !== undefined ||
    ownCallsTo(caller).length > 0 ||
    lineage.types.some(
      (each) => each.kind === 'interface' && each.name !== library && each.methods.has(caller)
    )
  const running = reachable(edges.filter(isRun), ({ callee }) =>
    edges.filter(({ caller }) => caller === callee)
  )
  const isLite = isDeclaredLite(program, type, generation)
  return edges.flatMap((edge) => {
    const bean = beanNamed(edge.callee, edge.argumentCount)
    if (!bean || isStatic(bean.method) || bean.scope.kind === 'prototype') return []
    const isOwnBean = [bean.method, ...overriddenBy(types, bean.method)].some(
      ({ origin }) => origin === 'library'
    )
    const needsProxy = running.has(edge) && !(isLite && isOwnBean)
    return { library: edge.library, caller: edge.caller, bean, generation, needsProxy }
  })
}

function isDeclaredLite(program: Program, type: TypeDeclaration, generation: Generation): boolean {
  const configuration = librarySupertypesOf(program.types, type, generation)
    .map((each) => findAnnotation(program, each, CONFIGURATION))
    .find(Boolean)
  return (
    (configuration && attributeOf(program, configuration, 'proxyBeanMethods'))?.values[0] === false
  )
}

/** From sketches: false only if no library's call can reach a bean method of the type unintercepted. */
export function mayBeCalledByLibrary(screen: Screen, type: SketchedType): boolean {
  const names = screen.beanMethodNames(type)
  if (type.supertypes.length === 0 || names.size === 0) return false
  if (screen.libraryBeanMethodNames(type).length > 0) return true
  const mayOverride = ({ methods, words }: SketchedType): boolean =>
    methods.some(
      (method) =>
        names.has(method.name) &&
        (words.includes('interface') ||
          method.words.some((word) => /^(protected|public)$/.test(word)))
    )
  return screen.locator.withSupertypes(type).some(mayOverride) && !isSurelyProxied(screen, type)
}
