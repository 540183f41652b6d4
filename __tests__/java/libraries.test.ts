import { expect, test } from '@jest/globals'
import { platformAt } from '../../src/java/library/facts.js'
import { typeArgumentsAs } from '../../src/java/library/type-arguments.js'
import { isSubtype } from '../../src/java/resolve/subtyping.js'
import { typeText } from '../../src/fixes/wording.js'
import { builtWith } from '../support/java.js'
import { programOf } from '../support/program.js'

const IMPORTS = [
  'java.util.concurrent',
  'org.springframework.web.client',
  'org.springframework.http',
  'org.springframework.util'
]
  .map((name) => `import ${name}.*;`)
  .join('')

/** The types of fields that are declared with these. */
function typesOf(written, { more = '', imports = IMPORTS, ...fixture } = {}) {
  const fields = written.map((type, index) => `${type} f${index};`).join(' ')
  const { program, A } = programOf({
    files: { A: `${imports} class A { ${fields} } ${more}` },
    ...fixture
  })
  return { program, references: A.fields.map(({ type }) => type) }
}

function verdictOf(sub, sup, options) {
  const { program, references } = typesOf([sub, sup], options)
  return isSubtype(program.types, ...references.map((each) => program.types.resolve(each)))
}

test.each([
  ['RestTemplate', 'RestOperations', true],
  ['RestOperations', 'RestTemplate', false],
  ['ScheduledThreadPoolExecutor', 'Executor', true],
  ['String', 'Comparable', true],
  ['org.springframework.validation.beanvalidation.LocalValidatorFactoryBean', 'FactoryBean', false],
  ['Mine', 'RestOperations', true],
  ['Mine', 'Executor', false],
  ['Mixed', 'RestOperations', true],
  ['Mixed', 'Executor', undefined],
  ['lib.Unknown', 'Executor', undefined],
  ['lib.Unknown', 'String', false],
  ['lib.Unknown', 'Mine', false],
  ['RestTemplate', 'lib.Unknown', false],
  ['Kind', 'Comparable', true]
])('%s is a %s: %s', (sub, sup, verdict) => {
  const more =
    'class Mine extends RestTemplate {} class Mixed extends Mine implements lib.Unknown {} enum Kind {}'
  expect(verdictOf(sub, sup, { more })).toBe(verdict)
})

test('a supertype that a release dropped depends on the version', () => {
  const ask = (fixture) => verdictOf('HttpHeaders', 'MultiValueMap', fixture)
  expect([ask(builtWith('6.2')), ask(builtWith('7.0')), ask({})]).toEqual([true, false, undefined])
})

test.each([
  ['RestTemplate', `${IMPORTS} import lib.*;`, ['org.springframework.web.client.RestTemplate']],
  ['ProcessBuilder', IMPORTS, ['java.lang.ProcessBuilder']],
  ['Unknown', `${IMPORTS} import lib.*;`, ['lib.Unknown', 'app.Unknown']]
])('%s resolves through wildcard imports', (name, imports, names) => {
  const { program, references } = typesOf([name], { imports })
  expect(program.types.resolve(references[0]).names).toEqual(names)
})

test("a library's member type is inherited", () => {
  const { program, A } = programOf({
    files: { A: 'import java.util.HashMap; class A extends HashMap<A, A> { Entry<A, A> first; }' }
  })
  expect(program.types.resolve(A.fields[0].type).names).toEqual(['java.util.Map.Entry'])
})

test.each([
  ['FactoryBean<List<String>>', ['List<String>']],
  ['org.springframework.scheduling.concurrent.ThreadPoolExecutorFactoryBean', ['ExecutorService']],
  ['Lists<Executor>', ['List<Executor>']],
  ['Lists', undefined],
  ['FactoryBean', undefined],
  ['RestTemplate', undefined]
])('the product of %s is %s', (written, product) => {
  const more =
    'abstract class Lists<E> extends org.springframework.beans.factory.config.AbstractFactoryBean<List<E>> {}'
  const { program, references } = typesOf([written], { more })
  const found = typeArgumentsAs(
    program,
    references[0],
    'org.springframework.beans.factory.FactoryBean'
  )
  expect(found?.map(typeText)).toEqual(product)
})

test.each([
  ['javax.servlet.Filter', {}, ['2.7']],
  ['jakarta.servlet.Filter', {}, ['3.3', '3.5', '4.0']],
  ['org.springframework.context.annotation.Proxyable', {}, ['4.0']],
  ['javax.annotation.PostConstruct', {}, ['2.7', '3.3', '3.5', '4.0']],
  [
    'org.springframework.data.rest.webmvc.config.RepositoryRestConfigurer',
    {},
    ['2.7', '3.3', '3.5', '4.0']
  ],
  ['javax.servlet.Filter', builtWith('6.2'), ['3.5']]
])('an import of %s', (name, fixture, generations) => {
  const { program, A } = programOf({ files: { A: `import ${name}; class A {}` }, ...fixture })
  expect(platformAt(program, A.scope.unit).generations).toEqual(generations)
})
