/** This leaves most distinct words a bucket to themselves. */
const BUCKETS_PER_DOCUMENT = 32
const MIN_BUCKET_BITS = 8
const FNV_PRIME = 0x01000193
const GOLDEN_RATIO = 0x9e3779b1
/** Neighbouring files share their licence and most imports, so an entry stands for a run of documents. */
const RUN_BITS = 7
const LONGEST_RUN = (1 << RUN_BITS) - 1

/** By byte: 1 for a letter, a digit or `_`. */
export const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/\w/.test(String.fromCharCode(byte)))
)

/** Plain data, so that it can pass from one thread to another. */
export interface WordTables {
  /** For each bucket, its latest entry and that entry's last document, which counts from 1. */
  readonly buckets: Int32Array<ArrayBuffer>
  /** For each entry, its first document with the number of those that follow, and the bucket's entry before it. */
  entries: Int32Array<ArrayBuffer>
  /** How much of `entries` is in use. */
  length: number
  documents: number
}

/**
 * For each ASCII word, the documents that may hold it. It is built in one pass over their bytes, and
 * keeps hashes rather than words, so it makes no string and may list a document too many.
 */
export class WordIndex {
  private readonly shift: number

  constructor(readonly tables: WordTables) {
    this.shift = Math.clz32(tables.buckets.length) + 2
  }

  static sizedFor(documents: number): WordIndex {
    const bits = Math.max(MIN_BUCKET_BITS, Math.ceil(Math.log2(documents * BUCKETS_PER_DOCUMENT)))
    const [buckets, entries] = [new Int32Array(2 << bits), new Int32Array(8 << bits)]
    return new WordIndex({ buckets, entries, length: 2, documents: 0 })
  }

  add(content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    this.reserve(bytes.length + 1)
    this.scan(bytes, ++this.tables.documents)
  }

  /** Their positions, in the order in which they were added. */
  documentsFor(word: string): number[] {
    let hash = 0
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), FNV_PRIME)
    const found: number[] = []
    const { buckets, entries } = this.tables
    const latest = buckets[bucketOf(hash, this.shift)] ?? 0
    for (let entry = latest; entry > 0; entry = entries[entry + 1] ?? 0) {
      const run = entries[entry] ?? 0
      const first = (run >> RUN_BITS) - 1
      for (let more = run & LONGEST_RUN; more >= 0; more--) found.push(first + more)
    }
    return found.reverse()
  }

  /** A word and its separator take two bytes or more, and an entry takes two places. */
  private reserve(places: number): void {
    const { entries, length } = this.tables
    if (length + places <= entries.length) return
    this.tables.entries = new Int32Array(2 * (length + places))
    this.tables.entries.set(entries)
  }

  private scan(bytes: Uint8Array, document: number): void {
    const { shift } = this
    const { buckets, entries } = this.tables
    const end = bytes.length
    let { length } = this.tables
    for (let at = 0; at < end; at++) {
      let byte = bytes[at] ?? 0
      if (IS_WORD_BYTE[byte] === 0) continue
      let hash = 0
      do {
        hash = Math.imul(hash ^ byte, FNV_PRIME)
        byte = ++at < end ? (bytes[at] ?? 0) : 0
      } while (IS_WORD_BYTE[byte] === 1)
      const bucket = bucketOf(hash, shift)
      const last = buckets[bucket + 1]
      if (last === document) continue
      buckets[bucket + 1] = document
      const latest = buckets[bucket] ?? 0
      const run = entries[latest] ?? 0
      if (latest > 0 && last === document - 1 && (run & LONGEST_RUN) < LONGEST_RUN) {
        entries[latest] = run + 1
        continue
      }
      entries[length] = document << RUN_BITS
      entries[length + 1] = latest
      buckets[bucket] = length
      length += 2
    }
    this.tables.length = length
  }
}

function bucketOf(hash: number, shift: number): number {
  return (Math.imul(hash, GOLDEN_RATIO) >>> shift) << 1
}
