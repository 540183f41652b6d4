import { describe, expect, test } from '@jest/globals'
import { mayShareClassPath, moduleOf, platformOf } from '../../src/libraries/versions/index.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { EditedWorkspace, withStatedBoot } from '../../src/workspace/workspace.js'
import { workspaceOf } from '../support/engine.js'

const SOURCE = 'shop/src/main/java/shop/Config.java'
const BOOT = 'org.springframework.boot'

const platform = (files) => platformOf(workspaceOf(files), SOURCE)
function generations(files) {
  const { isKnown, generations } = platform(files)
  return isKnown ? generations.join(' ') : `unknown, so ${generations.length}`
}
const UNKNOWN = 'unknown, so 4'

const tag = (name, ...content) => `<${name}>${content.join('')}</${name}>`
const tags = (values) => Object.entries(values).flatMap(([k, v]) => (v ? tag(k, v) : []))
function artifact(coordinates) {
  const [groupId, artifactId, version, scope] = coordinates.split(':')
  return tags({ groupId, artifactId, version, scope }).join('')
}
const pom = (...content) => tag('project', ...content)
const parent = (coordinates, ...more) => tag('parent', artifact(coordinates), ...more)
const bootParent = (version) => parent(`${BOOT}:spring-boot-starter-parent:${version}`)
const properties = (values) => tag('properties', ...tags(values))
const uses = (...all) =>
  tag('dependencies', ...all.map((each) => tag('dependency', artifact(each))))
const imports = (coordinates) => tag('dependencyManagement', uses(`${coordinates}:import`))
const bootBom = (version) => imports(`${BOOT}:spring-boot-dependencies:${version}`)
const profile = (id, ...content) => tag('profiles', tag('profile', tag('id', id), ...content))
const shop = (...content) => ({ 'shop/pom.xml': pom(artifact('com.acme:shop:1'), ...content) })
const BASE = 'com.acme:base:1'

describe('releases', () => {
  test.each([
    ['1.5.22.RELEASE', '2.7', 4, 3],
    ['2.1.0.RELEASE', '2.7', 5, 1],
    ['2.7.18', '2.7', 5, 3],
    ['3.0.0-M1', '3.3', 6, 0],
    ['3.3.4', '3.3', 6, 1],
    ['3.4.1', '3.3 3.5', 6, 2],
    ['3.5.0-SNAPSHOT', '3.5', 6, 2],
    ['4.1.0', '4.0', 7, 0]
  ])('Boot %s has the facts of %s', (version, expected, major, minor) => {
    expect(generations(shop(bootParent(version)))).toBe(expected)
    expect(platform(shop(bootParent(version)))).toMatchObject({
      boot: { major: Number(version[0]), minor: Number(version[2]) },
      framework: { major, minor }
    })
  })

  test.each([
    ['org.springframework:spring-context:4.3.30.RELEASE', '2.7'],
    ['org.springframework:spring-webmvc:6.2.1', '3.5'],
    ['org.springframework:springloaded:1.2.8', UNKNOWN],
    ['org.springframework:spring-context:[5.0,)', UNKNOWN],
    ['org.springframework.security:spring-security-config:5.7.5', '2.7'],
    ['org.springframework.security:spring-security-config:5.8.1', '2.7 3.3 3.5'],
    ['org.springframework.security:spring-security-config:6.1.0', '3.3 3.5'],
    ['org.springframework.security:spring-security-rsa:1.1.1', UNKNOWN],
    ['org.springframework.cloud:spring-cloud-dependencies:Hoxton.SR12', '2.7'],
    ['org.springframework.cloud:spring-cloud-dependencies:2025.0.1', '3.5'],
    ['org.springframework.cloud:spring-cloud-dependencies:2099.0.0', UNKNOWN]
  ])('%s alone gives %s', (coordinates, expected) => {
    expect(generations(shop(uses(coordinates)))).toBe(expected)
  })
})

