import { cached } from '../../support/collections.js'
import type { SourceFile, Span } from '../../workspace/source-file.js'
import { readConstructs } from './construct-reader.js'
import { lex } from './lexer.js'
import type { Style } from './style.js'
import type { Node } from './syntax.js'
import { Tokens } from './tokens.js'

/** A file or a fragment of one, as the constructs that it is laid out by. */
export class Outline {
  readonly tokens: Tokens
  readonly constructs: readonly Node[]
  private readonly exempt = new Map<Style['family'], Span[]>()

  constructor(readonly file: SourceFile) {
    this.tokens = new Tokens(file)
    this.constructs = readConstructs(this.tokens)
  }

  spanOf({ first, last }: Node): Span {
    return { start: this.tokens.at(first).start, end: this.tokens.at(last).end }
  }

  /** The index of the last construct that starts at or before the offset, or -1. */
  indexAt(offset: number): number {
    let [low, high] = [-1, this.constructs.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.tokens.at(this.constructs[middle]?.first ?? 0).start <= offset) low = middle
      else high = middle
    }
    return low
  }

  /** Whether comments switch the formatter off for any of the construct. */
  isExempt(construct: Node, { family }: Style): boolean {
    const own = this.spanOf(construct)
    const marker = family === 'google' ? /spotless:(on|off)/ : /(?:spotless|@formatter):(on|off)/
    const spans = cached(this.exempt, family, () => switchedOff(this.file.text, marker))
    return spans.some(({ start, end }) => start < own.end && own.start < end)
  }
}

function switchedOff(text: string, marker: RegExp): Span[] {
  const spans: { start: number; end: number }[] = []
  for (const { kind, text: comment, start } of marker.test(text) ? lex(text) : []) {
    const state = kind === 'comment' ? marker.exec(comment)?.[1] : undefined
    const open = spans.find(({ end }) => end === Infinity)
    if (state === 'off' && !open) spans.push({ start, end: Infinity })
    if (state === 'on' && open) open.end = start
  }
  return spans
}
