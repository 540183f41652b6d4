import type { Fix } from '../fixes/fix.js'
import { safeFixOf } from '../fixes/remedy.js'
import { byStake, type Finding, LEVELS } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import { code } from '../support/prose.js'
import { adviceWithoutSuggestion, descriptionsOf, notChecked } from './advice.js'
import {
  type CommentGroup,
  type ExplainedGroup,
  type GroupAtCause,
  hasButton,
  isAddition,
  type SuggestedGroup
} from './comment-groups.js'
import { type LineRange, overlap } from './line-range.js'
import { type Links, linkTo, linkToLine, linkToRule } from './links.js'
import { collapsed, fenced, fitBlocks, paragraphs, withBoldLead } from './markdown.js'
import type { ReviewedChange } from './reviewed-change.js'
import type { Suggestion } from './suggestions.js'

const MAX_LIST_BYTES = 6_000

/** What a reader sees of one comment. */
export interface CommentText {
  readonly range: LineRange
  readonly text: string
  /** The text holds its block. */
  readonly suggestion?: Suggestion
}

/** Of several findings, the one with most at stake is explained. */
export function textsOf(
  change: ReviewedChange,
  given: CommentGroup,
  caveat: string | undefined,
  links: Links
): CommentText[] {
  const group = { ...given, findings: given.findings.toSorted(byStake) }
  const texts =
    group.kind === 'suggested'
      ? textsOfSuggestions(change, group, caveat, links)
      : group.kind === 'at-cause'
        ? [textAtCause(change, group, caveat, links)]
        : [textOfExplanation(change, group, caveat, links)]
  return texts.map((each) => ({ ...each, text: paragraphs(each.text, footer(group, links)) }))
}

/** The annotation that a plain class lacks, where no suggestion can add it. */
export function additionFor(group: CommentGroup): Fix | undefined {
  if (group.kind === 'at-cause' && group.remedy) return undefined
  const lead = required(group.findings[0])
  const remedy = lead.causes.find((cause) => cause.remedy)?.remedy
  return remedy && isAddition(remedy) && isOtherThan(remedy, lead) ? remedy : undefined
}

function isOtherThan(remedy: Fix, finding: Finding): boolean {
  return remedy.description !== safeFixOf(finding)?.description
}

function textsOfSuggestions(
  change: ReviewedChange,
  group: SuggestedGroup,
  caveat: string | undefined,
  links: Links
): CommentText[] {
  const { findings, suggestions } = group
  const lead = required(findings[0])
  const isLeads = (fix: Fix): number => Number(fix === lead.fix || fix === lead.widerFix)
  const fixes = group.fixes.toSorted((a, b) => isLeads(b) - isLeads(a))
  const lines = change.file(group.path).rangeOf(lead.location)
  const explaining = suggestions.find(({ range }) => overlap(range, lines)) ?? suggestions[0]
  const { length } = suggestions
  return suggestions.map((suggestion, index) => {
    const { range } = suggestion
    const label = `**${index + 1} of ${length}: add ${length === 2 ? 'both' : `all ${length}`} to a batch** and commit them together.`
    const block = suggestionBlock(suggestion)
    const body =
      suggestion === explaining
        ? [
            `${problemOf(change, lead, { path: group.path, range }, links)} ${descriptionsOf(fixes)}`,
            block,
            notChecked(findings),
            caveat,
            alternative(additionFor(group))
          ]
        : [`This is part of the fix for ${placeOf(lead, links)}.`, block]
    return { range, text: paragraphs(length > 1 ? label : undefined, ...body), suggestion }
  })
}

function textOfExplanation(
  change: ReviewedChange,
  group: ExplainedGroup,
  caveat: string | undefined,
  links: Links
): CommentText {
  const { findings, anchor } = group
  const text = paragraphs(
    problemOf(change, required(findings[0]), { path: group.path, range: anchor }, links),
    adviceWithoutSuggestion(findings, change.analysis.sources, links),
    caveat,

    alternative(additionFor(group))
  )
  return { range: anchor, text }
}

/** What keeps the author's change comes first, and the other remedy is folded away. */
function textAtCause(
  change: ReviewedChange,
  group: GroupAtCause,
  caveat: string | undefined,
  links: Links
): CommentText {
  const { findings, cause, remedy, anchor: range } = group
  const byCallee = groupBy(findings, ({ callee, location }) => `${callee} ${location.path}`)
  const places = [...byCallee.values()].map(([first, ...others]) => {
    const lines = others.map(({ location }) => linkToLine(location, links))
    return `- ${unique([placeOf(required(first), links), ...lines]).join(', ')}`
  })
  const list = fitBlocks(places, MAX_LIST_BYTES, '\n', (count) => `- and ${count} more`)
  const problem =
    findings.length === 1
      ? `${linkTo(required(findings[0]).location, links)}: ${withBoldLead(cause.message)}`
      : paragraphs(withBoldLead(cause.message), list)
  // Where the button mends the cause, so does the branch, and the folded fix is not on it.
  const ways = hasButton(group) ? { ...links, branch: undefined } : links
  const advice = paragraphs(
    adviceWithoutSuggestion(findings, change.analysis.sources, ways),
    caveat
  )
  if (!remedy) return { range, text: paragraphs(problem, advice, alternative(additionFor(group))) }
  const fix = required(cause.remedy)
  const block = suggestionBlock(remedy)
  const offer = paragraphs(fix.description, block)
  const hasRewrite = findings.some((finding) => finding.fix && isOtherThan(fix, finding))
  const remedies = isAddition(fix)
    ? [offer, hasRewrite ? collapsed('Or inject the bean instead', advice) : undefined]
    : [advice, hasRewrite ? collapsed('Or turn proxying back on', block) : offer]
  return { range, text: paragraphs(problem, ...remedies), suggestion: remedy }
}

function footer({ kind, findings }: CommentGroup, links: Links): string {
  const { rule } = required(findings[0])
  const level = LEVELS.findLast((each) => findings.some((finding) => finding.level === each))
  const where = kind === 'at-cause' ? ' to those lines' : ''
  // A resolved thread ends the comments, but an error would still fail the step.
  const resolve = level === 'error' ? '' : ', or resolve this thread'
  const dismissal = `Intended? Add ${code('// bean-review:ignore')}${where}${resolve}.`
  return `<sub>${[level, linkToRule(rule, links), dismissal].join(' · ')}</sub>`
}

/** The message speaks of "this" place, so it needs a link where the comment stands elsewhere. */
function problemOf(
  change: ReviewedChange,
  finding: Finding,
  { path, range }: { path: string; range: LineRange },
  links: Links
): string {
  const { location, message } = finding
  const isHere = location.path === path && overlap(change.file(path).rangeOf(location), range)
  return `${isHere ? '' : `${linkTo(location, links)}: `}${withBoldLead(message)}`
}

function alternative(remedy: Fix | undefined): string | undefined {
  return remedy?.description.replace(/^./, (letter) => `Or ${letter.toLowerCase()}`)
}

function suggestionBlock({ lines }: Suggestion): string {
  return fenced('suggestion', lines)
}

function placeOf({ callee, location }: Finding, links: Links): string {
  return `${code(`${callee}()`)} at ${linkTo(location, links)}`
}
