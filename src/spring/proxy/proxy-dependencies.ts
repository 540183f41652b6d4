import { constructorsOf, isAbstract, isPrivate, isStatic } from '../../java/declarations.js'
import type { Call, Expression, Method, TypeDeclaration, TypeReference } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { overriddenBy } from '../../java/resolve/members.js'
import { originsOf } from '../../java/flow/origins.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { watchFrom } from '../../java/unseen.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import type { BlindSpot } from '../../support/blind-spots.js'
import { unique } from '../../support/collections.js'
import { type Advice, adviceOn, mayHaveProxyInterface } from '../processors/advice.js'
import { annotationName, hasAnnotation, opaqueAnnotation } from '../annotations/merged.js'
import { beanOf, beansIn } from '../beans/bean-methods.js'
import { CALLBACK_ANNOTATIONS, CONFIGURATION, INJECTING } from '../known/types.js'
import { type IndirectCaller, indirectCallersOf } from './indirect-callers.js'
import { injectionPointsOf } from '../injection/points.js'
import { type LibraryCall, libraryCallsIn } from './library-calls.js'
import { registrationsByNameOf } from '../registration/registrations.js'
import {
  inheritsOneOf,
  possibleLibraryDeclarer,
  unknownSupertypeOf
} from '../../java/resolve/supertypes.js'

const FACTORY_AWARE = 'org.springframework.beans.factory.BeanFactoryAware'

/** Something that does or may behave differently once the class is not proxied. */
export type ProxyDependency =
  | { readonly kind: 'call'; readonly call: Call; readonly method: Method }
  | { readonly kind: 'library-call'; readonly call: LibraryCall }
  /** A `#{…}` expression, a string, `@Delegate`, or a Kotlin, Groovy or unparsable file may call it. */
  | {
      readonly kind: IndirectCaller['kind'] | 'unreadable-caller'
      readonly path: string
      readonly method: Method
    }
  | { readonly kind: 'unreadable-subclass'; readonly path: string }
  /** A framework calls the bean method itself, by way of an interface or an annotation. */
  | { readonly kind: 'callback'; readonly method: Method; readonly through: string }
  /** Only a proxied configuration is sure to keep its class when it is advised. */
  | { readonly kind: 'advice'; readonly advice: Advice }
  | { readonly kind: 'unknown-supertype'; readonly supertype: TypeReference }
  /** Spring creates or initialises the generated subclass otherwise than it would the class. */
  | { readonly kind: 'abstract' | 'constructors' | 'factory-aware'; readonly type: TypeDeclaration }
  | { readonly kind: 'unsearched'; readonly blindSpot: BlindSpot }

/** Whether it can be shown that the class would work the same without its proxy. */
export function nothingDependsOnProxy(program: Program, type: TypeDeclaration): boolean {
  return proxyDependenciesOf(program, type).length === 0
}

/** Covers the bean methods of its subclasses too, which may inherit its annotation. */
export const proxyDependenciesOf = memoised(
  (program, type: TypeDeclaration): readonly ProxyDependency[] => {
    const { file } = type.scope.unit
    const { value, blindSpots } = watchFrom(program, file, () => dependenciesInSight(program, type))
    return [
      ...value,
      ...blindSpots.map((blindSpot) => ({ kind: 'unsearched', blindSpot }) as const)
    ]
  }
)

function dependenciesInSight(program: Program, type: TypeDeclaration): ProxyDependency[] {
  const { items, unreadable } = program.usages.subtypesOf(type)
  const family = [type, ...items]
  const visited = new Set<Method>()
  const onMethods = family.flatMap((heir) =>
    beansIn(program, heir).flatMap(({ method }) => {
      if (isStatic(method) || visited.has(method)) return []
      visited.add(method)
      return dependenciesOfMethod(program, method, heir)
    })
  )
  const calls = new Map(onMethods.map((each) => [each.kind === 'call' ? each.call : each, each]))
  // A subclass without an annotation of its own may have its mode from this one.
  const followers = family.filter(
    (each) => each === type || !(each.scope.method ?? hasAnnotation(program, each, CONFIGURATION))
  )
  const advice = followers
    .map(typeOfDeclaration)
    .flatMap((each) => (mayHaveProxyInterface(program, each) ? adviceOn(program, each) : []))
  return [
    ...calls.values(),
    ...family
      .flatMap((each) => libraryCallsIn(program, each).items)
      .map((call) => ({ kind: 'library-call', call }) as const),
    ...unreadable.map(({ path }) => ({ kind: 'unreadable-subclass', path }) as const),
    ...unique(family.flatMap((each) => unknownSupertypeOf(program, each) ?? [])).map(
      (supertype) => ({ kind: 'unknown-supertype', supertype }) as const
    ),
    ...advice.slice(0, 1).map((each) => ({ kind: 'advice', advice: each }) as const),
    ...followers.flatMap((each) => dependencyOfCreation(program, each) ?? [])
  ]
}

