import { expect, test } from '@jest/globals'
import { UNPROXY } from '../fixtures/unproxy.js'
import { analyseFiles, unproxyFiles } from '../support/engine.js'
import { FULL, full, javaFile, PARTS, POOL, type } from '../support/java.js'
import { SHOP, shop, TYPES } from '../support/shop.js'
import { changesBy, leftAt, testWithSnapshots } from '../support/snapshot.js'

const pathOf = (name) => `app/${name}.java`
const javaFiles = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, code]) => [pathOf(name), javaFile(code)]))
const fingerprintsIn = async (files) =>
  (await analyseFiles(files)).findings.map(({ fingerprint }) => fingerprint)

testWithSnapshots('unproxy', UNPROXY, async (fixture, expectSnapshot) => {
  const { left = {}, same = [], exclude } = fixture
  const files = { ...PARTS, ...javaFiles(fixture.files), ...fixture.resources }
  const run = (texts) =>
    unproxyFiles(texts, fixture.paths?.map(pathOf), { mayEdit: (path) => path !== pathOf(exclude) })

  const { result, ...outcome } = await run(files)

  expectSnapshot([
    ...changesBy('--unproxy', files, result),
    ...outcome.left.flatMap(({ name, holds }) =>
      holds.map(({ file, line, kind, reason }) =>
        leftAt({ path: file.path, line }, result, `${kind}, which holds ${name}`, reason)
      )
    )
  ])
  expect(
    Object.fromEntries(outcome.left.map(({ name, holds }) => [name.slice(4), holds[0].kind]))
  ).toEqual(left)
  for (const path of same.map(pathOf)) expect(result[path]).toBe(files[path])
  expect(await fingerprintsIn(result)).toEqual(await fingerprintsIn(files))
  expect(await run(result)).toMatchObject({ files: new Map(), switched: [] })
})

test('lines are those of the files afterwards, and in a dry run those of the files as they are', async () => {
  const files = javaFiles({
    Config: [
      full(
        '@Bean Duration pause() { return Duration.ofSeconds(1); }',
        '@Bean String text() { return pause().toString(); }'
      ),
      type(`${FULL} class Stuck`, POOL, '@Bean Object some() {\n    pool();\n    return 1;\n}')
    ].join('\n')
  })
  const lineOfCall = (texts) =>
    texts[pathOf('Config')].split('\n').findIndex((line) => line.trim() === 'pool();') + 1

  const written = await unproxyFiles({ ...PARTS, ...files })
  const dry = await unproxyFiles({ ...PARTS, ...files }, undefined, { isDryRun: true })

  expect(lineOfCall(written.result)).toBeGreaterThan(lineOfCall(files))
  expect(written.left[0].holds[0].line).toBe(lineOfCall(written.result))
  expect(dry.left[0].holds[0].line).toBe(lineOfCall(files))
})

test('each module is judged by its own version and its own calls', async () => {
  const moduleWith = (name, version, code) => ({
    [`${name}/pom.xml`]: `<project><groupId>a</groupId><artifactId>${name}</artifactId><parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>${version}</version></parent></project>`,
    [`${name}/src/main/java/${name}/Config.java`]: javaFile(code, name)
  })
  const text = '@Bean String text() { return "text"; }'
  const size = '@Bean Integer size() { return text().length(); }'

  const { switched, left, files } = await unproxyFiles({
    ...moduleWith('old', '1.5.22.RELEASE', full(text, size)),
    ...moduleWith('stuck', '3.5.5', full(text, size, '@Bean Long one() { text(); return 1L; }')),
    ...moduleWith('free', '3.5.5', full(text, size))
  })

  expect(switched).toMatchObject([{ name: 'free.Config', isVersionAssumed: false }])
  expect(left.map(({ name }) => name)).toEqual(['old.Config', 'stuck.Config'])
  expect([...files.keys()]).toEqual(['free/src/main/java/free/Config.java'])
})

// Not a fixture, since in Spring the proxied class starts only when it wins the race.
test('a call to a bean that is made in the background holds its class', async () => {
  const text = shop({ annotation: '@Configuration' }).replace(
    '@Bean',
    '@Bean(bootstrap = Bean.Bootstrap.BACKGROUND)'
  )
  const { left, result } = await unproxyFiles({ ...TYPES, [SHOP]: text })

  expect(left).toMatchObject([{ holds: [{ kind: 'background' }] }])
  expect(result[SHOP]).toBe(text)
})
