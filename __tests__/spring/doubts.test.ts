// Where the line between a hazard and a blind spot runs. Each row is a pair that differs in one thing.

import { describe, expect, test } from '@jest/globals'
import { analyseFiles } from '../support/engine.js'
import { client, javaFile, LITE, lite, PARTS, POOL, type } from '../support/java.js'

const MAIN = 'shop/src/main/java/app'
const TEST = 'shop/src/test/java/app'
const CONFIG = lite(POOL, client())

/** The applicability of the first call's fix, and the id of its gravest doubt. */
async function outcomeOf(sources, others = {}) {
  const files = Object.entries({ Config: CONFIG, ...sources }).map(([name, code]) => [
    `${name.includes('/') ? name : `${MAIN}/${name}`}.java`,
    javaFile(code)
  ])
  const { findings } = await analyseFiles({ ...PARTS, ...Object.fromEntries(files), ...others })
  const { fix, doubts } = findings.find(({ rule }) => rule === 'direct-bean-call')
  return [fix?.applicability ?? 'none', doubts[0]?.id].join(' ').trim()
}

const rows = (title, table) =>
  describe(title, () =>
    test.each(table)('%s: %s', async (_, expected, ...files) => {
      expect(await outcomeOf(...files)).toBe(expected)
    })
  )

const wrapper = (condition) =>
  type(
    '@Component class Wrapper implements BeanPostProcessor',
    'java.util.Set<String> chosen;',
    `public Object postProcessAfterInitialization(Object bean, String name) { if (${condition}) return new StringBuilder(); return bean; }`
  )
rows('a post-processor that replaces beans', [
  ['of this type', 'unsafe replacedByProcessor', { Wrapper: wrapper('bean instanceof Pool') }],
  ['named like this', 'unsafe replacedByProcessor', { Wrapper: wrapper('name.startsWith("po")') }],
  ['from a list', 'likely replacedByProcessor', { Wrapper: wrapper('chosen.contains(name)') }],
  [
    'of this type, in a test',
    'likely replacedByProcessor',
    { [`${TEST}/Wrapper`]: wrapper('bean instanceof Pool') }
  ],
  [
    'from a list, where a field of the bean is read',
    'unsafe fieldOfProxy',
    {
      Wrapper: wrapper('chosen.contains(name)'),
      Limits: 'class Limits { int size; }',
      Config: lite('@Bean Limits limits() { return new Limits(); }', client('limits().size'))
    }
  ]
])

const AOP = 'org.springframework.aop'
const worker = (uses) => ({
  Job: 'class Job implements Runnable { public void run() {} }',
  Config: lite('@Bean Job job() { return new Job(); }', client(uses))
})
const advising = (annotation, pointcut) =>
  `import ${AOP}.support.*;\n${type(
    `${LITE} class Advice`,
    `${annotation} Object advisor() { return new DefaultPointcutAdvisor(${pointcut}, null); }`
  )}`
const advised = (pointcut, uses = 'job()', annotation = '@Bean') => ({
  ...worker(uses),
  Advice: advising(annotation, pointcut)
})
rows('an advisor', [
  ['for every bean', 'unsafe interfaceProxy', advised('Pointcut.TRUE')],
  ['for this class', 'unsafe interfaceProxy', advised('of("execution(* app.Job.*(..))")')],
  ['for one of its methods', 'unsafe interfaceProxy', advised('named("ru*")')],
  ['that shows no pointcut', 'likely interfaceProxy', advised('pointcut')],
  ['that is no bean', 'likely interfaceProxy', advised('Pointcut.TRUE', 'job()', '')],
  ['and a look at the class', 'unsafe classOfProxy', advised('pointcut', 'job().getClass()')],
  [
    'and a test for an interface',
    'likely interfaceProxy',
    advised('pointcut', 'job() instanceof Runnable')
  ],
  ['that is not there, and a look at the class', 'safe', worker('job().getClass()')]
])

const other = (annotation = '') => type(`${LITE} ${annotation} class Other`, POOL)
const STARTS = 'new org.springframework.context.annotation.AnnotationConfigApplicationContext'
const tests = (...bodies) => ({
  Other: other(),
  [`${TEST}/ShopTest`]: `import org.springframework.context.annotation.AnnotationConfigApplicationContext;\n${type(
    'class ShopTest',
    ...bodies.map((body, index) => `@org.junit.jupiter.api.Test void test${index}() { ${body} }`)
  )}`
})
const gradle = (shop) => ({
  'settings.gradle': "include 'shop', 'other'",
  'shop/build.gradle': shop,
  'other/build.gradle': ''
})
const IN_OTHER_PROJECT = { 'other/src/main/java/app/Other': other() }
rows('a bean of the same name', [
  ['in the same start', 'unsafe namesake', tests(`${STARTS}(Config.class, Other.class);`)],
  [
    'in another start',
    'likely namesake',
    tests(`${STARTS}(Config.class); ${STARTS}(Other.class);`)
  ],
  [
    'in the same test',
    'unsafe namesake',
    tests('context.register(Config.class); context.register(Other.class);')
  ],
  [
    'in another test',
    'likely namesake',
    tests('context.register(Config.class);', 'context.register(Other.class);')
  ],
  [
    'in a start that takes it from a constant',
    'unsafe namesake',
    tests(`Class<?> extra = Other.class; ${STARTS}(Config.class, extra);`)
  ],
  [
    'in a project that imports this one',
    'unsafe namesake',
    { 'other/src/main/java/app/Other': other('@Import(Config.class)') },
    gradle('')
  ],
  [
    'in a project that this one uses',
    'unsafe namesake',
    IN_OTHER_PROJECT,
    gradle("dependencies { implementation project(':other') }")
  ],
  ['in a project that nothing uses', 'likely namesake', IN_OTHER_PROJECT, gradle('')],
  ['in a copy of the class', 'safe', { 'other/src/main/java/app/Config': lite(POOL) }, gradle('')]
])

