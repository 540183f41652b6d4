import type { Span } from '../../../workspace/source-file.js'

/**
 * Words and punctuation. Comments are set aside, a string keeps its quotes, a number is `0`, and the
 * dotted name of an import is one word.
 */
export interface Tokens {
  readonly tokens: readonly string[]
  /** For each bracket, the index of its partner. */
  readonly partner: readonly number[]
  /** Where each token starts. */
  readonly offsets: readonly number[]
  readonly comments: readonly Span[]
  /** Every bracket, comment and quote is closed, and no character is out of place. */
  readonly wellFormed: boolean
  readonly depth: number
}

/** The keywords that a parenthesis and a block follow. */
export const CONTROL = new Set(['if', 'for', 'while', 'switch', 'catch', 'try', 'synchronized'])

const LF = 10
const CR = 13
const SPACE = 32
const QUOTE = 34
const APOSTROPHE = 39
const STAR = 42
const MINUS = 45
const DOT = 46
const SLASH = 47
const COLON = 58
const GREATER = 62
const BACKSLASH = 92
const NO_BREAK_SPACE = 160
const SIGNS = Array.from({ length: NO_BREAK_SPACE + 1 }, (_, code) => String.fromCharCode(code))
const IS_PUNCTUATION = SIGNS.map((sign) => '()[]{};,.@=<>!~?:&|+-*/^%'.includes(sign))
/** a-z, A-Z, a digit, `_`, `$`, or nearly anything outside ASCII. */
const IS_WORD_PART = new Uint8Array(1 << 16).fill(1)
IS_WORD_PART.set(SIGNS.map((sign) => Number(/[\w$]/.test(sign))))
const CLOSER = new Map(['()', '[]', '{}'].map((pair) => [pair.charAt(0), pair.charAt(1)]))

/** By hash, the latest word. Most words repeat, and sharing them saves both time and memory. */
const recentWords = Array<string>(1 << 15).fill('')

/**
 * A scan that is far cheaper than a parse. It runs over every file of a repository, which is
 * why it works on character codes.
 */
export function tokenize(text: string): Tokens {
  const tokens: string[] = []
  const partner: number[] = []
  const offsets: number[] = []
  const comments: Span[] = []
  const open: number[] = []
  const { length } = text
  const codes = codesOf(text)
  let wellFormed = true
  let startsImport: boolean = false
  let depth = 0
  let at = 0
  while (at < length) {
    const start = at
    const char = codes[at++] ?? 0
    if (char <= SPACE) continue
    const next = codes[at] ?? 0
    let token: string
    let match = -1
    if (IS_WORD_PART[char] === 1) {
      const isImported = startsImport && !isDigit(char)
      let hash = char
      for (; ; at++) {
        const part = codes[at] ?? 0
        if (
          IS_WORD_PART[part] === 0 &&
          !(isImported && part === DOT && isWordStart(codes[at + 1] ?? 0))
        ) {
          break
        }
        hash = (Math.imul(hash, 31) + part) | 0
      }
      token = isDigit(char) ? '0' : wordAt(text, start, at, hash)
    } else if (char === SLASH && next === SLASH) {
      while (at < length && !isLineEnd(codes[at] ?? 0)) at++
      comments.push({ start, end: at })
      continue
    } else if (char === SLASH && next === STAR) {
      const end = text.indexOf('*/', at + 1)
      wellFormed &&= end >= 0
      at = end < 0 ? length : end + 2
      comments.push({ start, end: at })
      continue
    } else if (char === QUOTE || char === APOSTROPHE) {
      const end = literalEnd(text, start)
      wellFormed &&= end >= 0
      at = Math.max(end, at)
      token = text.slice(start, at)
    } else if ((char === MINUS && next === GREATER) || (char === COLON && next === COLON)) {
      token = char === MINUS ? '->' : '::'
      at++
    } else {
      token = SIGNS[char] ?? ''
      wellFormed &&= IS_PUNCTUATION[char] === true
      if (token === '(' || token === '{' || token === '[') {
        depth = Math.max(depth, open.push(tokens.length))
      } else if (token === ')' || token === '}' || token === ']') {
        match = open.pop() ?? -1
        wellFormed &&= match >= 0 && CLOSER.get(tokens[match] ?? '') === token
        if (match >= 0) partner[match] = tokens.length
      }
    }
    startsImport =
      token === 'import' ? !isMember(tokens.at(-1)) : startsImport && token === 'static'
    partner.push(match)
    offsets.push(start)
    tokens.push(token)
  }
  return { tokens, partner, offsets, comments, wellFormed: wellFormed && open.length === 0, depth }
}

/** In Kotlin, `import` may be the name of a member. */
function isMember(previous: string | undefined): boolean {
  return previous === '.' || previous === '::'
}

function wordAt(text: string, start: number, end: number, hash: number): string {
  const slot = hash & (recentWords.length - 1)
  const word = text.slice(start, end)
  const known = recentWords[slot]
  return known === word ? known : (recentWords[slot] = word)
}

let scratch = Buffer.alloc(0)

/** The character codes, and zeros after them. An array is read twice as fast as a part of a long string. */
function codesOf(text: string): Uint16Array {
  const size = 2 * text.length + 4
  if (scratch.length < size) scratch = Buffer.alloc(size)
  scratch.fill(0, scratch.write(text, 'utf16le'), size)
  return new Uint16Array(scratch.buffer, scratch.byteOffset, size / 2)
}

/** The tokens of each element between the brackets that open here. */
export function argumentsAt({ tokens, partner }: Tokens, open: number): string[][] {
  const close = partner[open] ?? -1
  const found: string[][] = []
  let start = open + 1
  for (let at = start; at < close; at = Math.max(at, partner[at] ?? -1) + 1) {
    if (tokens[at] !== ',') continue
    found.push(tokens.slice(start, at))
    start = at + 1
  }
  return start < close ? [...found, tokens.slice(start, close)] : found
}

export function isWord(token: string | undefined): token is string {
  return token ? isWordStart(token.charCodeAt(0)) : false
}

function isWordStart(char: number): boolean {
  return IS_WORD_PART[char] === 1 && !isDigit(char)
}

function isDigit(char: number): boolean {
  return char >= 48 && char <= 57
}

function isLineEnd(char: number): boolean {
  return char === LF || char === CR
}

/** The offset after the string, character or text block that starts here, or -1 if it is open. */
function literalEnd(text: string, start: number): number {
  const isBlock = text.startsWith('"""', start)
  const quote = text.charCodeAt(start)
  for (let at = start + (isBlock ? 3 : 1); at < text.length; at++) {
    const char = text.charCodeAt(at)
    if (char === BACKSLASH) at++
    else if (char === quote && !isBlock) return at + 1
    else if (char === quote && text.startsWith('"""', at)) return at + 3
    else if (isLineEnd(char) && !isBlock) break
  }
  return -1
}
