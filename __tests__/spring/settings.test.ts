import { expect, test } from '@jest/globals'
import { classPathOf } from '../../src/spring/beans/class-path.js'
import { bansCycles, mayInitialiseLazily } from '../../src/spring/injection/container.js'
import { settingsOf } from '../../src/spring/settings.js'
import { watch } from '../../src/support/blind-spots.js'
import { builtWith, lite } from '../support/java.js'
import { programOf } from '../support/program.js'

const KEY = 'spring.main.lazy-initialization'
const [PROPERTIES, YAML, TEST] = ['application.properties', 'application-dev.yml', 'app/T.java']

function open(resources) {
  const { program, Config } = programOf({
    files: { Config: lite() },
    ...builtWith('6.2', resources)
  })
  const { unit } = Config.scope
  return { program, unit, classPath: classPathOf(program, unit.file) }
}

function read(path, text) {
  const { classPath } = open({ [path]: text })
  const { value, blindSpots } = watch(() => settingsOf(classPath, KEY))
  return [
    ...value.map((each) => `${each.location.line}: ${each.value}`),
    ...blindSpots.map((each) => each.reason)
  ]
}

const inTest = (code) => `package app;\n${code} class T {}`

test.each([
  [PROPERTIES, `a=b\r\n  ${KEY} = true`, ['2: true']],
  [
    PROPERTIES,
    'spring.main.lazyInitialization:a\nSPRING.MAIN.LAZY_INITIALIZATION b',
    ['1: a', '2: b']
  ],
  [PROPERTIES, `# ${KEY}=a \\\n${KEY}=b\n#---\n${KEY}=c\n!${KEY}=d`, ['2: b', '4: c']],
  [PROPERTIES, `spring.main.lazy-\\\n  initializ\\u0061tion=tr\\\n  ue\\`, ['1: true']],
  [PROPERTIES, `other=a\\\n${KEY}=b\npath=c:\\\\\n${KEY}[0]=d`, ['4: d']],
  [PROPERTIES, `my.${KEY}=a\n${KEY}.more=b`, []],
  [YAML, 'spring:\n  main:\n    lazy-initialization:\n      true # why', ['3: true']],
  [YAML, `spring.main: { lazyInitialization: 'a' }\n---\n${KEY}: [b, c]`, ['1: a', '3: b', '3: c']],
  [YAML, 'base: &base\n  lazy_initialization: a\nspring:\n  main:\n    <<: *base', ['2: a']],
  [YAML, `flag: &flag a\n${KEY}: *flag\nother: &flag b`, ['2: a']],
  [YAML, `version: @project.version@\n${KEY}: \${LAZY:false}`, ['2: ${LAZY:false}']],
  [YAML, `jpa:\n  lazy-initialization: a\n# ${KEY}: b`, []],
  [YAML, `${KEY}: [a`, ['it could not be parsed as YAML']],
  [YAML, 'other: [a', []],
  [TEST, inTest(`@SpringBootTest(properties = { "${KEY}=a", "--${KEY}=b" })`), ['2: a', '2: b']],
  [
    TEST,
    inTest(`@A("${KEY}") @B("${KEY}=a" + B) @C("\${${KEY}:c}")`),
    ['2: undefined', '2: undefined']
  ],
  [TEST, inTest('@A(PREFIX + ".lazy-initialization=a")'), ['2: a']],
  ['beans.xml', `<beans><prop key="${KEY}">a</prop></beans>`, ['1: undefined']]
])('%s: %j', (path, text, expected) => {
  expect(read(path, text)).toEqual(expected)
})

const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)

test.each([
  ['aliases that double each other', ['a0: &a0 x', ...doubling].join('\n')],
  ['an alias within its anchor', 'a: &a { b: *a }'],
  ['deep nesting', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`]
])('YAML with %s is a blind spot', (_, text) => {
  expect(read(YAML, `${KEY}: a\n${text}`)).toEqual(['it could not be parsed as YAML'])
})

test('YAML with many keys and aliases is read', () => {
  const many = Array.from({ length: 20_000 }, (_, n) => `k${n}: *a`).join('\n')

  expect(read(YAML, `${KEY}: &a b\n${many}`)).toEqual(['1: b'])
})

test.each([
  [PROPERTIES, 'spring.main.KEY=false', false],
  [PROPERTIES, '#spring.main.KEY=true', false],
  [YAML, 'spring.main.KEY: off', false],
  [TEST, inTest('@SpringBootTest(properties = "spring.main.KEY=false")'), false],
  [YAML, 'spring.main.KEY: false\n---\nspring.main.KEY: true', true],
  [PROPERTIES, 'spring.main.KEY=${FLAG:false}', true],
  [TEST, inTest('@SpringBootTest(properties = "spring.main.KEY=true")'), true],
  [TEST, 'class T { void run() { application.SETTER(true); } }', true]
])('%s with %j turns a flag on: %s', (path, text, isOn) => {
  const using = (key, setter) =>
    open({ [path]: text.replaceAll('KEY', key).replace('SETTER', setter) })
  const lazy = using('lazy-initialization', 'setLazyInitialization')
  const circular = using('allow-circular-references', 'setAllowCircularReferences')

  expect(mayInitialiseLazily(lazy.classPath)).toBe(isOn)
  expect(bansCycles(circular.program, circular.unit)).toBe(!isOn)
})
