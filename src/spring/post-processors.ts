import { isStatic } from '../java/declarations.js'
import type { Method, TypeDeclaration } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { type Bean, beansIn } from './beans.js'
import { FACTORY_POST_PROCESSORS, REGISTRY_POST_PROCESSORS } from './catalogue.js'
import { inheritsOneOf, isOneOf } from './supertypes.js'

// Spring looks for post-processors before any bean exists, so only the declared type counts.

export function returnsFactoryPostProcessor(program: Program, { returnType }: Method): boolean {
  return returnType !== undefined && isOneOf(program, returnType, FACTORY_POST_PROCESSORS)
}

export function returnsRegistryPostProcessor(program: Program, { returnType }: Method): boolean {
  return returnType !== undefined && isOneOf(program, returnType, REGISTRY_POST_PROCESSORS)
}

/** Also covers a `BeanPostProcessor`, whose dependencies are created before it can process them. */
export function returnsAnyPostProcessor(program: Program, method: Method): boolean {
  const { returnType } = method
  if (!returnType) return false
  const declaration = program.types.declarationAt(returnType)
  const supertypes = declaration
    ? program.types.ancestryOf(declaration).seen.flatMap((t) => t.supertypes)
    : []
  const isBeanProcessor = [returnType, ...supertypes].some(({ name }) =>
    /(BeanPostProcessor|ValidationPostProcessor|AutoProxyCreator)$/.test(name)
  )
  return isBeanProcessor || returnsFactoryPostProcessor(program, method)
}

/** What makes Spring create the class before it can be proxied: a bean, or the class itself. */
export const earlyTriggerOf = memoised(
  (program, type: TypeDeclaration): Bean | 'itself' | undefined => {
    if (inheritsOneOf(program, type, REGISTRY_POST_PROCESSORS)) return 'itself'
    return beansIn(program, type).find(
      ({ method }) => !isStatic(method) && returnsRegistryPostProcessor(program, method)
    )
  }
)
