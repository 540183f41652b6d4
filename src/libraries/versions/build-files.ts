import { posix } from 'node:path'
import { cached } from '../../support/collections.js'
import { SourceFile } from '../../workspace/source-file.js'
import type { Workspace } from '../../workspace/workspace.js'

/** The build is malformed, unread or beyond a limit, so nothing that it says counts. */
export class UnreadableBuild extends Error {}

/** Reads the files of one module's build, and remembers which it asked for. */
export class BuildFiles {
  private readonly seen = new Map<string, SourceFile | undefined>()

  constructor(private readonly workspace: Workspace) {}

  /** Undefined where there is no such file, or the path leaves the repository. */
  read(folder: string, relativePath: string): SourceFile | undefined {
    const relative = relativePath.replaceAll('\\', '/')
    const path = posix.join(folder, relative)
    if (/^(\/|\w:)/.test(relative) || /^(\/|\.\.(\/|$))|\0/.test(path)) return undefined
    return cached(this.seen, path, () => {
      const file = this.workspace.read(path)
      if (file instanceof SourceFile) return file
      // A build file that is not at hand may override those that are.
      if (this.workspace.mayHave(path)) throw new UnreadableBuild(`${path} could not be read`)
      return undefined
    })
  }

  first(folder: string, names: readonly string[]): SourceFile | undefined {
    return names.map((name) => this.read(folder, name)).find((file) => file !== undefined)
  }

  areSameIn(other: Workspace): boolean {
    return [...this.seen].every(([path, file]) => {
      const now = other.read(path)
      return file ? now === file : !(now instanceof SourceFile)
    })
  }
}

/** The folder and those that hold it, ending with the root, `.`. */
export function foldersUpFrom(folder: string): string[] {
  const parent = posix.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)]
}

export function folderOf(file: SourceFile): string {
  return posix.dirname(file.path)
}
