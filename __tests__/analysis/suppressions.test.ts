import { expect, test } from '@jest/globals'
import { analyseFiles } from '../support/engine.js'
import { SHOP, shop, TYPES } from '../support/shop.js'

const onLine = (comment) => shop().replace('pool());', `pool()); ${comment}`)
const above = (line, uses) => shop({ before: [line], uses })
const onMethod = (annotation) => shop().replace('Client client', `${annotation} Client client`)

async function counts(text) {
  const { findings, suppressed } = await analyseFiles({ ...TYPES, [SHOP]: text })
  return [findings.length, suppressed]
}

test.each([
  onLine('// bean-review:ignore'),
  onLine('// bean-review:ignore a second pool is meant'),
  onLine('/* bean-review:ignore needless-proxy, direct-bean-call */'),
  onLine('// NOSONAR'),
  above('// bean-review:ignore [direct-bean-call]'),
  above('//noinspection unused,SpringConfigurationProxyMethods', '1,\n2,\npool()'),
  onMethod('@SuppressWarnings("bean-review")'),
  onMethod('@SuppressWarnings({"unused", "java:S6838"})'),
  onMethod('@SuppressWarnings(value = "SpringConfigurationProxyMethods")'),
  onMethod('@SuppressWarnings("bean-review:direct-bean-call")'),
  above('@SuppressWarnings("bean-review") Pool own = pool();', 'own'),
  shop({ annotation: '@SuppressWarnings("bean-review")' })
])('suppressed and counted (%#)', async (text) => {
  expect(await counts(text)).toEqual([0, 1])
})

test.each([
  onLine('// bean-review:ignore needless-proxy'),
  above('// NOSONAR'),
  above('int a = 1; // bean-review:ignore'),
  above('// bean-review:ignore\n'),
  shop({ uses: 'pool(), "// bean-review:ignore"' }),
  onMethod('@SuppressWarnings("unused")'),
  shop().replace('Pool pool()', '@SuppressWarnings("bean-review") Pool pool()')
])('not suppressed (%#)', async (text) => {
  expect(await counts(text)).toEqual([1, 0])
})

test("a comment above a declaration's annotations covers its name", async () => {
  const text = shop({
    annotation: '// bean-review:ignore unproxyable-configuration\n@Configuration\nfinal'
  })

  expect(await counts(text)).toEqual([0, 1])
})
