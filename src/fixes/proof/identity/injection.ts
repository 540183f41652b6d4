import type { Call, Method, TypeReference } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { type Application, applicationAt } from '../../../spring/application.js'
import type { MethodBean } from '../../../spring/beans/bean-methods.js'
import { replaceabilityOf } from '../../../spring/beans/defaults.js'
import { isSameBean } from '../../../spring/beans/definition.js'
import { collectedBy, isResolvable } from '../../../spring/injection/container.js'
import { mayHoldItself } from '../../../spring/injection/wiring.js'
import type { BeanCall } from '../../../spring/proxy/bean-calls.js'
import { cached } from '../../../support/collections.js'
import type { Injection, Subject } from '../subject.js'
import { productCallOf, productTypeOf } from './factories.js'

/** What to inject for the call, and the plainest way to single it out. The proof then judges it. */
export function injectionFor(
  program: Program,
  { call, bean }: BeanCall,
  host: Method,
  wasIntercepted: boolean
): Pick<Subject, 'injection' | 'replaced'> | undefined {
  const getObject: Call | undefined = productCallOf(program, call, bean)
  const product = getObject && productTypeOf(program, bean)
  const type = product ?? bean.method.returnType
  if (!type || type.name === 'void') return undefined
  const application = applicationAt(program, host)
  const selector = selectorFor(application, bean, type, wasIntercepted)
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
  application: Application,
  bean: MethodBean,
  type: TypeReference,
  wasIntercepted: boolean
): Injection['selector'] {
  const { program } = application
  if (!bean.isAutowireCandidate || isResolvable(program, type) || mayHoldItself(program, type)) {
    return 'name'
  }
  const isPlain = bean.isDefaultCandidate && collectedBy(program, type) === undefined
  const replaceable = replaceabilityOf(program, bean)
  // A replacement may have any name. Under a proxy, only one of this name would have been found.
  if (replaceable?.by === 'type' && isPlain && !wasIntercepted) return 'type'
  if (isPlain && !replaceable && program.types.declarationAt(type)) {
    const { definitions, isClosed } = application.beansOfType(program.types.resolve(type))
    if (isClosed && definitions.every((each) => isSameBean(program, each, bean))) return 'type'
  }
  return 'qualifier'
}
