import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const scratch = []

export function scratchFolder() {
  scratch.push(realpathSync.native(mkdtempSync(join(tmpdir(), 'bean-review-test-'))))
  return scratch.at(-1)
}

export function removeScratchFolders() {
  for (const folder of scratch.splice(0)) rmSync(folder, { recursive: true, force: true })
}

/** A file whose content is null is deleted. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    const target = join(folder, path)
    mkdirSync(dirname(target), { recursive: true })
    if (content === null) rmSync(target)
    else writeFileSync(target, content)
  }
  return folder
}
