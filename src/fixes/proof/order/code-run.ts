// Which of the repository's methods run for a method, or for a part of one.

import { methodsWithin } from '../../../java/declarations.js'
import { hasTooManyTakers, takersOf } from '../../../java/flow/reads.js'
import { isHandedOut } from '../../../java/flow/statements.js'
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
  isEntered: (method: Method) => boolean = () => true,
  isTaken: (step: Call | Creation) => boolean = () => true
): Set<Method> {
  const runBy = (method: Method): Method[] => [
    ...methodsWithin(method)
      .flatMap(stepsIn)
      .filter(isTaken)
      .flatMap((step) => methodsRunAt(program, step)),
    ...callbacksOf(program, method)
  ]
  return reachable(methods.filter(isEntered), (each) => runBy(each).filter(isEntered))
}

/** Whether the source shows which code the step runs, and that it does so before its method returns. */
export function isShownToRun(program: Program, step: Call | Creation): boolean {
  return !isHandedOut(step) && !hasTooManyTakers(program, step)
}

/** What Spring calls on the bean of a bean method. */
const callbacksOf = memoised((program, method: Method): Method[] => {
  const bean = beanOf(program, method)
  const names = bean ? methodsNamedBy(program, bean, 'initMethod') : []
  return (bean ? productsOf(program, method).classes : []).flatMap((type) => [
    ...creationMethodsOf(program, type).filter(({ kind }) => kind === 'method'),
    ...names.flatMap((name) => memberMethods(program.types, type, name))
  ])
})

export const methodsRunAt = memoised((program, step: Call | Creation): Method[] => {
  const created = step.kind === 'new' ? program.types.declarationAt(step.type) : undefined
  const initializers = created?.methods.filter(({ kind }) => kind === 'initializer') ?? []
  return [...takersOf(program, step), ...initializers]
})

export function stepsIn({ body }: Method): (Call | Creation)[] {
  return [...body.calls, ...body.creations]
}
