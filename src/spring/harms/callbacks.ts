import { libraryAncestryOf, supertypeNamesOf } from '../../java/library/ancestry.js'
import type { Program } from '../../java/program.js'
import type { ResolvedType } from '../../java/resolve/types.js'
import { variableOf } from '../../java/resolve/values.js'
import { findAnnotation, hasAnnotation } from '../annotations/merged.js'
import { attributeOf } from '../annotations/attributes.js'
import type { MethodBean } from '../beans/bean-methods.js'
import { BEAN, eitherEdition, FACTORY_BEAN } from '../known/types.js'
import type { HarmToObject } from './harm.js'
import { idleMethodsOf, type Instance, isIdle, lostPostConstruct, settersOf } from './members.js'

// The methods that the container calls on a bean, and on no other object.

const FACTORY = 'org.springframework.beans.factory'
const INIT = 'afterPropertiesSet'
const INFERRED = ['close', 'shutdown']

/** A library's class usually does as well without the others, such as its name or class loader. */
const CONTAINER_SETTERS = ['setApplicationContext', 'setBeanFactory']

/** The `afterPropertiesSet()` of these only checks settings, or does what their first use would. */
const NEEDS_NO_INIT =
  /^org\.springframework\.(security\.|.*\.(JdbcAccessor|JmsAccessor|RabbitAccessor|DaoSupport|GenericFilterBean|TransactionTemplate|AbstractPlatformTransactionManager|Jaxb2Marshaller)$)/

/** The object that a direct call makes. */
export interface Copy extends Instance {
  readonly bean: MethodBean
  readonly type: ResolvedType
  /** `bare` is by `new` without arguments. Out of sight, anything may have been done to it. */
  readonly made: 'bare' | 'with-arguments' | 'out-of-sight'
}

export function lostInit(program: Program, copy: Copy): HarmToObject[] {
  const named = methodNamedBy(program, copy.bean, 'initMethod')
  const declared: HarmToObject[] =
    named && !copy.calls.has(named) ? [{ kind: 'init', method: named }] : []
  if (copy.made === 'out-of-sight') return declared
  const inherited: HarmToObject[] = missesInit(program, copy)
    ? [{ kind: 'init', method: INIT }]
    : []
  return [...lostPostConstruct(program, copy), ...declared, ...inherited]
}

export function lostAwareness(program: Program, copy: Copy): HarmToObject[] {
  if (copy.made === 'out-of-sight') return []
  const own = idleMethodsOf(copy).map(({ name }) => name)
  // A library's class that was initialised by hand is ready, as far as its author can tell.
  const inherited = isInitialisedByHand(copy) ? [] : CONTAINER_SETTERS
  return libraryAncestryOf(program, copy.type)
    .types.filter(
      ({ kind, interfaces }) =>
        kind === 'interface' && interfaces.some(({ name }) => name === `${FACTORY}.Aware`)
    )
    .flatMap(({ methods }) => [...methods.keys()])
    .filter((name) => !copy.calls.has(name) && [...own, ...inherited].includes(name))
    .map((method) => ({ kind: 'aware', method }))
}

export function lostShutdown(program: Program, copy: Copy): HarmToObject[] {
  const named = methodNamedBy(program, copy.bean, 'destroyMethod')
  const own = copy.classes.flatMap(({ methods }) => methods)
  const { names } = supertypeNamesOf(program, copy.type)
  const library = libraryAncestryOf(program, copy.type).types
  const isInferable = (name: string): boolean =>
    own.some(
      (each) => each.name === name && each.modifiers.has('public') && each.parameters.length === 0
    ) ||
    // The facts show neither parameters nor access, which these interfaces settle.
    (library.some(({ methods }) => methods.has(name)) &&
      names.has(name === 'close' ? 'java.lang.AutoCloseable' : 'java.util.concurrent.Executor'))
  const methods = [
    ...(named === undefined ? INFERRED.filter(isInferable) : [named].filter(Boolean)),
    ...own
      .filter(
        (each) =>
          hasAnnotation(program, each, ...eitherEdition('annotation.PreDestroy')) ||
          (each.name === 'destroy' && names.has(`${FACTORY}.DisposableBean`))
      )
      .map(({ name }) => name)
  ]
  const isClosed = [...methods, 'shutdownNow'].some((name) => copy.calls.has(name))
  return isClosed ? [] : methods.map((method) => ({ kind: 'shutdown', method }))
}

/** A `FactoryBean` whose `getObject()` hands out a field that only its init method fills. */
export function lostProduct(program: Program, copy: Copy): HarmToObject[] {
  const inits = lostInit(program, copy).flatMap((each) => ('method' in each ? each.method : []))
  const isAsked =
    copy.calls.has('getObject') && supertypeNamesOf(program, copy.type).names.has(FACTORY_BEAN)
  if (!isAsked || inits.length === 0 || copy.made === 'out-of-sight') return []
  const getter = copy.classes
    .flatMap(({ methods }) => methods)
    .find(({ name, parameters }) => name === 'getObject' && parameters.length === 0)
  if (!getter) {
    const facts = libraryAncestryOf(program, copy.type).types.find((each) => each.factoryBean)
    return facts?.factoryBean?.returnsField && inits.includes(INIT)
      ? [{ kind: 'null-product' }]
      : []
  }
  const { returned, calls } = getter.body
  const isNull = returned.every((value) => {
    const field = variableOf(program.types, value)
    if (field?.kind !== 'field' || field.initializer || copy.assigned.has(field.name)) return false
    const setters = settersOf(field, copy)
    return (
      setters.some(({ name }) => inits.includes(name)) &&
      setters.every((each) => isIdle(each, copy))
    )
  })
  return isNull && returned.length > 0 && calls.length === 0 ? [{ kind: 'null-product' }] : []
}

function missesInit(program: Program, copy: Copy): boolean {
  const { names } = supertypeNamesOf(program, copy.type)
  if (!names.has(`${FACTORY}.InitializingBean`) || copy.calls.has(INIT)) return false
  if (idleMethodsOf(copy).some(({ name }) => name === INIT)) return true
  // In Spring's own classes, a constructor that takes the collaborators often calls it.
  return (
    copy.made === 'bare' &&
    !isInitialisedByHand(copy) &&
    ![...names].some((name) => NEEDS_NO_INIT.test(name))
  )
}

function isInitialisedByHand({ calls }: Copy): boolean {
  return [INIT, 'initialize', 'init', 'start'].some((name) => calls.has(name))
}

/** Empty where the attribute switches the callback off, or cannot be read. */
function methodNamedBy(
  program: Program,
  { definition }: MethodBean,
  attribute: 'initMethod' | 'destroyMethod'
): string | undefined {
  const merged = findAnnotation(program, definition, BEAN)
  const values = merged && attributeOf(program, merged, attribute)?.values
  if (!values || values[0] === '(inferred)') return undefined
  return typeof values[0] === 'string' ? values[0] : ''
}
