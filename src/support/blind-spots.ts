// A query notes here what it could not see, and whoever draws a conclusion from it watches for that.
// `cached` and `lazy` note it again each time that they answer, so no caller can lose a blind spot.

/** A file or folder whose text the analysis does not have. The root is `.`. */
export interface Unread {
  readonly path: string
  /** A lower-case phrase in plain text. */
  readonly reason: string
  readonly isFolder?: boolean
}

/** A search for beans that had more files to parse than it may. */
interface Limit {
  /** The name or the type that it looked for. */
  readonly subject: string
}

/** A value went through more files than are followed. */
export const LONG_FLOW = { isLongFlow: true } as const

export type BlindSpot = Unread | Limit | typeof LONG_FLOW

export interface Watched<T> {
  readonly value: T
  readonly blindSpots: readonly BlindSpot[]
}

const NONE: readonly BlindSpot[] = []

/** What has been noted since the innermost `watch` began. */
let noted: Set<BlindSpot> | undefined

export function note(blindSpots: readonly BlindSpot[]): void {
  for (const each of blindSpots) (noted ??= new Set()).add(each)
}

/** Hands the blind spots of the work to the caller, who has to act on them or `note` them again. */
export function watch<T>(work: () => T): Watched<T> {
  const outer = noted
  noted = undefined
  try {
    const value = work()
    const inner = noted as Set<BlindSpot> | undefined
    return { value, blindSpots: inner ? [...inner] : NONE }
  } finally {
    noted = outer
  }
}
