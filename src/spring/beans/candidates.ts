import { isAbstract } from '../../java/declarations.js'
import { BOXES } from '../../java/library/jdk.js'
import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { declaredMethods } from '../../java/resolve/members.js'
import { commonDepth, isTestPath, projectFolderOf } from '../../java/source-sets.js'
import {
  simpleName,
  type SketchedDeclaration,
  type SketchedMethod,
  type SketchedType,
  sketchOf,
  topLevelNames
} from '../../java/syntax/sketch/sketch.js'
import { libraries } from '../../libraries/index.js'
import { screening } from '../../libraries/screening.js'
import { note } from '../../support/blind-spots.js'
import { groupBy, reachable, unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { isManaged } from '../injection/points.js'
import { STEREOTYPES } from '../known/types.js'
import { screenOf } from '../prefilter/screen.js'
import { beanOf, type MethodBean } from './bean-methods.js'
import { type ClassPath, perClassPath } from './class-path.js'
import { type ComponentBean, componentOf } from './definition.js'

// Finds an application's beans from sketches, and parses only the files that may have an answer.

/** A class, or one of its methods, whose tokens suggest a bean. Only a parse shows whether it is one. */
export interface BeanCandidate {
  readonly type: SketchedType
  readonly method?: SketchedMethod
}

/** A framework has hundreds of `dataSource` beans, nearly all in tests. An application has a few. */
const MAX_FILES = 40
/** Past that limit the search has a blind spot whatever it reads, and goes on only for hazards nearby. */
const NEAREST_FILES = 6

/** Tests are long, and those of other projects are seldom started with this one's beans. */
const MAX_FAR_TESTS = 8

export interface SearchOptions {
  /** The name or type that is looked for. */
  readonly subject: string
  /** The file for which the search is made. */
  readonly near?: SourceFile
  /** Where there are too many files, those with the highest score are parsed. */
  readonly scoreOf?: (file: SourceFile) => number
  readonly maxFiles?: number
}

/** Scores the file itself first, then its neighbours, and tests last for one that is no test. */
function nearnessTo(near: SourceFile | undefined): (file: SourceFile) => number {
  return (file) => {
    if (!near) return Number(!isTestPath(file.path))
    if (file === near) return Number.MAX_SAFE_INTEGER
    return isTestPath(file.path) && !isTestPath(near.path) ? -1 : commonDepth(file.path, near.path)
  }
}

/** Stands among the supertypes of a type whose ancestry is not known in full. */
export const UNKNOWN_SUPERTYPE = '?'

/** The simple names of the annotations that make a bean of a class or method. */
export const stereotypesIn = perClassPath((classPath) => {
  const { beanAnnotations, componentAnnotations } = screening()
  return classPath.withComposed([
    ...beanAnnotations,
    ...componentAnnotations,
    ...STEREOTYPES.map(simpleName)
  ])
})

export const candidatesIn = perClassPath((classPath): readonly BeanCandidate[] =>
  candidatesAmong(classPath, classPath.beanFiles(stereotypesIn(classPath, undefined)))
)

export function candidatesAmong(
  classPath: ClassPath,
  files: readonly SourceFile[]
): BeanCandidate[] {
  const screen = screenOf(classPath.program.types.locator)
  const marks = stereotypesIn(classPath, undefined)
  const beanMarks = classPath.withComposed([...screening().beanAnnotations])
  return files
    .flatMap((file) => sketchOf(file).types)
    .flatMap((type): BeanCandidate[] => {
      const mayHaveBeans = type.methods.some(isMarked(beanMarks)) || type.supertypes.length > 0
      const methods = mayHaveBeans ? screen.beanMethodsOf(type) : []
      const isBean = type.name !== '' && (methods.length > 0 || isMarked(marks)(type))
      return [...(isBean ? [{ type }] : []), ...methods.map((method) => ({ type, method }))]
    })
}

/** Those whose declared type may be, extend or implement a type of that simple name. */
export function candidatesOfType(classPath: ClassPath, name: string): readonly BeanCandidate[] {
  return candidatesBySupertype(classPath, undefined).get(name) ?? []
}

/** The bean methods that are declared to return a type of that very name. */
export function candidatesReturning(classPath: ClassPath, name: string): BeanCandidate[] {
  return candidatesOfType(classPath, name).filter(
    ({ method }) => method && simpleName(method.returnType) === name
  )
}

export function areTooMany(candidates: readonly BeanCandidate[]): boolean {
  return new Set(candidates.map(({ type }) => type.file)).size > MAX_FILES
}

/** Parses the candidates' files. Those past the limit are a blind spot. */
export function definitionsOf(
  { program }: ClassPath,
  candidates: readonly BeanCandidate[],
  { subject, near, maxFiles = MAX_FILES, scoreOf = nearnessTo(near) }: SearchOptions
): (MethodBean | ComponentBean)[] {
  const files = Array.from(
    groupBy(candidates, ({ type }) => type.file),
    ([file, own]) => ({ file, own, score: scoreOf(file) })
  ).sort((a, b) => b.score - a.score)
  const close = files.filter(({ file }) => !near || !isFarTest(file, near))
  const affordable = files.length - close.length > MAX_FAR_TESTS ? close : files
  const parsed = files.length > maxFiles ? affordable.slice(0, NEAREST_FILES) : affordable
  if (parsed.length < files.length) note([{ subject }])
  return unique(
    parsed.flatMap(({ own }) => own).flatMap((each) => definitionsOfCandidate(program, each))
  )
}

/** A test of another project that names none of the file's classes. */
function isFarTest(file: SourceFile, near: SourceFile): boolean {
  return (
    isTestPath(file.path) &&
    projectFolderOf(file.path) !== projectFolderOf(near.path) &&
    !topLevelNames(near).some((name) => mentions(file.text, name))
  )
}

function definitionsOfCandidate(
  program: Program,
  { type, method }: BeanCandidate
): (MethodBean | ComponentBean)[] {
  const owners = declarationsBehind(program, type)
  if (method) {
    return owners
      .flatMap((owner) => declaredMethods(owner, method.name))
      .flatMap((each) => beanOf(program, each) ?? [])
  }
  return owners
    .filter((owner) => !isAbstract(owner) && isManaged(program, owner))
    .map((owner) => componentOf(program, owner))
}

/** Parses the file of a sketched type. */
export function declarationsBehind(
  { types }: Program,
  { file, name }: SketchedType
): TypeDeclaration[] {
  return types.unitOf(file)?.types.filter((each) => each.name === name) ?? []
}

export function isMarked(names: ReadonlySet<string>): (each: SketchedDeclaration) => boolean {
  return ({ annotations }) => annotations.some(({ name }) => names.has(simpleName(name)))
}

const candidatesBySupertype = perClassPath((classPath): Map<string, BeanCandidate[]> => {
  const { locator } = classPath.program.types
  const supertypesOf = ({ type, method }: BeanCandidate): string[] => {
    const own = method ? locator.sketchesFor(method.returnType, type.file) : [type]
    const family = own.flatMap((each) => locator.withSupertypes(each))
    const written = [
      ...(method ? [{ name: method.returnType, file: type.file }] : []),
      ...family.flatMap(({ supertypes, file }) => supertypes.map((name) => ({ name, file })))
    ]
    const foreign = written
      .filter(({ name, file }) => locator.sketchesFor(name, file).length === 0)
      .flatMap(({ name, file }) => [simpleName(name), ...librarySupertypes(name, file)])
    return unique([...family.map(({ name }) => name), ...foreign])
  }
  const entries = candidatesIn(classPath, undefined).flatMap((candidate) =>
    supertypesOf(candidate).map((name) => ({ name, candidate }))
  )
  const groups = [...groupBy(entries, ({ name }) => name)]
  return new Map(groups.map(([name, group]) => [name, group.map(({ candidate }) => candidate)]))
})

/** The simple names of the supertypes of whatever library type a name may mean in the file. */
function librarySupertypes(written: string, file: SourceFile): string[] {
  if (BOXES.has(written)) return [BOXES.get(written) ?? written]
  const all = libraryFamilyOf(written, file)
  const isComplete = all.length > 0 && all.every((name) => libraries.parentsOf(name) !== undefined)
  return [...all.map(simpleName), ...(isComplete ? [] : [UNKNOWN_SUPERTYPE])]
}

/** The known library types that a name may mean in the file, and their supertypes. */
export function libraryFamilyOf(written: string, file: SourceFile): string[] {
  const { imports, packageName } = sketchOf(file)
  const [first = '', ...rest] = written.split('.')
  const single = imports.find((each) => !each.isWildcard && simpleName(each.name) === first)
  const packages = [...imports.filter((each) => each.isWildcard).map(({ name }) => name)]
  const meanings = single
    ? [[single.name, ...rest].join('.')]
    : [written, ...['java.lang', packageName, ...packages].map((each) => `${each}.${written}`)]
  const known = meanings.filter((name) => libraries.parentsOf(name) !== undefined)
  return [...reachable(known, (name) => libraries.parentsOf(name) ?? [])]
}
