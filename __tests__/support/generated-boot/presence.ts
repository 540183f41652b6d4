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

const returning = (expression) => (s) => {
  const { create } = s
  if (s.callee.type !== 'int') s.create = () => expression(s, create())
}

function threadScope(s, annotation) {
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
    s.replacements.push(`mine${s.n}`)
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
    s.replacements.push(`mine${s.n}`)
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
