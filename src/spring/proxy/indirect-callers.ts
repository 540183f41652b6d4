// The callers of a method that the compiler does not see. Only text shows them, so each may be none.

import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { stringsWith } from '../../java/syntax/sketch/strings.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import { unique } from '../../support/collections.js'
import { asPattern } from '../../support/patterns.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { readable } from '../../workspace/workspace.js'
import { entriesOf, isSettingsFile } from '../settings.js'
import { mayCall, wordsFor } from './indirect-callers/expressions.js'
import { INVOKERS, stringsInXml } from './indirect-callers/xml.js'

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
    /\bMethodSource\b/,
    INVOKERS
  ]
    .map(({ source }) => source)
    .join('|')
)
/** Here a string names a bean rather than a method. */
const BEAN_NAMING = /@(Bean|DependsOn|Qualifier)\([^()]*\)/g

/** Those that may call it on an object of the class `host`. */
export function indirectCallersOf(
  program: Program,
  method: Method,
  host: TypeDeclaration
): IndirectCaller[] {
  const { workspace } = program.types.locator
  const isNear = (path: string): boolean =>
    mayShareClassPath(workspace, path, host.scope.unit.file.path)
  const paths = {
    expression: expressionsCalling(program, method, isNear),
    reflection: reflectingOn(program, method.name),
    delegate: delegatingTo(program, host)
  }
  return (['expression', 'reflection', 'delegate'] as const).flatMap((kind) =>
    paths[kind].filter(isNear).map((path) => ({ kind, path }))
  )
}

function expressionsCalling(
  { types: { locator } }: Program,
  method: Method,
  isNear: (path: string) => boolean
): string[] {
  const { workspace } = locator
  const strings = wordsFor(method).flatMap((word) => [
    ...readable(workspace, workspace.filesMentioning(word).filter(isNear)).flatMap((file) =>
      stringsWith(locator, file, word)
    ),
    ...readable(workspace, workspace.resourcesMentioning(word).filter(isNear)).flatMap((file) =>
      stringsInResource(file).map((text) => ({ file, text }))
    )
  ])
  return unique(strings.filter(({ text }) => mayCall(text, method)).map(({ file }) => file.path))
}

/** A setting is evaluated once `@Value("${key}")` has put it in place. */
function stringsInResource(file: SourceFile): readonly string[] {
  if (file.path.endsWith('.xml')) return stringsInXml(file).all
  const mayHaveOne = isSettingsFile(file) && /[#@][{\w']/.test(file.text)
  return mayHaveOne ? entriesOf(file).map(({ value }) => value) : []
}

const reflectingOn = memoised((program, name: string): string[] => {
  const { workspace } = program.types.locator
  const word = asPattern(name)
  // `"pool"`, `"app.Config.pool"` or `"app.Config#pool"`
  const inString = new RegExp(`["#.]${word}"`)
  // `method = "pool"`, as an attribute of an annotation
  const asAttribute = new RegExp(`[mM]ethod(Name)?\\s*=\\s*["']([\\w.]+[#.])?${word}["']`)
  const asValue = new RegExp(`(^|[#.])${word}$`)
  const sources = readable(workspace, workspace.filesMentioning(`${name}"`)).filter(
    ({ text }) =>
      asAttribute.test(text) ||
      (REFLECTING.test(text) && inString.test(text.replace(BEAN_NAMING, '')))
  )
  const resources = readable(workspace, workspace.resourcesMentioning(name)).filter((file) =>
    file.path.endsWith('.xml')
      ? stringsInXml(file).methodNames.some((each) => asValue.test(each))
      : asAttribute.test(file.text)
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
