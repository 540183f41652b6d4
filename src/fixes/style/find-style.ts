import type { SourceFile } from '../../workspace/source-file.js'
import type { Workspace } from '../../workspace/workspace.js'
import { indentAt } from '../edits/layout.js'
import { declaredStyles } from './declared.js'
import { editorconfigWidths } from './editorconfig.js'
import type { Piece } from './pieces.js'
import {
  AOSP,
  GOOGLE,
  JHIPSTER,
  PRETTIER,
  SPRING,
  SPRING_WITH_SPACES,
  type Style,
  usualMargin,
  widthOf
} from './style.js'
import { follows } from './wrap.js'

const RECOGNISED = [GOOGLE, SPRING, AOSP, SPRING_WITH_SPACES, PRETTIER, JHIPSTER]
/** Space at the end of a line, two blank lines, a brace below its header, or a body on one line. */
const UNTIDY = /[;{}][ \t]+[\r\n]|(\r?\n){3}|\)\s*\n[ \t]*\{|; \}/

/** The build's formatter if the file is indented for it, else one that the file shows, else habits. */
export function findStyle(workspace: Workspace, file: SourceFile, pieces: readonly Piece[]): Style {
  const indentation = pieces.map(({ start }) => indentAt(file, start)).find(Boolean) ?? ''
  const [unit, usesTabs] = [widthOf(indentation), indentation.includes('\t')]
  const fits = (style: Style): boolean =>
    style.usesTabs === usesTabs && (usesTabs || style.unit === unit)
  const declared = declaredStyles(workspace, file.path).find(fits)
  if (declared) return declared
  const { margin } = editorconfigWidths(workspace, file.path)
  const shown = RECOGNISED.filter((style) => fits(style) && hasLooksOf(file, style))
    .map((style) => evidenceFor(style, pieces))
    .filter((evidence) => isEnough(evidence, margin))
    .sort((a, b) => a.misses - b.misses)
  return (
    shown[0]?.style ?? { family: 'habits', margin: margin ?? usualMargin(unit), unit, usesTabs }
  )
}

interface Evidence {
  readonly style: Style
  /** The wrapped pieces that the style explains. */
  readonly matches: number
  /** The pieces that it would change. */
  readonly misses: number
}

function evidenceFor(style: Style, pieces: readonly Piece[]): Evidence {
  const followers = pieces.filter((piece) => follows(piece, style))
  const wrapped = followers.filter(({ file, start, end }) => file.lineAt(start) < file.lineAt(end))
  return { style, matches: wrapped.length, misses: pieces.length - followers.length }
}

/** With nothing wrapped, any tidy file could be Prettier's, which a project always configures. */
function isEnough({ style, matches, misses }: Evidence, margin: number = style.margin): boolean {
  if (misses > matches) return false
  return matches > 0 || (style.family !== 'prettier' && margin === style.margin)
}

/** Only Spring's formatter puts a blank line before a class's last brace, and `else` below a brace. */
function hasLooksOf({ text }: SourceFile, { family }: Style): boolean {
  const isSpring = family === 'spring'
  const otherElse = isSpring ? /\} (else|catch|finally)\b/ : /\}\r?\n[ \t]*(else|catch|finally)\b/
  const endsWithBlankLine = /\n\r?\n\}$/.test(text.trimEnd())
  return endsWithBlankLine === isSpring && !otherElse.test(text) && !UNTIDY.test(text)
}
