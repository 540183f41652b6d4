// Every sentence about a doubt is made here. One for a refusal says why not and what to do instead,
// one for a hazard what to check, and one for a blind spot what was not checked and what would follow.

import { required } from '../../../support/collections.js'
import { code, reasonAsProse } from '../../../support/prose.js'
import { BLIND_SPOT_MESSAGES } from './blind-spots.js'
import { CODE_MESSAGES } from './code.js'
import { GENERAL_MESSAGES } from './general.js'
import { IDENTITY_MESSAGES } from './identity.js'
import type { Message, ValuesFor } from './message.js'
import { ORDER_MESSAGES } from './order.js'
import { PRESENCE_MESSAGES } from './presence.js'
import { USE_MESSAGES } from './use.js'

const HAZARD_MESSAGES = {
  ...IDENTITY_MESSAGES,
  ...PRESENCE_MESSAGES,
  ...ORDER_MESSAGES,
  ...USE_MESSAGES,
  ...CODE_MESSAGES,
  ...GENERAL_MESSAGES
} as const

export type HazardId = keyof typeof HAZARD_MESSAGES
export type BlindSpotId = keyof typeof BLIND_SPOT_MESSAGES
export type HazardValues<Id extends HazardId> = ValuesFor<(typeof HAZARD_MESSAGES)[Id][1]>
export type BlindSpotValues<Id extends BlindSpotId> = ValuesFor<(typeof BLIND_SPOT_MESSAGES)[Id][1]>

/** A message, and the pieces of code that it names. */
export type Stated = { readonly values: Readonly<Partial<Record<string, string>>> } & (
  | { readonly id: HazardId; readonly weight: 'refusal' | 'hazard' }
  | { readonly id: BlindSpotId; readonly weight: 'blind-spot' }
)

/** These values are our own words, and so are not set as code. */
const PLAIN: Readonly<Partial<Record<string, (value: string) => string>>> = {
  line: (line) => line,
  why: reasonAsProse
}

export function messageOf({ id, weight }: Stated): Message {
  return weight === 'blind-spot' ? BLIND_SPOT_MESSAGES[id] : HAZARD_MESSAGES[id]
}

export function sentenceOf(stated: Stated): string {
  const text = messageOf(stated)[1].replace(/\{(\w+)\}/g, (_: string, name: string) =>
    (PLAIN[name] ?? code)(required(stated.values[name]))
  )
  return stated.weight === 'blind-spot' ? `Not checked: ${text}` : text
}

/** Prose for the gravest of the doubts. Two refusals are one reason: no parameter, and no field either. */
export function explain(doubts: readonly Stated[]): string {
  const shown = doubts.filter(({ weight }, index) => index === 0 || weight === 'refusal')
  return shown.map(sentenceOf).join(' ')
}
