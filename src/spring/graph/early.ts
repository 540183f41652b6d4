// The beans that Spring creates out of turn.

import { generationsAt, libraryType } from '../../java/library/facts.js'
import { typeArgumentsAs } from '../../java/library/type-arguments.js'
import { isOneOf } from '../../java/resolve/supertypes.js'
import { typeNamed } from '../../java/resolve/types.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { beansIn, type MethodBean } from '../beans/bean-methods.js'
import { candidatesOfType, definitionsOf } from '../beans/candidates.js'
import { type ClassPath, perClassPath } from '../beans/class-path.js'
import { type BeanDefinition, isDeclaredAs, methodBeansIn } from '../beans/definition.js'
import { NEEDED_BY_ADVISORS } from '../known/early.js'
import { FACTORY_BEAN } from '../known/types.js'
import { type PostProcessor, postProcessorsIn } from '../processors/search.js'
import { type BeanNode, type Dependency, nodesOf, TOO_MANY } from './dependency.js'
import { type Course, walkFrom } from './walk.js'

export interface EarlyBeans {
  /** Each with the bean for whose sake it is created. */
  readonly causes: ReadonlyMap<BeanNode, BeanNode>
  /** False where there were too many to follow. */
  readonly isComplete: boolean
}

/** What a factory post-processor needs is created before anything can be injected. */
export const createdBeforeInjection = perClassPath((classPath): EarlyBeans => {
  // Fields stay empty this early, but a constructor or a bean method is fed.
  const takes = ({ point }: Dependency): boolean => !point || point.scope.method !== undefined
  return earlyBeans(classPath, processorsOf(classPath, 'factory'), { takes })
})

/** What a bean post-processor or an advisor needs is created before those can work on it. */
export const createdBeforeProcessing = perClassPath((classPath): EarlyBeans => {
  const forAdvisors = NEEDED_BY_ADVISORS.flatMap((type) => nodesServing(classPath, type))
  return earlyBeans(classPath, [...processorsOf(classPath, 'bean'), ...forAdvisors])
})

/**
 * Spring has to create a `FactoryBean` without a type argument to learn what it makes, and does so
 * whenever it looks for any bean by type.
 */
export const createdForTypeChecks = perClassPath((classPath): EarlyBeans => {
  const { program } = classPath
  const isUntyped = ({ method: { returnType } }: MethodBean): boolean => {
    if (!returnType || !isOneOf(program, returnType, [FACTORY_BEAN])) return false
    const [product] = typeArgumentsAs(program, returnType, FACTORY_BEAN) ?? []
    return !product || product.name === '?' || program.types.is(product, 'java.lang.Object')
  }
  const factories = methodBeansIn(declaredAs(classPath, FACTORY_BEAN)).filter(isUntyped)
  // Only a failure to fill a parameter is fatal. Spring gives up quietly on any other.
  const takes = ({ kind }: Dependency): boolean => kind === 'injection' || kind === 'call'
  return earlyBeans(classPath, nodesOf(factories), { takes })
})

function earlyBeans({ program }: ClassPath, starts: BeanNode[], course?: Course): EarlyBeans {
  const { nodes, edges, isComplete } = walkFrom(program, starts, course)
  const isCutShort = edges.some(({ dependency }) => dependency.unseen === TOO_MANY)
  return { causes: nodes, isComplete: isComplete && !isCutShort }
}

function processorsOf(classPath: ClassPath, phase: PostProcessor['phase']): BeanNode[] {
  const processors = postProcessorsIn(classPath, undefined).filter((each) => each.phase === phase)
  return nodesOf(processors.map(({ bean }) => bean))
}

/** The beans of the type, and the methods by which a configuration class answers as one. */
function nodesServing(classPath: ClassPath, type: string): BeanNode[] {
  const { program } = classPath
  const beans = declaredAs(classPath, type)
  const configurers = beans.flatMap((each) =>
    each.kind === 'component' && beansIn(program, each.type).length > 0 ? each.type : []
  )
  const callbacks = configurers
    .flatMap((each) => program.types.ancestryOf(each).seen)
    .flatMap(({ methods }) => methods)
    .filter((method) =>
      generationsAt(program, method.owner.scope.unit).some((generation) =>
        libraryType(type, generation)?.methods.has(method.name)
      )
    )
  return [...nodesOf(beans), ...callbacks]
}

function declaredAs(classPath: ClassPath, type: string): BeanDefinition[] {
  const name = simpleName(type)
  return definitionsOf(classPath, candidatesOfType(classPath, name), { subject: name }).filter(
    (each) => isDeclaredAs(classPath.program, each, typeNamed(type))
  )
}
