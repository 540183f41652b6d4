import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT, scratchFolder, writeFiles } from '../support/folders.js'

const run = promisify(execFile)
const HERE = join(ROOT, '__tests__/real-spring/probe')

/** Each line of Spring Framework, and the Spring Boot release that brings it. */
export const BOOT_VERSIONS = { '5.3': '2.7.18', '6.2': '3.5.5', '7.0': '4.0.7' }
const CLOUD_VERSIONS = { '5.3': '3.1.8', '6.2': '4.3.0', '7.0': '5.0.0' }
export const VERSIONS = Object.keys(BOOT_VERSIONS)
export const SLOW = 30 * 60_000

async function classpathOf(version) {
  const cache = join(ROOT, 'node_modules/.cache/spring')
  const pom = createHash('sha256')
    .update(readFileSync(join(HERE, 'pom.xml')))
    .digest('hex')
  const file = join(cache, `${BOOT_VERSIONS[version]}-${pom.slice(0, 8)}.txt`)
  const read = () => readFileSync(file, 'utf8').trim()
  if (!existsSync(file) || !read().split(delimiter).every(existsSync)) {
    mkdirSync(cache, { recursive: true })
    const properties = [
      `-Dboot.version=${BOOT_VERSIONS[version]}`,
      `-Dcloud.version=${CLOUD_VERSIONS[version]}`,
      `-Dmdep.outputFile=${file}`
    ]
    await run('mvn', ['-q', '-B', 'dependency:build-classpath', ...properties], { cwd: HERE })
  }
  return read()
}

/**
 * Starts each application in each version. Gives `results[version][id]`. Circular references are
 * banned, as in Spring Boot, unless the application is `circular`.
 */
export async function startInSpring(applications) {
  const classpaths = []
  // One after the other, because Maven does not lock its repository.
  for (const version of VERSIONS) classpaths.push(await classpathOf(version))
  const results = VERSIONS.map((version, index) =>
    startAll(applications, version, classpaths[index])
  )
  return Object.fromEntries(await Promise.all(results))
}

async function startAll(applications, version, jars) {
  const [classes, folder] = [scratchFolder(), scratchFolder()]
  const classpath = jars + delimiter + classes
  const parts = readdirSync(join(HERE, 'parts')).map((name) => join(HERE, 'parts', name))
  await run('javac', ['-proc:none', '-cp', jars, '-d', classes, join(HERE, 'Probe.java'), ...parts])
  for (const { id, files, register, circular, versions = VERSIONS } of applications) {
    if (!versions.includes(version)) continue
    writeFiles(join(folder, id), {
      ...files,
      ...(circular && { 'circular.txt': '' }),
      'register.txt': register.join('\n')
    })
  }
  // Spring 5.3 defines a scoped proxy in another class loader by reflection.
  const options = [
    '--add-opens=java.base/java.lang=ALL-UNNAMED',
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-cp',
    classpath
  ]
  const { stdout } = await run('java', [...options, 'Probe', folder], { maxBuffer: 1e8 })
  const [actual, ...rows] = stdout.trim().split(/\r?\n/)
  if (!actual.startsWith(version)) throw new Error(`Expected Spring ${version}, got ${actual}`)
  const entries = rows.map((row) => {
    const [id, status, detail = '', proxies] = row.split('\t')
    return [
      id,
      status === 'starts'
        ? { status, wiring: detail, proxies: Number(proxies) }
        : { status, detail }
    ]
  })
  return [version, Object.fromEntries(entries)]
}
