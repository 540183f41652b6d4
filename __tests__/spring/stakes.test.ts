// What a finding may claim depends on the contexts that something starts.

import { expect, test } from '@jest/globals'
import { analyseFiles } from '../support/engine.js'
import { client, javaFile, lite, PARTS, POOL, type } from '../support/java.js'

const CONTEXT = 'org.springframework.context.annotation.AnnotationConfigApplicationContext'
const TEST = '@org.junit.jupiter.api.Test void starts() {}'
const inTests = (name, code) => ({ [`src/test/java/app/${name}.java`]: javaFile(code) })
const holder = (name) =>
  type(
    `@org.springframework.test.context.ContextConfiguration static class ${name}`,
    '@SpringBootApplication private static class Main { @Bean Object thing() { return ""; } }'
  )
const BOOT_TEST = `import org.springframework.boot.test.context.SpringBootTest;\n@SpringBootTest`

test.each([
  ['only the scan of the other', {}, 'notice'],
  [
    'a test that looks for an application',
    inTests('AppTest', type(`${BOOT_TEST} class AppTest`, TEST)),
    'error'
  ],
  [
    'a test that starts a scan',
    inTests(
      'ScanTest',
      type(`${BOOT_TEST}(classes = Scan.class) class ScanTest`, TEST) +
        '\n@Configuration @org.springframework.context.annotation.ComponentScan class Scan {}'
    ),
    'error'
  ]
])('two applications in a test that %s would find', async (_, others, level) => {
  const files = inTests(
    'StoreTest',
    type('class StoreTest', TEST, holder('First'), holder('Second'))
  )
  const { findings } = await analyseFiles({ ...files, ...others })

  expect(findings.map((each) => each.level)).toEqual([level, level])
})

test('a bean of a parent context is not created for a post-processor', async () => {
  const { findings } = await analyseFiles({
    'app/Settings.java': javaFile('class Settings { @Value("${shop}") String name; }'),
    'app/Parent.java': javaFile(
      '@Configuration class Parent { @Bean Settings settings() { return new Settings(); } }'
    ),
    'app/Config.java': javaFile(
      '@Configuration class Config { @Bean static BeanFactoryPostProcessor scanner(Settings settings) { return factory -> {}; } }'
    ),
    'META-INF/spring.factories':
      'org.springframework.cloud.bootstrap.BootstrapConfiguration=app.Parent'
  })

  expect(findings).toEqual([])
})

const PLAIN = `import ${CONTEXT};\nclass Main { void run() { new AnnotationConfigApplicationContext(Config.class); } }`
const BOOT = '@SpringBootApplication class Shop {}'

test.each([
  ['nothing that starts it', {}, ['properties']],
  ['a plain context', { 'app/Main.java': javaFile(PLAIN) }, []],
  [
    "a plain context, and Boot's scan",
    { 'app/Main.java': javaFile(PLAIN), 'app/Shop.java': javaFile(BOOT) },
    ['properties']
  ],
  [
    'a plain context, and Boot elsewhere',
    { 'app/Main.java': javaFile(PLAIN), 'shop/Shop.java': javaFile(BOOT, 'shop') },
    []
  ]
])('a copy of a bound bean, with %s', async (_, others, harms) => {
  const bound = `@org.springframework.boot.context.properties.ConfigurationProperties("pool") ${POOL}`
  const { findings } = await analyseFiles({
    ...PARTS,
    'app/Config.java': javaFile(lite(bound, client())),
    ...others
  })

  expect(findings.map((each) => each.harms)).toEqual([harms])
})
