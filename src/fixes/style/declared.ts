import { posix } from 'node:path'
import { cached } from '../../support/collections.js'
import { PRETTIER_FILES } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable, type Workspace } from '../../workspace/workspace.js'
import { editorconfigWidths } from './editorconfig.js'
import { filesAbove } from './nearby-files.js'
import { prettierWidths } from './prettier-config.js'
import {
  AOSP,
  columnsOf,
  GOOGLE,
  PALANTIR,
  PRETTIER,
  SPRING,
  SPRING_WITH_SPACES,
  type Style
} from './style.js'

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
/** Without one of these, a repository's Prettier is for its front end only. */
const PRETTIER_FOR_JAVA = /prettier-plugin-java|prettier-maven-plugin/
const ECLIPSE_STEP = /<eclipse\s*\/?>|\beclipse\s*\(|>formatter-maven-plugin</

const codeByFile = new WeakMap<SourceFile, string>()

/** The styles of the formatter that the nearest file names, one for each indentation. */
export function declaredStyles(workspace: Workspace, path: string): readonly Style[] {
  const names = ['.springjavaformatconfig', ...BUILD_FILES, ...PRETTIER_FILES]
  for (const file of filesAbove(workspace, path, names)) {
    if (file.path.endsWith('.springjavaformatconfig')) return [SPRING, SPRING_WITH_SPACES]
    const code = cached(codeByFile, file, () => withoutComments(file))
    const named = PLUGINS.find(([pattern]) => pattern.test(code))
    if (named) return named[1]
    if (PRETTIER_FOR_JAVA.test(code)) {
      const isBuild = BUILD_FILES.includes(posix.basename(file.path))
      return prettierStyles(workspace, path, isBuild ? code : '')
    }
    const step = /spotless|formatter-maven-plugin/.test(code) ? code.search(ECLIPSE_STEP) : -1
    if (step >= 0) return eclipseStyles(workspace, code.slice(step, step + 500))
  }
  return []
}

function withoutComments({ path, text }: SourceFile): string {
  const comments = path.endsWith('.xml')
    ? /<!--[^]*?(-->|$)/g
    : /^[ \t]*(\/\/.*|#.*|\/\*[^]*?(\*\/|$(?![^])))/gm
  return text.replace(comments, '')
}

/** A build's own options win over Prettier's files, and those over `.editorconfig`. */
function prettierStyles(workspace: Workspace, path: string, build: string): Style[] {
  // <printWidth>120, 'printWidth': 120 or "printWidth" to 120
  const option = (name: string): number | undefined =>
    columnsOf(Number(new RegExp(`\\b${name}\\W{1,9}(?:to )?(\\d+)`).exec(build)?.[1]))
  const [own, general] = [prettierWidths(workspace, path), editorconfigWidths(workspace, path)]
  const margin = option('printWidth') ?? own.margin ?? general.margin ?? PRETTIER.margin
  const unit = option('tabWidth') ?? own.tabWidth ?? general.tabWidth ?? PRETTIER.unit
  return [false, true].map((usesTabs) => ({ ...PRETTIER, margin, unit, usesTabs }))
}

/** Takes the margin from the profile that the step names. */
function eclipseStyles(workspace: Workspace, step: string): Style[] {
  const name = /[\w.-]+\.xml\b/.exec(step)?.[0]
  const [profile] = name ? readable(workspace, workspace.filesNamed(name)) : []
  const setting = (id: string): string | undefined =>
    new RegExp(`formatter\\.${id}"\\s+value="(\\w+)"`).exec(profile?.text ?? '')?.[1]
  const margin = Number(setting('lineSplit')) || SPRING.margin
  const family = setting('join_wrapped_lines') === 'false' ? 'habits' : 'eclipse'
  const style: Style = { ...SPRING, family, margin }
  return [style, { ...style, usesTabs: false }, { ...style, usesTabs: false, unit: 2 }]
}
