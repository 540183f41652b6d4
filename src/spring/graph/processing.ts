import type { Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { hasAnnotation } from '../annotations/merged.js'
import { type ClassPath, classPathOf, perClassPath } from '../beans/class-path.js'
import { definitionsOf, isMarked, candidatesIn, candidatesOfType } from '../beans/candidates.js'
import { BEAN_POST_PROCESSOR } from '../known/types.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { productsOf } from '../beans/products.js'
import { classOf, type Dependency, type BeanNode, nodesOf } from './dependency.js'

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
  const hooks = askingHooksIn(classPath, undefined)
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
export function dependenciesOfAdvice(classPath: ClassPath): Dependency[] {
  const { program } = classPath
  const targets = classPath
    .typesInFilesMentioning('Aspect')
    .filter(isMarked(new Set(['Aspect'])))
    .flatMap(
      ({ file, name }) =>
        program.types.unitOf(file)?.types.filter((type) => type.name === name) ?? []
    )
  return targets.length > 0 ? [{ kind: 'look-up', targets, isSure: false }] : []
}

/** Undefined where they are too many to follow. */
export function postProcessorsIn(classPath: ClassPath, type: string): BeanNode[] | undefined {
  if (classPath.isNarrowed) return undefined
  return nodesOf(definitionsOf(classPath, candidatesOfType(classPath, simpleName(type))))
}

/** The methods of the application's own post-processors that Spring calls for every bean. */
export const processingMethodsIn = perClassPath((classPath): Method[] | undefined => {
  const { program } = classPath
  return postProcessorsIn(classPath, BEAN_POST_PROCESSOR)
    ?.flatMap((each): readonly TypeDeclaration[] =>
      'body' in each ? productsOf(program, each).classes : [each]
    )
    .flatMap((type) => program.types.ancestryOf(type).seen)
    .flatMap(({ methods }) =>
      methods.filter(({ name }) => /^postProcess(Before|After)Init/.test(name))
    )
})

/** Those of them that may ask for a bean. Where they are not known, the proof says so itself. */
const askingHooksIn = perClassPath((classPath) =>
  (processingMethodsIn(classPath, undefined) ?? []).filter(({ owner }) =>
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
  return nodesOf(definitionsOf(classPath, marked))
})
