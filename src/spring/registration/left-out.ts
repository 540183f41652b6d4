import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { reachable } from '../../support/collections.js'
import { conditionsOn } from '../beans/bean-methods.js'
import { classPathOf } from '../beans/class-path.js'
import { isEvident, type Registration, registrationsOf } from './registrations.js'

/**
 * Whether the repository shows a context that has `host` and lacks `type`: every way to register
 * `type` is filtered, conditional, excluded, or part of another application.
 */
export function seemsLeftOut(
  program: Program,
  type: TypeDeclaration,
  host: TypeDeclaration
): boolean {
  const registrarsOf = (each: TypeDeclaration): TypeDeclaration[] =>
    registrationsOf(program, each).flatMap((way) => ('by' in way ? way.by : []))
  const around = reachable([host], registrarsOf)
  // A library's classes are put together by applications elsewhere.
  if (
    ![...around].some((each) =>
      registrationsOf(program, each).some(({ kind }) => kind !== 'possible')
    )
  ) {
    return false
  }

  const visited = new Set<TypeDeclaration>()
  const mayBring = (way: Registration): boolean => {
    if (way.kind === 'resource') return true
    if (!('by' in way)) return way.kind === 'possible' || way.beside.some((one) => around.has(one))
    return isEvident(way) && (around.has(way.by) || mayBeThere(way.by))
  }
  const mayBeThere = (each: TypeDeclaration): boolean => {
    if (visited.has(each)) return false
    visited.add(each)
    return (
      !isExcluded(program, each) &&
      (each === type || conditionsOn(program, each).length === 0) &&
      (each.kind === 'annotation' || registrationsOf(program, each).some(mayBring))
    )
  }
  return !mayBeThere(type)
}

/** `spring.autoconfigure.exclude`, or `@SpringBootApplication(exclude = …)`. */
function isExcluded(program: Program, type: TypeDeclaration): boolean {
  const { name, scope } = type
  if (!registrationsOf(program, type).some(({ kind }) => kind === 'resource')) return false
  const classPath = classPathOf(program, scope.unit.file)
  return [...classPath.sourcesMentioning(name), ...classPath.resourcesMentioning(name)].some(
    (file) => file !== scope.unit.file && file.text.includes('exclude')
  )
}
