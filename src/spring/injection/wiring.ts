import { factsOf } from '../../java/library/ancestry.js'
import { generationsAt } from '../../java/library/facts.js'
import { typeArgumentsAs } from '../../java/library/type-arguments.js'
import type { Annotation, Expression, Scope, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isJdkType, isSubtype, sameErasure, sameType } from '../../java/resolve/subtyping.js'
import { isWritten } from '../../java/synthetic.js'
import type { LibraryBean } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { elementsOf, springValueOf } from '../annotations/attributes.js'
import { type Annotated, annotationName, hasAnnotation } from '../annotations/merged.js'
import { conditionsOn, type MethodBean } from '../beans/bean-methods.js'
import { beansNamed } from '../beans/by-name.js'
import { beansOfType, isPreferred, qualifierOf } from '../beans/by-type.js'
import { type ClassPath, classPathOf } from '../beans/class-path.js'
import { replaceabilityOf } from '../beans/defaults.js'
import { annotatedOf, isSameBean, methodBeansIn } from '../beans/definition.js'
import { rivalByLabel } from '../beans/labels.js'
import { mayHaveOpaquePrimary, resolvableDependenciesFor } from '../beans/opaque.js'
import { FALLBACK, INJECTING, NAMED, ON_MISSING_BEAN, PRIMARY, QUALIFIER } from '../known/types.js'
import { collectedBy, isResolvable, isWrapper } from './container.js'

/** A field or parameter that Spring fills, in the repository or in a library. */
export interface InjectionPoint extends Annotated {
  readonly name: string
  readonly type?: TypeReference
  readonly scope: Scope
}

export function classPathAt(program: Program, { scope }: InjectionPoint): ClassPath {
  return classPathOf(program, scope.unit.file)
}

/** Whether Spring is sure to give exactly this bean to the point, given that it finds one. */
export function receivesBean(program: Program, point: InjectionPoint, bean: MethodBean): boolean {
  const { type } = point
  if (!type || hasOtherAnnotations(program, point) || !bean.isAutowireCandidate) return false
  if (isWrapper(program, type) || isResolvable(program, type)) return false
  if (mayHoldItself(program, type)) return false
  const classPath = classPathAt(program, point)
  if (resolvableDependenciesFor(classPath, type).length > 0) return false
  const qualifier = qualifierOf(program, point)
  if (qualifier) {
    const label = qualifierOf(program, bean.definition)?.value
    const labelled = { ...bean, names: [qualifier.value ?? ''] }
    const isMeant =
      qualifier.value !== undefined && [...bean.names, label].includes(qualifier.value)
    return isMeant && !rivalByLabel(classPath, labelled)
  }
  if (collectedBy(program, type) || !bean.isDefaultCandidate) {
    return false
  }
  const { definitions, isClosed } = beansOfType(classPath, program.types.resolve(type))
  if (!definitions.some((each) => isSameBean(program, each, bean))) return false
  const rivals = definitions
    .filter((each) => each.kind !== 'opaque')
    .filter(
      (each) =>
        !isSameBean(program, each, bean) && (each.kind !== 'method' || mayFit(program, each, type))
    )
    .map(annotatedOf)
    // Spring gives a method its own bean only where there is no other.
    .filter((each) => each !== point.scope.method)
  if (isClosed && rivals.length === 0) return true
  // Without its bean, the point would get a rival. A default is missing only for its replacement.
  const isNamedDefault =
    replaceabilityOf(program, bean)?.by === 'type' && bean.names.includes(point.name)
  if (conditionsOn(program, bean.definition).length > Number(isNamedDefault)) return false
  // Any other bean beats a fallback, whatever the point is named.
  if (hasAnnotation(program, bean.definition, FALLBACK)) return false
  if (rivals.some((each) => isPreferred(program, each))) return false
  if (mayHaveOpaquePrimary(classPath)) return false
  const outside = libraryRivalsOf(program, point, type)
  if (outside.some(({ method }) => method.annotations.some(({ name }) => name === PRIMARY))) {
    return false
  }
  if (isPreferred(program, bean.definition) || bean.names.includes(point.name)) return true
  // Of several, Spring takes the one that the point is named after, or else refuses to start.
  return (
    rivals.length === 0 &&
    !outside.some(({ method }) => method.name === point.name) &&
    beansNamed(classPath, point.name).length === 0
  )
}

/** Whether several beans fit the point, and only its name can tell them apart. */
export function isChosenByName(program: Program, point: InjectionPoint): boolean {
  const { type } = point
  if (!type || qualifierOf(program, point) || hasOtherAnnotations(program, point)) return false
  const fitting = beansOfType(classPathAt(program, point), program.types.resolve(type))
    .definitions.filter((each) => each.kind !== 'opaque')
    .filter((each) => each.kind !== 'method' || mayFit(program, each, type))
    .map(annotatedOf)
    .filter((each) => each !== point.scope.method)
  const names = new Set(fitting.map(({ name }) => name))
  return names.size > 1 && !fitting.some((each) => isPreferred(program, each))
}

