// The values that the repository may give to a key of Spring's `Environment`. Which profile is
// active and which file wins is decided at run time, so each of them counts.

import { note } from '../support/blind-spots.js'
import { cached, unique } from '../support/collections.js'
import { asPattern } from '../support/patterns.js'
import type { Location, SourceFile } from '../workspace/source-file.js'
import { type ClassPath, perClassPath } from './beans/class-path.js'
import { type SettingEntry, uniformKey } from './environment/entry.js'
import { readProperties } from './environment/properties.js'
import { readYaml } from './environment/yaml.js'

export interface Setting {
  /** As written, so it may hold placeholders. Undefined where code or XML only names the key. */
  readonly value?: string
  readonly location: Location
}

const entries = new WeakMap<SourceFile, readonly SettingEntry[]>()
const uniformTexts = new WeakMap<SourceFile, string>()

/** `key` is in Spring's canonical form, such as `spring.main.lazy-initialization`. */
export const settingsOf = perClassPath((classPath, key: string): readonly Setting[] => {
  const wanted = uniformKey(key)
  const lastPart = wanted.slice(wanted.lastIndexOf('.') + 1)
  const inFiles = settingsFilesOf(classPath, undefined)
    .filter((file) => maySpell(file, lastPart))
    .flatMap((file) =>
      entriesOf(file)
        .filter((entry) => entry.key === wanted)
        .map((entry) => ({ value: entry.value, location: file.locate(entry) }))
    )
  return [...inFiles, ...settingsInStrings(classPath, key)]
})

/** The settings that may give a flag this value. A placeholder may give it either. */
export function settingsTurning(classPath: ClassPath, key: string, to: boolean): Setting[] {
  return settingsOf(classPath, key).filter(({ value = '' }) => flagOf(value) !== !to)
}

/** By the setting, or by code or XML that names one of the methods or classes to the same effect. */
export function mayTurnOn(classPath: ClassPath, key: string, members: readonly string[]): boolean {
  return (
    settingsTurning(classPath, key, true).length > 0 ||
    classPath.sourcesMentioning(...members).length > 0 ||
    !classPath.resourcesMentioning(...members).every(isSettingsFile)
  )
}

/** What Spring converts the text to, where that is a flag. */
export function flagOf(value: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(value.trim())) return true
  return /^(false|no|off|0)$/i.test(value.trim()) ? false : undefined
}

export function isSettingsFile({ path }: SourceFile): boolean {
  return /\.(properties|ya?ml)$/.test(path)
}

/** A file that does not parse has none, and is a blind spot. */
export function entriesOf(file: SourceFile): readonly SettingEntry[] {
  return cached(entries, file, () => {
    const read = file.path.endsWith('.properties') ? readProperties(file.text) : readYaml(file.text)
    if (!read) note([{ path: file.path, reason: 'it could not be parsed as YAML' }])
    return read ?? []
  })
}

/** A relaxed name has too many spellings for a search by word, and every file has the empty word. */
const settingsFilesOf = perClassPath((classPath): SourceFile[] =>
  classPath.resourcesMentioning('').filter(isSettingsFile)
)

/** This spares most files their parse. An escape may stand for any letter. */
function maySpell(file: SourceFile, part: string): boolean {
  const text = cached(uniformTexts, file, () => uniformKey(file.text))
  return text.includes(part) || text.includes('\\')
}

/** `@SpringBootTest(properties = "key=value")`, `setProperty("key", …)`, and the key in XML. */
function settingsInStrings(classPath: ClassPath, key: string): Setting[] {
  const lastPart = key.slice(key.lastIndexOf('.') + 1)
  // In `PREFIX + "lazy-initialization=true"`, a part of several words is enough to tell the key.
  const isTelling = lastPart.includes('-')
  const words = spellingsOf(isTelling ? lastPart : key)
  const whole = spellingsOf(key).map(asPattern).join('|')
  const rest = isTelling ? `|(?<="\\.?)(?:${words.map(asPattern).join('|')})` : ''
  // `${key:default}` reads the key, and a value that ends its string may go on after a `+`.
  const value = `(?: *[=:] *([^\\s"'<\\\\]+)(?=[\\r\\n<]|["'](?!\\s*\\+)))?`
  const pattern = new RegExp(
    `(?:(?<![\\w.]|\\$\\{)(?:-D)?(?:${whole})${rest})(?![\\w.-])${value}`,
    'g'
  )
  const files = [
    ...classPath.sourcesMentioning(...words),
    ...classPath.resourcesMentioning(...words).filter((file) => !isSettingsFile(file))
  ]
  return files.flatMap((file) =>
    Array.from(file.text.matchAll(pattern), ({ 0: text, 1: given, index }) => ({
      value: given,
      location: file.locate({ start: index, end: index + text.length })
    }))
  )
}

function spellingsOf(name: string): string[] {
  const camelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return unique([name, camelCase, name.replaceAll('-', '_'), name.replaceAll('-', '')])
}
