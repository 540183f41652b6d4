import { refusal } from '../fixes/proof/doubt.js'
import type { Remedy } from '../fixes/remedy.js'
import type { ProxyingOn } from '../fixes/rewrites/proxying-on.js'
import { curableClass } from '../fixes/rewrites/proxying.js'
import type { TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { simpleName } from '../java/syntax/sketch/sketch.js'
import { gravityOf } from '../spring/harms/harm.js'
import { harmsOfCall } from '../spring/harms/of-call.js'
import { libraryCallsIn } from '../spring/proxy/library-calls.js'
import { isComponent, concreteClassesOf } from '../spring/proxy/modes.js'
import {
  isEvident,
  isRegisteredByNothing,
  registrationsByNameOf
} from '../spring/registration/registrations.js'
import { lazy, required, unique } from '../support/collections.js'
import { code } from '../support/prose.js'
import { describeCallHarms, kindsOf } from './harms.js'
import { describeUncertainMode, describeMode, placesDeciding, unregisteredNote } from './modes.js'
import type { Description, Report } from './rule.js'
import { assumedVersionNote, UNSETTLED } from './versions.js'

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
  const concrete = first && concreteClassesOf(program, type).find((each) => each.type === type)
  if (!first || !concrete || concrete.mode.kind === 'full') return undefined
  // A plain subclass is as often a helper, or is handed to Spring by a bean method.
  const isMeantForSpring =
    isComponent(program, type) || registrationsByNameOf(program, type).some(isEvident)
  const declaresBean = calls.some(({ bean }) => bean.definition.origin === undefined)
  if (!isMeantForSpring && !declaresBean) return undefined

  const { mode } = concrete
  const library = code(simpleName(first.library))
  const callees = unique(calls.map(({ bean }) => bean.method.name))
  const named = callees
    .slice(0, MAX_NAMED)
    .map((name) => code(`${name}()`))
    .join(', ')
  const fact = `It calls its own bean ${callees.length > 1 ? 'methods' : 'method'} ${named}${callees.length > MAX_NAMED ? ' and more' : ''}`
  const versions = needsProxyInEveryGeneration ? '' : ` in some versions (${UNSETTLED})`
  const isModeInDoubt = mode.kind === 'unknown' || (mode.kind === 'too-early' && mode.isConditional)
  const why = isModeInDoubt
    ? `Those calls are plain Java ${describeUncertainMode(concrete)}.`
    : `${describeMode(concrete)}, so Spring does not swap those calls for its beans.`
  const isUnregistered = isRegisteredByNothing(program, type)
  const isInDoubt = isModeInDoubt || !needsProxyInEveryGeneration
  const describe = lazy((): Description => {
    const [gravest] = unique(calls.map(({ bean }) => bean))
      .map((bean) => harmsOfCall(program, bean, type.scope.unit))
      .sort((a, b) => gravityOf(kindsOf(b)) - gravityOf(kindsOf(a)))
    const callHarms = required(gravest)
    const harm = describeCallHarms(callHarms, isInDoubt ? 'may' : isUnregistered ? 'would' : 'does')
    return {
      message: `The base class ${library} ${harm}. ${fact}${versions}. ${why}${unregisteredNote(isUnregistered ? type : undefined)}${assumedVersionNote(program, type.scope.unit)}`,
      harms: kindsOf(callHarms)
    }
  })
  const byHand: Remedy = {
    doubts: refusal('callsInLibrary', { owner: type.name, library: simpleName(first.library) })
  }
  return {
    span: type.nameSpan,
    type,
    caller: '',
    // Not the library's type or method, which a new version may change.
    callee: type.name,
    describe,
    isDoubtful: isInDoubt || isUnregistered,
    remedy: () => {
      const bypass = { kind: 'unproxied', classes: [concrete] } as const
      const isCurable = calls.every(({ bean }) => curableClass(program, { bean, bypass }))
      return isCurable && needsProxyInEveryGeneration ? proxyingOn.outcomeFor(type) : byHand
    },
    causes: () =>
      placesDeciding(program, concrete).map((location) => ({
        location,
        message: describe().message
      }))
  }
}
