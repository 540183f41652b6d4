import type { Annotation, Constant, Expression, Method, TypeDeclaration } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { simpleName } from '../java/sketch/sketch.js'
import { isFromPackage } from '../java/resolve/subtyping.js'
import { constantOf } from '../java/resolve/values.js'
import {
  ALIAS_FOR,
  type BuiltIn,
  BUILT_INS,
  CORE_ANNOTATIONS,
  PLAIN_ANNOTATION_PACKAGES,
  springConstant
} from './catalogue.js'

interface Annotated {
  readonly annotations: readonly Annotation[]
}

/** An annotation, and the composed ones through which it applies. */
export interface Merged {
  /** The one that is written on the element. */
  readonly written: Annotation
  readonly innermost: Annotation
  /** From the innermost outwards. */
  readonly chain: readonly Annotation[]
}

export interface Attribute {
  /** One for each element of an array; undefined where the source does not show it. */
  readonly values: readonly (Constant | undefined)[]
  readonly expression?: Expression
}

/** The annotation as Spring finds it: written on the element, or else the nearest meta-annotation. */
export function findAnnotation(
  program: Program,
  element: Annotated,
  name: string
): Merged | undefined {
  const distance = ({ innermost, chain }: Merged): number => {
    if (program.types.is(innermost.type, name)) return chain.length
    const isImplied = builtInOf(program, innermost)?.means.includes(name)
    return isImplied ? chain.length + 1 : Infinity
  }
  return allAnnotations(program, element)
    .filter((merged) => distance(merged) < Infinity)
    .sort((a, b) => distance(a) - distance(b))[0]
}

export function hasAnnotation(
  program: Program,
  element: Annotated,
  ...names: readonly string[]
): boolean {
  return names.some((name) => findAnnotation(program, element, name))
}

/** The element's annotations and theirs in turn, nearest first. */
export const allAnnotations = memoised((program, element: Annotated): readonly Merged[] => {
  const found = element.annotations.map((written): Merged => ({
    written,
    innermost: written,
    chain: [written]
  }))
  const visited = new Set<TypeDeclaration>()
  for (const { written, innermost, chain } of found) {
    const declaration = composedBy(program, innermost)
    if (!declaration || visited.has(declaration)) continue
    visited.add(declaration)
    for (const meta of declaration.annotations) {
      found.push({ written, innermost: meta, chain: [meta, ...chain] })
    }
  }
  return found
})

/** An annotation of the element that is declared out of sight and could mean anything. */
export function opaqueAnnotation(program: Program, element: Annotated): Annotation | undefined {
  return allAnnotations(program, element).find(({ innermost }) => {
    const type = program.types.resolve(innermost.type)
    if (
      builtInOf(program, innermost) ||
      isFromPackage(program.types, type, PLAIN_ANNOTATION_PACKAGES)
    ) {
      return false
    }
    return !isCoreAnnotation(program, innermost) && !program.types.declarationOf(type)
  })?.innermost
}

/**
 * The attribute's value after `@AliasFor` overrides, or undefined where it is left at its default.
 * `names` are the attribute and its aliases.
 */
export function attributeOf(
  program: Program,
  merged: Merged,
  ...names: readonly string[]
): Attribute | undefined {
  const { innermost, chain } = merged
  const fallback = names
    .map((name) => builtInOf(program, innermost)?.defaults?.[name])
    .find((v) => v !== undefined)
  let attribute = evaluate(program, writtenValue(innermost, names))
  if (!attribute && fallback !== undefined) attribute = { values: [fallback] }
  const aliases = new Map<Annotation, readonly string[]>([[innermost, names]])
  for (const outer of chain.slice(1)) {
    const elements = composedBy(program, outer)?.methods ?? []
    const overrides = elements.filter((element) => isAliasOf(program, element, aliases))
    const overriding = overrides.map((element) => element.name)
    aliases.set(outer, overriding)
    if (overrides.length > 0) {
      attribute = evaluate(program, writtenValue(outer, overriding) ?? overrides[0]?.defaultValue)
    }
    // Until Spring 7 an element of the same name overrides too, so the version would decide.
    const namesake = elements.find(
      (e) => e.name !== 'value' && names.includes(e.name) && !overrides.includes(e)
    )
    const implied =
      namesake && evaluate(program, writtenValue(outer, names) ?? namesake.defaultValue)
    if (implied && String(implied.values) !== String(attribute?.values)) {
      return { values: [undefined] }
    }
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

export function annotationName(annotation: Annotation): string {
  return simpleName(annotation.type.name)
}

function evaluate(program: Program, expression: Expression | undefined): Attribute | undefined {
  if (!expression) return undefined
  const values = elementsOf(expression).map((each) =>
    constantOf(program.types, each, springConstant)
  )
  return { values, expression }
}

function isAliasOf(
  program: Program,
  element: Method,
  aliases: ReadonlyMap<Annotation, readonly string[]>
): boolean {
  const alias = element.annotations.find((each) => program.types.is(each.type, ALIAS_FOR))
  const target = alias && writtenValue(alias, ['annotation'])
  if (!alias || target?.kind !== 'class-literal') return false
  const [attribute = element.name] =
    evaluate(program, writtenValue(alias, ['attribute', 'value']))?.values ?? []
  return [...aliases].some(([annotation, names]) => {
    const { names: own } = program.types.resolve(annotation.type)
    const meant = [...own, ...(builtInOf(program, annotation)?.means ?? [])]
    return names.includes(String(attribute)) && program.types.is(target.type, ...meant)
  })
}

const builtInOf = memoised((program, annotation: Annotation): BuiltIn | undefined => {
  const { names } = program.types.resolve(annotation.type)
  return names.map((name) => BUILT_INS.get(name)).find(Boolean)
})

/** Spring's own annotations are known from the catalogue, even within Spring's repositories. */
function composedBy(program: Program, annotation: Annotation): TypeDeclaration | undefined {
  if (builtInOf(program, annotation) || isCoreAnnotation(program, annotation)) return undefined
  return program.types.declarationAt(annotation.type)
}

function isCoreAnnotation(program: Program, annotation: Annotation): boolean {
  return program.types.is(annotation.type, ...CORE_ANNOTATIONS)
}
