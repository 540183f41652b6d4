// Is it there? Conditions, null results and scopes. Half of the applications run with the profile
// `extra` and the property `feature`.

const ON_FEATURE = '@ConditionalOnProperty("feature")'
const callee = (annotation) => (s) => s.callee.annotations.push(annotation)
const both = (ofCallee, ofCaller) => (s) => {
  s.callee.annotations.push(ofCallee)
  s.caller.annotations.push(ofCaller)
}

/** The condition of a guard that follows the property. */
function feature(s, fallback = false) {
  s.host.members.push(`@Value("\${feature:${fallback}}") boolean feature${s.n};`)
  return `feature${s.n}`
}

/** A guard and a condition on one property, which is set to a word that they may read differently. */
const switched =
  (value, attributes, negation = '') =>
  (s) => {
    s.app.properties.push(`switch${s.n}=${value}`)
    s.callee.annotations.push(`@ConditionalOnProperty(name = "switch${s.n}", ${attributes})`)
    s.host.members.push(`@Value("\${switch${s.n}:false}") boolean switch${s.n};`)
    s.guard = `${negation}switch${s.n}`
  }

const guardedBy = (member) => (s) => {
  s.callee.annotations.push(ON_FEATURE)
  s.host.members.push(member(`enabled${s.n}`))
  s.guard = `enabled${s.n}`
}

const returning = (expression) => (s) => {
  const { create } = s
  if (s.callee.type !== 'int') s.create = () => expression(s, create())
}

export function threadScope(s, annotation) {
  s.app.bean(
    'Scope',
    '@Bean static CustomScopeConfigurer scopes() { var scopes = new CustomScopeConfigurer(); scopes.addScope("thread", new SimpleThreadScope()); return scopes; }'
  )
  s.callee.annotations.push(annotation)
}

