import { join } from 'node:path'
import { UsageError } from '../analysis/settings.js'
import { patchBytes } from '../fixes/patch.js'
import { required } from '../support/collections.js'
import { listOf } from '../support/prose.js'
import type { SourceFile } from '../workspace/source-file.js'
import { readable } from '../workspace/workspace.js'
import { type Disk, REAL_DISK } from './disk.js'
import { warn } from './output.js'
import { Replacement } from './replacement.js'
import type { Target } from './targets.js'
import type { Terminal } from './terminal.js'

/** The new text of each file of a repository that has changed in memory. */
export interface Edited {
  readonly target: Target
  readonly fixedFiles: ReadonlyMap<string, SourceFile>
}

export const FROM_ROOT_NOTE = 'Apply the patch at the root of the repository.\n'

/** `git apply` takes no path with `..`, so beyond the current directory it starts at the root. */
export function patchOf(results: readonly Edited[]): { bytes: Buffer; isFromRoot: boolean } {
  const all = rewrites(results)
  const isFromRoot = all.some(({ shown }) => shown.startsWith('../'))
  const patches = all.map(({ shown, before, after }) =>
    patchBytes(isFromRoot ? before.path : shown, before, after)
  )
  return { bytes: Buffer.concat(patches), isFromRoot }
}

/** Writes every file or none: all are staged before the first takes its place. */
export async function writeFixes(
  results: readonly Edited[],
  { stderr, signals }: Pick<Terminal, 'stderr' | 'signals'>,
  disk: Disk = REAL_DISK
): Promise<void> {
  const all = rewrites(results).map(
    ({ place, shown, before, after }) =>
      new Replacement(disk, place, shown, before.toBytes(), after.toBytes())
  )
  if (all.length === 0) return
  const refusal = all.map((each) => each.obstacle()).find(Boolean)
  if (refusal) throw new UsageError(unchanged(refusal))
  const linked = all.filter((each) => each.hasOtherLinks())

  signals?.hold()
  const failure = (await stageAll(all, signals)) ?? commitAll(all)
  const leftOver = all.flatMap((each) => each.cleanUp())
  const signal = await signals?.release()

  for (const shown of leftOver) warn(stderr, `The temporary file ${shown} could not be removed.`)
  if (failure) throw new UsageError(failure)
  for (const { shown } of linked) {
    warn(stderr, `${shown} was a hard link. Its other names keep the old text.`)
  }
  if (signal) throw new UsageError(`Stopped by ${signal}, after every file was written.`)
}

async function stageAll(
  all: readonly Replacement[],
  signals: Terminal['signals']
): Promise<string | undefined> {
  for (const each of all) {
    const failure = each.stage()
    if (failure) return unchanged(failure)
    const signal = await signals?.received()
    if (signal) return unchanged(`Stopped by ${signal}`)
  }
  return undefined
}

function commitAll(all: readonly Replacement[]): string | undefined {
  for (const [index, each] of all.entries()) {
    const failure = each.commit()
    if (!failure) continue
    const stuck = all.slice(0, index).flatMap((earlier) => earlier.putBack() ?? [])
    return stuck.length === 0 ? unchanged(failure) : `${failure}, and ${listOf(stuck)}.`
  }
  return undefined
}

function unchanged(failure: string): string {
  return `${failure}, so no file was changed.`
}

interface Rewrite {
  readonly place: string
  readonly shown: string
  readonly before: SourceFile
  readonly after: SourceFile
}

function rewrites(results: readonly Edited[]): Rewrite[] {
  return results.flatMap(({ target, fixedFiles }) =>
    [...fixedFiles].map(([path, after]) => ({
      place: join(target.root, path),
      shown: target.display(path),
      before: required(readable(target.workspace, [path])[0]),
      after
    }))
  )
}
