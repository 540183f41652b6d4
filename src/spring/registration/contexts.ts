// Whether two definitions of one name meet in a context, where the later replaces the earlier.

import { enclosingTypes, packageOf } from '../../java/declarations.js'
import { platformAt } from '../../java/library/facts.js'
import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isInTestSources, projectFolderOf } from '../../java/source-sets.js'
import { compareVersions } from '../../libraries/versions/releases.js'
import { reachable } from '../../support/collections.js'
import { isJavaPath, isSourcePath } from '../../workspace/file-kinds.js'
import { SourceFile } from '../../workspace/source-file.js'
import type { ClassPath } from '../beans/class-path.js'
import type { BeanSource } from '../beans/definition.js'
import { mayTurnOn } from '../settings.js'
import { loadersOf } from './loaders.js'
import { areKeptApart } from './projects.js'
import { registrationsByNameOf } from './registrations.js'
import { isScannable } from './scans.js'
import { areStartedApart } from './separate-starts.js'
import {
  isBootApplication,
  isListOfAutoConfigurations,
  joinsAnyBootApplication,
  startsContext,
  startsWithBoot,
  startsWithoutBoot
} from './starts.js'
import { isTestClass } from './test-classes.js'

const ALLOWS_OVERRIDING = 'spring.main.allow-bean-definition-overriding'

/** `shown` where something in the repository loads both, and `unknown` where it starts neither. */
export type Overriding = 'shown' | 'unknown' | 'never'

/** Whether a bean of `other` may replace a namesake from `host`. */
export function overridingOf(
  classPath: ClassPath,
  other: BeanSource,
  host: TypeDeclaration
): Overriding {
  const overriding = overridingByLoaders(classPath, other, host)
  const { program } = classPath
  const [ours = '', theirs = ''] = [host, other].map(pathOf)
  // An import shows that the one project uses the other, whatever the scripts seem to say.
  const isNamedFrom = (source: BeanSource, path: string): boolean =>
    !(source instanceof SourceFile) &&
    registrationsByNameOf(program, source).some(
      (way) => projectFolderOf('by' in way ? pathOf(way.by) : way.path) === projectFolderOf(path)
    )
  const isApart =
    overriding === 'shown' &&
    areKeptApart(program, ours, theirs) &&
    !isNamedFrom(host, theirs) &&
    !isNamedFrom(other, ours)
  return isApart ? 'unknown' : overriding
}

function pathOf(source: BeanSource): string {
  return (source instanceof SourceFile ? source : source.scope.unit.file).path
}

function overridingByLoaders(
  classPath: ClassPath,
  other: BeanSource,
  host: TypeDeclaration
): Overriding {
  const { program } = classPath
  const bootRefuses = bootRefusesOverriding(classPath, host)
  const [ours, theirs] = [new Set<BeanSource>([host]), new Set([other])]
  const common: BeanSource[] = []
  const parting = new Set<BeanSource>()
  const classesIn = (set: ReadonlySet<BeanSource>): TypeDeclaration[] =>
    [...set].filter(
      (each): each is TypeDeclaration =>
        !(each instanceof SourceFile) && !(ours.has(each) && theirs.has(each))
    )
  for (const loader of commonLoaders(classPath, ours, theirs)) {
    // A file that starts the two apart does not join them, and nor does what loads that file.
    const isParting =
      loader instanceof SourceFile &&
      (areStartedApart(program, loader, [classesIn(ours), classesIn(theirs)]) ||
        isBaseOfSiblingTests(program, loader, [other, host]))
    if (isParting) {
      for (const each of reachable<BeanSource>([loader], (by) => loadersOf(classPath, by))) {
        parting.add(each)
      }
    }
    if (parting.has(loader)) continue
    if (!bootRefuses || startsWithoutBoot(loader)) return 'shown'
    common.push(loader)
  }
  const mayMeet =
    parting.size > 0 ||
    [ours, theirs].every((set) =>
      [...set].some((source) => loadersOf(classPath, source).some((by) => isFarScan(by, source)))
    )
  const otherwise = mayMeet && !bootRefuses ? 'unknown' : 'never'
  const isStart = (each: BeanSource): boolean =>
    !(each === other && each instanceof SourceFile) && startsContext(program, each)
  // What the repository starts nowhere is put together elsewhere, most likely by a scan.
  if (![...ours, ...theirs].some(isStart)) {
    return common.length > 0 || areFoundByOneScan(program, other, host) ? 'shown' : 'unknown'
  }
  const meetInBoot =
    common.some((each) => startsWithBoot(program, each)) ||
    joins(program, ours, theirs) ||
    joins(program, theirs, ours)
  // Where Spring Boot refuses the two and yet starts, one of them is not active.
  return (meetInBoot ? !bootRefuses : common.length > 0) ? 'shown' : otherwise
}

