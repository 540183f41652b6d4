// Which modules of a repository may meet on one class path.

import { posix } from 'node:path'
import { cached, groupBy, reachable, unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable, type Workspace } from '../../workspace/workspace.js'
import { BuildFiles, folderOf, UnreadableBuild } from './build-files.js'
import { gradleFoldersOf, SCRIPT_NAMES, SETTINGS_NAMES } from './gradle.js'
import { artifactsUsedBy } from './maven.js'
import { pomOf } from './pom.js'

const BUILD_NAMES = ['pom.xml', ...SCRIPT_NAMES, ...SETTINGS_NAMES]

type Users = ReadonlySet<string>

const byWorkspace = new WeakMap<Workspace, ModuleGraph>()
/** Each trial of a fix has a workspace of its own, with the same build files. */
const byFirstFile = new WeakMap<SourceFile, ModuleGraph>()

/** The nearest folder with a build file, or `.` where there is none. */
export function moduleOf(workspace: Workspace, path: string): string {
  return graphOf(workspace).moduleOf(path) ?? '.'
}

/** False only on evidence that no module of the repository has both files on its class path. */
export function mayShareClassPath(workspace: Workspace, path: string, other: string): boolean {
  const graph = graphOf(workspace)
  const [a, b] = [graph.moduleOf(path), graph.moduleOf(other)]
  return a === undefined || b === undefined || a === b || graph.haveCommonUser(a, b)
}

/** The same text for two files that may share a class path with the same other files. */
export function classPathKeyOf(workspace: Workspace, path: string): string {
  const graph = graphOf(workspace)
  const module = graph.moduleOf(path)
  return module === undefined ? '' : graph.keyOfUsers(module)
}

function graphOf(workspace: Workspace): ModuleGraph {
  return cached(byWorkspace, workspace, () => {
    const paths = BUILD_NAMES.flatMap((name) => workspace.filesNamed(name))
    const files = readable(workspace, paths)
    const earlier = files[0] && byFirstFile.get(files[0])
    if (earlier?.isOf(paths, files)) return earlier
    const graph = new ModuleGraph(new BuildFiles(workspace), paths, files)
    if (files[0]) byFirstFile.set(files[0], graph)
    return graph
  })
}

class ModuleGraph {
  private readonly folders: ReadonlySet<string>
  private readonly nearest = new Map<string, string | undefined>()
  private readonly allUsers = new Map<string, Users>()
  private readonly keys = new Map<Users, string>()
  private readonly meetings = new Map<Users, Map<Users, boolean>>()
  private edges: Map<string, (readonly [user: string, used: string])[]> | undefined

  constructor(
    private readonly reader: BuildFiles,
    private readonly paths: readonly string[],
    private readonly files: readonly SourceFile[]
  ) {
    this.folders = new Set(paths.map((path) => posix.dirname(path)))
  }

  isOf(paths: readonly string[], files: readonly SourceFile[]): boolean {
    const isSame = files.length === this.files.length && files.every((f, i) => f === this.files[i])
    return isSame && paths.length === this.paths.length
  }

  moduleOf(path: string): string | undefined {
    return cached(this.nearest, path, () => {
      const folder = posix.dirname(path)
      if (folder === path) return undefined
      return this.folders.has(folder) ? folder : this.moduleOf(folder)
    })
  }

  haveCommonUser(a: string, b: string): boolean {
    const [users, others] = [this.usersOf(a), this.usersOf(b)]
    if (users === others) return true
    const known = cached(this.meetings, users, () => new Map<Users, boolean>())
    return cached(known, others, () => [...users].some((user) => others.has(user)))
  }

  keyOfUsers(module: string): string {
    const users = this.usersOf(module)
    return cached(this.keys, users, () => [...users].sort().join('\n'))
  }

  /** With the module itself. Modules that use each other, as those of a Gradle build do, share the set. */
  private usersOf(module: string): Users {
    const edges = (this.edges ??= groupBy(this.readEdges(), ([, used]) => used))
    const directUsers = (used: string): string[] => (edges.get(used) ?? []).map(([user]) => user)
    return cached(this.allUsers, module, () => {
      const shared = directUsers(module)
        .map((user) => this.allUsers.get(user))
        .find((users) => users?.has(module))
      if (shared) return shared
      const users = reachable([module], directUsers)
      for (const user of directUsers(module)) {
        if (directUsers(user).includes(module)) this.allUsers.set(user, users)
      }
      return users
    })
  }

  private readEdges(): (readonly [string, string])[] {
    const byName = groupBy(this.files, (file) =>
      isPom(file) ? pomOf(file)?.name : posix.basename(folderOf(file))
    )
    // A build that cannot be read may use anything.
    const everything = [...this.folders].map((used) => ['.', used] as const)
    if (this.files.length < this.paths.length) return everything

    const edges: (readonly [string, string])[] = []
    for (const file of this.files) {
      const user = folderOf(file)
      try {
        const wanted = isPom(file)
          ? artifactsUsedBy(this.reader, file)
          : namesInScript(file).map((name) => ({ group: '', name }))
        const named = wanted
          .flatMap(({ group, name }) =>
            (byName.get(name) ?? []).filter((each) => mayBeInGroup(each, group))
          )
          .map(folderOf)
        for (const used of [...named, ...this.borrowedBy(file)]) edges.push([user, used])
        // One Gradle build counts as one class path, since any script may wire its projects.
        const root = isPom(file) ? undefined : gradleFoldersOf(this.reader, user).at(-1)
        if (root !== undefined) edges.push([root, user], [user, root])
      } catch (error) {
        if (!(error instanceof UnreadableBuild)) throw error
        const isTemplate = /(^|\/)src\//.test(user)
        if (!isTemplate) return everything
      }
    }
    return edges
  }

  /** The modules whose folders a build names as its own sources, or as an included build. */
  private borrowedBy(file: SourceFile): string[] {
    const pattern = isPom(file)
      ? /<(?:source|\w{0,10}[dD]irectory)>(?:\$\{(?:project\.)?basedir\}\/)?([^<$]{1,200})</g
      : /\b(?:includeBuild|srcDirs?|projectDir)\b[^"'\n]{0,40}["']([^"'$\n]{1,200})["']/g
    return [...file.text.matchAll(pattern)].flatMap(
      ([, path = '']) => this.moduleOf(posix.join(folderOf(file), path.trim(), 'file')) ?? []
    )
  }
}

function isPom(file: SourceFile): boolean {
  return posix.basename(file.path) === 'pom.xml'
}

/** A module may be named like the library that it uses. */
function mayBeInGroup(file: SourceFile, group: string): boolean {
  const own = (isPom(file) ? pomOf(file)?.group : undefined) ?? ''
  return own === group || [own, group].some((each) => each === '' || each.includes('$'))
}

/** The artifact in each `group:artifact`. */
function namesInScript({ text }: SourceFile): string[] {
  return unique(Array.from(text.matchAll(/["'][\w.-]{1,100}:([\w.-]{1,100})/g), (m) => m[1] ?? ''))
}
