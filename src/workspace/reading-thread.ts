// Reads and indexes files on a second thread, which leaves the first free to work on them.

import { isAscii } from 'node:buffer'
import type { MessagePort, Worker } from 'node:worker_threads'
import { readerInside } from './read-inside.js'
import { MAX_FILE_BYTES, SourceFile, type Span } from './source-file.js'
import { WordIndex, type WordTables } from './word-index.js'

/** Small enough for the first files to arrive early, and large enough for few messages. */
const BATCH_BYTES = 512 * 1024

export interface Order {
  readonly root: string
  readonly paths: readonly string[]
}

/** Starts a thread that calls `serveOrder` with it. */
export type StartThread = (order: Order) => Worker

interface Packed extends Span {
  readonly path: string
  /** Each byte is a character of the file's text. */
  readonly isAscii: boolean
}

interface Batch {
  /** A character for each byte. Parts of a long string cost no copy, and the collector no time. */
  readonly bytes: string
  readonly files: readonly Packed[]
}

export interface IndexedFiles {
  /** In the order of the paths, less those that could not be read. */
  readonly files: readonly SourceFile[]
  readonly index: WordIndex
}

/** Shows each file to `onFile` as it arrives. */
export function readOnThread(
  start: StartThread,
  order: Order,
  onFile: (file: SourceFile) => void
): Promise<IndexedFiles> {
  const files: SourceFile[] = []
  const receive = (batch: Batch): void => {
    for (const packed of batch.files) {
      const file = unpack(packed, batch.bytes)
      files.push(file)
      onFile(file)
    }
  }
  return new Promise((resolve, reject) => {
    start(order)
      .on('message', (message: Batch | WordTables) => {
        if ('files' in message) receive(message)
        else resolve({ files, index: new WordIndex(message) })
      })
      .on('error', reject)
      .on('exit', () => reject(new Error('the thread that reads the files ended too early')))
  })
}

/** The other thread has decoded the same bytes. */
function unpack(file: Packed, batch: string): SourceFile {
  const bytes = batch.slice(file.start, file.end)
  return file.isAscii
    ? new SourceFile(file.path, bytes)
    : (SourceFile.decode(file.path, Buffer.from(bytes, 'latin1')) as SourceFile)
}

export function serveOrder({ root, paths }: Order, port: MessagePort): void {
  const buffer = Buffer.allocUnsafe(BATCH_BYTES + MAX_FILE_BYTES)
  const index = WordIndex.sizedFor(paths.length)
  let files: Packed[] = []
  let end = 0
  const read = readerInside(root, (size) => buffer.subarray(end, end + size), MAX_FILE_BYTES)
  const pack = (path: string): Packed[] => {
    const bytes = read(path)
    if (!Buffer.isBuffer(bytes)) return []
    const file = SourceFile.decode(path, bytes)
    if (!(file instanceof SourceFile)) return []
    index.add(file.content)
    const start = end
    end += bytes.length
    return [{ path, start, end, isAscii: file.encoding === 'utf8' && isAscii(bytes) }]
  }
  paths.forEach((path, position) => {
    files.push(...pack(path))
    if (end < BATCH_BYTES && position < paths.length - 1) return
    port.postMessage({ bytes: buffer.toString('latin1', 0, end), files } satisfies Batch)
    files = []
    end = 0
  })
  const { tables } = index
  port.postMessage(tables, [tables.buckets.buffer, tables.entries.buffer])
}
