import { expect, test } from '@jest/globals'
import { programOf } from '../support/program.js'
import { analyseFiles, placeOf } from '../support/engine.js'
import { client, FULL, javaFile, LITE, lite, PARTS, POOL, type } from '../support/java.js'

const inModule = (module, name, code, set = 'main') => ({
  [`${module}/src/${set}/java/app/${name}.java`]: javaFile(code)
})
const BASE = type('abstract class Base', POOL, client())

async function found(...files) {
  const { findings } = await analyseFiles(Object.assign({}, PARTS, ...files))
  return findings.map((each) => `${placeOf(each).replace('/src/main/java/app', '')} ${each.level}`)
}

test('of two classes with one name, each module means its own', async () => {
  const files = [
    inModule('a', 'Base', BASE),
    inModule('a', 'Config', `${FULL} class Config extends Base {}`),
    inModule('b', 'Base', BASE),
    inModule('b', 'Config', `${LITE} class Config extends Base {}`)
  ]

  expect(await found(...files)).toEqual(['b/Base.java:9 warning'])
})

test("a test sees its own module's class, and main code never sees a test's", async () => {
  const files = [
    inModule('a', 'Base', BASE),
    inModule('b', 'Base', 'abstract class Base {}', 'test'),
    inModule('b', 'Config', `${LITE} class Config extends Base {}`),
    inModule(
      'b',
      'Other',
      `${LITE} class Other extends Base { Object a() { return pool(); } }`,
      'test'
    )
  ]

  expect(await found(...files)).toEqual(['a/Base.java:9 warning'])
})

test('a name that two other modules declare is unknown', async () => {
  const pools = (mode) => type(`${mode} class Pools`, POOL)
  const user = inModule('c', 'Config', lite(client('pools.pool()', 'Pools pools')))

  expect(
    await found(inModule('a', 'Pools', pools(LITE)), inModule('b', 'Pools', pools(FULL)), user)
  ).toEqual([])
  expect(await found(inModule('a', 'Pools', pools(LITE)), user)).toHaveLength(1)
})

test.each([
  ['a single import beats the package', 'import other.Pools;', 1],
  ['the package beats a wildcard', 'import other.*;', 0]
])('%s', async (_, imports, count) => {
  const files = {
    'x/Pools.java': javaFile(type(`${LITE} public class Pools`, POOL), 'other'),
    'y/Pools.java': javaFile(type(`${FULL} class Pools`, POOL)),
    'y/Config.java': javaFile(`${imports}\n${lite(client('pools.pool()', 'Pools pools'))}`)
  }

  expect(await found(files)).toHaveLength(count)
})

test('an inherited member type beats an import', async () => {
  const files = {
    'other/Pools.java': javaFile(type(`${FULL} public class Pools`, POOL), 'other'),
    'app/Base.java': javaFile(
      type('abstract class Base', type(`${LITE} static class Pools`, POOL))
    ),
    'app/Config.java': javaFile(
      `import other.Pools;\n${type(`${FULL} class Config extends Base`, client('pools.pool()', 'Pools pools'))}`
    )
  }

  expect(await found(files)).toHaveLength(1)
})

test('where a subclass may be out of sight, a plain class gets a notice and an annotated one a warning', async () => {
  const levelOf = async (header, options, more) => {
    const files = { ...PARTS, ...more, 'app/Config.java': javaFile(type(header, POOL, client())) }
    return (await analyseFiles(files, options)).findings[0].level
  }

  expect(await levelOf('class Config', { complete: false })).toBe('notice')
  expect(
    await levelOf('class Config', {}, { 'app/Sub.kt': '@Configuration class Sub : Config()' })
  ).toBe('notice')
  expect(await levelOf('final class Config', { complete: false })).toBe('warning')
  expect(await levelOf('@Service class Config', { complete: false })).toBe('warning')
})

test('a call from Kotlin keeps the signature as it is', async () => {
  const files = {
    ...PARTS,
    'app/Config.java': javaFile(lite(POOL, client())),
    'app/Check.kt': 'val made = Config().client()'
  }

  expect((await analyseFiles(files)).findings[0].doubts[0].kind).toBe('called-elsewhere')
})

test("the calls in Spring's ahead-of-time code are the container's own", async () => {
  const code = (name) => ({
    [`app/${name}.java`]: javaFile(
      `class ${name} { Object make(BeanFactory beans) { return beans.getBean(Config.class).pool(); } }`
    )
  })
  const config = { 'app/Config.java': javaFile(lite(POOL)) }

  expect(await found(config, code('Config__BeanDefinitions'))).toEqual([])
  expect(await found(config, code('Lookup'))).toHaveLength(1)
})

test.each(['class', 'interface'])('a record with an empty body is a member of its %s', (kind) => {
  const Outer = `${kind} Outer { record Empty() {} @Deprecated record Pair(int a, String... b) { enum Side {} } record.Shelf shelf(); }`
  const { memberTypes, methods } = programOf({ files: { Outer } }).Outer

  expect(memberTypes).toMatchObject([
    { kind: 'record', qualifiedName: 'app.Outer.Empty', fields: [] },
    { fields: [{ name: 'a' }, { name: 'b' }], memberTypes: [{ name: 'Side' }], annotations: [{}] }
  ])
  expect(methods.map(({ name }) => name)).toEqual(['shelf'])
})
