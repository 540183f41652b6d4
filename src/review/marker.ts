import { createHash } from 'node:crypto'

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
}

/** It has to open the comment, so that source text quoted further down cannot pose as one. */
const MARKER =
  /^<!-- bean-review:v1 findings=([\da-f,]+) files=([\da-f,]+) digest=([\da-f]+) part=(\d+)\/(\d+) alone=(\d+) state=(open|closed) -->/

export function formatMarker({
  fingerprints,
  files,
  digest,
  part,
  parts,
  alone,
  state
}: Marker): string {
  return `<!-- bean-review:v1 findings=${fingerprints.join()} files=${files.join()} digest=${digest} part=${part}/${parts} alone=${alone} state=${state} -->`
}

export function parseMarker(body: string): Marker | undefined {
  const match = MARKER.exec(body)
  if (!match) return undefined
  const [, fingerprints = '', files = '', digest = '', part, parts, alone, state] = match
  return {
    fingerprints: fingerprints.split(','),
    files: files.split(','),
    digest,
    part: Number(part),
    parts: Number(parts),
    alone: Number(alone),
    state: state === 'open' ? 'open' : 'closed'
  }
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}
