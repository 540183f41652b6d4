import picocolors from 'picocolors'
import type { Analysis } from '../analysis/result.js'
import { flagsFor } from '../fixes/fix.js'
import { diffOfFix, displayable } from '../fixes/patch.js'
import { adviceOf, type Finding, warningOf } from '../rules/finding.js'
import { required } from '../support/collections.js'
import { logSafe } from '../support/log-safe.js'
import { countOf } from '../support/prose.js'
import type { Location, SourceFile } from '../workspace/source-file.js'

type Colours = ReturnType<typeof picocolors.createColors>

/** A frame shows this many characters on each side of a finding in a very long line. */
const MAX_CONTEXT = 120

export function toText(analysis: Analysis, hasColour: boolean): string {
  const colours = picocolors.createColors(hasColour)
  const { findings, skipped, sources } = analysis
  const blocks = findings.map((each) => describe(each, sources, colours))
  const unread = skipped.map(
    ({ path, reason }) => `${colours.yellow('skipped')} ${logSafe(`${path}: ${reason}`)}`
  )
  return `${[...blocks, unread.join('\n'), colours.bold(tally(analysis))].filter(Boolean).join('\n\n')}\n`
}

function tally({ findings, analysed, skipped, suppressed }: Analysis): string {
  const offers = (['safe', 'likely', 'unsafe'] as const)
    .map((applicability) => ({
      flags: flagsFor(applicability),
      count: findings.filter(({ fix }) => fix?.applicability === applicability).length
    }))
    .filter(({ count }) => count > 0)
  return [
    `${findings.length > 0 ? countOf(findings.length, 'finding') : 'No findings'} in ${countOf(analysed.length, 'file')}.`,
    ...offers.map(
      ({ flags, count }, index) => `${flags} can fix ${count}${index > 0 ? ' more' : ''}.`
    ),
    suppressed > 0 && `${suppressed} suppressed.`,
    skipped.length > 0 && `The analysis is partial: ${countOf(skipped.length, 'file')} skipped.`
  ]
    .filter(Boolean)
    .join(' ')
}

function describe(finding: Finding, sources: Analysis['sources'], colours: Colours): string {
  const { location, level, rule, message, fix } = finding
  const fileAt = ({ path }: { path: string }): SourceFile => required(sources.get(path))
  const paint = { notice: colours.cyan, warning: colours.yellow, error: colours.red }[level]
  return [
    `${colours.bold(logSafe(`${location.path}:${location.line}:${location.column}`))} ${paint(level)} ${colours.dim(rule)}`,
    `  ${logSafe(message)}`,
    ...frame(fileAt(location), location, paint, colours),
    ...advice(finding, fileAt(fix ?? location), colours)
  ].join('\n')
}

function advice(finding: Finding, file: SourceFile, colours: Colours): string[] {
  const { fix } = finding
  if (!fix || fix.applicability === 'safe') {
    return [
      `  ${colours.green(fix ? 'Fix:' : 'No automatic fix.')} ${logSafe(adviceOf(finding))}`,
      ...(fix?.caveat ? [`  ${logSafe(fix.caveat)}`] : [])
    ]
  }
  const paint = (line: string): Colours['red'] =>
    line.startsWith('+') ? colours.green : line.startsWith('-') ? colours.red : colours.dim
  return [
    `  ${colours.yellow(fix.applicability === 'likely' ? 'Likely fix:' : 'Unsafe fix:')} ${logSafe(fix.description)}`,
    `  ${logSafe(warningOf(finding.doubts))}`,
    ...(fix.caveat ? [`  ${logSafe(fix.caveat)}`] : []),
    ...diffOfFix(file, fix)
      .split('\n')
      .map((line) => paint(line)(logSafe(`    ${line}`).trimEnd()))
  ]
}

function frame(
  file: SourceFile,
  { line, start, end }: Location,
  paint: Colours['red'],
  colours: Colours
): string[] {
  const span = file.lineSpan(line)
  const show = (from: number, to: number): string =>
    logSafe(displayable(file, file.text.slice(from, to))).replaceAll('\t', '    ')
  const stop = Math.min(end, span.end, start + MAX_CONTEXT)
  const from = Math.max(span.start, start - MAX_CONTEXT)
  const width = (text: string): number => Array.from(text).length
  const gutter = (label: string): string =>
    colours.dim(`  ${label.padStart(String(line).length + 2)} |`)
  return [
    `${gutter(String(line))} ${show(from, Math.min(span.end, stop + MAX_CONTEXT))}`,
    `${gutter('')} ${' '.repeat(width(show(from, start)))}${paint('^'.repeat(width(show(start, stop))))}`
  ]
}
