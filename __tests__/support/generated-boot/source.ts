// Writes the Java files of a generated application.

const S = 'org.springframework'
const PACKAGES = {
  'java.io': 'IOException',
  'java.lang.annotation': 'Retention RetentionPolicy',
  'java.time': 'Clock Duration ZoneOffset',
  'java.util':
    'ArrayList Collection Collections HashMap HashSet List Locale Map Optional Properties Set',
  'java.util.concurrent': 'Callable Executor ExecutorService Executors',
  'java.util.concurrent.atomic': 'AtomicReference',
  'java.util.function': 'Consumer Function Supplier',
  'java.util.stream': 'Stream',
  'javax.sql': 'DataSource',
  lombok:
    'AccessLevel AllArgsConstructor Cleanup Getter RequiredArgsConstructor Setter SneakyThrows val',
  'lombok.experimental': 'Delegate FieldDefaults',
  'org.aspectj.lang.annotation': 'Aspect Before',
  [`${S}.aop.framework`]: 'ProxyFactory ProxyFactoryBean',
  [`${S}.aop.framework.autoproxy`]: 'BeanNameAutoProxyCreator DefaultAdvisorAutoProxyCreator',
  [`${S}.beans.factory`]:
    'BeanFactory BeanFactoryAware DisposableBean FactoryBean InitializingBean ObjectFactory ObjectProvider SmartInitializingSingleton',
  [`${S}.beans.factory.annotation`]: 'Autowired Lookup Qualifier Value',
  [`${S}.beans.factory.config`]:
    'AbstractFactoryBean AutowireCapableBeanFactory BeanFactoryPostProcessor BeanPostProcessor ConfigurableListableBeanFactory CustomScopeConfigurer ListFactoryBean PropertiesFactoryBean',
  [`${S}.beans.factory.support`]:
    'BeanDefinitionBuilder BeanDefinitionRegistry BeanDefinitionRegistryPostProcessor RootBeanDefinition',
  [`${S}.boot`]: 'ApplicationRunner CommandLineRunner',
  [`${S}.boot.autoconfigure`]: 'AutoConfiguration SpringBootApplication',
  [`${S}.boot.autoconfigure.condition`]:
    'ConditionalOnBean ConditionalOnExpression ConditionalOnMissingBean ConditionalOnProperty ConditionalOnWebApplication',
  [`${S}.boot.context.properties`]: 'ConfigurationProperties ConfigurationPropertiesBinding',
  [`${S}.cache`]: 'Cache CacheManager',
  [`${S}.cache.annotation`]: 'Cacheable CachingConfigurer EnableCaching',
  [`${S}.cache.concurrent`]: 'ConcurrentMapCacheFactoryBean ConcurrentMapCacheManager',
  [`${S}.context`]:
    'ApplicationContext ApplicationContextAware ApplicationEvent ApplicationEventPublisher ApplicationListener EnvironmentAware MessageSource SmartLifecycle',
  [`${S}.context.annotation`]:
    'Bean ComponentScan Condition ConditionContext Conditional Configuration DependsOn Fallback FilterType Import ImportBeanDefinitionRegistrar ImportResource Lazy Primary Profile Scope ScopedProxyMode',
  [`${S}.context.event`]: 'ContextClosedEvent ContextRefreshedEvent EventListener',
  [`${S}.context.support`]:
    'ConversionServiceFactoryBean GenericApplicationContext PropertySourcesPlaceholderConfigurer SimpleThreadScope StaticMessageSource',
  [`${S}.core`]: 'PriorityOrdered',
  [`${S}.core.convert`]: 'ConversionService',
  [`${S}.core.convert.converter`]: 'Converter',
  [`${S}.core.convert.support`]: 'DefaultConversionService',
  [`${S}.core.env`]: 'Environment StandardEnvironment',
  [`${S}.core.io`]: 'DefaultResourceLoader ResourceLoader',
  [`${S}.core.task`]: 'SyncTaskExecutor TaskExecutor',
  [`${S}.core.type`]: 'AnnotatedTypeMetadata AnnotationMetadata',
  [`${S}.format`]: 'FormatterRegistry',
  [`${S}.http.converter`]: 'HttpMessageConverter StringHttpMessageConverter',
  [`${S}.jdbc.core`]: 'JdbcOperations JdbcTemplate',
  [`${S}.jdbc.datasource`]: 'DataSourceTransactionManager DriverManagerDataSource',
  [`${S}.scheduling.annotation`]:
    'Async AsyncConfigurer EnableAsync EnableScheduling SchedulingConfigurer',
  [`${S}.scheduling.concurrent`]: 'ThreadPoolTaskExecutor',
  [`${S}.scheduling.config`]: 'ScheduledTaskRegistrar',
  [`${S}.security.authentication`]: 'AuthenticationManager',
  [`${S}.security.config.annotation.authentication.configuration`]: 'AuthenticationConfiguration',
  [`${S}.security.config.annotation.web.builders`]: 'HttpSecurity',
  [`${S}.security.core.userdetails`]: 'UserDetailsService',
  [`${S}.security.crypto.bcrypt`]: 'BCryptPasswordEncoder',
  [`${S}.security.crypto.password`]: 'PasswordEncoder',
  [`${S}.security.provisioning`]: 'InMemoryUserDetailsManager',
  [`${S}.security.web`]: 'SecurityFilterChain',
  [`${S}.stereotype`]: 'Component',
  [`${S}.transaction`]: 'PlatformTransactionManager',
  [`${S}.transaction.annotation`]: 'Transactional TransactionManagementConfigurer',
  [`${S}.transaction.support`]: 'TransactionTemplate',
  [`${S}.validation`]: 'Validator',
  [`${S}.web.client`]: 'RestOperations RestTemplate',
  [`${S}.web.context.annotation`]: 'RequestScope SessionScope',
  [`${S}.web.servlet`]: 'HandlerMapping',
  [`${S}.web.servlet.config.annotation`]: 'InterceptorRegistry WebMvcConfigurer',
  parts: 'Client Job Later Pool Seen Service'
}
const IMPORTS = new Map(
  Object.entries(PACKAGES).flatMap(([prefix, names]) =>
    names.split(' ').map((name) => [name, `${prefix}.${name}`])
  )
)

/** Follows a call in generated code, and becomes a comment at the end of its line. */
export const mark = (site) => `«${site}»`

/** The site of the call at an offset: the next comment that `mark` left. */
export function siteAt(text, offset) {
  return /\/\/ (s\d\w*)/.exec(text.slice(offset))?.[1]
}

/** A header and its body, as lines. */
export function block(header, ...body) {
  return [`${header} {`, ...body.flat(Infinity).map((line) => (line ? `    ${line}` : '')), '}']
}

/** `others` gives the qualified name of each generated type. */
export function javaSource(packageName, lines, others) {
  const code = lines.map((line) => line.replace(/«(\w+)»(.*)/, '$2 // $1')).join('\n')
  const words = new Set(code.replace(/"[^"\n]*"/g, '').match(/(?<![\w.])\w+/g))
  const imports = [...words]
    .map((word) => others.get(word) ?? IMPORTS.get(word))
    .filter((name) => name && name.slice(0, name.lastIndexOf('.')) !== packageName)
    .map((name) => `import ${name};\n`)
  return `package ${packageName};\n\n${imports.sort().join('')}\n${code}\n`
}
