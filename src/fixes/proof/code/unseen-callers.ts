import { supertypeNamesOf } from '../../../java/library/ancestry.js'
import type { Method, TypeReference } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { beanOf, isLazy } from '../../../spring/beans/bean-methods.js'
import { beansOfType } from '../../../spring/beans/by-type.js'
import { type ClassPath, classPathOf } from '../../../spring/beans/class-path.js'
import { typesOfProduct } from '../../../spring/beans/products.js'
import { mayInitialiseLazily } from '../../../spring/injection/container.js'
import {
  hasUnreadLookUps,
  isLookedUpWithArguments
} from '../../../spring/injection/look-ups-with-arguments.js'
import { indirectCallersOf } from '../../../spring/proxy/indirect-callers.js'
import { type Answer, doubt, refusal, YES } from '../doubt.js'
import { isImmutable } from '../../../java/flow/effects.js'

// The callers of a method that the compiler does not see.

/** Whether no expression, XML, reflection or generated code calls the method. */
export function isCalledOnlyByName(program: Program, host: Method): Answer {
  const { name, owner } = host
  const path = indirectCallersOf(program, host, owner)[0]?.path
  return path === undefined ? YES : refusal('calledIndirectly', { path, caller: `${name}()` })
}

/** `getBean("client", "eu")` hands its arguments to the bean method, in place of Spring's. */
export function takesNoRuntimeArguments(program: Program, host: Method): Answer {
  const bean = beanOf(program, host)
  if (!bean || host.parameters.length === 0) return YES
  const classPath = classPathOf(program, host.owner.scope.unit.file)
  const isMeantForDemand = bean.scope.kind !== 'singleton' || isLazy(program, bean)
  const types = new Set(
    typesOfProduct(program, host).flatMap((type) => [...supertypeNamesOf(program, type).names])
  )
  const caller = `${host.name}()`
  const isLookedUp = (isCreatedOnDemand: boolean): boolean =>
    isLookedUpWithArguments(classPath, { names: bean.names, types, isCreatedOnDemand })
  if (isLookedUp(isMeantForDemand)) return refusal('runtimeArguments', { caller })
  if (!isMeantForDemand && !mayInitialiseLazily(classPath, undefined)) return YES
  const value = host.parameters.find(
    ({ type, annotations }) => annotations.length === 0 && (!type || !isBeanType(classPath, type))
  )
  // Lazy initialisation alone does not show that a look-up of something unknown means this bean.
  const mayBeLookedUp = hasUnreadLookUps(classPath) || isLookedUp(true)
  return value || mayBeLookedUp ? doubt('mayTakeArguments', value, { caller }) : YES
}

function isBeanType(classPath: ClassPath, type: TypeReference): boolean {
  const { program } = classPath
  const { definitions } = beansOfType(classPath, program.types.resolve(type))
  const isValue = isImmutable(program, program.types.resolve(type))
  return !isValue && (definitions.length > 0 || !program.types.declarationAt(type))
}
