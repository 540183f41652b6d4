import { isVarargs, methodsWithin } from '../../../java/declarations.js'
import type { Call, Method, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { compareText, groupBy, required, unique } from '../../../support/collections.js'
import { encloses } from '../../../workspace/source-file.js'
import { ImportManager } from '../../edits/imports.js'
import { documentParameters, shortenLinks, undocumentParameters } from '../../edits/javadoc.js'
import { changeArguments, changeParameters, removeStatement } from '../../edits/layout.js'
import { fieldAt } from '../../edits/naming.js'
import type { Edit, FixEdit, Rewrite } from '../../fix.js'
import { signatureCaveat } from '../../proof/code/signature.js'
import { typeText } from '../../wording.js'
import { Binder, type Binding, isFor, liveUsages, type Usage } from './bindings.js'
import { fieldEdits, meaningOf, parameterFor } from './declarations.js'
import { describeChanges } from './description.js'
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

/** Turns moves that belong together into edits. */
export function writeFix(program: Program, moves: readonly Move[]): Rewrite {
  const changes = changesOf(program, moves)
  const byHost = new Map(changes.map((change) => [change.host, change]))
  const { unit } = required(changes[0]).host.owner.scope
  const newFields = newFieldsOf(changes)
  const write = (mayImport: boolean): FixEdit[] => {
    const imports = new ImportManager(program, unit, mayImport)
    const edits = changes.flatMap((change): FixEdit[] => [
      ...signatureEdits(program, change, imports),
      ...bodyEdits(program, change, byHost).map((edit): FixEdit => ({ ...edit, role: 'change' }))
    ])
    const fields = newFields.flatMap(({ host, bindings }) => {
      // A constructor's parameter, its assignment and its final field compile only together.
      const all = fieldEdits(program, host, bindings, imports)
      const role = all.length > bindings.length ? 'change' : 'preparation'
      return all.map((edit): FixEdit => ({ ...edit, role }))
    })
    const distinct = new Map(
      [...imports.importEdits(), ...fields, ...edits].map((edit) => [
        `${edit.start} ${edit.text}`,
        edit
      ])
    )
    return [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)
  }
  const reshaped = changes.filter(
    (each) => each.added.length > 0 || removedParameters(each).length > 0
  )
  return {
    path: unit.file.path,
    description: describeChanges(changes),
    edits: write(true),
    editsWithoutImports: write(false),
    caveat: signatureCaveat(
      program,
      reshaped.map(({ host }) => host)
    )
  }
}

/** For each class that gains fields, one of its methods and those fields. */
function newFieldsOf(changes: readonly MethodChange[]): { host: Method; bindings: Binding[] }[] {
  return [...groupBy(changes, ({ host }) => host.owner).values()].flatMap((own) => {
    const fields = own
      .flatMap(({ bindings }) => bindings)
      .filter(({ form, isNew }) => form === 'field' && isNew)
    const bindings = [...new Map(fields.map((each) => [each.name, each])).values()]
      // Edits at one offset are applied in the order of their text, and the parameters follow suit.
      .sort((a, b) => compareText(typeText(a.injection.type), typeText(b.injection.type)))
    return bindings.length > 0 ? { host: required(own[0]).host, bindings } : []
  })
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
  const standsAlone =
    removed.length === 0 &&
    program.usages.callersOf(host).items.length === 0 &&
    !added.some(
      ({ promoted, name }) =>
        promoted.length > 0 || change.removed.some((each) => each.name === name)
    )
  return [
    ...[documentParameters(host, added.map(meaningOf)) ?? []].flat(),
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
