// Which commit's settings file a run obeys. A pull request goes by its base's, so that an old branch
// cannot escape a rule. Only one that edits the file, in plain sight, can have its own obeyed.

import { UsageError } from '../analysis/settings.js'
import type { ChangedFile } from '../github/changed-files.js'
import { describeError, isDenied, statusOf } from '../github/errors.js'
import { readRootFile } from '../github/root-file.js'
import { readSettings } from '../settings/read.js'
import {
  MAX_SETTINGS_BYTES,
  SETTINGS_FILE,
  settingsTooLarge,
  type Stated
} from '../settings/stated.js'
import { code } from '../support/prose.js'
import { readInputs } from './inputs.js'
import type { Run } from './run.js'

const FILE = code(SETTINGS_FILE)

/** A review without the file could ignore what a team has switched off, so there is none. */
export class SettingsOutage extends Error {}

/** A mistake in the base's file waits until it is known whether the pull request mends it. */
export async function withSettingsFile(run: Run): Promise<Run> {
  const { pull, head, bases } = run.subject
  try {
    return await withSettingsAt(run, pull ? (bases[0] ?? head) : head)
  } catch (error) {
    if (!pull || !(error instanceof UsageError)) throw error
    const mistake = `${error.message} This is the base branch's file. A pull request that mends it can pass.`
    return { ...run, mistakeInBase: new UsageError(mistake) }
  }
}

/** An edited file is always checked, lest a mistake be merged and then fail every other pull request. */
export async function withEditedSettings(run: Run, changed: readonly ChangedFile[]): Promise<Run> {
  if (!run.subject.pull || !editsSettings(changed)) {
    if (run.mistakeInBase) throw run.mistakeInBase
    return run
  }
  const edited = await withSettingsAt(run, run.subject.head)
  const [obeyed, whose] = run.subject.keepsBaseSettings
    ? [run, 'The edit counts once it is merged.']
    : [edited, 'This review follows the edited file.']
  return { ...obeyed, settingsNote: `This change edits ${FILE}. ${whose}` }
}

async function withSettingsAt(run: Run, commit: string): Promise<Run> {
  try {
    const stated = await fetchSettings(run, commit)
    return { ...run, inputs: readInputs(run.runner, stated), hasSettingsFile: stated !== undefined }
  } catch (error) {
    if (error instanceof UsageError) throw error
    if (statusOf(error) === 401 || isDenied(error)) {
      return { ...run, settingsNote: `The token may not read ${FILE}, so only the inputs count.` }
    }
    const gap = `GitHub did not serve ${FILE}, so nothing was analysed: ${describeError(error)}.`
    throw new SettingsOutage(gap, { cause: error })
  }
}

async function fetchSettings({ repository }: Run, commit: string): Promise<Stated | undefined> {
  const file = await readRootFile(repository, commit, SETTINGS_FILE, MAX_SETTINGS_BYTES)
  if (file === 'too-large') throw settingsTooLarge()
  if (file === 'no-file') throw new UsageError(`${SETTINGS_FILE} is not a regular file.`)
  return file === 'absent' ? undefined : readSettings(file)
}

function editsSettings(changed: readonly ChangedFile[]): boolean {
  return changed.some((each) => [each.filename, each.previous_filename].includes(SETTINGS_FILE))
}

/** With these the command analyses as this run does, whatever settings file a clone has. */
export function flagsRepeating(
  { inputs, hasSettingsFile }: Run,
  changed: readonly ChangedFile[]
): string[] {
  return [
    ...(hasSettingsFile === true || editsSettings(changed) ? ['--no-settings'] : []),
    ...(inputs.springBoot === undefined ? [] : [`--spring-boot ${inputs.springBoot}`])
  ]
}
