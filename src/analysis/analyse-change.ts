import { loadParser } from '../java/load-parser.js'
import {
  type SketchedMethod,
  sketchedMethods,
  type SketchedType,
  sketchOf,
  topLevelNames
} from '../java/sketch.js'
import { TypeLocator } from '../java/type-locator.js'
import type { Finding } from '../rules/finding.js'
import { screenOf } from '../spring/screen.js'
import { groupBy, unique } from '../support/collections.js'
import { isJavaPath, type Listing } from '../workspace/file-store.js'
import { SourceFile } from '../workspace/source-file.js'
import { EditedWorkspace, readable, type Workspace } from '../workspace/workspace.js'
import { analyse, enabledRules } from './analyse.js'
import type { ChangeAnalysis, FileChange } from './analysis.js'
import { fingerprintsOf } from './findings.js'
import { type Entry, Inspector } from './inspector.js'
import type { Settings } from './settings.js'

/** Analyses the changed files, and the untouched ones in which the change can cause a finding. */
export async function analyseChange(
  head: Workspace,
  changes: readonly FileChange[],
  settings: Settings
): Promise<ChangeAnalysis> {
  const present = changes.filter(({ status }) => status !== 'removed')
  const touched = new Set(present.map(({ path }) => path))
  const affected = await affectedFiles(
    head,
    present.filter(({ path }) => settings.includes(path))
  )
  const analysis = await analyse(head, unique([...touched, ...affected.paths]), settings)
  const introduced = await introducedBy(head, changes, analysis.findings, settings)
  const isRelevant = (finding: Finding): boolean =>
    touched.has(finding.location.path) ||
    (introduced.has(finding) && finding.causes.some(({ location }) => touched.has(location.path)))
  return {
    ...analysis,
    findings: analysis.findings.filter(isRelevant),
    introduced,
    isReachKnown: affected.complete
  }
}

/** The supertypes and users of each class whose way of being proxied the change may have altered. */
async function affectedFiles(head: Workspace, changes: readonly FileChange[]): Promise<Listing> {
  const involved = await head.settle(() => {
    const screen = screenOf(new TypeLocator(head))
    return changes.flatMap((change) => {
      const [file] = readable(head, [change.path].filter(isJavaPath))
      return file && (screen.typesWithBeans(file).length > 0 || mayDecideModes(file))
        ? { change, file }
        : []
    })
  })
  const altered: { file: SourceFile; isNew: boolean }[] = []
  for (const { change, file } of involved) {
    const before = change.status === 'added' ? undefined : await change.readBefore()
    const isAltered = !(before instanceof SourceFile) || altersProxying(before, file)
    if (isAltered) altered.push({ file, isNew: change.status === 'added' })
  }
  return head.settle(() => {
    const locator = new TypeLocator(head)
    let complete = true
    const usersOf = (file: SourceFile): SourceFile[] => {
      const searches = topLevelNames(file).map((name) => locator.filesMentioning(name))
      complete &&= searches.every((search) => search.complete)
      return searches.flatMap((search) => search.items).filter(({ path }) => isJavaPath(path))
    }
    const related = altered.flatMap(({ file, isNew }) => {
      const users = isNew ? [] : usersOf(file)
      // An annotation or a constant decides for the classes that use it, which others call in turn.
      const decided = mayDecideModes(file) ? users.flatMap(usersOf) : []
      return [file, ...users, ...decided].flatMap((each) => locator.withSupertypeFiles(each))
    })
    return { paths: related.map(({ path }) => path), complete }
  })
}

/** A composed annotation, or a constant whose name suggests that it feeds `proxyBeanMethods`. */
function mayDecideModes(file: SourceFile): boolean {
  const isComposed = ({ annotations }: SketchedType): boolean =>
    annotations.some(({ name }) => /Configuration|Component|Bean/.test(name))
  return (
    /boolean\s+[A-Z_]*(PROX|LITE|FULL)/.test(file.text) ||
    (file.text.includes('@interface') && sketchOf(file).types.some(isComposed))
  )
}

