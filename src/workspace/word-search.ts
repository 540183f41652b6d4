import { cached, required } from '../support/collections.js'
import type { SourceFile } from './source-file.js'
import { IS_WORD_BYTE, WordIndex } from './word-index.js'

/** Indexing costs about as much as this many scans, so a run with few searches never pays for it. */
const SCANS_BEFORE_INDEXING = 3

/** Whether `word` stands in `text` other than as part of a longer word. Symbols match anywhere. */
export function mentions(text: string, word: string): boolean {
  return occurs(
    word,
    (from) => text.indexOf(word, from),
    (at) => text.charCodeAt(at)
  )
}

/** Finds the files that mention a word, and decodes none of them if the word is ASCII. */
export class WordSearch {
  private readonly results = new Map<string, SourceFile[]>()
  private scans = 0

  /** `index`, if it is at hand, has these files in this order. */
  constructor(
    private readonly files: readonly SourceFile[],
    private index?: WordIndex
  ) {}

  find(word: string): readonly SourceFile[] {
    return cached(this.results, word, () => {
      const needle = /^[ -~]+$/.test(word) ? Buffer.from(word) : undefined
      return this.shortlistFor(word).filter((file) => {
        const { content } = file
        if (typeof content === 'string' || !needle) return mentions(file.text, word)
        return occurs(
          word,
          (from) => content.indexOf(needle, from),
          (at) => content[at] ?? 0
        )
      })
    })
  }

  private shortlistFor(word: string): readonly SourceFile[] {
    // After a symbol, a match may end in the middle of a word.
    const whole = (needsBoundaries(word) ? word : word.replace(/\w+$/, '')).match(/\w+/g) ?? []
    const [longest] = whole.sort((a, b) => b.length - a.length)
    if (longest === undefined) return this.files
    if (!this.index) {
      if (++this.scans <= SCANS_BEFORE_INDEXING) return this.files
      this.index = WordIndex.sizedFor(this.files.length)
      for (const { content } of this.files) this.index.add(content)
    }
    return this.index.documentsFor(longest).map((position) => required(this.files[position]))
  }
}

function needsBoundaries(word: string): boolean {
  return IS_WORD_BYTE[word.charCodeAt(0)] === 1 || word.startsWith('$')
}

function occurs(
  word: string,
  indexFrom: (from: number) => number,
  codeAt: (at: number) => number
): boolean {
  if (!needsBoundaries(word)) return indexFrom(0) >= 0
  const joins = (at: number): boolean =>
    at > 0 && IS_WORD_BYTE[codeAt(at - 1)] === 1 && IS_WORD_BYTE[codeAt(at)] === 1
  for (let at = indexFrom(0); at >= 0; at = indexFrom(at + 1)) {
    if (!joins(at) && !joins(at + word.length)) return true
  }
  return false
}
