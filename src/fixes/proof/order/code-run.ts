// Which of the repository's methods run for a method, or for a part of one.

import { methodsWithin } from '../../../java/declarations.js'
import { takersOf } from '../../../java/flow/reads.js'
import type { Call, Creation, Method } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { memberMethods } from '../../../java/resolve/members.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import { creationMethodsOf } from '../../../spring/beans/lifecycle.js'
import { productsOf } from '../../../spring/beans/products.js'
import { methodsNamedBy } from '../../../spring/injection/receivers.js'
import { reachable } from '../../../support/collections.js'

/** The methods, and all that they run. It does not enter those that fail the test. */
export function codeRunFrom(
  program: Program,
  methods: readonly Method[],
  isEntered: (method: Method) => boolean = () => true
): Set<Method> {
  return reachable(methods.filter(isEntered), (each) =>
    methodsRunBy(program, each).filter(isEntered)
  )
}

/** The repository's code that the method runs, and for a bean method the callbacks of its bean. */
const methodsRunBy = memoised((program, method: Method): Method[] => {
  const bean = beanOf(program, method)
  const names = bean ? methodsNamedBy(program, bean, 'initMethod') : []
  const callbacks = (bean ? productsOf(program, method).classes : []).flatMap((type) => [
    ...creationMethodsOf(program, type).filter(({ kind }) => kind === 'method'),
    ...names.flatMap((name) => memberMethods(program.types, type, name))
  ])
  const steps = methodsWithin(method).flatMap(stepsIn)
  return [...steps.flatMap((step) => methodsRunAt(program, step)), ...callbacks]
})

export function methodsRunAt(program: Program, step: Call | Creation): Method[] {
  const created = step.kind === 'new' ? program.types.declarationAt(step.type) : undefined
  const initializers = created?.methods.filter(({ kind }) => kind === 'initializer') ?? []
  return [...takersOf(program, step), ...initializers]
}

export function stepsIn({ body }: Method): (Call | Creation)[] {
  return [...body.calls, ...body.creations]
}
