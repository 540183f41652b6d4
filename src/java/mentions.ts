// Finds code by a word in it, so that the bodies without that word stay unparsed.

import { cached, countLeading, groupBy, unique } from '../support/collections.js'
import { methodsOf } from './declarations.js'
import { DeferredBody } from './deferred-body.js'
import type { Call, CompilationUnit, Method, TypeDeclaration } from './model.js'
import { lexicalText } from './syntax/sketch/sketch.js'
import { isWord, tokenize } from './syntax/sketch/tokens.js'

const wordIndexes = new WeakMap<CompilationUnit, Map<string, Method[]>>()
const callIndexes = new WeakMap<CompilationUnit, Map<string, Call[]>>()
const namedCalls = new WeakMap<CompilationUnit, Map<string, readonly Call[]>>()

/** In source order, the outer call first. */
export function callsIn(methods: readonly Method[]): Call[] {
  return methods.flatMap(({ body }) => body.calls).sort(inSourceOrder)
}

export function inSourceOrder(a: Call, b: Call): number {
  return a.start - b.start || b.end - a.end
}

/** Calls and method references, in source order. */
export function callsNamed(unit: CompilationUnit, name: string): readonly Call[] {
  const known = cached(namedCalls, unit, () => new Map<string, readonly Call[]>())
  return cached(known, name, () => {
    const ready = cached(callIndexes, unit, () =>
      groupBy(callsIn(methodsOf(unit).filter((each) => !isDeferred(each))), (call) => call.name)
    )
    const late = deferredWith(unit, name).flatMap(({ body }) =>
      body.calls.filter((call) => call.name === name)
    )
    return [...(ready.get(name) ?? []), ...late].sort(inSourceOrder)
  })
}

/** Among them is every method whose body has the word. */
export function methodsMentioning(unit: CompilationUnit, word: string): Method[] {
  return mentioning(methodsOf(unit), word)
}

/** Leaves out those of one file's methods whose bodies surely lack the word. */
export function mentioning(methods: readonly Method[], word: string): Method[] {
  const [first] = methods.filter(isDeferred)
  const found = new Set(first ? deferredWith(first.owner.scope.unit, word) : [])
  return methods.filter((method) => !isDeferred(method) || found.has(method))
}

/** Every name that is written in the type, in its comments and strings too. */
export function wordsIn(type: TypeDeclaration): string[] {
  return type.scope.unit.file.slice(type).match(/[\p{L}\p{N}_$]+/gu) ?? []
}

function isDeferred({ body }: Method): boolean {
  return body instanceof DeferredBody
}

function deferredWith(unit: CompilationUnit, word: string): Method[] {
  const index = cached(wordIndexes, unit, () => {
    // No deferred body holds another, so each token lies in one at most.
    const methods = methodsOf(unit)
      .filter(isDeferred)
      .sort((a, b) => a.start - b.start)
    const { text, toOriginal } = lexicalText(unit.file)
    const { tokens, offsets } = tokenize(text)
    const found = new Map<string, Method[]>()
    tokens.forEach((token, at) => {
      if (!isWord(token)) return
      const offset = toOriginal(offsets[at] ?? 0)
      const method = methods[countLeading(methods, (each) => each.parameterList.end < offset) - 1]
      if (method && offset < method.end) cached(found, token, () => []).push(method)
    })
    return found
  })
  return unique(index.get(word) ?? [])
}
