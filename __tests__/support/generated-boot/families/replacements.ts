// What the container hands over: another bean, which replaces a default or is registered in code.

import { KINDS } from '../kinds.js'
import { injected, middle } from '../needs.js'
import { all, cross, hasOwnClass, onCallee } from './pieces.js'

const asDefault = onCallee('@ConditionalOnMissingBean')

function component(s, base, ...members) {
  return s.app.declare(
    [`@Component("mine${s.n}")`],
    'class',
    `Mine${s.n}`,
    `extends ${base}`,
    ...members
  )
}
const method = (s, type, parameter, value) =>
  s.app.bean(
    `Application${s.n}`,
    `@Bean public ${type} mine${s.n}(${parameter}) { return ${value}; }`
  )

/** The ways in which a replacement takes what it needs. */
const TAKES = {
  constructor: (s, need) => component(s, s.type, `public Mine${s.n}(${need}) { super("mine"); }`),
  field: (s, need) =>
    component(s, s.type, `@Autowired ${need};`, `public Mine${s.n}() { super("mine"); }`),
  parameter: (s, need) => method(s, s.type, need, `new ${s.type}("mine")`),
  fieldOfItsConfiguration(s, need) {
    method(s, s.type, '', `new ${s.type}("mine")`)
    s.app.type(`Application${s.n}Beans`).members.push(`@Autowired ${need};`)
  }
}
const needing = (needs) =>
  cross(TAKES, needs, (takes, need) => all(asDefault, (s) => takes(s, need(s))))

const CONDITIONS = {
  rawType: () => '@ConditionalOnMissingBean(Box.class)',
  typeName: () => '@ConditionalOnMissingBean(type = "app.Box")',
  name: (s) => `@ConditionalOnMissingBean(name = "mine${s.n}")`
}
const boxed = (replacements) =>
  cross(CONDITIONS, replacements, (condition, replace) => (s) => {
    KINDS.generic(s)
    s.isPool = false
    s.callee.annotations.push(condition(s))
    replace(s)
  })
const boxMethod = (argument) => (s) => method(s, `Box<${argument}>`, '', 'new Box<>("mine")')
const boxComponent = (argument) => (s) =>
  component(s, `Box<${argument}>`, `public Mine${s.n}() { super("mine"); }`)

const registryProcessor = (statement) => (s, type, value) =>
  s.app.component(
    `Regions${s.n}`,
    'implements BeanDefinitionRegistryPostProcessor',
    `@Override public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) { for (String region : List.of("east", "west")) ${statement(`region + ${s.n}`, type, value)} }`,
    '@Override public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {}'
  )
const REGISTRATIONS = {
  definition: registryProcessor(
    (name, type, value) =>
      `registry.registerBeanDefinition(${name}, new RootBeanDefinition(${type}.class, () -> ${value}));`
  ),
  builder: registryProcessor(
    (name, type) =>
      `registry.registerBeanDefinition(${name}, BeanDefinitionBuilder.genericBeanDefinition(${type}.class).addConstructorArgValue("rival").getBeanDefinition());`
  ),
  className: registryProcessor(
    (name, type) =>
      `registry.registerBeanDefinition(${name}, BeanDefinitionBuilder.genericBeanDefinition("app.${type}").addConstructorArgValue("rival").getBeanDefinition());`
  ),
  singleton: (s, _, value) =>
    s.app.bean(
      `Regions${s.n}`,
      `@Bean static BeanFactoryPostProcessor regions${s.n}() { return beans -> beans.registerSingleton("east${s.n}", ${value}); }`
    ),
  registerBean: (s, type, value) =>
    s.app.component(
      `Regions${s.n}`,
      'implements BeanFactoryPostProcessor, ApplicationContextAware',
      'private GenericApplicationContext context;',
      '@Override public void setApplicationContext(ApplicationContext given) { context = (GenericApplicationContext) given; }',
      `@Override public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) { context.registerBean("east${s.n}", ${type}.class, () -> ${value}); }`
    )
}
const registering = (typeOf, callees) =>
  cross(REGISTRATIONS, callees, (register, callee) =>
    all(callee, (s) => register(s, typeOf(s), `new ${typeOf(s)}("rival")`))
  )
const unrelated = (s) => s.app.declare([], 'record', 'Region', '(String name)').name

export const REPLACEMENTS = {
  replacementNeeds: {
    applies: hasOwnClass,
    harmful: needing({
      caller: injected,
      middle: (s) => `${middle(s)} middle`,
      list: (s) => `List<${s.needed.type}> all`
    }),
    harmless: needing({
      environment: () => 'Environment environment',
      provider: (s) => `ObjectProvider<${s.needed.type}> later`
    })
  },
  replacementArguments: {
    applies: hasOwnClass,
    harmful: boxed({
      method: boxMethod('Long'),
      component: boxComponent('Long'),
      wider: boxMethod('CharSequence')
    }),
    harmless: boxed({ method: boxMethod('String'), component: boxComponent('String') })
  },
  registeredRival: {
    applies: hasOwnClass,
    harmful: registering((s) => s.type, { ofDefault: asDefault, ofBean() {} }),
    harmless: {
      ...registering(unrelated, { ofOtherType: asDefault }),
      ...registering((s) => s.type, { ofPrimary: onCallee('@Primary') })
    }
  }
}
