// Which files a folder on disk has, less those that `.gitignore` names.

import { type Dirent, existsSync, lstatSync, readdirSync, readFileSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { unique } from '../support/collections.js'
import { isWorkspacePath } from './file-kinds.js'
import { fieldsOf, GitError, gitFieldsLater, gitOffline } from './git.js'
import { showsAbsence } from './read-inside.js'
import type { SparseFile } from './sparse-files.js'

const LIST = ['ls-files', '-z', '-t']
/** A line of `git ls-files -t`. Only `--stage` adds the mode, hash and stage. */
const ENTRY = /^(\S) (?:(\d{6}) ([\da-f]+) \d\t)?(.*)$/s
const CLOSED_FOLDER = /^warning: could not open directory '(.+)\/': /gm
const [GITLINK, SYMBOLIC_LINK] = ['160000', '120000']
const [DELETED, UNTRACKED, SKIP_WORKTREE] = ['R', '?', 'S']

export interface FolderListing {
  readonly paths: readonly string[]
  /** Those of the paths that git does not track, if git made the list. */
  readonly untracked?: readonly string[]
  /** Folders that are repositories of their own, and so are left out. */
  readonly submodules: readonly string[]
  /** The symbolic links on disk, whatever their names. */
  readonly links: readonly string[]
  readonly sparse: readonly SparseFile[]
  /** The folders that could not be opened. */
  readonly closed: readonly string[]
}

export interface PendingListing {
  /** To start work on. The final paths may lack some of these, and have others after them. */
  readonly likely: () => readonly string[]
  readonly final: Promise<FolderListing>
}

interface Entry {
  readonly tag?: string
  readonly mode?: string
  readonly id: string
  readonly path: string
}

/**
 * Git also knows the global excludes, and the files that are tracked in spite of a pattern. It has
 * the tracked files at once, and takes ten times as long to see how the folder differs.
 */
export function listFolder(root: string): PendingListing {
  const tracked = existsSync(join(root, '.git')) ? trackedIn(root) : undefined
  if (!tracked) {
    const listing = walk(root, '')
    return { likely: () => listing.paths, final: Promise.resolve(listing) }
  }
  const final = gitFieldsLater(root, [...LIST, '--others', '--deleted', '--exclude-standard']).then(
    ({ fields, warnings }) => {
      const closed = Array.from(warnings.matchAll(CLOSED_FOLDER), ([, path = '']) => path)
      return listingOf(root, [...tracked, ...fields.map(entryOf)], closed)
    },
    () => completedByWalking(root, tracked)
  )
  const isPlain = ({ tag, mode }: Entry): boolean => tag !== SKIP_WORKTREE && mode !== GITLINK
  return { likely: () => unique(tracked.filter(isPlain).map(({ path }) => path)), final }
}

function trackedIn(root: string): Entry[] | undefined {
  try {
    return fieldsOf(gitOffline(root, [...LIST, '--cached', '--stage'])).map(entryOf)
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}

function completedByWalking(root: string, tracked: readonly Entry[]): FolderListing {
  const known = new Set(tracked.map(({ path }) => path))
  const { paths, links, closed } = walk(root, '')
  const untracked = [...paths, ...links]
    .filter((path) => !known.has(path))
    .map((path) => ({ tag: UNTRACKED, id: '', path }))
  return listingOf(root, [...tracked, ...untracked], closed)
}

function entryOf(line: string): Entry {
  const [, tag, mode, id = '', path = ''] = ENTRY.exec(line) ?? []
  return { tag, mode, id, path }
}

function listingOf(
  root: string,
  entries: readonly Entry[],
  closed: readonly string[]
): FolderListing {
  const pathsOf = (some: readonly Entry[]): string[] => unique(some.map(({ path }) => path))
  // An untracked repository is listed as its folder.
  const isRepository = ({ mode, path }: Entry): boolean => mode === GITLINK || path.endsWith('/')
  const isLink = ({ tag, mode, path }: Entry): boolean =>
    tag === UNTRACKED ? (statOf(root, path)?.isSymbolicLink() ?? false) : mode === SYMBOLIC_LINK
  const files = entries.filter(
    (entry) => !isRepository(entry) && (isWorkspacePath(entry.path) || isLink(entry))
  )
  // The mark only keeps git from looking at a file, which may well be on disk.
  const sparse = files.filter(({ tag, path }) => tag === SKIP_WORKTREE && !statOf(root, path))
  // Git also calls a file deleted that it may not look at.
  const deleted = files.filter(({ tag, path }) => tag === DELETED && !isOutOfReach(root, path))
  const absent = new Set(pathsOf([...sparse, ...deleted]))
  const present = files.filter(({ path }) => !absent.has(path))
  return {
    paths: pathsOf(present).filter(isWorkspacePath),
    untracked: pathsOf(present.filter(({ tag }) => tag === UNTRACKED)).filter(isWorkspacePath),
    submodules: pathsOf(entries.filter(isRepository)).map((path) => path.replace(/\/$/, '')),
    links: pathsOf(present.filter(isLink)),
    sparse: sparse.map((entry) => ({ path: entry.path, id: entry.id, isLink: isLink(entry) })),
    closed
  }
}

function statOf(root: string, path: string): Stats | undefined {
  try {
    return lstatSync(join(root, path), { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

function isOutOfReach(root: string, path: string): boolean {
  try {
    lstatSync(join(root, path))
    return false
  } catch (error) {
    return !showsAbsence(error)
  }
}

interface IgnoreFile {
  readonly prefix: string
  readonly patterns: Ignore
}

/** What a walk finds besides files. */
interface Met {
  readonly links: string[]
  readonly closed: string[]
}

/** Links to folders are not followed. */
export function walk(root: string, prefix: string): FolderListing {
  const met: Met = { links: [], closed: [] }
  return { paths: filesBelow(root, prefix, [], met), ...met, submodules: [], sparse: [] }
}

function filesBelow(
  root: string,
  prefix: string,
  inherited: readonly IgnoreFile[],
  met: Met
): string[] {
  let entries: Dirent[]
  try {
    entries = readdirSync(`${root}/${prefix}`, { withFileTypes: true })
  } catch {
    met.closed.push(prefix.slice(0, -1) || '.')
    return []
  }
  const ignoreFiles = [...inherited]
  if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
    const text = readFileSync(join(root, prefix, '.gitignore'), 'utf8')
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text)
    ignoreFiles.unshift({ prefix, patterns })
  }
  return entries.flatMap((entry) => {
    const path = prefix + entry.name
    if (entry.isSymbolicLink() && !isIgnored(path, ignoreFiles)) met.links.push(path)
    if (!entry.isDirectory()) {
      return isWorkspacePath(path) && !isIgnored(path, ignoreFiles) ? path : []
    }
    if (entry.name === '.git' || isIgnored(`${path}/`, ignoreFiles)) return []
    return filesBelow(root, `${path}/`, ignoreFiles, met)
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
