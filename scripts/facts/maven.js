import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { ARTIFACTS, BOM_ARTIFACTS, BOMS, EXCLUDED_GROUPS } from './libraries.js'

export const CACHE = fileURLToPath(new URL('../../node_modules/.cache/facts', import.meta.url))
export const GENERATIONS = Object.keys(BOMS)

const GOAL = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath'
const ASM = '9.9.1'

/** The paths of a generation's jars, in Maven's order. `groups` narrows what is asked for. */
export function jarsOf(generation, groups) {
  const boms = Object.entries(BOMS[generation]).map(([key, version]) => {
    const [groupId, artifactId] = BOM_ARTIFACTS[key].split(':')
    return { groupId, artifactId, version, type: 'pom', scope: 'import' }
  })
  const dependencies = ARTIFACTS.flatMap(([start, names, versions]) => {
    const version = versions[GENERATIONS.indexOf(generation)]
    const [groupId, prefix = ''] = start.split(':')
    if (!version || groups?.includes(groupId) === false) return []
    return names.split(' ').map((name) => {
      const [artifactId, classifier] = (prefix + name).split(':')
      return { groupId, artifactId, classifier, version: version === true ? undefined : version }
    })
  })
  return resolve(groups ? `${generation}-part` : generation, boms, dependencies)
}

export function extractorJars() {
  return resolve(
    'extractor',
    [],
    [{ groupId: 'org.ow2.asm', artifactId: 'asm-analysis', version: ASM }]
  )
}

async function resolve(name, boms, dependencies) {
  const folder = join(CACHE, name)
  const [pomFile, listFile] = [join(folder, 'pom.xml'), join(folder, 'classpath.txt')]
  const pom = pomOf(boms, dependencies)
  const read = () => readFileSync(listFile, 'utf8').trim().split(delimiter)
  if (existsSync(listFile) && readFileSync(pomFile, 'utf8') === pom && read().every(existsSync)) {
    return read()
  }
  mkdirSync(folder, { recursive: true })
  rmSync(listFile, { force: true })
  writeFileSync(pomFile, pom)
  const options = ['-q', '-B', '-f', pomFile, GOAL, `-Dmdep.outputFile=${listFile}`]
  await promisify(execFile)('mvn', options, { maxBuffer: 1e8 }).catch((error) => {
    throw new Error(`Maven could not resolve ${pomFile}:\n${error.stdout || error.message}`)
  })
  return read()
}

function pomOf(boms, dependencies) {
  const tag = (name, content) => `<${name}>${content}</${name}>`
  const tags = (fields) =>
    Object.entries(fields)
      .flatMap(([name, content]) => (content ? [tag(name, content)] : []))
      .join('')
  const list = (entries) => entries.map((each) => `\n${tag('dependency', tags(each))}`).join('')
  const exclusions = EXCLUDED_GROUPS.map((groupId) =>
    tag('exclusion', tags({ groupId, artifactId: '*' }))
  ).join('')
  const project = {
    modelVersion: '4.0.0',
    groupId: 'bean-review',
    artifactId: 'facts',
    version: '0',
    dependencyManagement: tag('dependencies', list(boms)),
    dependencies: list(dependencies.map((each) => ({ ...each, exclusions })))
  }
  return tag('project', tags(project))
}
