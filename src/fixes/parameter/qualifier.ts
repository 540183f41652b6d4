import { enclosingTypes } from '../../java/declarations.js'
import type { Annotation, Method, TypeDeclaration, TypeReference } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { partsOf, sameErasure, sameType } from '../../java/resolve/subtyping.js'
import { isTestPath } from '../../java/sketch/type-locator.js'
import {
  attributeOf,
  elementsOf,
  findAnnotation,
  hasAnnotation,
  writtenValue
} from '../../spring/annotations.js'
import { type Bean, beansIn } from '../../spring/beans.js'
import { candidatesFor, isLabelTaken, isSameBean } from '../../spring/candidates.js'
import { AUTO_CONFIGURATION, BEAN, ON_MISSING_BEAN } from '../../spring/catalogue.js'
import { isCollecting } from '../../spring/wiring.js'
import type { Withheld } from '../fix.js'
import { code } from '../../support/prose.js'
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
  if (written && isSameClass && merged?.chain.length === 1 && bean.names[0] !== bean.method.name) {
    return bean.definition.owner.scope.unit.file.slice(written)
  }
  return quotedName(bean).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

/** Why no parameter, qualified or not, is sure to single out the bean. */
export function identityObstacle(program: Program, bean: Bean, host: Method): Withheld | undefined {
  const [ours, theirs] = [host.owner, bean.method.owner]
  const isKin =
    program.types.ancestryOf(ours).seen.includes(theirs) ||
    program.types.ancestryOf(theirs).seen.includes(ours)
  const isRedefined = !isKin && beansIn(program, ours).some((each) => isSameBean(each, bean))
  const why = isRedefined
    ? `${code(host.owner.name)} defines a bean of the same name`
    : ambiguityOf(program, bean)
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
    if (isOnlyOneOfItsType(program, bean, returnType)) return undefined
    return `Other beans of its type may exist beside ${code(callOf(bean))} or its replacement`
  }
  if (!needsQualifier(program, bean)) return undefined
  const isLegacyText = owner.scope.unit.file.encoding === 'latin1' && /[^ -~]/.test(name ?? '')
  if (name === undefined || isLegacyText) {
    return `The name of the bean that ${code(callOf(bean))} defines cannot be read from the source`
  }
  const wanted = isCollecting(program, returnType) ? partsOf(returnType) : [returnType]
  const isClaimed = wanted.some((type) => isLabelTaken(program, bean, type))
  return isClaimed ? `Another bean carries ${code(`@Qualifier("${name}")`)}` : undefined
})

/** A default backs off only for what is registered before it. What comes later stands beside it. */
function isOnlyOneOfItsType(program: Program, bean: Bean, type: TypeReference): boolean {
  const isTest = (owner: TypeDeclaration): boolean => isTestPath(owner.scope.unit.file.path)
  const isAutomatic = ({ method }: Bean): boolean =>
    enclosingTypes(method.owner).some(
      (each) =>
        each.name.endsWith('AutoConfiguration') || hasAnnotation(program, each, AUTO_CONFIGURATION)
    )
  const backsOffToo = (other: Bean): boolean =>
    replaceabilityOf(program, other)?.by === 'type' &&
    other.method.returnType !== undefined &&
    sameType(program.types, other.method.returnType, type)
  const isNear = (owner: TypeDeclaration): boolean => isTest(owner) === isTest(bean.method.owner)
  const { beans, components } = candidatesFor(program, type)
  const rivals = beans.filter(
    (each) => !isSameBean(each, bean) && !backsOffToo(each) && isNear(each.method.owner)
  )
  // Scanned components come first, then an application's own bean methods, then auto-configuration.
  const comeFirst = rivals.every((each) => isAutomatic(bean) && !isAutomatic(each))
  return comeFirst && rivals.length + components.filter(isNear).length <= 1
}
