import { execFile } from 'node:child_process'
import { basename, delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { jarsOf } from '../../scripts/facts/maven.js'
import { libraries } from '../../src/libraries/index.js'
import { screening } from '../../src/libraries/screening.js'
import { ROOT, scratchFolder } from '../support/folders.js'
import { written } from '../support/signatures.js'
import { SLOW } from './probe.js'

const run = promisify(execFile)
const GROUPS = [
  'org.springframework',
  'org.springframework.boot',
  'org.springframework.security',
  'org.springframework.batch',
  'org.springframework.retry',
  'jakarta.servlet'
]
const REPACKAGED = /^org\.springframework\.(asm|cglib|objenesis|javapoet)\b|\.internal\b/
const NOTES =
  /^(kotlin|org\.(apiguardian|jspecify|springframework\.lang))\.|\.(Deprecated|Documented|FunctionalInterface)$/

/** By class, the values that the running JVM gives for each topic. */
async function reflect(generation) {
  const jars = await jarsOf(generation, GROUPS)
  const classes = scratchFolder()
  const classpath = [...jars, classes].join(delimiter)
  const sources = ['Reflection', 'Getters'].map((name) =>
    join(ROOT, `__tests__/real-spring/facts/${name}.java`)
  )
  await run('javac', ['-proc:none', '-cp', classpath, '-d', classes, ...sources])
  const springJars = jars.filter((jar) => basename(jar).startsWith('spring-'))
  const options = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', classpath]
  const { stdout } = await run('java', [...options, 'Reflection', ...springJars], {
    maxBuffer: 1e9
  })
  const seen = new Map()
  for (const [name, topic, value] of stdout.split(/\r?\n/).map((row) => row.split('\t'))) {
    if (value === undefined || REPACKAGED.test(name)) continue
    if (!seen.has(name)) seen.set(name, {})
    ;(seen.get(name)[topic] ??= []).push(value)
  }
  return seen
}

describe.each(['2.7', '3.5', '4.0'])('the facts of Boot %s', (generation) => {
  let seen
  beforeAll(async () => {
    seen = await reflect(generation)
  }, SLOW)

  const typeOf = (name) => libraries.type(name, generation)
  const sorted = (values = []) => [...new Set(values)].sort()

  /** Every value of the topic, of which there must be at least `floor`, has to pass. */
  function expectEach(topic, floor, holds) {
    const rows = [...seen].flatMap(([name, topics]) =>
      (topics[topic] ?? []).map((value) => [name, value])
    )
    expect(rows.length).toBeGreaterThanOrEqual(floor)
    expect(rows.filter(([name, value]) => !holds(name, value))).toEqual([])
  }

  test('hold every public type', () => {
    expectEach('public', 5000, (name) => {
      const [packageName] = seen.get(name).package
      return typeOf(name)?.isAccessible && libraries.coversPackage(packageName, generation)
    })
  })

  test('agree on headers, supertypes, annotations and methods', () => {
    const differing = [...seen].flatMap(([name, topics]) => {
      const type = typeOf(name)
      if (!type) return []
      const methods = [...type.methods]
      const pairs = [
        [
          topics.header[0],
          `${type.kind} ${type.isAbstract} ${type.isFinal} ${type.typeParameters.join(', ')}`
        ],
        [topics.supertypes[0], [type.superclass, ...type.interfaces].map(written).join(', ')],
        [
          (topics.annotations ?? []).filter((each) => !NOTES.test(each)),
          // Reflection drops an annotation whose class is not at hand.
          type.annotations
            .map((each) => each.name)
            .filter((each) => seen.has(each) || topics.annotations?.includes(each))
        ],
        [sorted(topics.methods), sorted(type.methods.keys())],
        [
          sorted(topics.overridable),
          sorted(methods.filter(([, facts]) => facts.isOverridable).map(([each]) => each))
        ]
      ]
      return pairs
        .filter(([real, recorded]) => String(real) !== String(recorded))
        .map((pair) => [name, ...pair])
    })

    expect(differing).toEqual([])
  })

  test('hold each bean method, and no other', () => {
    const recorded = (name) =>
      (typeOf(name)?.beanMethods ?? []).map(({ isStatic, returnType, name, parameters }) => {
        const types = parameters.map(({ type }) => written(type)).join(', ')
        return `${isStatic} ${written(returnType)} ${name}(${types})`
      })

    expectEach('beanMethods', 400, (name, method) => recorded(name).includes(method))
    expectEach('header', 5000, (name) =>
      recorded(name).every((each) => seen.get(name).beanMethods?.includes(each))
    )
  })

  test('find each bean by its names and by its superclasses', () => {
    const owns = (beans, name) => beans.some(({ owner }) => owner.name === name)

    expectEach('beanNames', 400, (name, bean) => owns(libraries.beanNamed(bean, generation), name))
    expectEach('produces', 400, (name, type) => owns(libraries.producersOf(type, generation), name))
  })

  test('know what is injected', () => {
    expectEach('autowired', 50, (name, type) =>
      typeOf(name)?.injected.some((each) => written(each.type) === type)
    )
  })

  test('lead to the meta-annotations that Spring finds', () => {
    const leadsTo = (name, target) => {
      const reached = new Set([name])
      for (const each of reached) typeOf(each)?.annotations.forEach(({ name }) => reached.add(name))
      return reached.has(target)
    }

    expectEach(
      'leadsTo',
      300,
      (name, meta) => !seen.get(name).public || NOTES.test(meta) || leadsTo(name, meta)
    )
  })

  test('name as an alias an attribute that Spring fills from it', () => {
    expectEach('aliases', 200, (name, alias) => {
      const [element] = alias.split(' ')
      const { aliasFor } = typeOf(name)?.elements.find((each) => each.name === element) ?? {}
      const { aliases, public: isPublic } = seen.get(name)
      return (
        !isPublic || aliases.includes(`${element} ${aliasFor.annotation} ${aliasFor.attribute}`)
      )
    })
  })

  test('know each declared functional interface', () => {
    expectEach('functional', 150, (name) => !seen.get(name).public || typeOf(name).functional)
  })

  test('call no getter read-only that was seen to change its object', () => {
    expectEach('changedBy', 10, (name, getter) => !typeOf(name)?.methods.get(getter).onlyReads)
  })

  test('give the screen every annotation that leads to @Configuration', () => {
    const { configurationAnnotations } = screening()
    const names = [...seen]
      .filter(
        ([, topics]) =>
          topics.public && topics.leadsTo?.some((each) => /\.Configuration$/.test(each))
      )
      .map(([name]) => name.split('.').at(-1))

    expect(names).toContain('SpringBootApplication')
    expect(names.filter((name) => !configurationAnnotations.has(name))).toEqual([])
  })
})
