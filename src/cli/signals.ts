import { constants } from 'node:os'
import { setImmediate } from 'node:timers/promises'

const STOPPING = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Holds back the signals that stop the process, while temporary files exist. At other times nothing
 * may listen for them: a listener has to wait for the analysis, which is synchronous.
 */
export class Signals {
  private signal: NodeJS.Signals | undefined
  private readonly note = (signal: NodeJS.Signals): void => {
    this.signal ??= signal
  }

  hold(): void {
    for (const signal of STOPPING) process.on(signal, this.note)
  }

  /** The first signal that was held back, if any. */
  async received(): Promise<NodeJS.Signals | undefined> {
    // Node delivers signals when it polls, and only the second turn is sure to follow a poll.
    await setImmediate()
    await setImmediate()
    return this.signal
  }

  /** Gives the same as `received`. */
  async release(): Promise<NodeJS.Signals | undefined> {
    await this.received()
    for (const signal of STOPPING) process.off(signal, this.note)
    return this.signal
  }

  /** A shell stops its own script only if the command died of the signal. */
  obey(): void {
    if (!this.signal) return
    process.exitCode = 128 + constants.signals[this.signal]
    if (process.platform !== 'win32') process.kill(process.pid, this.signal)
  }
}
