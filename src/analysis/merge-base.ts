import { enclosingMethods } from '../java/declarations.js'
import { callsNamed } from '../java/mentions.js'
import type { Call, TypeDeclaration } from '../java/model.js'
import type { Parse } from '../java/syntax/parser/load.js'
import type { Program } from '../java/program.js'
import { sketchOf } from '../java/syntax/sketch/sketch.js'
import { beanCallOf } from '../spring/proxy/bean-calls.js'
import { cached, lazy } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import { SourceFile } from '../workspace/source-file.js'
import { mentions } from '../workspace/word-search.js'
import { EditedWorkspace, readable, type Workspace } from '../workspace/workspace.js'
import { circumstancesOf } from './circumstances.js'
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

  /** Whether the call was there in the same circumstances, and went through a proxy. */
  wasIntercepted(call: Call, head: Program, parse: Parse): boolean {
    const owner = outermostOwnerOf(call)
    const file = this.formerHomeOf(owner)
    if (!file) return false
    const { program } = this.inspectorWith(parse)
    const isAlike = (within: Program, other: Call): boolean =>
      placeOf(other) === placeOf(call) &&
      circumstancesOf(within, other) === circumstancesOf(head, call)
    const unit = program.types.unitOf(file)
    const before = (unit ? callsNamed(unit, call.name) : []).filter(
      (each) => isAlike(program, each) && !beanCallOf(program, each)?.bypass
    )
    if (before.length === 0 || circumstancesOf(head, call) === undefined) return false
    // Each old call answers for one, so a copy that the change adds is new.
    const now = callsNamed(call.scope.unit, call.name).filter((each) => isAlike(head, each))
    return now.indexOf(call) < before.length
  }

  /** The file that had the class: its own, or the one file that lost a class of its name. */
  private formerHomeOf({ name, scope }: TypeDeclaration): SourceFile | undefined {
    const own = this.fileBefore(scope.unit.file.path)
    if (declares(own, name)) return own
    const histories = this.changes
      .filter(({ path }) => isJavaPath(path))
      .map(({ path }) => ({ before: this.fileBefore(path), now: readable(this.head, [path])[0] }))
    const lost = histories.filter(
      ({ before, now }) => declares(before, name) && !declares(now, name)
    )
    const gained = histories.filter(
      ({ before, now }) => !declares(before, name) && declares(now, name)
    )
    return lost.length === 1 && gained.length === 1 ? lost[0]?.before : undefined
  }
}

function declares(file: SourceFile | undefined, name: string): boolean {
  return (
    !!file && mentions(file.text, name) && sketchOf(file).types.some((each) => each.name === name)
  )
}

/** The class whose method holds the call, past local and anonymous ones. */
function outermostOwnerOf({ scope }: Call): TypeDeclaration {
  return enclosingMethods(scope.method).at(-1)?.owner ?? scope.owner
}

/** `Config.client`, which a move to another package or file leaves as it is. */
function placeOf({ scope }: Call): string {
  return enclosingMethods(scope.method)
    .map(({ owner, name }) => `${owner.name}.${name}`)
    .join()
}
