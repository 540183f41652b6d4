// What GitHub derives from the repository: changed files, trees, archives, and where a line has moved.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathOfObject, readObject } from '../git-objects.js'

const STATUSES = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' }

const answers = new Map()

/**
 * Asks git about objects by id. The answer is the same in each repository that has them, and a
 * process costs more than the rest of a request.
 */
function askOnce(repository, ids, ...args) {
  const isLoose = (id) => existsSync(join(repository.folder, pathOfObject(id)))
  if (!ids.every(isLoose)) return repository.bytes(...args)
  const key = args.join('\0')
  if (!answers.has(key)) answers.set(key, repository.bytes(...args))
  return answers.get(key)
}

export function archiveOf(repository, commit) {
  const prefix = `--prefix=acme-shop-${commit.slice(0, 7)}/`
  return askOnce(repository, [commit], 'archive', '--format=tar.gz', prefix, commit)
}

export function blobOf(repository, id) {
  return readObject(repository.folder, 'blob', id) ?? repository.bytes('cat-file', 'blob', id)
}

export function resolveCommit(repository, ref) {
  if (readObject(repository.folder, 'commit', ref)) return ref
  return askOnce(repository, [ref], 'rev-parse', '--verify', `${ref}^{commit}`).toString().trim()
}

/** Newest first. */
export function historyOf(repository, ref) {
  const lines = askOnce(repository, [ref], 'rev-list', '--date-order', '--parents', ref).toString()
  return lines
    .trim()
    .split('\n')
    .map((line) => {
      const [sha, ...parents] = line.split(' ')
      return { sha, parents: parents.map((parent) => ({ sha: parent })) }
    })
}

export function changedFiles(repository, base, head) {
  const flags = ['-M', '--raw', '--patch', '-z', '--no-abbrev']
  const diff = askOnce(repository, [base, head], 'diff', ...flags, `${base}...${head}`).toString()
  const end = diff.indexOf('\0\0') + 1
  const fields = diff.slice(0, end).split('\0')
  const patches = diff
    .slice(end + 1)
    .split(/^diff --git .*\n/m)
    .slice(1)
  const files = []
  while (fields.length > 1) {
    const [, , before, after, [letter]] = fields.shift().split(' ')
    const previous_filename = letter === 'R' ? fields.shift() : undefined
    const text = patches.shift()
    const start = text.search(/^@@ /m)
    const patch = start < 0 ? undefined : text.slice(start).replace(/\n$/, '')
    const changes = patch?.split('\n').filter((line) => /^[+-]/.test(line)).length ?? 0
    const sha = letter === 'D' ? before : after
    files.push({
      filename: fields.shift(),
      previous_filename,
      status: STATUSES[letter],
      sha,
      changes,
      patch
    })
  }
  return files
}

export function treeEntries(repository, sha, isRecursive) {
  const flags = isRecursive ? ['-r', '-t'] : []
  const lines = askOnce(repository, [sha], 'ls-tree', '-z', '-l', ...flags, sha)
    .toString()
    .split('\0')
    .slice(0, -1)
  return lines.map((line) => {
    const [, mode, type, id, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(line)
    return { mode, type, sha: id, path, ...(type === 'blob' ? { size: Number(size) } : {}) }
  })
}

/** For each line of the new side that the patch shows: its hunk, and whether one was removed above. */
export function shownLines(patch) {
  const lines = new Map()
  let [hunk, line, followsRemoval] = [0, 0, false]
  for (const text of patch.split('\n')) {
    const header = /^@@ -\S+ \+(\d+)/.exec(text)
    if (header) [hunk, line, followsRemoval] = [hunk + 1, Number(header[1]), false]
    else if (text.startsWith('-')) followsRemoval = true
    else if (!text.startsWith('\\')) {
      lines.set(line++, { hunk, followsRemoval })
      followsRemoval = false
    }
  }
  return lines
}

/** Where a line of one commit stands in another, or null if it has changed. */
export function lineAfter(repository, from, to, path, line) {
  if (from === to) return line
  const diff = askOnce(repository, [from, to], 'diff', '-U0', from, to, '--', path).toString()
  let shift = 0
  for (const [, start, removed = 1, added = 1] of diff.matchAll(
    /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm
  )) {
    // An insertion is numbered by the line above it.
    const [top, bottom] =
      +removed === 0 ? [+start + 0.5, +start + 0.5] : [+start, +start + +removed - 1]
    if (top <= line && bottom >= line) return null
    if (bottom < line) shift += added - removed
  }
  return line + shift
}
