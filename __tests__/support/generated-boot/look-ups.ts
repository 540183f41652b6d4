// Can it be made now? The ways in which code that runs while the callee is made asks for the caller.

import { context, inClass, injected, lookUp, middle } from './needs.js'

const onInit = (field, statement) =>
  inClass(
    (s) => [
      field(s),
      `@Override public void afterPropertiesSet() throws Exception { ${statement(s)} }`
    ],
    'InitializingBean'
  )

export const LOOK_UPS = {
  lookUpByName: onInit(context, (s) => lookUp(s, 'context')),
  lookUpByType: onInit(
    context,
    (s) => `context.getBeansOfType(${s.needed.type.replace(/<.*/, '')}.class);`
  ),
  lookUpByAnnotation: onInit(context, (s) => {
    s.app.type(middle(s)).annotations.push('@Deprecated')
    return 'context.getBeansWithAnnotation(Deprecated.class);'
  }),
  lookUpByReference: onInit(
    context,
    (s) => `List.of("${s.needed.name}").forEach(context::getBean);`
  ),
  lookUpByProvider: onInit(
    (s) => `@Autowired ObjectProvider<${middle(s)}> middles;`,
    () => 'for (Object each : middles) {}'
  ),
  lookUpByHelper: onInit(context, (s) => {
    s.app.declare(
      [],
      'class',
      `Finder${s.n}`,
      '',
      `public static void find(BeanFactory beans) { ${lookUp(s, 'beans')} }`
    )
    return `Finder${s.n}.find(context);`
  }),
  lookUpByHolder: onInit(
    () => '@Autowired Beans beans;',
    (s) => {
      s.app.component(
        'Beans',
        'implements ApplicationContextAware',
        'private static ApplicationContext context;',
        '@Override public void setApplicationContext(ApplicationContext given) { context = given; }',
        'public static Object get(String name) { return context.getBean(name); }'
      )
      return `Beans.get("${s.needed.name}");`
    }
  ),
  lookUpByService: onInit(
    (s) => `@Autowired Locator${s.n} locator;`,
    (s) => {
      s.app.declare([], 'interface', `Locator${s.n}`, '', 'void locate();')
      s.app.component(
        `ContextLocator${s.n}`,
        `implements Locator${s.n}`,
        context(),
        `public void locate() { ${lookUp(s, 'context')} }`
      )
      return 'locator.locate();'
    }
  ),
  lookUpMethod: onInit(
    (s) => `@Autowired Lookups${s.n} lookups;`,
    (s) => {
      s.app.component(
        `Lookups${s.n}`,
        '',
        `@Lookup("${s.needed.name}") public Object find() { return null; }`
      )
      return 'lookups.find();'
    }
  ),
  lazyFieldUsed: onInit(
    (s) => `@Autowired @Lazy ${middle(s)} lazyMiddle;`,
    () => 'lazyMiddle.touch();'
  ),
  eventInInit: onInit(
    () => '@Autowired ApplicationEventPublisher events;',
    (s) => {
      s.app.declare(
        [],
        'class',
        `Ready${s.n}`,
        'extends ApplicationEvent',
        `public Ready${s.n}() { super(""); }`
      )
      s.app.component(
        `Hearer${s.n}`,
        `implements ApplicationListener<Ready${s.n}>`,
        `@Autowired ${injected(s)};`,
        `public void onApplicationEvent(Ready${s.n} event) {}`
      )
      return `events.publishEvent(new Ready${s.n}());`
    }
  ),
  aspectInInit: onInit(
    (s) => `@Autowired Watched${s.n} watched;`,
    (s) => {
      s.app.component(`Watched${s.n}`, '', 'public void touch() {}')
      s.app.declare(
        ['@Aspect', '@Component'],
        'class',
        `Watcher${s.n}`,
        '',
        `@Autowired ${injected(s)};`,
        `@Before("execution(* app.Watched${s.n}.touch())") public void watch() {}`
      )
      return 'watched.touch();'
    }
  ),
  lookUpWhenAware: inClass(
    (s) => `@Override public void setBeanFactory(BeanFactory beans) { ${lookUp(s, 'beans')} }`,
    'BeanFactoryAware'
  ),
  lookUpInInitMethod(s) {
    if (!s.isPool || s.product) return
    s.callee.attributes.push('initMethod = "open"')
    s.poolClass().members.push(
      '@Autowired BeanFactory opener;',
      `public void open() { ${lookUp(s, 'opener')} }`
    )
  },
  lookUpByProcessor: (s) =>
    s.app.component(
      `Processor${s.n}`,
      'implements BeanPostProcessor',
      context(),
      `@Override public Object postProcessBeforeInitialization(Object bean, String name) { if (name.equals("${s.callee.beanName}")) ${lookUp(s, 'context')} return bean; }`
    ),
  dependsOnByProcessor: (s) =>
    s.app.bean(
      `Sorter${s.n}`,
      `@Bean static BeanFactoryPostProcessor sorter${s.n}() { return beans -> beans.getBeanDefinition("${s.callee.beanName}").setDependsOn("${s.needed.name}"); }`
    )
}
