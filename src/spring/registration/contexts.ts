import { posix } from 'node:path'
import picomatch from 'picomatch'
import { platformAt } from '../../java/library/facts.js'
import type { TypeDeclaration } from '../../java/model.js'
import { isJavaPath, isSourcePath } from '../../workspace/file-kinds.js'
import { SourceFile } from '../../workspace/source-file.js'
import { readable } from '../../workspace/workspace.js'
import { hasAnnotation } from '../annotations/merged.js'
import { type ClassPath, perClassPath } from '../beans/class-path.js'
import { registrationsOf } from './registrations.js'
import { isTestClass } from './test-classes.js'

/** What defines beans or puts a context together: a class, or a file such as XML, a test or a `main`. */
export type BeanSource = TypeDeclaration | SourceFile

const BOOT_CONFIGURATION = 'org.springframework.boot.SpringBootConfiguration'
const OVERRIDING = [
  'allow-bean-definition-overriding',
  'allowBeanDefinitionOverriding',
  'setAllowBeanDefinitionOverriding'
]

/** Whether a bean of `other` may replace a namesake from `host`, in a context that has both. */
export function mayOverride(
  classPath: ClassPath,
  other: BeanSource,
  host: TypeDeclaration
): boolean {
  const [ours, theirs] = [new Set<BeanSource>([host]), new Set([other])]
  const refuses = refusesOverriding(classPath, host)
  for (const part of growTogether(classPath, ours, theirs)) {
    if (!refuses || (part instanceof SourceFile && isPlainStart(part))) return true
  }
  const isBootApplication = (part: BeanSource): boolean =>
    !(part instanceof SourceFile) && hasAnnotation(classPath.program, part, BOOT_CONFIGURATION)
  const isStart = (part: BeanSource): boolean =>
    isBootApplication(part) ||
    (part instanceof SourceFile &&
      part !== other &&
      (isSourcePath(part.path) || isDeployment(part)))
  // What the repository starts nowhere is put together elsewhere, in any way.
  if (![...ours, ...theirs].some(isStart)) return true
  const shared = [...ours].filter((part) => theirs.has(part))
  // An auto-configuration or a test's addition joins whatever application Spring Boot starts.
  const joins = (parts: ReadonlySet<BeanSource>, others: ReadonlySet<BeanSource>): boolean =>
    [...parts].some((part) => part instanceof SourceFile && joinsAnyApplication(part)) &&
    [...others].some(
      (part) => isBootApplication(part) || (part instanceof SourceFile && isList(part))
    )
  const isInBoot =
    shared.some(isBootApplication) ||
    shared.some((part) => part instanceof SourceFile && usesBoot(part)) ||
    joins(ours, theirs) ||
    joins(theirs, ours)
  // Spring Boot refuses two definitions of one name, so where it starts, one is not active.
  return isInBoot ? !refuses : shared.length > 0
}

/**
 * Adds to each set all that may have Spring read its parts, and yields what the two come to share.
 * They grow in turn, as a shared part often shows long before either is complete.
 */
function* growTogether(
  classPath: ClassPath,
  a: Set<BeanSource>,
  b: Set<BeanSource>
): Generator<BeanSource> {
  const pending = [a, b].flatMap((set) => [...set].map((part) => ({ part, set })))
  yield* [...a].filter((part) => b.has(part))
  for (const { part, set } of pending) {
    for (const bringer of directBringersOf(classPath, part)) {
      if (set.has(bringer)) continue
      pending.push({ part: bringer, set: set.add(bringer) })
      if (a.has(bringer) && b.has(bringer)) yield bringer
    }
  }
}

const directBringersOf = perClassPath((classPath, part: BeanSource): readonly BeanSource[] => {
  const { program } = classPath
  const { types, usages } = program
  if (!(part instanceof SourceFile)) {
    if (part.kind === 'annotation') return usages.filesNaming(part)
    const routes = registrationsOf(program, part).flatMap((route): readonly BeanSource[] =>
      'by' in route ? [route.by] : readable(types.locator.workspace, [route.path])
    )
    // A test's context is made of what it and its base classes name.
    const tests = isTestClass(program, part)
      ? types.ancestryOf(part).seen.map(({ scope }) => scope.unit.file)
      : []
    return [...routes, ...usages.subtypesOf(part).items, ...tests]
  }
  if (isJavaPath(part.path)) {
    return types.unitOf(part)?.types.filter(({ placement }) => placement === 'top-level') ?? []
  }
  if (isSourcePath(part.path)) {
    return classPath.sourcesMentioning('SpringBootApplication', 'ComponentScan')
  }
  const name = posix.basename(part.path, '.xml')
  // `web.xml` and a test both have default locations, which nothing spells out.
  const implied = /^(.+)-context$|^applicationContext$|-servlet$/.exec(name)
  const words = ['.xml', ...(implied ? [implied[1] ?? 'web-app'] : [])]
  const mayLoad = ({ path, text }: SourceFile): boolean =>
    text.includes(`${name}.xml`) ||
    (implied !== null &&
      (path.endsWith('/web.xml') || posix.basename(path, '.java') === implied[1])) ||
    (text.match(/[\w*-]*\*[\w*-]*\.xml/g) ?? []).some((glob) =>
      picomatch.isMatch(`${name}.xml`, glob)
    )
  return [
    ...classPath.sourcesMentioning(...words),
    ...classPath.resourcesMentioning(...words)
  ].filter((file) => file !== part && mayLoad(file))
})

function refusesOverriding(classPath: ClassPath, host: TypeDeclaration): boolean {
  const { boot } = platformAt(classPath.program, host.scope.unit)
  const isRecent = boot !== undefined && (boot.major > 2 || (boot.major === 2 && boot.minor >= 1))
  return isRecent && !classPath.mentions(...OVERRIDING)
}

/** It may start a context without Spring Boot, in which the later of two definitions wins. */
function isPlainStart(file: SourceFile): boolean {
  return (
    isDeployment(file) ||
    (isSourcePath(file.path) &&
      !usesBoot(file) &&
      /ContextConfiguration|SpringJUnit\w*Config|ApplicationContext|Initializer/.test(file.text))
  )
}

function usesBoot({ text }: SourceFile): boolean {
  return /\bspringframework\.boot\.(SpringApplication|builder\.|test\.(context\.SpringBootTest|autoconfigure\.))/.test(
    text
  )
}

function joinsAnyApplication(file: SourceFile): boolean {
  return (
    isList(file) ||
    (usesBoot(file) &&
      file.text.includes('springframework.boot.test') &&
      !/@SpringBootTest\([^)]*\bclasses\b/.test(file.text))
  )
}

function isList({ path }: SourceFile): boolean {
  return /\.(factories|imports)$/.test(path)
}

function isDeployment({ path }: SourceFile): boolean {
  return posix.basename(path) === 'web.xml'
}
