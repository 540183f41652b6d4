import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { watchFrom } from '../../java/unseen.js'
import { describeUnread } from '../../spring/wording.js'
import type { BlindSpot } from '../../support/blind-spots.js'
import { code } from '../../support/prose.js'
import { ONLY_CHANGED_FILES } from '../../workspace/unread.js'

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

export function unread(blindSpot: BlindSpot): Answer {
  const others = blindSpot.path === '.' ? 'no other file relies' : 'nothing there relies'
  return unknown(
    'partial-snapshot',
    `${describeUnread(blindSpot)} Check that ${others} on what this changes.`
  )
}

/** The answer for a fix in that class, with a doubt for each blind spot that it rests on. */
export function prove(program: Program, at: TypeDeclaration, ask: () => Answer): Answer {
  const { value, blindSpots } = watchFrom(program, at.scope.unit.file, ask)
  if (refusalIn(value)) return value
  // Where nearly nothing was read, that is the cause of the other doubts.
  return blindSpots.includes(ONLY_CHANGED_FILES)
    ? [...unread(ONLY_CHANGED_FILES), ...value]
    : [...value, ...blindSpots.flatMap(unread)]
}

export function tooManyPostProcessors(className: string): Answer {
  return unknown(
    'post-processor',
    `The repository's post-processors lead to too many beans to follow. Check that nothing replaces the beans of ${code(className)}, or needs them early.`
  )
}
