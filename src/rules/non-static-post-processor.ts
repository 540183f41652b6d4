import { makeMethodStatic } from '../fixes/rewrites/static-method.js'
import { isStatic } from '../java/declarations.js'
import type { Method } from '../java/model.js'
import type { Program } from '../java/program.js'
import { beanOf } from '../spring/beans.js'
import { losesNothingWhenEarly } from '../spring/early-creation.js'
import { declaredModeOf } from '../spring/modes.js'
import {
  returnsFactoryPostProcessor,
  returnsPriorityPostProcessor,
  returnsRegistryPostProcessor
} from '../spring/post-processors.js'
import { isRegisteredByNothing } from '../spring/registration.js'
import { typeText } from '../spring/wording.js'
import { code } from '../support/prose.js'
import { unregisteredNote } from './modes.js'
import type { Report, Rule } from './rule.js'

export const nonStaticPostProcessor: Rule = {
  id: 'non-static-post-processor',
  defaultLevel: 'warning',
  title: 'Post-processor from an instance bean method',
  help: 'To call an instance method that returns a `BeanFactoryPostProcessor`, or a `BeanPostProcessor` that is `PriorityOrdered`, Spring creates its class before `@Autowired`, `@Value` and `@PostConstruct` work. Make the method `static`.',

  mayReport: (file, screen) =>
    screen
      .typesWithBeans(file)
      .flatMap((type) => screen.beanMethodsOf(type))
      .some(
        (method) => !method.words.includes('static') && screen.mayReturnPostProcessor(method, file)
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
    message: describe(program, method, isHarmless) + note,
    isDoubtful: isHarmless || isUnregistered,
    remedy: () => makeMethodStatic(program, method)
  }
}

function describe(program: Program, method: Method, isHarmless: boolean): string {
  const kind = returnsFactoryPostProcessor(program, method)
    ? 'a bean factory post-processor'
    : `a bean post-processor that is ${code('PriorityOrdered')}`
  const losesProxy =
    !isHarmless &&
    returnsRegistryPostProcessor(program, method) &&
    declaredModeOf(program, method.owner).kind === 'full'
  return (
    `${code(typeText(method.returnType))} is ${kind}, so Spring creates ${code(method.owner.name)} very early in order to call ${code(`${method.name}()`)}. ` +
    `That is too early for any ${code('@Autowired')}, ${code('@Value')} or ${code('@PostConstruct')} in the class to work${losesProxy ? ', and too early for the class to be proxied' : ''}.`
  )
}
