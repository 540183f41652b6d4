import { unique } from '../support/collections.js'
import type { Applicability, Fix, Rewrite } from './fix.js'
import { type Answer, type Doubt, gravestFirst, hasHazard, refusalIn } from './proof/doubt.js'

/** What can be done about a finding. */
export interface Remedy {
  /** Absent where a doubt is a refusal. */
  readonly fix?: Fix
  /** The gravest first. Empty exactly where the fix is safe. */
  readonly doubts: readonly Doubt[]
  /** The likely fix of another call in the same methods, which makes this safe one too. */
  readonly widerFix?: Fix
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

/** The fixes that can be applied without reading a warning: the safe ones, or also the likely ones. */
export const TIERS = ['safe', 'likely'] as const
export type Tier = (typeof TIERS)[number]

/** The fix that serves each remedy within the tier. None of them is a part of another. */
export function fixesWithin<T extends Remedy>(
  tier: Tier,
  remedies: readonly T[],
  isUsable: (fix: Fix) => boolean = () => true
): Map<T, Fix> {
  const taken = new Set(
    unique(remedies.flatMap(({ fix }) => fix ?? [])).filter(
      (fix) => ['safe', tier].includes(fix.applicability) && isUsable(fix)
    )
  )
  return new Map(
    remedies.flatMap((remedy) => {
      const fix = [remedy.widerFix, remedy.fix].find((each) => each && taken.has(each))
      return fix ? [[remedy, fix] as const] : []
    })
  )
}

/** A likely or an unsafe one. */
export function doubtedFixOf({ fix }: Pick<Remedy, 'fix'>): Fix | undefined {
  return fix?.applicability === 'safe' ? undefined : fix
}
