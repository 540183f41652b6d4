import { describe, expect, test } from '@jest/globals'
import { BUILD_FILES } from '../../bench/formatters/tools.js'
import { Inspector } from '../../src/analysis/inspector.js'
import { inHouseStyle } from '../../src/fixes/edits/house-style.js'
import { applyEdits, haveOverlap } from '../../src/fixes/fix.js'
import { findStyle } from '../../src/fixes/style/find-style.js'
import { piecesOf } from '../../src/fixes/style/pieces.js'
import { loadParser } from '../../src/java/syntax/parser/load.js'
import { edited, editsIn, SAMPLES, unedited } from '../fixtures/formatting.js'
import { workspaceOf } from '../support/engine.js'

const PATH = 'shop/src/Shop.java'
const parse = await loadParser()

/** Lays out any number of fixes of one file. */
function stylerOf(text, others = {}) {
  const { program } = new Inspector(workspaceOf({ ...others, [PATH]: text }), parse)
  return (edits) =>
    inHouseStyle(program, { path: PATH, description: '', edits, editsWithoutImports: edits })
}

function styled(marked, others) {
  const fix = stylerOf(unedited(marked), others)(editsIn(marked))
  expect(fix.editsWithoutImports).toEqual(fix.edits)
  return applyEdits(unedited(marked), fix.edits)
}

describe.each(SAMPLES)('$style: $name', ({ style, marked, after }) => {
  test('with a build file', () => {
    expect(styled(marked, BUILD_FILES[style])).toBe(after)
  })

  test('from the file alone, with CRLF', () => {
    expect(styled(marked.replaceAll('\n', '\r\n'))).toBe(after.replaceAll('\n', '\r\n'))
  })
})

const LONG = 'a'.repeat(70)
const inMethod = (...lines) => `class Shop {\n  void m() {\n    ${lines.join('\n    ')}\n  }\n}\n`

test.each([
  ['was wrapped by hand', inMethod('use(first,', `    «b()¦${LONG}, ${LONG}»);`)],
  ['is exempt', inMethod('// spotless:off', `use(«b()¦${LONG}, ${LONG}»);`, '// spotless:on')],
  ['holds a block comment', inMethod(`use(/* why */ «b()¦${LONG}, ${LONG}»);`)],
  ['has an escaped quote', inMethod(`use(\\u0022a,  b\\u0022, «b()¦${LONG}, ${LONG}»);`)],
  ['holds a line comment', inMethod('use( // why', `    «b()¦${LONG}, ${LONG}»);`)],
  ['holds a text block', inMethod(`use(«b()¦${LONG}, ${LONG}», """`, 'a""");')],
  [
    'holds a block',
    inMethod('«factory()¦f»', '    .run(', '        () -> {', '          use();', '        });')
  ]
])('a statement that %s gets the plain edit', (_, marked) => {
  expect(styled(marked, BUILD_FILES.google)).toBe(edited(marked))
})

test('edits keep their roles, and keep off the lines that stay', () => {
  const marked = `class Shop {\n  void m(«¦Pool ${LONG}, Pool b${LONG}») {\n    open();\n    use(«pool()¦b»);\n  }\n}\n`
  const [parameters, use] = editsIn(marked)
  const { edits } = stylerOf(unedited(marked))([{ ...parameters, role: 'preparation' }, use])

  expect(edits).toEqual([
    { ...parameters, role: 'preparation', text: `\n      Pool ${LONG},\n      Pool b${LONG}` },
    use
  ])
})

test('two fixes that add one field still share the edit', () => {
  const field = (name) => `«¦  @Autowired @Qualifier("${name}") Pool ${name};\n»`
  const marked = `class Shop {\n  int size;\n${field('a')}${field('b')}}\n`
  const [a, b] = editsIn(marked)
  const style = stylerOf(unedited(marked))

  expect(applyEdits(unedited(marked), [...style([a]).edits, ...style([a, b]).edits])).toBe(
    'class Shop {\n  int size;\n\n  @Autowired\n  @Qualifier("a")\n  Pool a;\n\n  @Autowired\n  @Qualifier("b")\n  Pool b;\n}\n'
  )
})

test('two fixes of one statement do not overlap', () => {
  const marked = inMethod(`use(«a()¦${LONG}${LONG}», b, «c()¦${LONG}${LONG}»);`)
  const style = stylerOf(unedited(marked))

  expect(haveOverlap(editsIn(marked).flatMap((edit) => style([edit]).edits))).toBe(false)
})

test.each([
  ['120 columns', {}, `use(${LONG}, pool.getObject());`],
  [
    'the margin of .editorconfig',
    { '.editorconfig': '[*]\nmax_line_length = 200\n[**.{java,kt}]\nmax_line_length = 90\n' },
    `use(${LONG},\n                pool.getObject());`
  ]
])('with no formatter, lines keep within %s', (_, others, after) => {
  const file = (line) =>
    `class Shop {\n    int a() { return 1; }\n    void m() {\n        ${line}\n    }\n}\n`

  expect(styled(file(`use(${LONG}, «p()¦pool.getObject()»);`), others)).toBe(file(after))
})

