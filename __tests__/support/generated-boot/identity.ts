// Is it that bean? Rivals, names, and proxies that hide the class.

import { beansXml } from '../java.js'

const rivalMethod = (s, annotations, type = s.callee.type) => {
  const body = [...s.callee.before, `return ${s.create()};`].join(' ').replace(s.label, '"rival"')
  return `${annotations} public ${type} rival${s.n}() { ${body} }`
}
const rival = (annotations, generations) => (s) => {
  s.app.bean(`Rival${s.n}`, rivalMethod(s, annotations))
  if (generations) s.app.only(...generations)
}
const ofPool = (trait) => (s) => s.isPool && !s.product && trait(s, s.poolClass().name)

const subclass = (s, name, ...annotations) =>
  s.app.declare(
    annotations,
    'class',
    `Rival${s.n}`,
    `extends ${name}`,
    `public Rival${s.n}() { super("rival"); }`
  )

export function xml(s, content) {
  s.app.resources[`beans${s.n}.xml`] = beansXml(content)
  s.app.configuration(`Xml${s.n}`).annotations.push(`@ImportResource("classpath:beans${s.n}.xml")`)
}

function aspect(s, pointcut) {
  s.app.declare(
    ['@Aspect', '@Component'],
    'class',
    `Audit${s.n}`,
    '',
    `@Before("${pointcut}") public void audit() {}`
  )
}

function wrapping(s, wrapper) {
  s.app.component(
    `Wrapper${s.n}`,
    'implements BeanPostProcessor',
    `@Override public Object postProcessAfterInitialization(Object bean, String name) { return name.equals("${s.callee.beanName}") ? ${wrapper} : bean; }`
  )
}

const qualifier = (s) =>
  s.app.declare(['@Qualifier', '@Retention(RetentionPolicy.RUNTIME)'], '@interface', 'Fast')
const existing = (declare) => (s) =>
  !s.callee.type.startsWith('<') && s.caller.parameters.push(declare(s))
const renamed = (s, name, attribute = `name = "${name}"`) => {
  if (s.callee.beanName !== s.callee.name) return
  s.callee.beanName = name
  s.callee.attributes.push(attribute)
}

