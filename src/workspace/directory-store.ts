import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { cached } from '../support/collections.js'
import { isSourcePath, isWorkspacePath } from './file-kinds.js'
import type { FileStore } from './file-store.js'
import { GitError, gitFields } from './git.js'
import { type Reader, readerInside } from './read-inside.js'
import { readOnThread, type StartThread } from './reading-thread.js'
import { type Skipped, SourceFile } from './source-file.js'
import { WordSearch } from './word-search.js'

/** A line of `git ls-files -t --stage`. An untracked file has no mode, hash and stage. */
const ENTRY = /^(\S) (?:(\d{6}) [\da-f]+ \d\t)?(.*)$/s
const GITLINK = '160000'

/** The files on disk below a folder, less those that `.gitignore` names. */
export class DirectoryStore implements FileStore {
  readonly isChangedFilesOnly = false
  /** Folders that are repositories of their own, and so are left out. */
  readonly submodules: string[] = []
  sourceSearch?: WordSearch
  private readonly files = new Map<string, SourceFile | Skipped>()
  private readonly readBytes: Reader
  private readonly paths: Set<string>

  constructor(private readonly root: string) {
    this.readBytes = readerInside(root)
    this.paths = new Set(listWithGit(root, this.submodules) ?? walk(root, '', []))
  }

  /** The sources at or below `path`. One that is asked for by name counts even if it is ignored. */
  select(path: string, isFolder: boolean): string[] {
    const prefix = path === '' ? '' : `${path}/`
    const listed = isFolder ? [...this.paths].filter((other) => other.startsWith(prefix)) : []
    if (listed.some(isSourcePath) || path === '') return listed.filter(isSourcePath)
    const isOwn = (each: string): boolean =>
      !this.submodules.some((sub) => each.startsWith(`${sub}/`))
    const named = isFolder ? walk(this.root, prefix, []).filter(isOwn) : [path].filter(isSourcePath)
    for (const each of named) this.paths.add(each)
    return named.filter(isSourcePath)
  }

  /** Has another thread read and index all sources, and shows each to `onFile` as it arrives. */
  async readAhead(start: StartThread, onFile: (file: SourceFile) => void): Promise<void> {
    const paths = this.list().filter(isSourcePath)
    const sources: SourceFile[] = []
    const index = await readOnThread(start, { root: this.root, paths }, (file) => {
      this.files.set(file.path, file)
      if (!(file instanceof SourceFile)) return
      sources.push(file)
      onFile(file)
    })
    this.sourceSearch = new WordSearch(sources, index)
  }

  list(): string[] {
    return [...this.paths]
  }

  read(path: string): SourceFile | Skipped {
    return cached(this.files, path, () => {
      const bytes = this.readBytes(path)
      return Buffer.isBuffer(bytes) ? SourceFile.decode(path, bytes) : bytes
    })
  }
}

/** Git also knows the global excludes, and the files that are tracked in spite of a pattern. */
function listWithGit(root: string, submodules: string[]): string[] | undefined {
  if (!existsSync(join(root, '.git'))) return undefined
  try {
    const kinds = ['--cached', '--others', '--deleted', '--exclude-standard']
    const paths = new Set<string>()
    const absent = new Set<string>()
    for (const entry of gitFields(root, ['ls-files', '-z', '-t', '--stage', ...kinds])) {
      const [, tag, mode, path = ''] = ENTRY.exec(entry) ?? []
      // An untracked repository is listed as its folder.
      if (mode === GITLINK || path.endsWith('/')) submodules.push(path.replace(/\/$/, ''))
      // R is deleted from the work tree; S is left out of a sparse checkout.
      else if (isWorkspacePath(path)) (tag === 'R' || tag === 'S' ? absent : paths).add(path)
    }
    return [...paths].filter((path) => !absent.has(path))
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}

interface IgnoreFile {
  readonly prefix: string
  readonly patterns: Ignore
}

/** Links to folders are not followed. */
function walk(root: string, prefix: string, inherited: readonly IgnoreFile[]): string[] {
  const entries = readdirSync(`${root}/${prefix}`, { withFileTypes: true })
  const ignoreFiles = [...inherited]
  if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
    const text = readFileSync(join(root, prefix, '.gitignore'), 'utf8')
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text)
    ignoreFiles.unshift({ prefix, patterns })
  }
  return entries.flatMap((entry) => {
    const path = prefix + entry.name
    if (!entry.isDirectory()) {
      return isWorkspacePath(path) && !isIgnored(path, ignoreFiles) ? path : []
    }
    if (entry.name === '.git' || isIgnored(`${path}/`, ignoreFiles)) return []
    return walk(root, `${path}/`, ignoreFiles)
  })
}

/** The nearest file that speaks of the path decides. */
function isIgnored(path: string, ignoreFiles: readonly IgnoreFile[]): boolean {
  for (const { prefix, patterns } of ignoreFiles) {
    const { ignored, unignored } = patterns.test(path.slice(prefix.length))
    if (ignored || unignored) return ignored
  }
  return false
}
