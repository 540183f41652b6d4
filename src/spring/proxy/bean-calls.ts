import { enclosingMethods, enclosingTypes, isPrivate, isStatic } from '../../java/declarations.js'
import { generationsAt } from '../../java/library/facts.js'
import { libraryMethodsOf } from '../../java/library/members.js'
import { callsNamed } from '../../java/mentions.js'
import type { Call, Method } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import type { CallTarget } from '../../java/resolve/calls.js'
import { implementationIn, isVisibleIn } from '../../java/resolve/members.js'
import type { SketchedType } from '../../java/syntax/sketch/sketch.js'
import { isInTestSources } from '../../java/source-sets.js'
import { unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { type MethodBean, beanOf, beansIn } from '../beans/bean-methods.js'
import { isFallbackOfLookUp } from '../injection/fallbacks.js'
import { hasOnlyProxiedForeignSubclasses } from './foreign-classes.js'
import { isFromContainer, isWithinManagedClass } from '../injection/points.js'
import {
  areConcreteClassesKnown,
  isComponent,
  isSurelyProxied,
  type ConcreteClass,
  concreteClassesOf
} from './modes.js'
import type { Screen } from '../prefilter/screen.js'
import { isTestClass, mayBeSpringTest } from '../registration/test-classes.js'

/** A call to a bean method of an object that the container made. */
export interface BeanCall {
  readonly call: Call
  readonly target: CallTarget
  /** Its `method.origin` is `library` where the class inherits the method from a jar. */
  readonly bean: MethodBean
  /** The bean as each registered subclass defines it. */
  readonly variants: readonly MethodBean[]
  /** False where a subclass has the method as a plain one. */
  readonly isAlwaysBean: boolean
  /** Absent where Spring intercepts the call, or there is no bean that it could have returned. */
  readonly bypass?: Bypass
}

export interface Bypass {
  readonly kind: 'static' | 'super' | 'package-private' | 'unproxied'
  /** The classes in which the call is not intercepted, the surest first. */
  readonly classes: readonly ConcreteClass[]
  /** Set where the source leaves a chance that all is well. */
  readonly doubt?: Uncertainty
}

export type Uncertainty =
  | {
      readonly kind: 'mode' | 'no-subclass' | 'unsearched' | 'scope' | 'outside-spring' | 'version'
    }
  | { readonly kind: 'inherited-name'; readonly supertype: string }

export const beanCallOf = memoised((program, call: Call): BeanCall | undefined => {
  // Ahead-of-time processing generates these classes, in which the container itself is the caller.
  if (call.scope.unit.file.path.endsWith('__BeanDefinitions.java')) return undefined
  const target = program.calls.targetOf(call)
  const method = program.calls.methodOf(call)
  if (!target || !method || !mayBeBeanMethod(program, target, method)) return undefined
  // A getter from Lombok hands out the one object that its field holds.
  if (method.origin === 'lombok') return undefined
  // `Config::pool` leaves open which instance it is called on.
  if (target.via === 'type' && !isStatic(method)) return undefined
  const isOnValue = target.via === 'value' && call.receiver
  if (isOnValue && !isFromContainer(program, call.receiver)) return undefined
  const isDispatched = !isStatic(method) && target.via !== 'super'
  const running = isDispatched ? classesRunning(program, call, target) : []
  const beanIn = ({ type }: ConcreteClass): MethodBean | undefined =>
    beanOf(program, implementationIn(program.types, type, method))
  const variants = unique(running.flatMap((each) => beanIn(each) ?? []))
  const bean = beanOf(program, method) ?? variants[0]
  if (!bean || buildsOwnBean(program, call, target, bean)) return undefined
  const shared = running.filter((each) => (beanIn(each)?.scope.kind ?? 'prototype') !== 'prototype')
  const isPrototype = running.length > 0 ? shared.length === 0 : bean.scope.kind === 'prototype'
  const found = isPrototype ? undefined : bypassOf(program, target, bean, shared)
  const isHarmless =
    found && (isFallbackOfLookUp(program, call, bean) || isInPlainTest(program, call, bean))
  const bypass = isHarmless ? undefined : found
  const doubt = bypass && (bypass.doubt ?? doubtAboutCall(program, call, target, bean))
  return {
    call,
    target,
    bean,
    variants: variants.length > 0 ? variants : [bean],
    isAlwaysBean: running.every((each) => beanIn(each)),
    bypass: bypass && { ...bypass, doubt }
  }
})

/** A hook counts where a subclass overrides it as a bean method. */
function mayBeBeanMethod(program: Program, target: CallTarget, method: Method): boolean {
  if (beanOf(program, method)) return true
  const isHook = !method.hasBody || method.modifiers.has('protected')
  return target.via === 'self' && isHook && beansIn(program, target.type).length > 0
}

/** `super.pool()` in the override of `pool`, an overload, or a static namesake in another class. */
function buildsOwnBean(
  program: Program,
  call: Call,
  target: CallTarget,
  bean: MethodBean
): boolean {
  return (
    target.via !== 'value' &&
    enclosingMethods(call.scope.method).some(
      (caller) =>
        caller.name === bean.method.name &&
        (target.via === 'super' || beanOf(program, caller) !== undefined) &&
        (isStatic(bean.method) ||
          bean.method.origin === 'library' ||
          program.types.ancestryOf(caller.owner).seen.includes(bean.method.owner))
    )
  )
}

/** Leaves out a subclass that overrides the calling method and never calls it with `super`. */
function classesRunning(program: Program, call: Call, target: CallTarget): ConcreteClass[] {
  const caller = enclosingMethods(call.scope.method).find((each) => each.owner === target.type)
  return concreteClassesOf(program, target.type).filter(({ type }) => {
    if (target.via !== 'self' || caller?.kind !== 'method') return true
    if (implementationIn(program.types, type, caller) === caller) return true
    return program.types
      .ancestryOf(type)
      .seen.some((each) =>
        callsNamed(each.scope.unit, caller.name).some((c) => c.receiver?.kind === 'super')
      )
  })
}

function bypassOf(
  program: Program,
  target: CallTarget,
  bean: MethodBean,
  running: readonly ConcreteClass[]
): Bypass | undefined {
  if (isStatic(bean.method)) return { kind: 'static', classes: [] }
  const all = concreteClassesOf(program, target.type)
  // An anonymous or local class is made with `new`.
  if (all.length === 0 && target.type.scope.method) return undefined
  if (all.length === 0 && isTestClass(program, target.type)) return undefined
  if (target.via === 'super') return { kind: 'super', classes: [] }
  if (all.length === 0) {
    if (hasOnlyProxiedForeignSubclasses(program, target.type)) return undefined
    return {
      kind: 'unproxied',
      classes: [],
      doubt: { kind: areConcreteClassesKnown(program, target.type) ? 'no-subclass' : 'unsearched' }
    }
  }
  const doubtIn = ({ type, mode }: ConcreteClass): Uncertainty | undefined => {
    if (mode.kind === 'unknown' || (mode.kind === 'too-early' && mode.isConditional)) {
      return { kind: 'mode' }
    }
    const mayBeBase = !isComponent(program, type) && !areConcreteClassesKnown(program, type)
    return mayBeBase ? { kind: 'unsearched' } : undefined
  }
  const classes = running
    .filter(({ mode }) => mode.kind !== 'full')
    .sort((a, b) => Number(doubtIn(a) !== undefined) - Number(doubtIn(b) !== undefined))
  if (classes[0]) {
    return { kind: 'unproxied', classes, doubt: doubtIn(classes[0]) }
  }
  // The generated subclass cannot override what its package cannot see.
  const blind = running.filter(
    ({ type }) => !isPrivate(bean.method) && !isVisibleIn(bean.method, type)
  )
  return blind.length > 0 ? { kind: 'package-private', classes: blind } : undefined
}

function doubtAboutCall(
  program: Program,
  call: Call,
  target: CallTarget,
  bean: MethodBean
): Uncertainty | undefined {
  if (bean.scope.kind === 'unknown') return { kind: 'scope' }
  const [rival] = target.rivals
  if (rival) return { kind: 'inherited-name', supertype: rival.name }
  if (!isBeanInEveryGeneration(program, target, bean)) return { kind: 'version' }
  const isOutside = isStatic(bean.method) && !isWithinManagedClass(program, call.scope.owner)
  return isOutside ? { kind: 'outside-spring' } : undefined
}

function isBeanInEveryGeneration(
  program: Program,
  { type }: CallTarget,
  { definition }: MethodBean
): boolean {
  return (
    definition.origin !== 'library' ||
    generationsAt(program, type.scope.unit).every((generation) =>
      libraryMethodsOf(program.types, type, generation).some(({ name }) => name === definition.name)
    )
  )
}

/** A unit test that calls a static bean method has no container to bypass. */
function isInPlainTest(program: Program, { scope }: Call, { method }: MethodBean): boolean {
  const around = enclosingTypes(scope.owner)
  if (
    !isStatic(method) ||
    around.some((each) => isComponent(program, each) || mayBeSpringTest(program, each))
  ) {
    return false
  }
  const isHelper = isInTestSources(scope.owner) && !isWithinManagedClass(program, scope.owner)
  return isHelper || isTestClass(program, scope.owner)
}

/** From sketches: false only if no call in the file has a `bypass`. */
export function mayBypassContainer(screen: Screen, file: SourceFile): boolean {
  // The commonest shape by far: a plain `@Configuration` that nothing extends.
  const surelyIntercepts = (type: SketchedType, name: string): boolean =>
    type.supertypes.length === 0 &&
    isSurelyProxied(screen, type) &&
    !type.methods.some((each) => each.name === name && each.words.includes('static')) &&
    screen.locator.subtypesOf(type).length === 0
  return [...screen.calledBeanMethods(file)].some(([name, hosts]) =>
    hosts.some((host) => !surelyIntercepts(host, name))
  )
}
