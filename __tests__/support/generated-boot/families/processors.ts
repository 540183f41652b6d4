// What the container hands over: the object that a post-processor put in the bean's place.

import { passed } from '../sites.js'
import { all, annotationType, asService, cross, hasOwnClass, nothing } from './pieces.js'

function processor(s, body) {
  s.app.component(
    `Decorating${s.n}`,
    'implements BeanPostProcessor',
    `@Override public Object postProcessAfterInitialization(Object bean, String name) { ${body} }`
  )
}

/** Each gives the condition under which to wrap. Unless `isHit`, it is one that the callee misses. */
const CHOICES = {
  type(s, isHit) {
    s.app.declare([], 'interface', `Metered${s.n}`)
    if (isHit) s.poolClass().implements.push(`Metered${s.n}`)
    return `bean instanceof Metered${s.n}`
  },
  class: (s, isHit) => `bean.getClass() == ${isHit ? s.poolClass().name : 'Locale'}.class`,
  name: (s, isHit) => `"${isHit ? s.callee.beanName : 'ledger'}".equals(name)`,
  nameSuffix: (s, isHit) => `name.endsWith("${isHit ? s.callee.beanName.slice(1) : 'Ledger'}")`,
  annotation(s, isHit) {
    const annotation = annotationType(s, `Profiled${s.n}`)
    if (isHit) s.poolClass().annotations.push(annotation)
    return `!(bean instanceof BeanPostProcessor) && bean.getClass().isAnnotationPresent(Profiled${s.n}.class)`
  }
}

const WRAPPERS = {
  jdkProxy: () =>
    'java.lang.reflect.Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Service.class}, (proxy, method, values) -> method.invoke(bean, values))',
  proxyFactory: () => 'new ProxyFactory(bean).getProxy()',
  decorator(s) {
    s.app.declare(
      [],
      'record',
      'Decorated',
      '(Service inner) implements Service',
      'public String label() { return inner.label(); }',
      'public String state() { return inner.state(); }',
      'public Service tag(String tag) { return inner.tag(tag); }'
    )
    return 'new Decorated((Service) bean)'
  }
}

const wraps =
  (choice, wrapper, isHit = true) =>
  (s) =>
    processor(s, `if (!(${choice(s, isHit)})) return bean; return ${wrapper(s)};`)

/** The class that the callee makes, its interface, a wider one, and a wrapper that is only that. */
const NARROWINGS = {
  executor: [
    'Executors.newCachedThreadPool()',
    'ExecutorService',
    'Executor',
    '(Executor) it::execute'
  ],
  taskExecutor: ['new SyncTaskExecutor()', 'TaskExecutor', 'Executor', '(Executor) it::execute'],
  dataSource: [
    'new DriverManagerDataSource("jdbc:none")',
    'org.springframework.jdbc.datasource.AbstractDataSource',
    'DataSource',
    'new org.springframework.jdbc.datasource.DelegatingDataSource(it)'
  ],
  own: ['new Feed() { public void run() {} }', 'Feed', 'Runnable', '(Runnable) it::run']
}
const SPELLINGS = {
  pattern: (type, wrapper) => `return bean instanceof ${type} it ? ${wrapper} : bean;`,
  isInstance: (type, wrapper) =>
    `if (!${type}.class.isInstance(bean)) return bean; ${type} it = (${type}) bean; return ${wrapper};`
}
const narrowing = (isDeclaredWide) =>
  cross(NARROWINGS, SPELLINGS, ([creation, narrow, wide, wrapper], spelling) => (s) => {
    if (narrow === 'Feed') s.app.declare([], 'interface', 'Feed', 'extends Runnable')
    Object.assign(s, { create: () => creation, use: passed, isPool: false })
    Object.assign(s, { change: undefined, read: undefined })
    s.callee.type = isDeclaredWide ? wide : narrow
    processor(s, spelling(wide, wrapper))
  })

export const PROCESSORS = {
  wrapped: {
    applies: hasOwnClass,
    harmful: cross(CHOICES, WRAPPERS, wraps),
    harmless: {
      ...cross(CHOICES, { missed: nothing }, (choice) => wraps(choice, WRAPPERS.jdkProxy, false)),
      ...cross(WRAPPERS, { asInterface: asService }, (wrapper, declares) =>
        all(wraps(CHOICES.annotation, wrapper), declares)
      ),
      onlyLooksAt: (s) => processor(s, 'if (bean instanceof Service it) it.label(); return bean;')
    }
  },
  narrowed: { applies: hasOwnClass, harmful: narrowing(false), harmless: narrowing(true) }
}
