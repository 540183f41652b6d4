import type { Span } from '../../workspace/source-file.js'
import type { Edit } from '../fix.js'
import type { Draft } from './draft.js'
import { Outline } from './outline.js'
import { breakLine, isSettled, respace, spacingOf } from './spacing.js'
import type { Style } from './style.js'
import { blocksOf, type Node, ownTokens, withNested } from './syntax.js'
import { lineBreaksIn, type Tokens, widthOf } from './tokens.js'

/** The offsets of the tokens in constructs that our layout does not reproduce. */
export function distrustedTokens(
  outline: Outline,
  constructs: readonly Node[],
  style: Style
): Set<number> {
  const { tokens } = outline
  const isTrusted = (construct: Node): boolean => {
    const sharesLine = !tokens.startsLine(construct.first) || !tokens.startsLine(construct.last + 1)
    if (outline.isExempt(construct, style) || (style.family === 'habits' && sharesLine)) {
      return false
    }
    const spacing = spacingOf(tokens, construct, style)
    return spacing !== undefined && isSettled(spacing)
  }
  const others = withNested(constructs).filter((construct) => !isTrusted(construct))
  return new Set(others.flatMap(ownTokens).map((token) => tokens.at(token).start))
}

/** The changes of white space that put what the draft's edits touch back into the style. */
export function reflow(draft: Draft, style: Style, distrusted: ReadonlySet<number>): Edit[] {
  const outline = new Outline(draft.file)
  const pass = new Reflow(draft, outline, style, distrusted)
  pass.sequence(outline.constructs, 0)
  return pass.isStuck ? [] : pass.edits
}

class Reflow {
  readonly edits: Edit[] = []
  /** A text block or a comment of several lines would have to move. */
  isStuck = false
  private readonly tokens: Tokens

  constructor(
    private readonly draft: Draft,
    private readonly outline: Outline,
    private readonly style: Style,
    private readonly distrusted: ReadonlySet<number>
  ) {
    this.tokens = outline.tokens
  }

  sequence(constructs: readonly Node[], shift: number): void {
    for (const construct of constructs) {
      this.between(construct.first, shift)
      this.construct(construct, shift)
    }
  }

  private construct(construct: Node, shift: number): void {
    const { draft, tokens } = this
    if (shift === 0 && !draft.isTouched(this.outline.spanOf(construct))) return
    const own = ownTokens(construct)
    const blocks = blocksOf(construct)
    const isTrusted = own.every(
      (token) => !this.distrusted.has(draft.originOf(tokens.at(token).start) ?? -1)
    )
    const spacing = isTrusted ? spacingOf(tokens, construct, this.style, shift) : undefined
    if (spacing) {
      this.edits.push(...spacing.edits)
    } else {
      const inner = own.slice(1).filter((token) => !blocks.some(({ last }) => last === token))
      for (const token of inner) this.move(token, shift)
    }
    for (const block of blocks) {
      const moved = spacing?.shifts.get(block.last) ?? shift
      this.sequence(block.constructs, moved)
      this.between(block.last, moved)
    }
  }

  /** Before a construct or a closing brace, where a removed statement may have left too much. */
  private between(token: number, shift: number): void {
    const { tokens, style } = this
    const [gap, ...more] = tokens.gapsBefore(token)
    const isLeftOver = gap && more.length === 0 && token > 0 && this.draft.isTouched(gap)
    if (!isLeftOver || style.family === 'habits' || !tokens.startsLine(token)) {
      this.move(token, shift)
      return
    }
    const isTight =
      style.family === 'google' &&
      tokens.text(token) === '}' &&
      !/^(else|catch|finally)$/.test(tokens.text(token + 1))
    const count = Math.min(lineBreaksIn(tokens.file.slice(gap)), isTight ? 1 : 2)
    this.edits.push(
      ...(isTight && tokens.text(token - 1) === '{'
        ? respace(tokens, gap, '')
        : breakLine(tokens, gap, style, count, tokens.indentOf(token) + shift))
    )
  }

  /** Indents the token and the comments before it, where they start lines. */
  private move(token: number, shift: number): void {
    if (shift === 0) return
    const { tokens } = this
    const moving = [...tokens.commentsBefore(token), tokens.at(token)]
    this.isStuck ||= moving.some(({ text }) => lineBreaksIn(text) > 0)
    this.edits.push(...tokens.gapsBefore(token).flatMap((gap) => this.indent(gap, shift)))
  }

  private indent(gap: Span, shift: number): Edit[] {
    const space = this.tokens.file.slice(gap)
    const count = lineBreaksIn(space)
    const indent = widthOf(space.replace(/^[^]*[\r\n]/, '')) + shift
    return count === 0 ? [] : breakLine(this.tokens, gap, this.style, count, indent)
  }
}
