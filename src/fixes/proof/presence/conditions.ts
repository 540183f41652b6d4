import type { Annotation, Method } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import {
  allAnnotations,
  annotationName,
  attributeOf,
  findAnnotation
} from '../../../spring/annotations.js'
import { type Bean, beanOf, beansIn, conditionsOn } from '../../../spring/beans.js'
import { CONDITIONAL, PROFILE } from '../../../spring/catalogue.js'
import { registrationsOf } from '../../../spring/modes.js'
import { normalForm } from '../../../spring/wiring.js'

/** Whether the condition on `bean` holds wherever Spring calls `entry`. */
export function followsFrom(
  program: Program,
  condition: Annotation,
  bean: Bean,
  entry: Method
): boolean {
  const own = conditionsAround(program, entry)
  const profiles = profilesOf(program, condition)
  if (profiles) {
    return own.some((each) => profilesOf(program, each)?.every((name) => profiles.includes(name)))
  }
  const names = allAnnotations(program, { annotations: [condition] }).map(({ innermost }) =>
    annotationName(innermost)
  )
  // A condition on beans changes its answer as each bean method is registered.
  if (names.some((name) => name.includes('MissingBean'))) return false
  if (names.some((name) => /OnBean|SingleCandidate/.test(name))) {
    const isBetween = ({ definition }: Bean): boolean =>
      definition.owner !== entry.owner ||
      (bean.definition.start <= definition.start &&
        definition.start < entry.start &&
        definition !== bean.definition)
    if (
      !entry.annotations.some((each) => own.includes(each)) ||
      beansIn(program, entry.owner).some(isBetween)
    )
      return false
  }
  return own.some((each) => normalForm(program, each) === normalForm(program, condition))
}

/** Whether their profiles keep the two out of one context: `dev` and `!dev`. */
export function areExclusive(program: Program, a: Bean, b: Bean): boolean {
  const [ours, theirs] = [a, b].map(({ definition }) =>
    conditionsAround(program, definition).flatMap((each) => {
      const names = profilesOf(program, each)
      return names?.length === 1 ? names : []
    })
  )
  return (ours ?? []).some((name) =>
    theirs?.some((other) => other === `!${name}` || name === `!${other}`)
  )
}

/** The expressions of a `@Profile`, any one of which lets the bean in. */
export function profilesOf(program: Program, condition: Annotation): string[] | undefined {
  const element = { annotations: [condition] }
  const merged = findAnnotation(program, element, PROFILE)
  const isOnlyProfile = allAnnotations(program, element).every(
    ({ innermost, chain }) =>
      !program.types.is(innermost.type, CONDITIONAL) ||
      chain.some((each) => program.types.is(each.type, PROFILE))
  )
  const values = (merged && isOnlyProfile && attributeOf(program, merged, 'value')?.values) || []
  return values.length > 0 && values.every((value) => typeof value === 'string')
    ? [...values]
    : undefined
}

function conditionsAround(program: Program, method: Method): Annotation[] {
  // A subclass does not inherit the conditions of its base class, and a scan finds a member alone.
  const isBase = registrationsOf(program, method.owner).items.some(
    ({ type }) => type !== method.owner
  )
  const definition = beanOf(program, method)?.definition
  return [...(definition ? [definition] : []), ...(isBase ? [] : [method.owner])].flatMap(
    (element) => conditionsOn(program, element)
  )
}
