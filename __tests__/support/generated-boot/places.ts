// Where the call stands. Members are functions, so that traits can still change what they hold.

import { block } from './source.js'

const beanMethod = (s, body) => s.host.members.push(() => s.caller.lines(body()))
const clientOf = (s, value) => beanMethod(s, () => `return ${s.client(value)};`)

const helper = (modifiers, more) => (s) => {
  clientOf(s, `help${s.n}()`)
  s.host.members.push(() =>
    block(`${modifiers} Object help${s.n}()${s.caller.throws}`.trim(), s.returned())
  )
  more?.(s)
}

/** A method of the host whose signature is not the host's to choose. */
const method =
  (header, { supertype, end = [], setUp } = {}) =>
  (s) => {
    const text = typeof header === 'function' ? header(s) : header
    if (s.host.headers?.has(text)) return PLACES.beanMethod(s)
    s.host.headers = new Set([...(s.host.headers ?? []), text])
    if (supertype) s.host.implements.push(supertype)
    s.needed = { type: s.host.name, name: s.host.name.toLowerCase() }
    s.host.members.push(() => block(text, s.recorded(), end))
    setUp?.(s)
  }
const override = (supertype, signature, more) =>
  method(`@Override public ${signature}`, { supertype, ...more })

/** A bean of a type that Spring or Boot itself asks for. */
const libraryBean = (type, creation, setUp) => (s) => {
  s.caller.type = s.needed.type = type
  beanMethod(s, () => [...s.recorded(), `return ${creation};`])
  setUp?.(s)
}

/** A bean whose one callback holds the call. */
const callbackBean = (type, open, close, setUp) => (s) => {
  s.caller.type = s.needed.type = type
  if (s.receiver === 'this.') s.receiver = `${s.host.name}.this.`
  beanMethod(s, () => [
    `return ${open} {`,
    ...s.recorded().map((line) => `    ${line}`),
    `${close};`
  ])
  setUp?.(s)
}

const web = (type, name) => (s) => {
  s.app.args.push('--web')
  if (type) s.needed = { type, name }
}
const secured = (s) => s.app.args.push('--web', '--secured')
const CONVERSION = web('ConversionService', 'mvcConversionService')
const MAPPING = web('HandlerMapping', 'requestMappingHandlerMapping')
const NO_DATABASE = 'new DriverManagerDataSource("jdbc:none")'

/** Another bean runs the host's method while it is being made. */
const calledInCreation = (s) => {
  s.app.component(
    `Starter${s.n}`,
    '',
    `public Starter${s.n}(${s.host.name} host) { host.serve${s.n}(); }`
  )
  s.needed = { type: `Starter${s.n}`, name: `starter${s.n}` }
}
const serve = (setUp) => method((s) => `public void serve${s.n}()`, { setUp })
const job = (s, header, ...members) =>
  s.app.component(
    `Job${s.n}`,
    'implements Job',
    ...members,
    `@Override public void work() throws Exception { ${header} }`
  )

