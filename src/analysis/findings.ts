import { createHash } from 'node:crypto'
import { inHouseStyle } from '../fixes/edits/house-style.js'
import { type Fix, isFix, type Withheld } from '../fixes/fix.js'
import { readableDiff } from '../fixes/patch.js'
import { LateSyntaxError } from '../java/deferred-body.js'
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
  const drafts = entries.map((entry) => ({
    entry,
    remedy: entry.remedy(),
    causes: entry.causes?.() ?? []
  }))
  /** Gives a fix in its final layout, if it holds. Fixes of one kind are checked together. */
  const checker = (
    fixesOf: (draft: (typeof drafts)[number]) => readonly (Fix | undefined)[]
  ): ((fix: Fix) => Fix | undefined) => {
    const sound = lazy(() => {
      const claims = new Map<Fix, Entry[]>()
      for (const draft of drafts) {
        for (const fix of fixesOf(draft)) {
          if (fix) cached(claims, style(fix), () => []).push(draft.entry)
        }
      }
      return verifiedFixes(inspector, [...claims])
    })
    return (fix) => (sound().has(style(fix)) ? style(fix) : undefined)
  }
  const safe = checker(({ remedy }) => (isFix(remedy) ? [remedy] : []))
  const unsafe = checker(({ remedy }) => (isFix(remedy) ? [] : [remedy.unsafeFix]))
  const alternative = checker(({ causes }) => causes.map(({ remedy }) => remedy))
  const diffs = new Map<Fix, string>()
  const outcomeOf = (
    { file }: Entry,
    remedy: Fix | Withheld
  ): Pick<Finding, 'fix' | 'withheld'> => {
    if (isFix(remedy)) return safe(remedy) ? { fix: safe(remedy) } : { withheld: FAILED_CHECK }
    if (!remedy.unsafeFix) return { withheld: remedy }
    const unsafeFix = unsafe(remedy.unsafeFix)
    if (!unsafeFix) return { withheld: FAILED_CHECK }
    const example = cached(diffs, unsafeFix, () => readableDiff(file, unsafeFix.edits))
    return { withheld: { ...remedy, unsafeFix, example } }
  }
  const fingerprints = fingerprintsOf(entries)
  return drafts.map(({ entry, remedy, causes }) => ({
    rule: entry.rule.id,
    level: entry.isDoubtful ? 'notice' : levelOf(entry),
    location: entry.file.locate(entry.span),
    ...entry.describe(),
    callee: entry.callee,
    fingerprint: required(fingerprints.get(entry)),
    ...outcomeOf(entry, remedy),
    causes: causes.map((cause) => ({
      location: cause.location,
      message: cause.message,
      // Only a comment at the cause has use for it, and it takes a proof and another parse.
      get remedy(): Fix | undefined {
        try {
          return cause.remedy && alternative(cause.remedy)
        } catch (error) {
          if (error instanceof LateSyntaxError) return undefined
          throw error
        }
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