/** Whether a class's header changed, or that of a method which other files may already call. */
function altersProxying(before: SourceFile, after: SourceFile): boolean {
  const traits = (file: SourceFile): string => {
    const named = sketchOf(file).types.filter(({ name }) => name !== '')
    const headers = named.map(({ annotations, words, supertypes }) => [
      annotations,
      words,
      supertypes
    ])
    return JSON.stringify([
      headers,
      file.text.match(/boolean\s+([A-Z_]+\s*=|\w+\(\)\s*default)[^;]*/g)
    ])
  }
  const header = ({ annotations, words }: SketchedMethod): string =>
    JSON.stringify([annotations, words])
  const old = groupBy(sketchedMethods(before), (method) => method.name)
  const isRedeclared = sketchedMethods(after).some((method) => {
    const versions = old.get(method.name)
    // A new post-processor can cost the class its proxy.
    return versions
      ? !versions.map(header).includes(header(method))
      : /Processor|Configurer/.test(method.returnType)
  })
  return isRedeclared || traits(before) !== traits(after)
}

function stillHasCaller(file: SourceFile, { type, caller }: Entry): boolean {
  const { packageName, types } = sketchOf(file)
  const same = types.filter(
    ({ name }) => name === type.name && packageName === type.scope.unit.packageName
  )
  const isMethod = type.methods.some(({ name, kind }) => kind === 'method' && name === caller)
  return same.some(({ methods }) => !isMethod || methods.some(({ name }) => name === caller))
}

/** Analyses the merge base as well, to see which findings it lacks. */
async function introducedBy(
  head: Workspace,
  changes: readonly FileChange[],
  findings: readonly Finding[],
  settings: Settings
): Promise<Set<Finding>> {
  const added = new Set(changes.filter(({ status }) => status === 'added').map(({ path }) => path))
  if (findings.every(({ location }) => added.has(location.path))) return new Set(findings)
  const edits = new Map<string, SourceFile | undefined>(
    changes.map(({ path }) => [path, undefined])
  )
  const previousPaths = new Map(
    changes.map(({ path, previousPath }) => [path, previousPath ?? path])
  )
  for (const change of changes.filter(({ status }) => status !== 'added')) {
    const before = await change.readBefore()
    if (before instanceof SourceFile) edits.set(before.path, before)
    // Without the old text, nothing in the file is known to be new.
    else if (change.status !== 'removed') {
      edits.delete(change.path)
      previousPaths.delete(change.path)
    }
  }
  const base = new EditedWorkspace(head, edits)
  const parse = await loadParser()
  const rules = [...enabledRules(settings).keys()]
  return base.settle(() => {
    const inspector = new Inspector(base, parse)
    const introduced = [...groupBy(findings, ({ location }) => location.path)].flatMap(
      ([path, current]) => {
        const [before] = added.has(path) ? [] : readable(base, [previousPaths.get(path) ?? path])
        const inspection = before && inspector.inspect(before, rules)
        const old = inspection && 'entries' in inspection ? inspection.entries : []
        const known = new Set(fingerprintsOf(old).values())
        const unmatched = current.filter(({ fingerprint }) => !known.delete(fingerprint))
        // Renaming the class or the caller changes a fingerprint, but does not make a finding new.
        const [now] = readable(head, [path])
        const orphans = [...fingerprintsOf(old)].filter(
          ([entry, fingerprint]) => known.has(fingerprint) && !(now && stillHasCaller(now, entry))
        )
        const spare = groupBy(orphans, ([entry]) => `${entry.rule.id} ${entry.callee}`)
        return unmatched.filter(({ rule, callee }) => !spare.get(`${rule} ${callee}`)?.pop())
      }
    )
    return new Set(introduced)
  })
}
