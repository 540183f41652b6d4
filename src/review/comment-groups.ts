// Decides which findings share a comment, and where in the diff it stands. A finding gets the first
// of these that fits, and with none it is left to the summary:
//
//   at-cause     The change brought it about from another place, as by `proxyBeanMethods = false`.
//   suggested    It has a fix that may be suggested, and all of the edits are within the diff.
//   explained    It, or one of its edits, is within the diff.

import type { Fix } from '../fixes/fix.js'
import { fixesWithin, safeFixOf, type Tier } from '../fixes/remedy.js'
import { byStake, type Cause, type Finding } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import type { CommentableFile } from './commentable-file.js'
import { LineClaims } from './line-claims.js'
import { type LineRange, linesIn } from './line-range.js'
import type { ReviewedChange } from './reviewed-change.js'
import {
  bundleByLine,
  editedLines,
  isWithinReach,
  type Suggestion,
  suggestionsFor
} from './suggestions.js'

export type CommentGroup = GroupAtCause | SuggestedGroup | ExplainedGroup

interface Findings {
  /** The file that the comments stand in. */
  readonly path: string
  readonly findings: readonly Finding[]
}

export interface GroupAtCause extends Findings {
  readonly kind: 'at-cause'
  readonly cause: Cause
  readonly anchor: LineRange
  /** It mends the cause, and so all the findings at once. */
  readonly remedy?: Suggestion
}

export interface SuggestedGroup extends Findings {
  readonly kind: 'suggested'
  readonly fixes: readonly Fix[]
  /** Each is a comment of its own. */
  readonly suggestions: readonly Suggestion[]
}

export interface ExplainedGroup extends Findings {
  readonly kind: 'explained'
  readonly anchor: LineRange
}

/** Whether a suggestion from an earlier run, about other findings than these, is on the line. */
export type IsOccupied = (path: string, line: number, findings: readonly Finding[]) => boolean

/** A finding, and the changed place that brought it about. */
interface CausedFinding {
  readonly finding: Finding
  readonly cause: Cause
}

export function groupForComments(
  change: ReviewedChange,
  findings: readonly Finding[],
  tier: Tier,
  isOccupied: IsOccupied
): CommentGroup[] {
  const claims = new LineClaims()
  const inReach = fixesWithin(tier, findings, (fix) => isWithinReach(change.file(fix.path), fix))
  const atCauses = byCause(change, findings).flatMap(
    (caused) => groupAtCause(change, caused, (finding) => inReach.has(finding), claims) ?? []
  )
  // A fix that cures a finding of those groups is not suggested too, lest both remedies be committed.
  const rivals = new Set(
    atCauses.flatMap((group) => group.findings).map((each) => inReach.get(each))
  )
  const suggestible = outside(atCauses, findings).filter(
    (finding) => inReach.has(finding) && !rivals.has(inReach.get(finding))
  )
  const suggested = [...groupBy(suggestible, (each) => required(inReach.get(each)).path)].flatMap(
    ([path, own]) => {
      const byFix = groupBy(own, (finding) => required(inReach.get(finding)))
      return suggestedGroupsIn(change.file(path), byFix, claims, isOccupied)
    }
  )
  // A diff is shown once, so a finding goes to the comment that shows its fix already.
  const joined = new Map(atCauses.map((group) => [group, [...group.findings]]))
  const explained = bySharedFix(outside(suggested, findings)).flatMap((sharing) => {
    const rest = outside(atCauses, sharing)
    const host = atCauses.find((group) => group.findings.some((each) => sharing.includes(each)))
    if (host) joined.get(host)?.push(...rest)
    return host ? [] : (explainedGroup(change, rest) ?? [])
  })
  return [
    ...[...joined].map(([group, all]) => ({ ...group, findings: all })),
    ...suggested,
    ...explained
  ]
}

/** The findings that one diff cures, together. */
export function bySharedFix(findings: readonly Finding[]): Finding[][] {
  const ready = fixesWithin('likely', findings)
  return [...groupBy(findings, (each) => ready.get(each) ?? each.fix ?? each).values()]
}

export function safeFixesOf(findings: readonly Finding[]): Fix[] {
  return unique(findings.flatMap((finding) => safeFixOf(finding) ?? []))
}

/** A remedy that only adds, such as a forgotten annotation, undoes nothing that the author wrote. */
export function isAddition({ editsWithoutImports }: Fix): boolean {
  return editsWithoutImports.every(({ start, end }) => start === end)
}

/** Whether committing its suggestions cures the findings, and keeps the author's change. */
export function hasButton(group: CommentGroup): boolean {
  if (group.kind !== 'at-cause') return group.kind === 'suggested'
  return group.remedy !== undefined && isAddition(required(group.cause.remedy))
}