const editor = (statements) => ({
  Editor: `class Editor { void edit(BeanDefinitionRegistry registry) { ${statements} } }`
})
rows('code that changes definitions', [
  [
    'and picks this one',
    'unsafe editedDefinition',
    editor('String name = "pool"; registry.getBeanDefinition(name);')
  ],
  [
    'and hands this one to a helper',
    'unsafe editedDefinition',
    editor(
      'stub(registry, "pool"); } void stub(BeanDefinitionRegistry all, String name) { all.removeBeanDefinition(name);'
    )
  ],
  [
    'and only mentions this one',
    'likely editedDefinition',
    editor('registry.getBeanDefinition("jobs"); builder.addPropertyReference("pool", "pool");')
  ]
])

const staticIn = (annotation, more = {}) => ({
  Config: lite(client('Pools.pool()')),
  'shop/src/main/java/far/Pools': `package far;\nimport parts.Pool;\nimport org.springframework.context.annotation.*;\n@Configuration public class Pools { @Bean public static Pool pool() { return new Pool("pool"); } }`,
  ...(annotation && { Main: `${annotation} class Main {}` }),
  ...more
})
const IMPORTING = { Config: `import far.Pools;\n${lite(client('Pools.pool()'))}` }
rows("another class's static bean", [
  ['in a library', 'likely registeredApart', staticIn('', IMPORTING)],
  ['that the scan misses', 'unsafe registeredApart', staticIn('@SpringBootApplication', IMPORTING)]
])

const before = (statement, settings) => ({
  Settings: `@Component class Settings { int reads; ${settings} }`,
  Config: lite(
    POOL,
    `@Bean Client client(Settings settings) { ${statement} return new Client("client", pool()); }`
  )
})
const SECURITY = 'org.springframework.security.config.annotation.web.builders.HttpSecurity'
rows('an earlier statement', [
  [
    'that changes another bean',
    'unsafe preparedState',
    before('settings.apply();', 'void apply() { reads++; }')
  ],
  [
    'that configures its argument',
    'likely preparedState',
    before(
      'settings.apply(new lib.Headers());',
      'lib.Mode mode; void apply(lib.Headers to) { to.policy(each -> each.only(mode.isStrict())); }'
    )
  ],
  [
    'that lends its state to be changed',
    'unsafe preparedState',
    before(
      'settings.apply();',
      'List<String> all; void apply() { java.util.Collections.addAll(all, "a"); }'
    )
  ],
  [
    'that is named like an action, on a security builder',
    'safe',
    {
      Config: lite(
        POOL,
        `@Bean Client client(${SECURITY} http) throws Exception { http.logout(out -> out.deleteCookies("id")); return new Client("client", pool()); }`
      )
    }
  ]
])

const passedOn = (count, use) => ({
  Config: lite(
    POOL,
    '@Bean Client client() { Pool own = pool(); new Step0().take(own); return new Client("client", own); }'
  ),
  ...Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `Step${at}`,
      `class Step${at} { Object take(Pool pool) { ${at + 1 < count ? `new Step${at + 1}().take(pool);` : use} return this; } }`
    ])
  )
})
const CHANGE = 'pool.uses()[0] = null;'
rows('a bean that is handed on', [
  ['to a class that changes it', 'none fieldAssigned', passedOn(3, CHANGE)],
  ['through more classes than are followed', 'likely longFlow', passedOn(17, CHANGE)],
  [
    'to a constructor, by reference',
    'none fieldAssigned',
    {
      Tuner: `class Tuner { Tuner(Pool pool) { ${CHANGE} } }`,
      Config: lite(
        POOL,
        '@Bean Client client() { Pool own = pool(); List.of(own).forEach(Tuner::new); return new Client("client", own); }'
      )
    }
  ],
  [
    'to its own method, which changes its parts in a lambda',
    'unsafe changedByCall',
    {
      Pair: 'class Pair { StringBuilder a, b; Pair labelled() { List.of(a, b).forEach(each -> each.setLength(0)); return this; } }',
      Config: lite('@Bean Pair pair() { return new Pair(); }', client('pair().labelled()'))
    }
  ]
])

