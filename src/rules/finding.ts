import type { Fix, Withheld } from '../fixes/fix.js'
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

export interface Finding {
  readonly rule: string
  readonly level: Level
  readonly location: Location
  /** One or two sentences of prose (see support/prose.ts): what is wrong and what it costs. */
  readonly message: string
  /** The method or class that the finding is about; for a call, the method called. */
  readonly callee: string
  /** Hex, unique within a file, and the same after lines have moved. */
  readonly fingerprint: string
  /** Exactly one of `fix` and `withheld` is set. The fix is in the finding's own file. */
  readonly fix?: Fix
  readonly withheld?: Withheld
  /** The likeliest first. */
  readonly causes: readonly Cause[]
}

/** Prose: what the fix does, or why there is none and what to do instead. */
export function adviceOf({ fix, withheld }: Finding): string {
  if (!withheld?.unsafeFix) return fix?.description ?? withheld?.reason ?? ''
  return `${withheld.unsafeFix.description} This is not proved safe. The one thing to check: ${withheld.reason}`
}
