import type { Annotation, Constant, Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { classesIn } from '../annotations/attributes.js'
import {
  allAnnotations,
  annotationName,
  attributeOf,
  findAnnotation
} from '../annotations/merged.js'
import { normalForm } from '../injection/wiring.js'
import { CONDITIONAL, PROFILE } from '../known/types.js'
import { concreteClassesOf } from '../proxy/modes.js'
import { beanOf, beansIn, conditionsOn, type MethodBean } from './bean-methods.js'

/** Whether the condition on `bean` holds wherever Spring calls `entry`. */
export function followsFrom(
  program: Program,
  condition: Annotation,
  bean: MethodBean,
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
  if (dependsOnItsPlace(program, condition)) return false
  // A condition on beans changes its answer as each bean method is registered.
  if (names.some((name) => name.includes('MissingBean'))) return false
  if (names.some((name) => /OnBean|SingleCandidate/.test(name))) {
    const isBetween = ({ definition }: MethodBean): boolean =>
      definition.owner !== entry.owner ||
      (bean.definition.start <= definition.start &&
        definition.start < entry.start &&
        definition !== bean.definition)
    if (
      !entry.annotations.some((each) => own.includes(each)) ||
      beansIn(program, entry.owner).some(isBetween)
    ) {
      return false
    }
  }
  return own.some((each) => normalForm(program, each) === normalForm(program, condition))
}

/** Whether their conditions keep the two out of one context: `dev` and `!dev`, or two values of a property. */
export function areExclusive(program: Program, a: MethodBean, b: MethodBean): boolean {
  const excludes = (ours: Annotation, theirs: Annotation): boolean => {
    const [own, other] = [ours, theirs].map((each) => profilesOf(program, each))
    if (own?.length === 1 && other?.length === 1) {
      return own[0] === `!${other.join()}` || other[0] === `!${own.join()}`
    }
    const [first, second] = [ours, theirs].map((each) => propertyConditionOf(program, each))
    if (!first || !second || (first.matchesIfMissing && second.matchesIfMissing)) return false
    const differ = first.value !== '' && second.value !== '' && first.value !== second.value
    return differ && first.keys.some((key) => second.keys.includes(key))
  }
  const theirs = conditionsAround(program, b.definition)
  return conditionsAround(program, a.definition).some((ours) =>
    theirs.some((each) => excludes(ours, each))
  )
}

/** Whether each has a condition that the other lacks, as alternatives do. */
export function haveOwnConditions(program: Program, a: MethodBean, b: MethodBean): boolean {
  const [ours = [], theirs = []] = [a, b].map(({ definition }) =>
    conditionsAround(program, definition).map((each) => normalForm(program, each))
  )
  return ours.some((each) => !theirs.includes(each)) && theirs.some((each) => !ours.includes(each))
}

export interface PropertyCondition {
  readonly keys: readonly string[]
  /** In lower case. Empty where anything but `false` will do. */
  readonly value: string
  readonly matchesIfMissing: boolean
}

export const ON_PROPERTY = 'org.springframework.boot.autoconfigure.condition.ConditionalOnProperty'
export const ON_FLAG =
  'org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty'

export function propertyConditionOf(
  program: Program,
  condition: Annotation
): PropertyCondition | undefined {
  const kind = [ON_PROPERTY, ON_FLAG].find((name) => program.types.is(condition.type, name))
  const merged = kind && findAnnotation(program, { annotations: [condition] }, kind)
  if (!merged) return undefined
  const read = (fallback: Constant, ...names: string[]): readonly (Constant | undefined)[] =>
    attributeOf(program, merged, ...names)?.values ?? [fallback]
  const [[prefix], [value], [ifMissing]] = [
    read('', 'prefix'),
    read(kind === ON_FLAG || '', 'havingValue'),
    read(false, 'matchIfMissing')
  ]
  const names = read('', 'name', 'value')
  if (
    typeof prefix !== 'string' ||
    value === undefined ||
    ifMissing === undefined ||
    !names.every(Boolean)
  ) {
    return undefined
  }
  return {
    keys: names.map((name) => `${prefix.replace(/([^.])$/, '$1.')}${String(name)}`),
    value: String(value).toLowerCase(),
    matchesIfMissing: ifMissing === true
  }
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

/** A `Condition` of the repository may answer by the method that it stands on. */
function dependsOnItsPlace(program: Program, condition: Annotation): boolean {
  const merged = findAnnotation(program, { annotations: [condition] }, CONDITIONAL)
  return classesIn(program, merged && attributeOf(program, merged, 'value')?.expression)
    .flatMap((type) => program.types.declarationOf(type) ?? [])
    .flatMap((type) => program.types.ancestryOf(type).seen)
    .some((type) =>
      /\b(MethodMetadata|isAnnotated|getRegistry|getBeanFactory)\b|metadata\.toString/.test(
        type.scope.unit.file.slice(type)
      )
    )
}

function conditionsAround(program: Program, method: Method): Annotation[] {
  // A subclass does not inherit the conditions of its base class, and a scan finds a member alone.
  const isBase = concreteClassesOf(program, method.owner).some(({ type }) => type !== method.owner)
  const definition = beanOf(program, method)?.definition
  return [...(definition ? [definition] : []), ...(isBase ? [] : [method.owner])].flatMap(
    (element) => conditionsOn(program, element)
  )
}
