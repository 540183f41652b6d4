import type { Node } from './syntax.js'
import type { Tokens } from './tokens.js'

export interface Style {
  /** Whose way of breaking lines it is. `spring` and `eclipse` differ in chains and blank lines. */
  readonly family: 'google' | 'spring' | 'eclipse' | 'habits'
  readonly margin: number
  /** The columns of one level of indentation. */
  readonly unit: number
  readonly usesTabs: boolean
  /** An Eclipse profile can forbid joining lines. */
  readonly keepsBreaks?: boolean
}

export const GOOGLE: Style = { family: 'google', margin: 100, unit: 2, usesTabs: false }
export const AOSP: Style = { ...GOOGLE, unit: 4 }
/** A fork of google-java-format, which agrees with it on headers and simple statements. */
export const PALANTIR: Style = { ...AOSP, margin: 120 }
export const SPRING: Style = { family: 'spring', margin: 120, unit: 4, usesTabs: true }
export const SPRING_WITH_SPACES: Style = { ...SPRING, usesTabs: false }
export const ECLIPSE: Style = { ...SPRING, family: 'eclipse' }

/** A construct, and where it is to begin. */
export interface Job {
  readonly tokens: Tokens
  readonly construct: Node
  /** From `ownTokens`. */
  readonly own: readonly number[]
  readonly style: Style
  readonly indent: number
  readonly column: number
}

/**
 * What goes before a token: a new line with that indentation, or that text. A token that is left
 * out follows its neighbour as `Tokens.spaceBefore` says.
 */
export type Layout = Map<number, number | string>

/** Both formatters leave `@Nullable` and its like on the line of the type. */
export function isTypeAnnotation(tokens: Tokens, node: Node): boolean {
  return node.kind === 'annotation' && /^(Nullable|NonNull)$/.test(tokens.text(node.last))
}

/** Google's style, which indents by two, wraps at 100; Spring's and most others at 120. */
export function usualMargin(unit: number): number {
  return unit === GOOGLE.unit ? GOOGLE.margin : SPRING.margin
}
