import { isVarargs, scopeOf } from '../../java/declarations.js'
import type { Call, Method, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { sameType } from '../../java/resolve/subtyping.js'
import { assignmentsTo } from '../../java/resolve/values.js'
import { type Bean, beanOf } from '../../spring/beans.js'
import { QUALIFIER } from '../../spring/catalogue.js'
import { groupBy, required, unique } from '../../support/collections.js'
import type { Edit, Fix, FixEdit } from '../fix.js'
import { Speller } from '../edits/imports.js'
import { addParameters, insertAt, removeStatement } from '../edits/layout.js'
import { code, listOf } from '../../support/prose.js'
import { documentParameters, shortenLinks } from '../edits/javadoc.js'
import { freeName, naturalName, takenNames } from '../edits/naming.js'
import { needsQualifier, qualifierValue } from './qualifier.js'
import { signatureCaveat } from './signature-obstacles.js'
import { existingParameter, type Step } from './steps.js'

/** The variable that stands for a bean in one method. */
interface Binding {
  readonly bean: Bean
  readonly name: string
  readonly isNew: boolean
  /** The locals of `Pool pool = pool();`, which become the parameter. */
  readonly promoted: readonly Variable[]
}

interface Change {
  readonly host: Method
  readonly steps: readonly Step[]
  readonly bindings: readonly Binding[]
}

/** Beyond this many, a description counts things instead of naming them. */
const MAX_NAMED = 3

/** Turns steps that belong together into edits. */
export function writeFix(program: Program, steps: readonly Step[]): Fix {
  const changes = [...groupBy(steps, (step) => step.host)]
    .map(([host, own]): Change => ({ host, steps: own, bindings: bind(program, host, own) }))
    .sort((a, b) => a.host.start - b.host.start)
  const byHost = new Map(changes.map((change) => [change.host, change]))
  const { unit } = required(changes[0]).host.owner.scope
  const write = (mayImport: boolean): FixEdit[] => {
    const speller = new Speller(program, unit, mayImport)
    const edits = changes.flatMap((change) => [
      ...signatureEdits(program, change, speller),
      ...bodyEdits(change, byHost).map((edit): FixEdit => ({ ...edit, role: 'change' }))
    ])
    return [...speller.importEdits(), ...edits].sort((a, b) => a.start - b.start || a.end - b.end)
  }
  const extended = changes.filter(({ bindings }) => bindings.some((each) => each.isNew))
  return {
    path: unit.file.path,
    description: describe(changes, extended),
    edits: write(true),
    editsWithoutImports: write(false),
    caveat: signatureCaveat(
      program,
      extended.map(({ host }) => host)
    )
  }
}

function bind(program: Program, host: Method, steps: readonly Step[]): Binding[] {
  const uses = steps
    .filter((step) => step.kind !== 'supply')
    .sort((a, b) => a.call.start - b.call.start)
  const taken = takenNames(program, host)
  return [...groupBy(uses, (step) => step.bean)].map(([bean, own]): Binding => {
    const locals = own.flatMap(
      (step) => (step.kind === 'replace' && aliasOf(program, step.call, bean, host)) || []
    )
    const existing = existingParameter(program, host, bean)
    if (existing) {
      // A local of the parameter's name is what a half-committed fix leaves behind.
      return {
        bean,
        name: existing.name,
        isNew: false,
        promoted: locals.filter((local) => local.name === existing.name)
      }
    }
    const [free, promoted = []] =
      [...groupBy(locals, (local) => local.name)].find(
        ([name, same]) => !takenNames(program, host, same).has(name)
      ) ?? []
    const name = free ?? freeName(naturalName(bean), taken)
    taken.add(name)
    return { bean, name, isNew: true, promoted }
  })
}

/** The local that the call initialises, if it is no more than another name for the bean. */
function aliasOf(
  { types }: Program,
  { use }: Call,
  bean: Bean,
  host: Method
): Variable | undefined {
  const local = use?.kind === 'initializer' ? use.variable : undefined
  const { returnType } = bean.method
  if (!local?.statement || !returnType || local.scope.method !== host) return undefined
  const isPlain = local.annotations.length === 0 && assignmentsTo(types, local).length === 0
  return isPlain && (!local.type || sameType(types, local.type, returnType)) ? local : undefined
}

function signatureEdits(program: Program, { host, bindings }: Change, speller: Speller): FixEdit[] {
  const added = bindings.filter((each) => each.isNew)
  if (added.length === 0) return []
  const scope = scopeOf(host)
  const isInjected = beanOf(program, host) !== undefined
  const areFinal =
    host.parameters.length > 0 && host.parameters.every((p) => p.modifiers.has('final'))
  const declarations = added.map(({ bean, name }) => {
    const isSameClass = bean.definition.owner === host.owner
    const qualifier =
      isInjected && needsQualifier(program, bean)
        ? `@${speller.name(QUALIFIER, scope)}(${qualifierValue(program, bean, isSameClass)}) `
        : ''
    const type = speller.type(required(bean.method.returnType), scope)
    return `${qualifier}${areFinal ? 'final ' : ''}${type} ${name}`
  })
  const meanings = added.map(({ bean, name }) => ({
    name,
    meaning: `the {@code ${bean.method.name}} bean`
  }))
  const javadoc = documentParameters(host, meanings)
  const standsAlone =
    program.usages.callersOf(host).items.length === 0 &&
    !added.some((each) => each.promoted.length > 0)
  const role = standsAlone ? 'preparation' : 'change'
  return [
    ...(javadoc ? [javadoc] : []),
    ...shortenLinks(host),
    addParameters(host, declarations)
  ].map((edit) => ({
    ...edit,
    role
  }))
}

function bodyEdits(
  { host, steps, bindings }: Change,
  changes: ReadonlyMap<Method, Change>
): Edit[] {
  const { file } = host.owner.scope.unit
  const bindingOf = (bean: Bean): Binding => required(bindings.find((each) => each.bean === bean))
  const replacements = steps.flatMap((step): Edit[] => {
    if (step.kind !== 'replace') return []
    const { name, promoted } = bindingOf(step.bean)
    const { start, end, isReference } = step.call
    const statement = promoted.find(({ initializer }) => initializer === step.call)?.statement
    if (statement) return [removeStatement(file, statement)]
    return [{ start, end, text: isReference ? `() -> ${name}` : name }]
  })
  const helperCalls = new Map(
    steps.flatMap((s) => (s.kind === 'pass' ? [[s.call, s.helper] as const] : []))
  )
  const passes = [...helperCalls].map(([call, helper]) => {
    const wanted = required(changes.get(helper)).bindings.filter((each) => each.isNew)
    return addArguments(call, helper, wanted.map(({ bean }) => bindingOf(bean).name).join(', '))
  })
  return [...replacements, ...passes]
}

function addArguments(call: Call, helper: Method, names: string): Edit {
  const position = helper.parameters.length - Number(isVarargs(helper))
  const previous = call.argumentSpans[position - 1]
  if (previous) return insertAt(previous.end, `, ${names}`)
  const first = call.argumentSpans[0]
  return first ? insertAt(first.start, `${names}, `) : insertAt(call.argumentList.start, names)
}

function describe(changes: readonly Change[], extended: readonly Change[]): string {
  const namesOf = (bindings: readonly Binding[]): string[] =>
    unique(bindings.map(({ name }) => code(name)))
  if (extended.length === 0) {
    const names = namesOf(changes.flatMap((change) => change.bindings))
    return `Use ${listOf(names)} instead, which Spring already passes in.`
  }
  const clauses = extended.map(({ host, bindings }) => {
    const names = namesOf(bindings.filter((each) => each.isNew))
    const what = names.length > MAX_NAMED ? `${names.length} beans` : listOf(names)
    return `${what} as ${names.length > 1 ? 'parameters' : 'a parameter'} of ${code(`${host.name}()`)}`
  })
  const taken =
    clauses.length > MAX_NAMED
      ? `the beans as parameters of ${clauses.length} methods`
      : clauses.join(', and ')
  const isOne =
    unique(extended.flatMap(({ bindings }) => bindings.map(({ bean }) => bean))).length === 1
  return `Take ${taken} instead, so that Spring passes in its own ${isOne ? 'instance' : 'instances'}.`
}
