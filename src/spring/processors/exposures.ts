import type { Witness } from '../../java/evidence.js'
import { libraryAncestryOf } from '../../java/library/ancestry.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import { attributeOf } from '../annotations/attributes.js'
import { findAnnotation } from '../annotations/merged.js'
import type { MethodBean } from '../beans/bean-methods.js'
import { nameOfComponent } from '../beans/by-name.js'
import type { ClassPath } from '../beans/class-path.js'
import { replacementsOf } from '../beans/defaults.js'
import {
  annotatedOf,
  type BeanDefinition,
  type ComponentBean,
  witnessOf
} from '../beans/definition.js'
import { productsOf, typesOfProduct } from '../beans/products.js'
import { classOf } from '../graph/dependency.js'
import { SCOPE } from '../known/types.js'
import { adviceOn, mayGetInterfaceProxy } from './advice.js'
import { wrappersOf } from './wrappers.js'

/** Something that the container may hand over in place of the object that a bean method returns. */
export type Exposure = {
  /** What brings it about. Absent where it merely cannot be ruled out. */
  readonly cause?: Witness
  /** The cause picks among the beans, and nothing shows whether it picks this one. */
  readonly mayPassOver?: boolean
} & (
  | /** A subclass whose own fields are empty, or an object with only the interfaces of the class. */
    { readonly kind: 'class-proxy' | 'interface-proxy' }
    /** It has the declared type alone, and works only while its scope is active. */
  | { readonly kind: 'scoped-proxy' }
  /** What a post-processor of the application returns. */
  | { readonly kind: 'wrapper'; readonly processor: string; readonly type?: ResolvedType }
  /** Another bean, for which a `@ConditionalOnMissingBean` default backs off. */
  | { readonly kind: 'replacement'; readonly by: BeanDefinition }
)

/** What a post-processor gets to see of a bean. */
export interface ProcessedBean {
  readonly names: readonly string[]
  /** The declared type, and the classes that it is known to be made from. */
  readonly types: readonly ResolvedType[]
  /** Set where code out of sight makes it, so that it may be of any subtype. */
  readonly isOpen: boolean
  readonly definition: Method | TypeDeclaration
}

/** The beans among the exposures, which have dependencies and scopes of their own. */
export function replacingBeansAmong(exposures: readonly Exposure[]): BeanDefinition[] {
  return exposures.flatMap((each) => (each.kind === 'replacement' ? each.by : []))
}

export function exposuresOf(
  classPath: ClassPath,
  bean: MethodBean,
  product?: ResolvedType
): Exposure[] {
  const { program } = classPath
  const own = instanceOf(program, bean)
  const replacements = replacementsOf(classPath, bean)
  const instances = [
    product ? { ...own, types: [product], isOpen: true } : own,
    ...replacements.flatMap((each) => (each.kind === 'opaque' ? [] : instanceOf(program, each)))
  ]
  return [
    ...scopedProxyOf(program, bean),
    ...instances.flatMap((each) => [
      ...adviceProxiesOf(program, each),
      ...wrappersOf(classPath, each)
    ]),
    ...replacements.map((by): Exposure => ({ kind: 'replacement', by, cause: witnessOf(by) }))
  ]
}

function instanceOf(program: Program, bean: MethodBean | ComponentBean): ProcessedBean {
  const definition = annotatedOf(bean)
  if (bean.kind === 'component') {
    const names = [nameOfComponent(program, bean.type) ?? []].flat()
    return { names, types: [typeOfDeclaration(bean.type)], isOpen: false, definition }
  }
  const isOpen = productsOf(program, bean.method).declared !== undefined
  return { names: bean.names, types: typesOfProduct(program, bean.method), isOpen, definition }
}

function scopedProxyOf(program: Program, { scope, definition }: MethodBean): Exposure[] {
  if (scope.kind === 'singleton') return []
  const merged = findAnnotation(program, definition, SCOPE)
  const [mode = 'NO'] = (merged && attributeOf(program, merged, 'proxyMode')?.values) ?? []
  if (mode === 'TARGET_CLASS' || mode === 'INTERFACES') {
    return [{ kind: 'scoped-proxy', cause: merged?.written }]
  }
  // A scope of a library, such as Spring Batch's, may add the proxy by itself.
  return scope.kind === 'prototype' ? [] : [{ kind: 'scoped-proxy' }]
}

function adviceProxiesOf(
  program: Program,
  { types, definition, names }: ProcessedBean
): Exposure[] {
  const { unit } = classOf(definition).scope
  return types.flatMap((type): Exposure[] => {
    const all = adviceOn(program, type, unit.generation ? undefined : unit, names)
    if (all.length === 0) return []
    const shown = all.filter(({ kind, at }) => kind === 'annotation' || at)
    const advice = shown.find(({ mayPassOver }) => !mayPassOver) ?? shown[0]
    const cause = advice && (advice.at ?? definition)
    const mayPassOver = advice?.mayPassOver
    if (!mayGetInterfaceProxy(program, type, definition)) return [{ kind: 'class-proxy', cause }]
    const hasKnownInterfaces = libraryAncestryOf(program, type).isComplete
    return [
      { kind: 'class-proxy', cause },
      { kind: 'interface-proxy', cause: hasKnownInterfaces ? cause : undefined, mayPassOver }
    ]
  })
}
