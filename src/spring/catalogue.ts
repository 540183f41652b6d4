import type { Constant } from '../java/model.js'

// What is known of Spring's own types, whose source is in jars.

function spring(packageName: string, names: string): string[] {
  return names.split(/\s+/).map((name) => `org.springframework.${packageName}.${name}`)
}

function eitherEdition(name: string): string[] {
  return [`jakarta.${name}`, `javax.${name}`]
}

const CONTEXT = 'org.springframework.context.annotation'
const FACTORY = 'org.springframework.beans.factory'

export const BEAN = `${CONTEXT}.Bean`
export const CONFIGURATION = `${CONTEXT}.Configuration`
export const CONDITIONAL = `${CONTEXT}.Conditional`
export const DEPENDS_ON = `${CONTEXT}.DependsOn`
const IMPORT = `${CONTEXT}.Import`
export const LAZY = `${CONTEXT}.Lazy`
export const PRIMARY = `${CONTEXT}.Primary`
export const PROFILE = `${CONTEXT}.Profile`
export const SCOPE = `${CONTEXT}.Scope`
export const COMPONENT = 'org.springframework.stereotype.Component'
export const ALIAS_FOR = 'org.springframework.core.annotation.AliasFor'
const AUTOWIRED = `${FACTORY}.annotation.Autowired`
export const QUALIFIER = `${FACTORY}.annotation.Qualifier`
export const VALUE = `${FACTORY}.annotation.Value`
export const FACTORY_BEAN = `${FACTORY}.FactoryBean`
export const AUTO_CONFIGURATION = 'org.springframework.boot.autoconfigure.AutoConfiguration'
export const BOOT_APPLICATION = 'org.springframework.boot.autoconfigure.SpringBootApplication'
export const ON_MISSING_BEAN =
  'org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean'

export const NAMED: readonly string[] = eitherEdition('inject.Named')
export const INJECTING: readonly string[] = [
  AUTOWIRED,
  ...eitherEdition('inject.Inject'),
  ...eitherEdition('annotation.Resource')
]

/** Recognised by name, so also where another library's wildcard import stands beside Spring's. */
export const CORE_ANNOTATIONS: readonly string[] = [
  ...[BEAN, COMPONENT, CONDITIONAL, DEPENDS_ON, IMPORT, LAZY, PRIMARY, SCOPE],
  ...[ALIAS_FOR, AUTOWIRED, QUALIFIER, VALUE, ON_MISSING_BEAN],
  ...spring('context.annotation', 'ComponentScan Description Fallback PropertySource Role'),
  ...['Documented', 'Inherited', 'Retention', 'Target'].map(
    (name) => `java.lang.annotation.${name}`
  )
]

/** These take `proxyBeanMethods`, which defaults to true. */
export const PROXYING: readonly string[] = [
  CONFIGURATION,
  BOOT_APPLICATION,
  'org.springframework.boot.SpringBootConfiguration',
  'org.springframework.boot.test.context.TestConfiguration',
  'org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration'
]

/** A library annotation that stands for `means`, with these attribute values unless overridden. */
export interface BuiltIn {
  readonly means: readonly string[]
  readonly defaults?: Readonly<Partial<Record<string, Constant>>>
}

const scoped = (name: string, value: string): [string, BuiltIn] => [
  `org.springframework.${name}`,
  { means: [SCOPE], defaults: { value, proxyMode: 'TARGET_CLASS' } }
]

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map([
  ...PROXYING.map((name): [string, BuiltIn] => [name, { means: [CONFIGURATION, COMPONENT] }]),
  [
    AUTO_CONFIGURATION,
    { means: [CONFIGURATION, COMPONENT], defaults: { proxyBeanMethods: false } }
  ],
  ...[
    ...spring('stereotype', 'Service Repository Controller'),
    ...spring('web.bind.annotation', 'RestController ControllerAdvice RestControllerAdvice'),
    ...spring('boot', 'test.context.TestComponent jackson.JsonComponent jackson.JacksonComponent'),
    ...NAMED
  ].map((name): [string, BuiltIn] => [name, { means: [COMPONENT] }]),
  [PROFILE, { means: [CONDITIONAL] }],
  scoped('web.context.annotation.RequestScope', 'request'),
  scoped('web.context.annotation.SessionScope', 'session'),
  scoped('web.context.annotation.ApplicationScope', 'application'),
  scoped('web.socket.config.annotation.WebSocketScope', 'websocket'),
  scoped('batch.core.configuration.annotation.StepScope', 'step'),
  scoped('batch.core.configuration.annotation.JobScope', 'job'),
  scoped('cloud.context.config.annotation.RefreshScope', 'refresh')
])

/** Packages whose annotations, beyond the built-ins, imply no configuration, scope or condition. */
export const PLAIN_ANNOTATION_PACKAGES = new RegExp(
  '^(java|javax|jakarta|lombok|kotlin|org\\.(jspecify|junit|jetbrains|aspectj|mockito|checkerframework)' +
    '|com\\.(fasterxml|google\\.errorprone|google\\.common)|edu\\.umd|io\\.(swagger|micrometer)' +
    '|org\\.springframework\\.(aot|beans|boot|cache|context|core|jmx|lang|scheduling|stereotype' +
    '|test|transaction|validation|web|data\\.jpa|batch\\.core|cloud\\.context))\\.'
)

/** Spring's constants for scopes and proxy modes, by the qualified name of the field. */
export function springConstant(name: string): Constant | undefined {
  if (!name.startsWith('org.springframework.')) return undefined
  const scope = /\.SCOPE_([A-Z]+)$/.exec(name)?.[1]?.toLowerCase()
  return scope ?? /\.ScopedProxyMode\.([A-Z_]+)$/.exec(name)?.[1]
}

