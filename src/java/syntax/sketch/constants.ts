import { simpleName, type SketchedType, sketchOf, withOuters } from './sketch.js'
import { isWord } from './tokens.js'
import type { TypeLocator } from './type-locator.js'

/** The value of a string literal that has no escape. */
export function plainString(token: string): string | undefined {
  return /^"([^"\\]*)"$/.exec(token)?.[1]
}

/**
 * The strings that the value of an annotation in or on the type may hold, if it is made of plain
 * literals and of constants that are set to one. Undefined where only a parse can tell.
 */
export function sketchedStrings(
  locator: TypeLocator,
  value: readonly string[],
  within: SketchedType
): string[] | undefined {
  const elements: string[][] = [[]]
  for (const token of value.filter((each) => each !== '{' && each !== '}')) {
    if (token === ',') elements.push([])
    else elements.at(-1)?.push(token)
  }
  const strings = elements
    .filter((tokens) => tokens.length > 0)
    .flatMap((tokens) => {
      const isName = tokens.every((token) => token === '.' || isWord(token))
      return isName ? initialisersOf(locator, tokens.join(''), within) : [tokens.join(' ')]
    })
    .map(plainString)
  return strings.every((each) => each !== undefined) ? strings : undefined
}

/** What the name is set to in each type that may declare it, or else the name itself. */
function initialisersOf(locator: TypeLocator, written: string, within: SketchedType): string[] {
  const name = simpleName(written)
  const qualifier = written.slice(0, -name.length - 1)
  const mayBeImported = sketchOf(within.file).imports.some(
    (each) => each.isStatic && (each.isWildcard || simpleName(each.name) === name)
  )
  if (!qualifier && mayBeImported) return [written]
  const homes = qualifier ? locator.sketchesFor(qualifier, within.file) : withOuters(within)
  const values = homes
    .flatMap((type) => locator.withSupertypes(type))
    .flatMap(({ constants }) => constants.filter((each) => each.name === name))
    .map(({ value }) => value)
  return values.length > 0 ? values : [written]
}
