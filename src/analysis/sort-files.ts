import { mayBeBroken } from '../java/syntax/sketch/sketch.js'
import { TypeLocator } from '../java/syntax/sketch/type-locator.js'
import type { Rule } from '../rules/rule.js'
import { filesNearBeans } from '../spring/prefilter/candidate-files.js'
import { screenOf } from '../spring/prefilter/screen.js'
import { inOtherLanguage, isJavaPath } from '../workspace/file-kinds.js'
import { type Skipped, SourceFile } from '../workspace/source-file.js'
import type { Workspace } from '../workspace/workspace.js'

export interface SortOptions {
  /** Off only to show that the screen loses nothing. */
  readonly isScreened?: boolean
  /** The paths are most of the workspace, so searching all of it first saves work. */
  readonly isWholeScan?: boolean
}

export interface SortedFiles {
  readonly candidates: SourceFile[]
  readonly clean: string[]
  readonly skipped: Skipped[]
  readonly locator: TypeLocator
}

/** Picks the files that are worth a parse. */
export function sortFiles(
  workspace: Workspace,
  paths: readonly string[],
  rules: readonly Rule[],
  { isScreened = true, isWholeScan = false }: SortOptions
): SortedFiles {
  const sorted: SortedFiles = {
    candidates: [],
    clean: [],
    skipped: [],
    locator: new TypeLocator(workspace)
  }
  const screen = screenOf(sorted.locator)
  const near =
    isScreened && isWholeScan
      ? new Set([
          ...filesNearBeans(screen),
          ...rules.flatMap((rule) => rule.otherFilesIn?.(screen) ?? [])
        ])
      : undefined
  for (const path of paths) {
    const file = workspace.read(path)
    if (!(file instanceof SourceFile)) sorted.skipped.push(file)
    else if (near && !near.has(file)) sorted.clean.push(...[path].filter(isJavaPath))
    else if (!isJavaPath(path)) {
      if (hasBeanAnnotation(file)) sorted.skipped.push(inOtherLanguage(path))
    } else {
      // The parser can say what is wrong with a file whose tokens are amiss.
      const isBroken = mayBeBroken(file) && hasBeanAnnotation(file)
      if (!isScreened || isBroken || rules.some((rule) => rule.mayReport(file, screen))) {
        sorted.candidates.push(file)
      } else sorted.clean.push(path)
    }
  }
  return sorted
}

function hasBeanAnnotation(file: SourceFile): boolean {
  return /@(\w+\.)*Bean\b/.test(file.text)
}
