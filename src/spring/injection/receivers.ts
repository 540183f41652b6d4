// The objects and bean methods that receive a bean.

import { runsOnlyLater } from '../../java/flow/statements.js'
import { supertypeNamesOf } from '../../java/library/ancestry.js'
import type { Method, TypeDeclaration, TypeReference, Variable } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { sameErasure } from '../../java/resolve/subtyping.js'
import { possibleLibraryDeclarer, unknownSupertypeOf } from '../../java/resolve/supertypes.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import { attributeOf, findAnnotation, hasAnnotation } from '../annotations/merged.js'
import { beanOf, beansIn, type MethodBean } from '../beans/bean-methods.js'
import type { ClassPath } from '../beans/class-path.js'
import { phaseOf } from '../beans/lifecycle.js'
import { productsOf } from '../beans/products.js'
import { CALLBACK_METHODS, REQUEST_HANDLERS } from '../known/methods.js'
import { BEAN } from '../known/types.js'
import { CONFIGURATION_PROPERTIES } from './container.js'

/**
 * Whether Spring may run the method by itself on an object that the configuration makes: to set it
 * up, start it, tell it of an event or close it. A request's handler does the object's work instead.
 */
export function isRunBySpring(
  program: Program,
  method: Method,
  configuration: TypeDeclaration
): boolean {
  if (phaseOf(program, method)) return !hasAnnotation(program, method, ...REQUEST_HANDLERS)
  if (callbackNamesIn(program, configuration).includes(method.name)) return true
  if (
    method.name.startsWith('set') &&
    boundClassesIn(program, configuration).includes(method.owner)
  ) {
    return true
  }
  // An unknown supertype may bring callbacks of its own.
  if (unknownSupertypeOf(program, method.owner) && possibleLibraryDeclarer(program, method)) {
    return true
  }
  return Object.entries(CALLBACK_METHODS).some(
    ([type, names]) =>
      names.includes(method.name) &&
      supertypeNamesOf(program, typeOfDeclaration(method.owner)).names.has(type)
  )
}

/** Whether a bean method, a constructor or a callback calls the method, so that no request is running. */
export function isCalledOutsideRequests(program: Program, method: Method): boolean {
  return program.usages.callersOf(method).items.some((call) => {
    const caller = call.scope.method
    return beanOf(program, caller)
      ? !runsOnlyLater(call)
      : isRunBySpring(program, caller, caller.owner)
  })
}

/** The `migrate` of `@Bean(initMethod = "migrate")`. */
export function methodsNamedBy(
  program: Program,
  { definition }: MethodBean,
  ...attributes: readonly ('initMethod' | 'destroyMethod')[]
): string[] {
  const merged = findAnnotation(program, definition, BEAN)
  return attributes
    .flatMap((name) => (merged && attributeOf(program, merged, name)?.values) ?? [])
    .filter((value) => typeof value === 'string')
    .filter(Boolean)
}

/** The parameters of bean methods that are declared with the type. */
export function beanParametersOfType(classPath: ClassPath, type: TypeReference): Variable[] {
  const { program } = classPath
  const wanted = program.types.resolve(type)
  return classPath
    .sourcesMentioning(simpleName(type.name))
    .filter(({ path, text }) => isJavaPath(path) && text.includes('Bean'))
    .flatMap((file) => program.types.unitOf(file)?.types ?? [])
    .flatMap(({ methods }) => methods.filter((method) => beanOf(program, method)))
    .flatMap(({ parameters }) => parameters)
    .filter((each) => each.type && sameErasure(program.types.resolve(each.type), wanted))
}

/** Spring binds properties to the product of a `@Bean @ConfigurationProperties` method. */
const boundClassesIn = memoised((program, configuration: TypeDeclaration): TypeDeclaration[] =>
  beansIn(program, configuration)
    .filter(({ definition }) => hasAnnotation(program, definition, CONFIGURATION_PROPERTIES))
    .flatMap(({ method }) => productsOf(program, method).classes)
    .flatMap((type) => program.types.ancestryOf(type).seen)
)

const callbackNamesIn = memoised((program, configuration: TypeDeclaration): string[] =>
  beansIn(program, configuration).flatMap((bean) =>
    methodsNamedBy(program, bean, 'initMethod', 'destroyMethod')
  )
)
