import { expect, test } from '@jest/globals'
import { analyseFiles } from '../support/engine.js'
import { expand } from '../support/fixture.js'
import { builtWith, LITE } from '../support/java.js'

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
