import { makeMethodStatic } from '../fixes/rewrites/static-method.js'
import { isStatic } from '../java/declarations.js'
import type { Method } from '../java/model.js'
import type { Program } from '../java/program.js'
import { beanOf } from '../spring/beans/bean-methods.js'
import { losesNothingWhenEarly } from '../spring/harms/harmless-when-early.js'
import type { Harm } from '../spring/harms/harm.js'
import { victimOf } from '../spring/harms/of-early-creation.js'
import {
  mayReturnEarlyPostProcessor,
  returnsFactoryPostProcessor,
  returnsPriorityPostProcessor
} from '../spring/processors/post-processors.js'
import { isRegisteredByNothing } from '../spring/registration/registrations.js'
import { code } from '../support/prose.js'
import { describeProperties } from './harms.js'
import { unregisteredNote } from './modes.js'
import type { Description, Report, Rule } from './rule.js'

export const nonStaticPostProcessor: Rule = {
  id: 'non-static-post-processor',
  defaultLevel: 'warning',
  title: 'Post-processor from an instance bean method',
  problem: 'created too early',
  help: 'To call an instance method that returns a `BeanFactoryPostProcessor`, or a `BeanPostProcessor` that is `PriorityOrdered`, Spring creates its class before `@Autowired`, `@Value` and `@PostConstruct` work. Make the method `static`.',

  mayReport: (file, screen) =>
    screen
      .typesWithBeans(file)
      .flatMap((type) => screen.beanMethodsOf(type))
      .some(
        (method) =>
          !method.words.includes('static') && mayReturnEarlyPostProcessor(screen, method, file)
      ),

  check: ({ program, unit }) =>
    unit.types
      .flatMap((type) => type.methods)
      .filter((method) => !isStatic(method) && !method.origin && beanOf(program, method))
      .filter(
        (method) =>
          returnsFactoryPostProcessor(program, method) ||
          returnsPriorityPostProcessor(program, method)
      )
      .map((method) => reportOf(program, method))
}

function reportOf(program: Program, method: Method): Report {
  const { owner } = method
  const isHarmless = losesNothingWhenEarly(program, owner)
  const isUnregistered = !isHarmless && isRegisteredByNothing(program, owner)
  const note = isHarmless
    ? ' For now, the class has none of these.'
    : unregisteredNote(isUnregistered ? owner : undefined)
  return {
    span: method.nameSpan,
    type: owner,
    caller: '',
    callee: method.name,
    describe: () => describe(program, method, note),
    isDoubtful: isHarmless || isUnregistered,
    remedy: () => makeMethodStatic(program, method)
  }
}

function describe(program: Program, method: Method, note: string): Description {
  const { type, harms } = victimOf(program, method)
  const name = code(type.name)
  const lead =
    harms.flatMap((harm) => describeHarm(harm, name) ?? [])[0] ??
    `${code('@Autowired')}, ${code('@Value')} and ${code('@PostConstruct')} cannot work in ${name}`
  const kind = returnsFactoryPostProcessor(program, method) ? '' : `${code('PriorityOrdered')} `
  const proxy = harms.some((harm) => harm.kind === 'proxy')
    ? ', and too early for the class to be proxied'
    : ''
  return {
    message: `${lead}. To get the ${kind}post-processor from ${code(`${method.name}()`)}, Spring creates ${name} before injection works${proxy}.${note}`,
    harms: harms.map((harm) => harm.kind)
  }
}

function describeHarm(harm: Harm, owner: string): string | undefined {
  switch (harm.kind) {
    case 'start-up':
      return `An application with ${owner} fails to start, as Spring cannot fill its constructor`
    case 'injection':
      if (harm.member === 'method') {
        return `Spring never calls ${code(`${harm.name}(…)`)} on ${owner}`
      }
      return `The field ${code(harm.name)} of ${owner} ${harm.member === 'field' ? 'stays null' : 'is never injected'}`
    case 'properties':
      return `The ${describeProperties(harm.prefix)} of ${owner} are never bound`
    case 'init':
      return `Spring never calls the init method ${code(`${harm.method}()`)} of ${owner}`
    case 'proxy':
      return `Calls to the ${code('@Bean')} methods of ${owner} do not get its beans`
    default:
      return undefined
  }
}
