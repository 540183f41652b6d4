import { supertypeNamesOf } from '../../../java/library/ancestry.js'
import type { Method, TypeReference } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { type Application, applicationOf } from '../../../spring/application.js'
import { beanOf, isLazy } from '../../../spring/beans.js'
import { candidatesFor } from '../../../spring/candidates.js'
import { mayInitialiseLazily } from '../../../spring/container.js'
import { indirectCallersOf } from '../../../spring/indirect-callers.js'
import {
  hasUnreadLookUps,
  isLookedUpWithArguments
} from '../../../spring/look-ups-with-arguments.js'
import { typesOfProduct } from '../../../spring/products.js'
import { type Answer, doubt, refusal, YES } from '../doubt.js'
import { isImmutable } from '../use/effects.js'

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
  const application = applicationOf(program, host.owner.scope.unit.file)
  const isCreatedOnDemand =
    bean.scope.kind !== 'singleton' ||
    isLazy(program, bean) ||
    mayInitialiseLazily(application, undefined)
  const types = new Set(
    typesOfProduct(program, host).flatMap((type) => [...supertypeNamesOf(program, type).names])
  )
  const caller = `${host.name}()`
  if (
    isLookedUpWithArguments(application.entire, { names: bean.names, types, isCreatedOnDemand })
  ) {
    return refusal('runtimeArguments', { caller })
  }
  if (!isCreatedOnDemand) return YES
  const value = host.parameters.find(
    ({ type, annotations }) => annotations.length === 0 && (!type || !isBeanType(application, type))
  )
  return value || hasUnreadLookUps(application.entire)
    ? doubt('mayTakeArguments', value, { caller })
    : YES
}

function isBeanType(application: Application, type: TypeReference): boolean {
  const { program } = application
  const { beans, components } = candidatesFor(application, program.types.resolve(type))
  const isValue = isImmutable(program, program.types.resolve(type))
  return !isValue && (beans.length + components.length > 0 || !program.types.declarationAt(type))
}
