// Beans that `@ConditionalOnMissingBean` leaves out where another stands in for them.

import { enclosingTypes } from '../../java/declarations.js'
import type { Annotation, TypeDeclaration } from '../../java/model.js'
import { memoised } from '../../java/program.js'
import { sameErasure } from '../../java/resolve/subtyping.js'
import { attributeOf, elementsOf, writtenValue } from '../annotations/attributes.js'
import { findAnnotation, hasAnnotation } from '../annotations/merged.js'
import { AUTO_CONFIGURATION, ON_MISSING_BEAN } from '../known/types.js'
import type { Registration } from '../registration/registration.js'
import { registrationsOf } from '../registration/registrations.js'
import { isListOfAutoConfigurations } from '../registration/starts.js'
import type { MethodBean } from './bean-methods.js'
import { beansNamed } from './by-name.js'
import { beansOfType } from './by-type.js'
import type { ClassPath } from './class-path.js'
import { type BeanDefinition, declaredTypeOf, isSameBean } from './definition.js'

/** A `@ConditionalOnMissingBean` that leaves the bean out only where another stands in for it. */
export interface Replaceable {
  readonly annotation: Annotation
  readonly by: 'type' | 'name'
}

export const replaceabilityOf = memoised((program, bean: MethodBean): Replaceable | undefined => {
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

/** The beans that may stand in for it. None unless it is such a default. */
export function replacementsOf(classPath: ClassPath, bean: MethodBean): BeanDefinition[] {
  const { program } = classPath
  const [by, type] = [replaceabilityOf(program, bean)?.by, declaredTypeOf(program, bean)]
  if (!by || !type) return []
  const { file } = bean.method.owner.scope.unit
  const found =
    by === 'type'
      ? beansOfType(classPath, type).definitions
      : bean.names.flatMap((name) => beansNamed(classPath, name, file))
  return found.filter((each) => !isSameBean(program, each, bean))
}

/**
 * Whether Spring registers `other` before it asks the condition of the default. Scanned components
 * come first, then an application's own imports and bean methods, then auto-configuration.
 */
export function isRegisteredBefore(
  classPath: ClassPath,
  other: BeanDefinition,
  { method: { owner } }: MethodBean
): boolean {
  if (other.kind === 'opaque') return false
  const isEarlierClass = (type: TypeDeclaration): boolean =>
    isAutoConfiguration(classPath, owner) && !isAutoConfiguration(classPath, type)
  if (other.kind === 'method') return isEarlierClass(other.method.owner)
  const registrations = registrationsOf(classPath.program, other.type)
  const isEarlier = (each: Registration): boolean =>
    each.kind === 'scan' || each.kind === 'listed' || ('by' in each && isEarlierClass(each.by))
  return (
    registrations.some((each) => each.kind === 'scan' && each.isCertain) ||
    registrations.every(isEarlier)
  )
}

export function isAutoConfiguration(classPath: ClassPath, type: TypeDeclaration): boolean {
  return enclosingTypes(type).some(
    (each) =>
      hasAnnotation(classPath.program, each, AUTO_CONFIGURATION) ||
      classPath.resourcesMentioning(each.name).some(isListOfAutoConfigurations)
  )
}
