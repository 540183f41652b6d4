// A doubt points at a line, or it is a blind spot.

import { type Evidence, evidenceOf, type Witness } from '../../java/evidence.js'
import { groupBy, required } from '../../support/collections.js'
import { type MessageId, MESSAGES, type Values } from './messages/index.js'
import type { Reason } from './messages/message.js'

/**
 * The gravest first. A `refusal` is a hazard that will bite, and a `hazard` one that may. A
 * `blind-spot` is something about this call that was not seen.
 */
const WEIGHTS = ['refusal', 'hazard', 'blind-spot'] as const

export interface Doubt {
  readonly id: MessageId
  readonly values: Readonly<Partial<Record<string, string>>>
  readonly kind: Reason
  readonly weight: (typeof WEIGHTS)[number]
  /** Every hazard has it. */
  readonly evidence?: Evidence
}

/** What stands between a question and a yes. */
export type Answer = readonly Doubt[]

export const YES: Answer = []

export function refusal<Id extends MessageId>(id: Id, values: Values<Id>): Answer {
  return [{ id, values, kind: MESSAGES[id][0], weight: 'refusal' }]
}

export function hazard<Id extends MessageId>(id: Id, at: Witness, values: Values<Id>): Answer {
  return [{ id, values, kind: MESSAGES[id][0], weight: 'hazard', evidence: evidenceOf(at) }]
}

export function blindSpot<Id extends MessageId>(id: Id, values: Values<Id>): Answer {
  return [{ id, values, kind: MESSAGES[id][0], weight: 'blind-spot' }]
}

/** A hazard where something shows it, and otherwise a blind spot. */
export function doubt<Id extends MessageId>(
  id: Id,
  at: Witness | undefined,
  values: Values<Id>
): Answer {
  return at ? hazard(id, at, values) : blindSpot(id, values)
}

export function refusalIn(answer: Answer): Doubt | undefined {
  return answer.find(({ weight }) => weight === 'refusal')
}

export function hasHazard(answer: Answer): boolean {
  return answer.some(({ weight }) => weight !== 'blind-spot')
}

/** Each doubt once. */
export function gravestFirst(answer: Answer): Answer {
  const distinct = groupBy(answer, ({ id, values, weight }) => JSON.stringify([id, values, weight]))
  const doubts = [...distinct.values()].map(([first]) => required(first))
  return doubts.sort((a, b) => WEIGHTS.indexOf(a.weight) - WEIGHTS.indexOf(b.weight))
}

/** Asks in turn. Only a refusal ends the search, so no doubt can hide a graver one. */
export function allOf(...questions: readonly (() => Answer)[]): Answer {
  return forEach(questions, (question) => question())
}

export function forEach<T>(items: Iterable<T>, ask: (item: T) => Answer): Answer {
  const doubts: Doubt[] = []
  for (const item of items) {
    const answer = ask(item)
    const refused = refusalIn(answer)
    if (refused) return [refused]
    doubts.push(...answer)
  }
  return doubts
}
