import type { Hold, LeftClass, Place, Unproxied } from '../analysis/unproxy/outcome.js'
import { logSafe } from '../support/log-safe.js'
import { code, countOf } from '../support/prose.js'
import { serialise } from './json.js'

/** What became of one repository, and how to show its paths. */
export interface Part {
  readonly outcome: Unproxied
  readonly display: (path: string) => string
}

export function unproxiedToJson(parts: readonly Part[]): string {
  const all = <T>(pick: (outcome: Unproxied, at: (place: Place) => object) => readonly T[]): T[] =>
    parts.flatMap(({ outcome, display }) =>
      pick(outcome, ({ file, line }) => ({ path: display(file.path), line }))
    )
  return serialise({
    version: 1,
    switched: all(({ switched }, at) =>
      switched.map((each) => ({
        class: each.name,
        ...at(each),
        versionAssumed: each.isVersionAssumed
      }))
    ),
    left: all(({ left }, at) =>
      left.map((each) => ({
        class: each.name,
        ...at(each),
        holds: each.holds.map((hold) => ({
          kind: hold.kind,
          ...at(hold),
          callee: hold.callee ?? null,
          reason: hold.reason
        }))
      }))
    ),
    signatures: all(({ signatures }, at) =>
      signatures.map((each) => ({
        class: each.owner,
        ...at(each),
        before: each.before,
        after: each.after
      }))
    ),
    rewrittenCalls: total(parts, ({ rewrittenCalls }) => rewrittenCalls),
    changedFiles: parts.flatMap(({ outcome, display }) =>
      [...outcome.files.keys()].map(display).sort()
    ),
    skipped: parts.flatMap(({ outcome, display }) =>
      outcome.skipped.map(({ path, reason }) => ({ path: display(path), reason }))
    )
  })
}

export function unproxiedToText(parts: readonly Part[], isDryRun: boolean): string {
  const section = (title: string, linesOf: (part: Part) => string[]): string[] => {
    const lines = parts.flatMap(linesOf).map((line) => logSafe(`  ${line}`))
    return lines.length > 0 ? [[title, ...lines].join('\n')] : []
  }
  const blocks = [
    ...section('Left proxied:', ({ outcome, display }) =>
      outcome.left.flatMap((each) => describeLeft(each, display))
    ),
    ...section('Public signatures that change:', ({ outcome }) =>
      outcome.signatures.map(({ owner, before, after }) => `${owner}: ${before} -> ${after}`)
    ),
    ...section('Skipped:', ({ outcome, display }) =>
      outcome.skipped.map(({ path, reason }) => `${display(path)}: ${reason}`)
    ),
    tally(parts, isDryRun)
  ]
  return `${blocks.join('\n\n')}\n`
}

function describeLeft({ name, holds }: LeftClass, display: Part['display']): string[] {
  const describe = ({ file, line, callee, reason }: Hold): string[] => [
    `${name}, held ${callee ? `by ${callee}() ` : ''}at ${display(file.path)}:${line}${holds.length > 1 ? ` and by ${holds.length - 1} more` : ''}`,
    `  ${reason}`
  ]
  return holds.slice(0, 1).flatMap(describe)
}

function tally(parts: readonly Part[], isDryRun: boolean): string {
  const classes = (count: number): string => `${count} proxied ${count === 1 ? 'class' : 'classes'}`
  const switched = total(parts, (each) => each.switched.length)
  const all = switched + total(parts, (each) => each.left.length)
  if (all === 0) return 'No proxied classes.'
  const calls = total(parts, (each) => each.rewrittenCalls)
  const files = total(parts, (each) => each.files.size)
  const assumed = total(parts, (each) => each.switched.filter((c) => c.isVersionAssumed).length)
  return [
    `${isDryRun ? 'The patch switches' : 'Switched'} ${switched} of ${classes(all)}, with ${countOf(calls, 'call')} rewritten and ${countOf(files, 'file')} changed.`,
    assumed > 0 &&
      `No build file shows the Spring version for ${assumed} of them; ${code('proxyBeanMethods')} needs 5.2 or later. ${code('--spring-boot')} states it.`
  ]
    .filter(Boolean)
    .join('\n')
}

function total(parts: readonly Part[], count: (outcome: Unproxied) => number): number {
  return parts.reduce((sum, { outcome }) => sum + count(outcome), 0)
}
