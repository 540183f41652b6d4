// The beans that Spring creates out of turn.

import { generationsAt, libraryType } from '../../java/library/facts.js'
import { typeArgumentsAs } from '../../java/library/type-arguments.js'
import type { TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { isOneOf } from '../../java/resolve/supertypes.js'
import { typeNamed } from '../../java/resolve/types.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { applicationOf } from '../application.js'
import { beansIn, type MethodBean } from '../beans/bean-methods.js'
import { type BeanCandidate, candidatesOfType, definitionsOf } from '../beans/candidates.js'
import { type ClassPath, perClassPath } from '../beans/class-path.js'
import { type BeanDefinition, isDeclaredAs, methodBeansIn } from '../beans/definition.js'
import { NEEDED_BY_ADVISORS } from '../known/early.js'
import { FACTORY_BEAN, PRIORITY_ORDERED } from '../known/types.js'
import type { PostProcessor } from '../processors/search.js'
import { type BeanNode, classOf, type Dependency, nodesOf, watchLimits } from './dependency.js'
import { type Course, walkFrom } from './walk.js'

export interface EarlyBeans {
  /** Each with the bean for whose sake it is created. */
  readonly causes: ReadonlyMap<BeanNode, BeanNode>
  /** False where there were too many to follow. */
  readonly isComplete: boolean
}

/** What a factory post-processor or a `PriorityOrdered` one needs is created before anything can be injected. */
export function createdBeforeInjection(program: Program, about: TypeDeclaration): EarlyBeans {
  // Fields stay empty this early, but a constructor or a bean method is fed.
  const takes = ({ point }: Dependency): boolean => !point || point.scope.method !== undefined
  return createdFor(program, about, { before: 'injection', alsoNeeded: [], takes })
}

/** What a bean post-processor or an advisor needs is created before those can work on it. */
export function createdBeforeProcessing(program: Program, about: TypeDeclaration): EarlyBeans {
  return createdFor(program, about, { before: 'processing', alsoNeeded: NEEDED_BY_ADVISORS })
}

interface Phase extends Course {
  readonly before: 'injection' | 'processing'
  /** The types of the beans that Spring's own post-processors need. */
  readonly alsoNeeded: readonly string[]
}

/** Of too many post-processors, only those are followed whose files name the class or one of its beans. */
function createdFor(
  program: Program,
  about: TypeDeclaration,
  { before, alsoNeeded, takes }: Phase
): EarlyBeans {
  const application = applicationOf(program, about.scope.unit.file)
  const { value: all, isCutShort } = watchLimits(() => application.postProcessors())
  const isFirst = ({ phase, bean }: PostProcessor): boolean =>
    before === 'processing'
      ? phase === 'bean'
      : phase === 'factory' || isDeclaredAs(program, bean, typeNamed(PRIORITY_ORDERED))
  const walkFromFiles = (isTaken: (file: SourceFile) => boolean): EarlyBeans => {
    const processors = nodesOf(all.filter(isFirst).map(({ bean }) => bean))
    const starts = [
      ...processors.filter((each) => isTaken(classOf(each).scope.unit.file)),
      ...alsoNeeded.flatMap((type) => nodesServing(application.classPath, type, isTaken))
    ]
    return earlyBeans(program, starts, { takes, isCutShort })
  }
  if (!isCutShort) {
    return cached(walksByPhase(program, all), before, () => walkFromFiles(() => true))
  }
  const returned = beansIn(program, about).flatMap(({ method }) => method.returnType ?? [])
  const names = [about, ...returned].map(({ name }) => simpleName(name))
  const naming = new Set(application.classPath.sourcesMentioning(...names))
  return walkFromFiles((file) => naming.has(file))
}

const walksByPhase = memoised<readonly PostProcessor[], Map<string, EarlyBeans>>(() => new Map())

/**
 * Spring has to create a `FactoryBean` without a type argument to learn what it makes, and does so
 * whenever it looks for any bean by type.
 */
export const createdForTypeChecks = perClassPath((classPath, near: SourceFile): EarlyBeans => {
  const { program } = classPath
  const isUntyped = ({ method: { returnType } }: MethodBean): boolean => {
    if (!returnType || !isOneOf(program, returnType, [FACTORY_BEAN])) return false
    const [product] = typeArgumentsAs(program, returnType, FACTORY_BEAN) ?? []
    return !product || product.name === '?' || program.types.is(product, 'java.lang.Object')
  }
  const name = simpleName(FACTORY_BEAN)
  // `FactoryBean<Pool>` says what it makes, and a component's class is checked without an instance.
  const mayBeUntyped = ({ method }: BeanCandidate): boolean =>
    method !== undefined &&
    (simpleName(method.returnType) !== name ||
      [name, 'Object'].includes(method.words.at(-1) ?? '') ||
      method.words.some((word) => ['extends', 'super'].includes(word)))
  const factories = methodBeansIn(declaredAs(classPath, FACTORY_BEAN, mayBeUntyped, near)).filter(
    isUntyped
  )
  // Only a failure to fill a parameter is fatal. Spring gives up quietly on any other.
  const takes = ({ kind }: Dependency): boolean => kind === 'injection' || kind === 'call'
  return earlyBeans(program, nodesOf(factories), { takes })
})

function earlyBeans(program: Program, starts: readonly BeanNode[], course: Course): EarlyBeans {
  const { nodes, isComplete } = walkFrom(program, starts, course)
  return { causes: nodes, isComplete }
}

/** The beans of the type, and the methods by which a configuration class answers as one. */
function nodesServing(
  classPath: ClassPath,
  type: string,
  isTaken: (file: SourceFile) => boolean
): BeanNode[] {
  const { program } = classPath
  const beans = declaredAs(classPath, type, (each) => isTaken(each.type.file))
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

function declaredAs(
  classPath: ClassPath,
  type: string,
  isTaken: (candidate: BeanCandidate) => boolean,
  near?: SourceFile
): BeanDefinition[] {
  const name = simpleName(type)
  const candidates = candidatesOfType(classPath, name).filter(isTaken)
  return definitionsOf(classPath, candidates, { subject: name, near }).filter((each) =>
    isDeclaredAs(classPath.program, each, typeNamed(type))
  )
}
