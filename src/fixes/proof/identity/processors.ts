import type { Guard, Method, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { type Origin, originsOf } from '../../../java/flow/origins.js'
import { variableOf } from '../../../java/resolve/values.js'
import { simpleName } from '../../../java/sketch/sketch.js'
import { hasAnnotation } from '../../../spring/annotations/merged.js'
import { type ClassPath, perClassPath } from '../../../spring/beans/class-path.js'
import type { MethodBean } from '../../../spring/beans/bean-methods.js'
import { VALUE } from '../../../spring/known/types.js'
import { CONFIGURATION_PROPERTIES } from '../../../spring/injection/container.js'
import { processingMethodsIn } from '../../../spring/graph/processing.js'
import { injectionPointBehind, injectionPointsOf } from '../../../spring/injection/points.js'
import { required } from '../../../support/collections.js'
import { mentions } from '../../../workspace/word-search.js'

/**
 * The name of a post-processor of the application's own that may put another object in the bean's
 * place. A narrowed application has to be ruled out first.
 */
export function replacingProcessorOf(
  classPath: ClassPath,
  typeNames: readonly string[],
  { names }: MethodBean
): string | undefined {
  const words = [
    ...typeNames.filter((name) => name !== 'java.lang.Object').map(simpleName),
    ...names
  ]
  const mayApply = (method: Method): boolean => {
    const { file } = method.owner.scope.unit
    if (isToldBySettings(classPath.program, method)) {
      const own = typeNames.filter((name) => classPath.program.types.locator.split(name))
      return classPath.resourcesMentioning(...own).length > 0
    }
    // One that tests the bean's type is taken to leave the types that it never names alone.
    return (
      !file.slice(method).includes('instanceof') ||
      words.some((word) => mentions(file.slice(method.owner), word))
    )
  }
  const { owner } = replacingMethods(classPath, undefined).find(mayApply) ?? {}
  return owner && (owner.name || owner.scope.method?.name)
}

const replacingMethods = perClassPath((classPath): Method[] =>
  required(processingMethodsIn(classPath, undefined)).filter(
    (method) => replacementsIn(classPath.program, method).length > 0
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
