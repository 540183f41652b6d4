// Every sentence about a doubt is made here. One for a refusal says why not and what to do instead,
// and any other says what to check.

import { required, unique } from '../../../support/collections.js'
import { code, countOf, reasonAsProse } from '../../../support/prose.js'
import { CODE_MESSAGES } from './code.js'
import { GENERAL_MESSAGES } from './general.js'
import { IDENTITY_MESSAGES } from './identity.js'
import type { ValuesFor } from './message.js'
import { ORDER_MESSAGES } from './order.js'
import { PRESENCE_MESSAGES } from './presence.js'
import { USE_MESSAGES } from './use.js'

export const MESSAGES = {
  ...IDENTITY_MESSAGES,
  ...PRESENCE_MESSAGES,
  ...ORDER_MESSAGES,
  ...USE_MESSAGES,
  ...CODE_MESSAGES,
  ...GENERAL_MESSAGES
} as const

export type MessageId = keyof typeof MESSAGES
export type Values<Id extends MessageId> = ValuesFor<(typeof MESSAGES)[Id][1]>

/** More things to check than this are counted instead of listed. */
const MAX_CHECKS = 2

/** These values are our own words, and so are not set as code. */
const PLAIN: Readonly<Partial<Record<string, (value: string) => string>>> = {
  line: (line) => line,
  why: reasonAsProse
}

interface Stated {
  readonly id: MessageId
  readonly values: Readonly<Partial<Record<string, string>>>
}

export function sentenceOf({ id, values }: Stated): string {
  return MESSAGES[id][1].replace(/\{(\w+)\}/g, (_: string, name: string) =>
    (PLAIN[name] ?? code)(required(values[name]))
  )
}

/** Prose for the doubts of one finding, the gravest first. */
export function explain(doubts: readonly Stated[]): string {
  const sentences = unique(doubts.map(sentenceOf))
  const rest = sentences.length - MAX_CHECKS
  const more = rest > 0 ? [`${countOf(rest, 'more thing')} could not be proved.`] : []
  return [...sentences.slice(0, MAX_CHECKS), ...more].join(' ')
}