/** Whether Spring gives the same value to both. */
export function receiveSameValue(program: Program, a: InjectionPoint, b: InjectionPoint): boolean {
  const { types } = program
  if (!a.type || !b.type) return false
  const isAlike =
    sameType(types, a.type, b.type) && selectorsOf(program, a) === selectorsOf(program, b)
  if (isAlike && (a.name === b.name || selectorsOf(program, b) !== '')) return true
  const classPath = classPathAt(program, a)
  const { definitions, isClosed } = beansOfType(classPath, types.resolve(b.type))
  const [only] = isClosed && definitions.length === 1 ? definitions : []
  const sole = only?.kind === 'component' ? only.type : undefined
  const isPlain = selectorsOf(program, a) + selectorsOf(program, b) === ''
  if (sole && isPlain && a.type.dimensions === 0 && types.declarationAt(a.type) === sole) {
    return true
  }
  if (
    methodBeansIn(definitions).some(
      (bean) => receivesBean(program, a, bean) && receivesBean(program, b, bean)
    )
  ) {
    return true
  }
  if (!isAlike || collectedBy(program, b.type)) return isAlike
  // The names differ, which matters only where one of them is that of a bean among several.
  const outside = libraryRivalsOf(program, a, b.type)
  const isBeanName = (name: string): boolean =>
    beansNamed(classPath, name).length > 0 || outside.some(({ method }) => method.name === name)
  return definitions.length + outside.length <= 1 || ![a.name, b.name].every(isBeanName)
}

/**
 * Whether a bean of this collecting type may be among the beans that Spring collects for it, so that
 * even a qualified point gets a collection that holds the bean, rather than the bean.
 */
export function mayHoldItself(program: Program, type: TypeReference): boolean {
  const { types } = program
  const element = collectedBy(program, type)
  if (element === undefined || element === 'raw') return element === 'raw'
  const inner = types.resolve(element)
  if (inner.kind === 'primitive' && inner.dimensions === 0) return false
  // Whatever interface the JDK's collections implement is the JDK's own.
  const isInterface = factsOf(program, inner)[0]?.kind !== 'class' && isJdkType(types, element)
  const isFinal = factsOf(program, inner).some((each) => each.isFinal)
  return (isInterface && !isFinal) || isSubtype(types, types.resolve(type), inner) !== false
}

/** The libraries' beans of the type that do not back off for another of it. */
export function libraryRivalsOf(
  program: Program,
  { scope }: Pick<InjectionPoint, 'scope'>,
  type: TypeReference
): LibraryBean[] {
  const backsOff = ({ owner, method }: LibraryBean): boolean =>
    [...owner.annotations, ...method.annotations].some(
      ({ name, attributes }) => name === ON_MISSING_BEAN && attributes.name === undefined
    )
  return generationsAt(program, scope.unit)
    .flatMap((generation) =>
      program.types.resolve(type).names.flatMap((name) => libraries.producersOf(name, generation))
    )
    .filter((each) => !backsOff(each))
}

/** False where the type arguments are plain classes that differ. */
export function mayFit({ types }: Program, { method }: MethodBean, wanted: TypeReference): boolean {
  const name = types.resolve(wanted).names[0] ?? ''
  const given = method.returnType && typeArgumentsAs({ types }, method.returnType, name)
  return wanted.arguments.every((argument, index) => {
    const other = given?.[index]
    const isPlain = (each: TypeReference): boolean =>
      each.name !== '?' && types.resolve(each).kind === 'class'
    if (!other || !isPlain(argument) || !isPlain(other)) return true
    return sameErasure(types.resolve(argument), types.resolve(other))
  })
}

/** The annotations that bear on what is injected. */
function selectorsOf(program: Program, point: InjectionPoint): string {
  return point.annotations
    .filter((each) => !isRemark(each))
    .filter((each) => !program.types.is(each.type, ...BY_TYPE) || each.attributes.size > 0)
    .map((each) => normalForm(program, each))
    .sort()
    .join()
}

/** Such as `@Lazy`, `@Nullable`, `@Value`, `@Resource` or a qualifier of the project's own. */
function hasOtherAnnotations({ types }: Program, point: InjectionPoint): boolean {
  return point.annotations.some(
    (each) =>
      !types.is(each.type, QUALIFIER, ...NAMED) &&
      !(types.is(each.type, ...BY_TYPE) && each.attributes.size === 0) &&
      !isRemark(each)
  )
}

/** `@Resource` goes by name first. */
const BY_TYPE = INJECTING.filter((name) => !name.endsWith('.Resource'))

function isRemark(annotation: Annotation): boolean {
  return /^(NonNull|Nonnull|NotNull|SuppressWarnings|Getter|Setter)$/.test(
    annotationName(annotation)
  )
}

/** The same text for annotations that mean the same, however they are written. */
export function normalForm(program: Program, annotation: Annotation): string {
  const { file } = annotation.type.scope.unit
  const textOf = (value: Expression): string => {
    if (value.kind === 'class-literal') return program.types.resolve(value.type).names.join()
    // A constant that cannot be read may mean another in each file.
    return JSON.stringify(
      springValueOf(program, value) ?? [file.path, isWritten(value) && file.slice(value)]
    )
  }
  const attributes = [...annotation.attributes].map(
    ([name, { value }]) => `${name}=${elementsOf(value).map(textOf).join()}`
  )
  return [program.types.resolve(annotation.type).names[0], ...attributes.sort()].join(' ')
}
