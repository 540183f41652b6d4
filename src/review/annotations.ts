import type { Fix } from '../fixes/fix.js'
import { readableDiff } from '../fixes/patch.js'
import { adviceOf, type Level } from '../rules/finding.js'
import { titleOf } from '../rules/index.js'
import { cached, required } from '../support/collections.js'
import type { Location } from '../workspace/source-file.js'
import { fitBlocks } from './markdown.js'
import type { Outcome } from './summary.js'

/** The runner cuts an annotation off at 4,096 characters. */
const MAX_DIFF_BYTES = 3000

/** A note that GitHub shows beside the line, in plain text. */
export interface Annotation {
  readonly location: Location
  readonly level: Level
  readonly title: string
  readonly message: string
}

/** One for each reported finding. Where no comment offers the fix, it carries the diff. */
export function annotationsOf({ reported, commented, analysis }: Outcome): Annotation[] {
  const diffs = new Map<Fix, string>()
  const diffOf = (fix: Fix): string =>
    cached(diffs, fix, () => {
      const lines = readableDiff(required(analysis.sources.get(fix.path)), fix.edits).split('\n')
      return `\n\n${fitBlocks(lines, MAX_DIFF_BYTES, '\n', () => '…')}`
    })
  return reported.map((finding) => {
    const { location, level, rule, message } = finding
    const fix = finding.fix
    const diff = fix && !commented.has(finding) ? diffOf(fix) : ''
    return {
      location,
      level,
      title: `${titleOf(rule)} (${rule})`,
      message: `${message} ${adviceOf(finding)}${diff}`
    }
  })
}
