import { KEYWORDS } from '../../../java/library/jdk.js'
import { wordsIn } from '../../../java/mentions.js'
import type { Call, Method, TypeDeclaration, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { sameType } from '../../../java/resolve/subtyping.js'
import { assignmentsTo } from '../../../java/resolve/values.js'
import { cached, groupBy, reachable } from '../../../support/collections.js'
import {
  endingFor,
  freeName,
  mayLibraryHideNames,
  naturalName,
  takenNames
} from '../../edits/naming.js'
import type { Injection } from '../../proof/subject.js'
import { existingVariable } from './existing.js'
import type { Form } from './forms.js'

/** A place where a method needs a variable: a call that it replaces, or one that it is passed to. */
export interface Usage {
  readonly host: Method
  readonly injection: Injection
  readonly form: Form
  readonly call: Call
  /** The method that the variable is passed to. */
  readonly helper?: Method
}

/** The variable that stands for a bean in one method. */
export interface Binding {
  readonly injection: Injection
  readonly form: Form
  readonly name: string
  readonly isNew: boolean
  /** The locals of `Pool pool = pool();`, which become the parameter. */
  readonly promoted: readonly Variable[]
}

export function isFor(
  a: Pick<Usage, 'injection' | 'form'>,
  b: Pick<Usage, 'injection' | 'form'>
): boolean {
  return a.injection === b.injection && a.form === b.form
}

/** Leaves out the passing of a variable that the helper has no use for after all. */
export function liveUsages(usages: readonly Usage[]): Usage[] {
  const passes = groupBy(usages, ({ helper }) => helper)
  const live = reachable(passes.get(undefined) ?? [], (usage) =>
    (passes.get(usage.host) ?? []).filter((each) => isFor(each, usage))
  )
  return usages.filter((each) => live.has(each)).sort((a, b) => a.call.start - b.call.start)
}

/** Names the variables of one fix. `removed` are those that it deletes, whose names are free again. */
export class Binder {
  private readonly fields = new Map<TypeDeclaration, Map<Injection, string>>()

  constructor(
    private readonly program: Program,
    private readonly removed: ReadonlySet<Variable>
  ) {}

  bind(host: Method, usages: readonly Usage[]): Binding[] {
    const { program } = this
    const gone = [...host.parameters, ...host.body.locals].filter((each) => this.removed.has(each))
    const taken = takenNames(program, host, gone)
    const given = new Set<string>()
    const distinct = usages.filter((usage) => usages.find((each) => isFor(each, usage)) === usage)
    // A field's name is settled first, so that no new parameter hides it.
    const ordered = distinct.toSorted(
      (a, b) => Number(b.form === 'field') - Number(a.form === 'field')
    )
    return ordered.map((usage): Binding => {
      const { injection, form } = usage
      const own = usages.filter((each) => isFor(each, usage))
      const mayBeHidden = own.some(({ call }) => mayLibraryHideNames(program, call, host))
      const locals = mayBeHidden ? [] : own.flatMap((each) => aliasOf(program, each) ?? [])
      const existing = existingVariable(program, host, injection, form)
      if (existing) {
        const promoted = locals.filter(({ name }) => name === existing.name)
        return { injection, form, name: existing.name, isNew: false, promoted }
      }
      const [free, promoted = []] =
        [...groupBy(locals, ({ name }) => name)].find(
          ([name, same]) =>
            !given.has(name) && !takenNames(program, host, [...same, ...gone]).has(name)
        ) ?? []
      const name =
        form === 'field'
          ? this.fieldName(host.owner, injection)
          : (free ?? freeName(wantedName(usage) + (mayBeHidden ? endingFor(host) : ''), taken))
      taken.add(name)
      given.add(name)
      return { injection, form, name, isNew: true, promoted }
    })
  }

  /** Neither the class nor a subclass has the name anywhere, so the field hides none that they inherit. */
  private fieldName(owner: TypeDeclaration, injection: Injection): string {
    const { program } = this
    const names = cached(this.fields, owner, () => new Map<Injection, string>())
    return cached(names, injection, () => {
      const inherited = program.types
        .ancestryOf(owner)
        .seen.flatMap(({ fields }) => fields.map(({ name }) => name))
      const written = [owner, ...program.usages.subtypesOf(owner).items].flatMap(wordsIn)
      return freeName(
        wantedName({ injection, form: 'field' }),
        new Set([...inherited, ...written, ...names.values()])
      )
    })
  }
}

function wantedName({ injection, form }: Pick<Usage, 'injection' | 'form'>): string {
  const [beanName = ''] = injection.bean.names
  const isPlainName = /^[a-z][A-Za-z\d]*$/.test(beanName) && !KEYWORDS.has(beanName)
  if (form === 'parameter' && injection.selector === 'parameter-name' && isPlainName) {
    return beanName
  }
  const name = naturalName(injection.bean)
  const noun = injection.isProduct ? name.replace(/(?<=Factory)Bean$/, '') : name
  return form === 'parameter' ? noun : `${noun}Provider`
}

/** The local that the call initialises, if it is no more than another name for the bean. */
function aliasOf(
  { types }: Program,
  { call: { use, isReference }, injection, form, host, helper }: Usage
): Variable | undefined {
  const local =
    use?.kind === 'initializer' && form === 'parameter' && !helper && !isReference
      ? use.variable
      : undefined
  if (!local?.statement || local.scope.method !== host) return undefined
  const isPlain = local.annotations.length === 0 && assignmentsTo(types, local).length === 0
  return isPlain && (!local.type || sameType(types, local.type, injection.type)) ? local : undefined
}
