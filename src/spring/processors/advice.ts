import { isInterface, isPrivate, isStatic } from '../../java/declarations.js'
import { placeOfText, type Witness } from '../../java/evidence.js'
import { libraryAncestryOf, supertypeNamesOf } from '../../java/library/ancestry.js'
import { platformAt } from '../../java/library/facts.js'
import type { Call, CompilationUnit, Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { declaredMethods } from '../../java/resolve/members.js'
import { isA } from '../../java/resolve/supertypes.js'
import { type ResolvedType, typeNamed } from '../../java/resolve/types.js'
import { simpleName, sketchOf } from '../../java/syntax/sketch/sketch.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import { unique } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { attributeOf, springValueOf, writtenValue } from '../annotations/attributes.js'
import {
  allAnnotations,
  annotationName,
  findAnnotation,
  opaqueAnnotation
} from '../annotations/merged.js'
import { classPathOf } from '../beans/class-path.js'
import { isDeclaredAs } from '../beans/definition.js'
import { typesOfProduct } from '../beans/products.js'
import { AUTO_PROXY_CREATOR, PROCESSOR_OF_ADVICE } from '../known/advice.js'
import { ADVICE, ADVICE_PACKAGES } from '../known/types.js'
import { comesWith } from '../registration/projects.js'
import { settingsTurning } from '../settings.js'
import { advisorsIn, seemsToReach } from './advisors.js'
import { mayMatch, type Target } from './pointcuts.js'
import { postProcessorsIn } from './search.js'

/** Why Spring may wrap a bean in an AOP proxy. Only an `annotation` is more than a possibility. */
export interface Advice {
  readonly kind: 'annotation' | 'aspect' | 'advisor' | 'unknown'
  /** The annotation, the aspect's class, the advisor's file, or what is unknown. */
  readonly name: string
  /** Where the repository shows it. */
  readonly at?: Witness
  /** Nothing shows whether the advisor's pointcut matches this class. */
  readonly mayPassOver?: boolean
}

const ASPECTJ = 'org.aspectj.lang.annotation'
const ADVICE_METHODS = ['Before', 'After', 'AfterReturning', 'AfterThrowing', 'Around'].map(
  (name) => `${ASPECTJ}.${name}`
)
const PROXYABLE = 'org.springframework.context.annotation.Proxyable'

/** These come with post-processors of their own, which ignore Spring Boot's default. */
const OWN_PROXYING = /^(Async|Retryable|ConcurrencyLimit|Publisher)$/

/** Spring does not count these as a reason for an interface proxy. */
const CALLBACKS = [
  'org.springframework.beans.factory.InitializingBean',
  'org.springframework.beans.factory.DisposableBean',
  'java.io.Closeable',
  'java.lang.AutoCloseable'
]
const AWARE = 'org.springframework.beans.factory.Aware'

/** Whether Spring may wrap an object of exactly this class, in the module of `at`. */
export function mayBeAdvised(program: Program, type: ResolvedType, at?: CompilationUnit): boolean {
  return adviceOn(program, type, at).length > 0
}

/** Empty only on evidence. The surest come first. */
export function adviceOn(
  program: Program,
  type: ResolvedType,
  at?: CompilationUnit,
  beanNames: readonly string[] = []
): Advice[] {
  if (type.kind === 'primitive' || type.dimensions > 0) return []
  const { types } = program
  const { workspace } = types.locator
  const declaration = types.declarationOf(type)
  const seen = declaration ? types.ancestryOf(declaration).seen : []
  const library = libraryAncestryOf(program, type)
  const methods = seen.flatMap((each) => each.methods).filter(isInterceptable)
  const annotations = unique([
    ...[...seen, ...methods]
      .flatMap((each) => allAnnotations(program, each))
      .flatMap(({ innermost }) => types.resolve(innermost.type).names),
    ...library.types.flatMap((each) => [
      ...each.advice,
      ...each.annotations.map(({ name }) => name)
    ])
  ])
  const target: Target = {
    types: [...supertypeNamesOf(program, type).names],
    methods: [
      ...methods.map(({ name }) => name),
      ...library.types.flatMap((each) => [...each.methods.keys()]),
      'toString'
    ],
    annotations: annotations.map(simpleName)
  }
  const from = (at ?? declaration?.scope.unit ?? type.from)?.file.path
  const isNear = ({ path }: Pick<SourceFile, 'path'>): boolean =>
    from === undefined || mayShareClassPath(workspace, path, from)
  const aspects = aspectFiles(program, undefined)
    .filter(isNear)
    .flatMap((file) => matchingAspects(program, file, target))
  const opaque = [...seen, ...methods].flatMap((each) => opaqueAnnotation(program, each) ?? [])
  const unknown = [
    ...opaque.map((each) => `@${annotationName(each)}`),
    ...(library.isComplete ? [] : [simpleName(type.names[0] ?? '')])
  ]
  const advice = (kind: Advice['kind'], names: readonly string[]): Advice[] =>
    names.map((name) => ({ kind, name }))
  return [
    ...advice(
      'annotation',
      annotations
        .filter((name) => ADVICE.includes(name) || ADVICE_PACKAGES.test(name))
        .map(simpleName)
    ),
    ...aspects,
    ...advisorsIn(program, undefined)
      .filter(({ file }) => isNear(file))
      .map(({ file, place }): Advice => ({
        kind: 'advisor',
        name: file.path,
        at: from === undefined || comesWith(program, file.path, from) ? place : undefined,
        mayPassOver: !seemsToReach(file, target, beanNames)
      })),
    ...advice('unknown', unknown)
  ]
}

/**
 * Whether the bean may be a JDK proxy, which has the interfaces of its class but is no instance of
 * it. `definition` is the bean method, or the class of a component.
 */
export function mayGetInterfaceProxy(
  program: Program,
  type: ResolvedType,
  definition: Method | TypeDeclaration
): boolean {
  const { unit } = ('owner' in definition ? definition.owner : definition).scope
  const advice = adviceOn(program, type, unit.generation ? undefined : unit)
  const proxyable = findAnnotation(program, definition, PROXYABLE)
  if (advice.length === 0) return false
  if (proxyable && attributeOf(program, proxyable, 'interfaces')) return true
  const [asked] = (proxyable && attributeOf(program, proxyable, 'value')?.values) ?? ['DEFAULT']
  if (asked === 'TARGET_CLASS' || !mayHaveProxyInterface(program, type)) return false
  const hasOwnProcessor = (annotation: string): boolean => {
    const processor = PROCESSOR_OF_ADVICE[annotation]
    return processor ? proxiesByInterface(program, unit, processor) : OWN_PROXYING.test(annotation)
  }
  const ignoresBoot = advice.some(
    ({ kind, name }) => kind === 'advisor' || (kind === 'annotation' && hasOwnProcessor(name))
  )
  return asked !== 'DEFAULT' || ignoresBoot || !proxiesClasses(program, unit)
}

/** Whether the class has an interface that Spring would build a proxy from. */
export function mayHaveProxyInterface(program: Program, type: ResolvedType): boolean {
  const declaration = program.types.declarationOf(type)
  const own = declaration ? program.types.ancestryOf(declaration).seen : []
  const library = libraryAncestryOf(program, type)
  return (
    !library.isComplete ||
    own.some((each) => isInterface(each) && each.methods.some(({ kind }) => kind === 'method')) ||
    library.types.some(
      ({ name, kind, methods, interfaces }) =>
        kind === 'interface' &&
        methods.size > 0 &&
        !CALLBACKS.includes(name) &&
        !interfaces.some((each) => each.name === AWARE)
    )
  )
}

/** Spring Boot's default, unless a setting takes it back. */
const proxiesClasses = memoised((program, unit: CompilationUnit): boolean => {
  const classPath = classPathOf(program, unit.file)
  const isTakenBack = ['spring.aop.proxy-target-class', 'spring.aop.auto'].some(
    (key) => settingsTurning(classPath, key, false).length > 0
  )
  // An auto-proxy creator of the application's own wraps each advised bean a second time.
  return (
    platformAt(program, unit).usesBoot === true &&
    !isTakenBack &&
    !proxiesByInterface(program, unit, AUTO_PROXY_CREATOR) &&
    !classPath
      .sourcesMentioning('DefaultAdvisorAutoProxyCreator')
      .some(({ text }) => text.includes('DefaultAdvisorAutoProxyCreator.class'))
  )
})

/** Whether the application declares a post-processor of the type, and does not ask it for class proxies. */
function proxiesByInterface(program: Program, { file }: CompilationUnit, type: string): boolean {
  const asksForClasses = ({ name, timing, arguments: [value] }: Call): boolean =>
    name === 'setProxyTargetClass' &&
    timing === 'always' &&
    !!value &&
    springValueOf(program, value) === true
  return postProcessorsIn(classPathOf(program, file), file).some(({ bean }) =>
    bean.kind === 'method'
      ? typesOfProduct(program, bean.method).some((each) => isA(program, each, type)) &&
        !bean.method.body.calls.some(asksForClasses)
      : isDeclaredAs(program, bean, typeNamed(type))
  )
}

function isInterceptable(method: Method): boolean {
  return method.kind === 'method' && !isStatic(method) && !isPrivate(method)
}

const aspectFiles = memoised((program): SourceFile[] =>
  program.types.locator.filesMentioning('Aspect').filter(({ text }) => /@[\w.]*Aspect\b/.test(text))
)

function matchingAspects(program: Program, file: SourceFile, target: Target): Advice[] {
  const aspects = aspectsIn(program, file)
  if (!aspects) return [{ kind: 'aspect', name: file.path, at: placeOfText(file, 'Aspect') }]
  return aspects
    .filter(({ type, expressions }) => {
      const named = (name: string): string | undefined =>
        program.types
          .ancestryOf(type)
          .seen.flatMap((each) => declaredMethods(each, name))
          .flatMap((each) => pointcutsOf(program, each, [`${ASPECTJ}.Pointcut`]))[0]
      return expressions.some((each) => each === undefined || mayMatch(each, target, named))
    })
    .map(({ type }) => ({ kind: 'aspect', name: type.name, at: type }))
}

/** With the pointcuts of their advice. Undefined for a file that cannot be parsed. */
const aspectsIn = memoised((program, file: SourceFile) => {
  const unit =
    isJavaPath(file.path) && sketchOf(file).wellFormed ? program.types.unitOf(file) : undefined
  return unit?.types
    .map((type) => ({
      type,
      expressions: program.types
        .ancestryOf(type)
        .seen.flatMap(({ methods }) => methods)
        .flatMap((method) => pointcutsOf(program, method, ADVICE_METHODS))
    }))
    .filter(({ expressions }) => expressions.length > 0)
})

/** With the types of the method's parameters in place of their names. Undefined where unreadable. */
function pointcutsOf(
  program: Program,
  method: Method,
  kinds: readonly string[]
): (string | undefined)[] {
  return method.annotations
    .filter(({ type }) => program.types.is(type, ...kinds))
    .map((annotation) => {
      const written = writtenValue(annotation, ['pointcut', 'value'])
      const value = written && springValueOf(program, written)
      if (typeof value !== 'string') return undefined
      return value.replace(/\(\s*(\w+)\s*\)/g, (whole, name) => {
        const type = method.parameters.find((each) => each.name === name)?.type
        return type ? `(${type.name})` : whole
      })
    })
}