describe('Maven', () => {
  const base = (...content) => pom(artifact(BASE), ...content)
  const byProperty = [bootBom('${boot}'), properties({ boot: '2.7.18' })]
  const oldSecurity = properties({ 'spring-security.version': '5.8.9' })
  const plugin = tag('plugin', artifact(`${BOOT}:spring-boot-maven-plugin:3.5.0`))

  test.each([
    ['no build file', {}, UNKNOWN],
    [
      'a parent one folder up',
      { 'pom.xml': base(bootParent('3.3.0')), ...shop(parent(BASE)) },
      '3.3'
    ],
    [
      'a parent by its path',
      {
        'poms/base.xml': base(bootParent('3.3.0')),
        ...shop(parent(BASE, tag('relativePath', '..\\poms\\base.xml')))
      },
      '3.3'
    ],
    [
      'a parent among the modules',
      {
        'pom.xml': pom(bootParent('2.7.0'), tag('modules', tag('module', 'build/parent'))),
        'build/parent/pom.xml': base(bootParent('3.3.0')),
        ...shop(parent(BASE, '<relativePath/>'))
      },
      '3.3'
    ],
    [
      'an aggregator that is no parent',
      { 'pom.xml': base(bootParent('3.3.0')), ...shop() },
      UNKNOWN
    ],
    [
      'another version of the parent',
      { 'pom.xml': base(bootParent('3.3.0')), ...shop(parent('com.acme:base:0.9')) },
      UNKNOWN
    ],
    [
      'a property that the child overrides',
      { 'pom.xml': base(...byProperty), ...shop(parent(BASE), properties({ boot: '3.5.0' })) },
      '3.5'
    ],
    [
      'a BOM of the repository, which keeps its own properties',
      {
        'base/pom.xml': base(...byProperty),
        ...shop(imports(BASE), properties({ boot: '4.0.0' }))
      },
      '2.7'
    ],
    ['an override of Security', shop(bootParent('3.3.0'), oldSecurity), '2.7 3.3'],
    ['an override that cannot reach a BOM', shop(bootBom('3.3.0'), oldSecurity), '3.3'],
    [
      "a property of Boot's parent",
      shop(bootParent('3.3.0'), uses('org.springframework:spring-tx:${spring-framework.version}')),
      '3.3'
    ],
    [
      "a property of someone else's parent",
      shop(
        parent('org.other:base:1'),
        bootBom('3.3.0'),
        uses('org.springframework:spring-tx:${v}')
      ),
      UNKNOWN
    ],
    [
      "Boot's plugin under someone else's parent",
      shop(parent('org.other:base:1'), tag('build', tag('plugins', plugin))),
      '3.5'
    ],
    [
      'profiles that disagree',
      shop(...byProperty, profile('next', properties({ boot: '4.0.0' }))),
      '2.7 4.0'
    ],
    [
      'a default profile',
      shop(
        bootBom('${boot}'),
        profile('a', tag('activation', tag('activeByDefault', true)), properties({ boot: '3.5.0' }))
      ),
      '3.5'
    ],
    [
      'a comment and an HTML entity',
      shop(`<!-- ${bootBom('2.7.0')} -->&oslash;`, bootBom('4.0.0')),
      '4.0'
    ]
  ])('%s', (_, files, expected) => {
    expect(generations(files)).toBe(expected)
  })

  test.each([
    [[bootParent('3.3.0')], true],
    [[uses(`${BOOT}:spring-boot-starter`)], true],
    [[bootBom('3.3.0')], undefined],
    [[bootBom('3.3.0'), uses(`${BOOT}:spring-boot-starter-test::test`)], undefined],
    [[profile('boot', uses(`${BOOT}:spring-boot-starter`))], undefined]
  ])('whether %j builds with Boot is %s', (content, expected) => {
    expect(platform(shop(...content)).usesBoot).toBe(expected)
  })
})

