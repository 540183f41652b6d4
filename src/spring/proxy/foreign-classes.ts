import type { TypeDeclaration } from '../../java/model.js'
import { memoised } from '../../java/program.js'
import { lexicalText, simpleName } from '../../java/syntax/sketch/sketch.js'
import { tokenize } from '../../java/syntax/sketch/tokens.js'
import { surely } from '../../java/unseen.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { PROXYING } from '../known/types.js'

// Kotlin and Groovy are not analysed. The headers of their classes are read as evidence.

interface Header {
  readonly name: string
  readonly isAbstract: boolean
  readonly isProxied: boolean
  /** Every word between its name and its body, outside brackets. */
  readonly supertypes: readonly string[]
}

const BOUNDARIES = new Set([
  '{',
  '}',
  ';',
  'class',
  'object',
  'interface',
  'fun',
  'import',
  'val',
  'var'
])

/**
 * Whether the type has subclasses in Kotlin or Groovy, and Spring proxies all the concrete ones.
 * Then they say of the type what proxied subclasses in Java would.
 */
export const hasOnlyProxiedForeignSubclasses = memoised((program, type: TypeDeclaration): boolean =>
  surely(program, type, () => {
    const { items, unreadable } = program.usages.subtypesOf(type)
    const { locator } = program.types
    if (unreadable.length === 0 || unreadable.some(({ path }) => isJavaPath(path))) return false
    const names = new Set([type, ...items].map((each) => each.name))
    const isExtending = ({ supertypes }: Header): boolean =>
      supertypes.some((each) => names.has(each))
    if (!unreadable.every((file) => headersIn(file).some(isExtending))) return false
    const heirs = unreadable.flatMap(headersIn).filter(isExtending)
    for (const { name } of heirs) {
      if (names.has(name)) continue
      names.add(name)
      const users = locator.filesMentioning(name)
      heirs.push(...users.flatMap(headersIn).filter(({ supertypes }) => supertypes.includes(name)))
    }
    const concrete = heirs.filter((each) => !each.isAbstract)
    return concrete.length > 0 && concrete.every((each) => each.isProxied)
  })
)

function headersIn(file: SourceFile): Header[] {
  const { tokens, partner } = tokenize(lexicalText(file).text)
  const imports = (name: string): boolean =>
    file.text.includes(name) || file.text.includes(name.replace(/\w+$/, '*'))
  const proxying = PROXYING.filter(imports).map(simpleName)
  return tokens.flatMap((token, at) => {
    if (
      !['class', 'object', 'interface'].includes(token) ||
      /^(::|\.)$/.test(tokens[at - 1] ?? '')
    ) {
      return []
    }
    const outside = (from: number, step: 1 | -1): number[] => {
      const indexes: number[] = []
      for (let index = from; !BOUNDARIES.has(tokens[index] ?? ';'); index += step) {
        // An annotation starts the next declaration, unless it is the constructor's.
        const isNext = step === 1 && tokens[index] === '@' && tokens[index + 2] !== 'constructor'
        if (isNext) break
        indexes.push(index)
        if (tokens[index] === (step === 1 ? '(' : ')')) index = partner[index] ?? index
        if (index < 0) break
      }
      return indexes
    }
    const before = outside(at - 1, -1)
    const marks = before.filter(
      (index) => proxying.includes(tokens[index] ?? '') && tokens[index - 1] === '@'
    )
    const setsProxying = tokens.slice(before.at(-1) ?? at, at).includes('proxyBeanMethods')
    return {
      name: tokens[at + 1] ?? '',
      isAbstract: token === 'interface' || before.some((index) => tokens[index] === 'abstract'),
      isProxied: marks.length > 0 && !setsProxying,
      supertypes: outside(at + 2, 1).map((index) => tokens[index] ?? '')
    }
  })
}
