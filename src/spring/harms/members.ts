import { isStatic } from '../../java/declarations.js'
import type { Method, TypeDeclaration, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { findAnnotation, hasAnnotation } from '../annotations/merged.js'
import { attributeOf } from '../annotations/attributes.js'
import { beanOf } from '../beans/bean-methods.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { eitherEdition, INJECTING, VALUE } from '../known/types.js'
import { isInPlainContext } from './binding.js'
import type { HarmToObject } from './harm.js'

// What post-processors do for the annotations in a class of the repository.

const INJECTED = [...INJECTING, VALUE, ...eitherEdition('persistence.PersistenceContext')]

/** A class with its supertypes in the repository, and what code does to its instance by hand. */
export interface Instance {
  readonly classes: readonly TypeDeclaration[]
  readonly calls: ReadonlySet<string>
  readonly assigned: ReadonlySet<string>
}

export function lostInjection(program: Program, instance: Instance): HarmToObject[] {
  const isInjected = (member: Method | Variable): boolean =>
    !isStatic(member) && hasAnnotation(program, member, ...INJECTED)
  const fields = instance.classes
    .flatMap((each) => (each.kind === 'record' ? [] : each.fields))
    .filter((field) => isInjected(field) && !instance.assigned.has(field.name))
    .filter((field) =>
      settersOf(field, instance).every(
        (each) => each.parameters.length > 0 && isIdle(each, instance)
      )
    )
    .map(({ name, type, initializer }): HarmToObject & { kind: 'injection' } => {
      const isPreset = initializer ?? (type && program.types.resolve(type).kind === 'primitive')
      return { kind: 'injection', name, member: isPreset ? 'preset' : 'field' }
    })
  const methods = idleMethodsOf(instance)
    .filter((method) => isInjected(method) && !beanOf(program, method))
    .map(({ name }): HarmToObject => ({ kind: 'injection', name, member: 'method' }))
  return [
    ...fields.filter(({ member }) => member === 'field'),
    ...methods,
    ...fields.filter(({ member }) => member === 'preset')
  ]
}

export function lostPostConstruct(program: Program, instance: Instance): HarmToObject[] {
  return idleMethodsOf(instance)
    .filter((each) => hasAnnotation(program, each, ...eitherEdition('annotation.PostConstruct')))
    .map(({ name }) => ({ kind: 'init', method: name }))
}

/** The first of the elements that has `@ConfigurationProperties` gives the prefix. `home` declares the bean. */
export function lostProperties(
  program: Program,
  elements: readonly (Method | TypeDeclaration)[],
  home: TypeDeclaration
): HarmToObject[] {
  const merged = elements
    .filter(({ kind }) => kind !== 'record')
    .map((each) => findAnnotation(program, each, CONFIGURATION_PROPERTIES))
    .find(Boolean)
  if (!merged || isInPlainContext(program, home)) return []
  const [prefix] = attributeOf(program, merged, 'value', 'prefix')?.values ?? []
  return [{ kind: 'properties', prefix: prefix && prefix !== true ? prefix : undefined }]
}

/** The instance methods that no code is seen to call. */
export function idleMethodsOf(instance: Instance): Method[] {
  return instance.classes
    .flatMap(({ methods }) => methods)
    .filter((method) => !isStatic(method) && isIdle(method, instance))
}

/** The methods and constructors that assign to the field. */
export function settersOf({ name }: Variable, { classes }: Instance): Method[] {
  return classes
    .flatMap(({ methods }) => methods)
    .filter(({ body }) =>
      body.assignments.some(({ target }) => 'name' in target && target.name === name)
    )
}

export function isIdle({ kind, name }: Method, { calls }: Instance): boolean {
  return kind === 'method' && !calls.has(name)
}
