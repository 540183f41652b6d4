import { logSafe } from '../support/log-safe.js'

export interface Output {
  readonly isTTY?: boolean
  write(data: string | Buffer): unknown
  /** Waits for all writes, and gives the cause if one of them was lost. */
  failure?(): Promise<string | undefined>
}

export function warn(stderr: Output, message: string): void {
  stderr.write(`bean-review: warning: ${logSafe(message)}\n`)
}
