import { code, countOf, listOf } from '../support/prose.js'
import type { Finding } from '../rules/finding.js'
import { required, unique } from '../support/collections.js'
import { adviceWithoutSuggestion, caveatsOf } from './advice.js'
import type { Change } from './change.js'
import type { LineRange } from './file-diff.js'
import { type BlobUrl, collapsed, fenced, fitBlocks, linkTo, paragraphs } from './markdown.js'
import { digestOf, digestOfLines, formatMarker, type Marker } from './marker.js'
import type { Suggestion } from './suggestions.js'
import { fixesOf, type Topic } from './topics.js'

const MAX_LIST_BYTES = 6_000
/** Keeps a marker to a few kilobytes. Findings past it are covered by the digest alone. */
const MAX_MARKED = 200

export interface Comment {
  readonly path: string
  readonly range: LineRange
  readonly body: string
  readonly hasSuggestion: boolean
}

/** The comments of one topic, which are posted all or not at all. */
export interface CommentSet {
  readonly findings: readonly Finding[]
  readonly digest: string
  readonly comments: readonly Comment[]
}

export function writeComments(change: Change, topic: Topic, blobUrl: BlobUrl): CommentSet {
  const { path, findings } = topic
  const drafts = draft(change, topic, blobUrl)
  const paths = findings
    .flatMap((each) => [each, ...each.causes])
    .map(({ location }) => location.path)
  const marker = {
    fingerprints: findings.slice(0, MAX_MARKED).map((each) => each.fingerprint),
    files: unique([path, ...paths])
      .slice(0, MAX_MARKED)
      .map(digestOf),
    digest: digestOfAdvice(change, topic),
    parts: drafts.length,
    alone: drafts.filter(({ suggestion }) => suggestion?.compilesAlone).length,
    state: 'open'
  } as const
  const comments = drafts.map(({ range, text, suggestion }, index) => ({
    path,
    range,
    body: paragraphs(
      formatMarker({
        ...marker,
        part: index + 1,
        covers: digestOfLines(change.file(path).file.text, range)
      }),
      text,
      suggestion && fenced('suggestion', suggestion.lines)
    ),
    hasSuggestion: suggestion !== undefined
  }))
  return { findings, digest: marker.digest, comments }
}

/** What an earlier comment becomes when it has replies and so cannot be deleted. */
export function closedBody(body: string, marker: Marker, why: 'gone' | 'superseded'): string {
  const note =
    why === 'gone'
      ? '**No longer reported.** This has been fixed, suppressed or moved.'
      : '**Outdated.** A newer comment or the summary of the check has the current advice.'
  const explanation = body
    .split(/\r?\n\r?\n/)
    .find((block, index) => index > 0 && !block.startsWith('**'))
  const isProse = explanation !== undefined && !/^(```|<)/.test(explanation)
  return paragraphs(
    formatMarker({ ...marker, state: 'closed' }),
    note,
    isProse ? `> ${explanation}` : undefined
  )
}

/** The lines of the comment's suggestion. No line of a diff before it can pass for a fence. */
export function suggestionIn(body: string): string | undefined {
  return /\n(`{3,})suggestion\n((?:[^\n]*\n)*?)\1(?:\n|$)/.exec(body.replaceAll('\r\n', '\n'))?.[2]
}

interface Draft {
  readonly range: LineRange
  readonly text: string
  readonly suggestion?: Suggestion
}

function draft(change: Change, topic: Topic, blobUrl: BlobUrl): Draft[] {
  const { findings } = topic
  const { sources } = change.analysis
  if (topic.kind === 'suggested') return draftSuggestions(change, topic, blobUrl)
  const advice = adviceWithoutSuggestion(findings, sources)
  if (topic.kind === 'explained') {
    return [
      {
        range: topic.anchor,
        text: paragraphs(required(findings[0]).message, alsoAt(findings, blobUrl), advice)
      }
    ]
  }
  const { cause, remedy, anchor } = topic
  const places = findings.map(
    ({ callee, location }) => `- ${code(`${callee}()`)} at ${linkTo(location, blobUrl)}`
  )
  const list = fitBlocks(places, MAX_LIST_BYTES, '\n', (count) => `- and ${count} more`)
  if (!remedy) return [{ range: anchor, text: paragraphs(cause.message, list, advice) }]
  const text = paragraphs(
    cause.message,
    list,
    collapsed('The fix that needs no proxy', advice),
    `Or keep the calls as they are. ${cause.remedy?.description ?? ''}`
  )
  return [{ range: anchor, text, suggestion: remedy }]
}

function draftSuggestions(
  change: Change,
  topic: Topic & { kind: 'suggested' },
  blobUrl: BlobUrl
): Draft[] {
  const { findings, suggestions } = topic
  const lead = required(findings[0])
  const fixes = fixesOf(findings)
  const descriptions = unique(fixes.map((fix) => fix.description))
    .slice(0, 3)
    .join(' ')
  const explanation = paragraphs(
    `${lead.message} ${descriptions}`,
    alsoAt(findings, blobUrl),
    caveatsOf(fixes)
  )
  const line = change.file(topic.path).rangeOf(lead.location).first
  const explaining =
    suggestions.find(({ range }) => range.first <= line && line <= range.last) ?? suggestions[0]
  const { length } = suggestions
  return suggestions.map((suggestion, index) => {
    const label = `**${index + 1} of ${length}: add ${length === 2 ? 'both' : `all ${length}`} to a batch** and commit them together.`
    const text =
      suggestion === explaining
        ? explanation
        : `This is part of the fix for ${code(`${lead.callee}()`)} at ${linkTo(lead.location, blobUrl)}.`
    return {
      range: suggestion.range,
      text: paragraphs(length > 1 ? label : undefined, text),
      suggestion
    }
  })
}

function alsoAt([lead, ...others]: readonly Finding[], blobUrl: BlobUrl): string | undefined {
  if (!lead || others.length === 0) return undefined
  const named = others
    .slice(0, 10)
    .map(({ callee, location }) => `${code(`${callee}()`)} at ${linkTo(location, blobUrl)}`)
  const rest = others.length - named.length
  return `The same change also covers ${listOf(rest > 0 ? [...named, countOf(rest, 'other place')] : named)}.`
}

/** Leaves out line numbers and how the edits are split up, which an unrelated push can change. */
function digestOfAdvice(change: Change, topic: Topic): string {
  const { findings, path } = topic
  const edits = fixesOf(findings).flatMap((fix) => {
    const file = change.file(fix.path)
    return fix.editsWithoutImports.map((edit) => [file.textOf(file.rangeOfEdit(edit)), edit.text])
  })
  const facts = findings.map(({ fingerprint, level, withheld }) => [
    fingerprint,
    level,
    withheld?.kind
  ])
  const imports = fixesOf(findings).flatMap((fix) =>
    fix.edits.filter(({ role }) => role === 'import')
  )
  const remedy = topic.kind === 'caused' ? topic.remedy?.lines : undefined
  return digestOf(JSON.stringify([path, facts, edits, imports.map(({ text }) => text), remedy]))
}
