import type { Method, TypeDeclaration } from '../../../java/model.js'
import { type Origin, originsOf } from '../../../java/resolve/origins.js'
import { simpleName } from '../../../java/sketch/sketch.js'
import { type Application, perApplication } from '../../../spring/application.js'
import type { Bean } from '../../../spring/beans.js'
import { BEAN_POST_PROCESSOR } from '../../../spring/catalogue.js'
import { postProcessorsIn } from '../../../spring/graph/early.js'
import { productsOf } from '../../../spring/products.js'
import { mentions } from '../../../workspace/word-search.js'

/** The name of a post-processor of the application's own that may put another object in the bean's place. */
export function replacingProcessorOf(
  application: Application,
  typeNames: readonly string[],
  { names }: Bean
): string | undefined {
  const words = [
    ...typeNames.filter((name) => name !== 'java.lang.Object').map(simpleName),
    ...names
  ]
  const mayApply = (method: Method): boolean => {
    const { file } = method.owner.scope.unit
    // One that tests the bean's type is taken to leave the types that it never names alone.
    return (
      !file.slice(method).includes('instanceof') ||
      words.some((word) => mentions(file.slice(method.owner), word))
    )
  }
  const { owner } = replacingMethods(application, undefined).find(mayApply) ?? {}
  return owner && (owner.name || owner.scope.method?.name)
}

const replacingMethods = perApplication((application): Method[] => {
  const { program } = application
  const classes = postProcessorsIn(application, BEAN_POST_PROCESSOR).flatMap(
    (each): readonly TypeDeclaration[] =>
      'body' in each ? productsOf(program, each).classes : [each]
  )
  return classes
    .flatMap((type) => program.types.ancestryOf(type).seen)
    .flatMap(({ methods }) =>
      methods.filter(({ name }) => /^postProcess(Before|After)Init/.test(name))
    )
    .filter((method) =>
      originsOf(program, method).some(
        (origin) => origin !== method.parameters[0] && !isSuperCall(origin)
      )
    )
})

function isSuperCall(origin: Origin): boolean {
  return origin.kind === 'call' && origin.receiver?.kind === 'super'
}
