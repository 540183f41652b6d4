import { createContext, Script } from 'node:vm'
import { type CstNode, type IToken, lexAndParse } from 'java-parser'
import type { Skipped, SourceFile } from '../../workspace/source-file.js'
import { MAX_PARSE_SECONDS, TOO_DEEP } from '../sketch/limits.js'
import type { CompilationUnit } from '../model.js'
import { lexicalText, sketchOf } from '../sketch/sketch.js'
import { Offsets } from './cst.js'
import { DeclarationReader } from './declaration-reader.js'
import { maskGuards } from './guards.js'

type Root = CstNode & { comments?: IToken[] }

export function parse(file: SourceFile, seconds = MAX_PARSE_SECONDS): CompilationUnit | Skipped {
  const { excess } = sketchOf(file)
  if (excess) return { path: file.path, reason: excess }
  const { text, toOriginal } = lexicalText(file)
  try {
    const cst = withDeadline(seconds, () => lexAndParse(maskGuards(maskUnsupported(text))).cst)
    const offsets = new Offsets(toOriginal)
    const unit: CompilationUnit = {
      file,
      packageName: '',
      imports: [],
      types: [],
      calls: [],
      comments: (cst.comments ?? []).map((comment) => offsets.span(comment))
    }
    new DeclarationReader(unit, offsets).readUnit(cst)
    unit.calls.sort((a, b) => a.start - b.start || b.end - a.end)
    return unit
  } catch (error) {
    return { path: file.path, reason: describeFailure(error as Error, file, seconds) }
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

const sandbox = createContext({})
const runWork = new Script('work()')

/** A script's timeout is the one way to stop synchronous code without a second thread. */
function withDeadline(seconds: number, work: () => CstNode): Root {
  sandbox.work = work
  return runWork.runInContext(sandbox, { timeout: Math.ceil(seconds * 1000) }) as Root
}

function describeFailure(error: NodeJS.ErrnoException, file: SourceFile, seconds: number): string {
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
