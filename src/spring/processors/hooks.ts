// The methods by which the application's own post-processors may replace a bean.

import type { Expression, Method, TypeDeclaration, Variable } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import type { SketchedType } from '../../java/syntax/sketch/sketch.js'
import { note } from '../../support/blind-spots.js'
import { unique } from '../../support/collections.js'
import { declarationsBehind } from '../beans/candidates.js'
import { perClassPath } from '../beans/class-path.js'
import { registrarsIn } from '../beans/opaque.js'
import { MAX_PROCESSOR_FILES, type PostProcessor } from './search.js'

/** Spring goes on with whatever these return. */
const REPLACING_HOOKS = [
  'postProcessBeforeInstantiation',
  'postProcessBeforeInitialization',
  'postProcessAfterInitialization'
]

/** The hooks that Spring calls for every bean. */
export const hooksOf = memoised((program, processors: readonly PostProcessor[]): Method[] =>
  hooksIn(
    program,
    processors.flatMap(({ classes }) => classes)
  )
)

/**
 * The hooks of classes without a stereotype, which `@Import(Profiler.class)`, XML, a registrar or
 * `addBeanPostProcessor(new Profiler())` may bring in.
 */
export const hooksRegisteredByHand = perClassPath((classPath): Method[] => {
  const { program } = classPath
  const code = [...registrarsIn(classPath), ...classPath.sourcesMentioning('addBeanPostProcessor')]
  const isRegistered = ({ name, file }: SketchedType): boolean =>
    name === ''
      ? code.includes(file)
      : classPath
          .sourcesMentioning(name)
          .some(
            (each) => code.includes(each) || (each !== file && each.text.includes(`${name}.class`))
          ) || classPath.resourcesMentioning(name).length > 0
  const sketches = classPath
    .typesInFilesMentioning(...REPLACING_HOOKS)
    .filter((type) => type.methods.some(isHook) && isRegistered(type))
  if (sketches.length > MAX_PROCESSOR_FILES) {
    note([{ subject: 'BeanPostProcessor' }])
    return []
  }
  const classes = sketches.flatMap((each) => declarationsBehind(program, each))
  return hooksIn(program, classes)
})

/** What each call passes for a parameter of a hook's helper. Undefined for any other variable. */
export function argumentsOfHelper(
  { usages }: Program,
  variable: Variable
): Expression[] | undefined {
  const { method } = variable.scope
  if (variable.kind !== 'parameter' || !method || isHook(method)) return undefined
  const index = method.parameters.indexOf(variable)
  return usages.callersOf(method).items.flatMap((call) => call.arguments[index] ?? [])
}

function hooksIn({ types }: Program, classes: readonly TypeDeclaration[]): Method[] {
  return unique(classes.flatMap((type) => types.ancestryOf(type).seen)).flatMap(({ methods }) =>
    methods.filter(isHook)
  )
}

function isHook({ name }: { readonly name: string }): boolean {
  return REPLACING_HOOKS.includes(name)
}
