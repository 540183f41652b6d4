import { isStatic } from '../../java/declarations.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import type { Verdict } from '../../java/resolve/subtyping.js'
import type { ResolvedType } from '../../java/resolve/types.js'
import {
  simpleName,
  type SketchedMethod,
  type SketchedType
} from '../../java/syntax/sketch/sketch.js'
import { screening } from '../../libraries/screening.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { type MethodBean, beansIn } from '../beans/bean-methods.js'
import {
  BEAN_POST_PROCESSOR,
  FACTORY_POST_PROCESSOR,
  ORDERED,
  PRIORITY_ORDERED,
  REGISTRY_POST_PROCESSOR
} from '../known/types.js'
import type { Screen } from '../prefilter/screen.js'
import { inheritsOneOf, isA } from '../../java/resolve/supertypes.js'
import { type EarlyLookUp, earlyLookUpOf, mayBeLookedUpEarly } from './early-look-ups.js'

// Spring looks for post-processors before any bean exists, so only the declared type counts.

/** Only a reason for care where the type is unknown. */
const LIKE_A_POST_PROCESSOR = /(Processor|AutoProxyCreator|Configurer)$/

export function returnsFactoryPostProcessor(program: Program, method: Method): boolean {
  return returns(program, method, FACTORY_POST_PROCESSOR) === true
}

export function returnsRegistryPostProcessor(program: Program, method: Method): boolean {
  return returns(program, method, REGISTRY_POST_PROCESSOR) === true
}

/** The groups in which Spring creates post-processors, each before the next one works. */
export type CreationPhase = 'factory' | 'priority' | 'ordered'

/** Undefined also for a `BeanPostProcessor` without an order, which comes after Spring's own. */
export function creationPhaseOf(program: Program, type: ResolvedType): CreationPhase | undefined {
  const is = (name: string): boolean => isA(program, type, name) === true
  if (is(FACTORY_POST_PROCESSOR)) return 'factory'
  if (!is(BEAN_POST_PROCESSOR)) return undefined
  return is(PRIORITY_ORDERED) ? 'priority' : is(ORDERED) ? 'ordered' : undefined
}

/** Spring creates these together with the post-processors that inject, so before those can work. */
export function returnsPriorityPostProcessor(program: Program, method: Method): boolean {
  return [BEAN_POST_PROCESSOR, PRIORITY_ORDERED].every((name) => returns(program, method, name))
}

/** Spring creates it once injection works. */
export function returnsPlainPostProcessor(program: Program, method: Method): boolean {
  return (
    returns(program, method, BEAN_POST_PROCESSOR) === true &&
    [FACTORY_POST_PROCESSOR, PRIORITY_ORDERED].every((name) => !returns(program, method, name))
  )
}

/**
 * Also covers a `BeanPostProcessor`, whose dependencies are created before it can process them, and
 * an unknown type that is named like a post-processor.
 */
export function returnsAnyPostProcessor(program: Program, method: Method): boolean {
  const { returnType } = method
  if (!returnType) return false
  const verdicts = [BEAN_POST_PROCESSOR, FACTORY_POST_PROCESSOR].map((name) =>
    returns(program, method, name)
  )
  const declaration = program.types.declarationAt(returnType)
  const foreign = declaration ? program.types.ancestryOf(declaration).unseen : [returnType]
  const isSuspect = foreign.some(({ name }) => LIKE_A_POST_PROCESSOR.test(name))
  return verdicts.some((verdict) => verdict ?? isSuspect)
}

/** What makes Spring create the class before it can be proxied: a bean, a look-up, or the class itself. */
export const earlyTriggerOf = memoised(
  (program, type: TypeDeclaration): MethodBean | EarlyLookUp | 'itself' | undefined => {
    if (inheritsOneOf(program, type, [REGISTRY_POST_PROCESSOR])) return 'itself'
    const processor = beansIn(program, type).find(
      ({ method }) => !isStatic(method) && returnsRegistryPostProcessor(program, method)
    )
    return processor ?? earlyLookUpOf(program, type)
  }
)

function returns(program: Program, { returnType }: Method, name: string): Verdict {
  return returnType ? isA(program, program.types.resolve(returnType), name) : false
}

/** From sketches: false only if Spring does not create what it returns before it can inject. */
export function mayReturnEarlyPostProcessor(
  screen: Screen,
  { returnType }: SketchedMethod,
  file: SourceFile
): boolean {
  const inherited = screen.locator
    .sketchesFor(returnType, file)
    .flatMap((type) => screen.supertypeNames(type))
  return mayBeEarlyPostProcessor([simpleName(returnType), ...inherited])
}

/** From sketches: false only if `earlyTriggerOf` finds nothing. */
export function mayHaveEarlyTrigger(screen: Screen, type: SketchedType): boolean {
  const hasOne = (each: SketchedType): boolean =>
    screen.beanMethodsOf(each).some((m) => mayReturnEarlyPostProcessor(screen, m, each.file)) ||
    mayBeLookedUpEarly(screen, each)
  return (
    mayBeEarlyPostProcessor(screen.supertypeNames(type)) ||
    screen.locator.withSupertypes(type).some(hasOne)
  )
}

/** By the simple names of a type and its supertypes. One of them may add `PriorityOrdered` to another. */
function mayBeEarlyPostProcessor(names: readonly string[]): boolean {
  const { factoryPostProcessors, priorityBeanPostProcessors, beanPostProcessors } = screening()
  return names.some(
    (name) =>
      factoryPostProcessors.has(name) ||
      priorityBeanPostProcessors.has(name) ||
      (beanPostProcessors.has(name) && names.length > 2)
  )
}
