import { type Analysis, isPartial } from '../analysis/result.js'
import type { Fix } from '../fixes/fix.js'
import { diffOfFix } from '../fixes/patch.js'
import type { Doubt } from '../fixes/proof/doubt.js'
import { explain, sentenceOf } from '../fixes/proof/messages/index.js'
import { doubtedFixOf, safeFixOf } from '../fixes/remedy.js'
import type { Finding } from '../rules/finding.js'
import { required } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'

export function toJson(analysis: Analysis, gaps: readonly string[] = []): string {
  const { findings, skipped, suppressed, analysed, sources } = analysis
  const report = {
    version: 1,
    findings: findings.map((each) => describeFinding(each, sources)),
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

function describeFinding(finding: Finding, sources: Analysis['sources']): object {
  const { rule, level, location, message, callee, fingerprint, harms, doubts } = finding
  const { path, line, column, endLine, endColumn } = location
  const [safe, doubted] = [safeFixOf(finding), doubtedFixOf(finding)]
  const file = required(sources.get(finding.fix?.path ?? path))
  const likely = doubted?.applicability === 'likely'
  return {
    ...{ rule, level, path, line, column, endLine, endColumn, message, callee, fingerprint, harms },
    fix: safe ? describeFix(safe, file, path) : null,
    unsafeFix: doubted ? { ...describeFix(doubted, file, path), likely } : null,
    noFixReason: safe ? null : explain(doubts),
    noFixKind: doubts[0]?.kind ?? null,
    example: doubted ? diffOfFix(file, doubted) : null,
    doubts: doubts.map(describeDoubt)
  }
}

function describeDoubt(doubt: Doubt): object {
  const { kind, weight, evidence } = doubt
  const place = evidence && 'path' in evidence && { path: evidence.path, line: evidence.line }
  return { kind, weight, message: sentenceOf(doubt), evidence: place || (evidence ?? null) }
}

/** Programs apply `edits` to the finding's file, so those to another one stand apart. */
function describeFix(fix: Fix, file: SourceFile, findingPath: string): object {
  const { path, description, caveat } = fix
  const edits = fix.edits.map((edit) => {
    const { start, end, line, column, endLine, endColumn } = file.locate(edit)
    return { start, end, line, column, endLine, endColumn, text: edit.text }
  })
  const placed = path === findingPath ? { edits } : { edits: [], otherFile: { path, edits } }
  return { description, caveat: caveat ?? null, ...placed }
}
