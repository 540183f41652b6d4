import { expect, test } from '@jest/globals'
import { analyseFiles, fixFiles, unproxyFiles } from '../support/engine.js'
import { FIXED, SHOP, shop, TYPES } from '../support/shop.js'

test.each([
  ['class Shop', 'clas Shop'],
  ['class Shop', 'Shop'],
  ['class Shop', 'class'],
  ['Pool pool() {', 'Pool pool {'],
  ['Pool pool() {', 'pool() {'],
  ['Pool pool() {', 'public Pool () {'],
  ['Pool pool() {', 'Pool pool,() {'],
  ['@Bean', '@ @Bean'],
  ['class Shop {', 'class Outer { static Shop {', '}']
])('a file in which "%s" is "%s" is skipped, and not clean', async (right, wrong, end = '') => {
  const broken = (text) => ({ ...TYPES, [SHOP]: text.replace(right, wrong) + end })
  const skipped = [{ path: SHOP, reason: expect.stringContaining('syntax error') }]

  expect((await analyseFiles(broken(shop()))).skipped).toEqual(skipped)
  expect((await analyseFiles(broken(shop()), { isWholeScan: true })).skipped).toEqual(skipped)
  expect((await unproxyFiles(broken(shop({ annotation: '@Configuration' })))).skipped).toEqual(
    skipped
  )
})

test.each([
  '(proxyBeanMethods false)',
  '(= false)',
  '(proxyBeanMethods =)',
  '(proxyBeanMethods, false)'
])('a file with @Configuration%s is skipped, and not clean', async (elements) => {
  const files = { ...TYPES, [SHOP]: shop({ annotation: `@Configuration${elements}` }) }

  expect((await analyseFiles(files, { isWholeScan: true })).skipped).toEqual([
    { path: SHOP, reason: expect.stringContaining('syntax error') }
  ])
})

const importing = (module, text) => text.replace(/(import .*\n)+/, `import module ${module};\n`)

test('a module import supplies the annotations', async () => {
  const { fixed } = await fixFiles({ ...TYPES, [SHOP]: importing('spring.context', shop()) })

  expect(fixed[SHOP]).toBe(importing('spring.context', shop(FIXED)))
})

test('it supplies those that prove a class proxied, or a bean a prototype', async () => {
  const prototype = shop().replace('@Bean', '@Bean @Scope("prototype")')
  for (const text of [shop({ annotation: '@Configuration' }), prototype]) {
    const files = { ...TYPES, [SHOP]: importing('spring.context', text) }
    expect(await analyseFiles(files)).toMatchObject({ findings: [], skipped: [] })
  }
})

test.each([
  ['requires transitive', 1],
  ['requires', 0]
])('with a module of the repository that %s Spring, there are %i findings', async (verb, count) => {
  const { findings } = await analyseFiles({
    ...TYPES,
    [SHOP]: importing('shop.base', shop()),
    'base/src/main/java/module-info.java': `open module shop.base { ${verb} spring.context; }`
  })

  expect(findings).toHaveLength(count)
})

test("another party's module is not taken for Spring's", async () => {
  const { findings } = await analyseFiles({ ...TYPES, [SHOP]: importing('com.acme', shop()) })

  expect(findings).toEqual([])
})

test('a caller that has the class from a module import is seen', async () => {
  const { fixed } = await fixFiles({
    ...TYPES,
    [SHOP]: shop()
      .replace('class Shop', 'public class Shop')
      .replace('Client c', 'public Client c'),
    'web/src/main/java/web/Use.java':
      'package web;\nimport module com.acme;\nclass Use { Object get(Shop it) { return it.client(); } }'
  })

  expect(fixed[SHOP]).toContain('Client client() {')
})

test.each([
  ['GBK', '\xd6\xd0'],
  ['GB18030', '\x81\x30\x81\x30'],
  ['Shift-JIS, ending in a backslash', '\x95\x5c'],
  ['Shift-JIS, ending in a brace', '\x96\x7b'],
  ['Latin-1', '\xe9']
])('a character literal in %s is read and kept', async (_, bytes) => {
  const before = [`char[] marks = {'${bytes}', '${bytes}'};`]
  const encoded = (options) => Buffer.from(shop({ ...options, before }), 'latin1')
  const { fixed } = await fixFiles({ ...TYPES, [SHOP]: encoded({}) })

  expect(fixed[SHOP]).toEqual(encoded(FIXED))
})

test.each([
  ['GBK', '\xd6\xd0', '\x81\x5c'],
  ['Shift-JIS', '\x82\xa0', '\xb1\x95\x5c'],
  ['EUC-JP', '\x8f\xb0\xa1', '\xb0\xa1']
])('in %s, a backslash after a character escapes the quote', async (_, plain, last) => {
  const before = [`String text = "${plain}\\"${last}";`, `char mark = '${plain}';`]
  const encoded = (options) => Buffer.from(shop({ ...options, before }), 'latin1')
  const { fixed } = await fixFiles({ ...TYPES, [SHOP]: encoded({}) })

  expect(fixed[SHOP]).toEqual(encoded(FIXED))
})
