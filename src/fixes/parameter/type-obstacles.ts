import { scopeOf } from '../../java/declarations.js'
import type { Method, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { annotationName } from '../../spring/annotations.js'
import type { Bean } from '../../spring/beans.js'
import { ADVISING, FACTORY_BEAN, SPECIAL_PARAMETERS } from '../../spring/catalogue.js'
import { isOneOf } from '../../spring/supertypes.js'
import type { Withheld } from '../fix.js'
import { canSpell } from '../edits/imports.js'
import { code } from '../../support/prose.js'
import { asLookupByName, asPlainParameter, callOf, typeText } from './patterns.js'

export function spellingObstacle(program: Program, bean: Bean, host: Method): Withheld | undefined {
  const { returnType } = bean.method
  if (returnType && returnType.name !== 'void' && canSpell(program, returnType, scopeOf(host))) {
    return undefined
  }
  return {
    kind: 'unnameable-type',
    reason: `A parameter of ${code(`${host.name}()`)} cannot be given the type ${code(typeText(returnType))} as it stands: it has a type variable, is not accessible, or comes from a wildcard import. Add the parameter with the concrete type.`,
    example: asPlainParameter(host, bean)
  }
}

/** Why a parameter of the bean method's return type would not receive what the method returns. */
export function typeObstacle(program: Program, bean: Bean, host: Method): Withheld | undefined {
  const { returnType, body } = bean.method
  if (!returnType) return undefined
  const type = code(typeText(returnType))
  const made = [
    returnType,
    ...body.returned.flatMap((value) => (value.kind === 'new' ? value.type : []))
  ]
  if (
    made.some((each) => each.name.endsWith('FactoryBean') || isOneOf(program, each, [FACTORY_BEAN]))
  ) {
    return {
      kind: 'factory-bean',
      reason: `${code(callOf(bean))} returns a ${code('FactoryBean')}, and under its name Spring keeps the factory's product. Add a parameter of the product's type and use it in place of ${code('getObject()')}.`,
      example: asPlainParameter(host, bean, productOf(program, returnType), '.getObject()')
    }
  }
  if (isOneOf(program, returnType, SPECIAL_PARAMETERS)) {
    return {
      kind: 'special-type',
      reason: `For a parameter of type ${type} Spring supplies something of its own, not this bean. Look it up by name.`,
      example: asLookupByName(host, bean)
    }
  }
  if (!mayGetInterfaceProxy(program, returnType)) return undefined
  return {
    kind: 'interface-proxy',
    reason: `Spring may wrap ${type} in a proxy that has only its interfaces, which a parameter of that class cannot take. Add a parameter of the interface's type.`,
    example: asPlainParameter(host, bean, interfaceOf(program, returnType))
  }
}

function productOf({ types }: Program, type: TypeReference): string {
  const declaration = types.declarationAt(type)
  const all = [
    type,
    ...(declaration ? types.ancestryOf(declaration).seen.flatMap((t) => t.supertypes) : [])
  ]
  const product = all.find((each) => each.name.endsWith('FactoryBean') && each.arguments.length > 0)
    ?.arguments[0]
  return product ? typeText(product) : '/* the product */ Object'
}

function interfaceOf({ types }: Program, type: TypeReference): string | undefined {
  const declaration = types.declarationAt(type)
  if (declaration?.kind !== 'class') return undefined
  return types
    .ancestryOf(declaration)
    .seen.flatMap((each) => each.supertypes.filter((other) => other !== each.superclass))
    .map(typeText)
    .find((name) => !/(Aware|InitializingBean|DisposableBean|Closeable|Serializable)$/.test(name))
}

function mayGetInterfaceProxy(program: Program, type: TypeReference): boolean {
  const declaration = program.types.declarationAt(type)
  if (!declaration || interfaceOf(program, type) === undefined) return false
  return program.types
    .ancestryOf(declaration)
    .seen.flatMap((each) => [each, ...each.methods])
    .some((each) =>
      each.annotations.some((annotation) => ADVISING.test(annotationName(annotation)))
    )
}
