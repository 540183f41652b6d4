import { loadParser } from '../java/load-parser.js'
import { sketchOf } from '../java/sketch/sketch.js'
import type { Finding } from '../rules/finding.js'
import { groupBy } from '../support/collections.js'
import { SourceFile } from '../workspace/source-file.js'
import { EditedWorkspace, readable, type Workspace } from '../workspace/workspace.js'
import { enabledRules } from './analyse.js'
import type { FileChange } from './analysis.js'
import { fingerprintsOf } from './findings.js'
import { type Entry, Inspector } from './inspector.js'
import type { Settings } from './settings.js'

/** Analyses the merge base as well, to see which findings it lacks. */
export async function introducedBy(
  head: Workspace,
  changes: readonly FileChange[],
  findings: readonly Finding[],
  settings: Settings
): Promise<Set<Finding>> {
  const added = new Set(changes.filter(({ status }) => status === 'added').map(({ path }) => path))
  if (findings.every(({ location }) => added.has(location.path))) return new Set(findings)
  const edits = new Map<string, SourceFile | undefined>(
    changes.map(({ path }) => [path, undefined])
  )
  const previousPaths = new Map(
    changes.map(({ path, previousPath }) => [path, previousPath ?? path])
  )
  for (const change of changes.filter(({ status }) => status !== 'added')) {
    const before = change.readBefore()
    if (before instanceof SourceFile) edits.set(before.path, before)
    // Without the old text, nothing in the file is known to be new.
    else if (change.status !== 'removed') {
      edits.delete(change.path)
      previousPaths.delete(change.path)
    }
  }
  const base = new EditedWorkspace(head, edits)
  const parse = await loadParser()
  const rules = [...enabledRules(settings).keys()]
  const inspector = new Inspector(base, parse)
  const introduced = [...groupBy(findings, ({ location }) => location.path)].flatMap(
    ([path, current]) => {
      const [before] = added.has(path) ? [] : readable(base, [previousPaths.get(path) ?? path])
      const inspection = before && inspector.inspect(before, rules)
      const old = inspection && 'entries' in inspection ? inspection.entries : []
      const known = new Set(fingerprintsOf(old).values())
      const unmatched = current.filter(({ fingerprint }) => !known.delete(fingerprint))
      // Renaming the class or the caller changes a fingerprint, but does not make a finding new.
      const [now] = readable(head, [path])
      const orphans = [...fingerprintsOf(old)].filter(
        ([entry, fingerprint]) => known.has(fingerprint) && !(now && stillHasCaller(now, entry))
      )
      const spare = groupBy(orphans, ([entry]) => `${entry.rule.id} ${entry.callee}`)
      return unmatched.filter(({ rule, callee }) => !spare.get(`${rule} ${callee}`)?.pop())
    }
  )
  return new Set(introduced)
}

function stillHasCaller(file: SourceFile, { type, caller }: Entry): boolean {
  const { packageName, types } = sketchOf(file)
  const same = types.filter(
    ({ name }) => name === type.name && packageName === type.scope.unit.packageName
  )
  const isMethod = type.methods.some(({ name, kind }) => kind === 'method' && name === caller)
  return same.some(({ methods }) => !isMethod || methods.some(({ name }) => name === caller))
}
