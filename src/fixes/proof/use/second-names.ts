// As the result of another bean method, the object is bound, initialised and closed a second time.

import type { ValueFlow } from '../../../java/flow/value-flow.js'
import { libraryAncestryOf } from '../../../java/library/ancestry.js'
import type { Method, TypeReference } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import { findAnnotation, hasAnnotation } from '../../../spring/annotations/merged.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import { creationMethodsOf } from '../../../spring/beans/lifecycle.js'
import { productsOf, typesOfProduct } from '../../../spring/beans/products.js'
import { CONFIGURATION_PROPERTIES } from '../../../spring/injection/container.js'
import { BEAN, SCOPE } from '../../../spring/known/types.js'
import { callOf } from '../../wording.js'
import { allOf, type Answer, blindSpot, forEach, hazard, YES } from '../doubt.js'
import type { Subject } from '../subject.js'
import { exposuresFor } from './proxies.js'
import { passingScopeOf } from './scopes.js'

/** Spring calls these once for each name. A factory's product has not been set up at all. */
const NOT_INERT = /\.(InitializingBean|Lifecycle|ApplicationListener|Filter|FactoryBean)$/

export function maySecondNamesStand(program: Program, subject: Subject, flow: ValueFlow): Answer {
  const scope = passingScopeOf(subject.bean)
  const aliases = flow.aliases.flatMap(({ use }) =>
    use?.kind === 'returned' && beanOf(program, use.from) && mayHold(program, use.type, subject)
      ? use.from
      : []
  )
  return forEach(aliases, (alias) =>
    allOf(
      () => isInert(program, subject, alias),
      () => (scope ? hazard('scopeOfAlias', alias, { scope, alias: alias.name }) : YES)
    )
  )
}

/** False for a collection that the bean is only an element of. */
function mayHold({ types }: Program, type: TypeReference, { injection }: Subject): boolean {
  const [given, wanted] = [types.resolve(injection.type), types.resolve(type)]
  return isSubtype(types, given, wanted) !== false || isSubtype(types, wanted, given) !== false
}

function isInert(program: Program, subject: Subject, alias: Method): Answer {
  const { bean } = subject
  const values = { callee: callOf(bean), alias: alias.name }
  const attributes = [...(findAnnotation(program, alias, BEAN)?.innermost.attributes.keys() ?? [])]
  const ancestries = typesOfProduct(program, bean.method).map((type) =>
    libraryAncestryOf(program, type)
  )
  const advice = exposuresFor(program, subject).filter(({ kind }) => kind === 'class-proxy')
  const isSetUp =
    attributes.some((name) => name.endsWith('Method')) ||
    hasAnnotation(program, alias, CONFIGURATION_PROPERTIES, SCOPE) ||
    productsOf(program, bean.method)
      .classes.flatMap((type) => creationMethodsOf(program, type))
      .some(({ kind }) => kind === 'method') ||
    ancestries.some(({ types }) => types.some(({ name }) => NOT_INERT.test(name))) ||
    advice.some(({ cause }) => cause)
  if (isSetUp) return hazard('setUpTwice', alias, values)
  const isAllSeen = advice.length === 0 && ancestries.every(({ isComplete }) => isComplete)
  return isAllSeen ? YES : blindSpot('setUpTwice', values)
}
