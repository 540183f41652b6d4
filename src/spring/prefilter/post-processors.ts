// From sketches: where a post-processor may have beans created for it.

import {
  simpleName,
  type SketchedMethod,
  type SketchedType,
  sketchOf
} from '../../java/syntax/sketch/sketch.js'
import { screening } from '../../libraries/screening.js'
import { reachable } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mayReturnEarlyPostProcessor } from '../processors/post-processors.js'
import type { Screen } from './screen.js'

/** A parameter for which no bean has to be created. */
const NEEDS_NO_BEAN = /^(final )?((Configurable)?Environment|ApplicationContext|ObjectProvider) /
const INJECTS = /@(\w+\.)*(Autowired|Inject|Resource)\b/

export function mayPullInBeans(screen: Screen, file: SourceFile): boolean {
  const mayCost = (method: SketchedMethod): boolean => {
    if (!screen.mayBePostProcessor(method.returnType)) return false
    const classes = screen.locator.sketchesFor(method.returnType, file)
    const isBeanPostProcessor =
      (simpleName(method.returnType) !== 'BeanPostProcessor' &&
        screening().beanPostProcessors.has(simpleName(method.returnType))) ||
      classes.some((each) => mayBeOrdered(screen, each))
    const mayTakeBeans =
      !method.words.includes('static') ||
      method.staticParameters.some((each) => !NEEDS_NO_BEAN.test(each)) ||
      classes.flatMap((each) => screen.locator.withSupertypes(each)).some(mayInject)
    return (
      (isBeanPostProcessor || mayReturnEarlyPostProcessor(screen, method, file)) && mayTakeBeans
    )
  }
  const mayBeComponent = (type: SketchedType): boolean =>
    type.annotations.length > 0 &&
    screen.mayBePostProcessor(type.name) &&
    mayBeOrdered(screen, type)
  return (
    screen.typesWithBeans(file).some((type) => screen.beanMethodsOf(type).some(mayCost)) ||
    sketchOf(file).types.some(mayBeComponent)
  )
}

/** Every file that may declare a post-processor's class. Their names then spare `mayPullInBeans` its look-ups. */
export function postProcessorClassFiles(screen: Screen): SourceFile[] {
  const { beanPostProcessors, factoryPostProcessors } = screening()
  const files = new Set<SourceFile>()
  const names = reachable([...beanPostProcessors, ...factoryPostProcessors], (name) => {
    const heirs = screen.locator.subtypesOf({ name })
    for (const { file } of heirs) files.add(file)
    return heirs.map((each) => each.name)
  })
  screen.learnPostProcessorTypes(names)
  return [...files]
}

/** A class whose only supertype is `BeanPostProcessor` has no order. */
function mayBeOrdered(screen: Screen, type: SketchedType): boolean {
  const names = screen.supertypeNames(type)
  return (
    names.some((name) => screening().beanPostProcessors.has(name)) &&
    names.some((name) => name !== 'BeanPostProcessor')
  )
}

function mayInject({ file }: SketchedType): boolean {
  return INJECTS.test(file.text)
}
