import { expect, test } from '@jest/globals'
import {
  isRegisteredByNothing,
  isRegisteredWith
} from '../../src/spring/registration/registrations.js'
import { analyseFiles } from '../support/engine.js'
import { FULL, javaFile, POOL } from '../support/java.js'
import { programOf } from '../support/program.js'

const A = `${FULL} class A { ${POOL} }`
const B = `${FULL} class B {}`
const APP = '@SpringBootApplication class App {}'
const SCAN = '@org.springframework.context.annotation.ComponentScan'
const tested = (classes) =>
  `@org.springframework.boot.test.context.SpringBootTest(classes = {${classes}}) class AppTest {}`
const SLICE =
  'import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest; @WebMvcTest class WebTest {}'

test.each([
  ['nothing connects them', { A, B }, undefined],
  ['B imports it', { A, B: `@Import(A.class) ${B}` }, true],
  [
    'B imports it by way of another',
    { A, B: `@Import(C.class) ${B}`, C: '@Import(A.class) class C {}' },
    true
  ],
  [
    'by way of a conditional class',
    { A, B: `@Import(C.class) ${B}`, C: '@Profile("x") @Import(A.class) class C {}' },
    undefined
  ],
  ['B extends it', { A, B: `${FULL} class B extends A {}` }, true],
  ['it is a member of B', { B: `${FULL} class B { ${A.replace('class', 'static class')} }` }, true],
  ['B is its member', { A: `${FULL} class A { ${FULL} static class B {} }` }, true],
  ['one scan finds both', { A, B, App: APP }, true],
  ['the scan leaves out its package', { 'other/A': A, B, App: APP }, undefined],
  [
    'the scan has a filter',
    { A, B, App: `${FULL} ${SCAN}(excludeFilters = ${SCAN}.Filter(X.class)) class App {}` },
    undefined
  ],
  ['a test also starts B alone', { A, B, App: APP, AppTest: tested('B.class') }, undefined],
  ['a test starts both', { A, B, App: APP, AppTest: tested('A.class, B.class') }, true],
  ['B scans it', { A, B: APP.replace('App ', 'B ') }, true],
  [
    'B scans it, but not in a slice test',
    { A, B: APP.replace('App ', 'B '), WebTest: SLICE },
    undefined
  ],
  [
    'a slice test takes B alone',
    { A, B: '@RestController class B {}', App: APP, WebTest: SLICE },
    undefined
  ],
  ['a slice test takes neither', { A, B, App: APP, WebTest: SLICE }, true],
  ['nothing registers it', { A: `class A { ${POOL} }`, B }, false]
])('is A registered with B where %s', (_, files, verdict) => {
  const { program, ...types } = programOf({ files })
  expect(isRegisteredWith(program, types.A, types.B)).toBe(verdict)
})

test.each([
  ['nothing names it', {}, true],
  ['a comment names it', { files: { B: 'class B { /* A.class */ }' } }, true],
  [
    'its logger names it',
    { files: { B: 'class B { Object log = LoggerFactory.getLogger(A.class); }' } },
    true
  ],
  [
    'an unknown annotation names it',
    { files: { B: '@lib.Client(configuration = A.class) class B {}' } },
    false
  ],
  ['a string names it', { files: { B: 'class B { String name = "app.A"; }' } }, false],
  ['a subclass is a component', { files: { B: `${FULL} class B extends A {}` } }, false],
  [
    'a scan includes more than components',
    { files: { B: `${FULL} ${SCAN}(includeFilters = ${SCAN}.Filter(X.class)) class B {}` } },
    false
  ],
  ['Kotlin names it', { resources: { 'app/B.kt': '@Import(A::class) class B' } }, false],
  [
    'a property names it',
    { resources: { 'application.properties': 'spring.main.sources=app.A' } },
    false
  ]
])('is a plain class registered by nothing where %s', (_, { files, resources }, verdict) => {
  const { program, A } = programOf({ files: { A: `class A { ${POOL} }`, ...files }, resources })
  expect(isRegisteredByNothing(program, A)).toBe(verdict)
})

test('a part of the repository shows nothing of what registers a class', () => {
  const { program, A } = programOf({ files: { A: `class A { ${POOL} }` } }, false)
  expect(isRegisteredByNothing(program, A)).toBe(false)
})

test.each([
  ['one', ['unproxyable-configuration']],
  ['two', []]
])(
  "a final application class, and another application's scan in module %s",
  async (module, rules) => {
    const { findings } = await analyseFiles({
      'settings.gradle': "include 'one', 'two'",
      'one/build.gradle': '',
      'two/build.gradle': '',
      'one/src/main/java/app/App.java': javaFile('@SpringBootApplication final class App {}'),
      [`${module}/src/main/java/app/Other.java`]: javaFile('@SpringBootApplication class Other {}')
    })
    expect(findings.map(({ rule }) => rule)).toEqual(rules)
  }
)
