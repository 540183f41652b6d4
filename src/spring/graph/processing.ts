import type { Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { hasAnnotation } from '../annotations.js'
import { type Application, applicationOf, perApplication } from '../application.js'
import { definitionsOf, isMarked, sightingsIn, sightingsOfType } from '../bean-search.js'
import { BEAN_POST_PROCESSOR } from '../catalogue.js'
import { CONFIGURATION_PROPERTIES } from '../container.js'
import { productsOf } from '../products.js'
import { classOf, type Need, type Needer, needersIn } from './need.js'

// The beans that Spring creates in order to process or advise another.

/** `annotated` are the declarations on which the bean's annotations stand. */
export function needsOfProcessing(
  program: Program,
  bean: Needer,
  annotated: readonly Needer[]
): Need[] {
  const application = applicationOf(program, classOf(bean).scope.unit.file)
  const isBound = annotated.some((each) => hasAnnotation(program, each, CONFIGURATION_PROPERTIES))
  const converters = isBound ? beansMarked(application, 'ConfigurationPropertiesBinding') : []
  const hooks = askingHooksIn(application, undefined)
  const needs: Need[] = [
    { kind: 'look-up', targets: converters.filter((each) => each !== bean), isSure: false },
    {
      kind: 'call',
      targets: [...hooks, ...converters.flatMap((each) => convertingMethodsOf(program, each))],
      isSure: false
    }
  ]
  return needs.filter(({ targets }) => targets.length > 0)
}

function convertingMethodsOf(program: Program, converter: Needer): Method[] {
  const classes = 'body' in converter ? productsOf(program, converter).classes : [converter]
  return classes.flatMap(({ methods }) => methods.filter(({ name }) => name === 'convert'))
}

/** An aspect is created when its advice first runs. */
export function needsOfAdvice(application: Application): Need[] {
  const { program } = application
  const targets = application
    .typesInFilesMentioning('Aspect')
    .filter(isMarked(new Set(['Aspect'])))
    .flatMap(
      ({ file, name }) =>
        program.types.unitOf(file)?.types.filter((type) => type.name === name) ?? []
    )
  return targets.length > 0 ? [{ kind: 'look-up', targets, isSure: false }] : []
}

/** Undefined where they are too many to follow. */
export function postProcessorsIn(application: Application, type: string): Needer[] | undefined {
  if (application.isNarrowed) return undefined
  return needersIn(definitionsOf(application, sightingsOfType(application, simpleName(type))))
}

/** The methods of the application's own post-processors that Spring calls for every bean. */
export const processingMethodsIn = perApplication((application): Method[] | undefined => {
  const { program } = application
  return postProcessorsIn(application, BEAN_POST_PROCESSOR)
    ?.flatMap((each): readonly TypeDeclaration[] =>
      'body' in each ? productsOf(program, each).classes : [each]
    )
    .flatMap((type) => program.types.ancestryOf(type).seen)
    .flatMap(({ methods }) =>
      methods.filter(({ name }) => /^postProcess(Before|After)Init/.test(name))
    )
})

/** Those of them that may ask for a bean. Where they are not known, the proof says so itself. */
const askingHooksIn = perApplication((application) =>
  (processingMethodsIn(application, undefined) ?? []).filter(({ owner }) =>
    /\b(getBean\w*|ObjectProvider|ObjectFactory|Provider|Lazy)\b/.test(
      owner.scope.unit.file.slice(owner)
    )
  )
)

const beansMarked = perApplication((application, annotation: string): Needer[] => {
  const hasMark = isMarked(new Set([annotation]))
  const marked = sightingsIn(application, undefined).filter(({ type, method }) =>
    hasMark(method ?? type)
  )
  return needersIn(definitionsOf(application, marked))
})
