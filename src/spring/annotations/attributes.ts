import { lineagesOf } from '../../java/library/ancestry.js'
import type { Annotation, Constant, Expression, Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { type ResolvedType, typeNamed } from '../../java/resolve/types.js'
import { constantOf } from '../../java/resolve/values.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import type { Merged } from './merged.js'
import { ALIAS_FOR } from '../known/types.js'

export interface Attribute {
  /** One for each element of an array; undefined where the source does not show it. */
  readonly values: readonly (Constant | undefined)[]
  readonly expression?: Expression
}

/**
 * The attribute's value after `@AliasFor` overrides, or undefined where it is left at its default.
 * `names` are the attribute and its aliases.
 */
export function attributeOf(
  program: Program,
  { innermost, chain, declarations, generations }: Merged,
  ...names: readonly string[]
): Attribute | undefined {
  let attribute = evaluate(program, writtenValue(innermost, names))
  const aliases = new Map<Annotation, readonly string[]>([[innermost, names]])
  for (const [index, outer] of chain.entries()) {
    const declaration = index > 0 ? declarations[index] : undefined
    const elements = declaration?.methods ?? []
    const overrides = overridesAmong(program, elements, aliases)
    const overriding = overrides.map((element) => element.name)
    if (index > 0) aliases.set(outer, overriding)
    if (overrides.length > 0) {
      attribute = evaluate(program, writtenValue(outer, overriding) ?? overrides[0]?.defaultValue)
    }
    // Until Spring 7 an element of the same name overrides too.
    const namesake = elements.find(
      (each) => each.name !== 'value' && names.includes(each.name) && !overrides.includes(each)
    )
    const implied =
      namesake && evaluate(program, writtenValue(outer, names) ?? namesake.defaultValue)
    if (!implied || String(implied.values) === String(attribute?.values)) continue
    const deciding = declaration?.origin === 'library' ? generations.slice(0, 1) : generations
    if (!deciding.includes('4.0')) attribute = implied
    else if (deciding.length > 1) return { values: [undefined] }
  }
  return attribute
}

export function writtenValue(
  annotation: Annotation,
  names: readonly string[]
): Expression | undefined {
  return names.map((name) => annotation.attributes.get(name)?.value).find(Boolean)
}

export function elementsOf(value: Expression | undefined): readonly Expression[] {
  if (!value) return []
  return value.kind === 'array' ? value.elements : [value]
}

/** The classes that a value names: by literals in source, and by name in a library's annotation. */
export function classesIn({ types }: Program, value: Expression | undefined): ResolvedType[] {
  return elementsOf(value).flatMap((each) => {
    if (each.kind === 'class-literal') return types.resolve(each.type)
    return each.kind === 'literal' ? typeNamed(String(each.value)) : []
  })
}

/** The value of a constant expression. An enum constant of Spring's is given by its name. */
export function springValueOf(program: Program, expression: Expression): Constant | undefined {
  return constantOf(program.types, expression, (field) => {
    const owner = typeNamed(field.slice(0, field.lastIndexOf('.')))
    const known = lineagesOf(program, owner).flatMap((each) => each.types)
    const isEnum = known[0]?.kind === 'enum' && field.startsWith('org.springframework.')
    const name = simpleName(field)
    return isEnum
      ? name
      : known.map((each) => each.constants[name]).find((v) => typeof v === 'string')
  })
}

function evaluate(program: Program, expression: Expression | undefined): Attribute | undefined {
  if (!expression) return undefined
  return { values: elementsOf(expression).map((each) => springValueOf(program, each)), expression }
}

/** The elements that are an alias for one of those given, and the elements that mirror them. */
function overridesAmong(
  program: Program,
  elements: readonly Method[],
  aliases: ReadonlyMap<Annotation, readonly string[]>
): Method[] {
  const targets = elements.map((element) => ({ element, ...aliasTargetOf(program, element) }))
  const direct = targets.filter(({ annotation, attribute }) =>
    [...aliases].some(
      ([{ type }, names]) => names.includes(attribute) && program.types.is(type, ...annotation)
    )
  )
  const mirrors = targets.filter(
    ({ element, annotation, attribute }) =>
      annotation.includes(element.owner.qualifiedName) &&
      direct.some((each) => each.element.name === attribute)
  )
  return [...direct, ...mirrors].map(({ element }) => element)
}

/** The possible names of the annotation that the element is an alias into. None if it is no alias. */
function aliasTargetOf(
  program: Program,
  element: Method
): { annotation: readonly string[]; attribute: string } {
  const alias = element.annotations.find((each) => program.types.is(each.type, ALIAS_FOR))
  if (!alias) return { annotation: [], attribute: '' }
  const [target] = classesIn(program, writtenValue(alias, ['annotation']))
  const [attribute = element.name] =
    evaluate(program, writtenValue(alias, ['attribute', 'value']))?.values ?? []
  return {
    annotation: target?.names ?? [element.owner.qualifiedName],
    attribute: String(attribute)
  }
}
