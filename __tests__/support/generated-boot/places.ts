// Where the call stands. Members are functions, so that traits can still change what they hold.

import { CALLBACKS } from './callbacks.js'
import { beanMethod, inBeanMethod, job, MAPPING, NO_DATABASE, web } from './surroundings.js'
import { block } from './source.js'

const clientOf = (s, value) => beanMethod(s, () => `return ${s.client(value)};`)

const helper = (modifiers, more) => (s) => {
  clientOf(s, `help${s.n}()`)
  s.host.members.push(() =>
    block(`${modifiers} Object help${s.n}()${s.caller.throws}`.trim(), s.returned())
  )
  more?.(s)
}

/** A bean of a type that Spring or Boot itself asks for. */
const libraryBean = (type, creation, setUp) => (s) => {
  s.caller.type = s.needed.type = type
  beanMethod(s, () => [...s.recorded(), `return ${creation};`])
  setUp?.(s)
}

/** A bean whose one callback holds the call. */
const callbackBean = (type, open, close, setUp) => (s) => {
  s.caller.type = s.needed.type = type
  if (s.receiver === 'this.') s.receiver = `${s.host.name}.this.`
  beanMethod(s, () => [
    `return ${open} {`,
    ...s.recorded().map((line) => `    ${line}`),
    `${close};`
  ])
  setUp?.(s)
}

