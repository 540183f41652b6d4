import { createContext, Script } from 'node:vm'
import { type CstNode, lexAndParse } from 'java-parser'
import type { SourceFile, Span } from '../../../workspace/source-file.js'
import { TOO_DEEP } from '../sketch/limits.js'
import { maskGuards } from './guards.js'

const sandbox = createContext({})
const runWork = new Script('work()')

/** Beside the parse of a longer text, a time limit costs little. */
const MAX_SHAPE_LENGTH = 4096
const QUICK_MILLISECONDS = 100
/** What has been parsed quickly once needs no time limit again. */
const quickShapes = new Set<string>()

/** Runs java-parser on the parts of one file, which share a limit on time. */
export class Grammar {
  private millisecondsLeft: number

  constructor(seconds: number) {
    this.millisecondsLeft = seconds * 1000
  }

  parse(text: string, rule: string): CstNode {
    const work = (): CstNode => lexAndParse(maskGuards(maskUnsupported(text)), rule).cst
    const shape = shapeOf(text, rule)
    const isHarmless =
      shape !== undefined && quickShapes.has(shape) && this.millisecondsLeft > QUICK_MILLISECONDS
    const start = performance.now()
    try {
      const cst = isHarmless ? work() : within(this.millisecondsLeft, work)
      const isQuick = performance.now() - start < QUICK_MILLISECONDS
      if (shape !== undefined && isQuick) quickShapes.add(shape)
      return cst
    } finally {
      this.millisecondsLeft -= performance.now() - start
    }
  }
}

/** A script's timeout is the one way to stop synchronous code. It starts a thread each time. */
function within<T>(milliseconds: number, work: () => T): T {
  sandbox.work = work
  return runWork.runInContext(sandbox, { timeout: Math.max(1, Math.ceil(milliseconds)) }) as T
}

/**
 * Texts of one shape differ only in names and spaces, and so take the parser equally long. No
 * keyword has a capital or a digit. After a backslash, the very letter matters to the lexer.
 */
function shapeOf(text: string, rule: string): string | undefined {
  if (text.length > MAX_SHAPE_LENGTH || text.includes('\\')) return undefined
  return `${rule} ${text.replace(/\b(?:[A-Z]|[a-z]+[A-Z\d])\w*/g, 'A').replace(/ +/g, ' ')}`
}

/** Overwrites valid Java that the parser rejects. No offset moves. */
function maskUnsupported(text: string): string {
  const blank = (match: string): string => match.replace(/[^\r\n]/g, ' ')
  return (
    text
      .replace(/\bimport\s+module\s+[\p{L}\p{N}_$.]+\s*;/gu, blank)
      .replace(/[\u2028\u2029]/g, ' ')
      // eslint-disable-next-line no-control-regex -- DOS editors end a file with Ctrl-Z
      .replace(/\x1a(?=\s*$)/, ' ')
  )
}

/** A syntax error that java-parser lets through. */
export class MissingReturnType extends Error {
  constructor(readonly nameSpan: Span) {
    super()
  }
}

export function describeFailure(
  error: NodeJS.ErrnoException,
  file: SourceFile,
  seconds: number
): string {
  if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
    return `parsing it took longer than the limit of ${seconds} seconds`
  }
  if (error instanceof MissingReturnType) {
    const { line, column } = file.locate(error.nameSpan)
    return `syntax error at line ${line}, column ${column}: the method has no return type`
  }
  if (error.name === 'RangeError') return TOO_DEEP
  const place = /(lexing|parsing) errors detected in line: (\w+), column: (\w+)/.exec(error.message)
  if (!place) return `it could not be read as Java: ${error.message}`
  const [, stage, line = '', column = ''] = place
  if (line === 'NaN') {
    const last = file.lineAt(file.text.trimEnd().length)
    return `syntax error at line ${last}: the file ends too early`
  }
  const found = /found:? (?:--> )?'(.{1,40}?)'(?: <--|!|$)/m.exec(error.message)?.[1]
  const cause = stage === 'lexing' ? 'character' : found ? `"${found}"` : 'text'
  return `syntax error at line ${line}, column ${column}: unexpected ${cause}`
}
