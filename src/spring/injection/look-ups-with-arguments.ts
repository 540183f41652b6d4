// `getBean("client", "eu")` and `provider.getObject("eu")`, which pass arguments to a bean method.

import type { Call } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { callsNamed } from '../../java/mentions.js'
import { variableOf } from '../../java/resolve/values.js'
import { plainString } from '../../java/syntax/sketch/constants.js'
import { lexicalText, simpleName } from '../../java/syntax/sketch/sketch.js'
import { argumentsAt, tokenize } from '../../java/syntax/sketch/tokens.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { type ClassPath, perClassPath } from '../beans/class-path.js'
import { springValueOf } from '../annotations/attributes.js'
import { isProvider } from './container.js'

/** What a look-up may know a bean by. */
export interface Wanted {
  readonly names: readonly string[]
  /** Qualified, with all supertypes. */
  readonly types: ReadonlySet<string>
  /** Only then does a look-up of something unknown count, as an existing bean takes no arguments. */
  readonly isCreatedOnDemand: boolean
}

/** A file with calls that seem to pass arguments. `selectors` holds the first argument of each `getBean`. */
interface Suspect {
  readonly file: SourceFile
  readonly selectors: readonly (readonly string[])[]
  readonly asksProvider: boolean
}

const MAY_PASS_ARGUMENTS = /\bgetObject\(\s*[^\s)]|\bgetBean\([^;]*,|@Lookup\b/

export function isLookedUpWithArguments(classPath: ClassPath, wanted: Wanted): boolean {
  const { program } = classPath
  const simpleNames = new Set([...wanted.types].map(simpleName))
  const maySelect = (tokens: readonly string[]): boolean => {
    if (isClassLiteral(tokens)) return tokens.some((token) => simpleNames.has(token))
    const name = plainString(tokens.join(' '))
    return name === undefined || wanted.names.includes(name)
  }
  return suspectsIn(classPath, undefined)
    .filter(({ selectors, asksProvider }) => asksProvider || selectors.some(maySelect))
    .some(({ file }) => lookUpsIn(program, file).some((call) => mayAskFor(program, call, wanted)))
}

/** Whether a `@Lookup` method, or a file that cannot be parsed, may pass arguments too. */
export function hasUnreadLookUps(classPath: ClassPath): boolean {
  return (
    filesOfLookUps(classPath, undefined).some(
      ({ path, text }) => !isJavaPath(path) || text.includes('@Lookup')
    ) || suspectsIn(classPath, undefined).some(({ file }) => !classPath.program.types.unitOf(file))
  )
}

const filesOfLookUps = perClassPath((classPath) =>
  classPath
    .sourcesMentioning('getBean', 'getBeanProvider', 'ObjectProvider', 'Lookup')
    .filter(({ text }) => MAY_PASS_ARGUMENTS.test(text))
)

/** The smallest first, since one call settles the question. */
const suspectsIn = perClassPath((classPath): Suspect[] =>
  filesOfLookUps(classPath, undefined)
    .filter(({ path }) => isJavaPath(path))
    .map(suspectOf)
    .filter(({ selectors, asksProvider }) => asksProvider || selectors.length > 0)
    .sort((a, b) => a.file.text.length - b.file.text.length)
)

function suspectOf(file: SourceFile): Suspect {
  const source = tokenize(lexicalText(file).text)
  const { tokens } = source
  const callsOf = (name: string): string[][][] => {
    const calls: string[][][] = []
    for (let at = tokens.indexOf(name); at >= 0; at = tokens.indexOf(name, at + 1)) {
      if (tokens[at + 1] === '(') calls.push(argumentsAt(source, at + 1))
    }
    return calls
  }
  return {
    file,
    selectors: callsOf('getBean').flatMap(([first = [], ...rest]) =>
      rest.every(isClassLiteral) ? [] : [first]
    ),
    asksProvider: !source.wellFormed || callsOf('getObject').some((each) => each.length > 0)
  }
}

function isClassLiteral(tokens: readonly string[]): boolean {
  return tokens.at(-1) === 'class' && tokens.every((token) => /^([.[\]]|[\w$]+)$/.test(token))
}

function lookUpsIn(program: Program, file: SourceFile): Call[] {
  const unit = program.types.unitOf(file)
  const passesArguments = (call: Call): boolean => {
    if (call.name === 'getBean') {
      return call.arguments.slice(1).some(({ kind }) => kind !== 'class-literal')
    }
    const type = call.receiver && variableOf(program.types, call.receiver)?.type
    return call.arguments.length > 0 && (type === undefined || isProvider(program, type))
  }
  return (unit ? ['getBean', 'getObject'].flatMap((name) => callsNamed(unit, name)) : []).filter(
    passesArguments
  )
}

function mayAskFor(program: Program, call: Call, wanted: Wanted): boolean {
  const { name, receiver } = call
  const [first] = call.arguments
  const provider = receiver && variableOf(program.types, receiver)?.type
  const [literal] =
    name === 'getBean' ? [first] : receiver?.kind === 'call' ? receiver.arguments : []
  const named =
    literal?.kind === 'class-literal' ? literal.type : name !== 'getBean' && provider?.arguments[0]
  if (named) return program.types.resolve(named).names.some((each) => wanted.types.has(each))
  const given = name === 'getBean' && first ? springValueOf(program, first) : undefined
  return typeof given === 'string' ? wanted.names.includes(given) : wanted.isCreatedOnDemand
}
