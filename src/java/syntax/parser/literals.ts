import type { CstNode } from 'java-parser'
import type { Constant } from '../../model.js'
import { firstToken, node } from './cst.js'

const ESCAPES: Partial<Record<string, string>> = {
  '\n': '',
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
  const content = image.startsWith('"""') ? contentOfBlock(image) : image.slice(1, -1)
  return { type: 'String', value: unescaped(content) }
}

/** Without the opening line, the indentation that all lines share, and white space at their ends. */
function contentOfBlock(block: string): string {
  const lines = block
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1)
  const indent = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.search(/\S|$/)), Infinity)
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n')
}

function unescaped(content: string): string {
  return content.replace(/\\([0-3]?[0-7]{1,2}|.)/gs, (_, escape: string) =>
    /\d/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape)
  )
}
