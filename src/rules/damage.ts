import { type HarmKind, inOrder, type Loss } from '../spring/harms/harm.js'
import type { Damage } from '../spring/harms/of-call.js'
import { typeText } from '../spring/wording.js'
import { code } from '../support/prose.js'

// How the rules say what a direct call does.

/** More would bury the first. The JSON report has every kind. */
const MAX_LOSSES = 2
const PACKAGE = /\b(\p{Ll}\w*\.)+(?=\p{Lu})/gu
const NEVER_CALLS = 'on which Spring never calls'

/** `would` is for a class that nothing registers yet. */
export type Mood = 'does' | 'may' | 'would'

export function kindsOf({ losses, ignoresReplacement }: Damage): HarmKind[] {
  const harms = ignoresReplacement ? inOrder([...losses, { kind: 'replacement' }]) : losses
  return harms.map(({ kind }) => kind)
}

/** The rest of a sentence whose subject is the call. */
export function describeDamage(damage: Damage, mood: Mood): string {
  const { bean, making, losses, ignoresReplacement } = damage
  const verb = (word: string, modal = mood): string =>
    modal === 'does' ? `${word}s` : `${modal} ${word}`
  const type = typeText(bean.method.returnType).replace(PACKAGE, '')
  const made =
    making === 'same'
      ? `${verb('run')} the method again`
      : `${verb('make', making === 'new' ? mood : 'may')} a second ${code(type)}`
  const clauses = describeLosses(losses)
  const ignored = ignoresReplacement
    ? `and ${verb('ignore')} any bean that replaces this ${code('@ConditionalOnMissingBean')} default`
    : ''
  return clauses || ignored
    ? [made, clauses, ignored].filter(Boolean).join(', ')
    : `${made} instead of using the bean`
}

export function describeProperties(prefix: string | undefined): string {
  return prefix === undefined
    ? code('@ConfigurationProperties')
    : `${code(`${prefix}.*`)} properties`
}

function describeLosses(losses: readonly Loss[]): string {
  const [first, ...others] = losses
  const init = others.find((each) => each.kind === 'init')
  if (first?.kind === 'null-product' && init && 'method' in init) {
    return `${describeLoss(first)}, as Spring never calls ${code(`${init.method}()`)}`
  }
  return losses
    .slice(0, MAX_LOSSES)
    .map(describeLoss)
    .join(' and ')
    .replace(new RegExp(`^(${NEVER_CALLS} .*) and ${NEVER_CALLS}`), '$1 or')
}

function describeLoss(loss: Loss): string {
  switch (loss.kind) {
    case 'null-product':
      return `whose ${code('getObject()')} returns null`
    case 'injection':
      if (loss.member === 'method') return `${NEVER_CALLS} ${code(`${loss.name}(…)`)}`
      return `whose ${code(loss.name)} field ${loss.member === 'field' ? 'stays null' : 'is never injected'}`
    case 'properties':
      return `whose ${describeProperties(loss.prefix)} are never bound`
    case 'scope':
      return `which loses its ${code(loss.name)} scope`
    case 'advice':
      return `whose ${code(`@${loss.annotation}`)} has no effect`
    case 'init':
      return `${NEVER_CALLS} the init method ${code(`${loss.method}()`)}`
    case 'aware':
      return `${NEVER_CALLS} ${code(`${loss.method}(…)`)}`
    case 'shutdown':
      return loss.method === 'close'
        ? 'which Spring never closes'
        : `${NEVER_CALLS} the destroy method ${code(`${loss.method}()`)}`
  }
}