const secured = (s) => s.app.args.push('--web', '--secured')
export const PLACES = {
  beanMethod: inBeanMethod,
  privateHelper: helper('private'),
  packageHelper: helper(''),
  publicHelper: helper('public'),
  helperOfTwo: helper('private', (s) =>
    s.host.members.push(
      () =>
        `@Bean public Client second${s.n}()${s.caller.throws} { return new Client("${s.site}", help${s.n}()); }`
    )
  ),
  helperOverloaded: helper('private', (s) =>
    s.host.members.push(() => `private Object help${s.n}(${s.type} other) { return "overload"; }`)
  ),
  helperCalledElsewhere: helper('public', (s) =>
    job(s, `Seen.put("${s.site}", host.help${s.n}());`, `@Autowired ${s.host.name} host;`)
  ),
  helperAlsoInInit: helper('private', (s) =>
    s.host.members.push(
      `${s.app.jakarta('PostConstruct')} void init${s.n}() throws Exception { help${s.n}(); }`
    )
  ),
  helperByReference(s) {
    clientOf(s, `(Later) this::help${s.n}`)
    s.host.members.push(() => block(`private Object help${s.n}() throws Exception`, s.returned()))
  },
  helperUnderGuard(s) {
    clientOf(s, `"a".isEmpty() ? help${s.n}() : "not called"`)
    s.host.members.push(() => block(`private Object help${s.n}()${s.caller.throws}`, s.returned()))
  },
  afterEarlyReturn(s) {
    s.caller.before.push(`if (!"a".isEmpty()) return ${s.client('"not called"')};`)
    inBeanMethod(s)
  },
  innerClass(s) {
    if (s.receiver === 'this.') s.receiver = ''
    clientOf(s, `new Inner${s.n}()`)
    s.host.members.push(() =>
      block(
        `class Inner${s.n} implements Later`,
        block('public Object get() throws Exception', s.returned())
      )
    )
  },
  fieldInitializer(s) {
    s.host.members.push(
      () => `private final Object kept${s.n} = keep${s.n}();`,
      () => block(`private Object keep${s.n}()`, s.recorded(), 'return null;')
    )
  },
  fieldLambda(s) {
    s.host.members.push(
      () => block(`private final Runnable task${s.n} = () ->`, s.recorded()).with(-1, '};'),
      `@Autowired void init${s.n}(Environment environment) { task${s.n}.run(); }`
    )
  },
  disposableBean: callbackBean('DisposableBean', '() ->', '}'),
  decorator(s) {
    s.caller.type = s.needed.type = s.callee.type.startsWith('<') ? 'Object' : s.callee.type
    beanMethod(s, () => [
      ...s.recorded(),
      ...s.callee.before,
      `return ${s.create().replace(s.label, '"outer"')};`
    ])
  },
  alias(s) {
    s.caller.type = s.needed.type = 'Object'
    beanMethod(s, () => s.returned())
  },
  otherClass(s) {
    if (s.home !== s.host && s.receiver) return inBeanMethod(s)
    s.receiver = 'host.'
    s.needed = { type: `Job${s.n}`, name: `job${s.n}` }
    s.app.component(`Job${s.n}`, 'implements Job', `@Autowired ${s.host.name} host;`, () =>
      block('@Override public void work() throws Exception', s.recorded())
    )
  },
  otherClassInCreation(s) {
    if (s.home !== s.host && s.receiver) return inBeanMethod(s)
    s.receiver = 'host.'
    s.needed = { type: `Starter${s.n}`, name: `starter${s.n}` }
    s.app.component(`Starter${s.n}`, '', () =>
      block(`public Starter${s.n}(${s.host.name} host) throws Exception`, s.recorded())
    )
  },
  dataSource: libraryBean('DataSource', NO_DATABASE),
  dataSourceClass: libraryBean('DriverManagerDataSource', NO_DATABASE),
  transactionManager: libraryBean(
    'PlatformTransactionManager',
    `new DataSourceTransactionManager(${NO_DATABASE})`
  ),
  messageConverter: libraryBean(
    'StringHttpMessageConverter',
    'new StringHttpMessageConverter()',
    web()
  ),
  converter: libraryBean(
    'Converter<String, Locale>',
    'new Converter<String, Locale>() { public Locale convert(String text) { return null; } }',
    web()
  ),
  mvcConfigurer: libraryBean('WebMvcConfigurer', 'new WebMvcConfigurer() {}', web()),
  users: libraryBean('UserDetailsService', 'new InMemoryUserDetailsManager()', secured),
  postProcessorBean: libraryBean('BeanPostProcessor', 'new BeanPostProcessor() {}'),
  factoryPostProcessorBean: libraryBean('BeanFactoryPostProcessor', 'beans -> {}'),
  placeholderConfigurer: libraryBean(
    'PropertySourcesPlaceholderConfigurer',
    'new PropertySourcesPlaceholderConfigurer()'
  ),
  advisor: libraryBean(
    'org.springframework.aop.Advisor',
    'new org.springframework.aop.support.NameMatchMethodPointcutAdvisor((org.aopalliance.intercept.MethodInterceptor) call -> call.proceed())'
  ),
  untypedFactory: libraryBean('FactoryBean<?>', 'new ConversionServiceFactoryBean()'),
  listenerBean: callbackBean('ApplicationListener<ContextRefreshedEvent>', 'event ->', '}'),
  runnerBean: callbackBean('ApplicationRunner', 'arguments ->', '}'),
  initializingBean: callbackBean('InitializingBean', '() ->', '}'),
  anonymousConfigurer: callbackBean(
    'WebMvcConfigurer',
    'new WebMvcConfigurer() { @Override public void addInterceptors(InterceptorRegistry registry)',
    '} }',
    MAPPING
  ),
  securityLambda(s) {
    secured(s)
    s.caller.type = s.needed.type = 'SecurityFilterChain'
    s.caller.parameters.push('HttpSecurity http')
    s.caller.throws = ' throws Exception'
    beanMethod(s, () => [
      ...block('http.csrf(csrf ->', s.recorded()).with(-1, '});'),
      'return http.build();'
    ])
  },
  securityHandler(s) {
    PLACES.securityLambda(s)
    s.host.members.pop()
    beanMethod(s, () => [
      ...block(
        'http.exceptionHandling(errors -> errors.accessDeniedHandler((request, response, denial) ->',
        s.recorded()
      ).with(-1, '}));'),
      'return http.build();'
    ])
  },
  ...CALLBACKS
}
