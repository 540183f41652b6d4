import { isInterface } from '../../java/declarations.js'
import { placeOfText } from '../../java/evidence.js'
import { factsOf, supertypeNamesOf } from '../../java/library/ancestry.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { mayGetInterfaceProxy } from '../../spring/processors/advice.js'
import { type ClassPath, classPathOf } from '../../spring/beans/class-path.js'
import type { BeanCall } from '../../spring/proxy/bean-calls.js'
import type { MethodBean } from '../../spring/beans/bean-methods.js'
import { isWrapper } from '../../spring/injection/container.js'
import { isLabelTaken } from '../../spring/beans/labels.js'
import { productsOf } from '../../spring/beans/products.js'
import { callOf, typeText } from '../wording.js'
import { mentions } from '../../workspace/word-search.js'
import { allOf, type Answer, blindSpot, forEach, hazard, refusal, YES } from './doubt.js'
import { areArgumentsSprings } from './identity/arguments.js'
import { isFactoryUsedRightly } from './identity/factories.js'
import { hasNoNamesake } from './identity/namesakes.js'
import { replacingProcessorOf } from './identity/processors.js'
import { isSoleReplaceable, replaceabilityOf } from './identity/defaults.js'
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
  const classPath = classPathOf(program, host.owner.scope.unit.file)
  return allOf(
    () => isSelectable(classPath, injection),
    // The proxy looked the name up and cast the result, just as the injection point will.
    () => (hasRunUnderProxy ? YES : hasNoNamesake(classPath, subject)),
    () =>
      hasRunUnderProxy
        ? YES
        : forEach(variants, (bean) => keepsItsClass(classPath, injection, bean))
  )
}

function isCalleeSettled(program: Program, beanCall: BeanCall): Answer {
  const { types, usages } = program
  const { bean, bypass, target, variants, isAlwaysBean } = beanCall
  const callee = callOf(bean)
  const isOverriddenHere = (override: Method): boolean =>
    types.ancestryOf(override.owner).seen.includes(target.type)
  if (
    target.via === 'super' &&
    (usages.redeclarationsOf(bean.method).some(isOverriddenHere) || isRedeclared(program, beanCall))
  ) {
    return refusal('superIsOverridden', { call: `super.${callee}` })
  }
  const declared = bean.method.returnType
  const isAlike = ({ names, method: { returnType } }: MethodBean): boolean =>
    names[0] === bean.names[0] &&
    !!declared &&
    !!returnType &&
    isSubtype(types, types.resolve(returnType), types.resolve(declared)) === true
  if (!isAlwaysBean || variants.some((each) => each !== bean && !isAlike(each))) {
    return refusal('subclassesDiffer', { callee })
  }
  switch (bypass?.doubt?.kind) {
    case 'inherited-name':
      return blindSpot('mayBeInherited', { supertype: bypass.doubt.supertype })
    case 'version':
      return blindSpot('unknownVersion', { callee })
    case 'no-subclass':
      return blindSpot('subclassElsewhere', { callee })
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

function isSelectable(classPath: ClassPath, { bean, type, selector }: Injection): Answer {
  const { program } = classPath
  const callee = callOf(bean)
  const [name] = bean.names
  if (isWrapper(program, type)) {
    return refusal('builtBySpring', { type: typeText(type) })
  }
  // What is registered for a type beats a bean, whatever the qualifier.
  const resolver = classPath
    .sourcesMentioning('registerResolvableDependency')
    .find(({ text }) => mentions(text, `${simpleName(type.name)}.class`))
  if (resolver && selector !== 'name') {
    return hazard('resolvableDependency', placeOfText(resolver, 'registerResolvableDependency'), {
      type: typeText(type)
    })
  }
  if (selector === 'type') {
    return replaceabilityOf(program, bean)?.by === 'type'
      ? isSoleReplaceable(classPath, bean, type)
      : YES
  }
  const isLegacyText =
    bean.method.owner.scope.unit.file.encoding === 'latin1' && /[^ -~]/.test(name ?? '')
  if (name === undefined || isLegacyText || (selector === 'name' && /['{}]/.test(name))) {
    return refusal('unreadableName', { callee })
  }
  if (selector === 'qualifier' && isLabelTaken(classPath, bean)) {
    return hazard('labelTaken', bean.method, { qualifier: `@Qualifier("${name}")` })
  }
  return YES
}

/** The direct call gave the raw object. The bean may be a proxy that has only its interfaces. */
function keepsItsClass(
  classPath: ClassPath,
  { type, isProduct }: Injection,
  bean: MethodBean
): Answer {
  const { program } = classPath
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
  if (classPath.isNarrowed) return blindSpot('tooManyProcessors', { owner: bean.method.owner.name })
  const { created, classes } = productsOf(program, bean.method)
  const made = isProduct ? [wanted] : [wanted, ...created, ...classes.map(typeOfDeclaration)]
  const text = typeText(type)
  if (made.some((each) => mayGetInterfaceProxy(program, each, bean.definition))) {
    return hazard('interfaceProxy', bean.method, { type: text })
  }
  const names = made.flatMap((each) => [...supertypeNamesOf(program, each).names])
  const processor = replacingProcessorOf(classPath, names, bean)
  return processor ? hazard('replacedByProcessor', bean.method, { processor, type: text }) : YES
}
