import type { Fix } from '../fixes/fix.js'
import { doubtedFixOf } from '../fixes/remedy.js'
import type { Finding } from '../rules/finding.js'
import { unique } from '../support/collections.js'
import { type CommentGroup, hasButton, safeFixesOf } from './comment-groups.js'
import { additionFor, textsOf } from './comment-texts.js'
import type { LineRange } from './line-range.js'
import type { Links } from './links.js'
import { paragraphs } from './markdown.js'
import { digestOf, digestOfLines, formatMarker, type Marker } from './marker.js'
import type { ReviewedChange } from './reviewed-change.js'

/** Keeps a marker to a few kilobytes. Findings past it are covered by the digest alone. */
const MAX_MARKED = 200

export interface Comment {
  readonly path: string
  readonly range: LineRange
  readonly body: string
  readonly hasSuggestion: boolean
}

/** The comments of one group, which are posted all or not at all. */
export interface CommentSet {
  readonly findings: readonly Finding[]
  readonly hasButton: boolean
  /** What the button does, where that is not the findings' own fix. */
  readonly remedy?: Fix
  readonly digest: string
  readonly comments: readonly Comment[]
}

export function writeComments(
  change: ReviewedChange,
  group: CommentGroup,
  caveat: string | undefined,
  links: Links
): CommentSet {
  const { path, findings } = group
  const texts = textsOf(change, group, caveat, links)
  const paths = findings
    .flatMap((each) => [each, ...each.causes])
    .map(({ location }) => location.path)
  const marker = {
    fingerprints: findings.slice(0, MAX_MARKED).map((each) => each.fingerprint),
    files: unique([path, ...paths])
      .slice(0, MAX_MARKED)
      .map(digestOf),
    digest: digestOfAdvice(change, group, links),
    parts: texts.length,
    alone: texts.filter(({ suggestion }) => suggestion?.compilesAlone).length,
    state: 'open'
  } as const
  const comments = texts.map(({ range, text, suggestion }, index) => ({
    path,
    range,
    body: paragraphs(
      formatMarker({
        ...marker,
        part: index + 1,
        covers: digestOfLines(change.file(path).file.text, range)
      }),
      text
    ),
    hasSuggestion: suggestion !== undefined
  }))
  const remedy = group.kind === 'at-cause' && hasButton(group) ? group.cause.remedy : undefined
  return { findings, hasButton: hasButton(group), remedy, digest: marker.digest, comments }
}

/** What an earlier comment becomes when it has replies and so cannot be deleted. */
export function closedBody(body: string, marker: Marker, why: 'gone' | 'superseded'): string {
  const note =
    why === 'gone'
      ? '**No longer reported.** This has been fixed, suppressed or moved.'
      : '**Outdated.** A newer comment or the summary of the check has the current advice.'
  const explanation = body
    .split(/\r?\n\r?\n/)
    .find((block, index) => index > 0 && !/^\*\*\d+ of \d+:/.test(block))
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

/** Leaves out line numbers and how the edits are split up, which an unrelated push can change. */
function digestOfAdvice(
  change: ReviewedChange,
  group: CommentGroup,
  { base, branch }: Links
): string {
  const { findings, path } = group
  const edits = safeFixesOf(findings).flatMap((fix) => {
    const file = change.file(fix.path)
    return fix.editsWithoutImports.map((edit) => [file.textOf(file.rangeOfEdit(edit)), edit.text])
  })
  const facts = findings.map(({ fingerprint, level, doubts }) => [
    fingerprint,
    level,
    doubts[0]?.kind
  ])
  const imports = safeFixesOf(findings).flatMap((fix) =>
    fix.edits.filter(({ role }) => role === 'import')
  )
  const remedy = group.kind === 'at-cause' ? group.remedy?.lines : undefined
  // Where there are none, the digest is that of release 1.0.0, so an upgrade reposts nothing.
  const offers = [...findings.map(doubtedFixOf), additionFor(group)].flatMap(
    (fix) => fix?.edits.map(({ text }) => text) ?? []
  )
  // A link or a command is good for one branch or one base.
  const way = branch && ('formUrl' in branch ? branch.formUrl : branch.obstacle)
  const ways = !hasButton(group) && findings.some(({ fix }) => fix) ? [base, way] : []
  return digestOf(
    JSON.stringify([
      path,
      facts,
      edits,
      imports.map(({ text }) => text),
      remedy,
      ...offers,
      ...ways
    ])
  )
}
