import { createHash } from 'node:crypto'
import { inHouseStyle } from '../fixes/edits/house-style.js'
import { type Fix, isFix, type Withheld } from '../fixes/fix.js'
import type { Finding, Level } from '../rules/finding.js'
import { cached, groupBy, lazy, required } from '../support/collections.js'
import type { Entry, Inspector } from './inspector.js'
import { verifiedFixes } from './verify.js'

/** 64 bits, which is plenty among the findings of one file. */
const FINGERPRINT_LENGTH = 16

const FAILED_CHECK: Withheld = {
  kind: 'failed-check',
  reason: 'The usual fix did not pass a second analysis, so it has to be made by hand.'
}

/** Completes one file's entries with levels, fingerprints and checked fixes. */
export function toFindings(
  inspector: Inspector,
  entries: readonly Entry[],
  levelOf: (entry: Entry) => Level
): Finding[] {
  const styled = new Map<Fix, Fix>()
  const style = (fix: Fix): Fix => cached(styled, fix, () => inHouseStyle(inspector.program, fix))
  const drafts = entries.map((entry) => {
    const remedy = entry.remedy()
    return { entry, remedy: isFix(remedy) ? style(remedy) : remedy, causes: entry.causes?.() ?? [] }
  })
  const fixes = new Map<Fix, Entry[]>()
  const alternatives = new Map<Fix, Entry[]>()
  for (const { entry, remedy, causes } of drafts) {
    if (isFix(remedy)) cached(fixes, remedy, () => []).push(entry)
    for (const cause of causes) {
      if (cause.remedy) cached(alternatives, cause.remedy, () => []).push(entry)
    }
  }
  const sound = verifiedFixes(inspector, [...fixes])
  // Only a comment at the cause has use for these, and checking them takes another parse.
  const soundAlternatives = lazy(() => verifiedFixes(inspector, [...alternatives]))
  const fingerprints = fingerprintsOf(entries)
  return drafts.map(({ entry, remedy, causes }) => ({
    rule: entry.rule.id,
    level: entry.isDoubtful ? 'notice' : levelOf(entry),
    location: entry.file.locate(entry.span),
    message: entry.message,
    callee: entry.callee,
    fingerprint: required(fingerprints.get(entry)),
    ...(!isFix(remedy)
      ? { withheld: remedy }
      : sound.has(remedy)
        ? { fix: remedy }
        : { withheld: FAILED_CHECK }),
    causes: causes.map(({ location, message, remedy: alternative }) => ({
      location,
      message,
      get remedy(): Fix | undefined {
        return alternative && soundAlternatives().has(alternative) ? alternative : undefined
      }
    }))
  }))
}

/** Entries of one identity are told apart by their order in the file. */
export function fingerprintsOf(entries: readonly Entry[]): Map<Entry, string> {
  return new Map(
    [...groupBy(entries, (entry) => entry.identity).values()].flatMap((group) =>
      group.map((entry, index) => {
        const hash = createHash('sha256').update(`${entry.identity} ${index}`).digest('hex')
        return [entry, hash.slice(0, FINGERPRINT_LENGTH)] as const
      })
    )
  )
}
