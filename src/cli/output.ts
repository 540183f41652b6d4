import { logSafe } from '../support/log-safe.js'

export interface Output {
  readonly isTTY?: boolean
  write(data: string | Buffer): unknown
}

export function warn(stderr: Output, message: string): void {
  stderr.write(`bean-review: warning: ${logSafe(message)}\n`)
}
