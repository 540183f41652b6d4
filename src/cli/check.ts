import { analyseChange } from '../analysis/analyse-change.js'
import { analyse, type Options as AnalysisOptions } from '../analysis/analyse-files.js'
import { fixAll } from '../analysis/fix-all.js'
import type { Analysis } from '../analysis/result.js'
import { ReviewedChange } from '../review/reviewed-change.js'
import type { Finding } from '../rules/finding.js'
import type { SourceFile } from '../workspace/source-file.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Task } from './choices.js'
import { readLocalChange } from './local-change.js'
import { findingsNamed, fixOnce } from './only.js'
import type { Options } from './options.js'
import type { Target } from './targets.js'

/** With `--diff`, its findings are those that the change answers for. */
export interface Checked extends Analysis {
  readonly change?: ReviewedChange
  readonly base?: string
}

export interface Result {
  readonly target: Task
  readonly before: Checked
  /** The same as `before`, unless `--fix` has changed files in memory. */
  readonly after: Checked
  readonly fixedFiles: ReadonlyMap<string, SourceFile>
  readonly cured: number
}

export async function checkTarget(
  target: Task,
  options: Options,
  onProgress: AnalysisOptions['onProgress']
): Promise<Result> {
  const { settings } = target
  if (options.only) return checkOnly(target, options, options.only)
  const check =
    options.diff === undefined
      ? (workspace: Workspace) =>
          analyse(workspace, target.paths, settings, { onProgress, isWholeScan: target.isWhole })
      : diffChecker(target, options.diff)
  const before: Checked = await check(target.workspace)
  if (!options.fix) return { target, before, after: before, fixedFiles: new Map(), cured: 0 }
  const { files, cured, analysis } = await fixAll(
    target.workspace,
    before,
    check,
    options.fixesUpTo
  )
  return { target, before, after: analysis, fixedFiles: files, cured }
}

/** With `--diff` it analyses the whole change, as the review did, and then picks among all findings. */
async function checkOnly(
  target: Task,
  { diff, fix, fixesUpTo }: Options,
  only: readonly string[]
): Promise<Result> {
  const { workspace, paths, isWhole, settings } = target
  const analysis =
    diff === undefined
      ? await analyse(workspace, paths, settings, { isWholeScan: isWhole })
      : await analyseChange(workspace, readLocalChange(target, diff).files, settings)
  const selected = new Set(paths)
  const inPaths = analysis.findings.filter(({ location }) => selected.has(location.path))
  const before = { ...analysis, findings: findingsNamed(inPaths, only) }
  if (!fix) return { target, before, after: before, fixedFiles: new Map(), cured: 0 }
  const { files, left } = fixOnce(before, fixesUpTo)
  const cured = before.findings.length - left.length
  return { target, before, after: { ...before, findings: left }, fixedFiles: files, cured }
}

function diffChecker(target: Task, ref: string): (workspace: Workspace) => Promise<Checked> {
  const { settings, report } = target
  const { base, files, diffOf } = readLocalChange(target, ref)
  const selected = new Set(target.paths)
  const narrowed = {
    ...settings,
    includes: (path: string) => selected.has(path) && settings.includes(path)
  }
  let wanted: Set<string> | undefined
  return async (workspace) => {
    const analysis = await analyseChange(workspace, files, narrowed)
    const keyOf = ({ fingerprint, location }: Finding): string => `${fingerprint} ${location.path}`
    // After a fix the hunks no longer match the text, so the first pass decides what is in scope.
    if (wanted) {
      return { ...analysis, findings: analysis.findings.filter((each) => wanted?.has(keyOf(each))) }
    }
    const change = new ReviewedChange(analysis, diffOf, report)
    wanted = new Set(change.reported.map(keyOf))
    return { ...analysis, findings: change.reported, change, base }
  }
}

/** One analysis of all targets, with paths relative to the current directory. */
export function combine(
  parts: readonly (readonly [Pick<Target, 'display'>, Analysis])[]
): Analysis {
  const relocated = parts.map(([{ display }, analysis]) => ({
    findings: analysis.findings.map((finding) => {
      const path = display(finding.location.path)
      const doubts = finding.doubts.map(({ evidence, ...doubt }) => ({
        ...doubt,
        evidence:
          evidence && 'path' in evidence ? { ...evidence, path: display(evidence.path) } : evidence
      }))
      const fix = finding.fix && { ...finding.fix, path: display(finding.fix.path) }
      return { ...finding, location: { ...finding.location, path }, fix, doubts }
    }),
    analysed: analysis.analysed.map(display),
    skipped: analysis.skipped.map(({ path, reason }) => ({ path: display(path), reason })),
    sources: [...analysis.sources].map(([path, file]) => [display(path), file] as const)
  }))
  return {
    findings: relocated.flatMap((each) => each.findings),
    analysed: relocated.flatMap((each) => each.analysed),
    skipped: relocated.flatMap((each) => each.skipped),
    sources: new Map(relocated.flatMap((each) => each.sources)),
    suppressed: parts.reduce((sum, [, analysis]) => sum + analysis.suppressed, 0)
  }
}
