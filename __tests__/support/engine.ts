import { analyse } from '../../src/analysis/analyse-files.js'
import { fixAll } from '../../src/analysis/fix-all.js'
import { Inspector } from '../../src/analysis/inspector.js'
import { parseRuleLevels } from '../../src/analysis/settings.js'
import { sortFiles } from '../../src/analysis/sort-files.js'
import { unproxy } from '../../src/analysis/unproxy/unproxy.js'
import { withParser } from '../../src/java/syntax/parser/load.js'
import { RULES } from '../../src/rules/index.js'
import { cached } from '../../src/support/collections.js'
import { memoryStore } from '../../src/workspace/file-store.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { ONLY_CHANGED_FILES } from '../../src/workspace/unread.js'
import { StoredWorkspace } from '../../src/workspace/workspace.js'
import { PARTS } from './java.js'

const decoded = new WeakMap()

/** The parser keeps a model for each file object, so several runs on one table parse it once. */
function fileOf(table, path) {
  const files = cached(decoded, table, () => new Map())
  const versions = cached(files, path, () => new Map())
  return cached(versions, table[path], () => SourceFile.decode(path, Buffer.from(table[path])))
}

/** A workspace of strings or buffers. Unless it is `complete`, a search may have missed files. */
export function workspaceOf(contents, complete = true) {
  const tableOf = (path) => (contents[path] === PARTS[path] ? PARTS : contents)
  const files = new Map(Object.keys(contents).map((path) => [path, fileOf(tableOf(path), path)]))
  return new StoredWorkspace(memoryStore(files, complete ? [] : [ONLY_CHANGED_FILES]))
}

export function settingsOf(rules = '') {
  return { levels: parseRuleLevels('rules', rules), includes: () => true }
}

export function analyseFiles(files, { rules = '', complete = true, ...options } = {}) {
  return analyse(workspaceOf(files, complete), Object.keys(files), settingsOf(rules), options)
}

/** What every rule reports, and where. It spares the proofs of the fixes, which take most of the time. */
export function reportsIn(files, options) {
  const workspace = workspaceOf(files)
  const { candidates, locator } = sortFiles(workspace, Object.keys(files), RULES, options)
  return withParser((parse) => {
    const inspector = new Inspector(workspace, parse, options.isScreened, locator)
    return candidates
      .flatMap((file) => inspector.inspect(file, RULES).entries ?? [])
      .map(({ identity, span, isDoubtful }) => `${identity} ${span.start} ${isDoubtful}`)
      .sort()
  })
}

/** The findings, the files as `--fix` leaves them, and the findings that are left. */
export async function fixFiles(files, { rules = '', complete = true, upTo = 'safe' } = {}) {
  const workspace = workspaceOf(files, complete)
  const run = (current) => analyse(current, Object.keys(files), settingsOf(rules))
  const before = await run(workspace)
  const { files: changed, analysis } = await fixAll(workspace, before, run, upTo)
  const texts = [...changed].map(([path, file]) => [
    path,
    Buffer.isBuffer(files[path]) ? file.toBytes() : file.text
  ])
  return { ...before, fixed: { ...files, ...Object.fromEntries(texts) }, left: analysis.findings }
}

export const placeOf = ({ location }) => `${location.path}:${location.line}`

/** What `--unproxy` reports, with all the files as it leaves them in `result`. */
export async function unproxyFiles(files, paths = Object.keys(files), options = {}) {
  const outcome = await unproxy(workspaceOf(files), paths, options)
  const texts = [...outcome.files].map(([path, file]) => [path, file.text])
  return { ...outcome, result: { ...files, ...Object.fromEntries(texts) } }
}
