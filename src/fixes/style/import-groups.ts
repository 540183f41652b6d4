import { compareText } from '../../support/collections.js'
import { insertAt, newlineAt, nextLineStart } from '../edits/layout.js'
import type { FixEdit } from '../fix.js'
import type { Outline } from './outline.js'

/**
 * The AOSP style has a group of imports for each top-level package, with the JDK's last. Where the
 * file keeps to that, an import from a new top-level package opens a group.
 */
export function inAospGroup(outline: Outline, edit: FixEdit): FixEdit[] {
  const { file, tokens, constructs } = outline
  const root = /^import (\w+)\./.exec(edit.text)?.[1]
  const header = constructs.filter(({ first }) => /^(package|import)$/.test(tokens.text(first)))
  const plain = header.filter(
    ({ first }) => tokens.text(first) === 'import' && tokens.text(first + 1) !== 'static'
  )
  const roots = plain.map(({ first }) => tokens.text(first + 1))
  const isGrouped = plain.slice(1).every(({ first }, index) => {
    const order = compareRoots(roots[index] ?? '', tokens.text(first + 1))
    return order <= 0 && tokens.followsBlankLine(first) === order < 0
  })
  if (root === undefined || roots.length === 0 || roots.includes(root) || !isGrouped) return [edit]
  const next = plain.find(({ first }) => compareRoots(root, tokens.text(first + 1)) < 0)
  const above = next ? header[header.indexOf(next) - 1] : plain.at(-1)
  if (!above) return [edit]
  const offset = nextLineStart(file, tokens.at(above.last).end)
  return [newlineAt(file, offset), edit.text].map((text) => ({
    ...edit,
    ...insertAt(offset, text)
  }))
}

function compareRoots(a: string, b: string): number {
  const rank = (root: string): number =>
    Number(/^javax?$/.test(root)) - Number(/^(android|androidx|dalvik|libcore)$/.test(root))
  return rank(a) - rank(b) || compareText(a, b)
}
