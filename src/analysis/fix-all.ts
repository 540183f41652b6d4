import { unusedImportEdits } from '../fixes/edits/imports.js'
import {
  type Applicability,
  applyEdits,
  type Edit,
  type Fix,
  haveOverlap,
  type Rewrite
} from '../fixes/fix.js'
import { fixesWithin } from '../fixes/remedy.js'
import { loadParser, type Parse } from '../java/syntax/parser/load.js'
import type { Finding } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import type { SourceFile, Span } from '../workspace/source-file.js'
import { EditedWorkspace, type Workspace } from '../workspace/workspace.js'
import type { Analysis } from './result.js'

/** One fix can clear the way for another, as when it removes a call from another file. */
export const MAX_ROUNDS = 50

export interface Fixed<T> {
  /** The new text of each file that changed. */
  readonly files: ReadonlyMap<string, SourceFile>
  readonly cured: number
  /** Of the fixed files. */
  readonly analysis: T
}

/** Applies fixes in memory until there are none left. A file's unsafe ones wait for its others. */
export async function fixAll<T extends Analysis>(
  workspace: Workspace,
  first: T,
  reanalyse: (workspace: Workspace) => Promise<T>,
  upTo: Applicability = 'safe'
): Promise<Fixed<T>> {
  const files = new Map<string, SourceFile>()
  let analysis = first
  let cured = 0
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const ready = fixesWithin(upTo === 'safe' ? 'safe' : 'likely', analysis.findings)
    const fixable = analysis.findings.filter((each) =>
      upTo === 'unsafe' ? each.fix : ready.has(each)
    )
    if (fixable.length === 0) break
    const parse = await loadParser()
    for (const [path, findings] of groupBy(fixable, ({ fix }) => required(fix).path)) {
      const hasReady = findings.some((each) => ready.has(each))
      const fixOf = (finding: Finding): Fix | undefined =>
        hasReady ? ready.get(finding) : finding.fix
      const fixes = unique(findings.flatMap((finding) => fixOf(finding) ?? []))
      const applied = new Set(hasReady ? withoutOverlap(fixes) : apart(fixes))
      const file = required(analysis.sources.get(path))
      files.set(path, withFixes(file, [...applied], parse, workspace))
      cured += findings.map(fixOf).filter((fix) => fix && applied.has(fix)).length
    }
    analysis = await reanalyse(new EditedWorkspace(workspace, new Map(files)))
  }
  return { files, cured, analysis }
}

export function withoutOverlap<T extends Rewrite>(fixes: readonly T[]): readonly T[] {
  return haveOverlap(fixes.flatMap((fix) => fix.edits)) ? fixes.slice(0, 1) : fixes
}

/** Each unsafe fix was written without regard to the others, so two may change one method. */
function apart(fixes: readonly Fix[]): readonly Fix[] {
  const extentOf = ({ editsWithoutImports: edits }: Fix): Span => ({
    start: Math.min(...edits.map(({ start }) => start)),
    end: Math.max(...edits.map(({ end }) => end))
  })
  const taken: Fix[] = []
  for (const fix of fixes.toSorted((a, b) => extentOf(a).start - extentOf(b).start)) {
    const previous = taken.at(-1)
    if (!previous || extentOf(previous).end < extentOf(fix).start) taken.push(fix)
  }
  return withoutOverlap(taken)
}

/** Fixes may together orphan an import that none does alone. */
export function withFixes(
  file: SourceFile,
  fixes: readonly Rewrite[],
  parse: Parse,
  workspace: Workspace
): SourceFile {
  const edits: Edit[] = fixes.flatMap((fix) => fix.edits)
  const unit = fixes.length > 1 && isJavaPath(file.path) ? parse(file, workspace) : undefined
  const isTouched = (removal: Edit): boolean =>
    edits.some(({ start, end }) => start < removal.end && removal.start < end)
  const removals =
    unit && 'file' in unit ? unusedImportEdits(unit, edits).filter((each) => !isTouched(each)) : []
  const all = [...edits, ...removals]
  return file.withText(applyEdits(file.text, haveOverlap(all) ? edits : all))
}
