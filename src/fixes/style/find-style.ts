import type { Workspace } from '../../workspace/workspace.js'
import { indentAt } from '../edits/layout.js'
import { declaredMargin, declaredStyles } from './declared.js'
import type { Outline } from './outline.js'
import { isSettled, spacingOf } from './spacing.js'
import { AOSP, GOOGLE, SPRING, SPRING_WITH_SPACES, type Style, usualMargin } from './style.js'
import { type Node, withNested } from './syntax.js'
import { type Tokens, widthOf } from './tokens.js'

const RECOGNISED = [GOOGLE, SPRING, AOSP, SPRING_WITH_SPACES]
/** A formatter's releases differ a little, so one wrapped construct in this many may be off. */
const MATCHES_PER_MISS = 4
/** The rest of a long file could add little to this many. */
const ENOUGH_MATCHES = 20
/** Space at the end of a line, or two blank lines. */
const UNTIDY = /[ \t][\r\n]|(\r?\n){3}/

/** The build's formatter if the file is indented for it, else one that the file shows, else habits. */
export function findStyle(workspace: Workspace, outline: Outline): Style {
  const { path } = outline.file
  const indentation = indentationOf(outline)
  const [unit, usesTabs] = [widthOf(indentation), indentation.includes('\t')]
  const fits = (style: Style): boolean => style.unit === unit && style.usesTabs === usesTabs
  const declared = declaredStyles(workspace, path).find(fits)
  if (declared) return declared
  const margin = declaredMargin(workspace, path)
  const shown = RECOGNISED.filter(fits).find((style) => {
    const evidence = evidenceFor(outline, style)
    return evidence !== undefined && (evidence > 0 || (margin ?? style.margin) === style.margin)
  })
  return shown ?? { family: 'habits', margin: margin ?? usualMargin(unit), unit, usesTabs }
}

/** That of the first member of the first type. */
function indentationOf({ file, tokens, constructs }: Outline): string {
  const member = constructs.find(({ first }) => tokens.text(first - 1) === '{')
  return (member && indentAt(file, tokens.at(member.first).start)) ?? ''
}

/** How many wrapped constructs the style explains, or undefined if the file speaks against it. */
function evidenceFor(outline: Outline, style: Style): number | undefined {
  const { tokens, constructs } = outline
  if (!endsAs(tokens, constructs.at(-1)?.last ?? 0, style)) return undefined
  let [matches, misses] = [0, 0]
  for (const construct of withNested(constructs)) {
    if (outline.isExempt(construct, style)) continue
    if (!isPlaced(tokens, construct, style)) return undefined
    const spacing = spacingOf(tokens, construct, style)
    if (spacing && isSettled(spacing)) matches += Number(spacing.isWrapped)
    else if (spacing && !hasSplitString(outline, construct)) misses++
    if (matches >= ENOUGH_MATCHES) break
  }
  return misses * MATCHES_PER_MISS <= matches ? matches : undefined
}

/** Spring's formatter puts a blank line before the brace that ends a class, and Google's none. */
function endsAs(tokens: Tokens, brace: number, { family }: Style): boolean {
  if (tokens.text(brace - 1) === '{') return true
  if (family === 'spring') return tokens.followsBlankLine(brace)
  return !tokens.followsBlankLine(brace) || tokens.commentsBefore(brace).length > 0
}

function isPlaced(tokens: Tokens, { kind, first }: Node, { family, unit }: Style): boolean {
  if (tokens.gapsBefore(first).some((gap) => UNTIDY.test(tokens.file.slice(gap)))) return false
  if (/^(else|catch|finally)$/.test(tokens.text(first)) && tokens.text(first - 1) === '}') {
    return (
      tokens.startsLine(first) === (family === 'spring') || tokens.commentsBefore(first).length > 0
    )
  }
  if (kind === 'opaque' || tokens.text(first - 1) === '->') return true
  return tokens.startsLine(first) && tokens.indentOf(first) % unit === 0
}

/** google-java-format splits long strings in a second pass, whose indentation is its own. */
function hasSplitString(outline: Outline, construct: Node): boolean {
  return /"[\r\n]\s*\+ "/.test(outline.file.slice(outline.spanOf(construct)))
}
