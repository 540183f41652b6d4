import { expect, test } from '@jest/globals'
import { classPathOf } from '../../src/spring/beans/class-path.js'
import { applicationOf } from '../../src/spring/application.js'
import { beansNamed } from '../../src/spring/beans/by-name.js'
import { analyseFiles, unproxyFiles } from '../support/engine.js'
import { LITE } from '../support/java.js'
import { programOf } from '../support/program.js'
import { clientMethod, NAMESAKE, SHOP, shop, TYPES } from '../support/shop.js'

const BASE = `abstract class Base { static final String INHERITED = "pool"; @Bean("pool") abstract Object named(); }`
const NAMES = 'interface Names { String POOL = "pool"; String JOINED = "po" + "ol"; }'

test.each([
  '@Bean("pool") Object a()',
  '@Bean(name = { "other", "pool" }, destroyMethod = "") Object a()',
  '@Bean(Names.POOL) Object a()',
  '@Bean(Names.JOINED) Object a()',
  '@Bean("po" + "ol") Object a()',
  '@Bean("p\\157ol") Object a()',
  '@Bean(INHERITED) Object a()',
  '@Bean(OWN) Object a()',
  '@Override Object named()'
])('a bean is found by its name in: %s', (header) => {
  const Config = `${LITE} abstract class Config extends Base { static final String OWN = "pool"; ${header} { return 1; } }`
  const { program, ...types } = programOf({ files: { Base: BASE, Names: NAMES, Config } })
  const application = classPathOf(program, types.Config.scope.unit.file)
  const owners = (name) => beansNamed(application, name).map((b) => b.method.owner.name)

  expect(owners('pool').sort()).toEqual(['Base', 'Config'])
  expect(owners('a')).toEqual([])
})

test.each([
  ['@Service("pool") class A {}', 'pool'],
  ['@Component class URLPool {}', 'URLPool'],
  ['class A { @Component static class Pool {} }', 'a.Pool'],
  ['@org.springframework.data.rest.webmvc.RepositoryRestController class A {}', 'a']
])('a component is found by its name in: %s', (code, name) => {
  const { program, Anchor } = programOf({ files: { A: code, Anchor: 'class Anchor {}' } })

  expect(beansNamed(classPathOf(program, Anchor.scope.unit.file), name)).toMatchObject([
    { kind: 'component' }
  ])
})

function postProcessors(count, annotation = '@org.springframework.stereotype.Component') {
  const text = (index) => `package kit;
    import org.springframework.beans.factory.config.BeanPostProcessor;
    ${annotation} class Hook${index} implements BeanPostProcessor {
      public Object postProcessAfterInitialization(Object bean, String name) { return bean; }
    }`
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `src/main/java/kit/Hook${index}.java`,
      text(index)
    ])
  )
}

async function findingBeside(files) {
  return (await analyseFiles({ ...TYPES, [SHOP]: shop(), ...files })).findings[0]
}

test('past 20 files with post-processors, a fix is only likely', async () => {
  expect((await findingBeside(postProcessors(20))).fix.applicability).toBe('safe')
  expect((await findingBeside(postProcessors(21))).fix.applicability).toBe('likely')
})

test('post-processors that are no beans do not count', async () => {
  expect((await findingBeside(postProcessors(50, ''))).fix.applicability).toBe('safe')
})

const WRAPPING = `package shop;
  @org.springframework.stereotype.Component
  class Late implements org.springframework.beans.factory.config.BeanPostProcessor {
    public Object postProcessAfterInitialization(Object bean, String name) { return bean instanceof Pool ? new Object() : bean; }
  }`
const NEEDING = `package shop;
  @org.springframework.stereotype.Component
  class Late implements org.springframework.beans.factory.config.BeanPostProcessor {
    private final Client client;
    Late(Client client) { this.client = client; }
    public Object postProcessAfterInitialization(Object bean, String name) { System.out.println(name); return bean; }
  }`

test.each([
  ['a namesake', NAMESAKE, 'ambiguous-bean'],
  ['a wrapper', { 'src/main/java/shop/Late.java': WRAPPING }, 'interface-proxy'],
  ['early creation', { 'src/main/java/shop/Late.java': NEEDING }, 'post-processor']
])('that limit does not hide %s', async (_, files, kind) => {
  const { fix, doubts } = await findingBeside({ ...postProcessors(50), ...files })

  expect(fix.applicability).toBe('unsafe')
  expect(doubts[0]).toMatchObject({ kind, weight: 'hazard' })
})

