import { createHash } from 'node:crypto'
import type { LineRange } from './line-range.js'

/** What a posted comment remembers. docs/markers.md describes the format. */
export interface Marker {
  readonly fingerprints: readonly string[]
  /** A digest of each path that the findings rest on. */
  readonly files: readonly string[]
  /** Changes when the advice does, but not when lines move. */
  readonly digest: string
  readonly part: number
  readonly parts: number
  /** How many of the first parts compile without the rest. */
  readonly alone: number
  readonly state: 'open' | 'closed'
  /** A digest of the lines that the comment stood on. Release 1.0.0 wrote none. */
  readonly covers?: string
}

/** It has to open the comment, so that source text quoted further down cannot pose as one. */
const MARKER =
  /^<!-- bean-review:v1 findings=([\da-f,]+) files=([\da-f,]+) digest=([\da-f]+) part=(\d+)\/(\d+) alone=(\d+) state=(open|closed) -->(?:<!-- covers=([\da-f]+) -->)?/

export function formatMarker({
  fingerprints,
  files,
  digest,
  part,
  parts,
  alone,
  state,
  covers
}: Marker): string {
  // In a comment of its own, so that release 1.0.0 still reads the first.
  const extension = covers ? `<!-- covers=${covers} -->` : ''
  return `<!-- bean-review:v1 findings=${fingerprints.join()} files=${files.join()} digest=${digest} part=${part}/${parts} alone=${alone} state=${state} -->${extension}`
}

export function parseMarker(body: string): Marker | undefined {
  const match = MARKER.exec(body)
  if (!match) return undefined
  const [, fingerprints = '', files = '', digest = '', part, parts, alone, state, covers] = match
  return {
    fingerprints: fingerprints.split(','),
    files: files.split(','),
    digest,
    part: Number(part),
    parts: Number(parts),
    alone: Number(alone),
    state: state === 'open' ? 'open' : 'closed',
    covers
  }
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}

export function digestOfLines(text: string, { first, last }: LineRange): string {
  return digestOf(
    text
      .split(/\r?\n/, last)
      .slice(first - 1)
      .join('\n')
  )
}
