import picomatch from 'picomatch'
import { type Finding, type Level, LEVELS } from '../rules/finding.js'
import { RULES } from '../rules/index.js'

export type RuleLevel = Level | 'off'
export type FailOn = Level | 'never'

export const FAIL_ON: readonly FailOn[] = ['error', 'warning', 'notice', 'never']
const RULE_LEVELS: readonly RuleLevel[] = ['off', ...LEVELS]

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

/** Reads `id=level` pairs, separated by commas or white space. `option` names them in errors. */
export function parseRuleLevels(option: string, text: string): Map<string, RuleLevel> {
  const ids = RULES.map((rule) => rule.id)
  const pairs = text.replace(/[ \t]*=[ \t]*/g, '=').split(/[\s,]+/)
  return new Map(
    pairs.filter(Boolean).map((pair) => {
      const [id = '', ...rest] = pair.split('=')
      const rule = oneOf(`A rule id in ${option}`, id, ids)
      return [rule, oneOf(`The level of ${rule} in ${option}`, rest.join('='), RULE_LEVELS)]
    })
  )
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
