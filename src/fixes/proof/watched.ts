import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { watchFrom } from '../../java/unseen.js'
import type { BlindSpot } from '../../support/blind-spots.js'
import { ONLY_CHANGED_FILES } from '../../workspace/unread.js'
import { type Answer, blindSpot, refusalIn } from './doubt.js'

/** The answer for a fix in that class, with a doubt for each blind spot of the searches behind it. */
export function watched(program: Program, at: TypeDeclaration, ask: () => Answer): Answer {
  const { value, blindSpots } = watchFrom(program, at.scope.unit.file, ask)
  return refusalIn(value) ? value : [...value, ...blindSpots.flatMap(doubtOf)]
}

export function doubtOf(spot: BlindSpot): Answer {
  if (spot === ONLY_CHANGED_FILES) return blindSpot('onlyChangedFiles', {})
  if ('isLongFlow' in spot) return blindSpot('longFlow', {})
  if ('subject' in spot) return blindSpot('tooManyBeans', { subject: spot.subject })
  return blindSpot('unread', { path: spot.path, why: spot.reason })
}
