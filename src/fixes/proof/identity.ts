import { isInterface } from '../../java/declarations.js'
import { factsOf, supertypeNamesOf } from '../../java/library/ancestry.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { mayGetInterfaceProxy } from '../../spring/advice.js'
import { type Application, applicationOf } from '../../spring/application.js'
import type { BeanCall } from '../../spring/bean-calls.js'
import type { Bean } from '../../spring/beans.js'
import { isWrapper } from '../../spring/container.js'
import { isLabelTaken } from '../../spring/labels.js'
import { productsOf } from '../../spring/products.js'
import { callOf, typeText } from '../../spring/wording.js'
import { code } from '../../support/prose.js'
import { mentions } from '../../workspace/word-search.js'
import { allOf, type Answer, forEach, no, tooManyPostProcessors, unknown, YES } from './answer.js'
import { areArgumentsSprings } from './identity/arguments.js'
import { isFactoryUsedRightly } from './identity/factories.js'
import { hasNoNamesake } from './identity/namesakes.js'
import { isSoleReplaceable, replaceabilityOf } from './identity/replaceable.js'
import { replacingProcessorOf } from './identity/processors.js'
import type { Injection, Subject } from './subject.js'

// Identity: is it that bean?

/** Whether the call means the bean at all, however that is then obtained. */
export function meansTheBean(program: Program, subject: Subject): Answer {
  return allOf(
    () => isCalleeSettled(program, subject),
    () => areArgumentsSprings(program, subject),
    () => isFactoryUsedRightly(program, subject)
  )
}

/** Whether a new injection point gets that bean, as an object of the declared type. */
export function selectsTheBean(
  program: Program,
  subject: Subject,
  hasRunUnderProxy: boolean
): Answer {
  const { injection, variants, host } = subject
  const application = applicationOf(program, host.owner.scope.unit.file)
  return allOf(
    () => isSelectable(application, injection),
    // The proxy looked the name up and cast the result, just as the injection point will.
    () => (hasRunUnderProxy ? YES : hasNoNamesake(application, subject)),
    () =>
      hasRunUnderProxy
        ? YES
        : forEach(variants, (bean) => keepsItsClass(application, injection, bean))
  )
}

function isCalleeSettled(program: Program, beanCall: BeanCall): Answer {
  const { types, usages } = program
  const { bean, bypass, target, variants, isAlwaysBean } = beanCall
  const called = code(callOf(bean))
  const isOverriddenHere = (override: Method): boolean =>
    types.ancestryOf(override.owner).seen.includes(target.type)
  if (
    target.via === 'super' &&
    (usages.redeclarationsOf(bean.method).some(isOverriddenHere) || isRedeclared(program, beanCall))
  ) {
    return no(
      'overridden-callee',
      `The bean is made by the override, not by ${code(`super.${callOf(bean)}`)}. Move what both need into a method without ${code('@Bean')}.`
    )
  }
  const declared = bean.method.returnType
  const isAlike = ({ names, method: { returnType } }: Bean): boolean =>
    names[0] === bean.names[0] &&
    !!declared &&
    !!returnType &&
    isSubtype(types, types.resolve(returnType), types.resolve(declared)) === true
  if (!isAlwaysBean || variants.some((each) => each !== bean && !isAlike(each))) {
    return no(
      'overridden-callee',
      `Subclasses define ${called} differently, so no one injection fits them all. Make it a bean of one name and type in each.`
    )
  }
  switch (bypass?.doubt?.kind) {
    case 'inherited-name':
      return unknown(
        'uncertain-callee',
        `Check that this is the bean method, and not one of ${code(bypass.doubt.supertype)}.`
      )
    case 'version':
      return unknown(
        'uncertain-callee',
        `Check that ${called} is a bean method in your version of the library.`
      )
    case 'no-subclass':
      return unknown(
        'overridden-callee',
        `Check that no subclass elsewhere renames ${called} or makes it conditional.`
      )
    default:
      return YES
  }
}

/** A library's method has no subclasses on record, so the search starts from the caller's class. */
function isRedeclared({ types, usages }: Program, { target, bean }: BeanCall): boolean {
  const family = [...types.ancestryOf(target.type).seen, ...usages.subtypesOf(target.type).items]
  return (
    bean.method.origin === 'library' &&
    family.some(({ methods }) => methods.some(({ name }) => name === bean.method.name))
  )
}

function isSelectable(application: Application, { bean, type, selector }: Injection): Answer {
  const { program } = application
  const called = code(callOf(bean))
  const [name] = bean.names
  if (isWrapper(program, type)) {
    return no(
      'special-type',
      `Spring itself builds a parameter of type ${code(typeText(type))}, so it never gets this bean. Look it up with ${code('getBean')}, by name.`
    )
  }
  // What is registered for a type beats a bean, whatever the qualifier.
  const isResolved = application
    .sourcesMentioning('registerResolvableDependency')
    .some(({ text }) => mentions(text, `${simpleName(type.name)}.class`))
  if (isResolved && selector !== 'name') {
    return unknown(
      'ambiguous-bean',
      `Check that ${code('registerResolvableDependency')} supplies no other ${code(typeText(type))}.`
    )
  }
  if (selector === 'type') {
    return replaceabilityOf(program, bean)?.by === 'type'
      ? isSoleReplaceable(application, bean, type)
      : YES
  }
  const isLegacyText =
    bean.method.owner.scope.unit.file.encoding === 'latin1' && /[^ -~]/.test(name ?? '')
  if (name === undefined || isLegacyText || (selector === 'name' && /['{}]/.test(name))) {
    return no(
      'ambiguous-bean',
      `The name of the bean that ${called} defines cannot be read from the source. Take it as a parameter with that name as its qualifier.`
    )
  }
  if (selector === 'qualifier' && isLabelTaken(application, bean)) {
    return unknown(
      'ambiguous-bean',
      `Check that no other bean of this type carries ${code(`@Qualifier("${name}")`)}.`
    )
  }
  return YES
}

/** The direct call gave the raw object. The bean may be a proxy that has only its interfaces. */
function keepsItsClass(
  application: Application,
  { type, isProduct }: Injection,
  bean: Bean
): Answer {
  const { program } = application
  const wanted = program.types.resolve(type)
  if (
    wanted.kind !== 'class' ||
    wanted.dimensions > 0 ||
    wanted.names.includes('java.lang.Object')
  ) {
    return YES
  }
  const declaration = program.types.declarationOf(wanted)
  const facts = factsOf(program, wanted)
  if (isInterface(declaration) || facts.some(({ kind }) => kind === 'interface')) return YES
  if (application.isNarrowed) return tooManyPostProcessors(bean.method.owner.name)
  const { created, classes } = productsOf(program, bean.method)
  const made = isProduct ? [wanted] : [wanted, ...created, ...classes.map(typeOfDeclaration)]
  const text = code(typeText(type))
  if (made.some((each) => mayGetInterfaceProxy(program, each, bean.definition))) {
    return unknown(
      'interface-proxy',
      `Check that Spring does not wrap ${text} in a proxy that has only its interfaces.`
    )
  }
  const names = made.flatMap((each) => [...supertypeNamesOf(program, each).names])
  const processor = replacingProcessorOf(application, names, bean)
  return processor
    ? unknown(
        'interface-proxy',
        `Check that ${code(processor)} does not replace the bean with something that is no ${text}.`
      )
    : YES
}
