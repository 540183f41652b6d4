import { isFinal, isInterface, isPrivate, isVarargs } from '../../java/declarations.js'
import { declaredMethods, memberMethods, overriddenBy } from '../../java/resolve/members.js'
import type { Method, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { callsNamed } from '../../java/resolve/usages.js'
import { annotationName, hasAnnotation } from '../../spring/annotations.js'
import { type Bean, beanOf, beansIn } from '../../spring/beans.js'
import { candidatesFor } from '../../spring/candidates.js'
import { CALLBACK_ANNOTATIONS, VALUE } from '../../spring/catalogue.js'
import { possibleLibraryDeclarer } from '../../spring/supertypes.js'
import type { Withheld } from '../fix.js'
import { code, listOf } from '../../support/prose.js'
import {
  asConfigurerBean,
  asConstructorParameter,
  asHelperParameter,
  asPlainParameter,
  asProviderField,
  typeText
} from './patterns.js'

const USE_PROVIDER_FIELD = `Inject an ${code('ObjectProvider')} into a field and ask it for the bean here.`

/** Why the method cannot be given a parameter for the bean. Its calls in this file are not judged. */
export function signatureObstacle(
  program: Program,
  host: Method,
  bean: Bean
): Withheld | undefined {
  return kindObstacle(program, host, bean) ?? usageObstacle(program, host, bean)
}

/** The same for a method that is not a bean method, which has no parameter to reuse either. */
export function hostObstacle(program: Program, host: Method, bean: Bean): Withheld | undefined {
  return beanOf(program, host) ? undefined : kindObstacle(program, host, bean)
}

/** One line on what a changed signature could not be checked against. */
export function signatureCaveat(program: Program, hosts: readonly Method[]): string | undefined {
  const names = (methods: readonly Method[]): string =>
    listOf(methods.map(({ name }) => code(`${name}()`)))
  const unsearched = hosts.filter((host) => !program.usages.callersOf(host).complete)
  if (unsearched.length > 0) {
    return `Only a part of the repository could be searched for calls to and overrides of ${names(unsearched)}; with a checkout, all of it is.`
  }
  const exposed = hosts.filter(
    ({ owner, modifiers }) =>
      owner.modifiers.has('public') &&
      !isFinal(owner) &&
      (isInterface(owner) || modifiers.has('public') || modifiers.has('protected'))
  )
  if (exposed.length === 0) return undefined
  return `Code outside this repository was not checked for calls to and overrides of ${names(exposed)}.`
}

function kindObstacle(program: Program, host: Method, bean: Bean): Withheld | undefined {
  const caller = code(`${host.name}()`)
  const isBeanMethod = beanOf(program, host) !== undefined
  if (!isBeanMethod && beansIn(program, host.owner).length === 0 && !host.owner.scope.owner) {
    return {
      kind: 'not-a-configuration',
      reason: `Inject the bean itself into ${code(host.owner.name)}, rather than going through ${code(bean.method.owner.name)}.`,
      example: asConstructorParameter(host, bean)
    }
  }
  if (host.kind !== 'method') {
    return {
      kind: 'constructor',
      reason: `This code runs while ${code(host.owner.name)} is being constructed, before its beans exist. Move it into the ${code('@Bean')} method that needs it, and give that method the bean as a parameter.`
    }
  }
  const [overridden] = overriddenBy(program.types, host)
  if (overridden || host.annotations.some((each) => annotationName(each) === 'Override')) {
    const why = `${caller} overrides a method, so its signature is fixed.`
    const configurer = isBeanMethod ? undefined : configurerOf(host)
    if (!configurer) return withField('override', why, host, bean)
    return {
      kind: 'override',
      reason: `${why} Instead of implementing ${code(typeText(configurer))} here, return one from a ${code('@Bean')} method that takes the bean as a parameter.`,
      example: asConfigurerBean(host, bean, configurer)
    }
  }
  const declarer = possibleLibraryDeclarer(program, host)
  if (declarer) {
    return {
      kind: 'possible-override',
      reason: `${caller} may override a method of ${code(typeText(declarer))}, whose source is not in the repository. If it does not, add the bean as a parameter.`,
      example: isBeanMethod ? asPlainParameter(host, bean) : asHelperParameter(host, bean)
    }
  }
  const callback = host.annotations.find((each) => isCallback(annotationName(each), isBeanMethod))
  if (callback) {
    return withField(
      'callback',
      `${caller} is called by way of ${code(`@${annotationName(callback)}`)}, so its signature is fixed.`,
      host,
      bean
    )
  }
  if (hasAnnotation(program, host, VALUE)) {
    return withField(
      'fixed-signature',
      `The ${code('@Value')} on ${caller} would apply to a new parameter too.`,
      host,
      bean
    )
  }
  if (isBeanMethod || isPrivate(host)) return undefined
  return {
    kind: 'shared-helper',
    reason: `${caller} is neither a bean method nor private, so anything may call it. Make it private and pass the bean down from the ${code('@Bean')} methods that use it.`,
    example: asHelperParameter(host, bean)
  }
}

function usageObstacle(program: Program, host: Method, bean: Bean): Withheld | undefined {
  const caller = code(`${host.name}()`)
  const { unit } = host.owner.scope
  const [override] = isPrivate(host) ? [] : program.usages.redeclarationsOf(host)
  if (override) {
    const where = code(override.owner.name || override.owner.scope.unit.file.path)
    return withField(
      'overridden',
      `${caller} is overridden in ${where}, which a new parameter would break.`,
      host,
      bean
    )
  }
  const { items, unreadable } = program.usages.callersOf(host)
  const [elsewhere] = [
    ...items.filter((call) => call.scope.unit !== unit).map((call) => call.scope.unit.file.path),
    ...unreadable
  ]
  if (elsewhere !== undefined) {
    return {
      kind: 'called-elsewhere',
      reason: `${caller} is also called from ${code(elsewhere)}, which a new parameter would break. Add the parameter and change that call with it.`,
      example: asPlainParameter(host, bean)
    }
  }
  if (mayCollide(program, host, bean)) {
    return {
      kind: 'overload',
      reason: `With another parameter, ${caller} could clash with an overload or change which one is chosen. Give it a name of its own, then add the parameter.`,
      example: asPlainParameter(host, bean)
    }
  }
  const takesRuntimeArguments =
    beanOf(program, host)?.scope.kind === 'prototype' &&
    host.parameters.some(
      ({ type }) => !type || !isBeanType(program, type) || isAskedWithArguments(program, host)
    )
  if (!takesRuntimeArguments) return undefined
  return withField(
    'runtime-arguments',
    `${caller} is a prototype whose arguments may come from ${code('getBean(…)')}, which a new parameter would break.`,
    host,
    bean
  )
}

function withField(kind: string, why: string, host: Method, bean: Bean): Withheld {
  return { kind, reason: `${why} ${USE_PROVIDER_FIELD}`, example: asProviderField(host, bean) }
}

function configurerOf({ owner }: Method): TypeReference | undefined {
  const [only, other] = owner.supertypes
  return only && !other && !owner.superclass && /Configurer$/.test(only.name) ? only : undefined
}

function isCallback(annotation: string, isBeanMethod: boolean): boolean {
  if (isBeanMethod) return CALLBACK_ANNOTATIONS.test(annotation)
  return !/^(SuppressWarnings|SafeVarargs|Deprecated|SneakyThrows|Nullable|NonNull|Nonnull|NotNull)$/.test(
    annotation
  )
}

function isBeanType(program: Program, type: TypeReference): boolean {
  const { beans, components } = candidatesFor(program, type)
  return program.types.declarationAt(type) !== undefined && beans.length + components.length > 0
}

function isAskedWithArguments({ types }: Program, { returnType }: Method): boolean {
  const { items } = types.locator.filesMentioning(simpleName(returnType?.name ?? ''))
  return items.some(({ text }) => /getObject\(\s*[^\s)]|getBean\([^()]*,/.test(text))
}

function mayCollide(program: Program, host: Method, bean: Bean): boolean {
  const { types, usages } = program
  const { owner, name, parameters } = host
  const inherited = memberMethods(types, owner, name)
  const below = usages.subtypesOf(owner).items.flatMap((type) => declaredMethods(type, name))
  const added = bean.method.returnType && types.resolve(bean.method.returnType)
  const passesNull = callsNamed(owner.scope.unit, name).some((call) =>
    call.arguments.some((argument) => argument.kind === 'literal' && argument.type === 'null')
  )
  return [...inherited, ...below].some((other) => {
    if (other === host) return false
    // Among overloaded bean methods, Spring picks by the number of parameters.
    if (beanOf(program, other) || isVarargs(other) || isVarargs(host) || passesNull) return true
    return other.parameters
      .slice(parameters.length)
      .some(({ type }) => !type || !added || isSubtype(types, added, types.resolve(type)) !== false)
  })
}
