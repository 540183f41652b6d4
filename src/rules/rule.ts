import type { Remedy } from '../fixes/remedy.js'
import type { Call, CompilationUnit, TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import type { Screen } from '../spring/prefilter/screen.js'
import type { SourceFile, Span } from '../workspace/source-file.js'
import type { Cause, Finding, Level } from './finding.js'

export type Description = Pick<Finding, 'message' | 'harms'>

/** What a rule says of one place. The analysis makes a finding of it. */
export interface Report {
  readonly span: Span
  /** With `caller` and `callee`, these identify the finding from one commit to the next. */
  readonly type: TypeDeclaration
  readonly caller: string
  readonly callee: string
  /** Caps the level at `notice`. */
  readonly isDoubtful?: boolean
  /** These three are costly, and not asked for when the analysis only needs to count findings. */
  readonly describe: () => Description
  readonly remedy: () => Remedy
  readonly causes?: () => readonly Cause[]
}

interface RuleContext {
  readonly program: Program
  readonly unit: CompilationUnit
  readonly isSuppressed: (span: Span) => boolean
  /** Whether a proxy answered the call before the change that is under review. */
  readonly wasIntercepted: (call: Call) => boolean
  /** The file as it was before the change that is under review. */
  readonly formerly: (file: SourceFile) => SourceFile | undefined
  /** In source order. Every call in the file to a bean method is among them. */
  readonly possibleBeanCalls: () => readonly Call[]
}

export interface Rule {
  /** Also the name of its source file, its test and its page. */
  readonly id: string
  readonly defaultLevel: Level | 'off'
  /** A few plain words. */
  readonly title: string
  /** Two or three words for a table, where no particular harm is known. */
  readonly problem: string
  /** A sentence or two of prose: why it matters and what to do. */
  readonly help: string
  /** The names under which other tools suppress the same problem. */
  readonly aliases?: readonly string[]
  /**
   * Rules a file out without parsing it, and must never say no where `check` would report. In a
   * large scan it sees only files that declare, inherit or call a bean method, and closed
   * configuration classes.
   */
  mayReport(file: SourceFile, screen: Screen): boolean
  /** The files that `mayReport` has to see in a large scan besides those. */
  readonly otherFilesIn?: (screen: Screen) => readonly SourceFile[]
  check(context: RuleContext): Report[]
}
