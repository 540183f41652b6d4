import { expect, test } from '@jest/globals'
import { DeferredBody } from '../../src/java/deferred-body.js'
import { methodsOf } from '../../src/java/declarations.js'
import { callsNamed } from '../../src/java/mentions.js'
import { parse } from '../../src/java/syntax/parser/parse.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { analyseFiles, unproxyFiles } from '../support/engine.js'
import { clientMethod, SHOP, shop, TYPES } from '../support/shop.js'

const unitOf = (members) => parse(new SourceFile('A.java', `class A { ${members} }`))
const deferredIn = (unit) =>
  methodsOf(unit).flatMap(({ name, body }) => (body instanceof DeferredBody ? name : []))

test.each([
  ['int a() { return 1; } A() { this(1); } <T> T[] b() throws x.Y, Z { c(); }', ['a', 'b'], ['A']],
  ['void a() { if (b) { c(); } else if (d) { e(); } Object o = B.class; }', ['a'], ['A']],
  ['void a() { new B() { void b() { c(); } }; }', ['b'], ['A', '']],
  ['void a() { record R(int x) {} } void b() { enum E {} }', [], ['A', 'R', 'E']],
  ['void a() { class L {} } void b() { interface I {} }', [], ['A', 'L', 'I']],
  ['record R(int x) { int y() { return x; } }', ['y'], ['A', 'R']],
  ['enum E { @B C(1) { void a() { b(); } } }', ['a'], ['A', 'E', '']],
  ['Object o = new @B C() { void a() { b(); } };', ['a'], ['A', '']],
  ['enum E { @B C(1) { int a; } } void b() { c(); }', [], ['A', 'E', '']]
])('no class is hidden in a deferred body: %s', (members, deferred, types) => {
  const unit = unitOf(members)

  expect(deferredIn(unit)).toEqual(deferred)
  expect(unit.types.map(({ name }) => name)).toEqual(types)
})

test('a body that is read late has its offsets in the file, past escapes too', () => {
  const unit = unitOf('String s = "\\u00e9"; void a() { /* \\u00e9 */ p\\u006fol(1); }')

  expect(callsNamed(unit, 'pool').map((call) => unit.file.slice(call))).toEqual(['p\\u006fol(1)'])
  expect(unit.comments().map((comment) => unit.file.slice(comment))).toEqual(['/* \\u00e9 */'])
})

const BROKEN = '    void other() {\n        int int;\n    }\n'

test('a file with a finding is skipped for an error in a body that no rule needs', async () => {
  const files = { ...TYPES, [SHOP]: shop({ methods: [clientMethod(), BROKEN] }) }
  const { findings, skipped } = await analyseFiles(files)

  expect(findings).toEqual([])
  expect(skipped).toMatchObject([{ path: SHOP, reason: expect.stringContaining('at line 20') }])
})

test('a caller whose body turns out not to parse keeps the signature as it is', async () => {
  const user = 'package shop; class User { void use(Shop shop) { shop.client(1, 2) + ; } }'
  const files = { ...TYPES, [SHOP]: shop(), 'src/main/java/shop/User.java': user }
  const { findings, skipped } = await analyseFiles(files)

  expect(skipped.map(({ path }) => path)).toEqual(['src/main/java/shop/User.java'])
  expect(findings).toHaveLength(1)
  expect(findings[0].doubts).toMatchObject([{ id: 'unread', values: { path: skipped[0].path } }])
  expect(JSON.stringify(findings[0].fix.edits)).toContain('ObjectProvider<Pool>')
})

test('--unproxy leaves a file alone that has an error in any body', async () => {
  const files = { ...TYPES, [SHOP]: shop({ annotation: '@Configuration', methods: [BROKEN] }) }
  const { result, skipped } = await unproxyFiles(files)

  expect(result).toEqual(files)
  expect(skipped).toMatchObject([{ path: SHOP, reason: expect.stringContaining('syntax error') }])
})

test('a body that only a constructor could have ends the run with that file skipped', async () => {
  const other = `package shop; import org.springframework.context.annotation.*;
    @Configuration class Zone {
      @Bean static Pool spare() { <String>this(); return new Pool(); }
      @Bean final String text() { return ""; }
    }`
  const files = {
    ...TYPES,
    [SHOP]: shop({ uses: 'Zone.spare()' }),
    'src/main/java/shop/Zone.java': other
  }

  expect((await analyseFiles(files)).skipped).toMatchObject([
    { path: 'src/main/java/shop/Zone.java' }
  ])
})
