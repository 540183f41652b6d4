// Whether an injection point without a qualifier has any other bean to choose from.

import { isStatic } from '../../java/declarations.js'
import { supertypeNamesOf } from '../../java/library/ancestry.js'
import { generationsAt, platformAt } from '../../java/library/facts.js'
import { typeArgumentsAs } from '../../java/library/type-arguments.js'
import type { Method, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { watchFrom } from '../../java/unseen.js'
import type { LibraryBean } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { hasAnnotation, opaqueAnnotation } from '../annotations/merged.js'
import type { Application } from '../application.js'
import type { MethodBean } from '../beans/bean-methods.js'
import { isPreferred } from '../beans/by-type.js'
import { ON_FLAG, ON_PROPERTY } from '../beans/conditions.js'
import { isAutoConfiguration } from '../beans/defaults.js'
import { type BeanDefinition, declaredTypeOf } from '../beans/definition.js'
import { mayHaveOpaquePrimary } from '../beans/opaque.js'
import { typesOfProduct } from '../beans/products.js'
import { FACTORY_BEAN, FALLBACK, ON_MISSING_BEAN, PRIMARY } from '../known/types.js'
import { mayFit } from './wiring.js'

/**
 * Whether a parameter of the type that is named after the bean gets it. Neither the repository nor a
 * known library has a rival, and against one from an unknown jar Spring goes by the name.
 */
export function isFoundByParameterName(
  application: Application,
  bean: MethodBean,
  type: TypeReference,
  host: Method
): boolean {
  const { program, classPath } = application
  const { unit } = host.owner.scope
  const wanted = program.types.resolve(type)

  if (!platformAt(program, unit).keepsParameterNames) return false
  if (wanted.kind !== 'class' || wanted.names.includes('java.lang.Object')) return false
  if (hasAnnotation(program, bean.definition, FALLBACK)) return false
  // Where the bean may be absent, only a qualifier keeps a library's default from taking its place.
  const isFromOtherClass =
    isStatic(bean.method) && !program.types.ancestryOf(host.owner).seen.includes(bean.method.owner)
  if (isFromOtherClass || opaqueAnnotation(program, bean.definition)) return false

  const hasNone = (): boolean =>
    !application
      .beansOfType(wanted)
      .definitions.some((other) => isRival(program, other, bean, type)) &&
    !mayHaveOpaquePrimary(classPath)
  // A blind spot here only costs a qualifier, so it is not handed on.
  const { value, blindSpots } = watchFrom(program, unit.file, hasNone)
  if (!value || blindSpots.length > 0) return false

  // Which of two auto-configurations comes first is not known. Only a primary one would then win.
  const mayComeLate = isAutoConfiguration(classPath, bean.method.owner)
  return generationsAt(program, unit)
    .flatMap((generation) =>
      wanted.names.flatMap((name) => libraries.producersOf(name, generation))
    )
    .every((other) =>
      isPrimary(other)
        ? backsOffFor(program, other, bean) && !mayComeLate
        : backsOffFor(program, other, bean) || other.method.name === bean.names[0] || isOptIn(other)
    )
}

/** One that merely may have the type, as the product of an untyped factory may, loses by its name. */
function isRival(
  program: Program,
  other: BeanDefinition,
  bean: MethodBean,
  type: TypeReference
): boolean {
  if (other.kind !== 'method') return true
  // No qualifier could tell a namesake from the bean.
  if (other.names[0] === bean.names[0] || !mayFit(program, other, type)) return false
  const { types } = program
  const { returnType } = other.method
  const products = (returnType && typeArgumentsAs(program, returnType, FACTORY_BEAN)) ?? []
  const shown = [
    ...typesOfProduct(program, other.method),
    ...products.map((each) => types.resolve(each))
  ]
  return (
    isPreferred(program, other.definition) ||
    shown.some((each) => isSubtype(types, each, types.resolve(type)) === true)
  )
}

function backsOffFor(program: Program, { owner, method }: LibraryBean, bean: MethodBean): boolean {
  const declared = declaredTypeOf(program, bean)
  const types = declared ? supertypeNamesOf(program, declared).names : new Set<string>()
  return [...owner.annotations, ...method.annotations]
    .filter(({ name }) => name === ON_MISSING_BEAN)
    .some(({ attributes: { name, value, type = value } }) =>
      [...(name ?? []), ...(type ?? (name ? [] : [method.returnType.name]))].some(
        (each) => typeof each === 'string' && (types.has(each) || bean.names.includes(each))
      )
    )
}

/** It waits for a property that is off unless the application sets it. */
function isOptIn({ owner, method }: LibraryBean): boolean {
  return [...owner.annotations, ...method.annotations].some(
    ({ name, attributes }) =>
      [ON_PROPERTY, ON_FLAG].includes(name) && attributes.matchIfMissing?.[0] !== true
  )
}

function isPrimary({ method }: LibraryBean): boolean {
  return method.annotations.some(({ name }) => name === PRIMARY)
}
