import type { CstNode } from 'java-parser'
import type { Constant } from '../../model.js'
import { firstToken, node } from './cst.js'

const ESCAPES: Partial<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t'
}

/** A literal's type, and its value where annotations have use for it. */
export function literalOf(cst: CstNode): { type: string; value?: Constant } {
  const { image } = firstToken(cst)
  if (node(cst, 'booleanLiteral')) return { type: 'boolean', value: image === 'true' }
  if (node(cst, 'integerLiteral')) return { type: /l$/i.test(image) ? 'long' : 'int' }
  if (node(cst, 'floatingPointLiteral')) return { type: /f$/i.test(image) ? 'float' : 'double' }
  if (image === 'null') return { type: 'null' }
  if (image.startsWith("'")) return { type: 'char' }
  return { type: 'String', value: image.startsWith('"""') ? undefined : unquote(image) }
}

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\([0-3]?[0-7]{1,2}|.)/g, (_, escape: string) =>
      /\d/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape)
    )
}
