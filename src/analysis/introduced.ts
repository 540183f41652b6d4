import { withParser } from '../java/syntax/parser/load.js'
import { sketchOf } from '../java/syntax/sketch/sketch.js'
import type { Finding } from '../rules/finding.js'
import type { Rule } from '../rules/rule.js'
import { groupBy } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'
import { readable } from '../workspace/workspace.js'
import { enabledRules } from './analyse-files.js'
import { fingerprintsOf } from './findings.js'
import type { RuleReport, Inspector } from './inspector.js'
import type { MergeBase } from './merge-base.js'
import type { Settings } from './settings.js'

/** Analyses the merge base as well, to see which findings it lacks. */
export async function introducedBy(
  base: MergeBase,
  findings: readonly Finding[],
  settings: Settings
): Promise<Set<Finding>> {
  if (findings.every(({ location }) => base.isAdded(location.path))) return new Set(findings)
  const rules = [...enabledRules(settings).keys()]
  return withParser((parse) => newTo(base, base.inspectorWith(parse), rules, findings))
}

function newTo(
  base: MergeBase,
  inspector: Inspector,
  rules: readonly Rule[],
  findings: readonly Finding[]
): Set<Finding> {
  const introduced = [...groupBy(findings, ({ location }) => location.path)].flatMap(
    ([path, current]) => {
      const before = base.fileBefore(path)
      const inspection = before && inspector.inspect(before, rules)
      const old = inspection && 'entries' in inspection ? inspection.entries : []
      const known = new Set(fingerprintsOf(old).values())
      const unmatched = current.filter(({ fingerprint }) => !known.delete(fingerprint))
      // Renaming the class or the caller changes a fingerprint, but does not make a finding new.
      const [now] = readable(base.head, [path])
      const orphans = [...fingerprintsOf(old)].filter(
        ([entry, fingerprint]) => known.has(fingerprint) && !(now && stillHasCaller(now, entry))
      )
      const spare = groupBy(orphans, ([entry]) => `${entry.rule.id} ${entry.callee}`)
      return unmatched.filter(({ rule, callee }) => !spare.get(`${rule} ${callee}`)?.pop())
    }
  )
  return new Set(introduced)
}

function stillHasCaller(file: SourceFile, { type, caller }: RuleReport): boolean {
  const { packageName, types } = sketchOf(file)
  const same = types.filter(
    ({ name }) => name === type.name && packageName === type.scope.unit.packageName
  )
  const isMethod = type.methods.some(({ name, kind }) => kind === 'method' && name === caller)
  return same.some(({ methods }) => !isMethod || methods.some(({ name }) => name === caller))
}
