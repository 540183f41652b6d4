import type { Witness } from '../../java/evidence.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import type { Location, SourceFile } from '../../workspace/source-file.js'
import type { MethodBean } from './bean-methods.js'

/** A class that Spring instantiates itself. */
export interface ComponentBean {
  readonly kind: 'component'
  readonly type: TypeDeclaration
}

/** A bean whose code is not analysed: one of XML, of Kotlin or Groovy, or of a registrar. */
export interface OpaqueBean {
  readonly kind: 'opaque'
  readonly file: SourceFile
  readonly place: Location
}

export type BeanDefinition = MethodBean | ComponentBean | OpaqueBean

/** What defines beans or puts a context together: a class, or a file such as XML, a test or a `main`. */
export type BeanSource = TypeDeclaration | SourceFile

export const componentOf = memoised((_, type: TypeDeclaration): ComponentBean => ({
  kind: 'component',
  type
}))

export function methodBeansIn(definitions: readonly BeanDefinition[]): MethodBean[] {
  return definitions.filter((each) => each.kind === 'method')
}

/** The method that carries `@Bean`, or the component's class. */
export function annotatedOf(definition: MethodBean | ComponentBean): Method | TypeDeclaration {
  return definition.kind === 'method' ? definition.definition : definition.type
}

export function witnessOf(definition: BeanDefinition): Witness {
  return definition.kind === 'opaque' ? definition.place : annotatedOf(definition)
}

export function sourceOf(definition: BeanDefinition): BeanSource {
  if (definition.kind === 'opaque') return definition.file
  return definition.kind === 'method' ? definition.method.owner : definition.type
}

/** The type that Spring goes by until the bean exists. */
export function declaredTypeOf(
  { types }: Program,
  definition: BeanDefinition
): ResolvedType | undefined {
  if (definition.kind === 'component') return typeOfDeclaration(definition.type)
  const written = definition.kind === 'method' ? definition.method.returnType : undefined
  return written && types.resolve(written)
}

/** Whether its declared type shows it to be of that one. */
export function isDeclaredAs(
  program: Program,
  definition: BeanDefinition,
  type: ResolvedType
): boolean {
  const declared = declaredTypeOf(program, definition)
  return declared !== undefined && isSubtype(program.types, declared, type) === true
}

/** One bean has several methods where it is overridden or overloaded. */
export function isSameBean({ types }: Program, a: BeanDefinition, b: MethodBean): boolean {
  if (a.kind !== 'method') return false
  const inherits = (sub: MethodBean, sup: MethodBean): boolean =>
    sup.method.origin === 'library' ||
    types.ancestryOf(sub.method.owner).seen.includes(sup.method.owner)
  const isOneSlot = a.method.name === b.method.name && (inherits(a, b) || inherits(b, a))
  return a.method === b.method || (isOneSlot && a.names[0] === b.names[0])
}
