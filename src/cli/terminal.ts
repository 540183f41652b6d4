import { prepareScan } from '../analysis/prepare-scan.js'
import { logSafe } from '../support/log-safe.js'
import type { ReadAhead } from '../workspace/directory-store.js'
import type { StartThread } from '../workspace/reading-thread.js'
import { type Task, taskFor } from './choices.js'
import type { Options } from './options.js'
import { type Output, warn } from './output.js'
import type { Signals } from './signals.js'
import { resolveTargets } from './targets.js'
import { spareMemory } from './v8-tuning.js'
import { idleGlobs, idleSetting, misnamedSettings } from './warnings.js'

export interface Terminal {
  readonly cwd: string
  readonly env: NodeJS.ProcessEnv
  readonly stdout: Output
  readonly stderr: Output
  /** Without it, everything is read on this thread. */
  readonly startThread?: StartThread
  /** Without it, a signal may come between two renames. */
  readonly signals?: Signals
}

/** Fewer files than this are done before anyone could read a progress line. */
const MIN_FILES_FOR_PROGRESS = 200
/** Fewer are read in less time than a thread takes to start. */
const MIN_FILES_FOR_THREAD = 1000

/** Does the work for each repository in turn. `status` shows a line while a long run lasts. */
export async function forEachTarget<T>(
  { cwd, stderr, startThread }: Terminal,
  options: Options,
  work: (task: Task, status: (text: string) => void) => Promise<T>
): Promise<T[]> {
  const { paths, diff, given, unproxy, dryRun, format } = options
  const results: T[] = []
  const show = (fileCount: number, text: string): void => {
    if (stderr.isTTY && fileCount >= MIN_FILES_FOR_PROGRESS) stderr.write(`\r\x1b[K${text}`)
  }
  const readAhead: ReadAhead = (order) => {
    const count = order.paths.length
    if (!startThread || diff !== undefined || count < MIN_FILES_FOR_THREAD) return undefined
    show(count, `Reading ${count} files`)
    return prepareScan(order, startThread).finally(() => show(count, ''))
  }
  const found = await resolveTargets(cwd, paths, readAhead)
  const targets = await Promise.all(found.map((target) => taskFor(target, options)))
  // A warning would spoil a JSON report that has standard error to itself.
  const isReserved = unproxy && dryRun && format === 'json'
  if (!isReserved) {
    for (const warning of [
      ...idleGlobs(given.include ?? '', targets),
      ...idleSetting(targets),
      ...misnamedSettings(targets)
    ]) {
      warn(stderr, warning)
    }
  }
  for (const target of targets) {
    for (const folder of target.submodules) stderr.write(submoduleNote(target.display(folder)))
    const watchHeap = spareMemory(target.paths.length)
    const status = (text: string): void => {
      watchHeap()
      show(target.paths.length, text)
    }
    status(`Scanning ${target.paths.length} files`)
    results.push(await work(target, status))
    status('')
  }
  return results
}

function submoduleNote(folder: string): string {
  return `${logSafe(`Left out the submodule ${folder}. To check it, give its path.`)}\n`
}
