// What a compiler may see of a repository besides the files of its work tree: sparse files, submodules
// and whatever links lead to. It serves as evidence, and is neither reported on nor edited.

import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import type { Unread } from '../support/blind-spots.js'
import { required } from '../support/collections.js'
import { isWorkspacePath } from './file-kinds.js'
import { type FolderListing, listFolder, walk } from './folder-listing.js'
import { declaredSubmodules, isSecondWorkTree, isSparseCheckout } from './git-files.js'
import { type Link, LinkedFile, storedLink } from './links.js'
import { isInside, showsAbsence } from './read-inside.js'
import { type Skipped, SourceFile } from './source-file.js'
import { readSparse, type SparseFile } from './sparse-files.js'
import { liesIn, unreadFolder } from './unread.js'

const CLOSED = 'it cannot be opened'
const NOT_CHECKED_OUT = 'it is a submodule that is not checked out'

export class Surroundings {
  /** On disk, below the root. */
  readonly paths: string[] = []
  /** Those that only git has. */
  readonly stored = new Map<string, SourceFile | Skipped>()
  readonly links: Link[] = []
  readonly unreadFolders: Unread[] = []
  /** Links to nothing, which hide nothing either. */
  readonly dangling = new Set<string>()
  private readonly walked = new Set<string>()

  private constructor(private readonly root: string) {}

  static async of(root: string, listing: FolderListing): Promise<Surroundings> {
    const surroundings = new Surroundings(realpathSync.native(root))
    await surroundings.add('', listing)
    return surroundings
  }

  /** `prefix` leads from the root to the folder that was listed. */
  private async add(prefix: string, listing: FolderListing): Promise<void> {
    this.addSparse(prefix, listing.sparse)
    if (!listing.untracked) this.addUnlisted(prefix, listing)
    for (const path of listing.closed) this.addUnread(posix.join(prefix, path), CLOSED)
    for (const link of listing.links) this.addLink(prefix + link, prefix, listing)
    for (const folder of listing.submodules) await this.addSubmodule(prefix + folder)
  }

  private addSparse(prefix: string, files: readonly SparseFile[]): void {
    readSparse(join(this.root, prefix), files).forEach((bytes, index) => {
      const { isLink, path: own } = required(files[index])
      const path = prefix + own
      const isRead = Buffer.isBuffer(bytes)
      if (isLink) this.links.push(storedLink(path, isRead ? bytes.toString() : undefined))
      if (!isWorkspacePath(path)) return
      if (isLink) this.stored.set(path, new LinkedFile(path))
      else this.stored.set(path, isRead ? SourceFile.decode(path, bytes) : { ...bytes, path })
    })
  }

  private addLink(path: string, prefix: string, { paths }: FolderListing): void {
    const real = realPathOf(join(this.root, path))
    if (real === undefined) return void this.dangling.add(path)
    if (real === null) {
      // A link with a source's name is skipped, and so a blind spot already.
      if (!isWorkspacePath(path)) this.addUnread(path, CLOSED)
      return
    }
    const isFolder = statSync(real).isDirectory()
    if (!isFolder && !isWorkspacePath(path)) return
    if (!isInside(this.root, real)) return void this.links.push({ path })
    const target = relative(this.root, real).split(sep).join('/') || '.'
    this.links.push({ path, target })
    // `.gitignore` may name the target and not the link.
    if (!isFolder) this.paths.push(...[target].filter(isWorkspacePath))
    else if (!this.walked.has(target) && !paths.some((each) => liesIn(prefix + each, target))) {
      this.walked.add(target)
      const behind = walk(this.root, target === '.' ? '' : `${target}/`)
      for (const each of behind.paths) this.paths.push(each)
      for (const each of behind.closed) this.addUnread(each, CLOSED)
      for (const link of behind.links) this.addLink(link, '', behind)
    }
  }

  private async addSubmodule(path: string): Promise<void> {
    const folder = join(this.root, path)
    if (isSecondWorkTree(folder)) return
    const isThere = realPathOf(folder) === folder && statSync(folder).isDirectory()
    const listing = isThere ? await listFolder(folder).final : undefined
    if (!listing || isHollow(folder, listing)) {
      this.addUnread(path, NOT_CHECKED_OUT)
      return
    }
    for (const each of listing.paths) this.paths.push(`${path}/${each}`)
    await this.add(`${path}/`, listing)
  }

  /** An unpacked archive has no git, and git refuses a repository that another user owns. */
  private addUnlisted(prefix: string, { paths }: FolderListing): void {
    const folder = join(this.root, prefix)
    if (isSparseCheckout(folder)) {
      this.addUnread(`${prefix}.git`, 'git could not list the sparse checkout')
    }
    for (const path of declaredSubmodules(folder)) {
      const place = join(folder, path)
      const isBare = existsSync(place) && !existsSync(join(place, '.git'))
      if (isBare && !paths.some((each) => liesIn(each, path))) {
        this.addUnread(prefix + path, NOT_CHECKED_OUT)
      }
    }
  }

  private addUnread(path: string, reason: string): void {
    this.unreadFolders.push(unreadFolder(path, reason))
  }
}

/** Null where the way there is closed, and undefined where it leads nowhere. */
function realPathOf(path: string): string | null | undefined {
  try {
    return realpathSync.native(path)
  } catch (error) {
    return showsAbsence(error) ? undefined : null
  }
}

/** An editor may leave a stray file in the folder of a submodule, and a broken update only `.git`. */
function isHollow(folder: string, { paths, sparse, closed }: FolderListing): boolean {
  if (paths.length + sparse.length + closed.length > 0) return false
  const names = readdirSync(folder)
  return !names.includes('.git') || names.length === 1
}
