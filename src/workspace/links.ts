// A compiler follows symbolic links and the analysis does not, so it has to know what lies behind them.

import { posix } from 'node:path'
import type { Unread } from '../support/blind-spots.js'
import { isResourcePath, isSourcePath, isWorkspacePath } from './file-kinds.js'
import type { Skipped } from './source-file.js'
import { unreadFolder } from './unread.js'

export interface Link {
  readonly path: string
  /** From the root. Undefined where it leads outside the repository, or is not known. */
  readonly target?: string
}

export class LinkedFile implements Skipped {
  readonly reason = 'it is a symbolic link'

  constructor(readonly path: string) {}
}

/** `text` is the link's target as git stores it. */
export function storedLink(path: string, text: string | undefined): Link {
  if (text === undefined || posix.isAbsolute(text)) return { path }
  const target = posix.join(posix.dirname(path), text)
  return /^\.\.(\/|$)/.test(target) ? { path } : { path, target }
}

/** Whether it is a second name for a source or resource that searches find under its first. */
export function isSecondName({ path, target }: Link, has: (path: string) => boolean): boolean {
  if (target === undefined || !has(target)) return false
  return [isSourcePath, isResourcePath].some((isOfKind) => isOfKind(path) && isOfKind(target))
}

/** The links that may be folders with sources out of sight. */
export function foldersBehind(links: readonly Link[]): Unread[] {
  return links
    .filter(({ path, target }) => target === undefined && !isWorkspacePath(path))
    .map(({ path }) => unreadFolder(path, 'it is a symbolic link out of the repository'))
}
