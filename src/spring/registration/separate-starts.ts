// One test class often starts several contexts, each from configuration classes of its own.

import type { CompilationUnit, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isFromPackage } from '../../java/resolve/subtyping.js'
import { asPattern } from '../../support/patterns.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import { encloses, type SourceFile, type Span } from '../../workspace/source-file.js'

/** Its constructor starts the context, from these classes alone. */
const COMPLETE_START = 'org.springframework.context.annotation.AnnotationConfigApplicationContext'
const TEST_ANNOTATIONS = /^org\.(junit|testng)\.(\w+\.)*(Parameterized)?Test$/

/** Whether the file names the classes of the two groups only in different tests or starts. */
export function areStartedApart(
  program: Program,
  file: SourceFile,
  groups: readonly [readonly TypeDeclaration[], readonly TypeDeclaration[]]
): boolean {
  const unit = isJavaPath(file.path) ? program.types.unitOf(file) : undefined
  if (!unit) return false
  const [ours = [], theirs = []] = groups.map((types) =>
    types.flatMap((type) => literalsOf(file, type)).map((at) => placeOf(program, unit, at))
  )
  return (
    ours.length > 0 && theirs.length > 0 && ours.every((a) => theirs.every((b) => areApart(a, b)))
  )
}

/** Where a class literal stands. With neither, it may count for every test of the file. */
interface Place {
  readonly start?: Span
  readonly test?: Span
}

function areApart(a: Place, b: Place): boolean {
  if (a.start ?? b.start) return a.start !== b.start
  return a.test !== undefined && b.test !== undefined && a.test !== b.test
}

function literalsOf({ text }: SourceFile, { name }: TypeDeclaration): Span[] {
  const literal = new RegExp(`\\b${asPattern(name)}\\s*\\.\\s*class\\b`, 'g')
  return Array.from(text.matchAll(literal), ({ index }) => ({ start: index, end: index + 1 }))
}

function placeOf({ types }: Program, unit: CompilationUnit, at: Span): Place {
  const method = unit.types.flatMap(({ methods }) => methods).find((each) => encloses(each, at))
  const isTest = method?.annotations.some(({ type }) =>
    isFromPackage(types, types.resolve(type), TEST_ANNOTATIONS)
  )
  return {
    start: method?.body.creations.find(
      (each) =>
        encloses(each, at) &&
        types.is(each.type, COMPLETE_START) &&
        each.arguments.every(({ kind }) => kind === 'class-literal')
    ),
    test: isTest ? method : undefined
  }
}
