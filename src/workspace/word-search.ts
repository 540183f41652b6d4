import { cached } from '../support/collections.js'
import type { SourceFile } from './source-file.js'

/** Indexing costs about as much as this many scans, so a run with few searches never pays for it. */
const SCANS_BEFORE_INDEXING = 16

// Nearly every search is for a type's name, so only capitalised words are indexed.
const INDEXED_WORDS = /\b[A-Z]\w*/g
const INDEXED_WORD = /^[A-Z]\w*$/

/** Whether `word` stands in `text` other than as part of a longer word. Symbols match anywhere. */
export function mentions(text: string, word: string): boolean {
  if (!/^[\w$]/.test(word)) return text.includes(word)
  const joins = (a = '', b = ''): boolean => /\w\w/.test(a + b)
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!joins(text[at - 1], word[0]) && !joins(word.at(-1), text[at + word.length])) return true
  }
  return false
}

export class WordSearch {
  private readonly scans = new Map<string, string[]>()
  private index: Map<string, string[]> | undefined

  constructor(private readonly files: readonly SourceFile[]) {}

  find(word: string): readonly string[] {
    if (this.scans.size >= SCANS_BEFORE_INDEXING && INDEXED_WORD.test(word)) {
      this.index ??= this.buildIndex()
      return this.index.get(word) ?? []
    }
    return cached(this.scans, word, () =>
      this.files.filter((file) => mentions(file.text, word)).map((file) => file.path)
    )
  }

  private buildIndex(): Map<string, string[]> {
    const index = new Map<string, string[]>()
    for (const { path, text } of this.files) {
      for (const word of text.match(INDEXED_WORDS) ?? []) {
        const paths = index.get(word)
        if (!paths) index.set(word, [path])
        else if (paths.at(-1) !== path) paths.push(path)
      }
    }
    return index
  }
}
