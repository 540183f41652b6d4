import { accessSync, constants, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeFileSync as writeAtomically } from 'atomically'
import { UsageError } from '../analysis/settings.js'
import { patchBytes } from '../fixes/patch.js'
import { required } from '../support/collections.js'
import { listOf } from '../support/prose.js'
import type { SourceFile } from '../workspace/source-file.js'
import { readable } from '../workspace/workspace.js'
import type { Target } from './targets.js'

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

/** Writes every file or none: all are checked first, and a write that fails undoes the others. */
export function writeFixes(results: readonly Edited[], write: Write = writeAtomically): void {
  const all = rewrites(results)
  const refusal = all.map(obstacleTo).find(Boolean)
  if (refusal) throw new UsageError(`${refusal}, so no file was changed.`)
  for (const [index, rewrite] of all.entries()) {
    const failure = obstacleTo(rewrite) ?? attempt(write, rewrite, rewrite.after)
    if (!failure) continue
    const stuck = all
      .slice(0, index)
      .filter((each) => !holds(each.place, each.after) || attempt(write, each, each.before))
    throw new UsageError(
      stuck.length === 0
        ? `${failure}, so no file was changed.`
        : `${failure}, and ${listOf(stuck.map(({ shown }) => shown))} could not be put back as before.`
    )
  }
}

function obstacleTo({ place, shown, before }: Rewrite): string | undefined {
  if (!holds(place, before)) return `${shown} changed during the analysis`
  if (!isWritable(place)) return `${shown} is read-only`
  // The new text is written beside the file, and then takes its place.
  return isWritable(dirname(place)) ? undefined : `The folder of ${shown} is read-only`
}

/** Says what went wrong. The error's own message would name a temporary file. */
function attempt(write: Write, { place, shown }: Rewrite, file: SourceFile): string | undefined {
  try {
    write(place, file.toBytes())
    return undefined
  } catch (error) {
    return `${shown} could not be written (${(error as NodeJS.ErrnoException).code ?? 'no cause given'})`
  }
}

function holds(place: string, file: SourceFile): boolean {
  try {
    return readFileSync(place).equals(file.toBytes())
  } catch {
    return false
  }
}

type Write = (place: string, bytes: Buffer) => void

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

function isWritable(place: string): boolean {
  try {
    accessSync(place, constants.W_OK)
    return true
  } catch {
    return false
  }
}
