import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { ASSET_FOLDER } from '../../src/libraries/assets.js'
import { GENERATIONS } from '../../src/libraries/facts.js'
import { libraries } from '../../src/libraries/index.js'
import { screening } from '../../src/libraries/screening.js'
import { FACTS_FILE, StoredLibraries } from '../../src/libraries/stored-libraries.js'
import { scratchFolder } from '../support/folders.js'
import { written } from '../support/signatures.js'

/** `~` stands for Spring's package. */
const full = (name) => name.replace('~', 'org.springframework.')
const typeOf = (name, generation = '3.5') => libraries.type(full(name), generation)
const namesOf = (items) => items.map(({ name }) => name.split('.').at(-1))

function methodOf(reference) {
  const [type, name] = reference.split('#')
  return typeOf(type).methods.get(name)
}

describe('types', () => {
  test.each(GENERATIONS)('have their supertypes with type arguments in %s', (generation) => {
    const interfacesOf = (name) => typeOf(name, generation).interfaces.map(written)
    const ee = generation === '2.7' ? 'javax' : 'jakarta'
    const factory = generation === '4.0' ? 'SmartFactoryBean' : 'FactoryBean'

    expect(interfacesOf('~web.client.RestTemplate')).toEqual([full('~web.client.RestOperations')])
    expect(interfacesOf('~orm.jpa.AbstractEntityManagerFactoryBean')).toContain(
      full(`~beans.factory.${factory}<${ee}.persistence.EntityManagerFactory>`)
    )
    expect(typeOf('java.util.Map.Entry', generation).typeParameters).toEqual(['K', 'V'])
    expect(typeOf('java.lang.Object', generation).superclass).toBeUndefined()
  })

  test('include a supertype that is not public', () => {
    const { superclass } = typeOf('java.lang.StringBuilder')

    expect(typeOf(superclass.name)).toMatchObject({ isAccessible: false, isAbstract: true })
  })

  test('differ by generation', () => {
    const having = (holds) => GENERATIONS.filter(holds)
    const security = '~security.config.annotation.web.configuration.'
    const metas = (generation) => typeOf(`${security}EnableWebSecurity`, generation).annotations

    expect(having((each) => typeOf(`${security}WebSecurityConfigurerAdapter`, each))).toEqual([
      '2.7'
    ])
    expect(having((each) => namesOf(metas(each)).includes('Configuration'))).toEqual(['2.7'])
    expect(having((each) => libraries.coversPackage('javax.servlet.http', each))).toEqual(['2.7'])
  })

  test.each([
    'shop.Pool',
    '',
    'constructor',
    'java.util',
    'zzz',
    '~orm.hibernate3.HibernateTemplate'
  ])('do not include "%s"', (name) =>
    expect(GENERATIONS.filter((each) => typeOf(name, each))).toEqual([])
  )

  test('cover whole packages, but not one of which only supertypes are known', () => {
    const packages = [
      'java.lang',
      'java.awt',
      'com.zaxxer.hikari',
      'org.assertj.core.api',
      'toString'
    ]

    expect(typeOf('org.assertj.core.api.AbstractAssert')).toBeDefined()
    expect(packages.filter((each) => libraries.coversPackage(each))).toEqual(packages.slice(0, 3))
  })

  test('have constants, advice and a function', () => {
    const { constants } = typeOf('~beans.factory.config.ConfigurableBeanFactory')

    expect(constants.SCOPE_PROTOTYPE).toBe('prototype')
    expect(constants.toString).toBeUndefined()
    expect(typeOf('~data.jpa.repository.support.SimpleJpaRepository').advice).toEqual([
      full('~transaction.annotation.Transactional')
    ])
    expect(typeOf('java.lang.Runnable').functional).toEqual({ name: 'run', returnsValue: false })
    expect(typeOf('java.util.function.UnaryOperator').functional?.name).toBe('apply')
    expect(typeOf('java.util.Comparator').functional?.name).toBe('compare')
    expect(typeOf('javax.sql.DataSource').functional).toBeUndefined()
  })
})

