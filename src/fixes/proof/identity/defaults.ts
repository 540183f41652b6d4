import { enclosingTypes } from '../../../java/declarations.js'
import { factsOf } from '../../../java/library/ancestry.js'
import type { Annotation, TypeDeclaration, TypeReference } from '../../../java/model.js'
import { memoised } from '../../../java/program.js'
import { isSubtype, sameErasure, sameType } from '../../../java/resolve/subtyping.js'
import { type ResolvedType, typeOfDeclaration } from '../../../java/resolve/types.js'
import { isInTestSources } from '../../../java/source-sets.js'
import {
  attributeOf,
  elementsOf,
  findAnnotation,
  hasAnnotation,
  writtenValue
} from '../../../spring/annotations/merged.js'
import type { ClassPath } from '../../../spring/beans/class-path.js'
import type { MethodBean } from '../../../spring/beans/bean-methods.js'
import { candidatesFor, isSameBean } from '../../../spring/beans/by-type.js'
import { AUTO_CONFIGURATION, ON_MISSING_BEAN } from '../../../spring/known/types.js'
import { type Registration, registrationsOf } from '../../../spring/registration/registrations.js'
import { libraryRivalsOf } from '../../../spring/injection/wiring.js'
import { callOf, typeText } from '../../wording.js'
import { isBeanXml } from '../../../workspace/file-kinds.js'
import { type Answer, hazard, YES } from '../doubt.js'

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

/** A default backs off only for what is registered before it. What comes later stands beside it. */
export function isSoleReplaceable(
  classPath: ClassPath,
  bean: MethodBean,
  type: TypeReference
): Answer {
  const { program } = classPath
  const isListed = ({ name }: TypeDeclaration): boolean =>
    classPath
      .resourcesMentioning(name)
      .some(({ path }) => /(spring\.factories|\.imports)$/.test(path))
  const isAutomatic = (owner: TypeDeclaration): boolean =>
    enclosingTypes(owner).some(
      (each) => hasAnnotation(program, each, AUTO_CONFIGURATION) || isListed(each)
    )
  const backsOffToo = (other: MethodBean): boolean =>
    replaceabilityOf(program, other)?.by === 'type' &&
    other.method.returnType !== undefined &&
    sameType(program.types, other.method.returnType, type)
  const isNear = (owner: TypeDeclaration): boolean =>
    isInTestSources(owner) === isInTestSources(bean.method.owner)
  const { beans, components, complete } = candidatesFor(classPath, program.types.resolve(type))
  const rivals = beans.filter(
    (each) => !isSameBean(program, each, bean) && !backsOffToo(each) && isNear(each.method.owner)
  )
  // Scanned components come first, then an application's own imports and bean methods in the order
  // of their classes, then auto-configuration.
  const comesFirst = (component: TypeDeclaration): boolean => {
    const routes = registrationsOf(program, component)
    const isEarlier = (route: Registration): boolean =>
      route.kind === 'scan' ||
      route.kind === 'listed' ||
      (isAutomatic(bean.method.owner) && 'by' in route && !isAutomatic(route.by))
    return (
      routes.some((route) => route.kind === 'scan' && route.isCertain) || routes.every(isEarlier)
    )
  }
  // The condition goes by declared types, so it may overlook a factory's product.
  const isEvident = (declared: ResolvedType | undefined): boolean =>
    !!declared && isSubtype(program.types, declared, program.types.resolve(type)) === true
  const areSeen =
    rivals.every(({ method: { returnType } }) =>
      isEvident(returnType && program.types.resolve(returnType))
    ) && components.filter(isNear).map(typeOfDeclaration).every(isEvident)
  const comeFirst =
    rivals.every(({ method }) => isAutomatic(bean.method.owner) && !isAutomatic(method.owner)) &&
    components.filter(isNear).every(comesFirst)
  const isKnown = program.types.declarationAt(type)
    ? complete
    : isAutomatic(bean.method.owner) &&
      factsOf(program, program.types.resolve(type)).length > 0 &&
      libraryRivalsOf(program, type, type).length === 0 &&
      !classPath.resourcesMentioning('bean').some(({ text }) => isBeanXml(text))
  return isKnown && areSeen && comeFirst && rivals.length + components.filter(isNear).length <= 1
    ? YES
    : hazard('besideDefault', bean.method, { callee: callOf(bean), type: typeText(type) })
}