/**
 * Adds to each set all that loads its members, and yields what the two come to have in common.
 * They grow in turn, as a common loader often shows long before either is complete.
 */
function* commonLoaders(
  classPath: ClassPath,
  a: Set<BeanSource>,
  b: Set<BeanSource>
): Generator<BeanSource> {
  const pending = [a, b].flatMap((set) => [...set].map((source) => ({ source, set })))
  yield* [...a].filter((source) => b.has(source))
  for (const { source, set } of pending) {
    for (const loader of loadersOf(classPath, source)) {
      if (set.has(loader) || isFarScan(loader, source)) continue
      pending.push({ source: loader, set: set.add(loader) })
      if (a.has(loader) && b.has(loader)) yield loader
    }
  }
}

/** Two tests with one base class each start a context of their own, from their nested classes. */
function isBaseOfSiblingTests(
  program: Program,
  file: SourceFile,
  sources: readonly BeanSource[]
): boolean {
  const [a, b] = sources.map((each) =>
    each instanceof SourceFile ? undefined : enclosingTypes(each).at(-1)
  )
  if (!a || !b || a === b) return false
  const isBelow = (test: TypeDeclaration, other: TypeDeclaration): boolean => {
    const [, ...bases] = program.types.ancestryOf(test).seen
    return (
      isTestClass(program, test) &&
      !bases.includes(other) &&
      bases.some(({ scope }) => scope.unit.file === file)
    )
  }
  return isBelow(a, b) && isBelow(b, a)
}

/** A scan that finds the class in the outer package finds the other too. */
function areFoundByOneScan(program: Program, a: BeanSource, b: TypeDeclaration): boolean {
  if (a instanceof SourceFile || ![a, b].every((each) => isScannable(program, each))) return false
  const [outer = '', inner = ''] = [a, b].map((each) => `${packageOf(each)}.`).sort()
  return inner.startsWith(outer) && isInTestSources(a) === isInTestSources(b)
}

/** A scan in Kotlin or Groovy may find anything, but nothing shows it unless the file names the class or a package above it. */
function isFarScan(loader: BeanSource, host: BeanSource): boolean {
  if (host instanceof SourceFile || !(loader instanceof SourceFile)) return false
  if (!isSourcePath(loader.path) || isJavaPath(loader.path)) return false
  const named = loader.text.match(/(?<=\bpackage\s+|")[\w.]+/g) ?? []
  return (
    !loader.text.includes(host.name) &&
    !named.some((each) => host.qualifiedName.startsWith(`${each}.`))
  )
}

/** Whether Spring Boot adds one of `guests` to an application that has one of `hosts`. */
function joins(
  program: Program,
  guests: ReadonlySet<BeanSource>,
  hosts: ReadonlySet<BeanSource>
): boolean {
  return (
    [...guests].some(joinsAnyBootApplication) &&
    [...hosts].some((each) => isBootApplication(program, each) || isListOfAutoConfigurations(each))
  )
}

/** Its default since 2.1. */
function bootRefusesOverriding(classPath: ClassPath, host: TypeDeclaration): boolean {
  const { boot } = platformAt(classPath.program, host.scope.unit)
  const isRecent = boot !== undefined && compareVersions(boot, { major: 2, minor: 1 }) >= 0
  const members = ['allowBeanDefinitionOverriding', 'setAllowBeanDefinitionOverriding']
  return isRecent && !mayTurnOn(classPath, ALLOWS_OVERRIDING, members)
}
