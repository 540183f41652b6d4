import picomatch from 'picomatch'
import { type Finding, type Level, LEVELS } from '../rules/finding.js'
import { RULES } from '../rules/index.js'

export type RuleLevel = Level | 'off'
export type FailOn = Level | 'never'

export const FAIL_ON: readonly FailOn[] = ['error', 'warning', 'notice', 'never']
export const RULE_LEVELS: readonly RuleLevel[] = ['off', ...LEVELS]

/** `3.5`, `3.5.5` or `2.2.13.RELEASE` */
export const BOOT_VERSION = /^[1-9]\d?\.\d{1,2}([.-][\w.-]{1,40})?$/

export interface Settings {
  /** Levels that differ from the rules' defaults. */
  readonly levels: ReadonlyMap<string, RuleLevel>
  /** Whether a file is reported on. Any file may serve as evidence. */
  readonly includes: (path: string) => boolean
}

/** A mistake in what the user asked for. The message is complete, so no stack is shown. */
export class UsageError extends Error {}

export function oneOf<T extends string>(option: string, value: string, accepted: readonly T[]): T {
  const match = accepted.find((candidate) => candidate === value)
  if (match !== undefined) return match
  throw new UsageError(`${option} must be one of ${accepted.join(', ')}, not "${value}".`)
}

/** `option` names them in errors. Of two pairs for one rule, the later wins. */
export function parseRuleLevels(option: string, text: string): Map<string, RuleLevel> {
  const ids = RULES.map((rule) => rule.id)
  return new Map(
    rulePairsIn(text).map(([id, level]) => {
      const rule = oneOf(`A rule id in ${option}`, id, ids)
      return [rule, oneOf(`The level of ${rule} in ${option}`, level, RULE_LEVELS)]
    })
  )
}

/** The `id=level` pairs of a text, which commas or white space separate. */
export function rulePairsIn(text: string): [id: string, level: string][] {
  const pairs = text
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?= ?/g, '=')
    .split(/[\s,]+/)
  return pairs.filter(Boolean).map((pair) => {
    const [id = '', ...rest] = pair.split('=')
    return [id, rest.join('=')]
  })
}

/** Undefined for an empty text. */
export function parseBootVersion(option: string, text: string): string | undefined {
  if (text === '' || BOOT_VERSION.test(text)) return text || undefined
  throw new UsageError(`${option} must be a version such as 3.5 or 3.5.5, not "${text}".`)
}

/**
 * Each text has globs, one to a line or separated by commas. With none to include, everything is.
 * A glob that names a folder covers its files, and one that starts with `!` is an exception.
 */
export function pathFilter(include: string, exclude: string): Settings['includes'] {
  const [isIncluded, isExcluded] = [matcher(include, true), matcher(exclude, false)]
  return (path) => isIncluded(path) && !isExcluded(path)
}

export function reaches(finding: Finding, threshold: FailOn): boolean {
  return threshold !== 'never' && LEVELS.indexOf(finding.level) >= LEVELS.indexOf(threshold)
}

export function globsOf(text: string): string[] {
  // A comma within `{a,b}` belongs to the glob.
  return text
    .split(/\n|,(?![^{\n]*\})/)
    .map((glob) => glob.trim())
    .filter(Boolean)
}

function matcher(text: string, withoutGlobs: boolean): Settings['includes'] {
  const globs = globsOf(text)
  const wanted = globs.filter((glob) => !glob.startsWith('!'))
  const isWanted = anyOf(wanted)
  const isException = anyOf(
    globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  )
  return (path) => (wanted.length > 0 ? isWanted(path) : withoutGlobs) && !isException(path)
}

function anyOf(globs: readonly string[]): Settings['includes'] {
  const patterns = globs.flatMap((glob) => {
    if (/^\.?\/?$/.test(glob)) return '**'
    // As in .gitignore, a glob without a slash matches at any depth.
    const anchored = glob.includes('/') ? glob.replace(/^\.?\/|\/$/g, '') : `**/${glob}`
    return [anchored, `${anchored}/**`]
  })
  const matches = picomatch(patterns, { dot: true, windows: false })
  // `**` does not match the `..` of a path outside the current directory.
  return (path) => patterns.length > 0 && (matches(path) || matches(path.replace(/^(\.\.\/)+/, '')))
}
