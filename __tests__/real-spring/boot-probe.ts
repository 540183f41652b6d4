import { execFile, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { cached } from '../../src/support/collections.js'
import { ROOT, scratchFolder, writeFiles } from '../support/folders.js'
import { BOOT_RELEASES } from '../support/generated-boot/build-files.js'

const run = promisify(execFile)
const HERE = join(ROOT, '__tests__/real-spring/boot-probe')
export const CACHE = join(ROOT, 'node_modules/.cache/spring')
/** A start takes well under a second, so this is a deadlock. */
const PATIENCE = 180_000

async function jarsOf(generation) {
  const file = join(CACHE, `boot-probe-${BOOT_RELEASES[generation]}.txt`)
  const read = () => readFileSync(file, 'utf8').trim()
  if (!existsSync(file) || !read().split(delimiter).every(existsSync)) {
    mkdirSync(CACHE, { recursive: true })
    const properties = [
      `-Dboot.version=${BOOT_RELEASES[generation]}`,
      `-Dgeneration=${generation}`,
      `-Dmdep.outputFile=${file}`
    ]
    await run('mvn', ['-q', '-B', 'dependency:build-classpath', ...properties], { cwd: HERE })
  }
  return read()
}

const classpaths = new Map()
const probeSources = () =>
  readdirSync(HERE, { recursive: true }).filter((name) => name.endsWith('.java'))

async function compileProbe(generation) {
  const jars = await jarsOf(generation)
  const classes = writeFiles(scratchFolder(), {
    'META-INF/spring.factories':
      'org.springframework.boot.autoconfigure.AutoConfigurationImportFilter=BootProbe$SecurityOnRequest'
  })
  await run(
    'javac',
    ['-J-XX:TieredStopAtLevel=1', '-proc:none', '-cp', jars, '-d', classes, ...probeSources()],
    { cwd: HERE }
  )
  return jars + delimiter + classes
}

/** Changes with whatever decides an answer, other than the application. */
export function probeVersion() {
  const hash = createHash('sha1').update(JSON.stringify(BOOT_RELEASES))
  for (const name of [...probeSources(), 'pom.xml', '../boot-probe.ts'].sort()) {
    hash.update(readFileSync(join(HERE, name)))
  }
  return hash.digest('hex')
}

/**
 * One JVM that has this generation of Boot. Its `probe(files, args)` compiles the main sources and,
 * given arguments, starts them. `Observer.java` explains the answer.
 */
export async function startBootProbe(generation) {
  const options = [
    // Spring 5.3 defines a proxy in another class loader by reflection.
    '--add-opens=java.base/java.lang=ALL-UNNAMED',
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-Xms512m',
    '-Dorg.springframework.boot.logging.LoggingSystem=none',
    '-cp',
    await cached(classpaths, generation, () => compileProbe(generation))
  ]
  const java = spawn('java', [...options, 'BootProbe', scratchFolder()])
  const exit = once(java, 'exit')
  let errors = ''
  // A JVM that has died shows as a missing answer.
  java.stdin.on('error', () => {})
  java.stderr.on('data', (text) => (errors = (errors + text).slice(-4000)))
  const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]()

  async function probe(files, args) {
    const main = Object.entries(files).flatMap(([path, text]) => {
      const inner = /^src\/main\/(?:java|resources)\/(?!parts\/)(.*)/.exec(path)?.[1]
      return inner ? [inner, text] : []
    })
    // Boot's parent and its Gradle plugin both compile with `-parameters`.
    if (files['pom.xml'] ?? files['build.gradle']) main.push('parameters', 'true')
    const request = args ? [...main, 'arguments', args.join(' ')] : main
    java.stdin.write(`${request.map((field) => Buffer.from(field).toString('base64')).join(' ')}\n`)
    const timer = setTimeout(() => java.kill('SIGKILL'), PATIENCE)
    const { value, done } = await lines.next()
    clearTimeout(timer)
    if (done) {
      throw new Error(`Boot ${generation} gave no answer for\n${main.join('\n')}\n${errors}`)
    }
    const fields = value.split(' ').map((field) => Buffer.from(field, 'base64').toString())
    return Object.fromEntries(fields.flatMap((key, i) => (i % 2 ? [] : [[key, fields[i + 1]]])))
  }

  async function stop() {
    java.kill('SIGKILL')
    await exit
  }

  return { probe, stop }
}
