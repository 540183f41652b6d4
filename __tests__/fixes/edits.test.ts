import { expect, test } from '@jest/globals'
import { Inspector } from '../../src/analysis/inspector.js'
import { ImportManager, unusedImportEdits } from '../../src/fixes/edits/imports.js'
import { addField, changeArguments, changeParameters } from '../../src/fixes/edits/layout.js'
import { applyEdits } from '../../src/fixes/fix.js'
import { loadParser } from '../../src/java/syntax/parser/load.js'
import { methodsOf } from '../../src/java/declarations.js'
import { callsIn } from '../../src/java/mentions.js'
import { parse } from '../../src/java/syntax/parser/parse.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { workspaceOf } from '../support/engine.js'

const unitOf = (text) => parse(new SourceFile('A.java', text))

test.each([
  ['int a, int b, int c', [], 'a', 'int b, int c'],
  ['int a, int b, int c', [], 'b', 'int a, int c'],
  ['int a, int b, int c', [], 'bc', 'int a'],
  ['\n  int a,\n  int b\n', [], 'ab', ''],
  ['int a, final Map<K, V> b', ['X x'], 'b', 'int a, X x'],
  ['@Value("a, b") int a, int b', ['X x', 'Y y'], 'ab', 'X x, Y y'],
  ['int a, int... b', ['X x'], 'a', 'X x, int... b'],
  ['int a,\n  int b', ['X x'], 'a', 'int b,\n  X x'],
  ['A this, int a', [], 'a', 'A this'],
  ['int a, // one, two\n  int b', [], 'b', 'int a // one, two\n  ']
])('parameters %j with %j and without %s', (before, added, names, after) => {
  const text = (list) => `class A { void m(${list}) {} }`
  const [method] = unitOf(text(before)).types[0].methods
  const removed = method.parameters.filter(({ name }) => names.includes(name))

  expect(applyEdits(text(before), changeParameters(method, added, removed))).toBe(text(after))
})

test.each([
  ['', 0, ['x'], [], 'x'],
  ['a, (b)', 2, ['x', 'y'], [], 'a, (b), x, y'],
  ['a, b', 0, ['x'], [], 'x, a, b'],
  ['a, b, c', 1, ['x'], [0], 'x, b, c'],
  ['a, b, c', 3, ['x'], [1, 2], 'a, x'],
  ['null, null', 2, ['x'], [0, 1], 'x'],
  ['",", /* why */ b', 0, [], [0], '/* why */ b']
])('arguments %j at %d with %j and without %j', (before, at, added, removed, after) => {
  const text = (list) => `class A { void m() { n(${list}); } }`
  const [call] = callsIn(methodsOf(unitOf(text(before))))

  expect(applyEdits(text(before), changeArguments(call, at, added, removed))).toBe(text(after))
})

test.each([
  ['{\n\n\tvoid m() {}\n}', '{\n\n\t@A\n\tX x;\n\n\t@A\n\tY y;\n\n\tvoid m() {}\n}'],
  [
    '{\r\n  void m() {}\r\n}',
    '{\r\n  @A\r\n  X x;\r\n\r\n  @A\r\n  Y y;\r\n\r\n  void m() {}\r\n}'
  ],
  [
    '{\n  R r = () -> { m(); }; // why\n}',
    '{\n  R r = () -> { m(); }; // why\n\n  @A\n  X x;\n\n  @A\n  Y y;\n}'
  ],
  ['{\n  @B P p;\n  @B Q q;\n}', '{\n  @B P p;\n  @B Q q;\n  @A X x;\n  @A Y y;\n}'],
  ['{ void m() {} }', '{ @A X x; @A Y y; void m() {} }']
])('two fields go into %j', (before, after) => {
  const text = (body) => `@Import({B.class}) class A ${body}`
  const [type] = unitOf(text(before)).types
  const edits = ['X x', 'Y y;'].map((field) => addField(type, ['@A'], field))

  expect(applyEdits(text(before), edits)).toBe(text(after))
})

test.each([
  ['its last use', 'import a.B;\nimport a.Idle;\n\n', '', 'import a.Idle;\n\n'],
  [
    'a whole group',
    'import a.Idle;\n\nimport a.B;\nimport static a.C.c;\n\n',
    '',
    'import a.Idle;\n\n'
  ],
  ['a use beside a Javadoc link', 'import a.B;\n\n', '/** {@link #m(B)} */', 'import a.B;\n\n'],
  ['a use beside prose', 'import a.B;\n\n', '/** B */', ''],
  ['the use of a wildcard', 'import a.B.*;\n\n', '', 'import a.B.*;\n\n']
])('imports after an edit removes %s', (_, before, comment, after) => {
  const text = (imports, field) => `package p;\n\n${imports}${comment}class A {${field}}`
  const original = text(before, 'B b = c();')
  const edit = { start: original.indexOf('B b'), end: original.length - 1, text: '' }

  expect(applyEdits(original, [edit, ...unusedImportEdits(unitOf(original), [edit])])).toBe(
    text(after, '')
  )
})

test.each([
  ['no imports', 'package p;\n\n', 'package p;\n\nimport a.B;\nimport java.util.Map;\n\n'],
  [
    'only static imports',
    'import static a.C.c;\n\n',
    'import static a.C.c;\n\nimport a.B;\nimport java.util.Map;\n\n'
  ]
])("a library's type in a file with %s", async (_, before, after) => {
  const workspace = workspaceOf({
    'A.java': `${before}class A {}`,
    'Top.java': 'class Top { class In {} }'
  })
  const { program } = new Inspector(workspace, await loadParser())
  const unit = program.types.unitOf(workspace.read('A.java'))
  const speller = new ImportManager(program, unit, true)

  expect(
    ['java.util.Map', 'java.lang.String', 'a.B'].map((name) => speller.name(name, { unit }))
  ).toEqual(['Map', 'String', 'B'])
  expect(speller.name('Top.In', { unit })).toBe('Top.In')
  expect(applyEdits(unit.file.text, speller.importEdits())).toBe(`${after}class A {}`)
})
