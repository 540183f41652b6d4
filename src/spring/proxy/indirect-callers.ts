// The callers of a method that the compiler does not see. Only text shows them, so each may be none.

import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import { unique } from '../../support/collections.js'
import { asPattern } from '../../support/patterns.js'
import { isSourcePath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { readable } from '../../workspace/workspace.js'

export interface IndirectCaller {
  /** A `#{…}` expression, the method's name in a string, or what Lombok writes for `@Delegate`. */
  readonly kind: 'expression' | 'reflection' | 'delegate'
  readonly path: string
}

/** Code that picks a method by a string, which may stand anywhere in the file. */
const REFLECTING = new RegExp(
  [
    // Without arguments, `getMethod()` is a plain getter.
    /\b(get|find|invoke|set|with)\w*Method\w*\b(?!\s*\(\s*\))/,
    /\b(get|doWith)\w*Methods\b/,
    /\bfind(Virtual|Static|Special)\b/,
    /\b(MethodSource|ScheduledMethodRunnable|MessageListenerAdapter|MethodInvoking\w+)\b/
  ]
    .map(({ source }) => source)
    .join('|')
)
/** The property of a bean in XML, whose value may follow in another attribute or element. */
const REFLECTING_IN_XML = /["']\w*[mM]ethod(Name)?["']|\b(target|static)Method\b/
/** Here a string names a bean rather than a method. */
const BEAN_NAMING = /@(Bean|DependsOn|Qualifier)\([^()]*\)/g
/** The rest of the line on which `#{` or `"@bean.` starts one. */
const EXPRESSION = /(#\{|"[^"\n]*@\w+\.)[^\n]*/g

/** Those that may call it on an object of the class `host`. */
export function indirectCallersOf(
  program: Program,
  { name }: Method,
  host: TypeDeclaration
): IndirectCaller[] {
  const { workspace } = program.types.locator
  const paths = {
    expression: expressionsCalling(program, name),
    reflection: reflectingOn(program, name),
    delegate: delegatingTo(program, host)
  }
  return (['expression', 'reflection', 'delegate'] as const).flatMap((kind) =>
    paths[kind]
      .filter((path) => mayShareClassPath(workspace, path, host.scope.unit.file.path))
      .map((path) => ({ kind, path }))
  )
}

/** `#{config.pool()}`, and `#{config.pool}` for `getPool()`. */
function expressionsCalling(program: Program, name: string): string[] {
  const [, initial, rest = ''] = /^(?:get|is)(\p{Lu})(.*)/u.exec(name) ?? []
  const spellings = [`.${name}(`, `.${name} (`]
  if (initial) spellings.push(`.${initial.toLowerCase()}${rest}`, `.${initial}${rest}`)
  const { workspace } = program.types.locator
  const words = [name, ...(initial ? [initial + rest, initial.toLowerCase() + rest] : [])]
  const paths = words.flatMap((word) => [
    ...workspace.filesMentioning(word),
    ...workspace.resourcesMentioning(word)
  ])
  return readable(workspace, unique(paths))
    .map((file) => ({ path: file.path, text: expressionsIn(program, file) }))
    .filter(({ text }) => spellings.some((each) => text.includes(each)))
    .map(({ path }) => path)
}

/** `@PreAuthorize("@config.pool()…")` and its like need no `#{`. */
const expressionsIn = memoised((_, { path, text }: SourceFile): string => {
  const hasOne = text.includes('#{') || (isSourcePath(path) && text.includes('"@'))
  return hasOne ? (text.match(EXPRESSION) ?? []).join('\n') : ''
})

const reflectingOn = memoised((program, name: string): string[] => {
  const { workspace } = program.types.locator
  const word = asPattern(name)
  // `"pool"`, `"app.Config.pool"` or `"app.Config#pool"`
  const inString = new RegExp(`["#.]${word}"`)
  // `method="pool"`, as an attribute of an annotation or of XML
  const asAttribute = new RegExp(`[mM]ethod(Name)?\\s*=\\s*["']([\\w.]+[#.])?${word}["']`)
  const asValue = new RegExp(`["'>.]\\s*${word}\\s*["'<]`)
  const sources = readable(workspace, workspace.filesMentioning(`${name}"`)).filter(
    ({ text }) =>
      asAttribute.test(text) ||
      (REFLECTING.test(text) && inString.test(text.replace(BEAN_NAMING, '')))
  )
  const resources = readable(workspace, workspace.resourcesMentioning(name)).filter(
    ({ text }) => asAttribute.test(text) || (REFLECTING_IN_XML.test(text) && asValue.test(text))
  )
  return [...sources, ...resources].map(({ path }) => path)
})

/** Lombok copies every signature of a type, inherited ones too, into the class that delegates. */
const delegatingTo = memoised((program, type: TypeDeclaration): string[] => {
  const { types, usages } = program
  const files = delegatingFiles(program, undefined)
  if (files.length === 0) return []
  const family = [...types.ancestryOf(type).seen, ...usages.subtypesOf(type).items]
  return files
    .filter(({ text }) => family.some(({ name }) => name !== '' && mentions(text, name)))
    .map(({ path }) => path)
})

const delegatingFiles = memoised((program): SourceFile[] =>
  program.types.locator
    .filesMentioning('Delegate')
    .filter(({ text }) => /@(\w+\.)*Delegate\b/.test(text))
)
