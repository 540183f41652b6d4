import { UsageError } from '../analysis/settings.js'
import type { KeyName } from './keys.js'

export const SETTINGS_FILE = '.bean-review.yml'
/** Hundreds of globs fit, and no YAML of this size takes long to read. */
export const MAX_SETTINGS_BYTES = 32 * 1024

/** What the settings file states, each value as the input of that name would have it. */
export type Stated = Readonly<Partial<Record<KeyName, string>>>

export function settingsTooLarge(): UsageError {
  return new UsageError(
    `${SETTINGS_FILE} is larger than the limit of ${MAX_SETTINGS_BYTES / 1024} KiB.`
  )
}

/** An input or flag replaces the key of its name, and in `rules` only the rules that it names. */
export function overruled(stated: Stated, given: Stated): Stated {
  const set = Object.entries(given).filter(([, value]) => value)
  return { ...stated, ...Object.fromEntries(set), rules: [stated.rules, given.rules].join() }
}
