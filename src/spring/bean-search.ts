import type { CompilationUnit, Method, TypeDeclaration } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import {
  simpleName,
  type SketchedDeclaration,
  type SketchedMethod,
  type SketchedType,
  sketchOf
} from '../java/sketch/sketch.js'
import { partsOf } from '../java/resolve/subtyping.js'
import type { Found } from '../java/sketch/type-locator.js'
import { cached, groupBy } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-store.js'
import type { SourceFile } from '../workspace/source-file.js'
import { type Bean, beanOf } from './beans.js'
import { screenOf } from './screen.js'

// Finds bean methods across the repository, and parses only files whose sketch makes it worthwhile.

/** The bean methods whose return type has that word in it. */
export const beansReturning = memoised((program, word: string): Found<Bean> => {
  const { items, complete } = program.types.locator.filesMentioning(word)
  return { items: items.flatMap((file) => beansReturningIn(program, file, word)), complete }
})

export function beansReturningIn(program: Program, file: SourceFile, word: string): Bean[] {
  const unit = unitIfAny(program, file, (method) => method.words.includes(word))
  const entries = unit ? (methodsByReturnedWord(unit).get(word) ?? []) : []
  return entries.flatMap(({ method }) => beanOf(program, method) ?? [])
}

/** All the bean methods of each file that mentions the word and has one which passes the test. */
export function beansNear(
  program: Program,
  word: string,
  test: (method: SketchedMethod) => boolean
): Bean[] {
  return program.types.locator
    .filesMentioning(word)
    .items.flatMap((file) => unitIfAny(program, file, test)?.types ?? [])
    .flatMap((type) => type.methods)
    .flatMap((method) => beanOf(program, method) ?? [])
}

/** The same for classes. */
export function typesNear(
  program: Program,
  word: string,
  test: (type: SketchedType) => boolean
): TypeDeclaration[] {
  return program.types.locator
    .filesMentioning(word)
    .items.filter((file) => isJavaPath(file.path) && sketchOf(file).types.some(test))
    .flatMap((file) => program.types.unitOf(file)?.types ?? [])
}

export function isMarked(pattern: RegExp): (declaration: SketchedDeclaration) => boolean {
  return ({ annotations }) => annotations.some(({ name }) => pattern.test(simpleName(name)))
}

function unitIfAny(
  program: Program,
  file: SourceFile,
  test: (method: SketchedMethod) => boolean
): CompilationUnit | undefined {
  if (!isJavaPath(file.path)) return undefined
  const screen = screenOf(program.types.locator)

  const isLikely = screen.typesWithBeans(file).some((type) => screen.beanMethodsOf(type).some(test))
  return isLikely ? program.types.unitOf(file) : undefined
}

const returnIndexes = new WeakMap<CompilationUnit, Map<string, { method: Method }[]>>()

function methodsByReturnedWord(unit: CompilationUnit): Map<string, { method: Method }[]> {
  return cached(returnIndexes, unit, () => {
    const entries = unit.types
      .flatMap((type) => type.methods)
      .flatMap((method) =>
        (method.returnType ? partsOf(method.returnType) : []).map(({ name }) => ({ method, name }))
      )
    return groupBy(entries, ({ name }) => simpleName(name))
  })
}
