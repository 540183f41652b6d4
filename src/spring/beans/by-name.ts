import { enclosingTypes } from '../../java/declarations.js'
import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { constantOf } from '../../java/resolve/values.js'
import { sketchedStrings } from '../../java/syntax/sketch/constants.js'
import {
  simpleName,
  type SketchedAnnotation,
  type SketchedType
} from '../../java/syntax/sketch/sketch.js'
import type { TypeLocator } from '../../java/syntax/sketch/type-locator.js'
import { GENERATIONS } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { cached, unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { elementsOf, findAnnotation, writtenValue } from '../annotations/merged.js'
import { COMPONENT, NAMED } from '../known/types.js'
import {
  type BeanCandidate,
  candidatesIn,
  definitionsOf,
  libraryFamilyOf,
  stereotypesIn
} from './candidates.js'
import { type ClassPath, perClassPath } from './class-path.js'
import type { BeanDefinition } from './definition.js'
import { opaqueBeansNamed } from './opaque.js'

/** Those with the name or alias, the nearest to `near` first. */
export function beansNamed(
  classPath: ClassPath,
  name: string,
  near?: SourceFile
): BeanDefinition[] {
  const options = { subject: name, near }
  const parsed = definitionsOf(classPath, candidatesNamed(classPath, name), options).filter(
    (each) =>
      each.kind === 'method'
        ? each.names.includes(name)
        : nameOfComponent(classPath.program, each.type) === name
  )
  return [...parsed, ...opaqueBeansNamed(classPath, name)]
}

/** The stereotype's value, or else the name that a scan derives from the class's. */
export function nameOfComponent(program: Program, type: TypeDeclaration): string | undefined {
  const stereotypes = [COMPONENT, ...NAMED].flatMap(
    (name) => findAnnotation(program, type, name) ?? []
  )
  const [value] = stereotypes.flatMap(({ written }) => elementsOf(writtenValue(written, ['value'])))
  const given = value && constantOf(program.types, value, () => undefined)
  if (value && given !== '') return typeof given === 'string' ? given : undefined
  const name = enclosingTypes(type)
    .map((each) => each.name)
    .reverse()
    .join('.')
  return /^\p{Lu}{2}/u.test(name) ? name : name.replace(/^./, (first) => first.toLowerCase())
}

/** The key of those whose name only a parse can tell. */
const ANY_NAME = ''

function candidatesNamed(classPath: ClassPath, name: string): BeanCandidate[] {
  const index = candidatesByName(classPath, undefined)
  return [keyOf(name), ANY_NAME].flatMap((key) => index.get(key) ?? [])
}

/** `Pool` defines `pool`, and `Shop.Pool` defines `shop.Pool`. */
function keyOf(name: string): string {
  return simpleName(name).toLowerCase()
}

const candidatesByName = perClassPath((classPath): Map<string, BeanCandidate[]> => {
  const index = new Map<string, BeanCandidate[]>()
  for (const candidate of candidatesIn(classPath, undefined)) {
    const given = givenNames(classPath, candidate)
    const own = (candidate.method ?? candidate.type).name
    const keys = given.includes(undefined) ? [ANY_NAME] : [own, ...given].map((n) => keyOf(n ?? ''))
    for (const key of unique(keys)) cached(index, key, () => []).push(candidate)
  }
  return index
})

/** Undefined stands for a name that the tokens do not show. */
function givenNames(classPath: ClassPath, { type, method }: BeanCandidate): (string | undefined)[] {
  const { locator } = classPath.program.types
  const marks = stereotypesIn(classPath, undefined)
  const isNaming = ({ name }: SketchedAnnotation): boolean => marks.has(simpleName(name))
  const namesIn = (
    value: readonly string[] | undefined,
    within: SketchedType
  ): (string | undefined)[] =>
    value
      ? (sketchedStrings(locator, value, within) ?? foreignConstants(locator, value, within))
      : []
  if (!method) {
    return type.annotations
      .filter(isNaming)
      .flatMap(({ attributes }) => namesIn(attributes.value, type))
  }
  const isPlain = ({ name }: SketchedAnnotation): boolean => simpleName(name) === 'Bean'
  // An override without the annotation has its name from the method that it overrides.
  const family = method.annotations.some(isPlain) ? [type] : locator.withSupertypes(type)
  const written = family.flatMap((within) =>
    (within === type ? [method] : within.methods.filter(({ name }) => name === method.name))
      .flatMap(({ annotations }) => annotations.filter(isNaming))
      .map((annotation) => ({ annotation, within }))
  )
  if (written.length === 0 || !written.every(({ annotation }) => isPlain(annotation))) {
    return [undefined]
  }
  return written.flatMap(({ annotation: { attributes }, within }) =>
    [attributes.name, attributes.value].flatMap((value) => namesIn(value, within))
  )
}

/** What `Owner.NAME` may be, where it is no string of the repository. A parse knows no more of it. */
function foreignConstants(
  locator: TypeLocator,
  value: readonly string[],
  { file }: SketchedType
): (string | undefined)[] {
  const [, owner, name = ''] = /^(\p{Lu}[\w$]*)\.([\w$]+)$/u.exec(value.join('')) ?? []
  if (owner === undefined) return [undefined]
  const own = locator.sketchesFor(owner, file)
  const isEnumOfValues = ({ words, supertypes, constants }: SketchedType): boolean =>
    words.includes('enum') && supertypes.length + constants.length === 0
  if (own.length > 0) return own.every(isEnumOfValues) ? [] : [undefined]
  const family = libraryFamilyOf(owner, file)
  if (family.length === 0) return [undefined]
  return family.flatMap((type) =>
    GENERATIONS.flatMap((generation) => libraries.type(type, generation)?.constants[name] ?? [])
  )
}
