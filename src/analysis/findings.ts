import { createHash } from 'node:crypto'
import { inHouseStyle } from '../fixes/edits/house-style.js'
import type { Applicability, Fix } from '../fixes/fix.js'
import { refusal } from '../fixes/proof/doubt.js'
import type { Remedy } from '../fixes/remedy.js'
import { LateSyntaxError } from '../java/deferred-body.js'
import type { Finding, Level } from '../rules/finding.js'
import { cached, groupBy, lazy, required } from '../support/collections.js'
import type { RuleReport, Inspector } from './inspector.js'
import { verifiedFixes } from './verify.js'

/** 64 bits, which is plenty among the findings of one file. */
const FINGERPRINT_LENGTH = 16

const FAILED_CHECK: Remedy = { doubts: refusal('failedCheck', {}) }

/** Completes one file's entries with levels, fingerprints and checked fixes. */
export function toFindings(
  inspector: Inspector,
  entries: readonly RuleReport[],
  levelOf: (entry: RuleReport) => Level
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
      const claims = new Map<Fix, RuleReport[]>()
      for (const draft of drafts) {
        for (const fix of fixesOf(draft)) {
          if (fix) cached(claims, style(fix), () => []).push(draft.entry)
        }
      }
      return verifiedFixes(inspector, [...claims])
    })
    return (fix) => (sound().has(style(fix)) ? style(fix) : undefined)
  }
  const tier = (applicability: Applicability): ((fix: Fix) => Fix | undefined) =>
    checker(({ remedy: { fix } }) => (fix?.applicability === applicability ? [fix] : []))
  const tiers = { safe: tier('safe'), likely: tier('likely'), unsafe: tier('unsafe') }
  const alternative = checker(({ causes }) => causes.map(({ remedy }) => remedy))
  const checked = (remedy: Remedy): Remedy => {
    if (!remedy.fix) return remedy
    const fix = tiers[remedy.fix.applicability](remedy.fix)
    const widerFix = remedy.widerFix && tiers.likely(remedy.widerFix)
    return fix ? { ...remedy, fix, widerFix } : FAILED_CHECK
  }

  const fingerprints = fingerprintsOf(entries)
  return drafts.map(({ entry, remedy, causes }) => ({
    rule: entry.rule.id,
    level: entry.isDoubtful ? 'notice' : levelOf(entry),
    location: entry.file.locate(entry.span),
    ...entry.describe(),
    callee: entry.callee,
    fingerprint: required(fingerprints.get(entry)),
    ...checked(remedy),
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
export function fingerprintsOf(entries: readonly RuleReport[]): Map<RuleReport, string> {
  return new Map(
    [...groupBy(entries, (entry) => entry.identity).values()].flatMap((group) =>
      group.map((entry, index) => {
        const hash = createHash('sha256').update(`${entry.identity} ${index}`).digest('hex')
        return [entry, hash.slice(0, FINGERPRINT_LENGTH)] as const
      })
    )
  )
}
