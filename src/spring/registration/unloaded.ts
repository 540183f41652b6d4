// Classes that are written to be loaded, and that Spring passes over without a word.

import { isAbstract } from '../../java/declarations.js'
import { generationsAt, platformAt } from '../../java/library/facts.js'
import type { Annotation, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isInTestSources, isTestPath } from '../../java/source-sets.js'
import { simpleName, sketchOf } from '../../java/syntax/sketch/sketch.js'
import { surely } from '../../java/unseen.js'
import { cached, groupBy, unique } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { readable, type Workspace } from '../../workspace/workspace.js'
import { findAnnotation, hasAnnotation } from '../annotations/merged.js'
import { beansIn } from '../beans/bean-methods.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import {
  AUTO_CONFIGURATION,
  BOOT_CONFIGURATION,
  ENABLING_SECURITY,
  STEREOTYPES
} from '../known/types.js'
import type { Screen } from '../prefilter/screen.js'
import {
  factoriesFilesIn,
  importsFilesIn,
  isPackagedWith,
  type Listing,
  listingsIn,
  mayGenerateList
} from './auto-configuration-lists.js'
import { creatorsOf } from './creators.js'
import { isEvident, registrationsOf } from './registrations.js'
import { scansCovering } from './scans.js'

export type Unloaded =
  /** `list` is the module's imports file. `outdated` is the class's entry in `spring.factories`. */
  | { readonly kind: 'unlisted'; readonly list?: SourceFile; readonly outdated?: Listing }
  | { readonly kind: 'unscanned'; readonly annotation: Annotation }

/** Only where the whole repository was searched, and nothing in it may register the class. */
export function whyUnloaded(program: Program, type: TypeDeclaration): Unloaded | undefined {
  if (type.placement !== 'top-level' || type.kind !== 'class' || isAbstract(type)) return undefined
  // Properties have a scan of their own.
  if (hasAnnotation(program, type, BOOT_CONFIGURATION, CONFIGURATION_PROPERTIES)) return undefined
  const reason = unlisted(program, type) ?? unscanned(program, type)
  if (!reason) return undefined
  const outdated = reason.kind === 'unlisted' ? reason.outdated?.file.path : undefined
  const isUnused = (): boolean => {
    const { items, unreadable } = program.usages.subtypesOf(type)
    return (
      items.length + unreadable.length + creatorsOf(program, type).length === 0 &&
      registrationsOf(program, type).every((each) => 'path' in each && each.path === outdated)
    )
  }
  return surely(program, type, isUnused) ? reason : undefined
}

