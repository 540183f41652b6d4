import { isVarargs, methodsWithin } from '../../../java/declarations.js'
import type { Call, Method, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { groupBy, required, unique } from '../../../support/collections.js'
import { code, listOf } from '../../../support/prose.js'
import { encloses } from '../../../workspace/source-file.js'
import { ImportManager } from '../../edits/imports.js'
import { documentParameters, shortenLinks, undocumentParameters } from '../../edits/javadoc.js'
import { changeArguments, changeParameters, removeStatement } from '../../edits/layout.js'
import type { Edit, Rewrite, FixEdit } from '../../fix.js'
import { signatureCaveat } from '../../proof/code/signature.js'
import { Binder, type Binding, isFor, liveUsages, type Usage } from './bindings.js'
import { fieldFor, parameterFor } from './declarations.js'
import { fieldAt } from '../../edits/naming.js'
import { existingVariable } from './existing.js'
import { leftoversOf } from './leftovers.js'
import type { Option, Step } from './steps.js'

/** A step, and how it is carried out. */
export interface Move {
  readonly step: Step
  readonly option: Option
}

/** What happens to one method. */
interface MethodChange {
  readonly host: Method
  readonly usages: readonly Usage[]
  readonly bindings: readonly Binding[]
  /** Its new parameters. */
  readonly added: readonly Binding[]
  /** Its parameters and locals that nothing reads any more. */
  readonly removed: readonly Variable[]
}

/** Beyond this many, a description counts things instead of naming them. */
const MAX_NAMED = 3

/** Turns moves that belong together into edits. */
export function writeFix(program: Program, moves: readonly Move[]): Rewrite {
  const changes = changesOf(program, moves)
  const byHost = new Map(changes.map((change) => [change.host, change]))
  const { unit } = required(changes[0]).host.owner.scope
  const write = (mayImport: boolean): FixEdit[] => {
    const imports = new ImportManager(program, unit, mayImport)
    const edits = changes.flatMap((change): FixEdit[] => [
      ...signatureEdits(program, change, imports),
      ...change.bindings
        .filter(({ form, isNew }) => form === 'field' && isNew)
        .map((binding): FixEdit => ({
          ...fieldFor(program, binding, change.host, imports),
          role: 'preparation'
        })),
      ...bodyEdits(program, change, byHost).map((edit): FixEdit => ({ ...edit, role: 'change' }))
    ])
    const distinct = new Map(
      [...imports.importEdits(), ...edits].map((edit) => [`${edit.start} ${edit.text}`, edit])
    )
    return [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)
  }
  const reshaped = changes.filter(
    (each) => each.added.length > 0 || removedParameters(each).length > 0
  )
  return {
    path: unit.file.path,
    description: describe(changes),
    edits: write(true),
    editsWithoutImports: write(false),
    caveat: signatureCaveat(reshaped.map(({ host }) => host))
  }
}

function changesOf(program: Program, moves: readonly Move[]): MethodChange[] {
  const all = moves.flatMap(({ step, option: { form } }): Usage[] => {
    if (step.kind === 'pass') return [step]
    const subject = step.kind === 'replace' ? step.subject : undefined
    return subject
      ? [{ host: step.host, injection: subject.injection, form, call: subject.replaced }]
      : []
  })
  const hosts = unique(moves.map(({ step }) => step.host)).sort((a, b) => a.start - b.start)
  const replacements = [
    ...groupBy(
      all.filter(({ helper }) => !helper),
      ({ host }) => host
    )
  ]
  const reused = all.flatMap(
    ({ host, injection, form }) => existingVariable(program, host, injection, form) ?? []
  )
  const { variables, isDropped } = leftoversOf(
    program,
    new Map(replacements.map(([host, own]) => [host, own.map(({ call }) => call)])),
    hosts,
    new Set(reused)
  )
  const usages = groupBy(
    liveUsages(all.filter(({ host, call }) => !isDropped(host, call))),
    ({ host }) => host
  )
  const binder = new Binder(program, variables)
  return hosts.map((host) => {
    const bindings = binder.bind(host, usages.get(host) ?? [])
    return {
      host,
      usages: usages.get(host) ?? [],
      bindings,
      added: bindings.filter(({ isNew, form }) => isNew && form !== 'field'),
      removed: [...host.parameters, ...host.body.locals].filter((each) => variables.has(each))
    }
  })
}

function removedParameters({ removed }: MethodChange): Variable[] {
  return removed.filter(({ kind }) => kind === 'parameter')
}

function signatureEdits(program: Program, change: MethodChange, imports: ImportManager): FixEdit[] {
  const { host, added } = change
  const removed = removedParameters(change)
  if (added.length + removed.length === 0) return []
  const meanings = added.map(({ injection, form, name }) => ({
    name,
    meaning: `${form === 'parameter' ? '' : 'supplies '}the {@code ${injection.bean.method.name}} bean`
  }))
  const standsAlone =
    removed.length === 0 &&
    program.usages.callersOf(host).items.length === 0 &&
    !added.some(
      ({ promoted, name }) =>
        promoted.length > 0 || change.removed.some((each) => each.name === name)
    )
  return [
    ...[documentParameters(host, meanings) ?? []].flat(),
    ...undocumentParameters(host, removed),
    ...shortenLinks(host),
    ...changeParameters(
      host,
      added.map((binding) => parameterFor(program, binding, host, imports)),
      removed
    )
  ].map((edit) => ({ ...edit, role: standsAlone ? 'preparation' : 'change' }))
}

function bodyEdits(
  program: Program,
  { host, usages, bindings, removed }: MethodChange,
  changes: ReadonlyMap<Method, MethodChange>
): Edit[] {
  const { file } = host.owner.scope.unit
  const bindingFor = (usage: Pick<Usage, 'injection' | 'form'>): Binding =>
    required(bindings.find((each) => isFor(each, usage)))
  const replacements = usages
    .filter(({ helper }) => !helper)
    .map((usage): Edit => {
      const { name, form, promoted } = bindingFor(usage)
      const { start, end, isReference } = usage.call
      const statement = promoted.find(({ initializer }) => initializer === usage.call)?.statement
      if (statement) return removeStatement(file, statement)
      const variable = form === 'field' ? fieldAt(program, name, usage.call, host) : name
      const value = form === 'parameter' ? variable : `${variable}.getObject()`
      return { start, end, text: isReference ? `() -> ${value}` : value }
    })
  const deleted = removed.flatMap(({ statement }) =>
    statement ? [removeStatement(file, statement)] : []
  )
  const isGone = (call: Call): boolean =>
    [...replacements, ...deleted].some((edit) => encloses(edit, call))
  const passes = methodsWithin(host)
    .flatMap(({ body }) => body.calls)
    .flatMap((call) => {
      const callee = program.calls.methodOf(call)
      const change = callee && changes.get(callee)
      if (!change || call.isReference || isGone(call)) return []
      const position = callee.parameters.length - Number(isVarargs(callee))
      const dropped = removedParameters(change).map((each) => callee.parameters.indexOf(each))
      return changeArguments(
        call,
        position,
        change.added.map((each) => bindingFor(each).name),
        dropped
      )
    })
  return [...replacements, ...apart(deleted, replacements), ...passes]
}

/** Two statements in a row may both claim the blank line between them. */
function apart(edits: readonly Edit[], others: readonly Edit[]): Edit[] {
  return edits.map((edit) => {
    const later = [...edits, ...others]
      .filter(({ start }) => start > edit.start)
      .map(({ start }) => start)
    return { ...edit, end: Math.min(edit.end, ...later) }
  })
}

function describe(changes: readonly MethodChange[]): string {
  const namesOf = (bindings: readonly Binding[]): string[] =>
    unique(bindings.map(({ name }) => code(name)))
  const counted = (names: readonly string[]): string =>
    names.length > MAX_NAMED ? `${names.length} beans` : listOf(names)
  const all = changes.flatMap(({ bindings }) => bindings)
  const fields = namesOf(all.filter(({ form, isNew }) => form === 'field' && isNew))
  const extended = changes.filter(({ added }) => added.length > 0)
  const clauses = extended.map(({ host, added }) => {
    const names = namesOf(added)
    return `${counted(names)} as ${names.length > 1 ? 'parameters' : 'a parameter'} of ${code(`${host.name}()`)}`
  })
  const taken =
    clauses.length > MAX_NAMED
      ? `the beans as parameters of ${clauses.length} methods`
      : clauses.join(', and ')
  const asked = `sk an injected ${code('ObjectProvider')} for the ${fields.length > 1 ? 'beans' : 'bean'}`
  if (extended.length > 0) return `Take ${taken}${fields.length > 0 ? `, and a${asked}` : ''}.`
  return fields.length > 0
    ? `A${asked}.`
    : `Use ${counted(namesOf(all))}, which Spring already passes in.`
}
