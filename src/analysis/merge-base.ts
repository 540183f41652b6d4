import { enclosingMethods } from '../java/declarations.js'
import type { Parse } from '../java/parser/load.js'
import type { Call, Method } from '../java/model.js'
import type { Program } from '../java/program.js'
import { callsNamed } from '../java/mentions.js'
import { isWritten } from '../java/synthetic.js'
import { beanCallOf } from '../spring/proxy/bean-calls.js'
import { cached, lazy } from '../support/collections.js'
import { SourceFile } from '../workspace/source-file.js'
import { EditedWorkspace, readable, type Workspace } from '../workspace/workspace.js'
import type { FileChange } from './file-change.js'
import { Inspector } from './inspector.js'

/** The repository as it was before a change. Nothing is read until it is asked for. */
export class MergeBase {
  private readonly inspectors = new WeakMap<Parse, Inspector>()
  private readonly added: ReadonlySet<string>

  private readonly state = lazy(() => {
    const edits = new Map<string, SourceFile | undefined>(
      this.changes.map(({ path }) => [path, undefined])
    )
    const previousPaths = new Map(
      this.changes.map(({ path, previousPath }) => [path, previousPath ?? path])
    )
    for (const change of this.changes.filter(({ status }) => status !== 'added')) {
      const before = change.readBefore()
      if (before instanceof SourceFile) edits.set(before.path, before)
      // Without the old text, nothing in the file is known to be new.
      else if (change.status !== 'removed') {
        edits.delete(change.path)
        previousPaths.delete(change.path)
      }
    }
    return { workspace: new EditedWorkspace(this.head, edits), previousPaths }
  })

  constructor(
    readonly head: Workspace,
    private readonly changes: readonly FileChange[]
  ) {
    this.added = new Set(changes.filter(({ status }) => status === 'added').map(({ path }) => path))
  }

  isAdded(path: string): boolean {
    return this.added.has(path)
  }

  /** What a file of the head used to be. */
  fileBefore(path: string): SourceFile | undefined {
    if (this.isAdded(path)) return undefined
    const { workspace, previousPaths } = this.state()
    return readable(workspace, [previousPaths.get(path) ?? path])[0]
  }

  inspectorWith(parse: Parse): Inspector {
    return cached(this.inspectors, parse, () => new Inspector(this.state().workspace, parse))
  }

  /** Whether the very same call, in the same method and to the same method, went through a proxy. */
  wasIntercepted(call: Call, head: Program, parse: Parse): boolean {
    const file = this.fileBefore(call.scope.unit.file.path)
    if (!file) return false
    const { program } = this.inspectorWith(parse)
    const unit = program.types.unitOf(file)
    const [caller, callee] = [callerOf(call), beanCallOf(head, call)?.bean.method]
    const old = (unit ? callsNamed(unit, call.name) : []).find((each) => {
      const other = callerOf(each)
      const isInSamePlace = each.start - other.start === call.start - caller.start
      return (
        isInSamePlace &&
        other.owner.qualifiedName === caller.owner.qualifiedName &&
        isUnchanged(other, caller)
      )
    })
    const before = old && beanCallOf(program, old)
    return !!before && !before.bypass && !!callee && isUnchanged(before.bean.method, callee)
  }
}

function callerOf({ scope }: Call): Method {
  return enclosingMethods(scope.method).at(-1) ?? scope.method
}

function isUnchanged(before: Method, after: Method): boolean {
  const textOf = (method: Method): string => method.owner.scope.unit.file.slice(method)
  return isWritten(before) && isWritten(after) && textOf(before) === textOf(after)
}
