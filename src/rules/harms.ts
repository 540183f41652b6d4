import { type HarmKind, inOrder, type HarmToObject } from '../spring/harms/harm.js'
import type { CallHarms } from '../spring/harms/of-call.js'
import { typeText } from '../fixes/wording.js'
import { code } from '../support/prose.js'

// How the rules say what a direct call does.

/** More would bury the first. The JSON report has every kind. */
const MAX_HARMS = 2
const PACKAGE = /\b(\p{Ll}\w*\.)+(?=\p{Lu})/gu
const NEVER_CALLS = 'on which Spring never calls'

/** `would` is for a class that nothing registers yet. */
export type Mood = 'does' | 'may' | 'would'

export function kindsOf({ harms, ignoresReplacement }: CallHarms): HarmKind[] {
  const all = ignoresReplacement ? inOrder([...harms, { kind: 'replacement' }]) : harms
  return all.map(({ kind }) => kind)
}

/** The rest of a sentence whose subject is the call. */
export function describeCallHarms(callHarms: CallHarms, mood: Mood): string {
  const { bean, making, harms, ignoresReplacement } = callHarms
  const verb = (word: string, modal = mood): string =>
    modal === 'does' ? `${word}s` : `${modal} ${word}`
  const type = typeText(bean.method.returnType).replace(PACKAGE, '')
  const made =
    making === 'same'
      ? `${verb('run')} the method again`
      : `${verb('make', making === 'new' ? mood : 'may')} a second ${code(type)}`
  const clauses = describeHarms(harms)
  const ignored = ignoresReplacement
    ? `and ${verb('ignore')} any bean that replaces this ${code('@ConditionalOnMissingBean')} default`
    : ''
  return [made, clauses, ignored].filter(Boolean).join(', ')
}

export function describeProperties(prefix: string | undefined): string {
  return prefix === undefined
    ? code('@ConfigurationProperties')
    : `${code(`${prefix}.*`)} properties`
}

function describeHarms(harms: readonly HarmToObject[]): string {
  const [first, ...others] = harms
  const init = others.find((each) => each.kind === 'init')
  if (first?.kind === 'null-product' && init && 'method' in init) {
    return `${describeHarm(first)}, as Spring never calls ${code(`${init.method}()`)}`
  }
  return harms
    .slice(0, MAX_HARMS)
    .map(describeHarm)
    .join(' and ')
    .replace(new RegExp(`^(${NEVER_CALLS} .*) and ${NEVER_CALLS}`), '$1 or')
}

function describeHarm(harm: HarmToObject): string {
  switch (harm.kind) {
    case 'null-product':
      return `whose ${code('getObject()')} returns null`
    case 'injection':
      if (harm.member === 'method') return `${NEVER_CALLS} ${code(`${harm.name}(…)`)}`
      return `whose ${code(harm.name)} field ${harm.member === 'field' ? 'stays null' : 'is never injected'}`
    case 'properties':
      return `whose ${describeProperties(harm.prefix)} are never bound`
    case 'scope':
      return `which loses its ${code(harm.name)} scope`
    case 'advice':
      return `whose ${code(`@${harm.annotation}`)} has no effect`
    case 'init':
      return `${NEVER_CALLS} the init method ${code(`${harm.method}()`)}`
    case 'aware':
      return `${NEVER_CALLS} ${code(`${harm.method}(…)`)}`
    case 'shutdown':
      return harm.method === 'close'
        ? 'which Spring never closes'
        : `${NEVER_CALLS} the destroy method ${code(`${harm.method}()`)}`
  }
}
