// The beans that Spring has to create for a post-processor, and what each loses by that.

import { isStatic, needsArguments } from '../../java/declarations.js'
import type { Method, TypeDeclaration, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isOneOf } from '../../java/resolve/supertypes.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName, type SketchedType } from '../../java/syntax/sketch/sketch.js'
import { reachable } from '../../support/collections.js'
import { mentions } from '../../workspace/word-search.js'
import { hasAnnotation } from '../annotations/merged.js'
import { beanOf } from '../beans/bean-methods.js'
import { classPathOf } from '../beans/class-path.js'
import { productsOf } from '../beans/products.js'
import { type BeanNode, classOf, dependenciesOfPoint, isLazyPoint } from '../graph/dependency.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { injectionPointsOf } from '../injection/points.js'
import { FACTORY_BEAN, SCOPE } from '../known/types.js'
import type { CreationPhase } from '../processors/post-processors.js'
import { concreteClassesOf, declaredModeOf } from '../proxy/modes.js'
import { comesWith } from '../registration/projects.js'
import {
  isRegisteredByNothing,
  isRegisteredWith,
  registrationsOf
} from '../registration/registrations.js'
import { selfCallsIn } from './handling.js'
import { type Harm, inOrder } from './harm.js'
import { lostAdvice, lostSchedule } from './lost-advice.js'
import { lostInjection, lostPostConstruct, lostProperties } from './members.js'

export interface Victim {
  readonly node: BeanNode
  /** The gravest first. Never empty. */
  readonly harms: readonly Harm[]
}

/** What the post-processor itself takes: the beans that `static` does not spare. The nearest first. */
export function pulledInBy(program: Program, processor: BeanNode, phase: CreationPhase): Victim[] {
  return victimsFrom(program, takenBy(program, processor, phase), phase).filter(
    ({ node }) => node !== processor
  )
}

/** The class of an instance method, and what that takes. */
export function pulledInAsHost(program: Program, method: Method, phase: CreationPhase): Victim[] {
  return victimsFrom(program, hostOf(program, method), phase)
}

function victimsFrom(
  program: Program,
  starts: readonly BeanNode[],
  phase: CreationPhase
): Victim[] {
  const nodes = reachable(starts, (node) => [
    ...takenBy(program, node, phase),
    ...('body' in node ? hostOf(program, node) : [])
  ])
  return [...nodes]
    .map((node) => ({ node, harms: harmsTo(program, node, phase) }))
    .filter(({ harms }) => harms.length > 0)
}

function hostOf(program: Program, method: Method): TypeDeclaration[] {
  const hosts = isStatic(method) ? [] : concreteClassesOf(program, method.owner)
  return hosts.length === 1 ? hosts.map(({ type }) => type) : []
}

/** Only what it always gets. Before injection works, Spring fills just the parameters of bean methods. */
function takenBy(program: Program, node: BeanNode, phase: CreationPhase): BeanNode[] {
  const points = [
    ...('body' in node ? node.parameters : []),
    ...(phase === 'ordered' ? classesOf(program, node) : []).flatMap((type) =>
      injectionPointsOf(program, type).filter(
        ({ scope }) => !('body' in node) || scope.method?.kind !== 'constructor'
      )
    )
  ]
  return [
    ...points.flatMap((point) => beansFor(program, point, classOf(node))),
    ...('body' in node && phase === 'ordered' ? askedOfProxy(program, node) : [])
  ].filter((each) => isSingleton(program, each))
}

