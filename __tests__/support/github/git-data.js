// What GitHub derives from the repository: changed files, trees, and where a line has moved.

const STATUSES = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' }

export function changedFiles(repository, base, head) {
  const range = [`${base}...${head}`]
  const fields = repository.git('diff', '-M', '--raw', '-z', '--no-abbrev', ...range).split('\0')
  const patches = repository
    .git('diff', '-M', ...range)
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
  const lines = repository
    .git('ls-tree', '-z', '-l', ...flags, sha)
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
  const diff = repository.git('diff', '-U0', from, to, '--', path)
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
