/** The gravest first. The JSON report has these names. */
const HARM_KINDS = [
  'start-up',
  'null-product',
  'injection',
  'properties',
  'scope',
  'advice',
  'init',
  'aware',
  'replacement',
  'shutdown',
  'proxy'
] as const
export type HarmKind = (typeof HARM_KINDS)[number]

/** What an object loses because the container does not process it. */
export type HarmToObject =
  | { readonly kind: 'null-product' }
  | {
      readonly kind: 'injection'
      readonly name: string
      /** A `preset` field keeps a value that is not null. */
      readonly member: 'field' | 'preset' | 'method'
    }
  | { readonly kind: 'properties'; readonly prefix?: string }
  | { readonly kind: 'scope'; readonly name: string }
  | { readonly kind: 'advice'; readonly annotation: string }
  | { readonly kind: 'init' | 'aware' | 'shutdown'; readonly method: string }

/** Something that goes wrong, as the source and the library facts show it. */
export type Harm = HarmToObject | { readonly kind: 'start-up' | 'replacement' | 'proxy' }

/** Higher for graver harms, and 0 for none. */
export function gravityOf(kinds: readonly HarmKind[]): number {
  return Math.max(0, ...kinds.map((kind) => HARM_KINDS.length - HARM_KINDS.indexOf(kind)))
}

/** The first of each kind, the gravest first. */
export function inOrder<T extends Harm>(harms: readonly T[]): T[] {
  return HARM_KINDS.flatMap((kind) => harms.find((harm) => harm.kind === kind) ?? [])
}
