import type { Finding } from '../rules/finding.js'
import type { Skipped, SourceFile } from '../workspace/source-file.js'

export interface Analysis {
  /** In order of path and position. */
  readonly findings: readonly Finding[]
  /** Files that were looked at in full: a finding that is not listed is not in them. */
  readonly analysed: readonly string[]
  readonly skipped: readonly Skipped[]
  /** How many findings a comment or an annotation in the source silenced. */
  readonly suppressed: number
  /** The text that the offsets of every finding, cause and fix refer to. */
  readonly sources: ReadonlyMap<string, SourceFile>
}

/** `gaps` say what else, besides the skipped files, kept the analysis from being whole. */
export function isPartial({ skipped }: Analysis, gaps: readonly string[] = []): boolean {
  return skipped.length + gaps.length > 0
}

/**
 * Holds every finding in the changed files, and those that the change brings about in other files.
 * Each of the latter has a cause in a changed file.
 */
export interface ChangeAnalysis extends Analysis {
  /** The findings that the merge base does not have. */
  readonly introduced: ReadonlySet<Finding>
}