test('an application knows its post-processors, and which classes come together', () => {
  const { program, Main, Imported, Stray } = programOf({
    files: {
      Main: `${LITE} @Import(Imported.class) class Main { @Bean static BeanFactoryPostProcessor tuning() { return beans -> {}; } }`,
      Imported: `${LITE} class Imported {}`,
      Stray: '@Component class Stray implements BeanPostProcessor {}',
      Unused: 'class Unused implements BeanPostProcessor {}'
    }
  })
  const application = applicationOf(program, Main.scope.unit.file)

  expect(application.postProcessors()).toMatchObject([
    { phase: 'factory', bean: { kind: 'method', names: ['tuning'] } },
    { phase: 'bean', bean: { kind: 'component', type: { name: 'Stray' } } }
  ])
  expect(application.together(Main, Imported)).toBe('always')
  expect(application.together(Main, Stray)).not.toBe('always')
})

/** `client0()` calls `client1()`, and so on. The last one has the given parameters. */
async function firstOfChain(last) {
  const links = Array.from({ length: 120 }, (_, index) =>
    clientMethod({ name: `client${index}`, uses: `client${index + 1}()` })
  )
  const end = clientMethod({ name: 'client120', uses: '', ...last })
  const { findings } = await analyseFiles({ ...TYPES, [SHOP]: shop({ methods: [...links, end] }) })
  return findings[0]
}

test('a long chain of beans is followed to its end', async () => {
  expect((await firstOfChain({})).fix.applicability).toBe('safe')
  expect((await firstOfChain({ uses: 'client0()' })).doubts[0].kind).toBe('cycle')
  const asking = { uses: 'Holder.context.getBean(Holder.name)' }
  expect((await firstOfChain(asking)).doubts[0].kind).toBe('possible-cycle')
})

/** `Pool` is injected with a component that needs the next, and the last one needs `last`. */
async function behindComponents(count, last) {
  const head = 'package shop; import org.springframework.beans.factory.annotation.Autowired;'
  const links = Array.from({ length: count }, (_, index) => [
    `src/main/java/shop/Link${index}.java`,
    `${head} @org.springframework.stereotype.Component class Link${index} { @Autowired ${index + 1 < count ? `Link${index + 1}` : last} next; }`
  ])
  const pool = { 'src/main/java/shop/Pool.java': `${head} class Pool { @Autowired Link0 first; }` }
  const files = { ...TYPES, ...Object.fromEntries(links), ...pool, [SHOP]: shop() }
  return (await analyseFiles(files)).findings[0]
}

test('a cycle past the limit of the search leaves the fix unproved', async () => {
  expect((await behindComponents(140, 'Client')).doubts[0].kind).toBe('cycle')
  expect(await behindComponents(160, 'Client')).toMatchObject({
    fix: { applicability: 'likely' },
    doubts: [{ kind: 'possible-cycle', weight: 'blind-spot' }]
  })
  expect(await behindComponents(140, 'org.springframework.core.env.Environment')).toMatchObject({
    fix: { applicability: 'safe' }
  })
})

test.each([
  'import static app.Names.POOL; class Config { static class Keys { static final String POOL = "key"; } %s }',
  'import static app.Names.*; class Config { void a() { String POOL = "key"; } %s }',
  'class Config implements Names { void a() { String POOL = "key"; } %s }'
])('a constant is not taken for a namesake in: %s', (code) => {
  const files = { Names: NAMES, Config: code.replace('%s', '@Bean(POOL) Object b() { return 1; }') }
  const { program, Config } = programOf({ files })

  expect(beansNamed(classPathOf(program, Config.scope.unit.file), 'pool')).toHaveLength(1)
})

