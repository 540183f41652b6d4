// Gradle's version catalogue, `libs.versions.toml`.

import { parse } from 'smol-toml'
import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { UnreadableBuild } from './build-files.js'
import { bootPlugin, type Coordinate } from './gradle-script.js'
import { BOOT_GROUP } from './releases.js'

/** Both are keyed by what a script writes: `libs.versions.boot`, `libs.plugins.spring.boot`. */
export interface Catalogue {
  readonly versions: ReadonlyMap<string, string>
  /** A version is empty where the entry has none. */
  readonly entries: ReadonlyMap<string, readonly Coordinate[]>
}

type Table = Partial<Record<string, unknown>>

const catalogues = new WeakMap<SourceFile, Catalogue | undefined>()

export function catalogueOf(file: SourceFile): Catalogue {
  const catalogue = cached(catalogues, file, () => {
    try {
      return read(parse(file.text))
    } catch {
      return undefined
    }
  })
  if (!catalogue) throw new UnreadableBuild(`${file.path} is malformed`)
  return catalogue
}

function read(toml: Table): Catalogue {
  const section = <T>(name: string, prefix: string, map: (entry: unknown) => T): Map<string, T> =>
    new Map(
      Object.entries(tableOf(toml[name])).map(([key, value]) => [accessor(prefix, key), map(value)])
    )
  const libraries = section('libraries', 'libs', (entry) => [libraryOf(entry)])
  const plugins = section('plugins', 'libs.plugins', (entry) => {
    const { id, version } = tableOf(entry)
    const [name, written] = typeof entry === 'string' ? entry.split(':') : [id, version]
    return name === BOOT_GROUP ? [bootPlugin(versionOf(written))] : []
  })
  const bundles = section('bundles', 'libs.bundles', (entry) =>
    Array.isArray(entry)
      ? entry.flatMap((key) => libraries.get(accessor('libs', textOf(key))) ?? [])
      : []
  )
  return {
    versions: section('versions', 'libs.versions', versionOf),
    entries: new Map([...libraries, ...plugins, ...bundles])
  }
}

function libraryOf(entry: unknown): Coordinate {
  const table = tableOf(entry)
  const [group, name, version] = textOf(table.module ?? entry).split(':')
  return name === undefined
    ? { group: textOf(table.group), name: textOf(table.name), version: versionOf(table.version) }
    : { group: group ?? '', name, version: versionOf(version ?? table.version) }
}

function versionOf(value: unknown): string {
  const { ref, strictly, require, prefer } = tableOf(value)
  if (typeof ref === 'string') return `\${${accessor('libs.versions', ref)}}`
  return textOf(strictly ?? require ?? prefer ?? value)
}

export function accessor(prefix: string, alias: string): string {
  return `${prefix}.${alias.replace(/[-_]/g, '.')}`
}

function tableOf(value: unknown): Table {
  return typeof value === 'object' && value !== null ? value : {}
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : ''
}
