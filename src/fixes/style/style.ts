export interface Style {
  /** Whose way of breaking lines it is. `spring` and `eclipse` differ in chains and Javadoc. */
  readonly family: 'google' | 'spring' | 'eclipse' | 'prettier' | 'habits'
  readonly margin: number
  /** The columns of one level of indentation. */
  readonly unit: number
  readonly usesTabs: boolean
}

export const GOOGLE: Style = { family: 'google', margin: 100, unit: 2, usesTabs: false }
export const AOSP: Style = { ...GOOGLE, unit: 4 }
/** A fork of google-java-format, which agrees with it on headers and simple statements. */
export const PALANTIR: Style = { ...AOSP, margin: 120 }
export const SPRING: Style = { family: 'spring', margin: 120, unit: 4, usesTabs: true }
export const SPRING_WITH_SPACES: Style = { ...SPRING, usesTabs: false }
export const PRETTIER: Style = { family: 'prettier', margin: 80, unit: 2, usesTabs: false }
export const JHIPSTER: Style = { ...PRETTIER, margin: 140, unit: 4 }

const TAB_WIDTH = 4

/** Google's style, which indents by two, wraps at 100; Spring's and most others at 120. */
export function usualMargin(unit: number): number {
  return unit === GOOGLE.unit ? GOOGLE.margin : SPRING.margin
}

export function widthOf(text: string, tabWidth: number = TAB_WIDTH): number {
  return text.replaceAll('\t', ' '.repeat(tabWidth)).length
}

/** What a configuration file may set. */
export interface Widths {
  readonly margin?: number
  readonly tabWidth?: number
}

/** The setting, if it can be a number of columns. */
export function columnsOf(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value > 0 ? value : undefined
}
