// The files from which Spring Boot learns a module's auto-configurations.

import { posix } from 'node:path'
import { isTestPath, projectFolderOf } from '../../java/source-sets.js'
import { foldersUpFrom } from '../../libraries/versions/build-files.js'
import { moduleOf } from '../../libraries/versions/index.js'
import { isBuildPath } from '../../workspace/file-kinds.js'
import type { SourceFile, Span } from '../../workspace/source-file.js'
import { readable, type Workspace } from '../../workspace/workspace.js'
import { AUTO_CONFIGURATION, ENABLE_AUTO_CONFIGURATION } from '../known/types.js'
import { uniformKey } from '../environment/entry.js'
import { readProperties } from '../environment/properties.js'

const IMPORTS = `${AUTO_CONFIGURATION}.imports`
const FACTORIES = 'spring.factories'
export const IMPORTS_PATH = `META-INF/spring/${IMPORTS}`

/** In a build file: a processor or a task that writes the list, and may merge it with a written one. */
const GENERATES_LIST =
  /mica[-._]?auto|auto[-._]?factories|factories[-._]?processor|AutoConfiguration\.imports/i

/** Where Gradle keeps version catalogs and convention plugins. */
const SHARED_BUILD_FOLDERS = [
  'gradle',
  ...['buildSrc', 'build-logic'].flatMap((name) => [
    name,
    `${name}/src/main/groovy`,
    `${name}/src/main/kotlin`
  ])
]

/** A class's name in a list. */
export interface Listing extends Span {
  readonly file: SourceFile
  readonly name: string
}

/** In `spring.factories`, only those under the key that Boot 3 no longer reads. */
export function listingsIn(file: SourceFile): Listing[] {
  if (posix.basename(file.path) === IMPORTS) {
    return Array.from(file.text.matchAll(/^([ \t]*)([^\s#]+)/gm), (match) => {
      const [whole, indent = '', name = ''] = match
      return { file, name, start: match.index + indent.length, end: match.index + whole.length }
    })
  }
  return readProperties(file.text)
    .filter(({ key }) => key === uniformKey(ENABLE_AUTO_CONFIGURATION))
    .flatMap(({ value, start, end }) =>
      (value.match(/[^\s,]+/g) ?? []).map((name) => ({ file, name, start, end }))
    )
}

export function importsFilesIn(workspace: Workspace): SourceFile[] {
  return readable(workspace, workspace.filesNamed(IMPORTS))
}

export function factoriesFilesIn(workspace: Workspace): SourceFile[] {
  return readable(workspace, workspace.filesNamed(FACTORIES))
}

/** Whether the list goes into the same jar as the source. */
export function isPackagedWith(
  workspace: Workspace,
  list: SourceFile,
  source: SourceFile
): boolean {
  const homeOf = ({ path }: SourceFile): string =>
    `${moduleOf(workspace, path)} ${projectFolderOf(path)}`
  const isInPlace = [IMPORTS_PATH, `META-INF/${FACTORIES}`].some((each) => list.path.endsWith(each))
  return isInPlace && !isTestPath(list.path) && homeOf(list) === homeOf(source)
}

/** Whether the build of the source's module may write a list of its own. */
export function mayGenerateList(workspace: Workspace, source: SourceFile): boolean {
  const paths = foldersUpFrom(moduleOf(workspace, source.path))
    .flatMap((folder) => ['.', ...SHARED_BUILD_FOLDERS].map((each) => posix.join(folder, each)))
    .flatMap((folder) => workspace.filesIn(folder))
    .filter(isBuildPath)
  return readable(workspace, paths).some(({ text }) => GENERATES_LIST.test(text))
}
