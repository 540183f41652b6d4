import { memoised, type Program } from '../../java/program.js'
import { hasAsciiEscapes } from '../../java/syntax/lexer.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import { readable } from '../../workspace/workspace.js'
import { type FixEdit, haveOverlap, type Rewrite } from '../fix.js'
import { findStyle } from '../style/find-style.js'
import { piecesOf } from '../style/pieces.js'
import { Restyler } from '../style/restyler.js'

/** One for `edits` and one for `editsWithoutImports`, which are never mixed. */
const restylersOf = memoised((program, path: string): Restyler[] => {
  const { workspace } = program.types.locator
  const [file] = readable(workspace, [path])
  if (!file || !isJavaPath(path) || hasAsciiEscapes(file.text)) return []
  const pieces = piecesOf(file)
  const style = findStyle(workspace, file, pieces)
  return [new Restyler(file, pieces, style), new Restyler(file, pieces, style)]
})

/** The same fix, laid out as the team's formatter would. Only white space differs. */
export function inHouseStyle<T extends Rewrite>(program: Program, fix: T): T {
  const [withImports, withoutImports] = restylersOf(program, fix.path)
  const restyle = (
    edits: readonly FixEdit[],
    restyler: Restyler | undefined
  ): readonly FixEdit[] => (restyler && !haveOverlap(edits) ? restyler.restyle(edits) : edits)
  return {
    ...fix,
    edits: restyle(fix.edits, withImports),
    editsWithoutImports: restyle(fix.editsWithoutImports, withoutImports)
  }
}
