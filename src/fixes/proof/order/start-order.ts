import type { Method } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import type { Verdict } from '../../../java/resolve/subtyping.js'
import { isA } from '../../../java/resolve/supertypes.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import { typesOfProduct } from '../../../spring/beans/products.js'
import { callOf } from '../../wording.js'
import type { CallPaths } from '../call-paths.js'
import { type Answer, doubt, YES } from '../doubt.js'
import type { Subject } from '../subject.js'

const LIFECYCLE = 'org.springframework.context.Lifecycle'

/**
 * A parameter or a proxied call tells Spring that one bean depends on the other, so that it starts
 * them in that order. An `ObjectProvider` tells it nothing.
 */
export function keepsStartOrder(
  program: Program,
  { variants, injection }: Subject,
  { entries, isDeferred }: CallPaths
): Answer {
  if (isDeferred) return YES
  const callers = entries.filter((entry) => beanOf(program, entry))
  return variants.flatMap((bean) =>
    callers.flatMap((caller) => {
      const verdicts = [bean.method, caller].map((each) => isStarted(program, each))
      if (verdicts.includes(false)) return YES
      const names = { caller: `${caller.name}()`, callee: callOf(injection.bean) }
      return doubt('startOrder', verdicts.every(Boolean) ? bean.method : undefined, names)
    })
  )
}

function isStarted(program: Program, method: Method): Verdict {
  const verdicts = typesOfProduct(program, method).map((type) => isA(program, type, LIFECYCLE))
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false)
}
