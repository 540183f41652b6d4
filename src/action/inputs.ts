import {
  FAIL_ON,
  type FailOn,
  oneOf,
  parseBootVersion,
  parseRuleLevels,
  pathFilter,
  type Settings,
  UsageError
} from '../analysis/settings.js'
import { type Tier, TIERS } from '../fixes/remedy.js'
import { DEFAULT_TIMEOUT_SECONDS } from '../github/client.js'
import { DEFAULT_MAX_COMMENTS } from '../review/plan.js'
import { REPORT_MODES, type ReportMode } from '../review/reviewed-change.js'
import { CHECK_NAME } from '../settings/keys.js'
import { overruled, type Stated } from '../settings/stated.js'
import type { Runner } from './runner.js'

/** They are not in action.yml, where the runner would pass them on and so hide the settings file. */
export const DEFAULTS = {
  'github-token': '',
  include: '',
  exclude: '',
  rules: '',
  'spring-boot': '',
  report: 'new',
  suggestions: 'likely',
  'fail-on': 'error',
  'fail-on-partial': 'false',
  'max-comments': String(DEFAULT_MAX_COMMENTS),
  'fix-branch': 'false',
  'resolve-threads': 'false',
  'check-name': 'bean-review',
  'dry-run': 'false',
  'sarif-file': ''
}

export interface Inputs {
  readonly token: string
  readonly settings: Settings
  readonly springBoot?: string
  /** `include` alone. Undefined if it is empty. */
  readonly matchesInclude?: Settings['includes']
  /** Tells this step from one that reviews other files. Empty if it reviews all. */
  readonly scope: string
  readonly report: ReportMode
  readonly suggestions: Tier
  readonly failOn: FailOn
  readonly failsOnPartial: boolean
  readonly maxComments: number
  readonly hasFixBranch: boolean
  readonly resolvesThreads: boolean
  readonly checkName: string
  readonly isDryRun: boolean
  readonly sarifFile: string
  readonly timeoutSeconds: number
}

export function readInputs({ env, toolkit }: Runner, stated: Stated = {}): Inputs {
  const given = Object.fromEntries(
    Object.keys(DEFAULTS).map((name) => [name, toolkit.getInput(name)])
  )
  const all = { ...DEFAULTS, ...overruled(stated, given) }
  const input = (name: keyof typeof DEFAULTS): string => all[name]
  const choice = <T extends string>(name: keyof typeof DEFAULTS, accepted: readonly T[]): T =>
    oneOf(`The input ${name}`, input(name).toLowerCase(), accepted)
  const token = input('github-token')
  if (!/^[!-~]+$/.test(token)) {
    throw new UsageError('The input github-token must be a token, such as ${{ github.token }}.')
  }
  const timeout = env.BEAN_REVIEW_TIMEOUT_SECONDS ?? String(DEFAULT_TIMEOUT_SECONDS)
  return {
    token,
    settings: {
      levels: parseRuleLevels('the input rules', input('rules')),
      includes: pathFilter(input('include'), input('exclude'))
    },
    matchesInclude: input('include') ? pathFilter(input('include'), '') : undefined,
    springBoot: parseBootVersion('The input spring-boot', input('spring-boot')),
    scope: [given.include, given.exclude].join('\n').trimEnd(),
    report: choice('report', REPORT_MODES),
    suggestions: choice('suggestions', TIERS),
    failOn: choice('fail-on', FAIL_ON),
    failsOnPartial: choice('fail-on-partial', ['true', 'false']) === 'true',
    maxComments: wholeNumber('The input max-comments', input('max-comments'), 0),
    hasFixBranch: choice('fix-branch', ['true', 'false']) === 'true',
    resolvesThreads: choice('resolve-threads', ['true', 'false']) === 'true',
    checkName: oneLine('The input check-name', input('check-name')),
    isDryRun: choice('dry-run', ['true', 'false']) === 'true',
    sarifFile: input('sarif-file'),
    timeoutSeconds: wholeNumber('BEAN_REVIEW_TIMEOUT_SECONDS', timeout, 1)
  }
}

function wholeNumber(name: string, text: string, least: number): number {
  if (/^\d{1,6}$/.test(text) && Number(text) >= least) return Number(text)
  throw new UsageError(`${name} must be a whole number, ${least} or more, not "${text}".`)
}

function oneLine(name: string, text: string): string {
  if (CHECK_NAME.test(text)) return text
  throw new UsageError(`${name} must be one line of at most 200 characters.`)
}
