import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { UsageError } from '../analysis/settings.js'
import { groupBy, unique } from '../support/collections.js'
import { DirectoryStore, type ReadAhead } from '../workspace/directory-store.js'
import { isInside } from '../workspace/read-inside.js'
import { StoredWorkspace, type Workspace } from '../workspace/workspace.js'

/** The files to report on within one repository, all of which serves as evidence. */
export interface Target {
  readonly root: string
  readonly workspace: Workspace
  readonly paths: readonly string[]
  readonly isWhole: boolean
  /** False for what only serves as evidence: a submodule's file, or one outside a sparse checkout. */
  readonly isOwn: (path: string) => boolean
  /** The workspace's files that git does not track, if git has listed them. */
  readonly untracked?: readonly string[]
  /** Those below the given paths, unless they were given themselves. */
  readonly submodules: readonly string[]
  /** Turns a path of the workspace into one relative to the current directory. */
  readonly display: (path: string) => string
  /** The same, relative to the root of the repository that the current directory is in. */
  readonly fromRoot: (path: string) => string
}

/** `readAhead` is for a repository that is given whole. */
export async function resolveTargets(
  cwd: string,
  args: readonly string[],
  readAhead?: ReadAhead
): Promise<Target[]> {
  const home = realpathSync.native(cwd)
  const places = args.map((arg) => {
    const given = resolve(home, arg)
    if (!lstatSync(given, { throwIfNoEntry: false })) {
      throw new UsageError(`There is no file or folder "${arg}".`)
    }
    const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory() ?? false
    // A link to a file stays a link, so that it is refused rather than written through.
    const folder = realpathSync.native(isFolder ? given : dirname(given))
    if (isInside(home, given) && !isInside(repositoryOf(home) ?? home, folder)) {
      throw new UsageError(`"${arg}" leads outside the workspace through a symbolic link.`)
    }
    const root = repositoryOf(folder) ?? (isInside(home, folder) ? home : folder)
    return {
      root,
      isFolder,
      path: between(root, isFolder ? folder : join(folder, basename(given)))
    }
  })
  const targets: Target[] = []
  for (const [root, own] of groupBy(places, ({ root }) => root)) {
    const isWhole = own.some(({ path }) => path === '')
    const store = await DirectoryStore.open(root, isWhole ? readAhead : undefined)
    targets.push({
      root,
      workspace: new StoredWorkspace(store),
      paths: unique(own.flatMap(({ path, isFolder }) => store.select(path, isFolder))),
      isWhole,
      isOwn: (path) => store.isOwn(path),
      untracked: store.listing.untracked,
      submodules: store.listing.submodules.filter(
        (folder) =>
          own.some(({ path }) => path === '' || `${folder}/`.startsWith(`${path}/`)) &&
          !places.some((place) => place.root === join(root, folder))
      ),
      display: (path) => (root === home ? path : between(home, join(root, path))),
      fromRoot: (path) => between(repositoryOf(home) ?? root, join(root, path))
    })
  }
  return targets
}

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder))
}

function between(from: string, to: string): string {
  return relative(from, to).split(sep).join('/')
}