test('annotations keep @Inherited, defaults and explicit aliases', () => {
  const application = typeOf('~boot.autoconfigure.SpringBootApplication')

  expect(namesOf(application.annotations)).toContain('Inherited')
  expect(application.elements).toContainEqual({
    name: 'proxyBeanMethods',
    defaultValue: [true],
    aliasFor: {
      annotation: full('~context.annotation.Configuration'),
      attribute: 'proxyBeanMethods'
    }
  })
  expect(typeOf('~context.annotation.Bean').elements).toContainEqual({
    name: 'value',
    defaultValue: [],
    aliasFor: { annotation: full('~context.annotation.Bean'), attribute: 'name' }
  })
})

describe('methods', () => {
  test.each([
    ['java.lang.String#substring', true],
    ['java.time.Clock#instant', true],
    ['java.util.Map#get', true],
    ['java.util.ArrayList#contains', true],
    ['com.zaxxer.hikari.HikariConfig#getJdbcUrl', true],
    ['~amqp.core.Queue#getName', true],
    ['java.util.Map#put', false],
    ['java.util.Map#computeIfAbsent', false],
    ['java.util.Iterator#next', false],
    ['java.util.Random#nextInt', false],
    ['java.util.concurrent.atomic.AtomicInteger#incrementAndGet', false],
    ['java.lang.StringBuilder#append', false],
    // A lambda can do anything.
    ['java.util.function.Supplier#get', false],
    // It starts the pool.
    ['com.zaxxer.hikari.HikariDataSource#getConnection', false],
    ['javax.sql.DataSource#getConnection', false],
    // It changes no field, but is called for its effect.
    ['~jdbc.datasource.DriverManagerDataSource#setDriverClassName', false],
    ['~web.reactive.function.client.WebClient.Builder#defaultHeader', false]
  ])('%s only reads: %s', (reference, expected) => {
    expect(methodOf(reference).onlyReads).toBe(expected)
  })

  test.each([
    ['java.lang.StringBuilder#append', { returns: 'self', isOverridable: false }],
    ['java.util.List#clear', { returns: 'void', returnType: 'void', isOverridable: true }],
    ['java.util.List#add', { returns: 'mixed' }],
    ['java.util.List#size', { returnType: 'int', nullness: 'never' }],
    ['java.util.Map#get', { nullness: 'unknown' }],
    ['java.util.Optional#map', { takesOnlyValueFunctions: true }],
    ['java.util.Optional#ifPresent', { takesOnlyValueFunctions: false }],
    ['java.util.Optional#isPresent', { takesOnlyValueFunctions: false }],
    ['~beans.factory.FactoryBean#getObject', { nullness: 'possible' }],
    [
      '~boot.web.client.RestTemplateBuilder#rootUri',
      { returnType: full('~boot.web.client.RestTemplateBuilder'), nullness: 'never' }
    ]
  ])('%s is %j', (reference, expected) => {
    expect(methodOf(reference)).toMatchObject(expected)
  })

  test('have no return type where it is a type variable', () => {
    expect(methodOf('java.util.List#get')).not.toHaveProperty('returnType')
  })
})

