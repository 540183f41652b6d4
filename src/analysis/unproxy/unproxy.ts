import { checkSyntax } from '../../java/deferred-body.js'
import type { TypeDeclaration } from '../../java/model.js'
import { withParser } from '../../java/syntax/parser/load.js'
import { mayBeBroken, sketchOf } from '../../java/syntax/sketch/sketch.js'
import { mayShareClassPath, moduleOf } from '../../libraries/versions/index.js'
import { mayBeProxied } from '../../spring/proxy/modes.js'
import { configurationFiles } from '../../spring/prefilter/candidate-files.js'
import { screenOf } from '../../spring/prefilter/screen.js'
import { compareText, groupBy, reachable, required, unique } from '../../support/collections.js'
import { inOtherLanguage, isJavaPath } from '../../workspace/file-kinds.js'
import { type Skipped, SourceFile } from '../../workspace/source-file.js'
import type { Workspace } from '../../workspace/workspace.js'
import { attempt, type Progress } from './attempt.js'
import { EditedProgram } from './draft.js'
import type { Hold, LeftClass, NamedClass, Place, Unproxied } from './outcome.js'
import { counterpartOf, moved, placeOfType } from './places.js'
import { changedSignatures } from './signatures.js'
import { asksForProxy, type SwitchGroup, survey } from './survey.js'
import { isVersionShown } from './versions.js'

export interface Options {
  /** Whether a file may change. Callers are rewritten outside the paths too. */
  readonly mayEdit?: (path: string) => boolean
  /** Gives lines as the files were, for a run that writes nothing. */
  readonly isDryRun?: boolean
  readonly onProgress?: Progress
}

/** Switches each proxied class in these files to lite mode, in memory, or says what holds it. */
export function unproxy(
  workspace: Workspace,
  paths: readonly string[],
  options: Options = {}
): Promise<Unproxied> {
  return withParser((parse) => unproxyFrom(new EditedProgram(workspace, parse), paths, options))
}

function unproxyFrom(
  first: EditedProgram,
  paths: readonly string[],
  { mayEdit = () => true, isDryRun = false, onProgress = () => undefined }: Options
): Unproxied {
  const { types, skipped } = proxiedClasses(first, paths.filter(mayEdit), onProgress)
  let [draft, open] = [first, types]
  let held = new Map<TypeDeclaration, readonly Hold[]>()
  let rewrittenCalls = 0
  // A switch can free another class, and a second run must find nothing to do.
  for (let count = Infinity; open.length < count;) {
    count = open.length
    const { program } = draft
    const current = open.map((type) => required(counterpartOf(program, type)))
    const pass = switchAll(draft, current, mayEdit, onProgress)
    held = new Map(open.map((type, at) => [type, pass.held.get(required(current[at])) ?? []]))
    open = open.filter((type) => required(held.get(type)).length > 0)
    rewrittenCalls += pass.rewrittenCalls
    draft = pass.draft
  }
  const shown = isDryRun ? first : draft
  const settle = <T extends Place>(place: T): T => moved(place, shown.read(place.file.path))
  const named = (type: TypeDeclaration): NamedClass =>
    settle({ ...placeOfType(type), name: type.qualifiedName })
  const left = new Set(open)
  return {
    files: draft.files,
    switched: types
      .filter((type) => !left.has(type))
      .map((type) => ({
        ...named(type),
        isVersionAssumed: !isVersionShown(first.program, type)
      })),
    left: open.map((type): LeftClass => ({
      ...named(type),
      holds: distinct(required(held.get(type))).map(settle)
    })),
    rewrittenCalls,
    signatures: [...draft.files.keys()]
      .sort(compareText)
      .flatMap((path) => changedSignatures(first.program, draft.program, first.read(path)))
      .map(settle),
    skipped
  }
}

