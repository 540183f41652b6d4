import type { Guard, Method, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { type Origin, originsOf } from '../../../java/resolve/origins.js'
import { variableOf } from '../../../java/resolve/values.js'
import { simpleName } from '../../../java/sketch/sketch.js'
import { hasAnnotation } from '../../../spring/annotations.js'
import { type Application, perApplication } from '../../../spring/application.js'
import type { Bean } from '../../../spring/beans.js'
import { VALUE } from '../../../spring/catalogue.js'
import { CONFIGURATION_PROPERTIES } from '../../../spring/container.js'
import { processingMethodsIn } from '../../../spring/graph/processing.js'
import { injectionPointBehind, injectionPointsOf } from '../../../spring/injection.js'
import { required } from '../../../support/collections.js'
import { mentions } from '../../../workspace/word-search.js'

/**
 * The name of a post-processor of the application's own that may put another object in the bean's
 * place. A narrowed application has to be ruled out first.
 */
export function replacingProcessorOf(
  application: Application,
  typeNames: readonly string[],
  { names }: Bean
): string | undefined {
  const words = [
    ...typeNames.filter((name) => name !== 'java.lang.Object').map(simpleName),
    ...names
  ]
  const mayApply = (method: Method): boolean => {
    const { file } = method.owner.scope.unit
    if (isToldBySettings(application.program, method)) {
      const own = typeNames.filter((name) => application.program.types.locator.split(name))
      return application.resourcesMentioning(...own).length > 0
    }
    // One that tests the bean's type is taken to leave the types that it never names alone.
    return (
      !file.slice(method).includes('instanceof') ||
      words.some((word) => mentions(file.slice(method.owner), word))
    )
  }
  const { owner } = replacingMethods(application, undefined).find(mayApply) ?? {}
  return owner && (owner.name || owner.scope.method?.name)
}

const replacingMethods = perApplication((application): Method[] =>
  required(processingMethodsIn(application, undefined)).filter(
    (method) => replacementsIn(application.program, method).length > 0
  )
)

function replacementsIn(program: Program, method: Method): Origin[] {
  return originsOf(program, method).filter(
    (origin) => origin !== method.parameters[0] && !isSuperCall(origin)
  )
}

/** It replaces a bean only after asking an injected object, which is fed by properties, about it. */
function isToldBySettings(program: Program, method: Method): boolean {
  const asksSettings = ({ condition, holds }: Guard): boolean => {
    const value = variableOf(program.types, condition)?.initializer ?? condition
    if (!holds || value.kind !== 'call' || value.arguments.length === 0 || !value.receiver) {
      return false
    }
    const type = injectionPointBehind(program, value.receiver)?.type
    const settings = type && program.types.declarationAt(type)
    return settings !== undefined && isFedByProperties(program, settings)
  }
  return replacementsIn(program, method).every(
    (origin) => origin.kind === 'call' && origin.guards.some(asksSettings)
  )
}

function isFedByProperties(program: Program, type: TypeDeclaration): boolean {
  const isBound = (each: TypeDeclaration | undefined): boolean =>
    !!each && hasAnnotation(program, each, CONFIGURATION_PROPERTIES)
  return (
    isBound(type) ||
    injectionPointsOf(program, type).some(
      (point) =>
        hasAnnotation(program, point, VALUE) ||
        isBound(point.type && program.types.declarationAt(point.type))
    )
  )
}

function isSuperCall(origin: Origin): boolean {
  return origin.kind === 'call' && origin.receiver?.kind === 'super'
}
