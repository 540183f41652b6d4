import { planParameterFixes } from '../fixes/parameter/plan.js'
import { code } from '../support/prose.js'
import { curableClass, turnProxyingOn } from '../fixes/proxying.js'
import { enclosingMethods } from '../java/declarations.js'
import type { Program } from '../java/program.js'
import { variableOf } from '../java/resolve/values.js'
import { annotationName } from '../spring/annotations.js'
import { type BeanCall, beanCallOf, type Bypass, type Doubt } from '../spring/bean-calls.js'
import type { Registration } from '../spring/modes.js'
import { callOf, typeText } from '../spring/wording.js'
import { lazy, required } from '../support/collections.js'
import type { Location } from '../workspace/source-file.js'
import type { Cause } from './finding.js'
import type { Rule } from './rule.js'

export const directBeanCall: Rule = {
  id: 'direct-bean-call',
  defaultLevel: 'warning',
  title: 'Direct call to a bean method',
  help: 'Where Spring does not proxy the class, a call to a `@Bean` method is plain Java and bypasses the container. Take the bean as a parameter instead, or turn proxying on.',
  aliases: ['java:S6838', 'SpringConfigurationProxyMethods'],

  mayReport: (file, screen) => screen.mayBypassContainer(file),

  check({ program, unit, isSuppressed, mayBeBeanCall }) {
    const bypassing = unit.calls
      .filter((call) => mayBeBeanCall(call.name))
      .flatMap((call) => beanCallOf(program, call) ?? [])
      .filter((each) => each.bypass)
    const open = bypassing.filter(({ call }) => !isSuppressed(call))
    const fixes = lazy(() => planParameterFixes(program, open, isSuppressed))
    return bypassing.map((beanCall) => {
      const { call, bean } = beanCall
      const bypass = required(beanCall.bypass)
      const caller = enclosingMethods(call.scope.method).at(-1) ?? call.scope.method
      return {
        span: call,
        type: caller.owner,
        caller: caller.name,
        callee: bean.method.name,
        message: `${whatHappens(beanCall, bypass)} ${whatItCosts(beanCall, bypass)}`,
        isDoubtful: bypass.doubt !== undefined,
        remedy: () => required(fixes().get(beanCall)),
        causes: () => causesOf(program, beanCall, bypass)
      }
    })
  }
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

function describeMode({ type, mode }: Registration, isSubclass = false): string {
  const name = `${isSubclass ? 'the subclass ' : ''}${code(type.name)}`
  switch (mode.kind) {
    case 'switched-off': {
      const { written } = mode.configuration
      const setting = code('proxyBeanMethods = false')
      if (written.attributes.has('proxyBeanMethods')) return `${name} sets ${setting}`
      return `${name} gets ${setting} from ${code(`@${annotationName(written)}`)}`
    }
    case 'stereotype':
      return `${name} has ${code(`@${annotationName(mode.annotation)}`)} rather than ${code('@Configuration')}`
    case 'too-early':
      return mode.method
        ? `${name} is created early for the post-processor ${code(`${mode.method.name}()`)}`
        : `${name} is created early as a registry post-processor`
    default:
      return `${name} has no ${code('@Configuration')} of its own`
  }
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
    case 'mode': {
      const { mode } = required(first)
      if (mode.kind !== 'unknown') {
        return `When a conditional post-processor has ${owner} created too early to be proxied`
      }
      if (mode.because === 'value') {
        return `If ${code(mode.name)} is false for ${owner} (its value could not be read)`
      }
      return `Unless ${code(mode.name)}, which is not in the repository, makes ${owner} a proxied ${code('@Configuration')}`
    }
  }
}

function causesOf(program: Program, beanCall: BeanCall, bypass: Bypass): Cause[] {
  const curable = curableClass(program, beanCall)
  const cost = `they bypass the Spring container, and any object that they create is a second one, without injection, ${code('@PostConstruct')}, AOP proxies or shutdown.`
  const byMode = bypass.registrations.flatMap((registration) => {
    const lead = bypass.doubt
      ? `Spring may not proxy ${code(registration.type.name)}. If so, direct`
      : `Spring does not proxy this class, because ${describeMode(registration)}. So direct`
    const message = `${lead} calls to its ${code('@Bean')} methods are plain Java: ${cost}`
    return placesDeciding(program, registration).map((location, index) => {
      const remedy = index === 0 && curable ? turnProxyingOn(program, curable) : undefined
      return { location, message, remedy }
    })
  })
  const { definition, annotation } = beanCall.bean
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

/** The class's annotation or its header, then whatever elsewhere decides its mode. */
function placesDeciding({ types }: Program, { type, mode }: Registration): Location[] {
  const { file } = type.scope.unit
  const header = file.locate({
    start: type.start,
    end: type.supertypes.at(-1)?.end ?? type.nameSpan.end
  })
  if (mode.kind === 'too-early' && mode.method) {
    return [
      mode.method.owner.scope.unit.file.locate({
        start: mode.method.start,
        end: mode.method.nameSpan.end
      }),
      header
    ]
  }
  if (mode.kind !== 'switched-off') return [header]
  const constant = mode.value && variableOf(types, mode.value)
  return [
    header,
    ...mode.configuration.chain.slice(0, -1).map((each) => each.type.scope.unit.file.locate(each)),
    ...(constant ? [constant.scope.unit.file.locate(constant)] : [])
  ]
}
