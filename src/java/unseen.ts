// The blind spots that matter to one file: those that its class path may hold.

import { mayShareClassPath } from '../libraries/versions/modules.js'
import { type BlindSpot, note, watch, type Watched } from '../support/blind-spots.js'
import type { SourceFile } from '../workspace/source-file.js'
import type { TypeDeclaration } from './model.js'
import type { Program } from './program.js'

/** Like `watch`, less the files of modules that never meet `from`. An unread folder may hold a module that does. */
export function watchFrom<T>({ types }: Program, from: SourceFile, work: () => T): Watched<T> {
  const { value, blindSpots } = watch(work)
  const isNear = (spot: BlindSpot): boolean =>
    !('path' in spot) ||
    spot.isFolder === true ||
    mayShareClassPath(types.locator.workspace, spot.path, from.path)
  return { value, blindSpots: blindSpots.filter(isNear) }
}

export function areSubtypesKnown(program: Program, type: TypeDeclaration): boolean {
  return surely(program, type, () => program.usages.subtypesOf(type).unreadable.length === 0)
}

/** Whether the test passes without a blind spot. What is merely not found is no evidence of absence. */
export function surely(program: Program, at: TypeDeclaration, test: () => boolean): boolean {
  const { value, blindSpots } = watchFrom(program, at.scope.unit.file, test)
  note(blindSpots)
  return value && blindSpots.length === 0
}
