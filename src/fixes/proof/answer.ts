import { code } from '../../support/prose.js'

/** Why a fix is not safe. These names are `noFixKind` in the JSON, so each keeps its meaning. */
export type Reason =
  // Identity
  | 'ambiguous-bean'
  | 'factory-bean'
  | 'interface-proxy'
  | 'overridden-callee'
  | 'own-arguments'
  | 'special-type'
  | 'uncertain-callee'
  // Presence
  | 'conditional'
  | 'nullable'
  | 'other-context'
  | 'scope'
  // Order
  | 'background'
  | 'cycle'
  | 'lazy'
  | 'possible-cycle'
  | 'post-processor'
  | 'prepared-state'
  // Use
  | 'bare-statement'
  | 'changed-by-caller'
  | 'closed-resource'
  | 'downcast'
  // Code
  | 'callback'
  | 'called-elsewhere'
  | 'caller-is-called'
  | 'constructor'
  | 'fixed-signature'
  | 'instance-state'
  | 'not-a-configuration'
  | 'not-injected'
  | 'orphaned-catch'
  | 'overload'
  | 'overridden'
  | 'override'
  | 'possible-override'
  | 'proxy-in-use'
  | 'runtime-arguments'
  | 'shared-helper'
  | 'unknown-function-type'
  | 'unnameable-type'
  | 'unused-helper'
  // Any question
  | 'failed-check'
  | 'partial-snapshot'

export interface Objection {
  readonly verdict: 'no' | 'unknown'
  readonly kind: Reason
  /** Prose. For `no`, why not and what to do instead; for `unknown`, the thing to check. */
  readonly reason: string
}

/** What stands between a question and a yes. */
export type Answer = readonly Objection[]

export const YES: Answer = []

export function no(kind: Reason, reason: string): Answer {
  return [{ verdict: 'no', kind, reason }]
}

export function unknown(kind: Reason, check: string): Answer {
  return [{ verdict: 'unknown', kind, reason: check }]
}

export function refusalIn(answer: Answer): Objection | undefined {
  return answer.find(({ verdict }) => verdict === 'no')
}

/** Asks in turn, and stops at the first no. */
export function allOf(...questions: readonly (() => Answer)[]): Answer {
  return forEach(questions, (question) => question())
}

export function forEach<T>(items: Iterable<T>, ask: (item: T) => Answer): Answer {
  const doubts: Objection[] = []
  for (const item of items) {
    const answer = ask(item)
    const refusal = refusalIn(answer)
    if (refusal) return [refusal]
    doubts.push(...answer)
  }
  return doubts
}

export const PARTIAL_SNAPSHOT: Answer = unknown(
  'partial-snapshot',
  'Only the changed files could be read. Check that no other file relies on what this changes.'
)

export function tooManyPostProcessors(className: string): Answer {
  return unknown(
    'post-processor',
    `The repository's post-processors lead to too many beans to follow. Check that nothing replaces the beans of ${code(className)}, or needs them early.`
  )
}