describe('beans', () => {
  const idsOf = (beans) => beans.map(({ owner, method }) => `${namesOf([owner])}#${method.name}`)

  test('are found by a supertype of what they return', () => {
    const found = idsOf(libraries.producersOf('javax.sql.DataSource', '4.0'))

    expect(found).toContain('Hikari#dataSource')
    expect(found.filter((each) => /jdbcTemplate/i.test(each))).toEqual([])
    expect(libraries.producersOf('shop.Pool', '4.0')).toEqual([])
  })

  test('are found by an alias, in the generations that have it', () => {
    const named = (generation) => idsOf(libraries.beanNamed('taskExecutor', generation))

    expect(named('2.7')).toEqual(['TaskExecutionAutoConfiguration#applicationTaskExecutor'])
    expect(named('4.0')).toEqual([])
  })

  test('record look-ups, and whether they happen during creation', () => {
    expect(typeOf('~orm.jpa.JpaTransactionManager').lookUps).toContainEqual({
      type: 'jakarta.persistence.EntityManagerFactory',
      isDuringCreation: true
    })
    expect(typeOf('~aop.target.SimpleBeanTargetSource').lookUps).toEqual([
      { isDuringCreation: false }
    ])
    expect(typeOf('~jdbc.core.JdbcTemplate').lookUps).toEqual([])
  })

  test('know which subtypes need others', () => {
    const needy = libraries.needySubtypesOf(full('~transaction.TransactionManager'), '3.5')

    expect(needy).toContain(full('~orm.jpa.JpaTransactionManager'))
    expect(needy).not.toContain(full('~jdbc.support.JdbcTransactionManager'))
  })

  test('know which factories keep their product', () => {
    const factoryOf = (name) => typeOf(name).factoryBean

    expect(factoryOf('~orm.jpa.LocalContainerEntityManagerFactoryBean')).toEqual({
      returnsField: true,
      isSingleton: true
    })
    expect(factoryOf('~aop.framework.ProxyFactoryBean')).toEqual({ returnsField: false })
    expect(factoryOf('~beans.factory.config.MethodInvokingFactoryBean').returnsField).toBe(false)
    expect(factoryOf('~validation.beanvalidation.LocalValidatorFactoryBean')).toBeUndefined()
  })

  test.each([
    [
      'com.arangodb.springframework.config.ArangoConfiguration',
      'arangoTemplate',
      'arangoConverter'
    ],
    // From an anonymous class.
    [
      'com.arangodb.springframework.config.ArangoConfiguration',
      'resolverFactory',
      'arangoTemplate'
    ],
    ['~data.mongodb.config.AbstractMongoClientConfiguration', 'mongoDbFactory', 'mongoClient']
  ])('%s: %s calls %s', (type, caller, callee) => {
    expect(libraries.selfCallsOf(full(type), '3.5')).toContainEqual({
      caller,
      callee,
      argumentCount: 0
    })
  })
})

test('the screen knows simple names, with what they inherit', () => {
  const names = screening()
  const kindsOf = (name) =>
    Object.keys(names)
      .filter((kind) => names[kind].has(name))
      .sort()

  expect(names.beanMethodNames.get('DelegatingWebMvcConfiguration')).toContain(
    'mvcConversionService'
  )
  expect(kindsOf('PropertySourcesPlaceholderConfigurer')).toEqual(['factoryPostProcessors'])
  expect(kindsOf('MapperScannerConfigurer')).toEqual([
    'factoryPostProcessors',
    'registryPostProcessors'
  ])
  expect(kindsOf('MethodValidationPostProcessor')).toEqual(['beanPostProcessors'])
  expect(kindsOf('LifecycleBeanPostProcessor')).toContain('priorityBeanPostProcessors')
  expect(kindsOf('EnableWebSecurity')).toEqual(['componentAnnotations', 'configurationAnnotations'])
  expect(kindsOf('AutoConfiguration')).toContain('liteAnnotations')
  expect(kindsOf('Service')).toEqual(['componentAnnotations'])
  expect(kindsOf('Bean')).toEqual(['beanAnnotations'])
  expect(kindsOf('RestTemplate')).toEqual([])
})

describe('the data file', () => {
  test('is not read before the first question, and is named when it is missing', () => {
    const folder = scratchFolder()
    const missing = new StoredLibraries(folder)

    expect(() => missing.type('java.lang.String', '3.5')).toThrow(
      `Cannot read ${join(folder, FACTS_FILE)}`
    )
  })

  test('is decoded only where it is asked, and damage is an error and never "unknown"', () => {
    const folder = scratchFolder()
    const whole = readFileSync(join(ASSET_FOLDER, FACTS_FILE))
    writeFileSync(join(folder, FACTS_FILE), whole.subarray(0, whole.length * 0.9))
    const cut = new StoredLibraries(folder)

    expect(cut.type('java.lang.String', '3.5')?.isFinal).toBe(true)
    expect(() => cut.type('tools.jackson.databind.ObjectMapper', '4.0')).toThrow(
      /Install bean-review/
    )
  })
})