export const PLACES = {
  beanMethod: (s) => beanMethod(s, () => s.returned((value) => s.client(value))),
  privateHelper: helper('private'),
  packageHelper: helper(''),
  publicHelper: helper('public'),
  helperOfTwo: helper('private', (s) =>
    s.host.members.push(
      () =>
        `@Bean public Client second${s.n}()${s.caller.throws} { return new Client("${s.site}", help${s.n}()); }`
    )
  ),
  helperOverloaded: helper('private', (s) =>
    s.host.members.push(() => `private Object help${s.n}(${s.type} other) { return "overload"; }`)
  ),
  helperCalledElsewhere: helper('public', (s) =>
    job(s, `Seen.put("${s.site}", host.help${s.n}());`, `@Autowired ${s.host.name} host;`)
  ),
  helperAlsoInInit: helper('private', (s) =>
    s.host.members.push(
      `${s.app.jakarta('PostConstruct')} void init${s.n}() throws Exception { help${s.n}(); }`
    )
  ),
  helperByReference(s) {
    clientOf(s, `(Later) this::help${s.n}`)
    s.host.members.push(() => block(`private Object help${s.n}() throws Exception`, s.returned()))
  },
  helperUnderGuard(s) {
    clientOf(s, `"a".isEmpty() ? help${s.n}() : "not called"`)
    s.host.members.push(() => block(`private Object help${s.n}()${s.caller.throws}`, s.returned()))
  },
  afterEarlyReturn(s) {
    s.caller.before.push(`if (!"a".isEmpty()) return ${s.client('"not called"')};`)
    PLACES.beanMethod(s)
  },
  innerClass(s) {
    if (s.receiver === 'this.') s.receiver = ''
    clientOf(s, `new Inner${s.n}()`)
    s.host.members.push(() =>
      block(
        `class Inner${s.n} implements Later`,
        block('public Object get() throws Exception', s.returned())
      )
    )
  },
  constructor: method((s) => `public ${s.host.name}()`),
  initializer: method(''),
  postConstruct: method((s) => `${s.app.jakarta('PostConstruct')} public void init${s.n}()`),
  preDestroy: method((s) => `${s.app.jakarta('PreDestroy')} public void stop${s.n}()`),
  autowiredMethod: method((s) => `@Autowired public void configure${s.n}(Environment environment)`),
  valueMethod: method((s) => `@Value("a") public void configure${s.n}(String value)`),
  afterPropertiesSet: override('InitializingBean', 'void afterPropertiesSet()'),
  aware: override('EnvironmentAware', 'void setEnvironment(Environment environment)'),
  destroy: override('DisposableBean', 'void destroy()'),
  afterSingletons: override('SmartInitializingSingleton', 'void afterSingletonsInstantiated()'),
  runner: override('CommandLineRunner', 'void run(String... arguments)'),
  job: override('Job', 'void work()'),
  factoryPostProcessor: override(
    'BeanFactoryPostProcessor',
    'void postProcessBeanFactory(ConfigurableListableBeanFactory beans)'
  ),
  beanPostProcessor: override(
    'BeanPostProcessor',
    'Object postProcessAfterInitialization(Object bean, String name)',
    {
      end: ['return bean;'],
      setUp: (s) =>
        (s.guard =
          'name.equals("taskExecutorBuilder") || name.equals("threadPoolTaskExecutorBuilder")')
    }
  ),
  listener: method((s) => `@EventListener public void on${s.n}(ContextRefreshedEvent event)`),
  closeListener: method((s) => `@EventListener(ContextClosedEvent.class) public void on${s.n}()`),
  listenerOfEarlyEvent: override(
    'ApplicationListener<Started>',
    'void onApplicationEvent(Started event)',
    {
      setUp(s) {
        s.app.declare(
          [],
          'class',
          'Started',
          'extends ApplicationEvent',
          'public Started() { super(""); }'
        )
        s.app.component(
          `Starter${s.n}`,
          '',
          `public Starter${s.n}(ApplicationEventPublisher events) { events.publishEvent(new Started()); }`
        )
        s.needed = { type: `Starter${s.n}`, name: `starter${s.n}` }
      }
    }
  ),
  businessMethod: serve((s) => job(s, `host.serve${s.n}();`, `@Autowired ${s.host.name} host;`)),
  businessMethodInCreation: serve(calledInCreation),
  businessMethodOfNew: serve((s) => job(s, `new ${s.host.name}().serve${s.n}();`)),
  businessMethodOfReference: serve((s) =>
    job(s, `Supplier<${s.host.name}> maker = ${s.host.name}::new; maker.get().serve${s.n}();`)
  ),
  businessMethodInInit: serve((s) =>
    s.host.members.push(
      `@Autowired void init${s.n}(Environment environment) { Runnable task = this::serve${s.n}; task.run(); }`
    )
  ),
  toString: method('@Override public String toString()', {
    end: ['return "host";'],
    setUp: (s) =>
      s.host.members.push(
        `@Autowired void log${s.n}(Environment environment) { String text = "made " + this; }`
      )
  }),
  interceptors: override('WebMvcConfigurer', 'void addInterceptors(InterceptorRegistry registry)', {
    setUp: MAPPING
  }),
  formatters: override('WebMvcConfigurer', 'void addFormatters(FormatterRegistry registry)', {
    setUp: CONVERSION
  }),
  validator: override('WebMvcConfigurer', 'Validator getValidator()', {
    end: ['return null;'],
    setUp: web('Validator', 'mvcValidator')
  }),
  tasks: override('SchedulingConfigurer', 'void configureTasks(ScheduledTaskRegistrar registrar)', {
    setUp: (s) => s.app.enable('@EnableScheduling')
  }),
  asyncExecutor: override('AsyncConfigurer', 'Executor getAsyncExecutor()', {
    end: ['return Runnable::run;'],
    setUp(s) {
      s.app.enable('@EnableAsync')
      job(s, '').annotations.push('@Async')
    }
  }),
  cachingConfigurer: override('CachingConfigurer', 'CacheManager cacheManager()', {
    end: ['return new ConcurrentMapCacheManager();'],
    setUp: (s) => s.app.enable('@EnableCaching')
  }),
  transactionConfigurer: override(
    'TransactionManagementConfigurer',
    'PlatformTransactionManager annotationDrivenTransactionManager()',
    {
      end: [`return new DataSourceTransactionManager(${NO_DATABASE});`],
      setUp: (s) =>
        s.app.enable('@org.springframework.transaction.annotation.EnableTransactionManagement')
    }
  ),
  otherClass(s) {
    if (s.home !== s.host && s.receiver) return PLACES.beanMethod(s)
    s.receiver = 'host.'
    s.needed = { type: `Job${s.n}`, name: `job${s.n}` }
    s.app.component(`Job${s.n}`, 'implements Job', `@Autowired ${s.host.name} host;`, () =>
      block('@Override public void work() throws Exception', s.recorded())
    )
  },
  otherClassInCreation(s) {
    if (s.home !== s.host && s.receiver) return PLACES.beanMethod(s)
    s.receiver = 'host.'
    s.needed = { type: `Starter${s.n}`, name: `starter${s.n}` }
    s.app.component(`Starter${s.n}`, '', () =>
      block(`public Starter${s.n}(${s.host.name} host) throws Exception`, s.recorded())
    )
  },
  dataSource: libraryBean('DataSource', NO_DATABASE),
  dataSourceClass: libraryBean('DriverManagerDataSource', NO_DATABASE),
  transactionManager: libraryBean(
    'PlatformTransactionManager',
    `new DataSourceTransactionManager(${NO_DATABASE})`
  ),
  messageConverter: libraryBean(
    'StringHttpMessageConverter',
    'new StringHttpMessageConverter()',
    web()
  ),
  converter: libraryBean(
    'Converter<String, Locale>',
    'new Converter<String, Locale>() { public Locale convert(String text) { return null; } }',
    web()
  ),
  mvcConfigurer: libraryBean('WebMvcConfigurer', 'new WebMvcConfigurer() {}', web()),
  users: libraryBean('UserDetailsService', 'new InMemoryUserDetailsManager()', secured),
  postProcessorBean: libraryBean('BeanPostProcessor', 'new BeanPostProcessor() {}'),
  factoryPostProcessorBean: libraryBean('BeanFactoryPostProcessor', 'beans -> {}'),
  placeholderConfigurer: libraryBean(
    'PropertySourcesPlaceholderConfigurer',
    'new PropertySourcesPlaceholderConfigurer()'
  ),
  advisor: libraryBean(
    'org.springframework.aop.Advisor',
    'new org.springframework.aop.support.NameMatchMethodPointcutAdvisor((org.aopalliance.intercept.MethodInterceptor) call -> call.proceed())'
  ),
  untypedFactory: libraryBean('FactoryBean<?>', 'new ConversionServiceFactoryBean()'),
  listenerBean: callbackBean('ApplicationListener<ContextRefreshedEvent>', 'event ->', '}'),
  runnerBean: callbackBean('ApplicationRunner', 'arguments ->', '}'),
  initializingBean: callbackBean('InitializingBean', '() ->', '}'),
  anonymousConfigurer: callbackBean(
    'WebMvcConfigurer',
    'new WebMvcConfigurer() { @Override public void addInterceptors(InterceptorRegistry registry)',
    '} }',
    MAPPING
  ),
  securityLambda(s) {
    secured(s)
    s.caller.type = s.needed.type = 'SecurityFilterChain'
    s.caller.parameters.push('HttpSecurity http')
    s.caller.throws = ' throws Exception'
    beanMethod(s, () => [
      ...block('http.csrf(csrf ->', s.recorded()).with(-1, '});'),
      'return http.build();'
    ])
  },
  securityHandler(s) {
    PLACES.securityLambda(s)
    s.host.members.pop()
    beanMethod(s, () => [
      ...block(
        'http.exceptionHandling(errors -> errors.accessDeniedHandler((request, response, denial) ->',
        s.recorded()
      ).with(-1, '}));'),
      'return http.build();'
    ])
  }
}
