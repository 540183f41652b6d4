import type { Fix } from '../fixes/fix.js'
import { safeFixOf } from '../fixes/remedy.js'
import { byStake, type Cause, type Finding } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import type { Change } from './change.js'
import { type LineRange, linesIn } from './line-range.js'
import {
  bundleByLine,
  editedLines,
  isWithinReach,
  type Suggestion,
  suggestionsFor
} from './suggestions.js'

/** Findings that are commented on together, and the place for it. */
export type Topic = { readonly path: string; readonly findings: readonly Finding[] } & (
  | { readonly kind: 'suggested'; readonly suggestions: readonly Suggestion[] }
  /** At the changed line that brought about findings which are out of the diff's reach, or share a remedy there. */
  | {
      readonly kind: 'caused'
      readonly cause: Cause
      readonly anchor: LineRange
      readonly remedy?: Suggestion
    }
  | { readonly kind: 'explained'; readonly anchor: LineRange }
)

/** Whether a suggestion from an earlier run, about other findings, is on the line. */
export type Occupied = (path: string, line: number, findings: readonly Finding[]) => boolean

/** Takes the first rung that fits each finding. One that fits none has no topic. */
export function arrangeTopics(
  change: Change,
  findings: readonly Finding[],
  isOccupied: Occupied
): Topic[] {
  const claims = new Map<string, unknown>()
  const reachable = new Set(
    fixesOf(findings).filter((fix) => isWithinReach(change.file(fix.path), fix))
  )
  const caused = causedTopics(change, findings, reachable, claims)
  const absorbed = new Set(caused.flatMap((topic) => topic.findings))
  const rest = findings.filter((finding) => !absorbed.has(finding))
  // The two remedies are never both suggestions for one finding.
  for (const fix of fixesOf([...absorbed])) reachable.delete(fix)
  const suggested = suggestedTopics(
    change,
    rest.filter(({ fix }) => fix && reachable.has(fix)),
    claims,
    isOccupied
  )
  const placed = new Set(suggested.flatMap((topic) => topic.findings))
  return [
    ...caused,
    ...suggested,
    ...explainedTopics(
      change,
      rest.filter((each) => !placed.has(each))
    )
  ]
}

export function fixesOf(findings: readonly Finding[]): Fix[] {
  return unique(findings.flatMap((finding) => safeFixOf(finding) ?? []))
}

/** A remedy that only adds, such as a forgotten annotation, undoes nothing that the author wrote. */
export function isAddition({ editsWithoutImports }: Fix): boolean {
  return editsWithoutImports.every(({ start, end }) => start === end)
}

function causedTopics(
  change: Change,
  findings: readonly Finding[],
  reachable: ReadonlySet<Fix>,
  claims: Map<string, unknown>
): Topic[] {
  const pairs = findings.flatMap((finding) => {
    const cause = change.causeOf(finding)
    return cause ? { finding, cause } : []
  })
  const groups = groupBy(pairs, ({ cause: { location } }) => `${location.start} ${location.path}`)
  return [...groups.values()].flatMap((group): Topic[] => {
    const isReachable = ({ finding }: { finding: Finding }): boolean =>
      finding.fix !== undefined && reachable.has(finding.fix)
    const stranded = group.filter((each) => !isReachable(each) && !change.addsLineOf(each.finding))
    const { cause } = required(
      (stranded.length > 0 ? stranded : group).toSorted((a, b) => byStake(a.finding, b.finding))[0]
    )
    const { path } = cause.location
    const file = change.file(path)
    const isShared = group.every((each) => each.cause.remedy === cause.remedy)
    const isTaken = (line: number): boolean => claims.has(`${line} ${path}`)
    // A button that undoes the change is the last resort, so it gives way to any that keeps it.
    const isWanted = (fix: Fix): boolean =>
      isAddition(fix) || (stranded.length > 0 && !group.some(isReachable))
    const variants =
      cause.remedy && isShared && isWanted(cause.remedy)
        ? [cause.remedy, { ...cause.remedy, edits: cause.remedy.editsWithoutImports }]
        : []
    const remedy = variants
      .map((fix) => suggestionsFor(file, [fix], isTaken))
      .find((parts) => parts?.length === 1)?.[0]
    const anchor = remedy?.range ?? file.anchorIn(cause.location)
    if (!anchor || (!remedy && stranded.length === 0)) return []
    if (remedy) for (const line of linesIn(anchor)) claims.set(`${line} ${path}`, cause)
    const covered = (remedy ? group : stranded).map(({ finding }) => finding)
    return [{ kind: 'caused', path, findings: covered, cause, anchor, remedy }]
  })
}

function suggestedTopics(
  change: Change,
  findings: readonly Finding[],
  claims: Map<string, unknown>,
  isOccupied: Occupied
): Topic[] {
  return [...groupBy(findings, ({ location }) => location.path)].flatMap(([path, own]) => {
    const file = change.file(path)
    const byFix = groupBy(own, (finding) => finding.fix)
    const bundles = bundleByLine(file, fixesOf(own))
    for (const bundle of bundles) {
      const lines = editedLines(
        file,
        bundle.flatMap((fix) => fix.editsWithoutImports)
      )
      for (const line of lines) {
        if (!claims.has(`${line} ${path}`)) claims.set(`${line} ${path}`, bundle)
      }
    }
    return bundles.flatMap((bundle): Topic[] => {
      const cured = bundle.flatMap((fix) => byFix.get(fix) ?? [])
      const isTaken = (line: number): boolean => {
        const claimant = claims.get(`${line} ${path}`)
        return claimant ? claimant !== bundle : isOccupied(path, line, cured)
      }
      const suggestions = suggestionsFor(file, bundle, isTaken)
      if (!suggestions) return []
      for (const line of suggestions.flatMap(({ range }) => linesIn(range))) {
        claims.set(`${line} ${path}`, bundle)
      }
      return [{ kind: 'suggested', path, findings: cured, suggestions }]
    })
  })
}

function explainedTopics(change: Change, findings: readonly Finding[]): Topic[] {
  return [...groupBy(findings, (finding) => finding.fix ?? finding).values()].flatMap(
    (group): Topic[] => {
      const { location } = required(group[0])
      const fix = safeFixOf(required(group[0]))
      const file = change.file(location.path)
      const places = [...group.map((each) => each.location), ...(fix?.editsWithoutImports ?? [])]
      const anchor = places.map((place) => file.anchorIn(place)).find(Boolean)
      return anchor ? [{ kind: 'explained', path: location.path, findings: group, anchor }] : []
    }
  )
}
