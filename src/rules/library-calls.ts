import type { Withheld } from '../fixes/fix.js'
import { curableClass } from '../fixes/rewrites/proxying.js'
import type { ProxyingOn } from '../fixes/rewrites/proxying-on.js'
import type { TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { simpleName } from '../java/sketch/sketch.js'
import { libraryCallsIn } from '../spring/library-calls.js'
import { isComponent, registrationsOf } from '../spring/modes.js'
import { isEvident, isRegisteredByNothing, namedRoutesOf } from '../spring/registration.js'
import { unique } from '../support/collections.js'
import { code } from '../support/prose.js'
import { describeDoubt, describeMode, placesDeciding, unregisteredNote } from './modes.js'
import type { Report } from './rule.js'

/** More would not fit in a sentence. */
const MAX_NAMED = 3

/** The part of `direct-bean-call` for the calls that stand in a library's base class. */
export function libraryCallReport(
  program: Program,
  type: TypeDeclaration,
  proxyingOn: ProxyingOn
): Report | undefined {
  if (type.supertypes.length === 0 || type.scope.method) return undefined
  const { items, needsProxyInEveryGeneration } = libraryCallsIn(program, type)
  const calls = items.filter(
    ({ bean, needsProxy }) => needsProxy && bean.method.origin !== 'lombok'
  )
  const [first] = calls
  const registration =
    first && registrationsOf(program, type).items.find((each) => each.type === type)
  if (!first || !registration || registration.mode.kind === 'full') return undefined
  // A plain subclass is as often a helper, or is handed to Spring by a bean method.
  const isMeantForSpring =
    isComponent(program, type) || namedRoutesOf(program, type).some(isEvident)
  const declaresBean = calls.some(({ bean }) => bean.definition.origin === undefined)
  if (!isMeantForSpring && !declaresBean) return undefined

  const { mode } = registration
  const library = code(simpleName(first.library))
  const callees = unique(calls.map(({ bean }) => bean.method.name))
  const named = callees
    .slice(0, MAX_NAMED)
    .map((name) => code(`${name}()`))
    .join(', ')
  const fact = `${library} calls its own bean ${callees.length > 1 ? 'methods' : 'method'} ${named}${callees.length > MAX_NAMED ? ' and more' : ''}`
  const cost = `and any object that they create is a second one, without injection, ${code('@PostConstruct')}, AOP proxies or shutdown.`
  const isModeInDoubt = mode.kind === 'unknown' || (mode.kind === 'too-early' && mode.isConditional)
  const lead = needsProxyInEveryGeneration
    ? fact
    : `In some versions (the build's could not be settled), ${fact}`
  const consequence = isModeInDoubt
    ? `${describeDoubt(registration)}, those calls bypass the Spring container, ${cost}`
    : `Those calls bypass the Spring container, because ${describeMode(registration)} and is not proxied, ${cost}`
  const isUnregistered = isRegisteredByNothing(program, type)
  const message = `${lead}. ${consequence}${unregisteredNote(isUnregistered ? type : undefined)}`
  const byHand: Withheld = {
    kind: 'fixed-signature',
    reason: `The calls are in the library and cannot be rewritten. Make ${code(type.name)} a proxied ${code('@Configuration')}, or move the ${library} part into a class that is one.`
  }
  return {
    span: type.nameSpan,
    type,
    caller: '',
    // Not the library's type or method, which a new version may change.
    callee: type.name,
    message,
    isDoubtful: isModeInDoubt || !needsProxyInEveryGeneration || isUnregistered,
    remedy: () => {
      const bypass = { kind: 'unproxied', registrations: [registration] } as const
      const isCurable = calls.every(({ bean }) => curableClass(program, { bean, bypass }))
      return isCurable && needsProxyInEveryGeneration ? proxyingOn.outcomeFor(type) : byHand
    },
    causes: () => placesDeciding(program, registration).map((location) => ({ location, message }))
  }
}
