import type { Analysis } from '../analysis/result.js'
import { adviceOf, type Finding, type Level } from '../rules/finding.js'
import { RULES } from '../rules/index.js'
import { VERSION } from '../support/version.js'
import { serialise } from './json.js'

const SARIF_LEVELS: Record<Level, string> = { notice: 'note', warning: 'warning', error: 'error' }
/** Code scanning rejects a run with more. */
const MAX_RESULTS = 25_000

export function toSarif(
  { findings, analysed, skipped }: Analysis,
  gaps: readonly string[] = []
): string {
  const rules = RULES.map(({ id, title, help, defaultLevel }) => ({
    id,
    shortDescription: { text: title },
    fullDescription: { text: help },
    help: { text: help, markdown: help },
    defaultConfiguration:
      defaultLevel === 'off' ? { enabled: false } : { level: SARIF_LEVELS[defaultLevel] },
    properties: { tags: ['spring'] }
  }))
  const overflow =
    findings.length > MAX_RESULTS ? [`Only the first ${MAX_RESULTS} findings are listed.`] : []
  const toolExecutionNotifications = [
    ...skipped.map(({ path, reason }) => ({
      level: 'warning',
      message: messageOf(`Not analysed: ${reason}.`),
      locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }]
    })),
    ...[...gaps, ...overflow].map((gap) => ({ level: 'warning', message: messageOf(gap) }))
  ]
  // Code scanning refuses an unsuccessful run. That suits only one which saw nothing, and would close every alert.
  const executionSuccessful = gaps.length === 0 || analysed.length + skipped.length > 0
  return serialise({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'bean-review', version: VERSION, rules } },
        invocations: [{ executionSuccessful, toolExecutionNotifications }],
        columnKind: 'utf16CodeUnits',
        results: findings.slice(0, MAX_RESULTS).map(toResult)
      }
    ]
  })
}

function toResult(finding: Finding): object {
  const { path, line: startLine, column: startColumn, endLine, endColumn } = finding.location
  const region = { startLine, startColumn, endLine, endColumn }
  return {
    ruleId: finding.rule,
    ruleIndex: RULES.findIndex(({ id }) => id === finding.rule),
    level: SARIF_LEVELS[finding.level],
    message: messageOf(`${finding.message} ${adviceOf(finding)}`),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path), region } }],
    partialFingerprints: { primaryLocationLineHash: `${finding.fingerprint}:1` },
    properties: { harms: finding.harms }
  }
}

function artifactAt(path: string): object {
  return { uri: path.split('/').map(encodeURIComponent).join('/') }
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function messageOf(text: string): object {
  return { text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') }
}
