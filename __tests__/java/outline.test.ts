import { expect, test } from '@jest/globals'
import { parse } from '../../src/java/syntax/parser/parse.js'
import { SourceFile } from '../../src/workspace/source-file.js'

const unitOf = (text) => parse(new SourceFile('A.java', text))

test('imports keep their order and place, however they are written', () => {
  const lines = [
    'import a.b.C;',
    'import static a.b.C.*;',
    'import \\u0061.b.D /* why */ ;',
    'import a . b.E;',
    'import a.b.Ünï;',
    'import a.*;'
  ]
  const unit = unitOf(`/* licence */ package p.q;\n${lines.join('\n')}\nclass A {}`)

  expect(unit.imports.map((each) => unit.file.slice(each))).toEqual(lines)
  expect(
    unit.imports.map(({ name, isStatic, isWildcard }) => [name, isStatic, isWildcard])
  ).toEqual([
    ['a.b.C', false, false],
    ['a.b.C', true, true],
    ['a.b.D', false, false],
    ['a.b.E', false, false],
    ['a.b.Ünï', false, false],
    ['a', false, true]
  ])
})

test('every annotation keeps its arguments and its place', () => {
  const unit = unitOf(`@One(1) @a.Two(x = @In(2), y = { 3 }) class A {
    String s = "\\u00e9"; @Three() @Four(4) public @Five(5) void m(@Six(6) int i) { @Seven(7) int j; }
    @interface B { In in() default @In(8); }
  }`)
  const [type, nested] = unit.types
  const method = type.methods.find(({ name }) => name === 'm')
  const written = [type, method, ...method.parameters, ...method.body.locals]
    .flatMap(({ annotations }) => annotations)
    .map((each) => `${unit.file.slice(each)} ${[...each.attributes.keys()]}`.trim())

  expect(written).toEqual([
    '@One(1) value',
    '@a.Two(x = @In(2), y = { 3 }) x,y',
    '@Three()',
    '@Four(4) value',
    '@Five(5) value',
    '@Six(6) value',
    '@Seven(7) value'
  ])
  expect(unit.file.slice(nested.methods[0].defaultValue)).toBe('@In(8)')
})

test.each([
  '@One(1 2) class A {}',
  'class A { @One(1)(2) int a; }',
  'import a.B; package p; class A {}',
  'class A {} import a.B;',
  'import a.B class A {}'
])('an error is still found in: %s', (text) => {
  expect(unitOf(text).reason).toContain('syntax error at line 1')
})
