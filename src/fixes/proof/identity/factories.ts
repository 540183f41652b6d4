import { factsOf, libraryAncestryOf } from '../../../java/library/ancestry.js'
import { libraryMethodsOn } from '../../../java/library/calls.js'
import { typeArgumentsAs } from '../../../java/library/type-arguments.js'
import type { Call, Method, TypeDeclaration, TypeReference } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { memberMethods } from '../../../java/resolve/members.js'
import { isSubtype, partsOf } from '../../../java/resolve/subtyping.js'
import type { MethodBean } from '../../../spring/beans/bean-methods.js'
import { FACTORY_BEAN } from '../../../spring/known/types.js'
import { productsOf, typesOfProduct } from '../../../spring/beans/products.js'
import { isA, isOneOf } from '../../../java/resolve/supertypes.js'
import { callOf, typeText } from '../../wording.js'
import { type Answer, hazard, refusal, YES } from '../doubt.js'
import type { Subject } from '../subject.js'

// Under a `FactoryBean`'s name Spring keeps its product, which it makes once.

/** The `getObject()` of `factory().getObject()`. */
export function productCallOf(
  program: Program,
  { use, isReference }: Call,
  { method }: MethodBean
): Call | undefined {
  const next = use?.kind === 'receiver' && !isReference ? use.of : undefined
  const isGetObject = next?.name === 'getObject' && !next.isReference && next.arguments.length === 0
  return isGetObject && method.returnType && isOneOf(program, method.returnType, [FACTORY_BEAN])
    ? next
    : undefined
}

/** The static type of `getObject()`, where it is the one that Spring predicts for the bean. */
export const productTypeOf = memoised(
  (program, { method: { returnType } }: MethodBean): TypeReference | undefined => {
    const { types } = program
    const [product] = (returnType && typeArgumentsAs(program, returnType, FACTORY_BEAN)) ?? []
    if (!returnType || !product || product.name === '?' || types.is(product, 'java.lang.Object')) {
      return undefined
    }
    const narrowed = overridesOf(program, returnType, 'getObject')[0]?.returnType
    const isGeneric =
      narrowed && partsOf(narrowed).some((each) => types.resolve(each).kind === 'variable')
    const declared =
      narrowed && !isGeneric ? types.resolve(narrowed).names : libraryResultsOf(program, returnType)
    const predicted = types.resolve(product).names
    return declared.every((name) => predicted.includes(name)) ? product : undefined
  }
)

export function isFactoryUsedRightly(program: Program, { bean, injection }: Subject): Answer {
  const { returnType } = bean.method
  if (!returnType) return YES
  const callee = callOf(bean)
  if (!isOneOf(program, returnType, [FACTORY_BEAN])) {
    const types = typesOfProduct(program, bean.method)
    if (types.some((each) => isA(program, each, FACTORY_BEAN))) {
      return refusal('hiddenFactory', { callee })
    }
    // A type of an unknown library has its doubt stated under Order.
    return YES
  }
  const own = overridesOf(program, returnType, 'isSingleton')
  const facts = libraryAncestryOf(program, program.types.resolve(returnType)).types.flatMap(
    ({ factoryBean }) => factoryBean ?? []
  )
  if (injection.isProduct) {
    const isShared =
      own.every(({ body }) =>
        body.returned.every((value) => value.kind === 'literal' && value.value === true)
      ) &&
      (own.length > 0 || facts[0]?.isSingleton !== false) &&
      !bean.method.body.calls.some(({ name }) => name === 'setSingleton')
    const announcer = otherAnnouncerOf(program, bean, injection.type)
    const type = typeText(injection.type)
    return [
      ...(isShared ? YES : hazard('productNotShared', own[0] ?? bean.method, { callee })),
      ...(announcer ? hazard('productNotAnnounced', announcer, { callee, type }) : YES)
    ]
  }
  const isCached =
    overridesOf(program, returnType, 'getObject').length === 0 &&
    productsOf(program, bean.method).classes.length === 0 &&
    factsOf(program, program.types.resolve(returnType)).every(
      ({ factoryBean }) => factoryBean?.returnsField
    ) &&
    facts.length > 0
  if (isCached) return YES
  return hazard('secondProduct', overridesOf(program, returnType, 'getObject')[0] ?? bean.method, {
    type: typeText(returnType)
  })
}

/** Once the factory exists, Spring believes its `getObjectType()` over its type argument. */
function otherAnnouncerOf(
  program: Program,
  { method }: MethodBean,
  product: TypeReference
): Method | undefined {
  const { types } = program
  const declared = method.returnType && types.declarationAt(method.returnType)
  const factories = [...(declared ? [declared] : []), ...productsOf(program, method).classes]
  return factories
    .flatMap((factory) => ownMethodsOf(program, factory, 'getObjectType'))
    .find(
      ({ body }) =>
        !body.returned.every(
          (value) =>
            value.kind === 'class-literal' &&
            isSubtype(types, types.resolve(value.type), types.resolve(product)) === true
        )
    )
}

function overridesOf(program: Program, factory: TypeReference, name: string): Method[] {
  const declaration = program.types.declarationAt(factory)
  return declaration ? ownMethodsOf(program, declaration, name) : []
}

function ownMethodsOf({ types }: Program, factory: TypeDeclaration, name: string): Method[] {
  return memberMethods(types, factory, name).filter(
    (each) => each.parameters.length === 0 && each.origin !== 'library'
  )
}

/** What a library's `getObject()` is declared to return, where that is no type variable. */
function libraryResultsOf(program: Program, factory: TypeReference): string[] {
  const methods = libraryMethodsOn(program, program.types.resolve(factory), 'getObject')
  return methods.flatMap(({ returnType }) => returnType ?? [])
}
