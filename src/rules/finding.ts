import type { Fix } from '../fixes/fix.js'
import type { Answer } from '../fixes/proof/doubt.js'
import { explain } from '../fixes/proof/messages/index.js'
import type { Remedy } from '../fixes/remedy.js'
import { gravityOf, type HarmKind } from '../spring/harms/harm.js'
import { code } from '../support/prose.js'
import type { Location } from '../workspace/source-file.js'

/** From least to most severe. */
export const LEVELS = ['notice', 'warning', 'error'] as const
export type Level = (typeof LEVELS)[number]

/** A place, perhaps in another file, whose change can bring a finding about. */
export interface Cause {
  readonly location: Location
  /** Prose for a comment that stands here, away from the finding: what this place does. */
  readonly message: string
  /** A second remedy that edits this place. It is never applied together with the finding's fix. */
  readonly remedy?: Fix
}

/** Its fix is in its own file, or else in a list of auto-configurations. */
export interface Finding extends Remedy {
  readonly rule: string
  readonly level: Level
  readonly location: Location
  /** Prose (see support/prose.ts). Its first sentence says what goes wrong, and the next one why. */
  readonly message: string
  /** The gravest first. Empty where the source shows nothing specific. */
  readonly harms: readonly HarmKind[]
  /** The method or class that the finding is about; for a call, the method called. */
  readonly callee: string
  /** Hex, unique within a file, and the same after lines have moved. */
  readonly fingerprint: string
  /** The likeliest first. */
  readonly causes: readonly Cause[]
}

/** Sorts the findings with the most at stake first: by level, then by the gravest harm. */
export function byStake(a: Finding, b: Finding): number {
  return (
    LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level) || gravityOf(b.harms) - gravityOf(a.harms)
  )
}

/** Prose: what the fix does, or why there is none and what to do instead. */
export function adviceOf(finding: Finding): string {
  const { fix, doubts } = finding
  if (!fix) return explain(doubts)
  return fix.applicability === 'safe' ? fix.description : `${fix.description} ${warningOf(doubts)}`
}

/** Prose: the gravest doubt of a fix, and for a hazard the place that shows it. */
export function warningOf(
  doubts: Answer,
  placeText: (place: Location) => string = ({ path, line }) => code(`${path}:${line}`)
): string {
  const evidence = doubts[0]?.evidence
  if (!evidence) return explain(doubts)
  const place = 'path' in evidence ? placeText(evidence) : `the library's ${code(evidence.library)}`
  return `But ${place} speaks against it. ${explain(doubts)}`
}