describe('Gradle', () => {
  const PLUGIN = `plugins { id '${BOOT}' version '3.5.5' }`
  const BOM = `${BOOT}:spring-boot-dependencies`
  const groovy = (script, more = {}) => ({
    'settings.gradle': '',
    'shop/build.gradle': script,
    ...more
  })
  const kotlin = (script, more = {}) => ({
    'settings.gradle.kts': '',
    'shop/build.gradle.kts': script,
    ...more
  })
  const catalogue = {
    'gradle/libs.versions.toml': `
      [versions]
      spring-boot = "3.5.5"
      [libraries]
      boot-bom = { module = "${BOM}", version.ref = "spring-boot" }
      unused = "org.springframework:spring-core:5.3.0"
      [plugins]
      spring-boot = { id = "${BOOT}", version.ref = "spring-boot" }`
  }

  test.each([
    ['the plugin', groovy(PLUGIN), true],
    ['the plugin in Kotlin', kotlin(`plugins {\n id("${BOOT}") version "3.5.5"\n}`), true],
    ['the plugin of the root', groovy('', { 'build.gradle': PLUGIN }), undefined],
    [
      'a plugin that the root applies to all',
      groovy('', { 'build.gradle': `${PLUGIN}\nsubprojects {\n apply plugin: '${BOOT}'\n}` }),
      true
    ],
    [
      'a plugin that is not applied',
      groovy(`plugins { id '${BOOT}' version '3.5.5' apply false }`),
      undefined
    ],
    [
      'the settings and a property',
      kotlin(`plugins { id("${BOOT}") }`, {
        'settings.gradle.kts': `val boot: String by settings\nplugins { id("${BOOT}").version(boot) }`,
        'gradle.properties': '# boot=2.7.0\r\nboot = 3.5.5\r\n'
      }),
      true
    ],
    [
      'the class path and ext',
      groovy(`ext { boot = '3.5.5' }\nclasspath("${BOOT}:spring-boot-gradle-plugin:\${boot}")`),
      undefined
    ],
    [
      'mavenBom and a set property',
      kotlin(`extra["boot"] = "3.5.5"\nmavenBom("${BOM}:\${property("boot")}")`),
      undefined
    ],
    [
      'a map in an applied script',
      groovy(`apply from: "$rootDir/versions.gradle"\napi platform('${BOM}:' + versions.boot)`, {
        'versions.gradle': `ext.versions = [boot: '3.5.5']`
      }),
      undefined
    ],
    ['the long form', groovy(`api group: '${BOOT}', name: 'spring-boot', version: '3.5.5'`), true],
    [
      'a plugin of the catalogue',
      kotlin('plugins { alias(libs.plugins.spring.boot) }', catalogue),
      true
    ],
    ['a library of the catalogue', kotlin('api(platform(libs.boot.bom))', catalogue), undefined],
    [
      'a version of the catalogue',
      kotlin(`mavenBom("${BOM}:\${libs.versions.spring.boot.get()}")`, catalogue),
      undefined
    ],
    [
      "a plugin of the build's own",
      kotlin('plugins { id("acme.service") }', {
        'buildSrc/build.gradle.kts': `implementation("${BOOT}:spring-boot-gradle-plugin:3.5.5")`,
        'buildSrc/src/main/kotlin/acme.service.gradle.kts': `plugins { id("${BOOT}") }`
      }),
      true
    ],
    [
      'comments',
      groovy(`url 'a://b/*'\n// api '${BOM}:2.7.0'\n/* '${BOM}:4.0.0' */ ${PLUGIN}`),
      true
    ]
  ])('%s', (_, files, usesBoot) => {
    expect(platform(files)).toMatchObject({ generations: ['3.5'], usesBoot })
  })

  test.each([
    ['an override', groovy(`${PLUGIN}\next['spring-security.version'] = '5.8.1'`), '2.7 3.5'],
    [
      'a variable that is set twice',
      groovy(`v = '2.7.0'\nif (next) v = '4.0.0'\napi "${BOM}:$v"`),
      '2.7 4.0'
    ],
    [
      'a choice in an expression',
      groovy(`v = '2.7.0'.equals(old) ? a : b\napi "${BOM}:$v"`),
      UNKNOWN
    ],
    ['a fallback', groovy(`v = System.getenv('V') ?: '2.7.0'\napi "${BOM}:$v"`), UNKNOWN],
    ['a dynamic version', groovy(`api '${BOM}:3.+'`), UNKNOWN],
    [
      'a build of its own',
      groovy('', { 'build.gradle': PLUGIN, 'shop/settings.gradle': '' }),
      UNKNOWN
    ],
    ['a POM that disagrees', groovy(PLUGIN, shop(bootParent('2.7.0'))), '2.7 3.5']
  ])('%s', (_, files, expected) => {
    expect(generations(files)).toBe(expected)
  })
})

