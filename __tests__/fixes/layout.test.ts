import { expect, test } from '@jest/globals'
import { applyEdits } from '../../src/fixes/fix.js'
import { fixFiles } from '../support/engine.js'
import { clientMethod, SHOP, shop, TYPES } from '../support/shop.js'

const SPARE = '    @Bean Pool spare() { return new Pool(); }\n'
const QUALIFIER = 'import org.springframework.beans.factory.annotation.Qualifier;\n'

async function fix(text, others = {}) {
  const { fixed, left } = await fixFiles({ ...TYPES, ...others, [SHOP]: text })
  expect(left).toEqual([])
  return fixed[SHOP]
}

const method = (text) =>
  shop({ methods: [`    @Bean\n${text}\n        return new Client(USE);\n    }\n`] })

test.each([
  [
    'after parameters on one line',
    '    Client client(int a, int b) {',
    '    Client client(int a, int b, Pool pool) {'
  ],
  [
    'with parameters that are final',
    '    Client client(final int a) {',
    '    Client client(final int a, final Pool pool) {'
  ],
  [
    'on its own line where each has one',
    '    Client client(int a,\n                  int b) {',
    '    Client client(int a,\n                  int b,\n                  Pool pool) {'
  ],
  [
    'above a closing parenthesis',
    '    Client client(\n        int a\n    ) {',
    '    Client client(\n        int a,\n        Pool pool\n    ) {'
  ],
  [
    'below a line comment',
    '    Client client(\n        int a // why\n    ) {',
    '    Client client(\n        int a, // why\n        Pool pool\n    ) {'
  ],
  [
    'at the end of a filled line',
    '    Client client(int a, int b,\n            int c) {',
    '    Client client(int a, int b,\n            int c, Pool pool) {'
  ],
  [
    'on a new line past the margin',
    `    Client client(int ${'a'.repeat(90)}) {`,
    `    Client client(int ${'a'.repeat(90)},\n            Pool pool) {`
  ],
  [
    'before a trailing comment',
    '    Client client(int a /* why */) throws Exception {',
    '    Client client(int a, Pool pool /* why */) throws Exception {'
  ],
  [
    'after a receiver parameter',
    '    Client client(Shop this) {',
    '    Client client(Shop this, Pool pool) {'
  ],
  [
    'before varargs on their own line',
    '    Client client(\n            int... a) {',
    '    Client client(\n            Pool pool,\n            int... a) {'
  ]
])('the parameter goes %s', async (_, before, after) => {
  expect(await fix(method(before).replace('USE', 'pool()'))).toBe(
    method(after).replace('USE', 'pool')
  )
})

test.each([
  ['its line', ['Pool pool = pool();', 'pool.toString();'], ['pool.toString();']],
  ['the blank line below it', ['var pool = pool();', '', 'pool.toString();'], ['pool.toString();']],
  ['only itself from a shared line', ['Pool pool = pool(); // Shared'], ['// Shared']]
])('a local that becomes the parameter takes along %s', async (_, before, after) => {
  expect(await fix(shop({ before, uses: 'pool' }))).toBe(
    shop({ before: after, parameters: 'Pool pool', uses: 'pool' })
  )
})

test.each([
  [
    ' * @param size how many\n *     there are\n * @return it',
    ' * @param size how many\n *     there are\n * @param pool the {@code pool} bean\n * @return it'
  ],
  [' * @param size how many', ' * @param size how many\n * @param pool the {@code pool} bean'],
  [' * @return it', ' * @return it']
])('Javadoc with %j', async (before, after) => {
  const documented = (tags, client) =>
    shop({
      methods: [
        `/**\n * A client.\n${tags}\n */\n`.replace(/^(?=.)/gm, '    ') + clientMethod(client)
      ]
    })

  expect(await fix(documented(before, { parameters: 'int size' }))).toBe(
    documented(after, { parameters: 'int size, Pool pool', uses: 'pool' })
  )
})