/** That of a file which follows no formatter by itself. */
function styleWith(others) {
  const workspace = workspaceOf({
    ...others,
    [PATH]: 'class Shop {\n    int a() { return 1; }\n}\n'
  })
  const file = workspace.read(PATH)
  return findStyle(workspace, file, piecesOf(file))
}

const PROFILE = `<setting id="org.eclipse.jdt.core.formatter.lineSplit" value="140"/>
<setting id="org.eclipse.jdt.core.formatter.join_wrapped_lines" value="false"/>`

test.each([
  [{}, 'habits', 120],
  [{ 'pom.xml': '<artifactId>fmt-maven-plugin</artifactId>' }, 'google', 100],
  [{ 'pom.xml': '<!-- <googleJavaFormat/> -->' }, 'habits', 120],
  [{ 'other/pom.xml': '<googleJavaFormat/>' }, 'habits', 120],
  [{ 'build.gradle.kts': 'spotless { java { palantirJavaFormat() } }' }, 'google', 120],
  [
    { 'pom.xml': '<googleJavaFormat/>', 'shop/build.gradle': 'id "io.spring.javaformat"' },
    'spring',
    120
  ],
  [{ '.springjavaformatconfig': 'indentation-style=spaces' }, 'spring', 120],
  [
    { 'build.gradle': 'spotless { eclipse().configFile "$rootDir/a/b.xml" }', 'a/b.xml': PROFILE },
    'habits',
    140
  ],
  [{ 'pom.xml': '<artifactId>formatter-maven-plugin</artifactId>' }, 'eclipse', 120],
  [
    { '.editorconfig': '[*]\nmax_line_length=80', 'shop/.editorconfig': 'root = true' },
    'habits',
    120
  ],
  [
    { '.editorconfig': '[/shop/**]\nmax_line_length=off\n[*.md]\nmax_line_length=80' },
    'habits',
    Infinity
  ],
  [{ '.editorconfig': '[*]\nmax_line_length=80\nnonsense\nmax_line_length=90' }, 'habits', 80],
  [
    {
      '.editorconfig': '[*]\nmax_line_length=80',
      'shop/.editorconfig': '[/src/*]\nmax_line_length=90'
    },
    'habits',
    90
  ],
  [{ '.editorconfig': Buffer.from('# é\n[*]\nmax_line_length=80', 'latin1') }, 'habits', 80],
  [
    { '.editorconfig': `[*]\nmax_line_length=80\n[${'**a'.repeat(40)}]\n[{1..999999999}]` },
    'habits',
    80
  ]
])('the style with %j is %s at %d', (others, family, margin) => {
  expect(styleWith(others)).toMatchObject({ family, margin })
})

test('a glob that the library refuses leaves the usual margin', () => {
  expect(styleWith({ '.editorconfig': `[${'a'.repeat(70_000)}]\n` }).margin).toBe(120)
})

const PLUGIN = { 'package.json': '{ "devDependencies": { "prettier-plugin-java": "2" } }' }
const SCRIPT = `/** @type {import('prettier').Config} */
const config = {
  // Wide
  printWidth: 111,
  overrides: [{ files: ['**/*.java'], options: { tabWidth:4 } }],
};
export default config;
`

test.each([
  ['YAML', { ...PLUGIN, '.prettierrc': 'printWidth: 111\ntabWidth: 4' }],
  ['JSON', { ...PLUGIN, 'shop/.prettierrc.json': '{\n\t"printWidth": 111,\n\t"tabWidth": 4\n}' }],
  ['TOML', { ...PLUGIN, '.prettierrc.toml': 'printWidth = 111\ntabWidth = 4' }],
  ['a script', { ...PLUGIN, 'prettier.config.mjs': SCRIPT }],
  [
    'package.json',
    {
      'package.json': JSON.stringify({
        prettier: { printWidth: 111, tabWidth: 4, plugins: ['prettier-plugin-java'] }
      })
    }
  ],
  [
    'the overrides that match',
    {
      ...PLUGIN,
      '.prettierrc': JSON.stringify({
        printWidth: 90,
        overrides: [
          { files: 'shop/**/*.java', options: { printWidth: 111, tabWidth: 4 } },
          { files: '*.ts', options: { printWidth: 60 } },
          { files: '*.java', excludeFiles: 'Shop.java', options: { printWidth: 70 } }
        ]
      })
    }
  ],
  [
    '.editorconfig, beside a broken file',
    { ...PLUGIN, '.prettierrc': '{ [', '.editorconfig': '[*]\nindent_size=4\nmax_line_length=111' }
  ],
  [
    'prettier-maven-plugin',
    {
      '.prettierrc': 'printWidth: 90',
      'pom.xml':
        '<artifactId>prettier-maven-plugin</artifactId><printWidth>111</printWidth><tabWidth>4</tabWidth>'
    }
  ],
  [
    'Spotless',
    {
      'build.gradle.kts':
        'prettier(mapOf("prettier-plugin-java" to "2")).config(mapOf("printWidth" to 111, "tabWidth" to 4))'
    }
  ]
])("Prettier's options are read from %s", (_, others) => {
  expect(styleWith(others)).toEqual({ family: 'prettier', margin: 111, unit: 4, usesTabs: false })
})

test('Prettier without its plugin for Java does not count', () => {
  expect(styleWith({ '.prettierrc': 'printWidth: 111\ntabWidth: 4' }).family).toBe('habits')
})