const madeBy = (made, value) => ({
  Config: lite(
    `@Bean ${made} part() throws Exception { return ${value}; }`,
    '@Bean Client client() throws Exception { return new Client("client", part()); }'
  )
})
rows('a bean from the JDK', [
  [
    'that is looked up',
    'unsafe mayReturnNullFrom',
    madeBy(
      'java.util.logging.Logger',
      'java.util.logging.LogManager.getLogManager().getLogger("shop")'
    )
  ],
  [
    'from a factory',
    'likely mayReturnNullFrom',
    madeBy('java.security.MessageDigest', 'java.security.MessageDigest.getInstance("SHA-256")')
  ]
])

test.each([
  ['likely', '${shop.url}', {}],
  ['safe', '${shop.url:none}', {}],
  ['safe', '${shop.url}', { 'shop/src/main/resources/application.yml': 'shop:\n  url: here\n' }]
])('`static` is %s where it makes Spring inject %s, given %j', async (expected, value, others) => {
  const config = lite(
    `@Value("${value}") String url;`,
    '@Bean PropertySourcesPlaceholderConfigurer placeholders() { return new PropertySourcesPlaceholderConfigurer(); }'
  )
  const { findings } = await analyseFiles({ [`${MAIN}/Config.java`]: javaFile(config), ...others })
  expect(findings.map(({ fix }) => fix.applicability)).toEqual([expected])
})

const holding = (members) => ({
  Config: lite(members, '@Bean Pool pool() { return held; }', client())
})
rows('a bean from a field', [
  [
    'that a set-up method fills',
    'likely mayReturnNullFrom',
    holding('static Pool held; static void setUp() { held = new Pool(); }')
  ],
  [
    'that a setter may fill',
    'unsafe mayReturnNullFrom',
    holding('Pool held; void setHeld(Pool given) { held = given; }')
  ]
])

const fromUnknown = (call) => ({
  Config: lite(`@Bean Pool pool() { return new com.acme.Pools().${call}; }`, client())
})
rows("a bean from an unknown library's method", [
  ['that takes a key', 'unsafe mayReturnNullFrom', fromUnknown('getPool("main")')],
  ['that takes none', 'likely mayReturnNullFrom', fromUnknown('getObject()')]
])

test('two tests with one base class do not show that their beans meet', async () => {
  const testOf = (name, call) =>
    `@org.springframework.boot.test.context.SpringBootTest class ${name} extends Base { ${LITE} static class Own { ${POOL} ${call} } }`
  const sources = {
    Config: 'class Config {}',
    [`${TEST}/Base`]: 'abstract class Base {}',
    [`${TEST}/OneTest`]: testOf('OneTest', client()),
    [`${TEST}/OtherTest`]: testOf('OtherTest', '')
  }
  expect(await outcomeOf(sources)).toBe('likely namesake')
})

test('a helper gets the parameter that is named after a default, beside a second bean', async () => {
  const sources = {
    Settings:
      '@org.springframework.boot.context.properties.ConfigurationProperties("shop") class Settings {}',
    Config: `@org.springframework.boot.context.properties.EnableConfigurationProperties(Settings.class) ${lite(
      '@Bean @ConditionalOnMissingBean Settings settings() { return new Settings(); }',
      '@Bean Client client(Settings NAME) { return made(); }',
      'private Client made() { return new Client("client", settings()); }'
    )}`
  }
  const named = (name) => outcomeOf({ ...sources, Config: sources.Config.replace('NAME', name) })
  expect([await named('settings'), await named('other')]).toEqual(['safe', 'unsafe besideDefault'])
})

const neededByFactory = (factory, handlers = 0) => ({
  Config: lite('@Bean Job job() { return new Job(); }', `@Profile("!x") ${client('job()')}`),
  Job: 'class Job { @Autowired @Qualifier("report") Report report; }',
  Reports: type(`${LITE} class Reports`, '@Bean Report report() { return new Report("report"); }'),
  'web/src/main/java/app/Factories': type(
    `${LITE} class Factories`,
    `@Bean ${factory} made(List<Handler> handlers, Client client) { return null; }`
  ),
  'web/src/main/java/app/Handler': 'interface Handler {}',
  ...Object.fromEntries(
    Array.from({ length: handlers }, (_, index) => [
      `web/src/main/java/app/Handler${index}`,
      `@Component class Handler${index} implements Handler {}`
    ])
  )
})
rows('a factory that needs the caller', [
  ['and says what it makes', 'safe', neededByFactory('FactoryBean<String>')],
  ['and does not', 'unsafe createdForTypeCheck', neededByFactory('FactoryBean<?>')],
  ['past a limit', 'likely createdForTypeCheck', neededByFactory('FactoryBean<?>', 41)]
])

rows('a post-processor whose helper a unit test calls with a new object', [
  [
    'does not return that object',
    'likely replacedByProcessor',
    {
      Wrapper: type(
        '@Component class Wrapper implements BeanPostProcessor',
        'public Object postProcessAfterInitialization(Object bean, String name) { return kept(bean); }',
        'Object kept(Object bean) { return bean; }'
      ),
      [`${TEST}/WrapperTest`]:
        'class WrapperTest { void test() { new Wrapper().kept(new StringBuilder()); } }'
    }
  ]
])