export const PRESENCE = {
  onProfile: callee('@Profile("extra")'),
  onProperty: callee(ON_FEATURE),
  onExpression: callee('@ConditionalOnExpression("${feature:false}")'),
  onWeb: callee('@ConditionalOnWebApplication'),
  onOwnAnnotation(s) {
    s.app.declare([ON_FEATURE, '@Retention(RetentionPolicy.RUNTIME)'], '@interface', 'WhenOn')
    s.callee.annotations.push('@WhenOn')
  },
  homeOnProfile: (s) => s.home.annotations.push('@Profile("extra")'),
  bothOnProperty: both(ON_FEATURE, ON_FEATURE),
  bothOnProfile: both('@Profile("extra")', '@Profile("extra")'),
  callerOnMoreProfiles: both('@Profile("extra")', '@Profile({"extra", "default"})'),
  callerOnEitherProfile: both('@Profile("extra")', '@Profile("extra | default")'),
  callerOnOppositeProfile: both('@Profile("extra")', '@Profile("!extra")'),
  callerMatchesIfMissing: both(
    ON_FEATURE,
    '@ConditionalOnProperty(value = "feature", matchIfMissing = true)'
  ),
  bothOnMissingBean(s) {
    both('@ConditionalOnMissingBean', '@ConditionalOnMissingBean')(s)
    PRESENCE.replacement(s)
  },
  bothOnMissingCaller: (s) =>
    both(...Array(2).fill(`@ConditionalOnMissingBean(name = "${s.caller.name}")`))(s),
  bothOnOneCondition(s) {
    s.app.declare(
      [],
      'class',
      'NotForPools',
      'implements Condition',
      '@Override public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) { return !((org.springframework.core.type.MethodMetadata) metadata).getMethodName().startsWith("pool"); }'
    )
    both('@Conditional(NotForPools.class)', '@Conditional(NotForPools.class)')(s)
  },
  callerOnCallee(s) {
    both('@Profile("extra")', `@ConditionalOnBean(name = "${s.callee.beanName}")`)(s)
  },
  onMissingBean: callee('@ConditionalOnMissingBean'),
  replacement(s) {
    const body = [...s.callee.before, `return ${s.create()};`].join(' ').replace(s.label, '"mine"')
    s.app.bean(`Application${s.n}`, `@Bean public ${s.callee.type} mine${s.n}() { ${body} }`)
    s.callee.annotations.push('@ConditionalOnMissingBean')
  },
  twoReplacements(s) {
    PRESENCE.replacement(s)
    const { members } = s.app.type(`Application${s.n}Beans`)
    members.push(members[0].replace(`mine${s.n}`, `yours${s.n}`))
  },
  onMissingSupertype(s) {
    s.callee.annotations.push('@ConditionalOnMissingBean(Service.class)')
    s.app.bean(
      `Application${s.n}`,
      `@Bean public Service mine${s.n}() { return new Pool("mine"); }`
    )
  },
  guarded(s) {
    s.callee.annotations.push(ON_FEATURE)
    s.guard = feature(s)
  },
  guardedWrongly(s) {
    s.callee.annotations.push(ON_FEATURE)
    s.guard = feature(s, true)
  },
  guardedByOpposite(s) {
    s.callee.annotations.push(ON_FEATURE)
    s.guard = `!${feature(s)}`
  },
  guardedByOther(s) {
    s.callee.annotations.push(ON_FEATURE)
    s.guard = '!"a".isEmpty()'
  },
  guardedByYes: switched('yes', 'havingValue = "true"'),
  guardedByOff: switched('off', 'havingValue = "false", matchIfMissing = true', '!'),
  guardedByStaticField: guardedBy(
    (name) => `@Value("\${feature:false}") static boolean ${name} = true;`
  ),
  guardedByChangedField: guardedBy(
    (name) =>
      `@Value("\${feature:false}") boolean ${name}; @Autowired void set${name}(Environment environment) { ${name} = true; }`
  ),
  guardedByProfile(s) {
    s.callee.annotations.push('@Profile("extra")')
    s.host.members.push(`@Autowired Environment profiles${s.n};`)
    s.guard = `profiles${s.n}.acceptsProfiles(org.springframework.core.env.Profiles.of("extra"))`
  },
  guardedByBoundDefault(s) {
    s.app.declare(
      ['@Component', `@ConfigurationProperties("flags${s.n}")`],
      'class',
      `Flags${s.n}`,
      '',
      'private boolean on;',
      `public Flags${s.n}() { on = true; }`,
      'public boolean isOn() { return on; }',
      'public void setOn(boolean on) { this.on = on; }'
    )
    s.callee.annotations.push(`@ConditionalOnProperty("flags${s.n}.on")`)
    s.host.members.push(`@Autowired Flags${s.n} flags${s.n};`)
    s.guard = `flags${s.n}.isOn()`
  },
  nullFromMerge: returning(
    (s) => `new HashMap<String, ${s.callee.type}>().computeIfAbsent("a", key -> null)`
  ),
  nullFromReduce: returning((s) => `Stream.<${s.callee.type}>empty().reduce(null, (a, b) -> b)`),
  nullFromSupplier: returning((s) => `Optional.<${s.callee.type}>empty().orElseGet(() -> null)`),
  nullFromFuture: returning(
    (s) => `java.util.concurrent.CompletableFuture.<${s.callee.type}>completedFuture(null).join()`
  ),
  nullFromSwitch: returning(
    (s, value) => `switch ("a".length()) { case 0 -> ${value}; default -> null; }`
  ),
  nullFromArray: returning((s) => `(${s.callee.type}) (new Object[1])[0]`),
  nullFromConstant: returning((s) => {
    s.app.declare([], 'class', `Shared${s.n}`, '', `public static ${s.callee.type} INSTANCE;`)
    return `Shared${s.n}.INSTANCE`
  }),
  nullFromOptionalParameter(s) {
    s.parameter('@Autowired(required = false) java.util.Random random', 'new java.util.Random()')
    returning((_, value) => `random == null ? null : ${value}`)(s)
  },
  guardAlone: (s) => (s.guard = feature(s)),
  removedByProcessor: (s) =>
    s.app.bean(
      `Remover${s.n}`,
      `@Bean static BeanFactoryPostProcessor remover${s.n}() { return beans -> ((BeanDefinitionRegistry) beans).removeBeanDefinition("${s.callee.beanName}"); }`
    ),
  nullByChoice: returning((s, value) => `"a".isEmpty() ? ${value} : null`),
  nullFromHelper: returning((s, value) => {
    s.app.declare(
      [],
      'class',
      'Checks',
      '',
      'public static <T> T ifEnabled(T value) { return "a".isEmpty() ? value : null; }'
    )
    return `Checks.ifEnabled(${value})`
  }),
  nullFromLibrary: returning((s) => `new HashMap<String, ${s.callee.type}>().get("a")`),
  nullFromOptional: returning((s) => `Optional.<${s.callee.type}>empty().orElse(null)`),
  nullFromLocal(s) {
    const value = s.create()
    s.callee.before.push(
      `${s.callee.type} result = ${value};`,
      'if (!"a".isEmpty()) result = null;'
    )
    s.create = () => 'result'
  },
  lazy: callee('@Lazy'),
  lazyAndFailing(s) {
    s.callee.annotations.push('@Lazy')
    s.callee.before.push('if (!"a".isEmpty()) throw new IllegalStateException("not set up");')
  },
  lazyAndUnsatisfied(s) {
    s.callee.annotations.push('@Lazy')
    s.parameter('java.util.Random absent')
  },
  lazyApplication: (s) => s.app.properties.push('spring.main.lazy-initialization=true'),
  prototype: callee('@Scope("prototype")'),
  prototypeCaller: (s) => s.caller.annotations.push('@Scope("prototype")'),
  prototypeWithArgument(s) {
    s.callee.annotations.push('@Scope("prototype")')
    s.parameter('@Value("default") String region', '"eu"')
    s.label = 'region'
  },
  prototypeProxy: callee('@Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)'),
  threadScope: (s) => threadScope(s, '@Scope("thread")'),
  interfaceScopedProxy: (s) =>
    threadScope(s, '@Scope(value = "thread", proxyMode = ScopedProxyMode.INTERFACES)'),
  requestScope(s) {
    s.app.args.push('--web')
    s.callee.annotations.push('@RequestScope')
  },
  requestScopeWithoutProxy(s) {
    s.app.args.push('--web')
    s.callee.annotations.push('@Scope("request")')
  },
  nullArgument: (s) => s.parameter('@Value("${pool.name:a}") String name'),
  nullForBean: (s) => s.parameter('Environment settings'),
  realArgument(s) {
    s.parameter('@Value("default") String zone', '"eu"')
    s.label = 'zone'
  }
}
