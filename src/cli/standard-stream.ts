import { Socket } from 'node:net'
import type { Writable } from 'node:stream'
import { causeOf, REAL_DISK, writeAll } from './disk.js'
import type { Output } from './output.js'

/** `bean-review | head` closes the pipe early, which is no error. */
const READER_LEFT = ['EPIPE', 'ECONNRESET']

/** Standard output or error, which remembers the first write that failed and takes no more. */
export class StandardStream implements Output {
  readonly isTTY: boolean
  private cause: string | undefined
  private written: Promise<void> = Promise.resolve()

  constructor(private readonly stream: Writable & { fd: number; isTTY?: boolean }) {
    this.isTTY = stream.isTTY === true
    stream.on('error', (error) => this.note(error))
  }

  write(data: string | Buffer): void {
    if (this.cause !== undefined || data.length === 0) return
    if (this.stream instanceof Socket) this.send(data)
    else this.store(Buffer.from(data))
  }

  async failure(): Promise<string | undefined> {
    await this.written
    return READER_LEFT.some((code) => code === this.cause) ? undefined : this.cause
  }

  /** Pipes and terminals are sockets to Node. */
  private send(data: string | Buffer): void {
    this.written = new Promise((resolve) => {
      this.stream.write(data, (error) => {
        if (error) this.note(error)
        resolve()
      })
    })
  }

  /** Node's own stream for a file ignores a short write. */
  private store(bytes: Buffer): void {
    try {
      writeAll(REAL_DISK, this.stream.fd, bytes)
    } catch (error) {
      this.note(error)
    }
  }

  private note(error: unknown): void {
    this.cause ??= causeOf(error)
  }
}