export const REGISTRY_POST_PROCESSORS: readonly string[] = [
  `${FACTORY}.support.BeanDefinitionRegistryPostProcessor`,
  `${CONTEXT}.ConfigurationClassPostProcessor`,
  'org.mybatis.spring.mapper.MapperScannerConfigurer'
]

export const FACTORY_POST_PROCESSORS: readonly string[] = [
  ...REGISTRY_POST_PROCESSORS,
  ...spring(
    'beans.factory.config',
    `BeanFactoryPostProcessor PropertyResourceConfigurer PlaceholderConfigurerSupport
    PropertyPlaceholderConfigurer PreferencesPlaceholderConfigurer PropertyOverrideConfigurer
    CustomEditorConfigurer CustomScopeConfigurer DeprecatedBeanWarner`
  ),
  `${FACTORY}.annotation.CustomAutowireConfigurer`,
  ...spring(
    'context',
    `support.PropertySourcesPlaceholderConfigurer weaving.AspectJWeavingEnabler
    event.EventListenerMethodProcessor`
  ),
  ...spring(
    'boot',
    'LazyInitializationBeanFactoryPostProcessor autoconfigure.AbstractDependsOnBeanFactoryPostProcessor'
  ),
  ...spring('batch.core.scope', 'StepScope JobScope')
]

/** For a parameter of these types Spring supplies a wrapper or itself, rather than a bean. */
export const SPECIAL_PARAMETERS: readonly string[] = [
  'java.util.Optional',
  ...eitherEdition('inject.Provider'),
  ...spring('beans.factory', 'ObjectProvider ObjectFactory BeanFactory InjectionPoint'),
  ...spring(
    'context',
    'ApplicationContext ConfigurableApplicationContext ApplicationEventPublisher'
  ),
  'org.springframework.core.io.ResourceLoader'
]

/** Spring's functional interfaces whose method returns a value. */
export const SPRING_VALUE_FUNCTIONS: readonly string[] = [
  `${FACTORY}.ObjectFactory`,
  'org.springframework.util.function.ThrowingSupplier',
  ...eitherEdition('inject.Provider')
]

/** Every exception of these packages is unchecked. */
export const UNCHECKED_PACKAGES = /^org\.springframework\.(beans|context|dao|transaction)\./

/** On a class or its methods, these make Spring wrap the bean in a proxy. */
export const ADVISING =
  /^(Transactional|Async|Cacheable|CachePut|CacheEvict|Validated|Retryable|Secured|PreAuthorize|PostAuthorize)$/

/** A method with one of these is called by a framework. */
export const CALLBACK_ANNOTATIONS =
  /\b(PostConstruct|PreDestroy|Scheduled|\w*Listener|\w*Mapping|ModelAttribute)$/

const without = (names: readonly string[]): [string, RegExp][] => names.map((name) => [name, /^$/])

/**
 * Library types that configuration classes often extend, none with a bean method. The
 * pattern covers their methods that return a value, the only ones that a bean method can override.
 */
export const KNOWN_SUPERTYPES: ReadonlyMap<string, RegExp> = new Map([
  ...without([
    ...[
      'java.io.Serializable',
      'java.io.Closeable',
      'java.lang.AutoCloseable',
      'java.lang.Runnable'
    ],
    ...spring(
      'beans.factory',
      `InitializingBean DisposableBean SmartInitializingSingleton BeanFactoryAware BeanNameAware
      BeanClassLoaderAware config.BeanFactoryPostProcessor support.BeanDefinitionRegistryPostProcessor`
    ),
    ...spring(
      'context',
      `ApplicationContextAware EnvironmentAware ResourceLoaderAware EmbeddedValueResolverAware
      ApplicationEventPublisherAware MessageSourceAware annotation.ImportAware`
    ),
    ...spring(
      'web',
      'WebApplicationInitializer context.ServletContextAware socket.config.annotation.WebSocketConfigurer'
    ),
    ...spring('boot', 'CommandLineRunner ApplicationRunner'),
    ...spring('scheduling.annotation', 'SchedulingConfigurer'),
    ...spring('jms.annotation', 'JmsListenerConfigurer')
  ]),
  ['org.springframework.context.ApplicationListener', /^supportsAsyncExecution$/],
  [
    'org.springframework.boot.web.servlet.support.SpringBootServletInitializer',
    /^(configure|run|create(RootApplicationContext|SpringApplicationBuilder))$/
  ],
  [
    'org.springframework.security.config.annotation.web.configuration.WebSecurityConfigurerAdapter',
    /^((authenticationManager|userDetailsService)(Bean)?|get(Http|ApplicationContext))$/
  ],
  ['org.springframework.core.Ordered', /^getOrder$/],
  [
    'org.springframework.web.servlet.config.annotation.WebMvcConfigurer',
    /^get(Validator|MessageCodesResolver)$/
  ],
  [
    'org.springframework.web.reactive.config.WebFluxConfigurer',
    /^get(Validator|MessageCodesResolver|WebSocketService)$/
  ],
  [
    'org.springframework.web.socket.config.annotation.WebSocketMessageBrokerConfigurer',
    /^(configureMessageConverters|getPhase)$/
  ],
  [
    'org.springframework.scheduling.annotation.AsyncConfigurer',
    /^getAsync(Executor|UncaughtExceptionHandler)$/
  ],
  [
    'org.springframework.cache.annotation.CachingConfigurer',
    /^(cacheManager|cacheResolver|keyGenerator|errorHandler)$/
  ],
  [
    'org.springframework.transaction.annotation.TransactionManagementConfigurer',
    /^annotationDrivenTransactionManager$/
  ]
])
