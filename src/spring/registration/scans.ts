import { enclosingTypes, isAbstract, isInner, packageOf } from '../../java/declarations.js'
import type { Annotation, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { simpleName, type SketchedAnnotation, sketchOf } from '../../java/syntax/sketch/sketch.js'
import { isInTestSources } from '../../java/source-sets.js'
import { isWritten } from '../../java/synthetic.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import { unique } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable } from '../../workspace/workspace.js'
import { attributeOf, classesIn } from '../annotations/attributes.js'
import { allAnnotations, hasAnnotation, type Merged } from '../annotations/merged.js'
import type { ClassPath } from '../beans/class-path.js'
import {
  AUTO_CONFIGURATION,
  BOOT_APPLICATION,
  COMPONENT_SCAN,
  STEREOTYPES
} from '../known/types.js'
import { possibleIn, type Registration } from './registration.js'
import { isTestClass } from './test-classes.js'

interface Scan {
  readonly by: TypeDeclaration
  /** Undefined where one of them cannot be read. */
  readonly packages: readonly string[] | undefined
  /** Spring Boot's filters leave out auto-configurations and what belongs to a test. */
  readonly hasBootFilters: boolean
  readonly excludes: boolean
  readonly includes: boolean
}

const TEST_COMPONENT = 'org.springframework.boot.test.context.TestComponent'
const SCANNING = [COMPONENT_SCAN, `${COMPONENT_SCAN}s`, BOOT_APPLICATION].map(simpleName)

/** Whether a scan of its package would take the class. */
export function isScannable(program: Program, type: TypeDeclaration): boolean {
  return isIndependent(type) && hasAnnotation(program, type, ...STEREOTYPES)
}

export function mayHaveScans(classPath: ClassPath): boolean {
  return classPath.mentions('ComponentScan', 'SpringBootApplication', 'component-scan')
}

/** `@FeignClient(configuration = Auth.class)` and its like, whose configuration a scan must not find. */
export function mayConfigureOneClient(classPath: ClassPath, { name }: TypeDeclaration): boolean {
  const perClient = /@(FeignClient|EnableFeignClients|RibbonClients?|LoadBalancerClients?)\b/
  return classPath.sourcesMentioning(name).some(({ text }) => perClient.test(text))
}

/** The scans in the repository that do or may find the class. */
export function registrationsByScan(program: Program, type: TypeDeclaration): Registration[] {
  return scansFinding(program, type, isScannable(program, type))
}

/** Those that would find the class if it were a component. */
export function scansCovering(program: Program, type: TypeDeclaration): Registration[] {
  return scansFinding(program, type, true)
}

function scansFinding(
  program: Program,
  type: TypeDeclaration,
  isComponent: boolean
): Registration[] {
  if (!isIndependent(type)) return []
  const { workspace } = program.types.locator
  const { path } = type.scope.unit.file
  const isNear = (file: SourceFile): boolean => mayShareClassPath(workspace, file.path, path)
  const near = scanningFiles(program, undefined).filter(isNear)
  const registrations = near
    .filter((file) => mayScan(program, file, type))
    .flatMap((file) => scansIn(program, file))
    .flatMap((scan): Registration[] => {
      const { by, packages, excludes, includes } = scan
      if (by === type || packages?.every((each) => !covers(each, type))) return []
      if (!isComponent) return includes ? [possibleIn(by.scope.unit.file)] : []
      if (scan.hasBootFilters && isLeftOutByBoot(program, type)) return []
      const seesIt = !isInTestSources(type) || isInTestSources(by)
      return [{ kind: 'scan', by, isCertain: packages !== undefined && !excludes && seesIt }]
    })
  const unread = [
    ...near.filter((file) => !isJavaPath(file.path)),
    ...textualScans(program, undefined)
      .filter(({ file, names }) => isNear(file) && names.some((each) => covers(each, type)))
      .map(({ file }) => file)
  ]
  return isComponent ? [...registrations, ...unread.map(possibleIn)] : registrations
}

function isIndependent(type: TypeDeclaration): boolean {
  return !isAbstract(type) && !isInner(type) && !type.scope.method
}

function isLeftOutByBoot(program: Program, type: TypeDeclaration): boolean {
  return (
    hasAnnotation(program, type, TEST_COMPONENT, AUTO_CONFIGURATION) ||
    enclosingTypes(type.scope.owner).some((each) => isTestClass(program, each))
  )
}

/** A base package may have Ant's wildcards, as in `com.*.shop`. */
function covers(base: string, type: TypeDeclaration): boolean {
  const escaped = base.replace(/\.\*\*?$/, '').replace(/[^\w*]/g, '\\$&')
  const pattern = escaped.replace(/\\\.\*\*|\*+/g, (stars) => (stars === '*' ? '[^.]*' : '.*'))
  return base === '' || new RegExp(`^${pattern}(\\.|$)`).test(packageOf(type))
}

/** The scanning annotations, and those that the repository composes of such. */
const scanningNames = memoised((program) => program.types.locator.withComposed(SCANNING))

const scanningFiles = memoised((program): SourceFile[] =>
  unique([...scanningNames(program, undefined)].flatMap((name) => filesAnnotated(program, name)))
)

const filesAnnotated = memoised((program, name: string): SourceFile[] => {
  const annotation = new RegExp(`@[\\w.]*${name}\\b`)
  return program.types.locator.filesMentioning(name).filter(({ text }) => annotation.test(text))
})

/** `<context:component-scan>`, and scans that code starts. Any string in the file may be the package. */
const textualScans = memoised((program) => {
  const { locator } = program.types
  const xml = readable(locator.workspace, locator.workspace.resourcesMentioning('component-scan'))
  const code = ['.scan(', 'AnnotationConfigApplicationContext("', '.setConfigLocation('].flatMap(
    (words) => locator.workspace.filesMentioning(words)
  )
  return [...xml, ...readable(locator.workspace, unique(code))].map((file) => ({
    file,
    names: (file.text.match(/"[\w.*,;\s]+"/g) ?? []).flatMap((each) => each.match(/[\w.*]+/g) ?? [])
  }))
})

/** The attributes of Spring's scanning annotations that have no say in where a scan starts. */
const NOT_A_PACKAGE =
  /^(exclude(Name|Filters)?|includeFilters|proxyBeanMethods|nameGenerator|useDefaultFilters|lazyInit)$/

/** False where the tokens show that the file's scans start at its own package, and miss the class. */
function mayScan(program: Program, file: SourceFile, type: TypeDeclaration): boolean {
  const base = soleBasePackageOf(program, file)
  return !base || `${packageOf(type)}.`.startsWith(`${base}.`)
}

const soleBasePackageOf = memoised((program, file: SourceFile): string | undefined => {
  if (!isJavaPath(file.path)) return undefined
  const { packageName, types, wellFormed } = sketchOf(file)
  const staysAtHome = ({ name, attributes }: SketchedAnnotation): boolean =>
    SCANNING.includes(simpleName(name))
      ? Object.keys(attributes).every((each) => NOT_A_PACKAGE.test(each))
      : !scanningNames(program, undefined).has(simpleName(name))
  return wellFormed && types.every(({ annotations }) => annotations.every(staysAtHome))
    ? packageName
    : undefined
})

const scansIn = memoised((program, file: SourceFile): Scan[] => {
  const hasClass =
    isJavaPath(file.path) && sketchOf(file).types.some(({ annotations }) => annotations.length > 0)
  const types = hasClass ? (program.types.unitOf(file)?.types ?? []) : []
  return types
    .filter((type) => type.kind !== 'annotation')
    .flatMap((type) => scansOf(program, type))
})

function scansOf(program: Program, by: TypeDeclaration): Scan[] {
  const all = allAnnotations(program, by)
  const found = all
    .filter(({ generations }) => generations === all[0]?.generations)
    .flatMap((merged): Merged[] => {
      const { innermost } = merged
      if (program.types.is(innermost.type, COMPONENT_SCAN)) return [merged]
      if (!program.types.is(innermost.type, `${COMPONENT_SCAN}s`)) return []
      const repeated = innermost.attributes.get('value')?.nested ?? []
      return repeated.map((each: Annotation) => ({ ...merged, innermost: each, chain: [each] }))
    })
  // One that is written on the class replaces those behind other annotations.
  const direct = found.filter(({ chain }) => chain.length === 1)
  return (direct.length > 0 ? direct : found).map((merged) => {
    const names = attributeOf(program, merged, 'value', 'basePackages')?.values ?? []
    const markers = classesIn(
      program,
      attributeOf(program, merged, 'basePackageClasses')?.expression
    )
    const packages = [
      ...names.flatMap((name) =>
        String(name)
          .split(/[,;\s]+/)
          .filter(Boolean)
      ),
      ...markers.flatMap(({ names }) => names.map((name) => name.replace(/(^|\.)\p{Lu}.*/u, '')))
    ]
    const isReadable = !names.includes(undefined) && !packages.some((each) => each.includes('${'))
    const { attributes } = merged.innermost
    const filters = attributes.get('excludeFilters')?.nested ?? []
    const isBoots = (filter: Annotation): boolean =>
      !isWritten(filter) ||
      /TypeExcludeFilter|AutoConfigurationExcludeFilter/.test(
        filter.type.scope.unit.file.slice(filter)
      )
    return {
      by,
      packages: isReadable ? (packages.length > 0 ? packages : [packageOf(by)]) : undefined,
      hasBootFilters: filters.some(isBoots),
      excludes:
        !filters.every(isBoots) ||
        attributes.has('useDefaultFilters') ||
        attributes.has('resourcePattern'),
      includes: attributes.has('includeFilters')
    }
  })
}