describe('what else sets a version', () => {
  const plugin = tag(
    'build',
    tag('plugins', tag('plugin', artifact(`${BOOT}:spring-boot-maven-plugin:3.5.0`)))
  )
  const company = parent('org.other:base:1')
  const byProperty = shop(properties({ boot: '3.5.5' }), bootBom('${boot}'))
  const bom = `dependencies { api platform("${BOOT}:spring-boot-dependencies:3.3.4") }`
  const usingPlatform = (reference, folder = 'bom') => ({
    'settings.gradle': '',
    'shop/build.gradle': `dependencies { implementation ${reference} }`,
    [`${folder}/build.gradle`]: bom
  })

  test.each([
    ["the plugin beside another party's BOM", shop(imports('org.other:all:7'), plugin), UNKNOWN],
    ['-D in maven.config', { ...byProperty, '.mvn/maven.config': '-B -Dboot=2.7.18' }, '2.7'],
    [
      '--define there',
      { ...byProperty, 'shop/.mvn/maven.config': '--define\r\nboot=4.0.1\r\n' },
      '4.0'
    ],
    ['a comment there', { ...byProperty, '.mvn/maven.config': '# -Dboot=2.7.18' }, '3.5'],
    ['a platform project', usingPlatform("platform(project(':bom'))"), '3.3'],
    ['one by its path', usingPlatform('enforcedPlatform(project(path: ":a:bom"))', 'a/bom'), '3.3'],
    ['one by its accessor', usingPlatform('platform(projects.shopBom)', 'shop-bom'), '3.3'],
    ['a project that is no platform', usingPlatform("project(':bom')"), UNKNOWN]
  ])('%s', (_, files, expected) => {
    expect(generations(files)).toBe(expected)
  })

  test.each([
    ['no build', {}, '4.0', 'setting'],
    ["a company's parent", shop(company), '4.0', 'setting'],
    ['that and the plugin', shop(company, plugin), '4.0', 'setting'],
    ['a version that is not there', shop(bootBom('${boot}')), '4.0', 'setting'],
    ['a malformed build', { 'shop/pom.xml': '<project>' }, '4.0', 'setting'],
    ["Boot's parent", shop(bootParent('2.7.18')), '2.7', undefined],
    [
      'a release train',
      shop(imports('org.springframework.cloud:spring-cloud-dependencies:2021.0.8')),
      '2.7',
      undefined
    ]
  ])('a stated version 4.0 and %s', (_, files, generation, assumedFrom) => {
    const stated = platformOf(withStatedBoot(workspaceOf(files), '4.0'), SOURCE)

    expect([stated.generations, stated.assumed?.from]).toEqual([[generation], assumedFrom])
  })
})

