// What a file's path says of the module and the source set that it is compiled in.

import { posix } from 'node:path'
import type { TypeDeclaration } from './model.js'

/**
 * Of the files that declare one name, the one that `from` is compiled against: in its own source
 * root, else its own module, else the only one outside tests. Undefined where that leaves several.
 */
export function nearestPath(paths: readonly string[], from: string): string | undefined {
  const visible = paths.filter((path) => !isTestPath(path) || isTestPath(from))
  const aboveSources = (path: string): string => /^(.*?)(^|\/)src\//.exec(path)?.[1] ?? path
  const tests: ((path: string) => boolean)[] = [
    (path) => posix.dirname(path) === posix.dirname(from),
    (path) => sourceSetOf(path) !== undefined && sourceSetOf(path) === sourceSetOf(from),
    (path) => aboveSources(path) === aboveSources(from),
    (path) => !isTestPath(path),
    () => true
  ]
  const best = tests.map((test) => visible.filter(test)).find((group) => group.length > 0) ?? []
  if (best.length === 1) return best[0]
  // Without Maven's layout, the longest common folder is the only sign of a module.
  if (sourceSetOf(from) !== undefined) return undefined
  const depths = best.map((path) => commonDepth(path, from))
  const deepest = best.filter((_, index) => depths[index] === Math.max(...depths))
  return deepest.length === 1 ? deepest[0] : undefined
}

/** `module/src/main` for a file below it. */
function sourceSetOf(path: string): string | undefined {
  return /^(?:.*?\/)?src\/[^/]+(?=\/(?:java|kotlin|groovy|resources)\w*\/)/.exec(path)?.[0]
}

/** `module` for a file below `module/src/main/java`. Undefined without that layout. */
export function projectFolderOf(path: string): string | undefined {
  const sourceSet = sourceSetOf(path)
  return sourceSet && posix.dirname(posix.dirname(sourceSet))
}

export function isTestPath(path: string): boolean {
  return /src\/(test|\w+Test|it)$/.test(sourceSetOf(path) ?? '')
}

export function isInTestSources({ scope }: TypeDeclaration): boolean {
  return isTestPath(scope.unit.file.path)
}

/** How many folders two different files have in common. */
export function commonDepth(a: string, b: string): number {
  const parts = b.split('/')
  return a.split('/').findIndex((part, index) => part !== parts[index])
}
