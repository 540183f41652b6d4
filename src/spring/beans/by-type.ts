import { isAbstract } from '../../java/declarations.js'
import { supertypeNamesOf } from '../../java/library/ancestry.js'
import { typeArgumentsAs } from '../../java/library/type-arguments.js'
import type { Method, TypeDeclaration, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { boxingCounterpart, isSubtype, type Verdict } from '../../java/resolve/subtyping.js'
import { isA } from '../../java/resolve/supertypes.js'
import { nameOf, type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { surely } from '../../java/unseen.js'
import { cached, lazy, unique } from '../../support/collections.js'
import {
  type Annotated,
  attributeOf,
  findAnnotation,
  hasAnnotation
} from '../annotations/merged.js'
import { isManaged } from '../injection/points.js'
import { eitherEdition, FACTORY_BEAN, NAMED, PRIMARY, QUALIFIER } from '../known/types.js'
import type { MethodBean } from './bean-methods.js'
import {
  areTooMany,
  type BeanCandidate,
  candidatesOfType,
  candidatesReturning,
  definitionsOf,
  isMarked,
  UNKNOWN_SUPERTYPE
} from './candidates.js'
import { type ClassPath, classPathOf, perClassPath } from './class-path.js'
import { type BeanDefinition, type ComponentBean, componentOf } from './definition.js'
import { opaqueBeansOfType, registrarsIn } from './opaque.js'
import { productsOf } from './products.js'
import {
  hasUndeclaredFactories,
  isNamedToSpring,
  mayBeDisguised,
  mayBeRegisteredUnseen
} from './undeclared.js'

/** What the application offers for an injection point of one type, type arguments aside. */
export interface BeansOfType {
  readonly definitions: readonly BeanDefinition[]
  /** Nothing else can have the type: no jar, no unread file and no registration in code. */
  readonly isClosed: boolean
}

export function beansOfType(classPath: ClassPath, wanted: ResolvedType): BeansOfType {
  const declaration = wanted.dimensions === 0 && classPath.program.types.declarationOf(wanted)
  if (declaration) return beansOfOwnType(classPath, declaration)
  const key = `${wanted.names.join()} ${wanted.dimensions} ${wanted.from?.file.path ?? ''}`
  return cached(beansOfLibraryTypes(classPath, undefined), key, () => ({
    definitions: [
      ...definitionsOfType(classPath, wanted),
      ...opaqueBeansOfType(classPath, wanted, [nameOf(wanted)])
    ],
    isClosed: false
  }))
}

/** The types share one limit, as a library's look-up may lead to hundreds of them. */
export function beansOfAnyType(
  classPath: ClassPath,
  wanted: readonly ResolvedType[]
): BeanDefinition[] {
  const candidates = wanted.flatMap((type) => candidatesOfType(classPath, nameOf(type)))
  const [first] = wanted
  if (first && areTooMany(candidates)) {
    const options = { subject: nameOf(first), near: first.from?.file }
    return definitionsOf(classPath, candidates, options)
  }
  return wanted.flatMap((type) => beansOfType(classPath, type).definitions)
}

/** False only where the whole repository shows no way for the class to become a bean. */
export function mayBeBean(program: Program, type: TypeDeclaration): boolean {
  if (isManaged(program, type)) return true
  const { definitions, isClosed } = beansOfOwnType(classPathOf(program, type.scope.unit.file), type)
  return !isClosed || definitions.length > 0
}

/** The name or label that an injection point or bean is qualified with. */
export function qualifierOf(program: Program, element: Annotated): { value?: string } | undefined {
  const merged = [QUALIFIER, ...NAMED]
    .map((name) => findAnnotation(program, element, name))
    .find(Boolean)
  if (!merged) return undefined
  const [value] = attributeOf(program, merged, 'value')?.values ?? []
  return { value: typeof value === 'string' && value !== '' ? value : undefined }
}

/** Whether Spring prefers it to other beans of its type. */
export function isPreferred(program: Program, element: Method | TypeDeclaration): boolean {
  const priorities = eitherEdition('annotation.Priority')
  const classes = 'body' in element ? productsOf(program, element).classes : [element]
  return (
    hasAnnotation(program, element, PRIMARY) ||
    classes.some((each) => hasAnnotation(program, each, ...priorities))
  )
}

const beansOfLibraryTypes = perClassPath((): Map<string, BeansOfType> => new Map())

const beansOfOwnType = perClassPath((classPath, type: TypeDeclaration): BeansOfType => {
  const found = lazy(() => beansInSight(classPath, type))
  return { ...found(), isClosed: surely(classPath.program, type, () => found().isClosed) }
})

function beansInSight(classPath: ClassPath, type: TypeDeclaration): BeansOfType {
  const { program } = classPath
  const wanted = typeOfDeclaration(type)
  const subtypes = program.usages.subtypesOf(type)
  const family = [type, ...subtypes.items].filter((each) => each.name !== '')
  const concrete = family.filter((each) => !isAbstract(each))
  const isOpen =
    registrarsIn(classPath).length > 0 ||
    family.some((each) => mayBeRegisteredUnseen(classPath, each)) ||
    hasUndeclaredFactories(classPath, type.scope.unit) ||
    mayBeDisguised(classPath, type, family)
  // A class without annotations is a bean only if it is imported, which sketches do not show.
  const imported = concrete.filter(
    (each) => isManaged(program, each) || isNamedToSpring(classPath, each)
  )
  const definitions = unique([
    ...definitionsOfType(classPath, wanted),
    ...imported.map((each) => componentOf(program, each)),
    ...opaqueBeansOfType(
      classPath,
      wanted,
      family.map(({ name }) => name)
    )
  ])
  return { definitions, isClosed: !isOpen }
}

function definitionsOfType(classPath: ClassPath, wanted: ResolvedType): BeanDefinition[] {
  const { program } = classPath
  const { types } = program
  const boxed = (wanted.kind === 'primitive' && boxingCounterpart(wanted)) || wanted
  // A bean that is declared as a supertype matches too, once its instance exists.
  const wider = [...supertypeNamesOf(program, boxed).names].map(simpleName)
  const isPrimary = isMarked(classPath.withComposed([simpleName(PRIMARY)]))
  const strangers = types.declarationOf(wanted)
    ? []
    : candidatesOfType(classPath, UNKNOWN_SUPERTYPE)
  const search = (candidates: readonly BeanCandidate[]): (MethodBean | ComponentBean)[] =>
    definitionsOf(classPath, candidates, {
      subject: nameOf(wanted),
      near: (wanted.from ?? wanted.declaration?.scope.unit)?.file
    })
  // Apart, so that many beans of other types cannot crowd out one that is declared as this.
  const found = [
    ...search(
      unique([nameOf(wanted), nameOf(boxed)]).flatMap((name) => candidatesOfType(classPath, name))
    ),
    ...search([
      ...candidatesOfType(classPath, simpleName(FACTORY_BEAN)),
      ...wider
        .filter((name) => name !== nameOf(wanted))
        .flatMap((name) => candidatesReturning(classPath, name)),
      // Any of these may have the type, but only a primary one would win unnoticed.
      ...strangers.filter(({ type, method }) => isPrimary(method ?? type))
    ])
  ]
  return unique(found).filter((each) =>
    each.kind === 'method'
      ? mayProduce(program, each.method, boxed)
      : isSubtype(types, typeOfDeclaration(each.type), boxed) !== false ||
        each.type.supertypes.some((supertype) => makes(program, supertype, boxed) !== false)
  )
}

function mayProduce(program: Program, method: Method, wanted: ResolvedType): boolean {
  const { types } = program
  if (!method.returnType) return false
  const written = types.resolve(method.returnType)
  const declared = (written.kind === 'primitive' && boxingCounterpart(written)) || written
  if (isSubtype(types, declared, wanted) !== false) return true
  if (makes(program, method.returnType, wanted) !== false) return true
  if (isSubtype(types, wanted, declared) === false) return false
  const products = productsOf(program, method)
  const mayFit = (type: ResolvedType): boolean =>
    isSubtype(types, type, wanted) !== false || isA(program, type, FACTORY_BEAN) === true
  return products.declared !== undefined || products.created.some(mayFit)
}

/** Whether it is a factory of the wanted type. */
function makes(program: Program, factory: TypeReference, wanted: ResolvedType): Verdict {
  const { types } = program
  if (isA(program, types.resolve(factory), FACTORY_BEAN) !== true) return false
  const [product] = typeArgumentsAs(program, factory, FACTORY_BEAN) ?? []
  if (!product || product.name === '?') return undefined
  const made = types.resolve(product)
  if (isSubtype(types, wanted, made) !== false) return undefined
  return isSubtype(types, made, wanted)
}