describe('the names of parameters', () => {
  const compiler = (configuration) =>
    tag(
      'build',
      tag(
        'plugins',
        tag('plugin', artifact(':maven-compiler-plugin'), tag('configuration', configuration))
      )
    )
  const script = (text) => ({ 'shop/build.gradle': text })
  const SPRING_5 = uses('org.springframework:spring-context:5.3.39')
  const PLUGIN = `plugins { id '${BOOT}' version '3.5.5' }`
  const DEPENDENCY = `dependencies { implementation '${BOOT}:spring-boot:3.5.5' }`
  test.each([
    ["Boot's parent", true, shop(bootParent('3.5.5'))],
    [
      "Boot's parent, overruled",
      false,
      shop(bootParent('3.5.5'), compiler(tag('parameters', 'false')))
    ],
    ["Boot's BOM", false, shop(bootBom('3.5.5'))],
    [
      'a property',
      true,
      shop(bootBom('3.5.5'), properties({ 'maven.compiler.parameters': 'true' }))
    ],
    [
      'an argument',
      true,
      shop(compiler(tag('compilerArgs', tag('arg', '-Xlint'), tag('arg', '-parameters'))))
    ],
    ['a profile alone', false, shop(profile('ci', compiler(tag('parameters', 'true'))))],
    ['the debug information, in Spring 5', true, shop(SPRING_5)],
    ['no debug information, in Spring 5', false, shop(SPRING_5, compiler(tag('debug', 'false')))],
    ["Boot's Gradle plugin", true, script(PLUGIN)],
    ['that plugin, not applied', false, script(PLUGIN.replace(' }', ' apply false }'))],
    [
      'that plugin, and other arguments',
      false,
      script(`${PLUGIN}\ncompileJava.options.compilerArgs = ['-Xlint']`)
    ],
    ['a dependency on Boot', false, script(DEPENDENCY)],
    [
      'an argument in Gradle',
      true,
      script(`${DEPENDENCY}\ncompileJava.options.compilerArgs << '-parameters'`)
    ],
    [
      'an argument for tests',
      false,
      script(`${DEPENDENCY}\ncompileTestJava {\n options.compilerArgs << '-parameters'\n}`)
    ],
    ['no build', false, {}]
  ])('are kept by %s: %s', (_, expected, files) => {
    expect(platform(files).keepsParameterNames).toBe(expected)
  })
})

describe('bad input leaves the version unknown', () => {
  const good = bootParent('3.3.0')
  const doubling = Object.fromEntries(
    Array.from({ length: 60 }, (_, i) => [`p${i}`, `\${p${i + 1}}\${p${i + 1}}`])
  )

  test.each([
    ['malformed XML', { 'pom.xml': pom(good), 'shop/pom.xml': `<project>${good}` }],
    ['a huge file', { 'pom.xml': pom(good), ...shop(good, ' '.repeat(2 ** 21)) }],
    ['deep nesting', shop(good, '<a>'.repeat(1e5), '</a>'.repeat(1e5))],
    [
      'an entity',
      { 'shop/pom.xml': `<!DOCTYPE project [<!ENTITY v SYSTEM "v.txt">]>${pom(good)}` }
    ],
    [
      'cyclic parents',
      {
        'pom.xml': pom(artifact(BASE), parent('com.acme:shop:1', tag('relativePath', 'shop'))),
        ...shop(parent(BASE), bootBom('3.3.0'))
      }
    ],
    ['a BOM that imports itself', shop(good, imports('com.acme:shop:1'))],
    ['cyclic properties', shop(bootBom('${a}'), properties({ a: '${b}', b: '3.3.${a}' }))],
    ['properties that double', shop(bootBom('3.3.${p0}'), properties({ ...doubling, p60: '1' }))],
    ['a comment without an end', { 'shop/build.gradle': `api '${BOOT}:spring-boot:3.3.0' /*` }],
    ['a line of quotes', { 'shop/build.gradle': 'a="${'.repeat(1e5) }],
    [
      'malformed TOML',
      { 'build.gradle': `api '${BOOT}:spring-boot:3.3.0'`, 'gradle/libs.versions.toml': '[a' }
    ]
  ])('%s', (_, files) => {
    expect(generations(files)).toBe(UNKNOWN)
  })

  test.each(['../../outside', '/outside', '..\\..\\outside', 'C:/outside'])(
    'nothing is read at %s',
    (path) => {
      const workspace = workspaceOf({
        ...shop(parent(BASE, tag('relativePath', path))),
        'shop/build.gradle': `apply from: '${path}/a.gradle'`
      })
      const asked = []
      const read = (each) => (asked.push(each), workspace.read(each))

      expect(platformOf({ read, mayHave: (each) => workspace.mayHave(each) }, SOURCE).isKnown).toBe(
        false
      )
      expect(asked).toContain('shop/pom.xml')
      expect(asked.filter((each) => each.includes('outside'))).toEqual([])
    }
  )
})