/** The findings that none of the groups has. */
function outside(groups: readonly CommentGroup[], findings: readonly Finding[]): Finding[] {
  const placed = new Set(groups.flatMap((group) => group.findings))
  return findings.filter((finding) => !placed.has(finding))
}

function byCause(change: ReviewedChange, findings: readonly Finding[]): CausedFinding[][] {
  const caused = findings.flatMap((finding) => {
    const cause = change.causeOf(finding)
    return cause ? { finding, cause } : []
  })
  return [
    ...groupBy(caused, ({ cause: { location } }) => `${location.start} ${location.path}`).values()
  ]
}

/** With a remedy to suggest, it has all the findings of the cause. Without, it has the stranded ones. */
function groupAtCause(
  change: ReviewedChange,
  caused: readonly CausedFinding[],
  hasFixInReach: (finding: Finding) => boolean,
  claims: LineClaims
): GroupAtCause | undefined {
  // A stranded finding has neither a fix to suggest nor a new line of its own to stand at.
  const stranded = caused.filter(
    ({ finding }) => !hasFixInReach(finding) && !change.addsLineOf(finding)
  )
  const { cause } = gravest(stranded.length > 0 ? stranded : caused)
  const { path } = cause.location
  const file = change.file(path)

  const fix = caused.every((each) => each.cause.remedy === cause.remedy) ? cause.remedy : undefined
  // A button that undoes the change is the last resort, so it gives way to any that keeps it.
  const isLastResort = stranded.length > 0 && !caused.some(({ finding }) => hasFixInReach(finding))
  const remedy =
    fix && (isAddition(fix) || isLastResort) ? asOneSuggestion(file, fix, claims) : undefined
  if (remedy) claims.claim(path, linesIn(remedy.range), cause)

  const findings = (remedy ? caused : stranded).map(({ finding }) => finding)
  const anchor = remedy?.range ?? file.anchorIn(cause.location)
  return anchor && findings.length > 0
    ? { kind: 'at-cause', path, findings, cause, anchor, remedy }
    : undefined
}

function gravest(caused: readonly CausedFinding[]): CausedFinding {
  return required(caused.toSorted((a, b) => byStake(a.finding, b.finding))[0])
}

/** Where an import would need a second suggestion, the name is spelt out. */
function asOneSuggestion(
  file: CommentableFile,
  fix: Fix,
  claims: LineClaims
): Suggestion | undefined {
  const isTaken = (line: number): boolean => claims.holderOf(file.file.path, line) !== undefined
  return [fix, { ...fix, edits: fix.editsWithoutImports }]
    .map((variant) => suggestionsFor(file, [variant], isTaken))
    .find((suggestions) => suggestions?.length === 1)?.[0]
}

/** One group for each bundle of fixes that edit a common line, or need the same import. */
function suggestedGroupsIn(
  file: CommentableFile,
  byFix: ReadonlyMap<Fix, readonly Finding[]>,
  claims: LineClaims,
  isOccupied: IsOccupied
): SuggestedGroup[] {
  const { path } = file.file
  const bundles = bundleByLine(file, [...byFix.keys()])
  // Every bundle claims its edited lines first, so that no suggestion stretches over another's.
  for (const bundle of bundles) {
    const edits = bundle.flatMap((fix) => fix.editsWithoutImports)
    claims.claim(path, editedLines(file, edits), bundle)
  }
  return bundles.flatMap((bundle): SuggestedGroup[] => {
    const cured = bundle.flatMap((fix) => byFix.get(fix) ?? [])
    const suggestions = suggestionsFor(file, bundle, (line) => {
      const holder = claims.holderOf(path, line)
      return holder ? holder !== bundle : isOccupied(path, line, cured)
    })
    if (!suggestions) return []
    for (const { range } of suggestions) claims.claim(path, linesIn(range), bundle)
    return [{ kind: 'suggested', path, findings: cured, fixes: bundle, suggestions }]
  })
}

/** It stands at the first of the findings that is within the diff, or else at an edit of their fix. */
function explainedGroup(
  change: ReviewedChange,
  findings: readonly Finding[]
): ExplainedGroup | undefined {
  const first = required(findings[0])
  const { path } = first.location
  const fix = fixesWithin('likely', findings).get(first)
  const places = [
    ...findings.map(({ location }) => location),
    ...(fix?.path === path ? fix.editsWithoutImports : [])
  ]
  const anchor = places.map((place) => change.file(path).anchorIn(place)).find(Boolean)
  return anchor && { kind: 'explained', path, findings, anchor }
}
