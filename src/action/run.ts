import type { Subject } from '../github/changed-files.js'
import type { Repository } from '../github/client.js'
import type { Links } from '../review/links.js'
import type { Inputs } from './inputs.js'
import type { Runner } from './runner.js'

/** What one run of the Action works with. */
export interface Run {
  readonly runner: Runner
  readonly inputs: Inputs
  readonly repository: Repository
  readonly subject: Subject
  readonly links: Links
  readonly hasSettingsFile?: boolean
  /** Prose: what is unusual about the settings of this run. */
  readonly settingsNote?: string
  readonly mistakeInBase?: Error
}
