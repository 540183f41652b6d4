import { expect, test } from '@jest/globals'
import { callsNamed } from '../../src/java/mentions.js'
import { parse } from '../../src/java/syntax/parser/parse.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { analyseFiles } from '../support/engine.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { CLI, runNode } from '../support/process.js'
import { clientMethod, SHOP, shop, TYPES } from '../support/shop.js'

async function analysed(text, others = {}) {
  const files = { ...TYPES, ...others, [SHOP]: text }
  const { findings, skipped } = await analyseFiles(files)
  expect((await analyseFiles(files, { isScreened: false })).findings).toHaveLength(findings.length)
  return { calls: findings.length, skipped: skipped.map(({ reason }) => reason) }
}

test.each([
  'if (new Object() instanceof Point(int x, Point(var y, _)) && pool() != null) {}',
  'switch (new Object()) { case String s when pool() != null -> {} case null, default -> {} }',
  ...['on', '(on)', '/* set */ on', 'on ? a : b', '(on || off)', 'when'].map(
    (guard) => `switch (new Object()) { case String s when ${guard} -> use(pool()); default -> {} }`
  ),
  'switch (new Object()) { case Point(int x, int y) when(on) -> use(x -> pool()); default -> {} }',
  'int n = switch (1) { case 1: yield pool().hashCode(); default: yield 0; };',
  'for (var _ : java.util.List.of(pool())) {}',
  'try (var _ = open(pool())) {} catch (RuntimeException | Error _) {} finally {}',
  'String s = """\n  pool() \\""" "\n  """ + pool();',
  'record Pair<T>(T a, int... rest) { Pair {} } enum Kind { A { }, B(1); } Object o = pool();',
  'class Sub extends Client { Sub() { Object o = pool(); super(o); } }',
  'outer: do { assert pool() != null : "a"; break outer; } while (1 >> 2 >>> 3 < 4);',
  'boolean b = 1 > pool().hashCode(); Object c = int[].class, d = java.util.List<String>::size, e = int[]::new;',
  "Object o = this.<String>pool(); char c = '\"'; long n = 0x1_0L;",
  'synchronized (pool()) { int[][] a = { { 1 }, {} }; a[0][0]++; }',
  'Object o = (java.io.Serializable & Runnable) () -> { pool(); };',
  'Object o = new Shop().new Inner(pool()) {}; int record = 1, var = 2, when = 3;'
])('finds the call in: %s', async (statement) => {
  expect(await analysed(shop({ before: [statement], uses: '' }))).toEqual({ calls: 1, skipped: [] })
})

test('reads a module import', async () => {
  expect(await analysed(shop().replace('import', 'import module java.base;\nimport'))).toEqual({
    calls: 1,
    skipped: []
  })
})

test.each([
  [shop({ uses: 'pool() pool()' }), 'syntax error at line 16, column 34: unexpected "pool"'],
  [shop({ uses: 'pool(), #' }), 'syntax error at line 16, column 35: unexpected character'],
  [
    shop().replace('Pool pool', 'Pool\u00a0pool'),
    'syntax error at line 10, column 9: unexpected character'
  ],
  [shop().slice(0, -3), 'syntax error at line 17: the file ends too early'],
  [
    shop({ uses: `${'('.repeat(101)}pool()${')'.repeat(101)}` }),
    'it is nested more deeply than the limit of 100 levels'
  ],
  [`${shop()}//${'a'.repeat(1024 * 1024)}`, 'it is larger than the limit of 1 MiB'],
  [Buffer.from([0xff, 0xfe, 0x61]), 'it starts as UTF-16 but has an odd number of bytes']
])('says why a file is skipped (%#)', async (text, reason) => {
  expect(await analysed(text)).toEqual({ calls: 0, skipped: [reason] })
})

test('a parse that runs out of time is stopped, and the next one works', () => {
  const slow = new SourceFile('Slow.java', shop({ methods: Array(5000).fill(clientMethod()) }))

  expect(parse(slow, 0.001).reason).toBe('parsing it took longer than the limit of 0.001 seconds')
  expect(callsNamed(parse(new SourceFile(SHOP, shop())), 'pool')).toHaveLength(1)
})

test('a short text can be out of time too, however often it is tried', () => {
  const nested = `${'(@A('.repeat(5)}x${') B) c'.repeat(5)}`
  const fileOf = (value) => new SourceFile('A.java', `class A { Object o = ${value}; }`)

  expect(parse(fileOf('(@A(x) B) c')).types).toHaveLength(1)
  expect([nested, nested].map((value) => parse(fileOf(value), 0.15).reason)).toEqual(
    Array(2).fill('parsing it took longer than the limit of 0.15 seconds')
  )
})

test.each([
  [
    'inheritance',
    'class A extends B {} class B extends A.C {} class Sub extends Shop implements I {} interface I extends I {}',
    shop().replace('class Shop', 'class Shop extends Sub')
  ],
  ['annotations', '@B @interface A {} @A @interface B {}', shop({ annotation: '@A' })],
  [
    'constants',
    'interface F { boolean A = !B; boolean B = A; }',
    shop({ annotation: '@Configuration(proxyBeanMethods = F.A)' })
  ],
  ['variables', '', shop({ before: ['var a = b;', 'var b = a;', 'a.pool();'] })]
])('cyclic %s come to an end', async (_, more, text) => {
  expect(await analysed(text + more)).toEqual({ calls: 1, skipped: [] })
})

test('extreme files are refused under a memory cap, and the others are analysed', async () => {
  const extreme = {
    Parentheses: `${'('.repeat(100_000)}pool()${')'.repeat(100_000)}`,
    Lambdas: `${'a -> '.repeat(20_000)}pool()`,
    Choices: `${'a ? b : '.repeat(20_000)}pool()`,
    Generics: `(${'List<'.repeat(20_000)}A${'>'.repeat(20_000)}) pool()`,
    Comparisons: `${'a < '.repeat(100_000)}pool()`,
    Members: `${'a.'.repeat(200_000)}b, pool()`,
    Dense: `${'1,'.repeat(500_000)}pool()`,
    Long: `pool()); ${'a(b);'.repeat(40_000)} c(1`,
    Casts: `${'(A) '.repeat(2000)}pool()`,
    Huge: `${'1,'.repeat(20_000_000)}pool()`
  }
  const files = Object.entries(extreme).map(([name, uses]) => [`${name}.java`, shop({ uses })])
  const cwd = writeFiles(scratchFolder(), {
    ...TYPES,
    [SHOP]: shop(),
    ...Object.fromEntries(files)
  })
  const { stdout } = await runNode(['--max-old-space-size=400', CLI, '--format', 'json'], { cwd })
  const { findings, skipped } = JSON.parse(stdout)

  expect(findings).toMatchObject([{ path: SHOP }])
  expect(skipped).toEqual(
    files
      .map(([path]) => path)
      .sort()
      .map((path) => ({ path, reason: expect.stringContaining('the limit of') }))
  )
})
