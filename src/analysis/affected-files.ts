import {
  type SketchedMethod,
  sketchedMethods,
  type SketchedType,
  sketchOf,
  topLevelNames
} from '../java/sketch/sketch.js'
import { TypeLocator } from '../java/sketch/type-locator.js'
import { screenOf } from '../spring/screen.js'
import { groupBy } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import { SourceFile } from '../workspace/source-file.js'
import { readable, type Workspace } from '../workspace/workspace.js'
import type { FileChange } from './analysis.js'

/** The supertypes and users of each class whose way of being proxied the change may have altered. */
export function affectedFiles(head: Workspace, changes: readonly FileChange[]): string[] {
  const locator = new TypeLocator(head)
  const screen = screenOf(locator)
  const usersOf = (file: SourceFile): SourceFile[] =>
    topLevelNames(file)
      .flatMap((name) => locator.filesMentioning(name).items)
      .filter(({ path }) => isJavaPath(path))
  return changes.flatMap(({ path, status, readBefore }) => {
    const [file] = readable(head, [path].filter(isJavaPath))
    if (!file || (screen.typesWithBeans(file).length === 0 && !mayDecideModes(file))) return []
    const before = status === 'added' ? undefined : readBefore()
    if (before instanceof SourceFile && !altersProxying(before, file)) return []
    const users = status === 'added' ? [] : usersOf(file)
    // An annotation or a constant decides for the classes that use it, which others call in turn.
    const decided = mayDecideModes(file) ? users.flatMap(usersOf) : []
    return [file, ...users, ...decided]
      .flatMap((each) => locator.withSupertypeFiles(each))
      .map((each) => each.path)
  })
}

/** A composed annotation, or a constant whose name suggests that it feeds `proxyBeanMethods`. */
function mayDecideModes(file: SourceFile): boolean {
  const isComposed = ({ annotations }: SketchedType): boolean =>
    annotations.some(({ name }) => /Configuration|Component|Bean/.test(name))
  return (
    /boolean\s+[A-Z_]*(PROX|LITE|FULL)/.test(file.text) ||
    (file.text.includes('@interface') && sketchOf(file).types.some(isComposed))
  )
}

/** Whether a class's header changed, or that of a method which other files may already call. */
function altersProxying(before: SourceFile, after: SourceFile): boolean {
  const traits = (file: SourceFile): string => {
    const named = sketchOf(file).types.filter(({ name }) => name !== '')
    const headers = named.map(({ annotations, words, supertypes }) => [
      annotations,
      words,
      supertypes
    ])
    return JSON.stringify([
      headers,
      file.text.match(/boolean\s+([A-Z_]+\s*=|\w+\(\)\s*default)[^;]*/g)
    ])
  }
  const header = ({ annotations, words }: SketchedMethod): string =>
    JSON.stringify([annotations, words])
  const old = groupBy(sketchedMethods(before), (method) => method.name)
  const isRedeclared = sketchedMethods(after).some((method) => {
    const versions = old.get(method.name)
    // A new post-processor can cost the class its proxy.
    return versions
      ? !versions.map(header).includes(header(method))
      : /Processor|Configurer/.test(method.returnType)
  })
  return isRedeclared || traits(before) !== traits(after)
}
