import type { Fix } from '../fixes/fix.js'
import { type Remedy, safeFixOf } from '../fixes/remedy.js'
import { planInjections } from '../fixes/rewrites/injection/plan.js'
import { ProxyingOn } from '../fixes/rewrites/proxying-on.js'
import { curableClass } from '../fixes/rewrites/proxying.js'
import { enclosingMethods } from '../java/declarations.js'
import type { TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { sketchOf } from '../java/syntax/sketch/sketch.js'
import { isWritten } from '../java/synthetic.js'
import {
  type BeanCall,
  beanCallOf,
  type Bypass,
  mayBypassContainer,
  type Uncertainty
} from '../spring/proxy/bean-calls.js'
import { type CallHarms, harmsOfCall } from '../spring/harms/of-call.js'
import { mayBeCalledByLibrary } from '../spring/proxy/library-calls.js'
import { libraryBeanMethodsCalledIn } from '../spring/proxy/library-receivers.js'
import { doesModeDependOnVersion } from '../spring/proxy/modes.js'
import { isRegisteredByNothing } from '../spring/registration/registrations.js'
import { callOf } from '../fixes/wording.js'
import { lazy, required } from '../support/collections.js'
import { code } from '../support/prose.js'
import { describeCallHarms, kindsOf } from './harms.js'
import type { Cause } from './finding.js'
import { libraryCallReport } from './library-calls.js'
import { libraryReceiverReports } from './library-receivers.js'
import { describeUncertainMode, describeMode, placesDeciding, unregisteredNote } from './modes.js'
import type { Report, Rule } from './rule.js'
import { assumedVersionNote, UNSETTLED } from './versions.js'

export const directBeanCall: Rule = {
  id: 'direct-bean-call',
  defaultLevel: 'warning',
  title: 'Direct call to a bean method',
  problem: 'container bypassed',
  help: 'Where Spring does not proxy the class, a call to a `@Bean` method is plain Java and bypasses the container. Take the bean as a parameter instead, or turn proxying on.',
  aliases: ['java:S6838', 'SpringConfigurationProxyMethods'],

  mayReport: (file, screen) =>
    mayBypassContainer(screen, file) ||
    libraryBeanMethodsCalledIn(file).length > 0 ||
    sketchOf(file).types.some((type) => mayBeCalledByLibrary(screen, type)),

  check({ program, unit, isSuppressed, wasIntercepted, possibleBeanCalls }) {
    const bypassing = possibleBeanCalls()
      .flatMap((call) => beanCallOf(program, call) ?? [])
      .filter((each) => each.bypass)
    const open = bypassing.filter(({ call }) => !isSuppressed(call))
    const fixes = lazy(() => planInjections(program, open, { isSuppressed, wasIntercepted }))
    const proxyingOn = new ProxyingOn(program, wasIntercepted)
    const calls = bypassing.map((beanCall): Report => {
      const { call, bean } = beanCall
      const bypass = required(beanCall.bypass)
      const caller = enclosingMethods(call.scope.method).at(-1) ?? call.scope.method
      const unregistered = unregisteredClassOf(program, beanCall, bypass)
      const callHarms = lazy(() => harmsOf(program, beanCall))
      const mood = bypass.doubt ? 'may' : unregistered ? 'would' : 'does'
      const explain = (subject: string, classes = bypass.classes): string =>
        `${subject} ${describeCallHarms(callHarms(), mood)}. ${why(beanCall, { ...bypass, classes })}${unregisteredNote(unregistered)}${versionNote(program, beanCall, classes)}`
      const called = `${code(callOf(bean))} call`
      const place = caller.kind === 'method' ? `${caller.name}()` : caller.owner.name
      return {
        span: call,
        type: caller.owner,
        caller: caller.name,
        callee: bean.method.name,
        describe: () => ({ message: explain(`This ${called}`), harms: kindsOf(callHarms()) }),
        isDoubtful: bypass.doubt !== undefined || unregistered !== undefined,
        remedy: () => bestRemedy(program, beanCall, required(fixes().get(beanCall)), proxyingOn),
        causes: () =>
          causesOf(program, beanCall, proxyingOn, (some) =>
            explain(`The ${called} in ${code(place)}`, some)
          )
      }
    })
    return [
      ...calls,
      ...libraryReceiverReports(program, unit),
      ...unit.types.flatMap((type) => libraryCallReport(program, type, proxyingOn) ?? [])
    ]
  }
}

/** Where no injection is proved, a registered plain class of this file can still be proxied. */
function bestRemedy(
  program: Program,
  beanCall: BeanCall,
  injection: Remedy,
  proxyingOn: ProxyingOn
): Remedy {
  const isPlain = beanCall.bypass?.classes[0]?.mode.kind === 'unannotated'
  const type = !safeFixOf(injection) && isPlain ? curableClass(program, beanCall) : undefined
  if (type?.scope.unit !== beanCall.call.scope.unit || isRegisteredByNothing(program, type)) {
    return injection
  }
  const outcome = proxyingOn.outcomeFor(type)
  return safeFixOf(outcome) ? outcome : injection
}

/** The class of the bean method, if Spring never gets to see it. */
function unregisteredClassOf(
  program: Program,
  { target }: BeanCall,
  { classes, doubt }: Bypass
): TypeDeclaration | undefined {
  const types = classes.length > 0 ? classes.map(({ type }) => type) : [target.type]
  return !doubt && types.every((type) => isRegisteredByNothing(program, type))
    ? types[0]
    : undefined
}

/** Where subclasses define the bean in different ways, nothing is known of the one that is made. */
function harmsOf(program: Program, { call, bean, variants }: BeanCall): CallHarms {
  const [only = bean, other] = variants
  return other
    ? { bean, making: 'unknown', harms: [], ignoresReplacement: false }
    : harmsOfCall(program, only, call.scope.unit, call)
}

/** Another version may proxy the class, or have no such bean method. */
function versionNote(
  program: Program,
  { call, bean }: BeanCall,
  classes: Bypass['classes']
): string {
  const isDecisive =
    bean.definition.origin === 'library' ||
    classes.some(({ type }) => doesModeDependOnVersion(program, type))
  return isDecisive ? assumedVersionNote(program, call.scope.unit) : ''
}

function why(beanCall: BeanCall, bypass: Bypass): string {
  const { method, names } = beanCall.bean
  if (bypass.doubt) return `That happens ${condition(bypass.doubt, beanCall, bypass)}.`
  if (bypass.kind === 'static') return `Spring never intercepts a static ${code('@Bean')} method.`
  if (bypass.kind === 'super') return `Spring cannot intercept a call through ${code('super')}.`
  const concrete = required(bypass.classes[0])
  if (concrete.mode.kind === 'unknown') return `That happens ${describeUncertainMode(concrete)}.`
  if (bypass.kind === 'package-private') {
    return `The proxy of ${code(concrete.type.name)} cannot override a package-private method of another package.`
  }
  const [name = method.name] = names
  const mode = describeMode(concrete, concrete.type !== beanCall.target.type)
  const bean = name === method.name ? 'the bean' : `the ${code(name)} bean`
  return `${mode.replace(/^the/, 'The')}, so the call bypasses ${bean}.`
}

function condition(
  doubt: Uncertainty,
  { target, bean }: BeanCall,
  { classes: [first] }: Bypass
): string {
  const owner = code((first?.type ?? target.type).name)
  switch (doubt.kind) {
    case 'no-subclass':
      return `if a subclass of ${owner} is not a proxied ${code('@Configuration')} (none was found in the repository)`
    case 'unsearched':
      return `unless ${owner} is used only through a proxied ${code('@Configuration')} subclass (not every file could be searched)`
    case 'scope':
      return `unless ${code(callOf(bean))} is a prototype (its scope could not be read)`
    case 'outside-spring':
      return 'if this code runs in a Spring application'
    case 'inherited-name':
      return `unless ${code(doubt.supertype)} has a method of the same name`
    case 'version':
      return `in a version where ${code(callOf(bean))} is a bean method (${UNSETTLED})`
    case 'mode':
      return describeUncertainMode(required(first))
  }
}

function causesOf(
  program: Program,
  beanCall: BeanCall,
  proxyingOn: ProxyingOn,
  messageFor: (classes?: Bypass['classes']) => string
): Cause[] {
  const curable = curableClass(program, beanCall)
  const byMode = required(beanCall.bypass).classes.flatMap((concrete) =>
    placesDeciding(program, concrete).map((location, index) => ({
      location,
      message: messageFor([concrete]),
      get remedy(): Fix | undefined {
        const outcome = index === 0 && curable ? proxyingOn.outcomeFor(curable) : undefined
        return outcome && safeFixOf(outcome)
      }
    }))
  )
  const { definition, annotation } = beanCall.bean
  if (!isWritten(definition)) return byMode
  const location = definition.owner.scope.unit.file.locate({
    start: annotation.start,
    end: definition.nameSpan.end
  })
  return [...byMode, { location, message: messageFor() }]
}
