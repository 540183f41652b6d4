// The strings that sources put together with `+`. They are read from tokens, so that Kotlin and
// Groovy have them too and no file is parsed for them.

import { posix } from 'node:path'
import { cached, reachable, unique } from '../../../support/collections.js'
import { isJavaPath } from '../../../workspace/file-kinds.js'
import type { SourceFile } from '../../../workspace/source-file.js'
import { mentions } from '../../../workspace/word-search.js'
import { lexicalText } from './sketch.js'
import { isWord, tokenize, type Tokens } from './tokens.js'
import type { TypeLocator } from './type-locator.js'

/** It stands in a text for an operand whose value is not known, and reads as a name. */
const UNKNOWN = '_'
/** Constants are told apart by their simple names, so an operand may have several values. */
const MAX_TEXTS = 64
/** A class file holds no longer constant. */
const MAX_LENGTH = 65_535

/** `"#{" + Names.CONFIG + ".pool}"`, or a lone literal. */
interface Concatenation {
  readonly file: SourceFile
  /** The text of each literal, and the simple name of each variable or method. */
  readonly operands: readonly { readonly text?: string; readonly name?: string }[]
  /** The `NAME` of `final String NAME = …`. */
  readonly constant?: string
}

const concatenations = new WeakMap<SourceFile, readonly Concatenation[]>()

/** Each whole string into which a literal of the file brings the word, by way of constants too. */
export function stringsWith(
  locator: TypeLocator,
  file: SourceFile,
  word: string
): { file: SourceFile; text: string }[] {
  const own = (mayQuote(file.text, word) ? concatenationsIn(file) : []).filter(({ operands }) =>
    operands.some(({ text = '' }) => mentions(text, word))
  )
  const known = new Map<Concatenation, string[]>()
  const textsOf = (whole: Concatenation): string[] =>
    cached(known, whole, () => {
      // This ends a circle of constants.
      known.set(whole, [UNKNOWN])
      return whole.operands
        .map(({ text, name = '' }) =>
          text === undefined
            ? unique(definitionsOf(locator, whole.file, name).flatMap(textsOf))
            : [text]
        )
        .reduce(join, [''])
    })
  return [...reachable(own, (each) => usesOf(locator, each))].flatMap((each) =>
    textsOf(each).map((text) => ({ file: each.file, text }))
  )
}

function join(starts: readonly string[], ends: readonly string[]): string[] {
  return starts
    .flatMap((start) => (ends.length > 0 ? ends : [UNKNOWN]).map((end) => start + end))
    .slice(0, MAX_TEXTS)
    .map((text) => text.slice(0, MAX_LENGTH))
}

/** Outside a text block, a string ends on the line where it starts. */
function mayQuote(text: string, word: string): boolean {
  const isQuoted = (line: string): boolean => /["']/.test(line.slice(0, line.lastIndexOf(word) + 1))
  return text.includes('"""') || text.split('\n').some(isQuoted)
}

function usesOf(locator: TypeLocator, { file, constant }: Concatenation): Concatenation[] {
  if (constant === undefined) return []
  return locator
    .filesMentioning(constant)
    .filter((user) => maySee(locator, user, file))
    .flatMap(concatenationsIn)
    .filter(({ operands }) => operands.some(({ name }) => name === constant))
}

function definitionsOf(locator: TypeLocator, user: SourceFile, name: string): Concatenation[] {
  return (name === '' ? [] : locator.filesMentioning(name))
    .filter((home) => maySee(locator, user, home))
    .flatMap(concatenationsIn)
    .filter(({ constant }) => constant === name)
}

/** A constant comes into a file by the name of its class, or by inheritance. Kotlin's need no class. */
function maySee(locator: TypeLocator, user: SourceFile, home: SourceFile): boolean {
  return (
    user === home ||
    !isJavaPath(home.path) ||
    mentions(user.text, posix.basename(home.path, '.java')) ||
    (isJavaPath(user.path) && locator.withSupertypeFiles(user).includes(home))
  )
}

function concatenationsIn(file: SourceFile): readonly Concatenation[] {
  return cached(concatenations, file, () => {
    const source = tokenize(lexicalText(file).text)
    const { tokens } = source
    const isInInterface = tokens.includes('interface')
    const found: Concatenation[] = []
    const taken = new Set<number>()
    tokens.forEach((token, start) => {
      if (taken.has(start) || tokens[start - 1] === '.') return
      if (!isLiteral(token) && !isWord(token)) return
      const starts = operandsFrom(source, start)
      for (const at of starts) taken.add(at)
      const constant = constantBefore(tokens, start, isInInterface)
      if (starts.length > 1 || isLiteral(token) || constant !== undefined) {
        found.push({ file, operands: starts.map((at) => operandAt(tokens, at)), constant })
      }
    })
    return found
  })
}

/** Where each operand of `a + b + c` starts. */
function operandsFrom({ tokens, partner }: Tokens, start: number): number[] {
  const starts: number[] = []
  let at = start
  do {
    starts.push(at)
    // `Names.of(a).b` is one operand.
    do at = Math.max(at, partner[at] ?? -1) + 1
    while (tokens[at] === '.' || tokens[at] === '(' || tokens[at - 1] === '.')
  } while (tokens[at++] === '+')
  return starts
}

function operandAt(tokens: readonly string[], start: number): Concatenation['operands'][number] {
  const token = tokens[start] ?? ''
  if (isLiteral(token)) return { text: unquote(token) }
  let at = start
  while (tokens[at + 1] === '.') at += 2
  return isWord(tokens[at]) && tokens[at + 1] !== '(' ? { name: tokens[at] } : {}
}

/** `static final String NAME =`, an interface's `String NAME =`, or Kotlin's `val NAME: String =`. */
function constantBefore(
  tokens: readonly string[],
  start: number,
  isInInterface: boolean
): string | undefined {
  if (tokens[start - 1] !== '=') return undefined
  const header = tokens.slice(Math.max(0, start - 7), start - 1).join(' ')
  const [, modifiers = '', inJava, inKotlin] =
    /(?:((?:\w+ )*)String (\S+)|\bval (\S+)(?: : String)?)$/.exec(header) ?? []
  return inKotlin ?? (isInInterface || modifiers.includes('final ') ? inJava : undefined)
}

function isLiteral(token: string): boolean {
  return token.startsWith('"') || token.startsWith("'")
}

/** An escape of white space becomes a space, and one of a line end joins the lines. */
function unquote(literal: string): string {
  const quotes = literal.startsWith('"""') ? 3 : 1
  return literal
    .slice(quotes, -quotes)
    .replace(/\\(\r?\n[ \t]*|.)/g, (_, escape: string) =>
      escape.includes('\n') ? '' : /[bfnrst]/.test(escape) ? ' ' : escape
    )
}
