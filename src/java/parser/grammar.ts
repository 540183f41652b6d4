import { createContext, Script } from 'node:vm'
import { type CstNode, lexAndParse } from 'java-parser'
import type { SourceFile } from '../../workspace/source-file.js'
import { TOO_DEEP } from '../sketch/limits.js'
import { maskGuards } from './guards.js'

const sandbox = createContext({})
const runWork = new Script('work()')

/** Runs java-parser on the parts of one file, which share a limit on time. */
export class Grammar {
  private millisecondsLeft: number

  constructor(seconds: number) {
    this.millisecondsLeft = seconds * 1000
  }

  /** A script's timeout is the one way to stop synchronous code without a second thread. */
  parse(text: string, rule: string): CstNode {
    sandbox.work = (): CstNode => lexAndParse(maskGuards(maskUnsupported(text)), rule).cst
    const timeout = Math.max(1, Math.ceil(this.millisecondsLeft))
    const start = performance.now()
    try {
      return runWork.runInContext(sandbox, { timeout }) as CstNode
    } finally {
      this.millisecondsLeft -= performance.now() - start
    }
  }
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

export function describeFailure(
  error: NodeJS.ErrnoException,
  file: SourceFile,
  seconds: number
): string {
  if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
    return `parsing it took longer than the limit of ${seconds} seconds`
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
