// Which files a folder on disk has, less those that `.gitignore` names.

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { unique } from '../support/collections.js'
import { isWorkspacePath } from './file-kinds.js'
import { GitError, gitFields, gitFieldsLater } from './git.js'

const LIST = ['ls-files', '-z', '-t']
/** A line of `git ls-files -t`. Only `--stage` adds the mode, hash and stage. */
const ENTRY = /^(\S) (?:(\d{6}) [\da-f]+ \d\t)?(.*)$/s
const GITLINK = '160000'
const [DELETED, UNTRACKED, LEFT_OUT_AS_SPARSE] = ['R', '?', 'S']

export interface FolderListing {
  readonly paths: readonly string[]
  /** Those of the paths that git does not track, if git made the list. */
  readonly untracked?: readonly string[]
  /** Folders that are repositories of their own, and so are left out. */
  readonly submodules: readonly string[]
}

export interface PendingListing {
  /** To start work on. The final paths may lack some of these, and have others after them. */
  readonly likely: readonly string[]
  readonly final: Promise<FolderListing>
}

interface Entry {
  readonly tag?: string
  readonly mode?: string
  readonly path: string
}

/**
 * Git also knows the global excludes, and the files that are tracked in spite of a pattern. It has
 * the tracked files at once, and takes ten times as long to see how the folder differs.
 */
export function listFolder(root: string): PendingListing {
  const byWalking = (): FolderListing => ({ paths: walk(root, ''), submodules: [] })
  const tracked = existsSync(join(root, '.git')) ? trackedIn(root) : undefined
  if (!tracked) {
    const listing = byWalking()
    return { likely: listing.paths, final: Promise.resolve(listing) }
  }
  const final = gitFieldsLater(root, [...LIST, '--others', '--deleted', '--exclude-standard']).then(
    (differences) => listingOf([...tracked, ...differences.map(entryOf)]),
    byWalking
  )
  return { likely: listingOf(tracked).paths, final }
}

function trackedIn(root: string): Entry[] | undefined {
  try {
    return gitFields(root, [...LIST, '--cached', '--stage']).map(entryOf)
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}

function entryOf(line: string): Entry {
  const [, tag, mode, path = ''] = ENTRY.exec(line) ?? []
  return { tag, mode, path }
}

function listingOf(entries: readonly Entry[]): FolderListing {
  const pathsOf = (test: (entry: Entry) => boolean): string[] =>
    unique(entries.filter(test).map(({ path }) => path))
  // An untracked repository is listed as its folder.
  const isRepository = ({ mode, path }: Entry): boolean => mode === GITLINK || path.endsWith('/')
  const absent = new Set(pathsOf(({ tag }) => tag === DELETED || tag === LEFT_OUT_AS_SPARSE))
  const isKept = (entry: Entry): boolean =>
    !isRepository(entry) && !absent.has(entry.path) && isWorkspacePath(entry.path)
  return {
    paths: pathsOf(isKept),
    untracked: pathsOf((entry) => entry.tag === UNTRACKED && isKept(entry)),
    submodules: pathsOf(isRepository).map((path) => path.replace(/\/$/, ''))
  }
}

interface IgnoreFile {
  readonly prefix: string
  readonly patterns: Ignore
}

/** Links to folders are not followed. */
export function walk(
  root: string,
  prefix: string,
  inherited: readonly IgnoreFile[] = []
): string[] {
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
