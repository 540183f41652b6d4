import type { Analysis } from '../analysis/analysis.js'
import { countOf } from '../support/prose.js'
import type { Finding } from '../rules/finding.js'
import { groupBy } from '../support/collections.js'
import { adviceWithoutSuggestion } from './advice.js'
import {
  type BlobUrl,
  codeSpan,
  collapsed,
  fitBlocks,
  linkTo,
  paragraphs,
  plainText,
  tableRow
} from './markdown.js'

/** Everything that a summary tells. */
export interface Outcome {
  readonly analysis: Analysis
  readonly reported: readonly Finding[]
  readonly older: readonly Finding[]
  /** The reported findings that have a review comment. The summary carries the others' fixes. */
  readonly commented: ReadonlySet<Finding>
  /** Prose: what kept the analysis from being whole, beyond the skipped files. */
  readonly gaps: readonly string[]
  /** Prose: anything else that the reader should know. */
  readonly notes: readonly string[]
  readonly blobUrl: BlobUrl
}

export function isPartial({ analysis, gaps }: Outcome): boolean {
  return analysis.skipped.length + gaps.length > 0
}

export function headline(outcome: Outcome): string {
  const { reported, older } = outcome
  const kind = older.length > 0 ? 'new finding' : 'finding'
  if (!isPartial(outcome)) {
    return reported.length > 0 ? countOf(reported.length, kind) : `No ${kind}s`
  }
  return `Partial analysis: ${countOf(reported.length, kind)} in what was analysed`
}

/** Markdown of at most `maxBytes`. Each section has its share, so none crowds out the warnings. */
export function summarise(outcome: Outcome, maxBytes: number): string {
  const { analysis, reported, older, commented, gaps, notes, blobUrl } = outcome
  const share = (fraction: number): number => Math.floor(maxBytes * fraction)
  const list = (items: readonly string[], fraction: number): string =>
    fitBlocks(
      items.map((item) => `- ${item}`),
      share(fraction),
      '\n',
      (count) => `- and ${count} more`
    )
  const skipped = analysis.skipped.map(
    ({ path, reason }) => `${codeSpan(path)}: ${plainText(reason)}`
  )
  const uncommented = groupBy(
    reported.filter((each) => !commented.has(each)),
    (each) => each.fix ?? each
  )
  const fixes = [...uncommented.values()].map((group) =>
    paragraphs(
      `**${group
        .slice(0, 10)
        .map(({ location }) => linkTo(location, blobUrl))
        .join(', ')}**`,
      adviceWithoutSuggestion(group, analysis.sources)
    )
  )
  const counts = `Analysed ${countOf(analysis.analysed.length, 'Java file')}, skipped ${analysis.skipped.length}, and left out ${countOf(analysis.suppressed, 'suppressed finding')}.`
  return `${paragraphs(
    `## bean-review: ${headline(outcome)}`,
    list([...gaps, ...notes], 0.04),
    section('Not analysed', list(skipped, 0.08)),
    table(reported, blobUrl, share(0.4)),
    section(
      'How to fix',
      fitBlocks(
        fixes,
        share(0.3),
        '\n\n',
        (count) => `There is no room for ${count} more. The command line tool shows them.`
      )
    ),
    section('Already there before this change', table(older, blobUrl, share(0.1))),
    counts,
    analysis.analysed.length > 0
      ? collapsed('Analysed files', list(analysis.analysed.map(codeSpan), 0.05))
      : undefined
  )}\n`
}

/** A review cannot be deleted and outlives its comments, so it claims nothing that a push can undo. */
export const REVIEW_BODY =
  "bean-review has read this change's Spring configuration. Its check has the current result."

/** Release 1.0.0 counted the problems here. */
export function isCountingReviewBody(body: string): boolean {
  return /^bean-review found \d+ problems? in this change's Spring configuration\.$/.test(body)
}

function section(title: string, content: string): string {
  return content && `### ${title}\n\n${content}`
}

function table(findings: readonly Finding[], blobUrl: BlobUrl, maxBytes: number): string {
  if (findings.length === 0) return ''
  const rows = findings.map(({ level, location, rule, message }) =>
    tableRow([level, linkTo(location, blobUrl), codeSpan(rule), message])
  )
  const head = `${tableRow(['Level', 'Where', 'Rule', 'Problem'])}\n| --- | --- | --- | --- |`
  return fitBlocks(
    [head, ...rows],
    maxBytes,
    '\n',
    (count) => `\nThere is no room for ${countOf(count, 'more finding')}.`
  )
}