function dependencyOfCreation(
  program: Program,
  type: TypeDeclaration
): ProxyDependency | undefined {
  // The subclass is concrete, so an abstract class can be imported or listed.
  if (isAbstract(type)) {
    const isNamed =
      hasAnnotation(program, type, CONFIGURATION) && registrationsByNameOf(program, type).length > 0
    return isNamed ? { kind: 'abstract', type } : undefined
  }
  // The subclass lacks the private constructors, so Spring may choose another.
  const constructors = constructorsOf(type)
  if (constructors.some(isPrivate) && !constructors.every(isPrivate)) {
    return { kind: 'constructors', type }
  }
  // The subclass gets its bean factory before its members are injected, and the class only after.
  const isInjectedEarlier =
    inheritsOneOf(program, type, [FACTORY_AWARE]) &&
    injectionPointsOf(program, type).some(({ scope }) => scope.method?.kind !== 'constructor')
  return isInjectedEarlier ? { kind: 'factory-aware', type } : undefined
}

function dependenciesOfMethod(
  program: Program,
  method: Method,
  heir: TypeDeclaration
): ProxyDependency[] {
  const { types, usages } = program
  const callers = [method, ...usages.supermethodsOf(method, heir)].map((each) =>
    usages.callersOf(each, each.origin === 'library' ? heir : each.owner)
  )
  const isNear = (path: string): boolean =>
    mayShareClassPath(types.locator.workspace, path, heir.scope.unit.file.path)
  const through = callbackOf(program, method, heir)
  return [
    ...callers
      .flatMap(({ items }) => items)
      .filter((call) => mayReachProxy(program, call))
      .map((call) => ({ kind: 'call', call, method }) as const),
    ...unique(callers.flatMap(({ unreadable }) => unreadable))
      .filter(isNear)
      .map((path) => ({ kind: 'unreadable-caller', path, method }) as const),
    ...indirectCallersOf(program, method, heir).map((caller) => ({ ...caller, method })),
    ...(through === undefined ? [] : [{ kind: 'callback', method, through } as const])
  ]
}

/** Neither `super.pool()` nor `new Config().pool()` is ever intercepted. */
function mayReachProxy(program: Program, { receiver }: Call): boolean {
  if (!receiver) return true
  if (isMadeByMockito(program, receiver)) return false
  // A bare private field holds only what is assigned to it, which is among the origins too.
  const origins = originsOf(program, receiver).filter(
    (each) => !(each.kind === 'field' && isPrivate(each) && each.annotations.length === 0)
  )
  const isInjected = receiver.kind !== 'new' && mayBeSetByFramework(program, receiver)
  const isHandMade = origins.length > 0 && origins.every(({ kind }) => kind === 'new')
  return receiver.kind !== 'super' && (isInjected || !isHandMade)
}

/** Mockito builds the object behind `@InjectMocks` with its constructor, and a mock is no proxy of Spring's. */
function isMadeByMockito({ types }: Program, value: Expression): boolean {
  const variable = variableOf(types, value)
  if (!variable || variable.initializer || variable.annotations.length === 0) return false
  const makers = ['InjectMocks', 'Mock', 'Spy'].map((name) => `org.mockito.${name}`)
  return (
    variable.annotations.every(({ type }) => types.is(type, ...makers)) &&
    assignmentsTo(types, variable).length === 0
  )
}

/** An annotated variable may be injected, whatever its initialiser shows. */
function mayBeSetByFramework({ types }: Program, value: Expression): boolean {
  const variable = variableOf(types, value)
  return !variable || variable.annotations.length > 0
}

function callbackOf(program: Program, method: Method, heir: TypeDeclaration): string | undefined {
  // A library that declares the bean method itself shows its calls in the facts.
  const isLibraryBean = [method, ...overriddenBy(program.types, method)].some(
    (each) => each.origin === 'library' && beanOf(program, each)
  )
  const declarer = isLibraryBean ? undefined : possibleLibraryDeclarer(program, method, heir)
  const annotation =
    method.annotations.find(
      (each) =>
        CALLBACK_ANNOTATIONS.test(each.type.name) ||
        hasAnnotation(program, { annotations: [each] }, ...INJECTING)
    ) ?? opaqueAnnotation(program, method)
  return declarer?.name ?? (annotation && `@${annotationName(annotation)}`)
}