function proxiedClasses(
  { workspace, program, parse }: EditedProgram,
  paths: readonly string[],
  onProgress: Progress
): { types: TypeDeclaration[]; skipped: Skipped[] } {
  const screen = screenOf(program.types.locator)
  const near = new Set(configurationFiles(screen))
  const skipped: Skipped[] = []
  const files = paths.toSorted(compareText).flatMap((path) => {
    const file = workspace.read(path)
    if (!(file instanceof SourceFile)) skipped.push(file)
    return file instanceof SourceFile && near.has(file) ? file : []
  })
  const types = files.flatMap((file, index) => {
    onProgress('Reading file', index, files.length)
    const { path, text } = file
    const looksProxied = /@(\w+\.)*((Test|SpringBoot)?Configuration|SpringBootApplication)\b/.test(
      text
    )
    if (!isJavaPath(path)) {
      if (looksProxied) skipped.push(inOtherLanguage(path))
      return []
    }
    const sketch = sketchOf(file)
    const isBroken = mayBeBroken(file) && looksProxied
    if (!isBroken && !sketch.types.some((type) => mayBeProxied(screen, type))) return []
    const unit = parse(file, workspace)
    if (!('file' in unit)) {
      skipped.push(unit)
      return []
    }
    checkSyntax(unit)
    return unit.types.filter((type) => asksForProxy(program, type))
  })
  return { types, skipped: skipped.sort((a, b) => compareText(a.path, b.path)) }
}

interface Pass {
  readonly draft: EditedProgram
  readonly held: ReadonlyMap<TypeDeclaration, readonly Hold[]>
  readonly rewrittenCalls: number
}

/** Starts over without the groups that turn out to be held, so that none of their edits is kept. */
function switchAll(
  start: EditedProgram,
  types: readonly TypeDeclaration[],
  mayEdit: (path: string) => boolean,
  onProgress: Progress
): Pass {
  const surveyed = survey(start.program, types, mayEdit, (done) =>
    onProgress('Analysing class', done, types.length)
  )
  const held = new Map(surveyed.held)
  const files: SourceFile[] = []
  let rewrittenCalls = 0
  for (let pending = surveyed.groups; pending.length > 0;) {
    const result = attempt(start, pending, onProgress)
    for (const [group, holds] of result.held) for (const type of group.types) held.set(type, holds)
    const affected = groupsNear(start.workspace, pending, [...result.held.keys()])
    for (const { paths, calls } of pending.filter((group) => !affected.has(group))) {
      files.push(...paths.flatMap((path) => result.draft.files.get(path) ?? []))
      rewrittenCalls += calls.length
    }
    pending = pending.filter((group) => affected.has(group) && !result.held.has(group))
  }
  return { draft: start.withFiles(files), held, rewrittenCalls }
}

/** Those whose edits or proofs may depend on the edits of `seeds`, as they share a class path. */
function groupsNear(
  workspace: Workspace,
  groups: readonly SwitchGroup[],
  seeds: readonly SwitchGroup[]
): Set<SwitchGroup> {
  const places = groups.flatMap((group) => group.paths.map((path) => ({ group, path })))
  const modules = groupBy(places, ({ path }) => moduleOf(workspace, path))
  const pathIn = (module: string): string => required(modules.get(module)?.[0]).path
  const modulesOf = ({ paths }: SwitchGroup): string[] =>
    paths.map((path) => moduleOf(workspace, path))
  const groupsIn = (module: string): SwitchGroup[] =>
    unique(required(modules.get(module)).map(({ group }) => group))
  const near = reachable(seeds.flatMap(modulesOf), (module) => [
    ...groupsIn(module).flatMap(modulesOf),
    ...[...modules.keys()].filter((each) =>
      mayShareClassPath(workspace, pathIn(module), pathIn(each))
    )
  ])
  return new Set([...near].flatMap(groupsIn))
}

/** A library's call is found once for each generation. */
function distinct(holds: readonly Hold[]): Hold[] {
  const keyOf = ({ file, line, reason }: Hold): string => `${file.path}:${line} ${reason}`
  return [...new Map(holds.map((hold) => [keyOf(hold), hold])).values()]
}
