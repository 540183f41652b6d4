// The places that are methods of the host, which Spring or another bean calls.

import { inBeanMethod, job, MAPPING, NO_DATABASE, web } from './surroundings.js'
import { block } from './source.js'

/** A method of the host whose signature is not the host's to choose. */
const method =
  (header, { supertype, end = [], setUp } = {}) =>
  (s) => {
    const text = typeof header === 'function' ? header(s) : header
    if (s.host.headers?.has(text)) return inBeanMethod(s)
    s.host.headers = new Set([...(s.host.headers ?? []), text])
    if (supertype) s.host.implements.push(supertype)
    s.needed = { type: s.host.name, name: s.host.name.toLowerCase() }
    s.host.members.push(() => block(text, s.recorded(), end))
    setUp?.(s)
  }
const override = (supertype, signature, more) =>
  method(`@Override public ${signature}`, { supertype, ...more })

const CONVERSION = web('ConversionService', 'mvcConversionService')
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
/** The host overrides a method that its base class calls from `caller`. */
const template = (caller) =>
  method((s) => `@Override protected void hook${s.n}()`, {
    setUp(s) {
      const base = Object.assign(s.app.type('Base'), { kind: 'public abstract class' })
      s.host.extends = 'Base'
      base.members.push(`protected abstract void hook${s.n}();`, `${caller(s)} { hook${s.n}(); }`)
    }
  })
const extending = (base, signature) =>
  method(`@Override protected ${signature}`, { setUp: (s) => (s.host.extends ??= base) })

export const CALLBACKS = {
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
  businessMethodAtShutdown: serve((s) =>
    s.app.component(
      `Closer${s.n}`,
      'implements DisposableBean',
      `@Autowired ${s.host.name} host;`,
      `public void destroy() { host.serve${s.n}(); }`
    )
  ),
  listenerCalledInCreation: method(
    (s) => `@EventListener(ContextRefreshedEvent.class) public void serve${s.n}()`,
    { setUp: calledInCreation }
  ),
  templateOfConstructor: template(() => 'protected Base()'),
  templateOfSetter: template((s) => `@Autowired void set${s.n}(Environment environment)`),
  templateOfInit: template((s) => `${s.app.jakarta('PostConstruct')} void init${s.n}()`),
  templateOfLibrary: extending(
    'org.springframework.context.support.ApplicationObjectSupport',
    'void initApplicationContext()'
  ),
  templateOfFilter: extending(
    'org.springframework.web.filter.CommonsRequestLoggingFilter',
    'void initFilterBean()'
  ),
  boundSetter: method((s) => `public void setMode${s.n}(String mode)`, {
    setUp(s) {
      s.host.annotations.push('@ConfigurationProperties("shop")')
      s.app.properties.push(`shop.mode${s.n}=a`)
    }
  }),
  boundGetter: method((s) => `public List<String> getModes${s.n}()`, {
    end: ['return new ArrayList<>();'],
    setUp(s) {
      s.host.annotations.push('@ConfigurationProperties("shop")')
      s.app.properties.push(`shop.modes${s.n}=a`)
    }
  }),
  resourceSetter: method(
    (s) =>
      `${s.app.jakarta('Resource')}(name = "environment") public void setSettings${s.n}(Environment environment)`
  ),
  nameAware: override(
    'org.springframework.beans.factory.BeanNameAware',
    'void setBeanName(String name)'
  ),
  hostClosed: override('AutoCloseable', 'void close()'),
  hostAsListener: override(
    'ApplicationListener<ApplicationEvent>',
    'void onApplicationEvent(ApplicationEvent event)'
  ),
  hostOrder: override('org.springframework.core.Ordered', 'int getOrder()', {
    end: ['return 0;'],
    setUp(s) {
      s.host.implements.push('WebMvcConfigurer')
      CONVERSION(s)
    }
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
  )
}
