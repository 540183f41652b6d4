import type { Annotation, Method } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { partsOf, sameErasure } from '../../java/subtyping.js'
import { isTestPath } from '../../java/type-locator.js'
import { attributeOf, elementsOf, findAnnotation, writtenValue } from '../../spring/annotations.js'
import type { Bean } from '../../spring/beans.js'
import { candidatesFor, isPrimary, isSameBean } from '../../spring/candidates.js'
import { BEAN, ON_MISSING_BEAN } from '../../spring/catalogue.js'
import { isCollecting } from '../../spring/wiring.js'
import type { Withheld } from '../fix.js'
import { code } from '../prose.js'
import { asPlainParameter, callOf, quotedName } from './patterns.js'

/** A `@ConditionalOnMissingBean` that leaves the bean out only where another stands in for it. */
export interface Replaceable {
  readonly annotation: Annotation
  readonly by: 'type' | 'name'
}

export const replaceabilityOf = memoised((program, bean: Bean): Replaceable | undefined => {
  const { types } = program
  const merged = findAnnotation(program, bean.definition, ON_MISSING_BEAN)
  const { returnType } = bean.method
  if (!merged || !returnType || merged.chain.length > 1) return undefined
  const { written: annotation } = merged
  const attributes = [...annotation.attributes.keys()].filter((name) => name !== 'search')
  if (attributes.join() === 'name') {
    const names = attributeOf(program, merged, 'name')?.values ?? []
    return names.length === 1 && names[0] === bean.names[0] ? { annotation, by: 'name' } : undefined
  }
  const isOwnType = elementsOf(writtenValue(annotation, ['value'])).every(
    (value) =>
      value.kind === 'class-literal' &&
      sameErasure(types.resolve(value.type), types.resolve(returnType))
  )
  return isOwnType && attributes.every((name) => name === 'value')
    ? { annotation, by: 'type' }
    : undefined
})

/** Whether injection by type alone could give anything but the bean that the call named. */
export const needsQualifier = memoised((program, bean: Bean): boolean => {
  const { returnType } = bean.method
  if (replaceabilityOf(program, bean)?.by === 'type') return false
  if (!returnType || !bean.isDefaultCandidate || isCollecting(program, returnType)) return true
  if (!program.types.declarationAt(returnType) || replaceabilityOf(program, bean)) return true
  const { beans, components, complete } = candidatesFor(program, returnType)
  return !complete || components.length > 0 || beans.some((each) => !isSameBean(each, bean))
})

/** The bean's name as Java source, for use in the class that defines it or any other. */
export function qualifierValue(program: Program, bean: Bean, isSameClass: boolean): string {
  const merged = findAnnotation(program, bean.definition, BEAN)
  const [written] = elementsOf(merged && writtenValue(merged.written, ['name', 'value']))
  // A constant keeps the two in step, and a literal keeps its bytes in any encoding.
  if (written && isSameClass && merged?.chain.length === 1 && bean.names[0] !== bean.method.name)
    return bean.definition.owner.scope.unit.file.slice(written)
  return quotedName(bean).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

/** Why no parameter, qualified or not, is sure to single out the bean. */
export function identityObstacle(program: Program, bean: Bean, host: Method): Withheld | undefined {
  const why = ambiguityOf(program, bean)
  if (why === undefined) return undefined
  return {
    kind: 'ambiguous-bean',
    reason: `${why}, so a parameter might receive another bean or none. Add one with a qualifier that singles out the bean that is meant.`,
    example: asPlainParameter(host, bean)
  }
}

const ambiguityOf = memoised((program, bean: Bean): string | undefined => {
  const { returnType, owner } = bean.method
  if (!returnType) return undefined
  const [name] = bean.names
  if (replaceabilityOf(program, bean)?.by === 'type') {
    if (isCollecting(program, returnType) || !bean.isDefaultCandidate) {
      return `A replacement for ${code(callOf(bean))} may have any name, and its type alone does not select it`
    }
    const isTest = ({ method }: Bean): boolean => isTestPath(method.owner.scope.unit.file.path)
    const rivals = candidatesFor(program, returnType).beans.filter(
      (each) =>
        !isSameBean(each, bean) && !replaceabilityOf(program, each) && isTest(each) === isTest(bean)
    )
    const mayCoexist = rivals.length > 1 || rivals.some((each) => each.method.owner === owner)
    const hasWinner =
      rivals.length > 1 && rivals.filter((each) => isPrimary(program, each)).length === 1
    return mayCoexist && !hasWinner
      ? `Other beans have the type of ${code(callOf(bean))}, whose replacement may have any name`
      : undefined
  }
  if (!needsQualifier(program, bean)) return undefined
  const isLegacyText = owner.scope.unit.file.encoding === 'latin1' && /[^ -~]/.test(name ?? '')
  if (name === undefined || isLegacyText)
    return `The name of the bean that ${code(callOf(bean))} defines cannot be read from the source`
  const wanted = isCollecting(program, returnType)
    ? [{ ...returnType, dimensions: 0 }, ...partsOf(returnType)]
    : [returnType]
  const isClaimed = wanted.some((type) =>
    candidatesFor(program, type)
      .labelled.get(name)
      ?.some((holder) => holder !== bean.definition)
  )
  return isClaimed ? `Another bean carries ${code(`@Qualifier("${name}")`)}` : undefined
})
