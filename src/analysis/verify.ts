import { applyEdits, type Fix, haveOverlap } from '../fixes/fix.js'
import { RULES } from '../rules/index.js'
import { groupBy, unique } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import { EditedWorkspace, readable } from '../workspace/workspace.js'
import { type RuleReport, Inspector } from './inspector.js'

/** A fix, and the findings that it claims to cure. */
export type Claim = readonly [Fix, readonly RuleReport[]]

/**
 * The fixes that hold when applied in memory and analysed again: the file parses, their findings
 * are gone, and none is new. A file's fixes are tried together, and apart only if that fails.
 */
export function verifiedFixes(inspector: Inspector, claims: readonly Claim[]): Set<Fix> {
  const sift = (batch: readonly Claim[]): Fix[] => {
    if (holds(inspector, batch)) return batch.map(([fix]) => fix)
    const half = batch.length >> 1
    return half === 0 ? [] : [...sift(batch.slice(0, half)), ...sift(batch.slice(half))]
  }
  return new Set([...groupBy(claims, ([fix]) => fix.path).values()].flatMap(sift))
}

function holds(before: Inspector, batch: readonly Claim[]): boolean {
  const cured = batch.flatMap(([, entries]) => entries)
  const [file] = readable(before.workspace, unique(batch.map(([fix]) => fix.path)))
  const edits = batch.flatMap(([fix]) => fix.edits)
  if (!file || haveOverlap(edits)) return false
  const fixed = file.withText(applyEdits(file.text, edits))
  const after = new Inspector(
    new EditedWorkspace(before.workspace, new Map([[file.path, fixed]])),
    before.parse
  )
  // A rule that is off by default gives advice, which a good fix may well call for.
  const rules = unique([
    ...RULES.filter((rule) => rule.defaultLevel !== 'off'),
    ...cured.map((e) => e.rule)
  ])
  const sources = unique([file, ...cured.map((entry) => entry.file)])
  return sources
    .filter(({ path }) => isJavaPath(path))
    .every((each) => {
      const old = before.inspect(each, rules)
      const now = each === file ? after.inspectWhole(fixed, rules) : after.inspect(each, rules)
      if (!('entries' in old) || !('entries' in now)) return false
      const [had, gone] = [old.entries, cured.filter((entry) => entry.file === each)].map(
        countByIdentity
      )
      return [...countByIdentity(now.entries)].every(
        ([identity, count]) => count <= (had?.get(identity) ?? 0) - (gone?.get(identity) ?? 0)
      )
    })
}

function countByIdentity(entries: readonly RuleReport[]): Map<string, number> {
  const groups = groupBy(entries, (entry) => entry.identity)
  return new Map([...groups].map(([identity, group]) => [identity, group.length]))
}
