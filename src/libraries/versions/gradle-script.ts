// What the text of a Groovy or Kotlin build script shows. Values are templates with `${name}`.

import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { UnreadableBuild } from './build-files.js'
import { BOOT_GROUP } from './releases.js'

export interface Coordinate {
  readonly group: string
  readonly name: string
  readonly version: string
}

export interface Script {
  /** Without comments. */
  readonly code: string
  readonly variables: readonly (readonly [name: string, value: string])[]
  /** Those of Spring that have a version, with Boot's plugin. */
  readonly coordinates: readonly Coordinate[]
  readonly pluginIds: readonly string[]
  /** The paths after `apply from`. */
  readonly applied: readonly string[]
  /** The projects that it takes versions from, as `:a:bom` or as the accessor `a.bom`. */
  readonly platforms: readonly string[]
}

/** Stands for an expression that is not understood. No variable has the empty name. */
const UNKNOWN = '${}'

// Every repeat is bounded, so that no input makes a pattern slow.
const GAP = String.raw`[ \t]{0,40}`
const TEXT = String.raw`"(?:\$\{[^$}\n]{0,100}\}|[^"\n$]|\$(?!\{)){0,200}"|'[^'\n]{0,200}'`
const REFERENCE = String.raw`[A-Za-z_][\w.]{0,100}(?:[(\[]["'][\w.-]{1,100}["'][)\]])?`
const VALUE = `(${TEXT}|${REFERENCE})`
const NAME = String.raw`["']([\w.-]{1,100})["']`
const GROUP = String.raw`(org\.springframework[\w.]{0,20})`

/** A space stands for any gap within a line. */
const pattern = (source: string): RegExp => new RegExp(source.replaceAll(' ', GAP), 'g')

/** Matches the operator, if the value is only the start of an expression. */
const ASSIGNED = String.raw`${VALUE}( [?+.=!])?`

const ASSIGNMENTS = [
  // bootVersion = '3.3.4'; val bootVersion: String = "3.3.4"; [boot: '3.3.4']
  String.raw`\b(\w{1,100}) (?:: String )?=(?!=) ${ASSIGNED}`,
  String.raw`\b(\w{1,100}) : (?=["'])${ASSIGNED}`,
  // ext['spring-security.version'] = '6.3.3'; set('bootVersion', '3.3.4')
  String.raw`\[${NAME}\] =(?!=) ${ASSIGNED}`,
  String.raw`\bset\( ${NAME} , ${ASSIGNED}`,
  // val bootVersion by extra("3.3.4")
  String.raw`\b(\w{1,100})\sby extra [({] ${ASSIGNED}`
].map(pattern)

// 'group:name:1.0', "group:name:$version", 'group:name:' + version
const SHORT_FORM = pattern(String.raw`(?=["']org\.springframework)(${TEXT})(?: \+ ${VALUE})?`)
// group: 'group', name: 'name', version: '1.0'
const LONG_FORM = pattern(
  String.raw`["']${GROUP}["'] ,\s{0,80}(?:name [:=] )?${NAME} ,\s{0,80}(?:version [:=] )${VALUE}`
)
const BOOT_PLUGIN = pattern(
  String.raw`["']org\.springframework\.boot["'] \)? \.?version \(? ${VALUE}`
)
const PLUGIN_ID = pattern(String.raw`\b(?:id|plugin) [(:=]? ${NAME}`)
const APPLIED = pattern(String.raw`\bapply \(? from [:=] (?:[\w.]{0,20}file\( )?(${TEXT})`)

const PLATFORM = pattern(
  String.raw`[pP]latform \(? (?:project \(? (?:path [:=] )?["']([\w:.-]{1,200})["']|projects\.([\w.]{1,200}))`
)

const scripts = new WeakMap<SourceFile, Script | undefined>()

export function scriptOf(file: SourceFile): Script {
  const script = cached(scripts, file, () => {
    const code = withoutComments(file.text)
    return code === undefined ? undefined : read(code)
  })
  if (!script) throw new UnreadableBuild(`${file.path} is malformed`)
  return script
}

function read(code: string): Script {
  const matches = (each: RegExp): string[][] => Array.from(code.matchAll(each), (m) => m.slice(1))
  const short = matches(SHORT_FORM).flatMap(([text = '', added]) => {
    const whole = template(text) + (added === undefined ? '' : template(added))
    const [group = '', name = '', ...rest] = whole.split(':')
    return rest.length > 0 ? { group, name, version: rest.join(':') } : []
  })
  return {
    code,
    variables: ASSIGNMENTS.flatMap(matches).map(([name = '', value = '', operator]) => [
      name,
      operator ? UNKNOWN : template(value)
    ]),
    coordinates: [
      ...short,
      ...matches(LONG_FORM).map(([group = '', name = '', value = '']) => {
        return { group, name, version: template(value) }
      }),
      ...matches(BOOT_PLUGIN).map(([value = '']) => bootPlugin(template(value)))
    ],
    pluginIds: matches(PLUGIN_ID).flat(),
    applied: matches(APPLIED).flat().map(template),
    platforms: matches(PLATFORM).flat().filter(Boolean)
  }
}

export function bootPlugin(version: string): Coordinate {
  return { group: BOOT_GROUP, name: 'spring-boot-gradle-plugin', version }
}

function template(value: string): string {
  if (!/^["']/.test(value)) return placeholder(value)
  return value
    .slice(1, -1)
    .replace(/\$\{([^}]*)\}|\$([\w.]*\w)/g, (_, braced?: string, bare?: string) =>
      placeholder(braced ?? bare ?? '')
    )
}

/** `rootProject.ext.boot`, `versions.boot` and `property("boot")` all name the variable `boot`. */
function placeholder(expression: string): string {
  const path = expression.trim().replace(/\.(get|toString)(\(\))?$/, '')
  if (/^libs\.versions\.[\w.]+$/.test(path)) return `\${${path}}`
  const match = /^[\w.]+[([]["']([\w.-]+)["'][)\]]$|^(?:\w+\.)*(\w+)$/.exec(path)
  return match ? `\${${match[1] ?? match[2] ?? ''}}` : UNKNOWN
}

/** Undefined where a comment or a long string never ends. */
function withoutComments(text: string): string | undefined {
  const start = /\/\/.*|\/\*|"""|'''|"(?:\\.|[^"\\\n]){0,500}"|'(?:\\.|[^'\\\n]){0,500}'/g
  let [code, copied] = ['', 0]
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [token] = match
    if (token === '/*' || token === '"""' || token === "'''") {
      const end = text.indexOf(token === '/*' ? '*/' : token, start.lastIndex)
      if (end < 0) return undefined
      start.lastIndex = end + token.length
    } else if (!token.startsWith('//')) continue
    code += `${text.slice(copied, match.index)} `
    copied = start.lastIndex
  }
  return code + text.slice(copied)
}

/** The bodies of the blocks that open with one of these words. */
export function blocksOf(code: string, words: readonly string[]): string[] {
  const blocks: string[] = []
  let [depth, start] = [0, 0]
  const marks = new RegExp(String.raw`\b(?:${words.join('|')})\s{0,40}\{|[{}]`, 'g')
  for (const { 0: mark, index } of code.matchAll(marks)) {
    if (depth === 0 && mark.length === 1) continue
    if (depth === 0) start = index + mark.length
    depth += mark === '}' ? -1 : 1
    if (depth === 0) blocks.push(code.slice(start, index))
  }
  return blocks
}
