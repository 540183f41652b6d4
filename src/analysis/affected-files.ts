import {
  simpleName,
  type SketchedMethod,
  sketchedMethods,
  sketchOf,
  topLevelNames
} from '../java/syntax/sketch/sketch.js'
import { TypeLocator } from '../java/syntax/sketch/type-locator.js'
import { namesAskedForIn } from '../spring/processors/early-look-ups.js'
import { mayReturnEarlyPostProcessor } from '../spring/processors/post-processors.js'
import { type Screen, screenOf } from '../spring/prefilter/screen.js'
import { listingsIn } from '../spring/registration/auto-configuration-lists.js'
import { groupBy } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import { SourceFile } from '../workspace/source-file.js'
import { readable, type Workspace } from '../workspace/workspace.js'
import type { FileChange } from './file-change.js'

/** `boolean PROXY = !FAST;`, and an annotation's `boolean proxy() default false;` */
const BOOLEANS = /\bboolean\s+[\p{L}\p{N}_$]+\s*(=|\(\)\s*default)[^;]*/gu
const SET_BY_CONSTANT = /\bproxyBeanMethods\s*=(?!\s*(true|false)\s*[,)])/

/** The supertypes and users of each class whose way of being proxied the change may have altered. */
export function affectedFiles(head: Workspace, changes: readonly FileChange[]): string[] {
  const locator = new TypeLocator(head)
  const screen = screenOf(locator)
  const usersOf = (file: SourceFile): SourceFile[] =>
    topLevelNames(file)
      .flatMap((name) => locator.filesMentioning(name))
      .filter(({ path }) => isJavaPath(path))
  const byHeaders = changes.flatMap(({ path, status, readBefore }) => {
    const [file] = readable(head, [path].filter(isJavaPath))
    if (!file) return []
    // Any annotation may have gained or lost one of Spring's.
    const decidesModes =
      file.text.includes('@interface') ||
      (hasConstants(file) && usersOf(file).some(mayReadModeFromConstant))
    if (!decidesModes && screen.typesWithBeans(file).length === 0) return []
    const before = status === 'added' ? undefined : readBefore()
    if (before instanceof SourceFile && !altersProxying(screen, before, file)) return []
    const users = status === 'added' ? [] : usersOf(file)
    // An annotation or a constant decides for the classes that use it, which others call in turn.
    const passesOn = (user: SourceFile): boolean =>
      screen.typesWithBeans(user).length > 0 || user.text.includes('@interface')
    const decided = decidesModes ? users.filter(passesOn).flatMap(usersOf) : []
    return [file, ...users, ...decided]
      .flatMap((each) => locator.withSupertypeFiles(each))
      .map((each) => each.path)
  })
  const changed = readable(head, changes.map(({ path }) => path).filter(isJavaPath))
  return [...byHeaders, ...changed.flatMap((file) => filesAskedFor(screen, file))]
}

/** A look-up from a registry post-processor costs the class that declares the bean its proxy. */
function filesAskedFor(screen: Screen, processor: SourceFile): string[] {
  return namesAskedForIn(processor)
    .flatMap((name) => screen.locator.filesMentioning(name))
    .filter((file) => isJavaPath(file.path) && screen.typesWithBeans(file).length > 0)
    .map(({ path }) => path)
}

/** The classes that a change has put on a list of auto-configurations, or taken off one. */
export function filesRelisted(head: Workspace, lists: readonly FileChange[]): string[] {
  return lists.flatMap(({ path, status, readBefore }) => {
    const namesIn = (file: unknown): string[] =>
      file instanceof SourceFile ? listingsIn(file).map(({ name }) => name) : []
    const [now, before] = [
      namesIn(head.read(path)),
      status === 'added' ? [] : namesIn(readBefore())
    ]
    return [...now, ...before]
      .filter((name) => now.includes(name) !== before.includes(name))
      .flatMap((name) => head.filesNamed(`${simpleName(name)}.java`))
  })
}

function hasConstants({ text }: SourceFile): boolean {
  return /\b(interface|static\s+final|final\s+static)\b/.test(text) && text.search(BOOLEANS) >= 0
}

function mayReadModeFromConstant({ text }: SourceFile): boolean {
  return SET_BY_CONSTANT.test(text) || (text.includes('@interface') && text.includes('AliasFor'))
}

/** Whether a class's header changed, or that of a method which other files may already call. */
function altersProxying(screen: Screen, before: SourceFile, after: SourceFile): boolean {
  const traits = (file: SourceFile): string => {
    const named = sketchOf(file).types.filter(({ name }) => name !== '')
    const headers = named.map(({ annotations, words, supertypes }) => [
      annotations,
      words,
      supertypes
    ])
    return JSON.stringify([headers, file.text.match(BOOLEANS)])
  }
  const header = ({ annotations, words }: SketchedMethod): string =>
    JSON.stringify([annotations, words])
  const old = groupBy(sketchedMethods(before), (method) => method.name)
  const isRedeclared = sketchedMethods(after).some((method) => {
    const versions = old.get(method.name)
    // A new post-processor can cost the class its proxy.
    return versions
      ? !versions.map(header).includes(header(method))
      : mayReturnEarlyPostProcessor(screen, method, after)
  })
  return isRedeclared || traits(before) !== traits(after)
}
