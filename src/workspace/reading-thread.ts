// Reads and indexes files on a second thread, which leaves the first free to work on them.

import type { MessagePort, Worker } from 'node:worker_threads'
import { readerInside } from './read-inside.js'
import { type Skipped, SourceFile } from './source-file.js'
import { WordIndex, type WordTables } from './word-index.js'

/** Small enough for the first files to arrive early, and large enough for few messages. */
const FILES_PER_BATCH = 128

export interface Order {
  readonly root: string
  readonly paths: readonly string[]
}

/** Starts a thread that calls `serveOrder` with it. */
export type StartThread = (order: Order) => Worker

/** The files lie one after another in `bytes`. */
interface Batch {
  readonly bytes: ArrayBuffer
  readonly files: readonly ({ readonly path: string; readonly size: number } | Skipped)[]
}

/** Resolves to an index of the files that could be read, in the order of the paths. */
export function readOnThread(
  start: StartThread,
  order: Order,
  onFile: (file: SourceFile | Skipped) => void
): Promise<WordIndex> {
  const unpack = ({ bytes, files }: Batch): void => {
    let offset = 0
    for (const file of files) {
      if ('reason' in file) onFile(file)
      else onFile(SourceFile.decode(file.path, Buffer.from(bytes, offset, file.size)))
      offset += 'size' in file ? file.size : 0
    }
  }
  return new Promise((resolve, reject) => {
    start(order)
      .on('message', (message: Batch | WordTables) => {
        if ('files' in message) unpack(message)
        else resolve(new WordIndex(message))
      })
      .on('error', reject)
      .on('exit', () => reject(new Error('the thread that reads the files ended too early')))
  })
}

export function serveOrder({ root, paths }: Order, port: MessagePort): void {
  const read = readerInside(root)
  const index = WordIndex.sizedFor(paths.length)
  for (let first = 0; first < paths.length; first += FILES_PER_BATCH) {
    const contents: Buffer[] = []
    const files = paths.slice(first, first + FILES_PER_BATCH).map((path) => {
      const bytes = read(path)
      if (!Buffer.isBuffer(bytes)) return bytes
      const file = SourceFile.decode(path, bytes)
      if (file instanceof SourceFile) index.add(file.content)
      contents.push(bytes)
      return { path, size: bytes.length }
    })
    const bytes = new Uint8Array(contents.reduce((sum, { length }) => sum + length, 0))
    let offset = 0
    for (const content of contents) {
      bytes.set(content, offset)
      offset += content.length
    }
    port.postMessage({ bytes: bytes.buffer, files } satisfies Batch, [bytes.buffer])
  }
  const { tables } = index
  port.postMessage(tables, [tables.buckets.buffer, tables.entries.buffer])
}
