import { withParser } from '../java/syntax/parser/load.js'
import { DamagedInstallation } from '../libraries/assets.js'
import type { Finding, Level } from '../rules/finding.js'
import { RULES } from '../rules/index.js'
import type { Rule } from '../rules/rule.js'
import { compareText, required } from '../support/collections.js'
import type { Skipped, SourceFile } from '../workspace/source-file.js'
import { readable, type Workspace } from '../workspace/workspace.js'
import type { Analysis } from './result.js'
import { toFindings } from './findings.js'
import { type History, Inspector } from './inspector.js'
import type { Settings } from './settings.js'
import { type SortedFiles, sortFiles, type SortOptions } from './sort-files.js'

export interface Options extends SortOptions {
  readonly history?: History
  readonly onProgress?: (done: number, total: number) => void
}

/** The findings in these files. The workspace's other files serve as evidence. */
export async function analyse(
  workspace: Workspace,
  paths: readonly string[],
  settings: Settings,
  options: Options = {}
): Promise<Analysis> {
  const { isScreened = true } = options
  const levels = enabledRules(settings)
  const rules = [...levels.keys()]
  const targets = paths.filter(settings.includes).sort(compareText)
  const sorted = sortFiles(workspace, targets, rules, options)
  const empty = { findings: [], suppressed: 0, sources: new Map() }
  if (sorted.candidates.length === 0) {
    return { ...empty, analysed: sorted.clean, skipped: sorted.skipped }
  }
  return withParser((parse) => {
    const { locator } = sorted
    const inspector = new Inspector(workspace, parse, isScreened, locator, options.history)
    return inspectAll(inspector, sorted, levels, options)
  })
}

function inspectAll(
  inspector: Inspector,
  sorted: SortedFiles,
  levels: ReadonlyMap<Rule, Level>,
  { onProgress }: Options
): Analysis {
  const rules = [...levels.keys()]
  const [analysed, skipped] = [[...sorted.clean], [...sorted.skipped]]
  let suppressed = 0
  const findings = sorted.candidates.flatMap((file, index): Finding[] => {
    onProgress?.(index, sorted.candidates.length)
    const result = guarded(file, () => {
      const inspection = inspector.inspect(file, rules)
      if (!('entries' in inspection)) return inspection
      suppressed += inspection.suppressed
      const entries = [...inspection.entries].sort((a, b) => a.span.start - b.span.start)
      return toFindings(inspector, entries, (entry) => required(levels.get(entry.rule)))
    })
    if (Array.isArray(result)) analysed.push(file.path)
    else skipped.push(result)
    return Array.isArray(result) ? result : []
  })
  const mentioned = findings
    .flatMap((each) => [each, ...each.causes])
    .map((each) => each.location.path)
  const sources = new Map(
    readable(inspector.workspace, new Set(mentioned)).map((file) => [file.path, file])
  )
  skipped.sort((a, b) => compareText(a.path, b.path))
  return { findings, analysed: analysed.sort(compareText), skipped, suppressed, sources }
}

export function enabledRules({ levels }: Settings): Map<Rule, Level> {
  return new Map(
    RULES.flatMap((rule) => {
      const level = levels.get(rule.id) ?? rule.defaultLevel
      return level === 'off' ? [] : [[rule, level] as const]
    })
  )
}

/** One file that defeats the analysis must not cost the others their review. */
function guarded<T>(file: SourceFile, work: () => T): T | Skipped {
  try {
    return work()
  } catch (error) {
    if (error instanceof DamagedInstallation) throw error
    return { path: file.path, reason: `its analysis failed (${String(error)})` }
  }
}
