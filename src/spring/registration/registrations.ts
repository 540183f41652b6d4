import { isAbstract, packageOf } from '../../java/declarations.js'
import type { TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { isInTestSources } from '../../java/source-sets.js'
import { sketchOf } from '../../java/syntax/sketch/sketch.js'
import { surely } from '../../java/unseen.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import { reachable } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { allAnnotations, hasAnnotation, opaqueAnnotation } from '../annotations/merged.js'
import { beansIn, conditionsOn } from '../beans/bean-methods.js'
import { classPathOf } from '../beans/class-path.js'
import {
  BOOT_APPLICATION,
  BOOT_CONFIGURATION,
  COMPONENT,
  COMPONENT_SCAN,
  CONFIGURATION,
  IMPORT
} from '../known/types.js'
import { classesNamedBy, isImporting, registrationsByReference } from './references.js'
import { isEvident, possibleIn, type Registration } from './registration.js'
import { isScannable, registrationsByScan } from './scans.js'
import { joinsAnyBootApplication } from './starts.js'
import { mayBeSpringTest } from './test-classes.js'

export { isEvident, type Registration } from './registration.js'

/** The annotations of Spring Boot's slice tests, such as `@WebMvcTest`, as they are imported. */
const SLICE = /\bspringframework\.boot\.[\w.]*test\.autoconfigure\.[\w.]*(Test|\*)\b/

/** Every way that the repository shows for Spring to register this very class. */
export const registrationsOf = memoised(
  (program, type: TypeDeclaration): readonly Registration[] => [
    ...registrationsByNameOf(program, type),
    ...registrationsByScan(program, type)
  ]
)

/** Those that need no scan. */
export const registrationsByNameOf = memoised(
  (program, type: TypeDeclaration): readonly Registration[] => {
    if (type.placement === 'anonymous') return []
    return [...registrationsAsMember(program, type), ...registrationsByReference(program, type)]
  }
)

/**
 * Whether the whole repository shows that Spring registers neither the class nor a subclass. A
 * top-level component outside tests may be scanned by an application elsewhere.
 */
export function isRegisteredByNothing(program: Program, type: TypeDeclaration): boolean {
  const visited = new Set<TypeDeclaration>()
  const mayBeRegistered = (start: TypeDeclaration): boolean => {
    if (visited.has(start)) return false
    visited.add(start)
    if (start.kind === 'annotation' || isOpenToOutside(program, start)) return true
    const { items, unreadable } = program.usages.subtypesOf(start)
    // A test's class is not a bean, but its members and imports are registered for it.
    const isLive = (registration: Registration): boolean =>
      !('by' in registration) ||
      (registration.kind === 'scan' && !isInTestSources(registration.by)) ||
      mayBeSpringTest(program, registration.by) ||
      mayBeRegistered(registration.by)
    return (
      unreadable.length > 0 ||
      registrationsByNameOf(program, start).some(isLive) ||
      items.some(mayBeRegistered) ||
      registrationsOf(program, start).some(isLive)
    )
  }
  return surely(program, type, () => !mayBeRegistered(type))
}

/**
 * True only on evidence that `type` is in every context that `other` is in, provided that the
 * conditions on `type` itself hold. False where nothing registers `type`.
 */
export function isRegisteredWith(
  program: Program,
  type: TypeDeclaration,
  other: TypeDeclaration
): boolean | undefined {
  const inProgress = new Set<TypeDeclaration>()
  const comesWith = (host: TypeDeclaration): boolean => {
    if (brings(program, host, type)) return true
    // A circle of imports needs a way in, and that way decides.
    if (inProgress.has(host)) return true
    inProgress.add(host)
    const registrations = registrationsOf(program, host)
    const heirs = program.usages.subtypesOf(host)
    const isCovered = (registration: Registration): boolean => {
      if (registration.kind === 'listed') {
        return registration.beside.some((each) => brings(program, each, type))
      }
      if (
        registration.kind === 'scan' &&
        isSliceProof(program, host) &&
        scans(program, registration.by, type)
      ) {
        return true
      }
      return (
        'by' in registration && registration.by.kind !== 'annotation' && comesWith(registration.by)
      )
    }
    const isUsed = registrations.length > 0 || heirs.items.length > 0
    const result =
      isUsed &&
      heirs.unreadable.length === 0 &&
      registrations.every(isCovered) &&
      heirs.items.every(comesWith)
    inProgress.delete(host)
    return result
  }
  if (comesWith(other)) return true
  return isRegisteredByNothing(program, type) ? false : undefined
}

function isOpenToOutside(program: Program, type: TypeDeclaration): boolean {
  if (opaqueAnnotation(program, type)) return true
  const isPublished = type.placement === 'top-level' && !isInTestSources(type)
  const isApplication =
    hasAnnotation(program, type, BOOT_CONFIGURATION) &&
    (!isInTestSources(type) || mayBeFoundByBootTest(program, type))
  return (
    isApplication ||
    (isPublished && (isScannable(program, type) || isMeantToBeExtended(program, type)))
  )
}

/** A test of Spring Boot that names no classes looks for the application in its package, and then upwards. */
function mayBeFoundByBootTest(program: Program, type: TypeDeclaration): boolean {
  const classPath = classPathOf(program, type.scope.unit.file)
  const isBelow = (file: SourceFile): boolean =>
    !isJavaPath(file.path) || `${sketchOf(file).packageName}.`.startsWith(`${packageOf(type)}.`)
  // A base class or a composed annotation makes Boot tests of classes in other packages.
  const isPassedOn = ({ text }: SourceFile): boolean => /@interface|\babstract\s+class/.test(text)
  return classPath
    .sourcesMentioning('SpringBootTest', 'autoconfigure')
    .filter(joinsAnyBootApplication)
    .some((file) => packageOf(type) === '' || isPassedOn(file) || isBelow(file))
}

/** An abstract class without subclasses here has them in other repositories. */
function isMeantToBeExtended(program: Program, type: TypeDeclaration): boolean {
  return isAbstract(type) && program.usages.subtypesOf(type).items.length === 0
}

function registrationsAsMember(program: Program, type: TypeDeclaration): Registration[] {
  const { owner } = type.scope
  if (!owner || type.placement !== 'member' || !isCandidate(program, type)) return []
  if (hasAnnotation(program, owner, COMPONENT)) return [{ kind: 'member', by: owner }]
  const family = [owner, ...program.usages.subtypesOf(owner).items]
  if (family.some((each) => mayBeSpringTest(program, each))) {
    // Without a list of classes, a test's context is made of its static `@Configuration` members.
    return hasAnnotation(program, type, CONFIGURATION) ? [possibleIn(type.scope.unit.file)] : []
  }
  const heirs = family.filter((each) => hasAnnotation(program, each, COMPONENT))
  const members = heirs.map((by): Registration => ({ kind: 'member', by }))
  // An unknown annotation may make the class around it a component.
  return members.length === 0 && opaqueAnnotation(program, owner)
    ? [possibleIn(type.scope.unit.file)]
    : members
}

function isCandidate(program: Program, type: TypeDeclaration): boolean {
  const isMarked = hasAnnotation(program, type, COMPONENT, COMPONENT_SCAN, IMPORT)
  return !isAbstract(type) && (isMarked || beansIn(program, type).length > 0)
}

/** Whether Spring reads the bean methods of `type` whenever it reads those of `host`. */
function brings(program: Program, host: TypeDeclaration, type: TypeDeclaration): boolean {
  const isPassable = (each: TypeDeclaration): boolean =>
    each === host || conditionsOn(program, each).length === 0
  const brought = reachable([host], (each) => (isPassable(each) ? broughtBy(program, each) : []))
  const inherits = (each: TypeDeclaration): boolean =>
    isPassable(each) && program.types.ancestryOf(each).seen.includes(type)
  if (brought.has(type) || [...brought].some(inherits)) return true
  const scanners = [...brought].filter(
    (each) => isPassable(each) && hasAnnotation(program, each, COMPONENT_SCAN)
  )
  return scanners.some((each) => scans(program, each, type) && !isFilteredInSlices(program, each))
}

/** Its imports and members, and those of its supertypes. */
const broughtBy = memoised((program, host: TypeDeclaration): TypeDeclaration[] => {
  const { seen } = program.types.ancestryOf(host)
  const classes = seen.filter((each) => each === host || each.kind === 'class')
  const imported = classes
    .flatMap((each) => allAnnotations(program, each))
    .filter(({ innermost }) => isImporting(program, innermost))
    .flatMap(({ innermost }) => classesNamedBy(program, innermost))
  const members = hasAnnotation(program, host, COMPONENT)
    ? classes.flatMap((each) => each.memberTypes)
    : []
  return [...imported, ...members.filter((each) => isCandidate(program, each))]
})

function scans(program: Program, scanner: TypeDeclaration, type: TypeDeclaration): boolean {
  return registrationsOf(program, type).some(
    (registration) =>
      registration.kind === 'scan' && registration.by === scanner && isEvident(registration)
  )
}

/** A slice test starts from the application's class, and its scan then takes only a few kinds. */
const isFilteredInSlices = memoised((program, scanner: TypeDeclaration): boolean => {
  const { locator } = program.types
  const isSlice = ({ path, text }: { path: string; text: string }): boolean =>
    SLICE.test(text) && mayShareClassPath(locator.workspace, path, scanner.scope.unit.file.path)
  return (
    hasAnnotation(program, scanner, BOOT_APPLICATION) &&
    locator.filesMentioning('autoconfigure').some(isSlice)
  )
})

/** Slices take controllers, configurers and the like, and never a plain `@Configuration`. */
function isSliceProof(program: Program, type: TypeDeclaration): boolean {
  return (
    hasAnnotation(program, type, CONFIGURATION) &&
    program.types.ancestryOf(type).unseen.length === 0
  )
}