test.each([
  ['first in its group', 'import java.util.List;\n\n', `import java.util.List;\n\n${QUALIFIER}`],
  [
    'after its nearest relative',
    'import org.springframework.beans.factory.annotation.Autowired;\n',
    `import org.springframework.beans.factory.annotation.Autowired;\n${QUALIFIER}`
  ],
  [
    'apart from static imports',
    'import static org.springframework.beans.X.y;\n\n',
    `import static org.springframework.beans.X.y;\n\n${QUALIFIER}`
  ],
  [
    'nowhere if a wildcard covers it',
    'import org.springframework.beans.factory.annotation.*;\n',
    'import org.springframework.beans.factory.annotation.*;\n'
  ]
])('the import goes %s', async (_, before, after) => {
  const file = (imports, client) =>
    shop({ methods: [SPARE, clientMethod(client)] }).replace('import', `${imports}import`)

  expect(await fix(file(before))).toBe(
    file(after, { parameters: '@Qualifier("pool") Pool pool', uses: 'pool' })
  )
})

test('a Javadoc link to the changed method keeps working', async () => {
  const annotation =
    '/** See {@link #client()} and {@link #pool()}. */\n@Configuration(proxyBeanMethods = false)'

  expect(await fix(shop({ annotation }))).toContain('{@link #client} and {@link #pool()}')
})

test('two fixes share one import', async () => {
  const text = await fix(
    shop({ methods: [SPARE, clientMethod(), clientMethod({ name: 'other' })] })
  )

  expect(text.split(QUALIFIER)).toHaveLength(2)
  expect(text.split('(@Qualifier("pool") Pool pool)')).toHaveLength(3)
})

test.each([
  [
    'a public method of a public class',
    'public class',
    true,
    'an API that other repositories may use'
  ],
  ['a public method of a final class', 'public final class', true, undefined]
])('the caveat for %s', async (_, header, complete, caveat) => {
  const text = shop().replace('class', header).replace('Client client', 'public Client client')
  const { findings } = await fixFiles({ ...TYPES, [SHOP]: text }, { complete })

  expect(findings[0].fix.caveat).toEqual(caveat && expect.stringContaining(caveat))
})

test('with only the changed files at hand, no fix is safe', async () => {
  const { findings } = await fixFiles({ ...TYPES, [SHOP]: shop() }, { complete: false })

  expect(findings[0].fix.applicability).toBe('likely')
  expect(findings[0].doubts[0].kind).toBe('partial-snapshot')
  expect(findings[0].fix.edits.map(({ text }) => text)).toContain('@Qualifier("pool") Pool pool')
})

test.each([
  ['the only attribute', '@Configuration(proxyBeanMethods = false)', '@Configuration'],
  [
    'the last attribute',
    '@Configuration(value = "a", proxyBeanMethods = false)',
    '@Configuration(value = "a")'
  ],
  [
    'the first attribute',
    '@Configuration(proxyBeanMethods = false, value = "a")',
    '@Configuration(value = "a")'
  ]
])('the second remedy removes %s', async (_, before, after) => {
  const { findings } = await fixFiles({ ...TYPES, [SHOP]: shop({ annotation: before }) })

  expect(applyEdits(shop({ annotation: before }), findings[0].causes[0].remedy.edits)).toBe(
    shop({ annotation: after })
  )
})

test.each([
  ['a private bean method', shop().replace('Pool pool()', 'private Pool pool()')],
  ['a record', shop().replace('class Shop', 'record Shop()')],
  ['a static callee', shop().replace('Pool pool()', 'static Pool pool()')],
  ['a private constructor', shop({ methods: ['    private Shop() {}\n', clientMethod()] })],
  ['a call from the constructor', shop({ methods: ['    Shop() { pool(); }\n', clientMethod()] })]
])('the second remedy is not offered for %s', async (_, text) => {
  const { findings } = await fixFiles({ ...TYPES, [SHOP]: text })

  expect(findings).not.toEqual([])
  expect(findings.flatMap(({ causes }) => causes).filter(({ remedy }) => remedy)).toEqual([])
})
