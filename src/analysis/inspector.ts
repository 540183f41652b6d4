import { methodsOf } from '../java/declarations.js'
import { checkSyntax } from '../java/deferred-body.js'
import { callsIn, callsNamed, inSourceOrder } from '../java/mentions.js'
import type { Call, CompilationUnit } from '../java/model.js'
import type { Parse } from '../java/syntax/parser/load.js'
import { openProgram, type Program } from '../java/program.js'
import { TypeLocator } from '../java/syntax/sketch/type-locator.js'
import type { Report, Rule } from '../rules/rule.js'
import { screenOf } from '../spring/prefilter/screen.js'
import { lazy } from '../support/collections.js'
import type { Skipped, SourceFile, Span } from '../workspace/source-file.js'
import type { Workspace } from '../workspace/workspace.js'
import { suppressionsIn } from './suppressions.js'

export interface RuleReport extends Report {
  readonly rule: Rule
  readonly file: SourceFile
  /** Rule, class, caller and callee. Two calls in one method to one bean share it. */
  readonly identity: string
}

export interface Inspection {
  readonly entries: readonly RuleReport[]
  readonly suppressed: number
}

/** What was so before the change that is under review. */
export interface History {
  /** Whether a proxy answered the call. */
  wasIntercepted(call: Call, program: Program, parse: Parse): boolean
  fileBefore(path: string): SourceFile | undefined
}

/** Runs rules on the files of one workspace. */
export class Inspector {
  readonly program: Program

  constructor(
    readonly workspace: Workspace,
    readonly parse: Parse,
    /** Off only to show that the screen loses nothing. */
    private readonly isScreened = true,
    private readonly locator = new TypeLocator(workspace),
    private readonly history?: History
  ) {
    this.program = openProgram(locator, parse)
  }

  inspect(file: SourceFile, rules: readonly Rule[]): Inspection | Skipped {
    const unit = this.parse(file, this.workspace)
    if (!('file' in unit)) return unit
    const screen = screenOf(this.locator)
    const results = rules
      .filter((rule) => !this.isScreened || rule.mayReport(file, screen))
      .map((rule) => this.apply(rule, unit))
    return {
      entries: results.flatMap((result) => result.entries),
      suppressed: results.reduce((sum, result) => sum + result.suppressed, 0)
    }
  }

  /** For an edited file, in which even a body that no rule looks into has to parse. */
  inspectWhole(file: SourceFile, rules: readonly Rule[]): Inspection | Skipped {
    const unit = this.parse(file, this.workspace)
    if ('file' in unit) checkSyntax(unit)
    return this.inspect(file, rules)
  }

  private apply(rule: Rule, unit: CompilationUnit): Inspection {
    const { program } = this
    const wasIntercepted = (call: Call): boolean =>
      this.history?.wasIntercepted(call, program, this.parse) ?? false
    const formerly = ({ path }: SourceFile): SourceFile | undefined =>
      this.history?.fileBefore(path)
    const { file } = unit
    const suppressions = lazy(() => suppressionsIn(program, unit, rule))
    const isSuppressed = (span: Span): boolean => suppressions()(span)
    const possibleBeanCalls = (): Call[] =>
      this.isScreened
        ? [...screenOf(this.locator).calledBeanMethods(file).keys()]
            .flatMap((name) => callsNamed(unit, name))
            .sort(inSourceOrder)
        : callsIn(methodsOf(unit))
    const reports = rule.check({
      program,
      unit,
      isSuppressed,
      wasIntercepted,
      formerly,
      possibleBeanCalls
    })
    // Nothing is reported on a file that does not parse.
    if (reports.length > 0) checkSyntax(unit)
    const entries = reports
      .filter((report) => !isSuppressed(report.span))
      .map((report) => {
        const identity = [rule.id, report.type.qualifiedName, report.caller, report.callee].join(
          ' '
        )
        return { ...report, rule, file, identity }
      })
    return { entries, suppressed: reports.length - entries.length }
  }
}
