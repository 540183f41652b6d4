import { type Answer, refusalIn } from './proof/answer.js'
import type { Fix, Withheld } from './fix.js'

/** More things to check than this are counted instead of listed. */
const MAX_CHECKS = 2

/** A safe fix where all is yes, an unsafe one where nothing is no, and otherwise the reason. */
export function outcomeOf(answer: Answer, write: () => Fix): Fix | Withheld {
  const refusal = refusalIn(answer)
  if (refusal) return { kind: refusal.kind, reason: refusal.reason }
  const [first] = answer
  if (!first) return write()
  const checks = [...new Set(answer.map(({ reason }) => reason))]
  const rest = checks.length - MAX_CHECKS
  const more =
    rest > 0 ? [`${rest} more ${rest === 1 ? 'thing' : 'things'} could not be proved.`] : []
  return {
    kind: first.kind,
    reason: [...checks.slice(0, MAX_CHECKS), ...more].join(' '),
    unsafeFix: write()
  }
}
