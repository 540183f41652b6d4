import { UsageError } from '../analysis/settings.js'
import type { ChangedFile, Subject } from '../github/changed-files.js'
import type { Repository } from '../github/client.js'
import { readRootFile } from '../github/root-file.js'
import { readSettings } from '../settings/read.js'
import {
  MAX_SETTINGS_BYTES,
  SETTINGS_FILE,
  settingsTooLarge,
  type Stated
} from '../settings/stated.js'
import type { Run } from './run.js'

/** Undefined where the commit has no settings file. Throws GitHub's error if that cannot be told. */
export async function fetchSettings(
  repository: Repository,
  { head, settingsFrom = head }: Subject
): Promise<Stated | undefined> {
  const file = await readRootFile(repository, settingsFrom, SETTINGS_FILE, MAX_SETTINGS_BYTES)
  if (file === 'too-large') throw settingsTooLarge()
  if (file === 'no-file') throw new UsageError(`${SETTINGS_FILE} is not a regular file.`)
  return file === 'absent' ? undefined : readSettings(file)
}

/** With these the command analyses as this run does, whatever settings file a clone has. */
export function flagsRepeating(
  { inputs, hasSettingsFile }: Run,
  changed: readonly ChangedFile[]
): string[] {
  const mayHaveFile =
    hasSettingsFile === true || changed.some(({ filename }) => filename === SETTINGS_FILE)
  return [
    ...(mayHaveFile ? ['--no-settings'] : []),
    ...(inputs.springBoot === undefined ? [] : [`--spring-boot ${inputs.springBoot}`])
  ]
}
