import { factsOf } from '../../java/library/ancestry.js'
import { platformAt } from '../../java/library/facts.js'
import { typeArgumentsAs } from '../../java/library/type-arguments.js'
import type { CompilationUnit, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { isOneOf } from '../../java/resolve/supertypes.js'
import { typeNamed } from '../../java/resolve/types.js'
import { classPathOf, perClassPath } from '../beans/class-path.js'
import { eitherEdition } from '../known/types.js'
import { mayTurnOn } from '../settings.js'

// How the container treats an injection point, and the settings that change it.

const FACTORY = 'org.springframework.beans.factory'

export const OBJECT_PROVIDER = `${FACTORY}.ObjectProvider`
export const CONFIGURATION_PROPERTIES =
  'org.springframework.boot.context.properties.ConfigurationProperties'

const PROVIDERS = [OBJECT_PROVIDER, `${FACTORY}.ObjectFactory`, ...eitherEdition('inject.Provider')]

/** Spring answers for these and their subtypes with an object of its own, if that fits. */
const RESOLVABLE = [
  `${FACTORY}.BeanFactory`,
  'org.springframework.context.ApplicationEventPublisher',
  'org.springframework.core.io.ResourceLoader',
  'org.springframework.web.context.request.WebRequest',
  ...['ServletRequest', 'ServletResponse', 'http.HttpSession'].flatMap((name) =>
    eitherEdition(`servlet.${name}`)
  )
]

/** Beans that exist before any of the application's own is created. */
const READY_MADE = [
  'org.springframework.core.env.ConfigurableEnvironment',
  'org.springframework.core.metrics.ApplicationStartup',
  'org.springframework.boot.ApplicationArguments',
  ...eitherEdition('servlet.ServletContext')
]

/** It looks its bean up only when it is asked. */
export function isProvider({ types }: Program, type: TypeReference): boolean {
  return type.dimensions === 0 && types.is(type, ...PROVIDERS)
}

/** Spring builds the value itself, whatever beans there are. */
export function isWrapper(program: Program, type: TypeReference): boolean {
  const others = [`${FACTORY}.InjectionPoint`, `${FACTORY}.config.DependencyDescriptor`]
  return isProvider(program, type) || program.types.is(type, 'java.util.Optional', ...others)
}

export function isResolvable(program: Program, type: TypeReference): boolean {
  // The container is no instance of a type of the repository.
  return !program.types.declarationAt(type) && isOneOf(program, type, RESOLVABLE)
}

export function isReadyMade(program: Program, type: TypeReference): boolean {
  const { types } = program
  const wanted = types.resolve(type)
  const isSpecific = !wanted.names.includes('java.lang.Object')
  return (
    isResolvable(program, type) ||
    (isSpecific && READY_MADE.some((name) => isSubtype(types, typeNamed(name), wanted)))
  )
}

/** The element type, where Spring may fill a point of this type with every bean of that one. */
export function collectedBy(
  program: Program,
  type: TypeReference
): TypeReference | 'raw' | undefined {
  if (type.dimensions > 0) return { ...type, dimensions: type.dimensions - 1 }
  const { types } = program
  const resolved = types.resolve(type)
  const kind = (types.declarationOf(resolved) ?? factsOf(program, resolved)[0])?.kind
  const isMap = types.is(type, 'java.util.Map')
  if (!isMap && (kind !== 'interface' || !isOneOf(program, type, [COLLECTION]))) return undefined
  const element = isMap ? type.arguments[1] : typeArgumentsAs(program, type, COLLECTION)?.[0]
  const bound =
    element?.name === '?' && element.bound === 'extends' ? element.arguments[0] : element
  return bound && bound.name !== '?' ? bound : 'raw'
}

const COLLECTION = 'java.util.Collection'

/** Whether the application would not start with a cycle in it: Spring Boot's default since 2.6. */
export function bansCycles(program: Program, unit: CompilationUnit): boolean {
  const { usesBoot, boot } = platformAt(program, unit)
  const isRecent = boot !== undefined && (boot.major > 2 || (boot.major === 2 && boot.minor >= 6))
  return (
    usesBoot === true &&
    isRecent &&
    !mayTurnOn(classPathOf(program, unit.file), 'spring.main.allow-circular-references', [
      'allowCircularReferences',
      'setAllowCircularReferences'
    ])
  )
}

/** Whether a setting may leave every bean uncreated until something asks for it. */
export const mayInitialiseLazily = perClassPath((classPath): boolean =>
  mayTurnOn(classPath, 'spring.main.lazy-initialization', [
    'lazyInitialization',
    'setLazyInitialization',
    'lazyInit',
    'LazyInitializationBeanFactoryPostProcessor'
  ])
)