function unlisted(program: Program, type: TypeDeclaration): Unloaded | undefined {
  if (isInTestSources(type)) return undefined
  const { workspace } = program.types.locator
  const { unit } = type.scope
  const isOwn = (file: SourceFile): boolean => isPackagedWith(workspace, file, unit.file)
  const list = importsFilesIn(workspace).find(isOwn)
  const outdated = factoriesFilesIn(workspace)
    .filter(isOwn)
    .flatMap(listingsIn)
    .find(({ name }) => name === type.qualifiedName)
  const isMeant = outdated
    ? !generationsAt(program, unit).includes('2.7')
    : list !== undefined && hasAnnotation(program, type, AUTO_CONFIGURATION)
  if (!isMeant) return undefined
  const isNamedElsewhere = isNamedIn(workspace, type.qualifiedName, outdated)
  const hasPlaceholder = list && listingsIn(list).some(({ name }) => /\$\{|@/.test(name))
  if (isNamedElsewhere || hasPlaceholder || mayGenerateList(workspace, unit.file)) return undefined
  return { kind: 'unlisted', list, outdated }
}

/** An entry that is commented out, or under another key, or in another module, is somebody's choice. */
function isNamedIn(workspace: Workspace, name: string, besides?: Listing): boolean {
  return readable(workspace, workspace.resourcesMentioning(simpleName(name))).some((file) => {
    const { start = 0, end = 0 } = file === besides?.file ? besides : {}
    return mentions(file.text.slice(0, start) + file.text.slice(end), name)
  })
}

/** The facts of Boot 2.7 have `@Configuration` behind these annotations, so Security 5 is a component. */
function unscanned(program: Program, type: TypeDeclaration): Unloaded | undefined {
  const merged = ENABLING_SECURITY.map((name) => findAnnotation(program, type, name)).find(Boolean)
  if (!merged || hasAnnotation(program, type, ...STEREOTYPES)) return undefined
  const { security } = platformAt(program, type.scope.unit)
  if (security && security.major < 6) return undefined
  const isSwitchedOff = /\/[/*]\s*@(Configuration|Component)\b/.test(type.scope.unit.file.text)
  // The scan finds nested components by itself, and the rules may all be in those.
  const hasNestedRules =
    beansIn(program, type).length === 0 &&
    type.memberTypes.some((each) => hasAnnotation(program, each, ...STEREOTYPES))
  if (isSwitchedOff || hasNestedRules) return undefined
  // Without a scan, it is there to be imported by some other repository.
  const isScanned = scansCovering(program, type).some(isEvident)
  return isScanned ? { kind: 'unscanned', annotation: merged.written } : undefined
}

const MARKS = new Set([AUTO_CONFIGURATION].map(simpleName))
const SECURITY_MARKS = new Set(ENABLING_SECURITY.map(simpleName))
const EVIDENT_COMPONENTS = ['Configuration', 'SpringBootApplication', 'TestConfiguration']

interface Lists {
  readonly imported: ReadonlySet<string>
  /** By simple name. */
  readonly inFactories: ReadonlyMap<string, readonly Listing[]>
}

const lists = new WeakMap<Screen, Lists>()

function listsOf(screen: Screen): Lists {
  const { workspace } = screen.locator
  return cached(lists, screen, () => {
    const imports = importsFilesIn(workspace).flatMap(listingsIn)
    const factories = factoriesFilesIn(workspace).flatMap(listingsIn)
    return {
      imported: new Set(imports.map(({ name }) => name)),
      inFactories: groupBy(factories, ({ name }) => simpleName(name))
    }
  })
}

/** From sketches: false only if `whyUnloaded` finds nothing in the file. */
export function mayBeUnloaded(screen: Screen, file: SourceFile): boolean {
  const { packageName, types } = sketchOf(file)
  const { imported, inFactories } = listsOf(screen)
  const { workspace } = screen.locator
  return types.some(({ name, outer, annotations }) => {
    const has = (marks: ReadonlySet<string>): boolean =>
      annotations.some((each) => screen.leadsTo(each, marks, file))
    if (outer) return false
    const qualified = [packageName, name].filter(Boolean).join('.')
    if (imported.has(qualified)) return false
    const isComponent = annotations.some((each) => EVIDENT_COMPONENTS.includes(each.name))
    const isOwn = (list: SourceFile): boolean => isPackagedWith(workspace, list, file)
    const mayBeUnlisted = (): boolean =>
      inFactories.get(name)?.some((each) => isOwn(each.file)) === true ||
      (has(MARKS) && importsFilesIn(workspace).some(isOwn) && !isNamedIn(workspace, qualified))
    return (!isTestPath(file.path) && mayBeUnlisted()) || (!isComponent && has(SECURITY_MARKS))
  })
}

/** In a whole repository, the files for which `mayBeUnloaded` can hold. */
export function filesMeantToBeLoaded(screen: Screen): SourceFile[] {
  const { locator } = screen
  const words = [
    ...locator.withComposed([...MARKS, ...SECURITY_MARKS]),
    ...listsOf(screen).inFactories.keys()
  ]
  return unique(words.flatMap((word) => locator.filesMentioning(word))).filter(({ path }) =>
    isJavaPath(path)
  )
}
