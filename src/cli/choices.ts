// What holds for one repository: its settings file, overruled by the flags.

import { readFileSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import {
  FAIL_ON,
  type FailOn,
  oneOf,
  parseRuleLevels,
  pathFilter,
  type Settings,
  UsageError
} from '../analysis/settings.js'
import { type Tier, TIERS } from '../fixes/remedy.js'
import { DEFAULT_MAX_COMMENTS } from '../review/plan.js'
import { REPORT_MODES, type ReportMode } from '../review/reviewed-change.js'
import {
  MAX_SETTINGS_BYTES,
  overruled,
  SETTINGS_FILE,
  settingsTooLarge,
  type Stated
} from '../settings/stated.js'
import { isInside, showsAbsence } from '../workspace/read-inside.js'
import { withStatedBoot } from '../workspace/workspace.js'
import type { Options } from './options.js'
import type { Target } from './targets.js'

export interface Task extends Target {
  /** Its globs are for the paths of the workspace. */
  readonly settings: Settings
  readonly failOn: FailOn
  readonly failsOnPartial: boolean
  readonly report: ReportMode
  readonly suggestions: Tier
  readonly maxComments: number
  /** The file's `include`, unless a flag overrules it. */
  readonly statedInclude?: string
}

export async function taskFor(target: Target, { given, hasSettingsFile }: Options): Promise<Task> {
  const stated = hasSettingsFile ? await settingsAt(target.root) : {}
  const all = overruled(stated, given)
  // A flag's globs start at the current directory, and the file's at the root.
  const [isIncluded, isKept] = (['include', 'exclude'] as const).map((key) => {
    const globs = all[key] ?? ''
    const test = key === 'include' ? pathFilter(globs, '') : pathFilter('', globs)
    return given[key] ? (path: string) => test(target.display(path)) : test
  }) as [Settings['includes'], Settings['includes']]
  return {
    ...target,
    workspace: withStatedBoot(target.workspace, all['spring-boot']),
    settings: {
      levels: parseRuleLevels('--rules', all.rules ?? ''),
      includes: (path) => isIncluded(path) && isKept(path)
    },
    failOn: oneOf('--fail-on', all['fail-on'] ?? 'warning', FAIL_ON),
    failsOnPartial: all['fail-on-partial'] === 'true',
    report: oneOf('report', all.report ?? 'new', REPORT_MODES),
    suggestions: oneOf('suggestions', all.suggestions ?? 'likely', TIERS),
    maxComments: Number(all['max-comments'] ?? DEFAULT_MAX_COMMENTS),
    statedInclude: given.include ? undefined : stated.include
  }
}

async function settingsAt(root: string): Promise<Stated> {
  let path: string
  try {
    path = realpathSync.native(join(root, SETTINGS_FILE))
  } catch (error) {
    if (showsAbsence(error)) return {}
    throw error
  }
  // A message quotes the file, so a link must not make that one of somebody else's.
  if (!isInside(realpathSync.native(root), path)) {
    throw new UsageError(`${SETTINGS_FILE} is a link that leads out of the repository.`)
  }
  const stats = statSync(path)
  if (!stats.isFile()) throw new UsageError(`${SETTINGS_FILE} is not a regular file.`)
  if (stats.size > MAX_SETTINGS_BYTES) throw settingsTooLarge()
  const { readSettings } = await import('../settings/read.js')
  return readSettings(readFileSync(path))
}
