// A Gradle build counts as one class path, and so do the tests of Maven modules that use each other.
// That is right for ruling a bean out. It takes more to say that two files do meet.

import { posix } from 'node:path'
import { memoised, type Program } from '../../java/program.js'
import { isTestPath, projectFolderOf } from '../../java/source-sets.js'
import { foldersUpFrom } from '../../libraries/versions/build-files.js'
import { SCRIPT_NAMES } from '../../libraries/versions/gradle.js'
import { readable } from '../../workspace/workspace.js'

const SCRIPT = /\.gradle(\.kts)?$/
/** `project(':shop:web')`, and the accessor `projects.shop.web` */
const PROJECT_REFERENCE = /\bproject\s*\(([^)]{0,200})|\bprojects\.([\w.]{1,200})/g

/** Whether each belongs to a project of its own, as its test or because no other project uses it. */
export function areKeptApart(program: Program, a: string, b: string): boolean {
  const [first, second] = [a, b].map(projectFolderOf)
  if (first === undefined || second === undefined || first === second) return false
  const isPrivate = (path: string, own: string, other: string): boolean =>
    isTestPath(path) || isUnusedProject(program, own, other)
  return isPrivate(a, first, second) && isPrivate(b, second, first)
}

/** Whether a context with the bean's file may be taken to have the other. Each test builds its own. */
export function comesWith(program: Program, other: string, bean: string): boolean {
  return other === bean || (!isTestPath(other) && !areKeptApart(program, other, bean))
}

function isUnusedProject(program: Program, folder: string, other: string): boolean {
  const scripts = scriptsIn(program, folder)
  if (scripts.length === 0) return false
  const names = [folder, ...scripts].map((path) => plain(posix.basename(path).replace(SCRIPT, '')))
  const nearby = foldersUpFrom(other).flatMap((each) => scriptsIn(program, each))
  const references = [...referencesOfBuild(program, undefined), ...referencesIn(program, nearby)]
  // A reference without a name is computed, and may be to any project.
  return !references.some((each) => each === '' || names.some((name) => each.endsWith(name)))
}

function scriptsIn({ types }: Program, folder: string): string[] {
  return types.locator.workspace.filesIn(folder).filter((path) => SCRIPT.test(path))
}

const referencesOfBuild = memoised((program): string[] =>
  referencesIn(
    program,
    SCRIPT_NAMES.flatMap((name) => program.types.locator.workspace.filesNamed(name))
  )
)

function referencesIn({ types }: Program, paths: readonly string[]): string[] {
  const scripts = paths.filter((path) => !posix.basename(path).startsWith('settings.'))
  return readable(types.locator.workspace, scripts).flatMap(({ text }) =>
    Array.from(text.matchAll(PROJECT_REFERENCE), ([, given = '', accessor]) =>
      plain(accessor ?? /["']([\w:.-]+)["']/.exec(given)?.[1] ?? '')
    )
  )
}

/** The same for `shop-web` and `shopWeb`. */
function plain(name: string): string {
  return name.replace(/[\W_]/g, '').toLowerCase()
}
