// What happens when: a bean that is made before the post-processors are there misses their work.

import { IDENTITY } from '../identity.js'
import { injected, middle } from '../needs.js'
import { NO_DATABASE } from '../surroundings.js'
import { all, cross, hasOwnClass, nothing } from './pieces.js'

const ORDER = 'public int getOrder() { return 0; }'
const NO_WORK = 'public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {}'

const early =
  (supertypes, ...members) =>
  (s, need) =>
    s.app.component(
      `Early${s.n}`,
      `implements ${supertypes}`,
      `public Early${s.n}(${need}) {}`,
      ...members
    )
const earlyMethod = (type, value) => (s, need) =>
  s.app.bean(`Early${s.n}`, `@Bean static ${type} early${s.n}(${need}) { return ${value}; }`)

const NEEDERS = {
  factoryProcessor: earlyMethod('BeanFactoryPostProcessor', 'beans -> {}'),
  placeholders: earlyMethod(
    'PropertySourcesPlaceholderConfigurer',
    'new PropertySourcesPlaceholderConfigurer()'
  ),
  processorMethod: earlyMethod('BeanPostProcessor', 'new BeanPostProcessor() {}'),
  processor: early('BeanPostProcessor'),
  // No constructor is injected yet, so only a bean method can give it a parameter.
  priorityProcessor(s, need) {
    s.app.declare([], 'class', 'First', 'implements BeanPostProcessor, PriorityOrdered', ORDER)
    earlyMethod('First', 'new First()')(s, need)
  },
  transactionConfigurer(s, need) {
    s.app.enable('@org.springframework.transaction.annotation.EnableTransactionManagement')
    early(
      'TransactionManagementConfigurer',
      `public PlatformTransactionManager annotationDrivenTransactionManager() { return new DataSourceTransactionManager(${NO_DATABASE}); }`
    )(s, need)
  },
  advisor: earlyMethod(
    'org.springframework.aop.Advisor',
    'new org.springframework.aop.support.NameMatchMethodPointcutAdvisor((org.aopalliance.intercept.MethodInterceptor) call -> call.proceed())'
  )
}
const { factoryProcessor, processor, priorityProcessor } = NEEDERS
const orderedProcessor = early('BeanPostProcessor, org.springframework.core.Ordered', ORDER)

/** The application's own post-processor, which is registered last. */
const tuned = (s) =>
  s.app.component(
    `Tuning${s.n}`,
    'implements BeanPostProcessor',
    `@Override public Object postProcessBeforeInitialization(Object bean, String name) { if (bean instanceof Pool${s.n} pool) pool.limit = 7; return bean; }`
  )

const needs = (needer, need, loss = tuned) => all(loss, (s) => needer(s, need(s)))

function between(s) {
  s.app.declare([], 'record', `Loader${s.n}`, '(Object client)')
  s.app.bean(
    `Loader${s.n}`,
    `@Bean static Loader${s.n} loader${s.n}(${injected(s)}) { return new Loader${s.n}(back); }`
  )
  return `Loader${s.n} loader`
}

const hostMethod = (modifiers, type, value) => (s) =>
  s.host.members.push(`@Bean public ${modifiers}${type} early${s.n}() { return ${value}; }`)
const hostProcessors = (modifiers) => ({
  factoryProcessor: hostMethod(modifiers, 'BeanFactoryPostProcessor', 'beans -> {}'),
  placeholders: hostMethod(
    modifiers,
    'PropertySourcesPlaceholderConfigurer',
    'new PropertySourcesPlaceholderConfigurer()'
  ),
  scopes: hostMethod(modifiers, 'CustomScopeConfigurer', 'new CustomScopeConfigurer()')
})

export const EARLY_CREATION = {
  earlyCaller: {
    applies: hasOwnClass,
    harmful: {
      ...cross(NEEDERS, { directly: injected, indirectly: between }, needs),
      ...cross(
        { orderedProcessor, priorityProcessor },
        { losesCache: IDENTITY.cachedMethod, losesAspect: IDENTITY.advisedByType },
        (needer, advice) => needs(needer, injected, advice)
      ),
      ...cross({ factoryProcessor, priorityProcessor }, { losesValue: nothing }, (needer, loss) =>
        needs(needer, injected, loss)
      )
    },
    harmless: {
      ...cross(NEEDERS, { byProvider: (s) => `ObjectProvider<${s.needed.type}> later` }, needs),
      ...cross({ processor }, { lazily: (s) => `@Lazy ${middle(s)} middle` }, needs),
      ...cross({ processor }, { ofOther: () => 'Environment environment' }, needs)
    }
  },
  earlyHost: {
    story: { place: 'job' },
    harmful: {
      ...hostProcessors(''),
      asParameter: (s) => factoryProcessor(s, `${s.host.name} host`),
      isProcessor(s) {
        s.host.implements.push('BeanFactoryPostProcessor')
        s.host.members.push(NO_WORK)
      }
    },
    harmless: hostProcessors('static ')
  }
}
