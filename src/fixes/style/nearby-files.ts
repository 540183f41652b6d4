import { posix } from 'node:path'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable, type Workspace } from '../../workspace/workspace.js'

/** The time to match a glob grows steeply with its wildcards, and real ones have one or two. */
const MAX_WILDCARDS = 5
/** Each `{a,b}` multiplies the patterns to try. */
const MAX_CHOICES = 2

/** The files of these names in the path's folder and those above it. The nearest come first. */
export function filesAbove(
  workspace: Workspace,
  path: string,
  names: readonly string[]
): SourceFile[] {
  const parts = path.split('/').slice(0, -1)
  const folders = [...parts.map((_, index) => parts.slice(0, parts.length - index).join('/')), '.']
  const paths = folders.flatMap((folder) => names.map((name) => posix.join(folder, name)))
  return readable(
    workspace,
    paths.filter((each) => workspace.filesNamed(posix.basename(each)).includes(each))
  )
}

/** A pull request can bring a glob that takes minutes to match, as a range or `+(…)` can. */
export function isCheapGlob(glob: string): boolean {
  const count = (pattern: RegExp): number => glob.match(pattern)?.length ?? 0
  return (
    count(/(?<![{,])\*|\{/g) <= MAX_WILDCARDS &&
    count(/\{/g) <= MAX_CHOICES &&
    !/\.\.|\(/.test(glob)
  )
}
