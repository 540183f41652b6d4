import { makeMethodStatic } from '../fixes/rewrites/static-method.js'
import { isStatic } from '../java/declarations.js'
import type { Method } from '../java/model.js'
import type { Program } from '../java/program.js'
import { beanOf } from '../spring/beans.js'
import { declaredModeOf } from '../spring/modes.js'
import {
  returnsFactoryPostProcessor,
  returnsRegistryPostProcessor
} from '../spring/post-processors.js'
import { typeText } from '../spring/wording.js'
import { code } from '../support/prose.js'
import type { Rule } from './rule.js'

export const nonStaticPostProcessor: Rule = {
  id: 'non-static-post-processor',
  defaultLevel: 'warning',
  title: 'Post-processor from an instance bean method',
  help: 'To call an instance method that returns a `BeanFactoryPostProcessor`, Spring creates its class before `@Autowired`, `@Value` and `@PostConstruct` work. Make the method `static`.',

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
      .filter((method) => !isStatic(method) && beanOf(program, method))
      .filter((method) => returnsFactoryPostProcessor(program, method))
      .map((method) => ({
        span: method.nameSpan,
        type: method.owner,
        caller: '',
        callee: method.name,
        message: describe(program, method),
        remedy: () => makeMethodStatic(program, method)
      }))
}

function describe(program: Program, method: Method): string {
  const losesProxy =
    returnsRegistryPostProcessor(program, method) &&
    declaredModeOf(program, method.owner).kind === 'full'
  return (
    `${code(typeText(method.returnType))} is a bean factory post-processor, so Spring creates ${code(method.owner.name)} very early in order to call ${code(`${method.name}()`)}. ` +
    `That is too early for any ${code('@Autowired')}, ${code('@Value')} or ${code('@PostConstruct')} in the class to work${losesProxy ? ', and too early for the class to be proxied' : ''}.`
  )
}
