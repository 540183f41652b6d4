/** One bucket for this many bytes of source leaves most distinct words a bucket to themselves. */
const BYTES_PER_BUCKET = 64
const MIN_BUCKET_BITS = 8
const FNV_PRIME = 0x01000193
const GOLDEN_RATIO = 0x9e3779b1

/** By byte: 1 for a letter, a digit or `_`. */
export const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/\w/.test(String.fromCharCode(byte)))
)

/**
 * For each ASCII word, the documents that may hold it. It is built in one pass over their bytes, and
 * keeps hashes rather than words, so it makes no string and may list a document too many.
 */
export class WordIndex {
  private readonly shift: number
  /** For each bucket, its latest entry and that entry's document, both counted from 1. */
  private readonly buckets: Int32Array
  /** For each entry, its document and the bucket's entry before it. */
  private entries: Int32Array
  private length = 2

  constructor(documents: readonly Uint8Array[]) {
    const size = documents.reduce((sum, { length }) => sum + length, 0)
    const bits = Math.max(MIN_BUCKET_BITS, Math.ceil(Math.log2(size / BYTES_PER_BUCKET)))
    this.shift = 32 - bits
    this.buckets = new Int32Array(2 << bits)
    this.entries = new Int32Array(2 << bits)
    documents.forEach((bytes, index) => {
      this.reserve(bytes.length + 1)
      this.add(bytes, index + 1)
    })
  }

  /** Positions in the constructor's list, in order. */
  documentsFor(word: string): number[] {
    let hash = 0
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), FNV_PRIME)
    const found: number[] = []
    const latest = this.buckets[bucketOf(hash, this.shift)] ?? 0
    for (let entry = latest; entry > 0; entry = this.entries[entry + 1] ?? 0) {
      found.push((this.entries[entry] ?? 0) - 1)
    }
    return found.reverse()
  }

  /** A word and its separator take two bytes or more, and an entry takes two places. */
  private reserve(places: number): void {
    if (this.length + places <= this.entries.length) return
    const larger = new Int32Array(2 * (this.length + places))
    larger.set(this.entries)
    this.entries = larger
  }

  private add(bytes: Uint8Array, document: number): void {
    const { buckets, entries, shift } = this
    const end = bytes.length
    let { length } = this
    for (let at = 0; at < end; at++) {
      let byte = bytes[at] ?? 0
      if (IS_WORD_BYTE[byte] === 0) continue
      let hash = 0
      do {
        hash = Math.imul(hash ^ byte, FNV_PRIME)
        byte = ++at < end ? (bytes[at] ?? 0) : 0
      } while (IS_WORD_BYTE[byte] === 1)
      const bucket = bucketOf(hash, shift)
      if (buckets[bucket + 1] === document) continue
      entries[length] = document
      entries[length + 1] = buckets[bucket] ?? 0
      buckets[bucket] = length
      buckets[bucket + 1] = document
      length += 2
    }
    this.length = length
  }
}

function bucketOf(hash: number, shift: number): number {
  return (Math.imul(hash, GOLDEN_RATIO) >>> shift) << 1
}
