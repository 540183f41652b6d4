import type { ChangeAnalysis } from '../analysis/result.js'
import type { Cause, Finding } from '../rules/finding.js'
import { cached, required } from '../support/collections.js'
import { CommentableFile } from './commentable-file.js'
import type { Hunks } from './hunks.js'

export const REPORT_MODES = ['new', 'all'] as const
export type ReportMode = (typeof REPORT_MODES)[number]

/** An analysis laid over the diff that it is about. */
export class ReviewedChange {
  /** The findings that the change answers for. */
  readonly reported: readonly Finding[]
  /** The rest, which were in the touched files before. */
  readonly older: readonly Finding[]
  private readonly files = new Map<string, CommentableFile>()

  constructor(
    readonly analysis: ChangeAnalysis,
    private readonly diffOf: (path: string) => Hunks | undefined,
    mode: ReportMode
  ) {
    const isReported = (finding: Finding): boolean =>
      mode === 'all' || analysis.introduced.has(finding) || this.addsLineOf(finding)
    this.reported = analysis.findings.filter(isReported)
    this.older = analysis.findings.filter((finding) => !isReported(finding))
  }

  /** For the path of a finding or a cause. */
  file(path: string): CommentableFile {
    return cached(
      this.files,
      path,
      () => new CommentableFile(required(this.analysis.sources.get(path)), this.diffOf(path))
    )
  }

  addsLineOf({ location }: Finding): boolean {
    return this.file(location.path).isAdded(location)
  }

  /** The changed place that brought the finding about. */
  causeOf(finding: Finding): Cause | undefined {
    if (!this.analysis.introduced.has(finding)) return undefined
    const { causes } = finding
    return (
      causes.find(({ location }) => this.file(location.path).isChanged(location)) ??
      // An annotation that is commented out or replaced is no longer part of what it stood on.
      (this.addsLineOf(finding)
        ? undefined
        : causes.find(({ location }) => this.file(location.path).followsRemoval(location)))
    )
  }
}