test.each([
  'Object a(String name) { return beans.getBean(name, 1); } void b() { String name = "other"; }',
  'Object a(boolean on) { String name = "other"; if (on) name = "client"; return beans.getBean(name, 1); }'
])('a look-up with arguments keeps the signature in: %s', async (members) => {
  const text = shop({ parameters: 'Pool given' })
    .replace('@Bean\n    Client', '@Bean @org.springframework.context.annotation.Lazy\n    Client')
    .replace('Pool given', 'Shop given')
  const user = `package shop; class User { org.springframework.beans.factory.BeanFactory beans; ${members} }`
  const files = { ...TYPES, [SHOP]: text, 'src/main/java/shop/User.java': user }
  const [{ fix }] = (await analyseFiles(files)).findings

  expect(JSON.stringify(fix.edits)).toContain('ObjectProvider<Pool>')
})

test('past the limit on post-processors, a call that ran under a proxy is left if its bean needs one elsewhere', async () => {
  const text = shop({ annotation: '@Configuration', uses: 'pool(null)' }).replace(
    'pool()',
    'pool(far.Mid mid)'
  )
  const mid =
    'package far; @org.springframework.stereotype.Component public class Mid { Mid(shop.Client client) {} }'
  const files = { ...TYPES, [SHOP]: text, 'src/main/java/far/Mid.java': mid, ...postProcessors(31) }

  expect((await unproxyFiles(files)).left).toMatchObject([{ holds: [{ kind: 'cycle' }] }])
})

test('a whole scan knows a composed annotation however its keyword is spaced', async () => {
  const made = 'package shop; @org.springframework.context.annotation.Bean @ interface Made {}'
  const files = {
    ...TYPES,
    [SHOP]: shop().replace('@Bean', '@Made'),
    'src/main/java/shop/Made.java': made
  }

  expect((await analyseFiles(files, { isWholeScan: true })).findings).toHaveLength(1)
})

const CONTEXT = 'org.springframework.context.support.AbstractApplicationContext'

test('a bean is found by a name that a library’s constant holds', () => {
  const Config = `import ${CONTEXT}; ${LITE} class Config { @Bean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME) Object a() { return 1; } }`
  const { program, ...types } = programOf({ files: { Config } })
  const classPath = classPathOf(program, types.Config.scope.unit.file)

  expect(beansNamed(classPath, 'messageSource')).toHaveLength(1)
  expect(beansNamed(classPath, 'a')).toEqual([])
})

/** Tests of another project that each define a `pool`. */
function farTests(count, annotation = '', first = 0) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `far/src/test/java/shop/Far${first + index}.java`,
      `package shop; import org.springframework.context.annotation.*;
      @Configuration ${annotation} class Far${first + index} { @Bean String pool() { return ""; } }`
    ])
  )
}

test('more than eight tests of other projects are a blind spot', async () => {
  const idsBeside = async (files) => (await findingBeside(files)).doubts.map(({ id }) => id)

  expect(await idsBeside(farTests(8))).not.toContain('tooManyBeans')
  expect(await idsBeside(farTests(9))).toEqual(['tooManyBeans'])
})

test('that limit does not hide a test that starts this class with a namesake', async () => {
  const files = { ...farTests(12), ...farTests(1, '@Import(Shop.class)', 12) }

  expect((await findingBeside(files)).doubts[0]).toMatchObject({ id: 'namesake', weight: 'hazard' })
})

test('among too many post-processors, a sure cycle through another project is still found', async () => {
  const mid =
    'package far; @org.springframework.stereotype.Component public class Mid { Mid(shop.Client client) {} }'
  const pool = `package shop; class Pool { @org.springframework.beans.factory.annotation.Autowired far.Mid mid; }`
  const { doubts } = await findingBeside({
    ...postProcessors(21),
    'src/main/java/shop/Pool.java': pool,
    'far/src/main/java/far/Mid.java': mid
  })

  expect(doubts[0].kind).toBe('cycle')
})

test('under lazy initialisation, a look-up of something unknown with arguments is a blind spot', async () => {
  const { fix, doubts } = await findingBeside({
    [SHOP]: shop({ parameters: 'Shop given' }),
    'src/main/resources/application.properties': 'spring.main.lazy-initialization=true',
    'src/main/java/shop/User.java': `package shop; class User { org.springframework.beans.factory.BeanFactory beans; Object a(String name) { return beans.getBean(name, 1); } }`
  })

  expect(fix.description).toContain('parameter of `client()`')
  expect(doubts).toMatchObject([{ kind: 'runtime-arguments', weight: 'blind-spot' }])
})
