// Can it be made now? Each way in which making the callee can lead back to the caller.

import { context, inClass, injected, lookUp, middle } from './needs.js'

const through = (declare) => (s) => {
  declare(s, `Through${s.n}`)
  s.parameter(`Through${s.n} through`)
}

/** A bean of Boot's that may need the caller, where the caller is of a type that Boot asks for. */
const needsOfBoot =
  (declaration, ...args) =>
  (s) => {
    s.app.args.push(...args)
    inClass(() => `@Autowired(required = false) ${declaration};`)(s)
  }

export const ORDER = {
  parameter: (s) => s.parameter(injected(s)),
  parameterOfMiddle: (s) => s.parameter(`${middle(s)} middle`),
  listParameter: (s) => s.parameter(`List<${s.needed.type}> all`),
  arrayParameter: (s) => s.parameter(`${s.needed.type}[] array`),
  mapParameter: (s) => s.parameter(`Map<String, ? extends ${s.needed.type}> byName`),
  optionalParameter: (s) => s.parameter(`Optional<${middle(s)}> perhaps`),
  lazyParameter: (s) => s.parameter(`@Lazy ${middle(s)} lazily`),
  lazyParameterUsed(s) {
    s.parameter(`@Lazy ${middle(s)} used`)
    s.callee.before.push('if (used != null) used.touch();')
  },
  providerAsked(s) {
    s.parameter(`ObjectProvider<${middle(s)}> provider`)
    s.callee.before.push('if (provider != null) provider.ifAvailable(each -> {});')
  },
  contextAsked(s) {
    s.parameter('BeanFactory factoryOfBeans')
    s.callee.before.push(`if (factoryOfBeans != null) ${lookUp(s, 'factoryOfBeans')}`)
  },
  autowiredByHand(s) {
    s.app.declare([], 'class', `Loose${s.n}`, '', `@Autowired ${injected(s)};`)
    s.parameter('AutowireCapableBeanFactory wiring')
    s.callee.before.push(`if (wiring != null) wiring.autowireBean(new Loose${s.n}());`)
  },
  dependsOn: (s) => s.callee.annotations.push(`@DependsOn("${s.needed.name}")`),
  homeDependsOn: (s) =>
    s.home !== s.host && s.home.annotations.push(`@DependsOn("${s.needed.name}")`),
  homeInjected: (s) =>
    s.home !== s.host &&
    s.home.kind.endsWith('class') &&
    s.home.members.push(`@Autowired ${injected(s, `back${s.n}`)};`),
  field: inClass((s) => `@Autowired ${injected(s)};`),
  setter: inClass((s) => `@Autowired void use(${injected(s)}) {}`),
  resource: inClass((s) => `${s.app.jakarta('Resource')} Object ${s.needed.name};`),
  expression: inClass((s) => `@Value("#{@${s.needed.name}}") Object expressed;`),
  bareExpression: inClass((s) => `@Value("#{${s.needed.name}.hashCode()}") int hash;`),
  expressionInProperty: inClass((s) => {
    s.app.properties.push(`link${s.n}=#{@${s.needed.name}}`)
    return `@Value("\${link${s.n}}") Object linked;`
  }),
  ownAutowired: inClass((s) => {
    s.app.declare(['@Autowired', '@Retention(RetentionPolicy.RUNTIME)'], '@interface', 'Wired')
    return `@Wired ${injected(s, 'wired')};`
  }),
  lombokSetter: inClass((s) => `@Setter(onMethod_ = @Autowired) ${middle(s)} set;`),
  byInterface: inClass((s) => {
    s.app.declare([], 'interface', `Api${s.n}`, '<T>')
    s.clientClass().implements.push(`Api${s.n}<String>`)
    return `@Autowired(required = false) Api${s.n}<String> api;`
  }),
  bySupertype: inClass(() => '@Autowired(required = false) List<Client> clients;'),
  byDefaultMethod(s) {
    s.app.declare(
      [],
      'interface',
      `Needy${s.n}`,
      '',
      `@Autowired default void need(${injected(s)}) {}`
    )
    inClass(() => [], `Needy${s.n}`)(s)
  },
  anonymousSubclass(s) {
    const { create } = s
    if (s.isPool && !s.product) {
      s.create = () => `${create()} { @Autowired ${injected(s, 'hidden')}; }`
    }
  },
  subclassFromFactory(s) {
    if (!s.isPool || s.product) return
    const { name } = s.poolClass()
    s.app.declare(
      [],
      'class',
      `Special${s.n}`,
      `extends ${name}`,
      `@Autowired ${injected(s, 'special')};`,
      `Special${s.n}() { super("special"); }`,
      `public static ${name} create() { return new Special${s.n}(); }`
    )
    s.create = () => `Special${s.n}.create()`
  },
  lombokConstructor: through((s, name) =>
    s.app.declare(
      ['@Component', '@RequiredArgsConstructor'],
      'class',
      name,
      '',
      `private final ${middle(s)} middle;`
    )
  ),
  lombokDefaults: through((s, name) =>
    s.app.declare(
      ['@Component', '@RequiredArgsConstructor', '@FieldDefaults(makeFinal = true)'],
      'class',
      name,
      '',
      `${middle(s)} middle;`
    )
  ),
  record: through((s, name) =>
    s.app.declare(['@Component'], 'record', name, `(${middle(s)} middle)`)
  ),
  classDependsOn: through((s, name) =>
    s.app.type(name, '@Component', `@DependsOn("${s.needed.name}")`)
  ),
  genericBase: through((s, name) => {
    s.app.declare([], 'abstract class', 'Keeper', '<T>', '@Autowired T kept;')
    s.app.component(name, `extends Keeper<${middle(s)}>`)
  }),
  productOfFactory: through((s, name) => {
    s.app.type(name)
    s.app.component(
      `ThroughFactory${s.n}`,
      `implements FactoryBean<${name}>`,
      context(),
      `public ${name} getObject() { ${lookUp(s, 'context')} return new ${name}(); }`,
      `public Class<?> getObjectType() { return ${name}.class; }`
    )
  }),
  hostOfOtherBean: through((s, name) => {
    s.app.type(name)
    s.app.bean(name, [
      `@Autowired ${injected(s)};`,
      `@Bean public ${name} through${s.n}() { return new ${name}(); }`
    ])
  }),
  bindingConverter(s) {
    if (!s.isPool) return
    s.callee.annotations.push('@ConfigurationProperties("pool")')
    s.app.properties.push('pool.zone=a')
    s.poolClass().members.push('public void setZone(Zone zone) {}')
    s.app.declare([], 'interface', 'Zone')
    s.app.declare(
      ['@Component', '@ConfigurationPropertiesBinding'],
      'class',
      `Zones${s.n}`,
      'implements Converter<String, Zone>',
      `@Autowired @Lazy ${middle(s)} middle;`,
      'public Zone convert(String text) { middle.touch(); return new Zone() {}; }'
    )
  },
  bootJdbc: needsOfBoot('JdbcOperations jdbc'),
  bootTransactions: needsOfBoot('TransactionTemplate transactions'),
  bootConversion: needsOfBoot(
    '@Qualifier("mvcConversionService") ConversionService conversion',
    '--web'
  ),
  bootMappings: needsOfBoot('List<HandlerMapping> mappings', '--web'),
  bootAdapter: needsOfBoot(
    'org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter adapter',
    '--web'
  ),
  bootSecurity: needsOfBoot(
    'org.springframework.security.web.access.WebInvocationPrivilegeEvaluator privileges',
    '--web',
    '--secured'
  ),
  authenticationManager(s) {
    s.app.args.push('--web', '--secured')
    s.app.bean(
      'Authentication',
      '@Bean AuthenticationManager manager(AuthenticationConfiguration configuration) throws Exception { return configuration.getAuthenticationManager(); }'
    )
    s.parameter('AuthenticationManager manager')
  },
  // Each fix is safe alone, and two together form a cycle.,
  needsOtherCallers(s) {
    const [next] = s.others
    if (next) s.parameter(injected(next, 'next'))
    if (next) next.parameter(injected(s, 'previous'))
  },
  callerMadeFirst: (s) =>
    s.app.component(`Eager${s.n}`, '', `public Eager${s.n}(${injected(s)}) {}`),
  autowiredCaller(s) {
    s.caller.annotations.push('@Autowired')
    s.caller.parameters.push('Environment ignored')
    s.app.only('2.7', '3.3')
  },
  hostCreatedEarly: (s) =>
    s.host.members.push(
      `@Bean public BeanFactoryPostProcessor tuning${s.n}() { return beans -> {}; }`
    ),
  hostCreatedForProcessor: (s) =>
    s.host.members.push(
      `@Bean public BeanPostProcessor checking${s.n}() { return new BeanPostProcessor() {}; }`
    ),
  callerOfFactoryProcessor: (s) =>
    s.app.bean(
      `Early${s.n}`,
      `@Bean static BeanFactoryPostProcessor early${s.n}(${injected(s)}) { return beans -> {}; }`
    ),
  callerLookedUpEarly: (s) =>
    s.app.bean(
      `Early${s.n}`,
      `@Bean static BeanFactoryPostProcessor early${s.n}() { return beans -> { ${lookUp(s, 'beans')} }; }`
    ),
  callerOfProcessor(s) {
    s.app.component(
      `Checker${s.n}`,
      'implements BeanPostProcessor, org.springframework.core.Ordered',
      `@Autowired ${injected(s)};`,
      'public int getOrder() { return 0; }'
    )
    s.app.component(
      `Tagger${s.n}`,
      'implements BeanPostProcessor',
      '@Override public Object postProcessBeforeInitialization(Object bean, String name) { if (bean instanceof Pool pool) pool.limit = 7; return bean; }'
    )
  },
  backgroundCaller(s) {
    s.app.only('3.5', '4.0')
    s.app.bean(
      'Bootstrap',
      '@Bean Executor bootstrapExecutor() { return task -> { Thread thread = new Thread(task); thread.start(); try { thread.join(2000); } catch (InterruptedException e) { throw new IllegalStateException(e); } }; }'
    )
    s.caller.attributes.push('bootstrap = Bean.Bootstrap.BACKGROUND')
  }
}
