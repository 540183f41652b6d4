import { posix } from 'node:path'
import { groupBy, reachable, unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { type BuildFiles, folderOf, foldersUpFrom, UnreadableBuild } from './build-files.js'
import { accessor, type Catalogue, catalogueOf } from './catalogue.js'
import { blocksOf, type Coordinate, scriptOf } from './gradle-script.js'
import { Placeholders } from './placeholders.js'
import type { VersionEvidence, Pin } from './platform.js'
import { BOOT_GROUP, OVERRIDES, projectOf } from './releases.js'

export const SCRIPT_NAMES = ['build.gradle', 'build.gradle.kts']
export const SETTINGS_NAMES = ['settings.gradle', 'settings.gradle.kts']
/** Where builds keep plugins of their own. */
const LOGIC_FOLDERS = ['buildSrc', 'build-logic']
const ADDS_PARAMETERS_FLAG = /["']-parameters["']/
const FOR_TESTS_ALONE = /\bcompileTestJava\b[^{\n]{0,200}(\{[^}]{0,2000})?/g
/** Far above what one script of a real build applies. */
const MAX_APPLIED = 200

/**
 * Scripts are programs, so which line wins is not worked out. Every version counts that the
 * module's script, those above it, or those that they apply name.
 */
export function gradleEvidence(files: BuildFiles, own: SourceFile): VersionEvidence {
  const folders = gradleFoldersOf(files, folderOf(own))
  const root = folders.at(-1) ?? '.'
  const withApplied = (starts: readonly (SourceFile | undefined)[]): SourceFile[] => {
    const present = starts.filter((file) => file !== undefined)
    return [...reachable(present, (file) => appliedBy(files, file, root))]
  }
  const nearby = withApplied([
    files.first(root, SETTINGS_NAMES),
    ...folders.map((folder) => files.first(folder, SCRIPT_NAMES)),
    ...LOGIC_FOLDERS.map((folder) => files.first(`${root}/${folder}`, SCRIPT_NAMES))
  ])
  const scripts = [
    ...reachable(nearby, (file) => withApplied(platformProjectsOf(files, file, root)))
  ].map(scriptOf)
  const toml = files.read(root, 'gradle/libs.versions.toml')
  const catalogue = toml && catalogueOf(toml)
  const variables = groupBy(
    [
      ...folders.flatMap((folder) => propertiesOf(files.read(folder, 'gradle.properties'))),
      ...scripts.flatMap((script) => script.variables),
      ...(catalogue?.versions ?? [])
    ],
    ([name]) => name
  )
  // `val boot = property("boot")` only hands a value on.
  const placeholders = new Placeholders((name) =>
    unique(variables.get(name)?.map(([, value]) => value) ?? []).filter((v) => v !== `\${${name}}`)
  )
  const pin = (project: Pin['project'] | undefined, text: string): Pin[] =>
    project && text
      ? (placeholders.expand(text) ?? [undefined]).map((version) => ({ project, version }))
      : []
  const declared = scripts
    .flatMap(({ coordinates, code }) => [...coordinates, ...entriesIn(code, catalogue)])
    .flatMap(({ group, name, version }) => pin(projectOf(group, name), version))
  const overrides = [...OVERRIDES]
    .filter(([name]) => variables.has(name))
    .flatMap(([name, project]) => pin(project, `\${${name}}`))

  const shared = folders.slice(1).flatMap((folder) => {
    const file = files.first(folder, SCRIPT_NAMES)
    return file ? blocksOf(scriptOf(file).code, ['allprojects', 'subprojects']) : []
  })
  const inForce = [...withApplied([own]).map((file) => scriptOf(file).code), ...shared]
  const bootLines = inForce.flatMap((code) => linesBringingBoot(code, catalogue))
  return {
    pins: [...declared, ...overrides],
    usesBoot: bootLines.length > 0,
    hasParametersFlag:
      inForce.some((code) => ADDS_PARAMETERS_FLAG.test(code.replace(FOR_TESTS_ALONE, ''))) ||
      // Boot's plugin adds the flag, unless a script then replaces the arguments.
      (bootLines.some((line) => /\b(id|alias|apply)\b/.test(line)) &&
        !scripts.some(({ code }) => /\bcompilerArgs[ \t]*=/.test(code))),
    hasDebugInfo: !scripts.some(({ code }) => /\boptions\.(isD|d)ebug|-g:/.test(code))
  }
}

/** From a project's folder up to the root of its build. */
export function gradleFoldersOf(files: BuildFiles, project: string): string[] {
  const above = foldersUpFrom(project)
  const depth = above.findIndex((folder) => files.first(folder, SETTINGS_NAMES))
  return above.slice(0, Math.max(depth, 0) + 1)
}

/** The scripts after `apply from`, and the build's own plugins. */
function appliedBy(files: BuildFiles, file: SourceFile, root: string): SourceFile[] {
  const { applied, pluginIds } = scriptOf(file)
  if (applied.length + pluginIds.length > MAX_APPLIED) {
    throw new UnreadableBuild(`${file.path} applies too much`)
  }
  const byPath = applied.map((path) => {
    const relative = path.replace(/^\$\{\w+\}\//, '')
    const isFromRoot = /^\$\{root/.test(path)
    return (isFromRoot ? null : files.read(folderOf(file), relative)) ?? files.read(root, relative)
  })
  const byId = pluginIds.flatMap((id) =>
    LOGIC_FOLDERS.map((folder) =>
      files.first(`${root}/${folder}/src/main`, [`groovy/${id}.gradle`, `kotlin/${id}.gradle.kts`])
    )
  )
  return [...byPath, ...byId].filter((each) => each !== undefined)
}

/** The scripts of the projects in `platform(project(':bom'))`. */
function platformProjectsOf(files: BuildFiles, file: SourceFile, root: string): SourceFile[] {
  return scriptOf(file)
    .platforms.map((path) => {
      const dashed = path.replace(/\p{Lu}/gu, (letter) => `-${letter.toLowerCase()}`)
      return [path, dashed]
        .map((each) => each.replace(/[:.]/g, '/').replace(/^\//, ''))
        .map((folder) => {
          const named = ['gradle', 'gradle.kts'].map((end) => `${posix.basename(folder)}.${end}`)
          return files.first(posix.join(root, folder), [...SCRIPT_NAMES, ...named])
        })
        .find(Boolean)
    })
    .filter((script) => script !== undefined)
}

function propertiesOf(file: SourceFile | undefined): (readonly [string, string])[] {
  const lines = (file?.text ?? '').split(/[\r\n]/)
  return lines.flatMap((line) => {
    const [, name, value = ''] = /^([\w.-]+)\s*[=:](.*)/.exec(line.trim()) ?? []
    return name === undefined ? [] : [[name, value.trim()] as const]
  })
}

/** The entries of the catalogue that the code uses. */
function entriesIn(code: string, catalogue: Catalogue | undefined): Coordinate[] {
  const uses = code.matchAll(/\blibs\.(?:findLibrary\(["']([\w.-]{1,100})|([\w.]{1,100}))/g)
  return [...uses].flatMap(([, alias, path = '']) => {
    const key = accessor('libs', alias ?? path.replace(/(\.asProvider)?(\.get)?$/, ''))
    return catalogue?.entries.get(key) ?? []
  })
}

/** Those that apply Boot's plugin, or make the main code depend on a part of Boot. */
function linesBringingBoot(code: string, catalogue: Catalogue | undefined): string[] {
  return code.split('\n').filter((line) => {
    if (/\bapply[ (]{1,3}false|[pP]latform ?\(|\b(classpath|mavenBom|exclude)\b/.test(line)) {
      return false
    }
    return (
      /\b(id|plugin|alias|api|implementation|compile)\b/.test(line) &&
      (/["']org\.springframework\.boot["':]/.test(line) ||
        entriesIn(line, catalogue).some(({ group }) => group === BOOT_GROUP))
    )
  })
}
