import { enclosingMethods, isStatic, methodsWithin } from '../../../java/declarations.js'
import { lombokAnnotation } from '../../../java/lombok/annotations.js'
import type { Method, TypeDeclaration } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { typeOfDeclaration } from '../../../java/resolve/types.js'
import { mayBeAdvised } from '../../../spring/advice.js'
import { applicationOf } from '../../../spring/application.js'
import { beansIn } from '../../../spring/beans.js'
import {
  BEAN_POST_PROCESSOR,
  FACTORY_POST_PROCESSOR,
  PRIORITY_ORDERED
} from '../../../spring/catalogue.js'
import { creatorsOf } from '../../../spring/creators.js'
import { createdEarly } from '../../../spring/graph/early.js'
import { isManaged } from '../../../spring/injection.js'
import { creationMethodsOf } from '../../../spring/lifecycle.js'
import { returnsPriorityPostProcessor } from '../../../spring/post-processors.js'
import { inheritsOneOf, unknownSupertypeOf } from '../../../spring/supertypes.js'
import { typeText } from '../../../spring/wording.js'
import { code } from '../../../support/prose.js'
import { allOf, type Answer, forEach, no, tooManyPostProcessors, unknown, YES } from '../answer.js'

/** A new field would show in the constructor, the builder or the methods that these generate. */
const SHAPED_BY_FIELDS = [
  'AllArgsConstructor',
  'Value',
  'FieldDefaults',
  'Builder',
  'SuperBuilder',
  'UtilityClass'
]

/** Whether a new `@Autowired` field of the method's class is filled whenever the method runs. */
export function isFieldFilled(program: Program, host: Method): Answer {
  const { owner } = host
  const name = code(owner.name)
  if (owner.kind !== 'class' || owner.scope.method || enclosingMethods(host).some(isStatic)) {
    return no(
      'fixed-signature',
      'No injected field can be used from here. Move this code to a bean method.'
    )
  }
  if (!isManaged(program, owner)) {
    return no('not-a-configuration', 'Inject the bean itself, rather than its configuration class.')
  }
  return allOf(
    () => isInjectedInFull(program, owner),
    // A class proxy cannot hand a final method on, and its own fields stay empty.
    () =>
      host.modifiers.has('final') && mayBeAdvised(program, typeOfDeclaration(owner))
        ? unknown(
            'not-injected',
            `Check that the final ${code(`${host.name}()`)} is never called on a proxy of ${name}.`
          )
        : YES
  )
}

const isInjectedInFull = memoised((program, owner: TypeDeclaration): Answer => {
  const { items, unreadable } = program.usages.subtypesOf(owner)
  const shaping = SHAPED_BY_FIELDS.find((each) => lombokAnnotation(owner, each))
  if (shaping) {
    return no(
      'fixed-signature',
      `A new field would change what Lombok's ${code(`@${shaping}`)} generates. Inject an ${code('ObjectProvider')} by hand.`
    )
  }
  return allOf(
    () => forEach([owner, ...items], (type) => isInjectedByContainer(program, type)),
    () =>
      unreadable[0]
        ? unknown(
            'not-injected',
            `Check that only Spring creates the subclass in ${code(unreadable[0].path)}.`
          )
        : YES
  )
})

function isInjectedByContainer(program: Program, type: TypeDeclaration): Answer {
  const name = code(type.name || 'an anonymous subclass')
  const application = applicationOf(program, type.scope.unit.file)
  const early = createdEarly(application, FACTORY_POST_PROCESSOR)
  const isTooEarly =
    early?.has(type) === true ||
    [BEAN_POST_PROCESSOR, PRIORITY_ORDERED].every((each) => inheritsOneOf(program, type, [each])) ||
    beansIn(program, type).some(
      ({ method }) => !isStatic(method) && returnsPriorityPostProcessor(program, method)
    )
  if (isTooEarly) {
    return no(
      'post-processor',
      `${name} is created for a post-processor, before fields are injected. Make that bean method ${code('static')} first.`
    )
  }
  const maker = type.name === '' ? type.scope.unit.file.path : creatorsOf(program, type)[0]
  if (maker !== undefined) {
    return no(
      'not-injected',
      `${code(maker)} creates ${name} without Spring, so an injected field would stay null.`
    )
  }
  if (!early) return tooManyPostProcessors(type.name)
  const supertype = unknownSupertypeOf(program, type)
  if (supertype) {
    return unknown(
      'not-injected',
      `Check that ${code(typeText(supertype))}, whose library is not known, does not run this code before ${name} is complete.`
    )
  }
  const handsItselfOut = creationMethodsOf(program, type)
    .flatMap(methodsWithin)
    .some(({ body }) =>
      body.selves.some(
        ({ kind, use }) => kind === 'this' && (use?.kind === 'argument' || use?.kind === 'assigned')
      )
    )
  return handsItselfOut
    ? unknown(
        'not-injected',
        `${name} hands itself out while it is being created. Check that this code runs only later.`
      )
    : YES
}
