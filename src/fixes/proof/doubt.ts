// A doubt points at a line, or it is a blind spot.

import { type Evidence, evidenceOf, type Witness } from '../../java/evidence.js'
import { groupBy, required } from '../../support/collections.js'
import { BLIND_SPOT_MESSAGES } from './messages/blind-spots.js'
import {
  type BlindSpotId,
  type BlindSpotValues,
  type HazardId,
  type HazardValues,
  messageOf,
  type Stated
} from './messages/index.js'
import type { Reason } from './messages/message.js'

/**
 * The gravest first. A `refusal` is a hazard that will bite, and a `hazard` one that may. A
 * `blind-spot` is something about this call that was not seen.
 */
const WEIGHTS = ['refusal', 'hazard', 'blind-spot'] as const

export type Doubt = Stated & {
  readonly kind: Reason
  /** Every hazard has it. */
  readonly evidence?: Evidence
}

/** What stands between a question and a yes. */
export type Answer = readonly Doubt[]

export const YES: Answer = []

const BLIND_SPOTS_BY_GRAVITY: readonly string[] = Object.keys(BLIND_SPOT_MESSAGES)

export function refusal<Id extends HazardId>(id: Id, values: HazardValues<Id>): Answer {
  return answerOf({ id, values, weight: 'refusal' })
}

export function hazard<Id extends HazardId>(id: Id, at: Witness, values: HazardValues<Id>): Answer {
  return answerOf({ id, values, weight: 'hazard' }, evidenceOf(at))
}

export function blindSpot<Id extends BlindSpotId>(id: Id, values: BlindSpotValues<Id>): Answer {
  return answerOf({ id, values, weight: 'blind-spot' })
}

/** A hazard where something shows it, and otherwise a blind spot. */
export function doubt<Id extends HazardId & BlindSpotId>(
  id: Id,
  at: Witness | undefined,
  values: HazardValues<Id> & BlindSpotValues<Id>
): Answer {
  return at ? hazard<Id>(id, at, values) : blindSpot<Id>(id, values)
}

function answerOf(stated: Stated, evidence?: Evidence): Answer {
  return [{ ...stated, kind: messageOf(stated)[0], evidence }]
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
  const rankOf = ({ id, weight }: Doubt): number =>
    WEIGHTS.indexOf(weight) + (weight === 'blind-spot' ? BLIND_SPOTS_BY_GRAVITY.indexOf(id) : 0)
  return doubts.sort((a, b) => rankOf(a) - rankOf(b))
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
