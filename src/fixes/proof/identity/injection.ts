import type { Call, Method, TypeReference } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { applicationAt } from '../../../spring/application.js'
import type { MethodBean } from '../../../spring/beans/bean-methods.js'
import { replaceabilityOf } from '../../../spring/beans/defaults.js'
import { isSameBean } from '../../../spring/beans/definition.js'
import { collectedBy, isResolvable } from '../../../spring/injection/container.js'
import { isFoundByParameterName } from '../../../spring/injection/rivals.js'
import { mayHoldItself } from '../../../spring/injection/wiring.js'
import type { BeanCall } from '../../../spring/proxy/bean-calls.js'
import { cached } from '../../../support/collections.js'
import type { Injection, Subject } from '../subject.js'
import { productCallOf, productTypeOf } from './factories.js'

/** What to inject for the call, and the plainest way to single it out. The proof then judges it. */
export function injectionFor(
  program: Program,
  { call, bean }: BeanCall,
  host: Method
): Pick<Subject, 'injection' | 'replaced'> | undefined {
  const getObject: Call | undefined = productCallOf(program, call, bean)
  const product = getObject && productTypeOf(program, bean)
  const type = product ?? bean.method.returnType
  if (!type || type.name === 'void') return undefined
  const selector = selectorFor(program, bean, type, host)
  const isProduct = product !== undefined
  const injection = cached(injectionsOf(program, bean), `${selector} ${isProduct}`, () => ({
    bean,
    type,
    selector,
    isProduct
  }))
  return { injection, replaced: getObject && isProduct ? getObject : call }
}

const injectionsOf = memoised<MethodBean, Map<string, Injection>>(() => new Map())

function selectorFor(
  program: Program,
  bean: MethodBean,
  type: TypeReference,
  host: Method
): Injection['selector'] {
  if (!bean.isAutowireCandidate || isResolvable(program, type) || mayHoldItself(program, type)) {
    return 'expression'
  }
  if (!bean.isDefaultCandidate || collectedBy(program, type)) return 'qualifier'
  const replaceable = replaceabilityOf(program, bean)
  // The replacement of a default may have any name.
  if (replaceable) return replaceable.by === 'type' ? 'type' : 'qualifier'
  const application = applicationAt(program, host)
  if (program.types.declarationAt(type)) {
    const { definitions, isClosed } = application.beansOfType(program.types.resolve(type))
    if (isClosed && definitions.every((each) => isSameBean(program, each, bean))) return 'type'
  }
  return isFoundByParameterName(application, bean, type, host) ? 'parameter-name' : 'qualifier'
}
