// A family is one way for a fix to go wrong, in many spellings.
//
//   harmful   Traits under which the usual fix is wrong.
//   harmless  Traits that look alike and under which it is right, so that caution alone scores less.
//   story     The entries that they are written for, where those are not the plain ones.
//   applies   Whether a story has what they need. They leave any other as it is.

import { EARLY_CREATION } from './early-creation.js'
import { EXPRESSIONS } from './expressions.js'
import { INHERITANCE } from './inheritance.js'
import { PROCESSORS } from './processors.js'
import { PROXIES } from './proxies.js'
import { REPLACEMENTS } from './replacements.js'
import { SHARED_STATE } from './shared-state.js'
import { START_ORDER } from './start-order.js'

const TABLE = {
  ...PROXIES,
  ...PROCESSORS,
  ...REPLACEMENTS,
  ...SHARED_STATE,
  ...EARLY_CREATION,
  ...START_ORDER,
  ...EXPRESSIONS,
  ...INHERITANCE
}

function named(prefix, traits, applies = () => true) {
  return Object.fromEntries(
    Object.entries(traits).map(([name, trait]) => [
      `${prefix}.${name}`,
      (s) => applies(s) && trait(s)
    ])
  )
}

/** A trait is named `family.spelling` or `family.harmless.spelling`. */
export const FAMILIES = Object.entries(TABLE).map(
  ([name, { story, applies, harmful, harmless }]) => ({
    name,
    story,
    harmful: named(name, harmful, applies),
    harmless: named(`${name}.harmless`, harmless, applies)
  })
)
