// `--only`: just the findings that a review's comment is about.

import { UsageError } from '../analysis/settings.js'
import { type Applicability, applyEdits, haveOverlap } from '../fixes/fix.js'
import { fixesWithin } from '../fixes/remedy.js'
import type { Analysis } from '../analysis/result.js'
import type { Finding } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'

/** Reads fingerprints, or their first digits, separated by commas or white space. */
export function parseFingerprints(text: string): string[] {
  const given = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
  const wrong = given.length === 0 ? '' : given.find((each) => !/^[\da-f]{6,16}$/.test(each))
  if (wrong === undefined) return given
  throw new UsageError(`--only takes fingerprints of 6 to 16 hex digits, not "${wrong}".`)
}

/** Those with one of the fingerprints, and those that their fixes cure too. */
export function findingsNamed(findings: readonly Finding[], only: readonly string[]): Finding[] {
  const named = new Set(findings.filter((each) => only.some((one) => hasFingerprint(each, one))))
  const fixes = new Set([...named].flatMap(({ fix }) => fix ?? []))
  return findings.filter((each) => named.has(each) || (each.fix && fixes.has(each.fix)))
}

/** A command from a comment must make all of its diff or none. */
export function checkAllFound(findings: readonly Finding[], only: readonly string[]): void {
  const missing = only.find((one) => !findings.some((each) => hasFingerprint(each, one)))
  if (missing === undefined) return
  throw new UsageError(
    `No finding has the fingerprint ${missing}, so no file was changed. It may be fixed already, or this is another commit than the one that was reviewed.`
  )
}

/** The edits as a comment shows them, in one pass. After it, a fingerprint may mean the next call. */
export function fixOnce(
  { findings, sources }: Analysis,
  upTo: Applicability
): { files: Map<string, SourceFile>; left: Finding[] } {
  const ready = fixesWithin(upTo === 'safe' ? 'safe' : 'likely', findings)
  const fixOf = (each: Finding): Finding['fix'] =>
    ready.get(each) ?? (upTo === 'unsafe' ? each.fix : undefined)
  const byFile = groupBy(unique(findings.flatMap((each) => fixOf(each) ?? [])), ({ path }) => path)
  const files = [...byFile].map(([path, fixes]): [string, SourceFile] => {
    const file = required(sources.get(path))
    const edits = fixes.flatMap((fix) => fix.edits)
    if (haveOverlap(edits)) {
      throw new UsageError(
        `Two of the fixes for ${path} edit the same code. Apply them one by one.`
      )
    }
    return [path, file.withText(applyEdits(file.text, edits))]
  })
  return { files: new Map(files), left: findings.filter((each) => !fixOf(each)) }
}

function hasFingerprint({ fingerprint }: Finding, start: string): boolean {
  return fingerprint.startsWith(start)
}
