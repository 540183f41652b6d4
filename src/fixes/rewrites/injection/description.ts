import type { Method } from '../../../java/model.js'
import { unique } from '../../../support/collections.js'
import { code, listOf } from '../../../support/prose.js'
import type { Binding } from './bindings.js'

/** Beyond this many, a description counts things instead of naming them. */
const MAX_NAMED = 3

const PROVIDER = code('ObjectProvider')

interface Described {
  readonly host: Method
  readonly bindings: readonly Binding[]
  /** Its new parameters. */
  readonly added: readonly Binding[]
}

/** One sentence on what the fix does, with the reason where that looks odd. */
export function describeChanges(changes: readonly Described[]): string {
  const all = changes.flatMap(({ bindings }) => bindings)
  const fields = namesOf(all.filter(({ form, isNew }) => form === 'field' && isNew))
  const asked = `sk an injected ${PROVIDER} for the ${fields.length > 1 ? 'beans' : 'bean'}`
  const added = changes.flatMap((change) => change.added)
  if (added.length === 0) {
    return fields.length > 0
      ? `A${asked}, as no parameter can bring ${fields.length > 1 ? 'them' : 'it'} here.`
      : `Use ${counted(namesOf(all), 'beans')}, which Spring already passes in.`
  }
  const names = namesOf(added)
  const hosts = changes.flatMap((each) =>
    each.added.length > 0 ? code(`${each.host.name}()`) : []
  )
  const taken = `${counted(names, 'beans')} as ${names.length > 1 ? 'parameters' : 'a parameter'} of ${counted(hosts, 'methods')}`
  return `Take ${taken}${fields.length > 0 ? `, and a${asked}` : ''}${reasonFor(added)}.`
}

function reasonFor(added: readonly Binding[]): string {
  if (added.some(({ injection }) => injection.selector === 'expression')) {
    return `; ${code('@Value')} names the bean, since Spring would not inject it by its type`
  }
  if (added.some(({ form }) => form === 'provider')) {
    return `; the ${PROVIDER} fetches the bean only when the call runs`
  }
  return added.some(({ injection }) => injection.isProduct)
    ? "; under a factory's name, Spring injects its product"
    : ''
}

function namesOf(bindings: readonly Binding[]): string[] {
  return unique(bindings.map(({ name }) => code(name)))
}

function counted(names: readonly string[], noun: string): string {
  return names.length > MAX_NAMED ? `${names.length} ${noun}` : listOf(names)
}
