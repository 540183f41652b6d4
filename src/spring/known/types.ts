// The types to which Spring's code gives a meaning. What their class files show is in the facts.

function spring(packageName: string, names: string): string[] {
  return names.split(/\s+/).map((name) => `org.springframework.${packageName}.${name}`)
}

export function eitherEdition(name: string): string[] {
  return [`jakarta.${name}`, `javax.${name}`]
}

const CONTEXT = 'org.springframework.context.annotation'
const FACTORY = 'org.springframework.beans.factory'

export const BEAN = `${CONTEXT}.Bean`
export const CONFIGURATION = `${CONTEXT}.Configuration`
export const CONDITIONAL = `${CONTEXT}.Conditional`
export const DEPENDS_ON = `${CONTEXT}.DependsOn`
export const COMPONENT_SCAN = `${CONTEXT}.ComponentScan`
export const FALLBACK = `${CONTEXT}.Fallback`
export const IMPORT = `${CONTEXT}.Import`
export const LAZY = `${CONTEXT}.Lazy`
export const PRIMARY = `${CONTEXT}.Primary`
export const PROFILE = `${CONTEXT}.Profile`
export const SCOPE = `${CONTEXT}.Scope`
export const COMPONENT = 'org.springframework.stereotype.Component'
export const ALIAS_FOR = 'org.springframework.core.annotation.AliasFor'
export const AUTOWIRED = `${FACTORY}.annotation.Autowired`
export const QUALIFIER = `${FACTORY}.annotation.Qualifier`
export const VALUE = `${FACTORY}.annotation.Value`
export const FACTORY_BEAN = `${FACTORY}.FactoryBean`
export const BEAN_POST_PROCESSOR = `${FACTORY}.config.BeanPostProcessor`
export const FACTORY_POST_PROCESSOR = `${FACTORY}.config.BeanFactoryPostProcessor`
export const REGISTRY_POST_PROCESSOR = `${FACTORY}.support.BeanDefinitionRegistryPostProcessor`
export const ORDERED = 'org.springframework.core.Ordered'
export const SCHEDULED = 'org.springframework.scheduling.annotation.Scheduled'
export const PRIORITY_ORDERED = 'org.springframework.core.PriorityOrdered'
export const AUTO_CONFIGURATION = 'org.springframework.boot.autoconfigure.AutoConfiguration'
export const ENABLE_AUTO_CONFIGURATION =
  'org.springframework.boot.autoconfigure.EnableAutoConfiguration'
export const BOOT_APPLICATION = 'org.springframework.boot.autoconfigure.SpringBootApplication'
export const BOOT_CONFIGURATION = 'org.springframework.boot.SpringBootConfiguration'
export const ON_MISSING_BEAN =
  'org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean'

export const NAMED: readonly string[] = eitherEdition('inject.Named')
export const INJECTING: readonly string[] = [
  AUTOWIRED,
  ...eitherEdition('inject.Inject'),
  ...eitherEdition('annotation.Resource')
]

/** A scan takes a class with one of these, directly or behind another annotation. */
export const STEREOTYPES: readonly string[] = [
  COMPONENT,
  ...NAMED,
  ...eitherEdition('annotation.ManagedBean')
]

/** Each was a `@Configuration` until Spring Security 6. */
export const ENABLING_SECURITY: readonly string[] = [
  ...spring(
    'security.config.annotation.web',
    'configuration.EnableWebSecurity reactive.EnableWebFluxSecurity'
  ),
  ...spring(
    'security.config.annotation.method.configuration',
    'EnableMethodSecurity EnableGlobalMethodSecurity EnableReactiveMethodSecurity'
  )
]

/** These take `proxyBeanMethods`, which defaults to true. */
export const PROXYING: readonly string[] = [
  CONFIGURATION,
  BOOT_APPLICATION,
  BOOT_CONFIGURATION,
  'org.springframework.boot.test.context.TestConfiguration',
  'org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration'
]

/** Libraries that do not depend on Spring, so that none of their annotations can carry one of Spring's. */
export const SPRING_FREE_PACKAGES = new RegExp(
  '^(java|javax|jakarta|lombok|kotlin|org\\.(jspecify|junit|testng|jetbrains|aspectj|mockito|checkerframework)' +
    '|com\\.(fasterxml|google\\.errorprone|google\\.common)|edu\\.umd|io\\.(swagger|micrometer))\\.'
)

/** On a class or its methods, each of these has an advisor that wraps the bean in a proxy. */
export const ADVICE: readonly string[] = [
  ...spring('transaction.annotation', 'Transactional'),
  ...spring('scheduling.annotation', 'Async'),
  ...spring('cache.annotation', 'Cacheable CachePut CacheEvict Caching'),
  ...spring('validation.annotation', 'Validated'),
  ...spring('stereotype', 'Repository'),
  ...spring('retry.annotation', 'Retryable'),
  ...spring('resilience.annotation', 'Retryable ConcurrencyLimit'),
  ...spring('integration.annotation', 'Publisher'),
  ...spring('security.access', 'annotation.Secured prepost.PreAuthorize prepost.PostAuthorize'),
  ...spring('security.access.prepost', 'PreFilter PostFilter'),
  ...spring('security.authorization.method', 'AuthorizeReturnObject'),
  ...['RolesAllowed', 'PermitAll', 'DenyAll'].flatMap((name) =>
    eitherEdition(`annotation.security.${name}`)
  ),
  ...['transaction.Transactional', 'ejb.TransactionAttribute', 'ejb.Asynchronous'].flatMap(
    eitherEdition
  )
]

/** Libraries in which any annotation on a method asks for advice. */
export const ADVICE_PACKAGES =
  /^(io\.micrometer\..*annotation|javax\.cache\.annotation|org\.apache\.shiro\.authz\.annotation|io\.github\.resilience4j)\./

/** A method with one of these is called by a framework. */
export const CALLBACK_ANNOTATIONS =
  /\b(PostConstruct|PreDestroy|Scheduled|\w*Listener|\w*Mapping|ModelAttribute)$/

/** The simple names of Spring Boot's conditions that take a class. */
export const BOOT_CONDITIONS_ON_TYPES: readonly string[] = [
  'ConditionalOnBean',
  'ConditionalOnMissingBean',
  'ConditionalOnSingleCandidate',
  'ConditionalOnClass'
]
