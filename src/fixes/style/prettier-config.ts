import { posix } from 'node:path'
import picomatch from 'picomatch'
import { parse as parseToml } from 'smol-toml'
import { parse as parseYaml } from 'yaml'
import { PRETTIER_FILES } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import type { Workspace } from '../../workspace/workspace.js'
import { filesAbove, isCheapGlob } from './nearby-files.js'
import { columnsOf, type Widths } from './style.js'

/** What the nearest configuration of Prettier says about the path. */
export function prettierWidths(workspace: Workspace, path: string): Widths {
  for (const file of filesAbove(workspace, path, PRETTIER_FILES)) {
    const config = contentOf(file)
    if (config === undefined && file.path.endsWith('package.json')) continue
    const relative = posix.relative(posix.dirname(file.path), path)
    const overrides = [fieldOf(config, 'overrides')]
      .flat()
      .filter((each) => matches(fieldOf(each, 'files'), relative))
      .filter((each) => !matches(fieldOf(each, 'excludeFiles'), relative))
    const layers = [config, ...overrides.map((each) => fieldOf(each, 'options'))]
    const option = (name: string): number | undefined =>
      layers.map((layer) => columnsOf(fieldOf(layer, name))).findLast(Boolean)
    return { margin: option('printWidth'), tabWidth: option('tabWidth') }
  }
  return {}
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined
}

function contentOf({ path, text }: SourceFile): unknown {
  try {
    if (path.endsWith('package.json')) return fieldOf(JSON.parse(text), 'prettier')
    if (path.endsWith('.toml')) return parseToml(text)
    const isScript = /\.([cm]?[jt]s|json5)$/.test(path)
    return parseYaml(isScript ? objectLiteralIn(text) : text, { logLevel: 'error' })
  } catch {
    return undefined
  }
}

/** A script is never run. Without its comments, a plain object is YAML too. */
function objectLiteralIn(script: string): string {
  const code = script.replace(/(^|\s)(\/\/.*|\/\*[^]*?(\*\/|$(?![^])))/g, '')
  const start = code.search(/(?<=(^|=|default)\s?)\{/)
  return code.slice(start, code.lastIndexOf('}') + 1).replace(/:(?=\S)/g, ': ')
}

function matches(globs: unknown, path: string): boolean {
  return [globs].flat().some((glob) => {
    if (typeof glob !== 'string') return false
    const options = { dot: true, windows: false, basename: !glob.includes('/') }
    try {
      return isCheapGlob(glob) && picomatch(glob, options)(path)
    } catch {
      return false
    }
  })
}
