import { inHouseStyle } from '../../fixes/edits/house-style.js'
import type { Rewrite } from '../../fixes/fix.js'
import type { Parse } from '../../java/syntax/parser/load.js'
import { openProgram, type Program } from '../../java/program.js'
import { TypeLocator } from '../../java/syntax/sketch/type-locator.js'
import { groupBy, required } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { EditedWorkspace, readable, type Workspace } from '../../workspace/workspace.js'
import { withFixes, withoutOverlap } from '../fix-all.js'

/** A workspace with edits that are still in memory, and its program. */
export class EditedProgram {
  readonly workspace: Workspace
  readonly program: Program

  constructor(
    private readonly base: Workspace,
    readonly parse: Parse,
    readonly files: ReadonlyMap<string, SourceFile> = new Map()
  ) {
    this.workspace = files.size > 0 ? new EditedWorkspace(base, files) : base
    this.program = openProgram(new TypeLocator(this.workspace), parse)
  }

  withFiles(files: Iterable<SourceFile>): EditedProgram {
    const edited = Array.from(files, (file) => [file.path, file] as const)
    return new EditedProgram(this.base, this.parse, new Map([...this.files, ...edited]))
  }

  /** Of a file's fixes that overlap, only the first is applied. */
  withFixes(fixes: readonly Rewrite[]): EditedProgram {
    return this.withFiles(
      [...groupBy(fixes, ({ path }) => path)].map(([path, own]) => {
        const styled = own.map((fix) => inHouseStyle(this.program, fix))
        return withFixes(this.read(path), withoutOverlap(styled), this.parse, this.workspace)
      })
    )
  }

  read(path: string): SourceFile {
    return required(readable(this.workspace, [path])[0])
  }
}
