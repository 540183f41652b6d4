import { type Fix, simpleFix, type Withheld } from '../fixes/fix.js'
import { addStatic } from '../fixes/layout.js'
import { typeText } from '../fixes/parameter/patterns.js'
import { signatureCaveat } from '../fixes/parameter/signature-obstacles.js'
import { code } from '../fixes/prose.js'
import { isInner, isInterface, isStatic } from '../java/declarations.js'
import { usesInstanceOf } from '../java/instance-state.js'
import { overriddenBy } from '../java/members.js'
import type { Method } from '../java/model.js'
import type { Program } from '../java/program.js'
import { beanOf } from '../spring/beans.js'
import { declaredModeOf } from '../spring/modes.js'
import {
  returnsFactoryPostProcessor,
  returnsRegistryPostProcessor
} from '../spring/post-processors.js'
import { possibleLibraryDeclarer } from '../spring/supertypes.js'
import type { Rule } from './rule.js'

const STATIC = code('static')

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
        remedy: () => makeStatic(program, method)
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

function makeStatic(program: Program, method: Method): Fix | Withheld {
  const { types, usages } = program
  const { owner } = method
  const overrides =
    overriddenBy(types, method).length > 0 ||
    method.annotations.some(({ type }) => type.name === 'Override')
  const isInherited =
    overrides ||
    possibleLibraryDeclarer(program, method) !== undefined ||
    usages.redeclarationsOf(method).length > 0
  if (
    isInherited ||
    !method.hasBody ||
    isInterface(owner) ||
    isInner(owner) ||
    method.hasReceiverParameter
  ) {
    const reason = `The method cannot become ${STATIC} where it stands. Move it to a configuration class of its own, as a ${STATIC} method.`
    return { kind: 'fixed-signature', reason }
  }
  if (usesInstanceOf(program, [method], owner)) {
    const reason = `The method uses the instance of ${code(owner.name)}. Take what it needs as parameters, such as the ${code('Environment')}, then make it ${STATIC}.`
    return { kind: 'instance-state', reason }
  }
  const { items, unreadable } = usages.callersOf(method)
  if (items.length + unreadable.length > 0) {
    const reason = `The method is also called directly, and Spring never intercepts a static one. Inject the bean there, then make it ${STATIC}.`
    return { kind: 'called-elsewhere', reason }
  }
  const description = `Make the method ${STATIC}, so that Spring can call it without creating the class.`
  const fix = simpleFix(owner.scope.unit.file, description, addStatic(method, method.headerStart))
  return { ...fix, caveat: signatureCaveat(program, [method]) }
}
