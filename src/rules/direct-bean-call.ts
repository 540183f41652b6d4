import { type Fix, isFix, type Withheld } from '../fixes/fix.js'
import { planInjections } from '../fixes/rewrites/injection/plan.js'
import { code } from '../support/prose.js'
import { curableClass } from '../fixes/rewrites/proxying.js'
import { ProxyingOn } from '../fixes/rewrites/proxying-on.js'
import { enclosingMethods } from '../java/declarations.js'
import type { TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { sketchOf } from '../java/sketch/sketch.js'
import { isWritten } from '../java/unwritten.js'
import { type BeanCall, beanCallOf, type Bypass, type Doubt } from '../spring/bean-calls.js'
import { isRegisteredByNothing } from '../spring/registration.js'
import { callOf, typeText } from '../spring/wording.js'
import { lazy, required } from '../support/collections.js'
import type { Cause } from './finding.js'
import { libraryCallReport } from './library-calls.js'
import { describeDoubt, describeMode, placesDeciding, unregisteredNote } from './modes.js'
import type { Report, Rule } from './rule.js'

export const directBeanCall: Rule = {
  id: 'direct-bean-call',
  defaultLevel: 'warning',
  title: 'Direct call to a bean method',
  help: 'Where Spring does not proxy the class, a call to a `@Bean` method is plain Java and bypasses the container. Take the bean as a parameter instead, or turn proxying on.',
  aliases: ['java:S6838', 'SpringConfigurationProxyMethods'],

  mayReport: (file, screen) =>
    screen.mayBypassContainer(file) ||
    sketchOf(file).types.some((type) => screen.mayBeCalledByLibrary(type)),

  check({ program, unit, isSuppressed, wasIntercepted, mayBeBeanCall }) {
    const bypassing = unit.calls
      .filter((call) => mayBeBeanCall(call.name))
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
      return {
        span: call,
        type: caller.owner,
        caller: caller.name,
        callee: bean.method.name,
        message: `${whatHappens(beanCall, bypass)} ${whatItCosts(beanCall, bypass)}${unregisteredNote(unregistered)}`,
        isDoubtful: bypass.doubt !== undefined || unregistered !== undefined,
        remedy: () => remedyOf(program, beanCall, required(fixes().get(beanCall)), proxyingOn),
        causes: () => causesOf(program, beanCall, bypass, proxyingOn)
      }
    })
    return [
      ...calls,
      ...unit.types.flatMap((type) => libraryCallReport(program, type, proxyingOn) ?? [])
    ]
  }
}

/** Where no injection is proved, a registered plain class of this file can still be proxied. */
function remedyOf(
  program: Program,
  beanCall: BeanCall,
  injection: Fix | Withheld,
  proxyingOn: ProxyingOn
): Fix | Withheld {
  const isPlain = beanCall.bypass?.registrations[0]?.mode.kind === 'unannotated'
  const type = !isFix(injection) && isPlain ? curableClass(program, beanCall) : undefined
  if (type?.scope.unit !== beanCall.call.scope.unit || isRegisteredByNothing(program, type))
    return injection
  const outcome = proxyingOn.outcomeFor(type)
  return isFix(outcome) ? outcome : injection
}

/** The class of the bean method, if Spring never gets to see it. */
function unregisteredClassOf(
  program: Program,
  { target }: BeanCall,
  { registrations, doubt }: Bypass
): TypeDeclaration | undefined {
  const types = registrations.length > 0 ? registrations.map(({ type }) => type) : [target.type]
  return !doubt && types.every((type) => isRegisteredByNothing(program, type))
    ? types[0]
    : undefined
}

function whatHappens(beanCall: BeanCall, bypass: Bypass): string {
  const subject = `call to ${code(callOf(beanCall.bean))} bypasses the Spring container`
  const { doubt } = bypass
  if (doubt) return `${condition(doubt, beanCall, bypass)}, this ${subject}.`
  return `This ${subject}, because ${whyNotIntercepted(beanCall, bypass)}.`
}

function whatItCosts({ bean }: BeanCall, { doubt }: Bypass): string {
  const [name, type] = [
    code(bean.names[0] ?? bean.method.name),
    code(typeText(bean.method.returnType))
  ]
  const runs = `It ${doubt ? 'then runs' : 'runs'} the method again instead of returning the ${name} bean`
  if (bean.scope.kind === 'custom') {
    return `${runs}, so the ${type} loses its ${code(bean.scope.name)} scope and stays with whoever asked for it.`
  }
  return `${runs}, so any ${type} that it creates is a second one, without injection, ${code('@PostConstruct')}, AOP proxies or shutdown.`
}

function whyNotIntercepted({ bean }: BeanCall, { kind, registrations: [first] }: Bypass): string {
  if (kind === 'static') return `Spring never intercepts a static ${code('@Bean')} method`
  if (kind === 'super') return `Spring cannot intercept a call through ${code('super')}`
  const registration = required(first)
  if (kind === 'package-private') {
    return `the proxy of ${code(registration.type.name)} cannot override a package-private method of another package`
  }
  const isSubclass = registration.type !== bean.method.owner
  return `${describeMode(registration, isSubclass)} and is not proxied`
}

function condition(
  doubt: Doubt,
  { target, bean }: BeanCall,
  { registrations: [first] }: Bypass
): string {
  const owner = code((first?.type ?? target.type).name)
  switch (doubt.kind) {
    case 'no-subclass':
      return `If a subclass of ${owner} is not a proxied ${code('@Configuration')} (none was found in the repository)`
    case 'unsearched':
      return `Unless ${owner} is used only through a proxied ${code('@Configuration')} subclass (not every file could be searched)`
    case 'scope':
      return `Unless ${code(callOf(bean))} is a prototype (its scope could not be read)`
    case 'outside-spring':
      return 'If this code runs in a Spring application'
    case 'inherited-name':
      return `Unless ${code(doubt.supertype)} has a method of the same name`
    case 'version':
      return `In a version where ${code(callOf(bean))} is a bean method (the build's version could not be settled)`
    case 'mode':
      return describeDoubt(required(first))
  }
}

function causesOf(
  program: Program,
  beanCall: BeanCall,
  bypass: Bypass,
  proxyingOn: ProxyingOn
): Cause[] {
  const curable = curableClass(program, beanCall)
  const cost = `they bypass the Spring container, and any object that they create is a second one, without injection, ${code('@PostConstruct')}, AOP proxies or shutdown.`
  const byMode = bypass.registrations.flatMap((registration) => {
    const lead = bypass.doubt
      ? `Spring may not proxy ${code(registration.type.name)}. If so, direct`
      : `Spring does not proxy this class, because ${describeMode(registration)}. So direct`
    const message = `${lead} calls to its ${code('@Bean')} methods are plain Java: ${cost}`
    return placesDeciding(program, registration).map((location, index) => ({
      location,
      message,
      get remedy(): Fix | undefined {
        const outcome = index === 0 && curable ? proxyingOn.outcomeFor(curable) : undefined
        return outcome && isFix(outcome) ? outcome : undefined
      }
    }))
  })
  const { definition, annotation } = beanCall.bean
  if (!isWritten(definition)) return byMode
  const location = definition.owner.scope.unit.file.locate({
    start: annotation.start,
    end: definition.nameSpan.end
  })
  const why = bypass.doubt
    ? 'may not be intercepted. If so,'
    : `are plain Java, because ${whyNotIntercepted(beanCall, bypass)}. So`
  const message = `Direct calls to the bean method ${code(callOf(beanCall.bean))} ${why} ${cost}`
  return [...byMode, { location, message }]
}
