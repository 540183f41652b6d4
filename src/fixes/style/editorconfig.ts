import { dirname, resolve } from 'node:path'
import { matcher, parseBuffer, type Props } from 'editorconfig'
import type { Workspace } from '../../workspace/workspace.js'
import { filesAbove, isCheapGlob } from './nearby-files.js'
import { columnsOf, type Widths } from './style.js'

const SECTION = /^[ \t]*\[(.*)\]/gm

/** What the `.editorconfig` files say about the path. A margin that is `off` is infinite. */
export function editorconfigWidths(workspace: Workspace, path: string): Widths {
  const { max_line_length: margin, indent_size: size } = propertiesOf(workspace, path)
  const isOff = typeof margin === 'string' && margin.toLowerCase() === 'off'
  return { margin: isOff ? Infinity : columnsOf(margin), tabWidth: columnsOf(size) }
}

function propertiesOf(workspace: Workspace, path: string): Props {
  let properties: Props = {}
  for (const file of filesAbove(workspace, path, ['.editorconfig'])) {
    const contents = Buffer.from(
      file.text.replace(SECTION, (header, glob: string) => (isCheapGlob(glob) ? header : '[/]'))
    )
    // The library wants absolute paths, though it reads none of them.
    const root = dirname(resolve('/', file.path))
    try {
      properties = { ...matcher({ root }, contents)(resolve('/', path)), ...properties }
      if (parseBuffer(contents)[0]?.[1].root?.toLowerCase() === 'true') break
    } catch {
      // It stops quietly at a line with bad syntax, but throws on a glob that is too long.
      break
    }
  }
  return properties
}
