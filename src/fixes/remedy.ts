import type { Applicability, Fix, Rewrite } from './fix.js'
import { type Answer, type Doubt, gravestFirst, hasHazard, refusalIn } from './proof/doubt.js'

/** What can be done about a finding. */
export interface Remedy {
  /** Absent where a doubt is a refusal. */
  readonly fix?: Fix
  /** The gravest first. Empty exactly where the fix is safe. */
  readonly doubts: readonly Doubt[]
}

function applicabilityOf(answer: Answer): Applicability {
  if (answer.length === 0) return 'safe'
  return hasHazard(answer) ? 'unsafe' : 'likely'
}

/** `write` is not called for a fix that is refused. */
export function remedyOf(answer: Answer, write: () => Rewrite): Remedy {
  const refused = refusalIn(answer)
  if (refused) return { doubts: [refused] }
  return {
    fix: { ...write(), applicability: applicabilityOf(answer) },
    doubts: gravestFirst(answer)
  }
}

export function safeFixOf({ fix }: Pick<Remedy, 'fix'>): Fix | undefined {
  return fix?.applicability === 'safe' ? fix : undefined
}

/** A likely or an unsafe one. */
export function doubtedFixOf({ fix }: Pick<Remedy, 'fix'>): Fix | undefined {
  return fix?.applicability === 'safe' ? undefined : fix
}
