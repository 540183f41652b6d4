// A `@ConditionalOnMissingBean` default is injected by type, since its replacement may have any name.

import { factsOf } from '../../../java/library/ancestry.js'
import type { TypeReference } from '../../../java/model.js'
import { sameType } from '../../../java/resolve/subtyping.js'
import { isInTestSources } from '../../../java/source-sets.js'
import type { Application } from '../../../spring/application.js'
import type { MethodBean } from '../../../spring/beans/bean-methods.js'
import {
  isAutoConfiguration,
  isRegisteredBefore,
  replaceabilityOf,
  replacementsOf
} from '../../../spring/beans/defaults.js'
import {
  type BeanDefinition,
  isDeclaredAs,
  sourceOf,
  witnessOf
} from '../../../spring/beans/definition.js'
import { hasOpaqueBeans } from '../../../spring/beans/opaque.js'
import { libraryRivalsOf } from '../../../spring/injection/wiring.js'
import { SourceFile } from '../../../workspace/source-file.js'
import { callOf, typeText } from '../../wording.js'
import { type Answer, blindSpot, hazard, YES } from '../doubt.js'
import type { Injection } from '../subject.js'

/** A default backs off only for what is registered before it. What comes later stands beside it. */
export function isSoleOfItsType(application: Application, { bean, type }: Injection): Answer {
  const { program, classPath } = application
  const wanted = program.types.resolve(type)
  const hasSameType = (other: BeanDefinition): other is MethodBean =>
    other.kind === 'method' &&
    other.method.returnType !== undefined &&
    sameType(program.types, other.method.returnType, type)
  const backsOffToo = (other: BeanDefinition): boolean =>
    hasSameType(other) && replaceabilityOf(program, other)?.by === 'type'
  const isNear = (other: BeanDefinition): boolean => {
    const source = sourceOf(other)
    return (
      source instanceof SourceFile || isInTestSources(source) === isInTestSources(bean.method.owner)
    )
  }
  const rivals = replacementsOf(classPath, bean).filter(
    (each) => !backsOffToo(each) && isNear(each)
  )
  // The condition goes by declared types, so it may overlook a factory's product.
  const standsBeside = (other: BeanDefinition): boolean =>
    !(isDeclaredAs(program, other, wanted) || hasSameType(other)) ||
    !isRegisteredBefore(classPath, other, bean)
  const second = rivals.find(standsBeside) ?? rivals[1]
  const values = { callee: callOf(bean), type: typeText(type) }
  if (second) return hazard('besideDefault', witnessOf(second), values)
  return areAllInSight(application, bean, type) ? YES : blindSpot('besideDefault', values)
}

/** A library's beans of the type come before a default only if that is auto-configuration too. */
function areAllInSight(application: Application, bean: MethodBean, type: TypeReference): boolean {
  const { program, classPath } = application
  const wanted = program.types.resolve(type)
  if (program.types.declarationOf(wanted)) return application.beansOfType(wanted).isClosed
  return (
    isAutoConfiguration(classPath, bean.method.owner) &&
    factsOf(program, wanted).length > 0 &&
    libraryRivalsOf(program, type, type).length === 0 &&
    !hasOpaqueBeans(classPath)
  )
}
