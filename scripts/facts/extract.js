import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { JDK } from './libraries.js'
import { CACHE, extractorJars, jarsOf } from './maven.js'
import { COVERED_PACKAGES } from './packages.js'

const SOURCES = fileURLToPath(new URL('extractor', import.meta.url))

function run(tool, options) {
  const home = process.env.JAVA_HOME
  return promisify(execFile)(home ? join(home, 'bin', tool) : tool, options)
}

/** Gives the class path that runs the extractor. */
export async function compileExtractor() {
  const { stdout } = await run('javac', ['--version'])
  if (/\d+/.exec(stdout)?.[0] !== String(JDK)) {
    throw new Error(`The facts are read from JDK ${JDK}, not ${stdout.trim()}. Set JAVA_HOME.`)
  }
  const classes = join(CACHE, 'extractor', 'classes')
  const classpath = [...(await extractorJars()), classes].join(delimiter)
  const sources = readdirSync(SOURCES).map((name) => join(SOURCES, name))
  await run('javac', ['-cp', classpath, '-d', classes, ...sources])
  return classpath
}

/** Gives the file that holds what the extractor found in the generation's jars. */
export async function extract(generation, classpath) {
  const [list, output] = ['jars.txt', 'types.jsonl'].map((name) => join(CACHE, generation, name))
  writeFileSync(list, (await jarsOf(generation)).join('\n'))
  const options = ['-Xmx4g', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', classpath]
  await run('java', [...options, 'Extractor', list, COVERED_PACKAGES, output])
  return output
}

export function readExtract(file) {
  const lines = readFileSync(file, 'utf8').trim().split('\n')
  const totals = JSON.parse(lines.pop())
  const types = lines.map((line) => JSON.parse(line))
  return { ...totals, types: new Map(types.map((type) => [type.name, type])) }
}
