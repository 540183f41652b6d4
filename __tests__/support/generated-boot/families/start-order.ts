// What happens when: Spring starts a bean after those that it depends on, and stops it before them.
// A proxy and a parameter record that dependency, and a provider does not.

import { CODE } from '../code.js'
import { PRESENCE } from '../presence.js'
import { all, cross, hasClient, hasOwnClass, lifecycle, note } from './pieces.js'

/** What makes a provider the likely rewrite. */
const OBSTACLES = {
  callerOfInterface: CODE.callerOfInterface,
  callerReferenced: CODE.callerReferenced,
  guarded: all(PRESENCE.guarded, (s) => s.app.properties.push('feature=true')),
  lazy: all(PRESENCE.lazy, (s) => (s.guard = '!"a".isEmpty()'))
}

const POOL_PHASE = 10
const running = (phase, moment) => (s) => {
  const check = note(s, `Pool${s.n}.running ? "in order" : "failed: no pool at ${moment}"`)
  lifecycle(s.poolClass(), POOL_PHASE)
  lifecycle(s.clientClass(), phase, ...(moment === 'start' ? [check] : ['', check]))
}
const dependsOn = (s) => s.caller.annotations.push(`@DependsOn("${s.callee.beanName}")`)

export const START_ORDER = {
  startOrder: {
    applies: (s) => hasOwnClass(s) && hasClient(s),
    harmful: cross(
      OBSTACLES,
      {
        start: running(POOL_PHASE - 1, 'start'),
        stop: running(POOL_PHASE - 1, 'stop'),
        samePhase: running(POOL_PHASE, 'start')
      },
      all
    ),
    harmless: cross(
      OBSTACLES,
      {
        laterPhase: running(POOL_PHASE + 1, 'start'),
        dependsOn: all(running(POOL_PHASE - 1, 'stop'), dependsOn)
      },
      all
    )
  }
}
