import { type Analysis, isPartial } from '../analysis/result.js'
import type { Fix } from '../fixes/fix.js'
import { required } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'

export function toJson(analysis: Analysis, gaps: readonly string[] = []): string {
  const { findings, skipped, suppressed, analysed, sources } = analysis
  const report = {
    version: 1,
    findings: findings.map(
      ({ rule, level, location, message, callee, fingerprint, harms, fix, withheld }) => {
        const { path, line, column, endLine, endColumn } = location
        const describe = (each: Fix | undefined): object | null =>
          each ? describeFix(each, required(sources.get(path))) : null
        return {
          ...{ rule, level, path, line, column, endLine, endColumn, message, callee, fingerprint },
          harms,
          fix: describe(fix),
          unsafeFix: describe(withheld?.unsafeFix),
          noFixReason: withheld?.reason ?? null,
          noFixKind: withheld?.kind ?? null,
          example: withheld?.example ?? null
        }
      }
    ),
    skipped,
    analysed: analysed.length,
    suppressed,
    partial: isPartial(analysis, gaps)
  }
  return serialise(report)
}

/** JSON may be printed in a workflow, where the runner obeys `##[` even inside a string. */
export function serialise(value: object): string {
  return `${JSON.stringify(value, null, 2).replaceAll('##[', '##\\u005b')}\n`
}

function describeFix({ description, caveat, edits }: Fix, file: SourceFile): object {
  return {
    description,
    caveat: caveat ?? null,
    edits: edits.map((edit) => {
      const { start, end, line, column, endLine, endColumn } = file.locate(edit)
      return { start, end, line, column, endLine, endColumn, text: edit.text }
    })
  }
}
