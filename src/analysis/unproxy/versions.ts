import { libraryAncestryOf } from '../../java/library/ancestry.js'
import { platformAt } from '../../java/library/facts.js'
import type { TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { libraries } from '../../libraries/index.js'
import { moduleOf, platformOf } from '../../libraries/versions/index.js'
import { compareVersions, olderThanFacts, type Version } from '../../libraries/versions/releases.js'
import { assumedVersionNote } from '../../rules/versions.js'
import { annotationName } from '../../spring/annotations/merged.js'
import { PROXYING } from '../../spring/known/types.js'
import { code } from '../../support/prose.js'
import { isBuildPath, isJavaPath } from '../../workspace/file-kinds.js'
import { holdAtType } from './holds.js'
import type { Hold } from './outcome.js'

const ATTRIBUTE = 'proxyBeanMethods'

/** The first release of the Framework with the attribute, and of Security that needs that one. */
const SINCE: Version = { major: 5, minor: 2 }
const BOOT_SINCE: Version = { major: 2, minor: 2 }
/** `@TestConfiguration` got the attribute in a patch release of 2.2, and those are not told apart. */
const TEST_CONFIGURATION_SINCE: Version = { major: 2, minor: 3 }

/** Why the attribute may not compile on the class. Sources without a build file are taken on trust. */
export function holdOfVersion(program: Program, type: TypeDeclaration): Hold | undefined {
  const { workspace } = program.types.locator
  const { unit } = type.scope
  const { framework, boot, security } = platformAt(program, unit)
  const isBefore = (version: Version | undefined, since: Version): boolean =>
    version !== undefined && compareVersions(version, since) < 0
  const isTest = type.annotations.some((each) => annotationName(each) === 'TestConfiguration')
  const versions = [
    ['Spring', framework, SINCE],
    ['Spring Security', framework ? undefined : security, SINCE],
    ['Spring Boot', boot, isTest ? TEST_CONFIGURATION_SINCE : BOOT_SINCE]
  ] as const
  const [name, version] = versions.find(([, own, since]) => isBefore(own, since)) ?? []
  if (version) {
    const reason = `Its module builds with ${name} ${version.major}.${version.minor}, which is too old for ${code(ATTRIBUTE)}.${assumedVersionNote(program, unit)}`
    return holdAtType(type, 'old-spring', reason)
  }
  const hasBuild = workspace.filesIn(moduleOf(workspace, unit.file.path)).some(isBuildPath)
  if (!hasBuild || isVersionShown(program, type)) return holdOfOlderLibrary(program, type)
  const reason = `Its build does not show the version of Spring. State it with ${code('--spring-boot')}, or as ${code('spring-boot')} in ${code('.bean-review.yml')}.`
  return holdAtType(type, 'unknown-version', reason)
}

/** Libraries have dropped their calls to bean methods over time, so later jars clear no earlier release. */
function holdOfOlderLibrary(program: Program, type: TypeDeclaration): Hold | undefined {
  const { unit } = type.scope
  const older = olderThanFacts(platformAt(program, unit))
  const base =
    older &&
    libraryAncestryOf(program, typeOfDeclaration(type)).types.find(
      ({ name, beanMethods }) =>
        beanMethods.length > 0 &&
        (!older.before ||
          libraries
            .selfCallsOf(name, older.before)
            .some(({ callee }) => beanMethods.some((each) => each.name === callee)))
    )
  if (!base) return undefined
  const reason = `Its base class ${code(simpleName(base.name))} is known only from other releases than the module's, in which it may call its bean methods.${assumedVersionNote(program, unit)}`
  return holdAtType(type, 'library-call', reason)
}

/** By the build, by an import that came with Spring 6 or later, or by the attribute itself. */
export function isVersionShown(program: Program, { scope: { unit } }: TypeDeclaration): boolean {
  const { workspace } = program.types.locator
  return (
    platformOf(workspace, unit.file.path).isKnown ||
    !platformAt(program, unit).generations.includes('2.7') ||
    usesAttribute(program, moduleOf(workspace, unit.file.path))
  )
}

const usesAttribute = memoised(({ types }, module: string): boolean =>
  types.locator
    .filesMentioning(ATTRIBUTE)
    .filter(({ path }) => isJavaPath(path) && moduleOf(types.locator.workspace, path) === module)
    .some((file) =>
      types
        .unitOf(file)
        ?.types.flatMap(({ annotations }) => annotations)
        .some((each) => each.attributes.has(ATTRIBUTE) && types.is(each.type, ...PROXYING))
    )
)
