import { factsOf } from '../../java/library/ancestry.js'
import { libraryMethodsOf } from '../../java/library/members.js'
import { implementationIn, memberMethods, overriddenBy } from '../../java/resolve/members.js'
import type { Annotation, Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { unique } from '../../support/collections.js'
import {
  allAnnotations,
  annotationName,
  attributeOf,
  findAnnotation,
  hasAnnotation,
  opaqueAnnotation
} from '../annotations/merged.js'
import { BEAN, CONDITIONAL, LAZY, PROFILE, SCOPE } from '../known/types.js'

export type BeanScope =
  | { readonly kind: 'singleton' | 'prototype' | 'unknown' }
  | { readonly kind: 'custom'; readonly name: string; readonly isProxied: boolean }

export interface MethodBean {
  readonly kind: 'method'
  /** The method that runs. */
  readonly method: Method
  /** The method that carries `@Bean`: the same one, or one that it overrides. */
  readonly definition: Method
  readonly annotation: Annotation
  /** The name, then its aliases. Empty where the source does not show the name. */
  readonly names: readonly string[]
  readonly scope: BeanScope
  readonly isAutowireCandidate: boolean
  readonly isDefaultCandidate: boolean
}

export const beanOf = memoised((program, method: Method): MethodBean | undefined => {
  if (method.kind !== 'method') return undefined
  const carries = (each: Method): boolean => hasAnnotation(program, each, BEAN)
  const definition = carries(method) ? method : overriddenBy(program.types, method).find(carries)
  const merged = definition && findAnnotation(program, definition, BEAN)
  if (!definition || !merged) return undefined
  const written = attributeOf(program, merged, 'name', 'value')?.values ?? []
  const names = written.filter((name) => typeof name === 'string').filter(Boolean)
  const isOn = (name: string): boolean =>
    attributeOf(program, merged, name)?.values.every(Boolean) ?? true
  return {
    kind: 'method',
    method,
    definition,
    annotation: merged.written,
    names: written.includes(undefined) ? [] : names.length > 0 ? names : [method.name],
    scope: scopeOf(program, definition),
    isAutowireCandidate: isOn('autowireCandidate'),
    isDefaultCandidate: isOn('defaultCandidate')
  }
})

/** The beans of a class, inherited ones too. Those from a library are of any possible generation. */
export const beansIn = memoised((program, type: TypeDeclaration): readonly MethodBean[] => {
  const written = program.types.ancestryOf(type).seen.flatMap((each) => each.methods)
  const methods = [...written, ...libraryMethodsOf(program.types, type)]
    .filter((method) => hasAnnotation(program, method, BEAN))
    .map((method) => implementationIn(program.types, type, method))
  return unique(methods).flatMap((method) => beanOf(program, method) ?? [])
})

/** The other bean methods of its name. Spring runs whichever has the parameters that it can best fill. */
export function overloadsOf(program: Program, method: Method): Method[] {
  return memberMethods(program.types, method.owner, method.name).filter(
    (each) => each !== method && each.origin !== 'library' && beanOf(program, each)
  )
}

/** The profiles and conditions that are written on a bean method or class. */
export function conditionsOn(program: Program, element: Method | TypeDeclaration): Annotation[] {
  const conditions = allAnnotations(program, element).filter(
    ({ innermost, declarations: [declaration] }) =>
      program.types.is(innermost.type, CONDITIONAL, PROFILE) ||
      (!declaration && annotationName(innermost).includes('Conditional'))
  )
  return unique(conditions.map((condition) => condition.written))
}

export function isLazy(program: Program, bean: MethodBean): boolean {
  const lazy =
    findAnnotation(program, bean.definition, LAZY) ??
    findAnnotation(program, bean.method.owner, LAZY)
  return lazy !== undefined && attributeOf(program, lazy, 'value')?.values[0] !== false
}

function scopeOf(program: Program, definition: Method): BeanScope {
  const merged = findAnnotation(program, definition, SCOPE)
  if (!merged) {
    const opaque = opaqueAnnotation(program, definition)
    const suggestsScope = opaque && /Scope|Prototype/.test(annotationName(opaque))
    return { kind: suggestsScope ? 'unknown' : 'singleton' }
  }
  const [name] = attributeOf(program, merged, 'value', 'scopeName')?.values ?? ['']
  if (typeof name !== 'string') return { kind: 'unknown' }
  if (name === '' || name === 'singleton') return { kind: 'singleton' }
  if (name === 'prototype') return { kind: 'prototype' }
  // A proxy that has only the interfaces fits no parameter of the class.
  const { returnType } = definition
  const returned = returnType && program.types.resolve(returnType)
  const declaration =
    returned && (program.types.declarationOf(returned) ?? factsOf(program, returned)[0])
  const returnsClass = declaration?.kind !== 'interface'
  const [proxyMode] = attributeOf(program, merged, 'proxyMode')?.values ?? []
  return {
    kind: 'custom',
    name,
    isProxied: proxyMode === 'TARGET_CLASS' || (proxyMode === 'INTERFACES' && !returnsClass)
  }
}
