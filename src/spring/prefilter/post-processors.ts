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

const namesInWholeScan = new WeakMap<Screen, ReadonlySet<string>>()

export function mayPullInBeans(screen: Screen, file: SourceFile): boolean {
  const isRuledOut = (name: string): boolean => namesInWholeScan.get(screen)?.has(name) === false
  const mayCost = (method: SketchedMethod): boolean => {
    if (isRuledOut(simpleName(method.returnType))) return false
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
    type.annotations.length > 0 && !isRuledOut(type.name) && mayBeOrdered(screen, type)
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
    const heirs = screen.locator.subtypesNamed(name)
    for (const { file } of heirs) files.add(file)
    return heirs.map((each) => each.name)
  })
  namesInWholeScan.set(screen, names)
  return [...files]
}

function mayBeBeanPostProcessor(screen: Screen, type: SketchedType): boolean {
  return (
    type.supertypes.length > 0 &&
    screen.supertypeNames(type).some((name) => screening().beanPostProcessors.has(name))
  )
}

/** A class whose only supertype is `BeanPostProcessor` has no order. */
function mayBeOrdered(screen: Screen, type: SketchedType): boolean {
  return (
    mayBeBeanPostProcessor(screen, type) &&
    screen.supertypeNames(type).some((name) => name !== 'BeanPostProcessor')
  )
}

function mayInject({ file }: SketchedType): boolean {
  return INJECTS.test(file.text)
}
