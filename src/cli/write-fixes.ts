import { accessSync, constants, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFileSync as writeAtomically } from 'atomically'
import { UsageError } from '../analysis/settings.js'
import { patchBytes } from '../fixes/patch.js'
import { required } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'
import { readable } from '../workspace/workspace.js'
import type { Result } from './check.js'

/** `git apply` takes no path with `..`, so beyond the current directory it starts at the root. */
export function patchOf(results: readonly Result[]): { bytes: Buffer; isFromRoot: boolean } {
  const all = rewrites(results)
  const isFromRoot = all.some(({ shown }) => shown.startsWith('../'))
  const patches = all.map(({ shown, before, after }) =>
    patchBytes(isFromRoot ? before.path : shown, before, after)
  )
  return { bytes: Buffer.concat(patches), isFromRoot }
}

/** Checks every file first, so that a refusal leaves all of them as they were. */
export function writeFixes(results: readonly Result[]): void {
  const all = rewrites(results)
  for (const { place, shown, before } of all) {
    if (!isWritable(place)) throw new UsageError(`${shown} is read-only, so no file was changed.`)
    if (!readFileSync(place).equals(before.toBytes())) {
      throw new UsageError(`${shown} changed during the analysis, so no file was changed.`)
    }
  }
  for (const { place, after } of all) writeAtomically(place, after.toBytes())
}

interface Rewrite {
  readonly place: string
  readonly shown: string
  readonly before: SourceFile
  readonly after: SourceFile
}

function rewrites(results: readonly Result[]): Rewrite[] {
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
