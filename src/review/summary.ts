import { type Analysis, isPartial } from '../analysis/result.js'
import { byStake, type Finding } from '../rules/finding.js'
import { RULES } from '../rules/index.js'
import { required, unique } from '../support/collections.js'
import { code, countOf } from '../support/prose.js'
import { adviceWithoutSuggestion } from './advice.js'
import { bySharedFix } from './comment-groups.js'
import { type Links, linkTo, linkToRule } from './links.js'
import { codeSpan, collapsed, fitBlocks, paragraphs, plainText, tableRow } from './markdown.js'

const HARM_LABELS: Record<Finding['harms'][number], string> = {
  'start-up': 'start-up fails',
  'null-product': 'null product',
  injection: 'injection skipped',
  properties: 'properties not bound',
  scope: 'scope lost',
  advice: 'annotation ignored',
  init: 'not initialised',
  aware: 'callback skipped',
  replacement: 'replacement ignored',
  shutdown: 'never closed',
  proxy: 'proxy lost'
}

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
  readonly links: Links
  /** The fixes that the review offers. */
  readonly patch?: Buffer
}

export function headline({ analysis, gaps, reported, older }: Outcome): string {
  const kind = older.length > 0 ? 'new finding' : 'finding'
  if (!isPartial(analysis, gaps)) {
    return reported.length > 0 ? countOf(reported.length, kind) : `No ${kind}s`
  }
  return `Partial analysis: ${countOf(reported.length, kind)} in what was analysed`
}

/** Markdown of at most `maxBytes`. Each section has its share, so none crowds out the warnings. */
export function summarise(outcome: Outcome, maxBytes: number): string {
  const { analysis, commented, gaps, notes, links } = outcome
  const [reported, older] = [outcome.reported.toSorted(byStake), outcome.older.toSorted(byStake)]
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
  const details = (findings: readonly Finding[], fraction: number, hasAdvice: boolean): string =>
    fitBlocks(
      Array.from(bySharedFix(findings), (group) => {
        const open = hasAdvice ? group.filter((each) => !commented.has(each)) : []
        return paragraphs(
          describe(group, links),
          adviceWithoutSuggestion(open, analysis.sources, links)
        )
      }),
      share(fraction),
      '\n\n',
      (count) => `There is no room for ${count} more. The command line tool shows them.`
    )
  const counts = `Analysed ${countOf(analysis.analysed.length, 'Java file')}, skipped ${analysis.skipped.length}, and left out ${countOf(analysis.suppressed, 'suppressed finding')}.`
  return `${paragraphs(
    `## bean-review: ${headline(outcome)}`,
    list([...gaps, ...notes], 0.04),
    section('Not analysed', list(skipped, 0.08)),
    table(reported, links, share(0.25)),
    section('Details', details(reported, 0.45, true)),
    section(
      'Already there before this change',
      older.length > 0
        ? paragraphs(
            table(older, links, share(0.05)),
            collapsed('Details', details(older, 0.05, false))
          )
        : ''
    ),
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

function problemOf(ruleId: string): string {
  return required(RULES.find(({ id }) => id === ruleId)).problem
}

function section(title: string, content: string): string {
  return content && `### ${title}\n\n${content}`
}

function describe(group: readonly Finding[], links: Links): string {
  const shown = group.slice(0, 10)
  const places = unique(shown.map(({ location }) => linkTo(location, links))).join(', ')
  const rules = unique(shown.map(({ rule }) => linkToRule(rule, links))).join(', ')
  return paragraphs(`**${places}** · ${rules}`, ...unique(shown.map(({ message }) => message)))
}

/** A row has to fit on one line of a check's page, which is about 780 pixels wide. */
function table(findings: readonly Finding[], links: Links, maxBytes: number): string {
  if (findings.length === 0) return ''
  const rows = findings.map(({ level, location, rule, callee, harms: [harm] }) => {
    // A notice's harm hangs on a condition, for which a row has no room.
    const problem = harm && level !== 'notice' ? HARM_LABELS[harm] : problemOf(rule)
    return tableRow([level, linkTo(location, links), `${problem}: ${code(callee)}`])
  })
  const head = `${tableRow(['Level', 'Where', 'Problem'])}\n| --- | --- | --- |`
  return fitBlocks(
    [head, ...rows],
    maxBytes,
    '\n',
    (count) => `\nThere is no room for ${countOf(count, 'more finding')}.`
  )
}
