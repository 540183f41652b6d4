import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, scratchFolder, writeFiles } from '../../__tests__/support/folders.js'

const HERE = join(ROOT, 'bench/formatters')
const SHORT_RUN = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC']
const JAVAC_INTERNALS = ['api', 'code', 'file', 'main', 'parser', 'tree', 'util'].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`
)

const pom = (plugin) =>
  `<project><build><plugins><plugin>${plugin}</plugin></plugins></build></project>`
const spotless = (style) =>
  pom(`<artifactId>spotless-maven-plugin</artifactId><configuration><java>
    <googleJavaFormat><style>${style}</style></googleJavaFormat></java></configuration>`)
const SPRING = pom('<artifactId>spring-javaformat-maven-plugin</artifactId>')

const PRETTIER_OPTIONS = { prettier: {}, jhipster: { printWidth: 140, tabWidth: 4 } }
const JHIPSTER = `printWidth: 140
tabWidth: 2
plugins:
  - prettier-plugin-java
overrides:
  - files: '*.java'
    options:
      tabWidth: 4
`

/** For each style, the files that tell a build to enforce it. */
export const BUILD_FILES = {
  google: { 'pom.xml': spotless('GOOGLE') },
  aosp: { 'pom.xml': spotless('AOSP') },
  spring: { 'pom.xml': SPRING },
  'spring-spaces': { 'pom.xml': SPRING, '.springjavaformatconfig': 'indentation-style=spaces\n' },
  prettier: { '.prettierrc': JSON.stringify({ plugins: ['prettier-plugin-java'] }) },
  jhipster: { '.prettierrc': JHIPSTER }
}

const run = (command, args) => execFileSync(command, args, { cwd: HERE, stdio: 'pipe' })

/** What the real tool makes of each text, or undefined where it rejects one. */
export async function formatWithTool(style, texts) {
  if (!(style in PRETTIER_OPTIONS)) return formatOnJvm(style, texts)
  const { format } = await import('prettier')
  const { default: plugin } = await import('prettier-plugin-java')
  const options = { ...PRETTIER_OPTIONS[style], parser: 'java', plugins: [plugin] }
  return Promise.all(texts.map((text) => format(text, options).catch(() => undefined)))
}

let classpath

function formatOnJvm(style, texts) {
  if (!classpath) {
    const listing = join(scratchFolder(), 'classpath.txt')
    run('mvn', ['-q', '-B', 'dependency:build-classpath', `-Dmdep.outputFile=${listing}`])
    classpath = readFileSync(listing, 'utf8').trim()
  }
  const folder = writeFiles(scratchFolder(), { ...texts })
  run('java', [...SHORT_RUN, ...JAVAC_INTERNALS, '-cp', classpath, 'Format.java', style, folder])
  return texts.map((_, index) => {
    const path = join(folder, String(index))
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined
  })
}
