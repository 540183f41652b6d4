import { expect, test } from '@jest/globals'
import { haveOverlap } from '../../src/fixes/fix.js'
import { loadParser } from '../../src/java/syntax/parser/load.js'
import { workspaceOf } from '../support/engine.js'

const parse = await loadParser()

function typeOf(code, others = {}) {
  const text = `import lombok.*; import lombok.experimental.*; import lombok.extern.slf4j.*; import q.Label; ${code}`
  const workspace = workspaceOf({ 'm/src/A.java': text, ...others })
  return parse(workspace.read('m/src/A.java'), workspace).types[0]
}

const head = ({ annotations, modifiers, name }) =>
  [...annotations.map(({ type }) => `@${type.name}`), ...modifiers.keys(), name].join(' ')
const generated = (...args) =>
  typeOf(...args)
    .methods.filter(({ origin }) => origin)
    .map((method) => `${head(method)}(${method.parameters.map(head).join(', ')})`)

test.each([
  [
    '@Data class A { final int a; boolean isOn; static int s; }',
    ['public A(a)', 'public getA()', 'public isOn()', 'public setOn(isOn)']
  ],
  ['@Data class A { A() {} final int a = 1; int getA() { return 2; } }', []],
  [
    '@Value class A { int a; int b = 1; @Getter(AccessLevel.NONE) int c; }',
    ['public A(a, c)', 'public getA()', 'public getB()']
  ],
  [
    '@AllArgsConstructor(staticName = "of") class A { int a; }',
    ['private A(a)', 'public static of(a)']
  ],
  [
    '@NoArgsConstructor(access = AccessLevel.PACKAGE, onConstructor_ = {@P, @Y}) class A {}',
    ['@P @Y A()']
  ],
  [
    '@Setter @Accessors(fluent = true, prefix = "m") class A { int mSize, more; }',
    ['public size(size)']
  ],
  ['class A { @Setter(onMethod = @__({@P}), onParam_ = @Y) int a; }', ['@P public setA(@Y a)']],
  ['@UtilityClass class A {}', ['private A()']],
  ['import other.Data; @Data class A { int a; }', []]
])('%s', (code, members) => {
  expect(generated(code)).toEqual(members)
})

test('the nearest lombok.config has the last word on what is copied', () => {
  const code = '@RequiredArgsConstructor class A { @Label final int a; }'
  const root = { 'lombok.config': 'lombok.copyableAnnotations += q.Label' }
  const under = (text) => generated(code, { ...root, 'm/lombok.config': text })
  expect(generated(code)).toEqual(['public A(a)'])
  expect(under('# nothing')).toEqual(['public A(@Label a)'])
  expect(under('lombok.copyableAnnotations -= q.Label')).toEqual(['public A(a)'])
  expect(under('clear lombok.copyableAnnotations')).toEqual(['public A(a)'])
  expect(under('config.stopBubbling = true')).toEqual(['public A(a)'])
})

test('fields get their defaults, and a logger', () => {
  const { fields } = typeOf(
    '@Slf4j @FieldDefaults(level = AccessLevel.PRIVATE, makeFinal = true) class A { int a; @NonFinal public int b; }'
  )
  expect(fields.map(head)).toEqual([
    'private final a',
    '@NonFinal public b',
    'private final static log'
  ])
})

test('no edit can be made of what is generated', () => {
  const type = typeOf('@Value class A { int a; }')
  const spans = [type.modifiers.get('final'), ...type.methods.flatMap((m) => [m, m.parameterList])]
  for (const span of spans) expect(haveOverlap([{ ...span, text: '' }])).toBe(true)
})
