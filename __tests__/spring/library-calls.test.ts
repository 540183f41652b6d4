import { expect, test } from '@jest/globals'
import { analyseFiles, unproxyFiles } from '../support/engine.js'
import { expand } from '../support/fixture.js'
import { builtWith, client, javaFile, LITE, PARTS, POOL, type } from '../support/java.js'

// These libraries need a server to start, so Spring does not run them. The fixtures have Shiro.

const MONGO = 'extends org.springframework.data.mongodb.config.AbstractMongoClientConfiguration'
const CLIENT = 'public com.mongodb.client.MongoClient mongoClient() { return null; }'
const SESSION =
  'extends org.springframework.session.web.socket.config.annotation.AbstractSessionWebSocketMessageBrokerConfigurer'
const BATCH =
  'extends org.springframework.batch.core.configuration.support.DefaultBatchConfiguration'
const SHIRO_BEANS = 'extends org.apache.shiro.spring.config.ShiroBeanConfiguration'

test.each([
  ['implements com.arangodb.springframework.config.ArangoConfiguration', '', ['warning Config']],
  [SESSION, '', ['warning Config']],
  [MONGO, CLIENT, []],
  [MONGO, `@Bean ${CLIENT}`, ['warning Config']],
  [MONGO, `@Bean @Scope("prototype") ${CLIENT}`, []],
  [
    MONGO,
    `@Bean ${CLIENT} public org.springframework.data.mongodb.MongoDatabaseFactory mongoDbFactory() { return null; }`,
    []
  ],
  [SHIRO_BEANS, '', ['warning Config']],
  [BATCH, '', []],
  [BATCH, '@Bean Object job() { return jobRepository(); }', ['warning jobRepository']],
  ['extends org.springframework.data.cassandra.config.AbstractCassandraConfiguration', '', []],
  ['extends org.springframework.web.reactive.config.WebFluxConfigurationSupport', '', []]
])('a lite class that %s { %s }', async (header, body, expected) => {
  const { files } = expand({
    files: { Config: `${LITE} class Config ${header} { ${body} }` },
    ...builtWith('6.2')
  })
  for (const options of [{ isScreened: false }, { isWholeScan: true }]) {
    const { findings } = await analyseFiles(files, options)
    expect(findings.map(({ level, callee }) => `${level} ${callee}`)).toEqual(expected)
  }
})

test('a library that the facts have for only some generations counts in all', async () => {
  const Config = `${LITE} class Config implements com.arangodb.springframework.config.ArangoConfiguration {}`
  const { findings } = await analyseFiles(expand({ files: { Config } }).files)
  expect(findings.map(({ level }) => level)).toEqual(['warning'])
})

test.each([
  ['2.2.13.RELEASE', ['library-call']],
  ['2.7.18', []],
  ['3.1.5', []]
])(
  "on Boot %s, a library's base class with bean methods gives the holds %j",
  async (version, kinds) => {
    const { left } = await unproxyFiles({
      'pom.xml': builtWith('5.3').resources['pom.xml'].replace('2.7.18', version),
      'app/Mongo.java': javaFile(`@Configuration class Mongo ${MONGO} {}`)
    })

    expect(left.flatMap(({ holds }) => holds.map(({ kind }) => kind))).toEqual(kinds)
  }
)

const SECURITY = 'org.springframework.security.config.annotation.web.configuration'

test.each([
  ['in full', '', `${SECURITY}.WebSecurityConfigurerAdapter`],
  ['through a wildcard', `import ${SECURITY}.*;`, 'WebSecurityConfigurerAdapter']
])(
  'a base class that only Security 5 has settles the version, named %s',
  async (_, imports, base) => {
    const code = type(`@${SECURITY}.EnableWebSecurity class Config extends ${base}`, POOL, client())

    expect(
      (await analyseFiles({ ...PARTS, 'app/Config.java': javaFile(imports + code) })).findings
    ).toEqual([])
  }
)