test('changed files alone do not settle the version', () => {
  const workspace = workspaceOf({ 'pom.xml': pom(bootParent('3.3.0')) }, false)

  expect(platformOf(workspace, SOURCE).isKnown).toBe(false)
})

test('an edited workspace shares the result, unless a build file changed', () => {
  const root = (version) => pom(artifact(BASE), bootParent(version))
  const base = workspaceOf({ 'pom.xml': root('3.3.0'), ...shop(parent(BASE)) })
  const edited = (path, text) =>
    platformOf(new EditedWorkspace(base, new Map([[path, new SourceFile(path, text)]])), SOURCE)

  expect(edited(SOURCE, '')).toBe(platformOf(base, SOURCE))
  expect(edited('pom.xml', root('4.0.0')).generations).toEqual(['4.0'])
})

describe('two modules on one class path', () => {
  const module = (name, ...content) => ({
    [`${name}/pom.xml`]: pom(artifact(`com.acme:${name}:1`), ...content)
  })
  const apart = { ...module('a'), ...module('b') }
  const scripts = { 'a/build.gradle': '', 'b/build.gradle': '' }

  test.each([
    ['no build files', {}, true],
    ['strangers', apart, false],
    ['a library of the same name', { ...apart, ...module('a', uses('org.other:b')) }, false],
    [
      'users of one library',
      { ...module('a', uses('com.acme:c')), ...module('b', uses('com.acme:c')), ...module('c') },
      false
    ],
    [
      'a chain',
      {
        ...apart,
        ...module('a', uses('com.acme:c')),
        ...module('c', profile('p', uses('com.acme:b')))
      },
      true
    ],
    [
      'a third that uses both',
      { ...apart, ...module('c', uses('com.acme:a', 'com.acme:b')) },
      true
    ],
    [
      'an inherited dependency',
      { ...apart, ...module('a', parent(BASE)), ...module('base', uses('com.acme:b')) },
      true
    ],
    ['borrowed sources', { ...apart, ...module('a', tag('source', '${basedir}/../b/src')) }, true],
    ['a third that is malformed', { ...apart, 'c/pom.xml': '<project>' }, true],
    ['a malformed template', { ...apart, 'a/src/main/resources/pom.xml': '#if' }, false],
    ['one Gradle build', { ...scripts, 'settings.gradle': '' }, true],
    ['two Gradle builds', scripts, false],
    ['an included build', { ...scripts, 'a/settings.gradle': "includeBuild '../b'" }, true],
    ['Gradle on Maven', { ...module('b'), 'a/build.gradle': "api 'com.acme:b:1'" }, true]
  ])('%s', (_, files, expected) => {
    expect(mayShareClassPath(workspaceOf(files), 'a/src/A.java', 'b/src/B.java')).toBe(expected)
  })

  test('a file belongs to the nearest build', () => {
    const workspace = workspaceOf(apart)

    expect(['a/src/A.java', 'c/C.java'].map((path) => moduleOf(workspace, path))).toEqual([
      'a',
      '.'
    ])
  })
})
