import { posix } from 'node:path'
import picomatch from 'picomatch'
import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable, type Workspace } from '../../workspace/workspace.js'
import { AOSP, ECLIPSE, GOOGLE, PALANTIR, SPRING, SPRING_WITH_SPACES, type Style } from './style.js'

// What the files of a build say about formatting. A wrong answer costs little, since a style is
// applied only to code that is seen to follow it.

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts']
const PLUGINS: readonly (readonly [RegExp, readonly Style[]])[] = [
  [
    /spring-javaformat-(maven|gradle)-plugin|["']io\.spring\.javaformat["']/,
    [SPRING, SPRING_WITH_SPACES]
  ],
  [/palantir(JavaFormat|[.-]java-format)/, [PALANTIR]],
  [/googleJavaFormat|google-java-format|fmt-maven-plugin/, [GOOGLE, AOSP]]
]
const ECLIPSE_STEP = /<eclipse\s*\/?>|\beclipse\s*\(|>formatter-maven-plugin</
/** A glob's cost grows steeply with its wildcards, and real ones have one or two. */
const MAX_WILDCARDS = 5

const stylesByFile = new WeakMap<SourceFile, readonly Style[]>()

/** The styles of the formatter that the nearest build file names, one for each indentation. */
export function declaredStyles(workspace: Workspace, path: string): readonly Style[] {
  for (const file of filesAbove(workspace, path, ['.springjavaformatconfig', ...BUILD_FILES])) {
    const styles = cached(stylesByFile, file, () => stylesIn(workspace, file))
    if (styles.length > 0) return styles
  }
  return []
}

/** `max_line_length`, from `.editorconfig`. `off` is infinite. */
export function declaredMargin(workspace: Workspace, path: string): number | undefined {
  for (const file of filesAbove(workspace, path, ['.editorconfig'])) {
    const relative = posix.relative(posix.dirname(file.path), path)
    let applies = false
    let value: string | undefined
    for (const line of file.text.split(/[\r\n]+/).map((each) => each.trim())) {
      if (/^\[.+\]$/.test(line)) applies = matchesSection(line.slice(1, -1), relative)
      else if (applies) value = /^max_line_length\s*=\s*(\w+)/i.exec(line)?.[1] ?? value
    }
    if (value !== undefined) return /^off$/i.test(value) ? Infinity : Number(value) || undefined
    if (/^[ \t]*root[ \t]*=[ \t]*true/im.test(file.text)) break
  }
  return undefined
}

function matchesSection(glob: string, path: string): boolean {
  if (glob.split(/[*{]/).length > MAX_WILDCARDS + 1) return false
  // Unlike picomatch, EditorConfig lets `**` stand within a name, and takes `{java}` as a choice.
  const plain = glob.replace(/\*\*(?=[^/])/g, '**/*').replace(/\{(\w+)\}/g, '$1')
  const anchored = glob.includes('/') ? plain.replace(/^\//, '') : `**/${plain}`
  try {
    return picomatch(anchored, { dot: true, windows: false, noextglob: true })(path)
  } catch {
    return false
  }
}

/** The nearest come first. */
function filesAbove(workspace: Workspace, path: string, names: readonly string[]): SourceFile[] {
  const parts = path.split('/').slice(0, -1)
  const folders = [...parts.map((_, index) => parts.slice(0, parts.length - index).join('/')), '.']
  const paths = folders.flatMap((folder) => names.map((name) => posix.join(folder, name)))
  return readable(
    workspace,
    paths.filter((each) => workspace.filesNamed(posix.basename(each)).includes(each))
  )
}

function stylesIn(workspace: Workspace, { path, text }: SourceFile): readonly Style[] {
  if (path.endsWith('.springjavaformatconfig')) return [SPRING, SPRING_WITH_SPACES]
  const comments = path.endsWith('.xml')
    ? /<!--[^]*?(-->|$)/g
    : /^[ \t]*(\/\/.*|\/\*[^]*?(\*\/|$(?![^])))/gm
  const code = text.replace(comments, '')
  const named = PLUGINS.find(([pattern]) => pattern.test(code))
  if (named) return named[1]
  const step = /spotless|formatter-maven-plugin/.test(code) ? code.search(ECLIPSE_STEP) : -1
  return step < 0 ? [] : eclipseStyles(workspace, code.slice(step, step + 500))
}

/** Takes the margin from the profile that the step names. */
function eclipseStyles(workspace: Workspace, step: string): Style[] {
  const name = /[\w.-]+\.xml\b/.exec(step)?.[0]
  const [profile] = name ? readable(workspace, workspace.filesNamed(name)) : []
  const setting = (id: string): string | undefined =>
    new RegExp(`formatter\\.${id}"\\s+value="(\\w+)"`).exec(profile?.text ?? '')?.[1]
  const margin = Number(setting('lineSplit')) || ECLIPSE.margin
  const style = { ...ECLIPSE, margin, keepsBreaks: setting('join_wrapped_lines') === 'false' }
  return [style, { ...style, usesTabs: false }, { ...style, usesTabs: false, unit: 2 }]
}
