// What a compiler may see of a repository besides the files of its work tree: sparse files, submodules
// and whatever links lead to. It serves as evidence, and is neither reported on nor edited.

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { BlindSpot } from '../support/blind-spots.js'
import { required } from '../support/collections.js'
import { isWorkspacePath } from './file-kinds.js'
import { type FolderListing, listFolder, walk } from './folder-listing.js'
import { type Link, LinkedFile, storedLink } from './links.js'
import { isInside } from './read-inside.js'
import { type Skipped, SourceFile } from './source-file.js'
import { readSparse, type SparseFile } from './sparse-files.js'
import { liesIn, unreadFolder } from './unread.js'

export class Surroundings {
  /** On disk, below the root. */
  readonly paths: string[] = []
  /** Those that only git has. */
  readonly stored = new Map<string, SourceFile | Skipped>()
  readonly links: Link[] = []
  readonly unreadFolders: BlindSpot[] = []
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
      for (const link of behind.links) this.addLink(link, '', behind)
    }
  }

  private async addSubmodule(path: string): Promise<void> {
    const folder = join(this.root, path)
    if (realPathOf(folder) !== folder || readdirSync(folder).length === 0) {
      this.unreadFolders.push(unreadFolder(path, 'it is a submodule that is not checked out'))
    } else if (!isSecondWorkTree(folder)) {
      const listing = await listFolder(folder).final
      for (const each of listing.paths) this.paths.push(`${path}/${each}`)
      await this.add(`${path}/`, listing)
    }
  }
}

function realPathOf(path: string): string | undefined {
  return existsSync(path) ? realpathSync.native(path) : undefined
}

/** `git worktree add` makes another copy of a repository, which no build compiles with the first. */
function isSecondWorkTree(folder: string): boolean {
  const marker = join(folder, '.git')
  const isPointer = statSync(marker, { throwIfNoEntry: false })?.isFile() ?? false
  return isPointer && /[/\\]worktrees[/\\][^/\\]+$/.test(readFileSync(marker, 'utf8').trim())
}
