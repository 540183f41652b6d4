import { countLeading } from '../../../support/collections.js'

/** Source text as javac sees it, with the way back to offsets in the file. */
export interface Translated {
  readonly text: string
  readonly toOriginal: (offset: number) => number
}

/** Replaces Unicode escapes, which Java allows anywhere, even within a name (JLS 3.3). */
export function translateEscapes(original: string): Translated {
  if (!original.includes('\\u')) return { text: original, toOriginal: (offset) => offset }
  const shifts: { from: number; by: number }[] = []
  let removed = 0
  const text = original.replace(
    /\\\\|\\u+([0-9a-fA-F]{4})/g,
    (escape: string, hex: string | undefined, at: number) => {
      if (hex === undefined) return escape
      shifts.push({ from: at - removed + 1, by: (removed += escape.length - 1) })
      return String.fromCharCode(parseInt(hex, 16))
    }
  )
  const toOriginal = (offset: number): number =>
    offset + (shifts[countLeading(shifts, ({ from }) => from <= offset) - 1]?.by ?? 0)
  return { text, toOriginal }
}

/** In a multi-byte code page, one character in quotes is up to four bytes. Keeps the first, and moves no offset. */
export function maskWideCharacters(text: string): string {
  return text.replace(
    /'([\x81-\xfe])([\d\x40-\xfe]{1,3})'/g,
    (_, first: string, rest: string) => `'${first}'${' '.repeat(rest.length)}`
  )
}

/** A character of two bytes in GBK or Big5, and in Shift-JIS, whose katakana take one. */
export const BYTE_PAIRS = [/[\x81-\xfe][\d\x40-\xfe]/g, /[\x81-\x9f\xe0-\xfc][\x40-\xfc]/g]

/**
 * The second byte of a pair can be a backslash, which would escape the quote after it. Overwrites
 * each such byte, and moves no offset.
 */
export function maskTrailBackslashes(text: string, pair: RegExp): string {
  return text.replace(pair, (bytes) => bytes.replace('\\', '_'))
}