function beansFor(program: Program, point: Variable, taker: TypeDeclaration): BeanNode[] {
  const declared = point.type && program.types.declarationAt(point.type)
  if (declared && isEnabledProperties(program, declared)) {
    return isLazyPoint(program, point) ? [] : [declared]
  }
  // A library's untyped factory, such as Shiro's, does not make one of the repository's classes.
  const mayBeMeant = (target: BeanNode): boolean => {
    const factory = 'body' in target && target.returnType
    const isForeign =
      factory && !program.types.declarationAt(factory) && factory.arguments.length === 0
    return !(declared && isForeign && isOneOf(program, factory, [FACTORY_BEAN]))
  }
  return dependenciesOfPoint(program, point).flatMap(({ targets: all, isSure, unseen }) => {
    const targets = all.filter(mayBeMeant)
    if (!isSure && (targets.length !== 1 || targets.length === all.length)) return []
    return targets.filter((target) => {
      const home = classOf(target)
      if (!comesWith(program, home.scope.unit.file.path, taker.scope.unit.file.path)) return false
      if (isRegisteredWith(program, home, taker) === true) return true
      // A library may have a bean of the type too, and a list may be for a parent context.
      const isListed = registrationsOf(program, home).some(({ kind }) => kind === 'resource')
      return (
        (!unseen || declared !== undefined) && !isListed && !isRegisteredByNothing(program, home)
      )
    })
  })
}

/** `@EnableConfigurationProperties` and its scan register such a class without a definition in the source. */
function isEnabledProperties(program: Program, type: TypeDeclaration): boolean {
  if (!hasAnnotation(program, type, CONFIGURATION_PROPERTIES)) return false
  const classPath = classPathOf(program, type.scope.unit.file)
  const isNaming = ({ annotations }: SketchedType): boolean =>
    annotations.some(
      ({ name, attributes }) =>
        simpleName(name) === 'EnableConfigurationProperties' &&
        attributes.value?.includes(type.name)
    )
  return (
    classPath.typesInFilesMentioning(type.name).some(isNaming) ||
    classPath.mentions('ConfigurationPropertiesScan')
  )
}

function askedOfProxy(program: Program, method: Method): Method[] {
  if (isStatic(method) || declaredModeOf(program, method.owner).kind !== 'full') return []
  return method.body.calls
    .filter((call) => call.timing === 'always' && program.calls.targetOf(call)?.via === 'self')
    .flatMap((call) => program.calls.methodOf(call) ?? [])
    .filter((each) => !isStatic(each) && beanOf(program, each))
}

function isSingleton(program: Program, node: BeanNode): boolean {
  return 'body' in node
    ? node.origin !== 'library' && beanOf(program, node)?.scope.kind === 'singleton'
    : !hasAnnotation(program, node, SCOPE)
}

/** Empty where code out of sight makes the object. */
function classesOf(program: Program, node: BeanNode): TypeDeclaration[] {
  if (!('body' in node)) return [node]
  const { classes, declared } = productsOf(program, node)
  return declared || classes.length > 1 ? [] : [...classes]
}

function harmsTo(program: Program, node: BeanNode, phase: CreationPhase): Harm[] {
  const [type] = classesOf(program, node)
  const { unit } = classOf(node).scope
  const classes = type ? program.types.ancestryOf(type).seen : []
  const late = [
    ...(type ? lostAdvice(program, typeOfDeclaration(type), unit) : []),
    ...lostSchedule(program, classes, unit)
  ]
  if (phase === 'ordered') return inOrder(late)
  // Such a class is bound through its constructor, or else fails aloud.
  if (!('body' in node) && needsArguments(node)) return []
  const byHand = 'body' in node ? node.body.calls.map(({ name }) => name) : []
  const calls = new Set([...selfCallsIn(classes), ...byHand])
  const assignments = 'body' in node ? node.body.assignments : []
  const assigned = new Set(
    assignments.flatMap(({ target }) => ('name' in target ? target.name : []))
  )
  const instance = { classes, calls, assigned }
  const elements = [...('body' in node ? [node] : []), ...classes]
  const isBoundByHand = elements.some((each) =>
    mentions(classOf(each).scope.unit.file.slice(each), 'Binder')
  )
  return inOrder([
    ...lostInjection(program, instance),
    ...(isBoundByHand ? [] : lostProperties(program, elements, classOf(node))),
    ...lostPostConstruct(program, instance),
    ...late
  ])
}
