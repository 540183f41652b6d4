import { unproxy } from '../analysis/unproxy/unproxy.js'
import { unproxiedToJson, unproxiedToText } from '../report/unproxy.js'
import type { Options } from './options.js'
import { forEachTarget, type Terminal } from './terminal.js'
import { FROM_ROOT_NOTE, patchOf, writeFixes } from './write-fixes.js'

/** With `--dry-run` the patch has standard output, and the report goes to standard error. */
export async function runUnproxy(options: Options, terminal: Terminal): Promise<void> {
  const { stdout, stderr } = terminal
  const { dryRun, format } = options
  const results = await forEachTarget(terminal, options, async (target, status) => {
    const { workspace, paths, display, settings } = target
    const outcome = await unproxy(workspace, paths, {
      mayEdit: (path) => target.isOwn(path) && settings.includes(path),
      isDryRun: dryRun,
      onProgress: (step, done, total) => status(`${step} ${done + 1} of ${total}`)
    })
    return { target, display, outcome, fixedFiles: outcome.files }
  })
  const report = format === 'json' ? unproxiedToJson(results) : unproxiedToText(results, dryRun)
  if (dryRun) {
    const { bytes, isFromRoot } = patchOf(results)
    stdout.write(bytes)
    stderr.write(report + (isFromRoot && format === 'text' ? FROM_ROOT_NOTE : ''))
  } else {
    await writeFixes(results, terminal)
    stdout.write(report)
  }
}
