import { parseArgs } from 'node:util'
import {
  FAIL_ON,
  oneOf,
  parseBootVersion,
  parseRuleLevels,
  UsageError
} from '../analysis/settings.js'
import type { Applicability } from '../fixes/fix.js'
import { RULES } from '../rules/index.js'
import { SETTINGS_FILE, type Stated } from '../settings/stated.js'
import { parseFingerprints } from './only.js'

const FORMATS = ['text', 'json', 'sarif', 'gitlab', 'markdown'] as const

export interface Options {
  readonly paths: readonly string[]
  readonly diff?: string
  /** Fingerprints, or their first digits. */
  readonly only?: readonly string[]
  readonly fix: boolean
  /** The least sure of the fixes that `--fix` applies. */
  readonly fixesUpTo: Applicability
  readonly unproxy: boolean
  readonly dryRun: boolean
  readonly format: (typeof FORMATS)[number]
  /** The flags that stand for a key of the settings file. Their globs start at the current directory. */
  readonly given: Stated
  readonly hasSettingsFile: boolean
  readonly help: boolean
  readonly version: boolean
}

export const FLAGS = {
  diff: { type: 'string' },
  only: { type: 'string', multiple: true },
  fix: { type: 'boolean', default: false },
  'likely-fixes': { type: 'boolean', default: false },
  'unsafe-fixes': { type: 'boolean', default: false },
  unproxy: { type: 'boolean', default: false },
  'dry-run': { type: 'boolean', default: false },
  format: { type: 'string', default: 'text' },
  'fail-on': { type: 'string' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  rules: { type: 'string', multiple: true },
  'spring-boot': { type: 'string' },
  'no-settings': { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
  version: { type: 'boolean', short: 'v', default: false }
} as const

export const HELP = `Usage: bean-review [options] [paths...]

Finds calls to Spring @Bean methods that bypass the container. With no path it
checks the current directory, less what .gitignore names.

Options:
  --diff REF        Report only what has changed since the merge base with REF
  --only IDS        Report and fix only the findings with these fingerprints
  --fix             Apply the fixes that are safe
  --likely-fixes    With --fix: also apply those that nothing speaks against,
                    though something could not be checked
  --unsafe-fixes    With --fix: apply every fix, even those with a known hazard
  --unproxy         Set proxyBeanMethods = false wherever that is proved safe,
                    rewriting the calls that rely on the proxy
  --dry-run         With --fix or --unproxy: print a patch and change nothing
  --format FORMAT   ${FORMATS.join(', ')} (default: text)
  --fail-on LEVEL   ${FAIL_ON.join(', ')} (default: warning)
  --include GLOB    Report only on matching files; may be repeated
  --exclude GLOB    Do not report on matching files; may be repeated
  --rules ID=LEVEL  Set rules to off, notice, warning or error; comma-separated
  --spring-boot V   The version of Spring Boot where the build does not show it
  --no-settings     Do not read ${SETTINGS_FILE}, over which a flag wins anyway
  -h, --help        Show this text
  -v, --version     Show the version

Rules:
${RULES.map(({ id, defaultLevel }) => `  ${id.padEnd(28)}${defaultLevel}`).join('\n')}

Exit code: 0 clean, 1 findings at or above --fail-on (or a skipped file, with
fail-on-partial in the settings), 2 could not run.
With --unproxy it is 0 even if classes were left proxied.
`

export function parseOptions(args: readonly string[]): Options {
  const { values, positionals } = split(args)
  if (values.unproxy) {
    const rival = (['fix', 'likely-fixes', 'unsafe-fixes', 'diff', 'only'] as const).find(
      (flag) => values[flag]
    )
    if (rival) throw new UsageError(`--unproxy cannot be combined with --${rival}.`)
    oneOf('With --unproxy, --format', values.format, ['text', 'json'])
  }
  const rules = values.rules?.join() ?? ''
  parseRuleLevels('--rules', rules)
  return {
    paths: positionals.length > 0 ? positionals : ['.'],
    diff: values.diff,
    only: values.only && parseFingerprints(values.only.join()),
    fix: values.fix,
    fixesUpTo: values['unsafe-fixes'] ? 'unsafe' : values['likely-fixes'] ? 'likely' : 'safe',
    unproxy: values.unproxy,
    dryRun: values['dry-run'],
    format: oneOf('--format', values.format, FORMATS),
    given: {
      include: values.include?.join('\n'),
      exclude: values.exclude?.join('\n'),
      rules,
      'fail-on':
        values['fail-on'] === undefined
          ? undefined
          : oneOf('--fail-on', values['fail-on'], FAIL_ON),
      'spring-boot': parseBootVersion('--spring-boot', values['spring-boot'] ?? '')
    },
    hasSettingsFile: !values['no-settings'],
    help: values.help,
    version: values.version
  }
}

function split(
  args: readonly string[]
): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args: [...args], options: FLAGS, allowPositionals: true })
  } catch (error) {
    throw new UsageError(
      `${(error as Error).message.split('. ')[0] ?? ''}. See bean-review --help.`
    )
  }
}
