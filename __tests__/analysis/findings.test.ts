import { expect, test } from '@jest/globals'
import { toFindings } from '../../src/analysis/findings.js'
import { Inspector } from '../../src/analysis/inspector.js'
import { simpleRewrite } from '../../src/fixes/fix.js'
import { remedyOf } from '../../src/fixes/remedy.js'
import { loadParser } from '../../src/java/syntax/parser/load.js'
import { RULES } from '../../src/rules/index.js'
import { analyseFiles, workspaceOf } from '../support/engine.js'
import { clientMethods, SHOP, shop, TYPES } from '../support/shop.js'

const fingerprints = async (text) =>
  (await analyseFiles({ ...TYPES, [SHOP]: text })).findings.map((each) => each.fingerprint)

test('a fingerprint is stored in comments, so it is fixed, and survives moved lines', async () => {
  expect(await fingerprints(shop())).toEqual(['97b7fb5b14fb6c37'])
  expect(await fingerprints(`\n\n${shop({ parameters: 'int size' })}`)).toEqual([
    '97b7fb5b14fb6c37'
  ])
})

test('two calls in one method have different fingerprints', async () => {
  expect(new Set(await fingerprints(shop({ uses: 'pool(), pool()' }))).size).toBe(2)
})

test.each([
  ['does not parse', 'pool('],
  ['leaves the finding', '(pool())'],
  ['makes a new finding', 'spare()']
])('a fix that %s is withheld, and the other fixes of the file stay', async (_, text) => {
  const workspace = workspaceOf({
    ...TYPES,
    [SHOP]: shop({ methods: [...clientMethods(2), '@Bean Object spare() { return 1; }'] })
  })
  const inspector = new Inspector(workspace, await loadParser())
  const [first, second] = inspector.inspect(workspace.read(SHOP), RULES).entries
  const { start, end } = first.span
  const spoilt = {
    ...first,
    remedy: () => remedyOf([], () => simpleRewrite(first.file, 'Spoil it.', { start, end, text }))
  }

  expect(
    toFindings(inspector, [spoilt, second], () => 'warning').map(({ doubts }) => doubts[0]?.kind)
  ).toEqual(['failed-check', undefined])
})

test('a chain of two thousand bean methods is one fix', async () => {
  const methods = Array.from(
    { length: 2000 },
    (_, index) => `@Bean Pool p${index}() { return ${index ? `p${index - 1}` : 'pool'}(); }`
  )
  // The longest way comes first, so that nothing is known yet of the methods along it.
  const { findings, skipped } = await analyseFiles({
    ...TYPES,
    [SHOP]: shop({ methods: methods.reverse() })
  })

  expect(skipped).toEqual([])
  expect(findings).toHaveLength(2000)
  expect([...new Set(findings.map(({ fix }) => fix))].map((fix) => fix.edits.length)).toEqual([
    4001
  ])
})
