import { takersOf } from '../../java/flow/reads.js'
import { runsOnlyLater } from '../../java/flow/statements.js'
import type { Call, Method } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { declaredMethods } from '../../java/resolve/members.js'
import { allAnnotations, annotationName, hasAnnotation } from '../annotations/merged.js'
import { candidatesIn, declarationsBehind, definitionsOf, isMarked } from '../beans/candidates.js'
import { type ClassPath, classPathOf, perClassPath } from '../beans/class-path.js'
import { productsOf } from '../beans/products.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { LOOKED_UP_BY_ADVICE } from '../known/advice.js'
import { isRepositoryCall } from '../known/methods.js'
import { hooksOf } from '../processors/hooks.js'
import { type PostProcessor, postProcessorsIn } from '../processors/search.js'
import { type BeanNode, classOf, type Dependency, nodesOf, watchLimits } from './dependency.js'
import { dependenciesOfLookUps } from './library-dependencies.js'

// The beans that Spring creates in order to process or advise another.

/** `annotated` are the declarations on which the bean's annotations stand. */
export function dependenciesOfProcessing(
  program: Program,
  bean: BeanNode,
  annotated: readonly BeanNode[]
): Dependency[] {
  const classPath = classPathOf(program, classOf(bean).scope.unit.file)
  const isBound = annotated.some((each) => hasAnnotation(program, each, CONFIGURATION_PROPERTIES))
  const converters = isBound ? beansMarked(classPath, 'ConfigurationPropertiesBinding') : []
  // Order notes it once if the post-processors are too many, rather than for each bean.
  const processors = watchLimits(() => postProcessorsIn(classPath, classOf(bean).scope.unit.file))
  const hooks = askingHooksOf(program, processors.value)
  const dependencies: Dependency[] = [
    { kind: 'look-up', targets: converters.filter((each) => each !== bean), isSure: false },
    {
      kind: 'call',
      targets: [...hooks, ...converters.flatMap((each) => convertingMethodsOf(program, each))],
      isSure: false
    }
  ]
  return dependencies.filter(({ targets }) => targets.length > 0)
}

function convertingMethodsOf(program: Program, converter: BeanNode): Method[] {
  const classes = 'body' in converter ? productsOf(program, converter).classes : [converter]
  return classes.flatMap(({ methods }) => methods.filter(({ name }) => name === 'convert'))
}

/** An aspect is created when its advice first runs. */
export function dependenciesOfAspects(classPath: ClassPath): Dependency[] {
  const { program } = classPath
  const targets = classPath
    .typesInFilesMentioning('Aspect')
    .filter(isMarked(new Set(['Aspect'])))
    .flatMap((each) => declarationsBehind(program, each))
  return targets.length > 0 ? [{ kind: 'look-up', targets, isSure: false }] : []
}

/** A call to a `@Transactional` method of another object has its advice look up the transaction manager. */
export function dependenciesOfAdvice(program: Program, call: Call): Dependency[] {
  if (runsOnlyLater(call) || !call.receiver) return []
  const types = adviceAt(program, call).flatMap((name) => LOOKED_UP_BY_ADVICE[name] ?? [])
  const lookUps = types.map((type) => ({ type, isDuringCreation: true }))
  return dependenciesOfLookUps(program, lookUps, call.scope)
}

/** The simple names of the annotations on the called method, on those it overrides, and on their classes. */
function adviceAt(program: Program, call: Call): string[] {
  if (isRepositoryCall(program, call)) return ['Transactional']
  if (program.calls.targetOf(call)?.via !== 'value') return []
  return takersOf(program, call)
    .flatMap((method) => program.types.ancestryOf(method.owner).seen)
    .flatMap((type) => [type, ...declaredMethods(type, call.name)])
    .flatMap((element) => allAnnotations(program, element))
    .map(({ innermost }) => annotationName(innermost))
}

/** The hooks of the application's own post-processors that may ask for a bean. */
const askingHooksOf = memoised((program, processors: readonly PostProcessor[]) =>
  hooksOf(program, processors).filter(({ owner }) =>
    /\b(getBean\w*|ObjectProvider|ObjectFactory|Provider|Lazy)\b/.test(
      owner.scope.unit.file.slice(owner)
    )
  )
)

const beansMarked = perClassPath((classPath, annotation: string): BeanNode[] => {
  const hasMark = isMarked(new Set([annotation]))
  const marked = candidatesIn(classPath, undefined).filter(({ type, method }) =>
    hasMark(method ?? type)
  )
  return nodesOf(definitionsOf(classPath, marked, { subject: annotation }))
})
