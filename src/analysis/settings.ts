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

/** With no `include` globs, everything is included. A glob that names a folder covers its files. */
export function pathFilter(
  include: readonly string[],
  exclude: readonly string[]
): Settings['includes'] {
  const [included, excluded] = [matcher(include), matcher(exclude)]
  return (path) => (included?.(path) ?? true) && !excluded?.(path)
}

export function reaches(finding: Finding, threshold: FailOn): boolean {
  return threshold !== 'never' && LEVELS.indexOf(finding.level) >= LEVELS.indexOf(threshold)
}

function matcher(globs: readonly string[]): Settings['includes'] | undefined {
  if (globs.length === 0) return undefined
  const patterns = globs.flatMap((glob) => {
    // As in .gitignore, a glob without a slash matches at any depth.
    const anchored = glob.includes('/') ? glob.replace(/^\.?\/|\/$/g, '') : `**/${glob}`
    return [anchored, `${anchored}/**`].filter(Boolean)
  })
  return picomatch(patterns, { dot: true, windows: false })
}
