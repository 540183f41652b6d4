// What git's own files say of a folder, for when git itself cannot be asked.

import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const SUBMODULE_LIST = '.gitmodules'

/** `text` is that of the submodule list. */
export function submodulesIn(text: string): string[] {
  return Array.from(text.matchAll(/^\s*path\s*=\s*(.*\S)/gm), ([, path = '']) => path)
}

export function declaredSubmodules(folder: string): string[] {
  return submodulesIn(textOf(join(folder, SUBMODULE_LIST)))
}

export function isSparseCheckout(folder: string): boolean {
  const home = resolve(folder, pointerIn(folder) ?? '.git')
  return ['config', 'config.worktree'].some((name) =>
    /^\s*sparseCheckout\s*=\s*true/im.test(textOf(join(home, name)))
  )
}

/** `git worktree add` makes another copy of a repository, which no build compiles with the first. */
export function isSecondWorkTree(folder: string): boolean {
  return /[/\\]worktrees[/\\][^/\\]+$/.test(pointerIn(folder) ?? '')
}

/** In a submodule or a second work tree, `.git` is a file that names git's folder. */
function pointerIn(folder: string): string | undefined {
  return /^gitdir: (.*\S)/.exec(textOf(join(folder, '.git')))?.[1]
}

function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}
