import type { SourceFile } from '../../workspace/source-file.js'
import { simpleName, sketchOf } from './sketch.js'
import { isWord } from './tokens.js'
import type { TypeLocator } from './type-locator.js'

const PLAIN_STRING = /^"([^"\\]*)"$/

/**
 * The strings that an annotation's value may hold, if it is made of plain literals and of constants
 * that are set to one. Undefined where only a parse can tell.
 */
export function sketchedStrings(
  locator: TypeLocator,
  value: readonly string[],
  file: SourceFile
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
      return isName ? initialisersOf(locator, tokens.join(''), file) : [tokens.join(' ')]
    })
    .map((literal) => PLAIN_STRING.exec(literal)?.[1])
  return strings.every((each) => each !== undefined) ? strings : undefined
}

/** What the name is set to in each file that may declare it, or else the name itself. */
function initialisersOf(locator: TypeLocator, written: string, from: SourceFile): string[] {
  const name = simpleName(written)
  const qualifier = written.slice(0, -name.length - 1)
  const homes = qualifier ? locator.sketchesFor(qualifier, from).map(({ file }) => file) : [from]
  const declarations = homes
    .flatMap((file) => locator.withSupertypeFiles(file))
    .flatMap((file) => sketchOf(file).constants.get(name) ?? [])
  return declarations.length > 0 ? declarations : [written]
}
