// Does all else still work? Other users of the caller's signature, and of the host's constructor.

import { xml } from './identity.js'
import { mark } from './source.js'

const job = (s, name, statement) =>
  s.app.component(
    `${name}${s.n}`,
    'implements Job',
    '@Autowired ApplicationContext context;',
    `@Override public void work() throws Exception { ${statement} }`
  )

/** For traits that call the caller, which must be a bean method without parameters. */
const ofCaller = (trait) => (s) =>
  s.host.members.push(() =>
    s.needed.name === s.caller.name && s.caller.parameters.length === 0
      ? (trait(s, s.host.name, s.caller.name) ?? [])
      : []
  )
const outside = (name, statement) =>
  ofCaller((s, host, caller) => void job(s, name, statement(host, caller)))

export const CODE = {
  callerCalled: ofCaller(
    (s, _, caller) =>
      `@Bean public Client outer${s.n}() throws Exception { return new Client("${s.site}outer", ${caller}()${mark(`${s.site}outer`)}); }`
  ),
  callerReferenced: ofCaller(
    (s, _, caller) => `Callable<Object> maker${s.n}() { return this::${caller}; }`
  ),
  callerOverloaded: ofCaller(
    (s, _, caller) => `private Object ${caller}(${s.type} other) { return null; }`
  ),
  callerOfInterface: ofCaller((s, _, caller) => {
    s.app.declare([], 'interface', `Clients${s.n}`, '', `Object ${caller}() throws Exception;`)
    s.host.implements.push(`Clients${s.n}`)
  }),
  calledOnNew: outside('Direct', (host, caller) => `new ${host}().${caller}();`),
  calledOnVal: outside(
    'Valued',
    (host, caller) => `val host = context.getBean(${host}.class); host.${caller}();`
  ),
  calledInLambda: outside(
    'Streamed',
    (host, caller) =>
      `context.getBeansOfType(${host}.class).values().forEach(each -> { try { each.${caller}(); } catch (Exception e) { throw new IllegalStateException(e); } });`
  ),
  calledByReflection: outside(
    'Reflective',
    (host, caller) => `${host}.class.getMethod("${caller}");`
  ),
  calledOnAnonymousSubclass: outside(
    'Anonymous',
    (host, caller) => `new ${host}() { Object use() throws Exception { return ${caller}(); } };`
  ),
  calledFromExpression: ofCaller((s, host, caller) => {
    s.app.component(
      `Expressive${s.n}`,
      '',
      `@Value("#{@${host.toLowerCase()}.${caller}()}") Object value;`
    )
  }),
  calledByDelegate: ofCaller((s, host, caller) => {
    s.app.declare([], 'class', `Facade${s.n}`, '', `@Delegate ${host} host;`)
    s.app.declare(
      [],
      'class',
      `FacadeUser${s.n}`,
      '',
      `Object use(Facade${s.n} facade) throws Exception { return facade.${caller}(); }`
    )
  }),
  callerOverridden: ofCaller((s, host, caller) => {
    s.app.declare(
      [],
      'class',
      `Variant${s.n}`,
      `extends ${host}`,
      `@Override public ${s.caller.type} ${caller}() { return null; }`
    )
  }),
  callerWithBeanOverload: ofCaller((s, _, caller) => {
    s.host.annotations = s.host.annotations.map((annotation) =>
      annotation.replace(
        /^@Configuration(?:\((.*)\))?$/,
        (_, more) => `@Configuration(${more ? `${more}, ` : ''}enforceUniqueMethods = false)`
      )
    )
    s.app.only('3.3', '3.5', '4.0')
    return `@Bean public ${s.caller.type} ${caller}(Environment environment) { return null; }`
  }),
  callerNamedInXml: ofCaller((s, host, caller) => {
    xml(
      s,
      `<bean id="made${s.n}" factory-bean="${host.toLowerCase()}" factory-method="${caller}"/>`
    )
  }),
  callerGivenArguments(s) {
    s.caller.annotations.push('@Scope("prototype")')
    s.caller.parameters.push('@Value("default") String area')
    job(s, 'Asker', `context.getBean("${s.caller.name}", "eu");`)
  },
  callerGivenArgumentsByProvider(s) {
    s.caller.annotations.push('@Scope("prototype")')
    s.caller.parameters.push('@Value("default") String district')
    job(
      s,
      'Provided',
      `context.getBeanProvider(${s.caller.type.replace(/<.*/, '')}.class).getObject("eu");`
    )
  },
  callerWithVarargs: (s) => s.caller.parameters.push('Environment... environments'),
  callerAdvisedBySignature(s) {
    s.app.declare(
      ['@Aspect', '@Component'],
      'class',
      `Timing${s.n}`,
      '',
      `@Before("execution(* ${s.caller.name}())") public void time() {}`
    )
  },
  staticCaller(s) {
    if (s.callee.modifiers.includes('static')) s.caller.modifiers = 'public static'
  },
  checkedException(s) {
    s.callee.throws = ' throws IOException'
    s.caller.throws ||= ' throws IOException'
  },
  checkedExceptionCaught(s) {
    const { use } = s
    s.callee.throws = ' throws IOException'
    s.use = () => {
      const used = use(s)
      const { around = (lines) => lines } = used
      return {
        ...used,
        around: (lines) => [
          'try {',
          ...around(lines),
          '} catch (IOException e) { throw new IllegalStateException(e); }'
        ]
      }
    }
  },
  hiddenType(s) {
    if (s.isPool && s.home.folder !== s.host.folder && s.home.folder !== 'app') {
      s.poolClass().folder = s.home.folder
    }
  },
  nameOfField: (s) =>
    s.host.members.push(
      `private final String ${s.callee.name} = "field";`,
      `private String ${s.callee.name}Provider;`
    ),
  fieldReadInCaller(s) {
    s.host.members.push(`private static final Locale ${s.callee.name} = Locale.ROOT;`)
    s.before.push(`${s.callee.name}.getISO3Country();`)
  },
  ownQualifierType: (s) =>
    s.host.members.push(`static class ${['ObjectProvider', 'Qualifier'][s.n % 2]} {}`),
  allArgumentsConstructor: (s) => s.host.annotations.push('@AllArgsConstructor'),
  finalByDefault: (s) =>
    s.host.annotations.push(
      '@RequiredArgsConstructor',
      '@FieldDefaults(makeFinal = true, level = AccessLevel.PRIVATE)'
    ),
  hostWithSubclass(s) {
    s.app.declare([], 'class', `Unused${s.n}`, `extends ${s.host.name}`)
  },
  calleeOverloaded(s) {
    if (!s.home.kind.endsWith('class')) return
    s.home.members.push(
      () =>
        `public ${s.callee.type} ${s.callee.name}(Locale other, int more) { throw new IllegalStateException(); }`
    )
  },
  argumentWithEffect(s) {
    s.app.component(`Counter${s.n}`, 'extends Pool', `public Counter${s.n}() { super("counter"); }`)
    s.host.members.push(`@Autowired Counter${s.n} counter${s.n};`)
    s.parameter(`Counter${s.n} counted`, `(Counter${s.n}) counter${s.n}.tag("counted")`)
  },
  forwardedArgument(s) {
    s.caller.parameters.push('Environment forwarded')
    s.parameter('Environment received', 'forwarded')
  }
}