export const IDENTITY = {
  rival: rival('@Bean'),
  primaryRival: rival('@Bean @Primary'),
  conditionalPrimaryRival: rival('@Bean @Primary @Profile("extra")'),
  rivalQualifiedAsCallee: (s) => rival(`@Bean @Primary @Qualifier("${s.callee.beanName}")`)(s),
  plainRivalQualifiedAsCallee: (s) => rival(`@Bean @Qualifier("${s.callee.beanName}")`)(s),
  rivalWithCalleesAlias(s) {
    s.aliases.push(`rival${s.n}`)
    rival(`@Bean({"rival${s.n}", "${s.callee.beanName}"})`)(s)
    s.app.properties.push('spring.main.allow-bean-definition-overriding=true')
  },
  rivalOfSameName(s) {
    s.app.bean(
      `Rival${s.n}`,
      `@Bean("${s.callee.beanName}") public Locale rival${s.n}() { return Locale.ROOT; }`
    )
    s.app.properties.push('spring.main.allow-bean-definition-overriding=true')
  },
  rivalOfComputedName(s) {
    s.app.declare(
      [],
      'interface',
      `Names${s.n}`,
      '',
      `String NAME = "${s.callee.beanName.slice(0, 2)}" + "${s.callee.beanName.slice(2)}";`
    )
    s.app.bean(
      `Rival${s.n}`,
      `@Bean(Names${s.n}.NAME) public Locale rival${s.n}() { return Locale.ROOT; }`
    )
    s.app.properties.push('spring.main.allow-bean-definition-overriding=true')
  },
  rivalDeclaredAsObject: ofPool((s) =>
    s.app.bean(`Another${s.n}`, rivalMethod(s, '@Bean @Primary', 'Object'))
  ),
  rivalDeclaredAsInterface: ofPool((s) =>
    s.app.bean(`Another${s.n}`, rivalMethod(s, '@Bean', 'Service'))
  ),
  rivalComponent: ofPool((s, name) => subclass(s, name, '@Component', '@Primary')),
  rivalImported: ofPool((s, name) => s.app.import(subclass(s, name).name)),
  rivalOfOwnStereotype: ofPool((s, name) => {
    s.app.declare(
      ['@Component', '@Primary', '@Retention(RetentionPolicy.RUNTIME)'],
      '@interface',
      'Preferred'
    )
    subclass(s, name, '@Preferred')
  }),
  rivalOfScanFilter: ofPool((s, name) => {
    subclass(s, name).folder = 'scanned'
    s.app
      .configuration(`Scan${s.n}`)
      .annotations.push(
        '@ComponentScan(basePackages = "scanned", includeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*"))'
      )
  }),
  classIsComponentToo: ofPool((s, name) => {
    s.poolClass().annotations.push(`@Component("scanned${s.n}")`)
    s.poolClass().members.push(`public ${name}() { super("scanned"); }`)
  }),
  rivalProduct: ofPool((s, name) =>
    s.app.component(
      `Maker${s.n}`,
      'implements FactoryBean<Object>',
      `public Object getObject() { return new ${name}("rival"); }`,
      `public Class<?> getObjectType() { return ${name}.class; }`
    )
  ),
  rivalSingleton: ofPool((s, name) =>
    s.app.bean(
      `Registrar${s.n}`,
      `@Bean static BeanFactoryPostProcessor registrar${s.n}() { return beans -> beans.registerSingleton("extra${s.n}", new ${name}("rival")); }`
    )
  ),
  rivalResolvable: ofPool((s, name) =>
    s.app.bean(
      `Resolver${s.n}`,
      `@Bean static BeanFactoryPostProcessor resolver${s.n}() { return beans -> beans.registerResolvableDependency(${s.type}.class, new ${name}("rival")); }`
    )
  ),
  rivalDefinition: ofPool((s, name) => {
    s.app.declare(
      [],
      'class',
      `Definer${s.n}`,
      'implements ImportBeanDefinitionRegistrar',
      `@Override public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) { var definition = new RootBeanDefinition(${name}.class, () -> new ${name}("rival")); definition.setPrimary(true); registry.registerBeanDefinition("defined${s.n}", definition); }`
    )
    s.app.import(`Definer${s.n}`)
  }),
  rivalInXml: ofPool((s, name) =>
    xml(
      s,
      `<bean id="declared${s.n}" primary="true" class="app.${name}"><constructor-arg value="rival"/></bean>`
    )
  ),
  replacedInXml(s) {
    xml(s, `<bean id="${s.callee.beanName}" class="java.lang.Object"/>`)
    s.app.properties.push('spring.main.allow-bean-definition-overriding=true')
  },
  elementBeans(s) {
    s.app.bean(`Elements${s.n}`, [
      `@Bean public Pool element${s.n}() { return new Pool("element"); }`,
      `@Bean public String word${s.n}() { return "word"; }`
    ])
  },
  elementQualifiedAsCallee(s) {
    s.app.bean(
      `Qualified${s.n}`,
      `@Bean @Qualifier("${s.callee.beanName}") public Pool qualified${s.n}() { return new Pool("element"); }`
    )
  },
  renamed: (s) => renamed(s, `named-${s.n}`),
  aliased: (s) => renamed(s, `first${s.n}`, `name = {"first${s.n}", "alias${s.n}"}`),
  renamedByConstant(s) {
    s.app.declare([], 'interface', `Constants${s.n}`, '', `String NAME = "constant" + ${s.n};`)
    renamed(s, `constant${s.n}`, `name = Constants${s.n}.NAME`)
  },
  renamedAndNameReused(s) {
    renamed(s, `named-${s.n}`)
    rival(`@Bean("${s.callee.name}")`)(s)
  },
  primaryCaller: (s) => s.caller.annotations.push('@Primary'),
  renamedOddly: (s) => renamed(s, `a.b#c-${s.n}`),
  rivalComponentOfSameName(s) {
    s.app.declare([`@Component("${s.callee.beanName}")`], 'class', `Namesake${s.n}`).folder =
      'app.later'
    s.app.properties.push('spring.main.allow-bean-definition-overriding=true')
  },
  primary: (s) => s.callee.annotations.push('@Primary'),
  qualified: (s) => s.callee.annotations.push('@Qualifier("fast")'),
  ownQualifier: (s) => s.callee.annotations.push(`@${qualifier(s).name}`),
  noCandidate: (s) => s.callee.attributes.push('autowireCandidate = false'),
  noDefaultCandidate(s) {
    s.callee.attributes.push('defaultCandidate = false')
    s.app.only('3.5', '4.0')
  },
  fallback(s) {
    s.callee.annotations.push('@Fallback')
    rival('@Bean', ['3.5', '4.0'])(s)
  },
  existingParameter: existing((s) => `${s.type} given`),
  existingParameterOfName: existing((s) => `${s.type} ${s.callee.name}`),
  existingLazyParameter: existing((s) => `@Lazy ${s.type} lazily`),
  existingRivalParameter(s) {
    rival('@Bean')(s)
    existing(() => `@Qualifier("rival${s.n}") ${s.type} second`)(s)
  },
  existingValueParameter: existing((s) => `@Value("#{null}") ${s.type} valued`),
  existingParameterReassigned(s) {
    if (existing(() => `${s.type} changing`)(s) && s.type !== 'int') {
      s.caller.before.push('changing = null;')
    }
  },
  advisedByName: (s) => aspect(s, `bean(${s.callee.beanName}) && execution(* label())`),
  advisedByType: (s) => aspect(s, 'execution(* parts.Service.label())'),
  asyncMethod: ofPool((s) => {
    s.app.enable('@EnableAsync')
    s.poolClass().members.push('@Async public void refresh() {}')
  }),
  asyncInterface: ofPool((s) => {
    s.app.enable('@EnableAsync')
    s.app.declare([], 'interface', 'Refreshing', '', '@Async default void reload() {}')
    s.poolClass().implements.push('Refreshing')
  }),
  cachedMethod: ofPool((s) => {
    s.app.enable('@EnableCaching')
    s.poolClass().members.push('@Cacheable("a") public String find(String key) { return key; }')
  }),
  transactional: ofPool((s) => {
    s.app.bean(
      'Database',
      '@Bean DataSource database() { return new DriverManagerDataSource("jdbc:none"); }'
    )
    s.poolClass().members.push('@Transactional public void save() {}')
  }),
  proxiedByName: (s) =>
    s.app.bean(
      `Proxies${s.n}`,
      `@Bean static BeanNameAutoProxyCreator proxies${s.n}() { var creator = new BeanNameAutoProxyCreator(); creator.setBeanNames("${s.callee.beanName}"); return creator; }`
    ),
  proxiedByHand: ofPool((s) => wrapping(s, 'new ProxyFactory(bean).getProxy()')),
  replacedByProcessor: ofPool((s) => wrapping(s, 'new Pool("replacement")')),
  interfaceProxies: (s) => s.app.properties.push('spring.aop.proxy-target-class=false'),
  interfaceProxiesInYaml(s) {
    s.app.resources['application.yml'] = 'spring:\n  aop:\n    proxyTargetClass: false\n'
    IDENTITY.advisedByType(s)
  },
  withoutAopAutoConfiguration(s) {
    s.app.properties.push('spring.aop.auto=false')
    s.app.enable('@org.springframework.context.annotation.EnableAspectJAutoProxy')
    IDENTITY.advisedByType(s)
  }
}
