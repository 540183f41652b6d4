import { receiverTypeOf } from '../../java/library/calls.js'
import type { Annotation, Call, Expression, Guard, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { implementationsOf } from '../../java/flow/origins.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { attributeOf, findAnnotation } from '../annotations/merged.js'
import { classPathOf } from './class-path.js'
import { springValueOf } from '../annotations/attributes.js'
import { VALUE } from '../known/types.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { injectionPointBehind } from '../injection/points.js'
import { isA } from '../../java/resolve/supertypes.js'
import { flagOf, type Setting, settingsOf } from '../settings.js'
import { profilesOf, propertyConditionOf } from './conditions.js'

/** A property as code reads it. `fallback` is its value where it is not set. */
interface Property {
  readonly key: string
  readonly fallback?: string
}

/** What the code knows once a guard has let it through. */
type Fact =
  | { readonly kind: 'profile'; readonly name: string }
  | (Property & { readonly kind: 'property'; readonly value: string })

/** Whether the caller asks the question that the condition asks, before it makes the call. */
export function isImpliedByGuards(
  program: Program,
  condition: Annotation,
  guards: readonly Guard[]
): boolean {
  const facts = guards.flatMap((guard) => factsOf(program, guard.condition, guard.holds))
  const profiles = profilesOf(program, condition)
  if (profiles) return facts.some((fact) => fact.kind === 'profile' && profiles.includes(fact.name))
  const wanted = propertyConditionOf(program, condition)
  if (!wanted) return false
  const suffices = (fact: Fact, key: string): boolean => {
    if (fact.kind !== 'property' || fact.key !== key) return false
    const value = fact.value.toLowerCase()
    const mayBeMissing = fact.fallback?.toLowerCase() === value
    return (
      (wanted.value === '' ? value !== 'false' : value === wanted.value) &&
      (wanted.matchesIfMissing || !mayBeMissing)
    )
  }
  const classPath = classPathOf(program, condition.type.scope.unit.file)
  return wanted.keys.every(
    (key) =>
      facts.some((fact) => suffices(fact, key)) && settingsOf(classPath, key).every(isSpeltPlainly)
  )
}

/** Code reads `yes`, `off` and `${FLAG:1}` as flags, and the condition reads them only as text. */
function isSpeltPlainly({ value = '' }: Setting): boolean {
  const text = value.replace(/^(\$\{[^:]*:)+|\}+$/g, '')
  const flag = flagOf(text)
  return flag === undefined || text.toLowerCase() === String(flag)
}

function factsOf(program: Program, condition: Expression, holds: boolean): Fact[] {
  if (condition.kind === 'operation') {
    const { operator, operands } = condition
    if (operator === '!') return operands.flatMap((each) => factsOf(program, each, !holds))
    return operator === (holds ? '&&' : '||')
      ? operands.flatMap((each) => factsOf(program, each, holds))
      : []
  }
  const local = unchanged(program, condition)
  if (local?.kind === 'local' && local.initializer) {
    return factsOf(program, local.initializer, holds)
  }
  if (condition.kind === 'call' && /^(accepts|matches)Profiles$/.test(condition.name)) {
    const [given, other] = condition.arguments
    const [only, more] = given?.kind === 'call' && given.name === 'of' ? given.arguments : [given]
    const name =
      only && !other && !more && isOnEnvironment(program, condition)
        ? springValueOf(program, only)
        : undefined
    if (typeof name !== 'string' || (!holds && !/^[\w.-]+$/.test(name))) return []
    return [{ kind: 'profile', name: holds ? name : `!${name}` }]
  }
  if (condition.kind === 'call' && /^equals(IgnoreCase)?$/.test(condition.name)) {
    const sides = [condition.receiver, ...condition.arguments].filter((each) => each !== undefined)
    const [property] = sides.flatMap((each) => propertyOf(program, each) ?? [])
    const [value] = sides
      .map((each) => springValueOf(program, each))
      .filter((each) => typeof each === 'string')
    return holds && property && value !== undefined
      ? [{ ...property, kind: 'property', value }]
      : []
  }
  const property = propertyOf(program, condition)
  // A flag that is not set reads as false, unless the code says otherwise.
  return property
    ? [
        {
          key: property.key,
          fallback: property.fallback ?? 'false',
          kind: 'property',
          value: String(holds)
        }
      ]
    : []
}

function propertyOf(program: Program, value: Expression): Property | undefined {
  if (value.kind === 'call') {
    const [first, ...rest] = value.arguments
    if (value.name === 'parseBoolean' && first) return propertyOf(program, first)
    if (!/^get(Required)?Property$/.test(value.name)) return boundPropertyOf(program, value)
    const key = first && isOnEnvironment(program, value) ? springValueOf(program, first) : undefined
    const given = rest.find((each) => each.kind !== 'class-literal')
    const fallback = given && springValueOf(program, given)
    if (typeof key !== 'string' || (given && fallback === undefined)) return undefined
    return { key, fallback: fallback?.toString() }
  }
  const local = unchanged(program, value)
  if (local?.kind === 'local') return local.initializer && propertyOf(program, local.initializer)
  const point = injectionPointBehind(program, value)
  const merged = point && findAnnotation(program, point, VALUE)
  const [text] = (merged && attributeOf(program, merged, 'value')?.values) ?? []
  const [, key, fallback] = /^\$\{([^:{}]+)(?::([^{}]*))?\}$/.exec(String(text)) ?? []
  return key === undefined ? undefined : { key, fallback }
}

/** `properties.isEnabled()`, where the field of a `@ConfigurationProperties` class is all it returns. */
function boundPropertyOf(program: Program, call: Call): Property | undefined {
  const [getter, other] = implementationsOf(program, call)
  const [returned, more] = getter?.body.returned ?? []
  const field = returned && !other && !more ? variableOf(program.types, returned) : undefined
  const merged = getter && findAnnotation(program, getter.owner, CONFIGURATION_PROPERTIES)
  const [prefix] = (merged && attributeOf(program, merged, 'prefix', 'value')?.values) ?? []
  if (
    !field ||
    typeof prefix !== 'string' ||
    !call.receiver ||
    !injectionPointBehind(program, call.receiver)
  ) {
    return undefined
  }
  const isSetByCode = assignmentsTo(program.types, field).some(
    (value) => !value || variableOf(program.types, value)?.kind !== 'parameter'
  )
  if (isSetByCode) return undefined
  const fallback = field.initializer && springValueOf(program, field.initializer)
  if (field.modifiers.has('final') || (field.initializer && fallback === undefined)) {
    return undefined
  }
  const name = field.name.replace(/\p{Lu}/gu, (letter) => `-${letter.toLowerCase()}`)
  return { key: `${prefix}.${name}`, fallback: fallback?.toString() }
}

function unchanged({ types }: Program, value: Expression): Variable | undefined {
  const variable = variableOf(types, value)
  const isDeclaredBefore = variable !== undefined && variable.end <= value.start
  return isDeclaredBefore && assignmentsTo(types, variable).length === 0 ? variable : undefined
}

function isOnEnvironment(program: Program, call: Call): boolean {
  const type = receiverTypeOf(program, call)
  return (
    type !== undefined &&
    isA(program, type, 'org.springframework.core.env.PropertyResolver') === true
  )
}
