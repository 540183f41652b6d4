import { isStatic } from '../../java/declarations.js'
import type { Method, TypeDeclaration, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { nameOf, type ResolvedType } from '../../java/resolve/types.js'
import { isInTestSources } from '../../java/source-sets.js'
import { note, watch } from '../../support/blind-spots.js'
import { reachable } from '../../support/collections.js'
import { attributeOf, findAnnotation, hasAnnotation } from '../annotations/merged.js'
import { beanOf, conditionsOn, type MethodBean } from '../beans/bean-methods.js'
import { beansNamed } from '../beans/by-name.js'
import { beansOfType, qualifierOf } from '../beans/by-type.js'
import { classPathOf, type ClassPath } from '../beans/class-path.js'
import { annotatedOf, type BeanDefinition, methodBeansIn } from '../beans/definition.js'
import { collectedBy, isProvider, isReadyMade } from '../injection/container.js'
import { classPathAt, type InjectionPoint, receivesBean } from '../injection/wiring.js'
import { BEAN, eitherEdition, LAZY, VALUE } from '../known/types.js'
import { isRegisteredWith } from '../registration/registrations.js'
import { settingsOf } from '../settings.js'

/** What has dependencies while a bean is created: a bean method, any other method, or a class as a bean. */
export type BeanNode = Method | TypeDeclaration

/** The class itself, or the one that declares the method. */
export function classOf(node: BeanNode): TypeDeclaration {
  return 'body' in node ? node.owner : node
}

/** What may satisfy a dependency out of sight. `name` is that of the type, bean, method or annotation. */
export interface Unseen {
  readonly kind:
    | 'any-bean'
    | 'too-many'
    | 'bean-of-type'
    | 'bean-named'
    | 'unknown-type'
    | 'library-method'
    | 'annotation'
  readonly name: string
}

export interface Dependency {
  /** `host` is the object that a bean method is called on. */
  readonly kind: 'injection' | 'look-up' | 'call' | 'host'
  /** The repository's beans or methods that may satisfy it. */
  readonly targets: readonly BeanNode[]
  /** It always arises, and all its targets are then needed. */
  readonly isSure: boolean
  readonly unseen?: Unseen
  readonly point?: InjectionPoint
}

const RESOURCE = eitherEdition('annotation.Resource')

/** A look-up may even ask for a bean which no library knows of. */
const ANY_BEAN: Unseen = { kind: 'any-bean', name: '' }
/** The beans past the limit of a search. */
export const TOO_MANY: Unseen = { kind: 'too-many', name: '' }
export const ANY_DEPENDENCY: Dependency = {
  kind: 'look-up',
  targets: [],
  isSure: false,
  unseen: ANY_BEAN
}

/**
 * Takes the limits out of a search's blind spots, for the caller to put on a dependency. There one
 * counts only for a walk that takes it, and not for every proof that looks at the bean.
 */
export function watchLimits<T>(search: () => T): { value: T; isCutShort: boolean } {
  const { value, blindSpots } = watch(search)
  note(blindSpots.filter((each) => !('subject' in each)))
  return { value, isCutShort: blindSpots.some((each) => 'subject' in each) }
}

/** What Spring has to find when it fills the point. A provider or a lazy proxy needs nothing yet. */
export function dependenciesOfPoint(program: Program, point: InjectionPoint): Dependency[] {
  const { value, isCutShort } = watchLimits(() => searchForPoint(program, point))
  return isCutShort ? value.map((each) => ({ ...each, isSure: false, unseen: TOO_MANY })) : value
}

function searchForPoint(program: Program, point: InjectionPoint): Dependency[] {
  const { type } = point
  const classPath = classPathAt(program, point)
  const value = findAnnotation(program, point, VALUE)
  if (value) {
    const [text] = attributeOf(program, value, 'value')?.values ?? []
    if (typeof text === 'string') {
      return dependenciesOfExpression(classPath, withSettings(classPath, text))
    }
    return [ANY_DEPENDENCY]
  }
  if (!type || isProvider(program, type) || isLazyPoint(program, point)) return []
  if (isReadyMade(program, type)) return []
  const resource = RESOURCE.map(
    (name) =>
      findAnnotation(program, point, name) ??
      (point.scope.method && findAnnotation(program, point.scope.method, name))
  ).find(Boolean)
  const [name = point.name] = (resource && attributeOf(program, resource, 'name')?.values) ?? []
  // `@Resource` goes by name, and by type only where there is no such bean.
  const named = resource
    ? [{ ...dependencyOnName(classPath, String(name)), unseen: undefined }]
    : []
  return [...named, dependencyOnType(classPath, type, point)].map((dependency) => ({
    ...dependency,
    kind: 'injection',
    point
  }))
}

export function isLazyPoint(program: Program, point: InjectionPoint): boolean {
  const { method } = point.scope
  // On a constructor or setter it covers the parameters. On a bean method it is about the bean.
  const holders = [point, ...(method && !hasAnnotation(program, method, BEAN) ? [method] : [])]
  return holders.some((holder) => {
    const lazy = findAnnotation(program, holder, LAZY)
    return lazy !== undefined && attributeOf(program, lazy, 'value')?.values[0] !== false
  })
}

export function dependencyOnType(
  classPath: ClassPath,
  type: TypeReference,
  point?: InjectionPoint
): Dependency {
  const { program } = classPath
  const { types } = program
  const inner = (types.is(type, 'java.util.Optional') && type.arguments[0]) || type
  const element = collectedBy(program, inner)
  const wanted = [inner, ...(element && element !== 'raw' ? [element] : [])].map((each) =>
    types.resolve(each)
  )
  if (wanted.some((each) => each.kind === 'variable')) return ANY_DEPENDENCY
  const all = wanted.map((each) => beansOfType(classPath, each))
  const unseen: Unseen = {
    kind: 'bean-of-type',
    name: nameOf(wanted.at(-1) ?? types.resolve(inner))
  }
  const label = point && qualifierOf(program, point)?.value
  const definitions = all
    .flatMap((each) => each.definitions)
    .filter((each) => label === undefined || mayAnswerTo(program, each, label))
  const beans = methodBeansIn(definitions)
  const chosen = point && !element ? beans.filter((bean) => isChosen(program, point, bean)) : []
  if (chosen.length > 0) {
    const targets = chosen.map(({ method }) => method)
    return { kind: 'look-up', targets, isSure: targets.length === 1 }
  }
  // Spring gives a class the beans of its own methods only if there are no others.
  const injected =
    point && !(point.scope.method && beanOf(program, point.scope.method))
      ? point.scope.owner
      : undefined
  const others = definitions.filter(
    (each) => each.kind !== 'method' || each.method.owner !== injected || isStatic(each.method)
  )
  const isAlwaysThere = (each: BeanDefinition): boolean =>
    each.kind !== 'opaque' &&
    [annotatedOf(each), classOf(annotatedOf(each))].every(
      (element) => conditionsOn(program, element).length === 0 && !isInTestSources(classOf(element))
    )
  if (element && others.length < definitions.length && others.some(isAlwaysThere)) {
    return { kind: 'look-up', targets: nodesOf(others), isSure: false, unseen }
  }
  const targets = nodesOf(definitions)
  // No library can supply a class of the repository, but it may implement an interface.
  const isOwn = (each: ResolvedType, index: number): boolean =>
    all[index]?.isClosed === true || (types.declarationOf(each) !== undefined && targets.length > 0)
  const isClosed =
    element !== 'raw' &&
    targets.length === definitions.length &&
    isOwn(wanted.at(-1) ?? types.resolve(inner), wanted.length - 1)
  return {
    kind: 'look-up',
    targets,
    isSure: targets.length === 1 || (element !== undefined && label === undefined),
    unseen: isClosed && (targets.length > 0 || element || inner !== type) ? undefined : unseen
  }
}

/** A qualifier selects by a bean's name or by its own qualifier. An alias may also come from XML. */
function mayAnswerTo(program: Program, bean: BeanDefinition, label: string): boolean {
  if (bean.kind !== 'method' || bean.names.length === 0 || bean.names.includes(label)) return true
  return (
    qualifierOf(program, bean.definition) !== undefined ||
    beansNamed(classPathOf(program, bean.method.owner.scope.unit.file), label).every(
      ({ kind }) => kind === 'opaque'
    )
  )
}

export function dependencyOnName(classPath: ClassPath, name: string): Dependency {
  const definitions = beansNamed(classPath, name)
  const targets = nodesOf(definitions)
  const unseen =
    targets.length === 0 || targets.length < definitions.length
      ? ({ kind: 'bean-named', name } as const)
      : undefined
  return { kind: 'look-up', targets, isSure: targets.length === 1, unseen }
}

/** An opaque bean has no node, as its dependencies are not known. */
export function nodesOf(definitions: readonly BeanDefinition[]): BeanNode[] {
  return definitions.flatMap((each) =>
    each.kind === 'opaque' ? [] : each.kind === 'method' ? each.method : each.type
  )
}

/** The point gets this bean, and the bean is there wherever the point is filled. */
function isChosen(program: Program, point: InjectionPoint, bean: MethodBean): boolean {
  if (!receivesBean(program, point, bean)) return false
  const { owner } = point.scope
  const isPresent =
    conditionsOn(program, bean.definition).length === 0 &&
    owner !== undefined &&
    (owner === bean.method.owner ||
      (conditionsOn(program, bean.method.owner).length === 0 &&
        isRegisteredWith(program, bean.method.owner, owner) === true))
  return isPresent || qualifierOf(program, point) !== undefined
}

/** The text, and each setting that one of its placeholders may stand for. */
function withSettings(classPath: ClassPath, text: string): string {
  const keysIn = (each: string): string[] =>
    Array.from(each.matchAll(/\$\{([^:${}]+)/g), ([, key = '']) => key)
  const valuesIn = (each: string): string[] =>
    keysIn(each).flatMap((key) => settingsOf(classPath, key).flatMap(({ value }) => value ?? []))
  return [...reachable([text], valuesIn)].join('\n')
}

/** `#{pool.size}` and `#{@pool}` ask for a bean by name. */
function dependenciesOfExpression(classPath: ClassPath, text: string): Dependency[] {
  const expressions =
    text
      .match(/#\{.*\}/g)
      ?.join()
      .replace(/'[^']*'|\$\{[^}]*\}|T\([^)]*\)|\[\w+\]/g, '') ?? ''
  const names = Array.from(
    expressions.matchAll(/(?<![\w.#])@?([A-Za-z_]\w*)/g),
    (match) => match[1] ?? ''
  )
  const quoted = Array.from(text.matchAll(/@'([^']*)'/g), (match) => match[1] ?? '')
  return [...names.filter((name) => !NOT_A_BEAN.test(name)), ...quoted].map((name) =>
    dependencyOnName(classPath, name)
  )
}

const NOT_A_BEAN =
  /^(null|true|false|new|and|or|not|matches|environment|system(Properties|Environment)|job(Parameters|ExecutionContext)|step(ExecutionContext|Execution)|request|session)$/

export function calling(targets: readonly Method[], isSure: boolean): Dependency {
  return { kind: 'call', targets, isSure }
}
