import type { Call, Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { offsetOfSupertype } from '../../java/resolve/foreign-subtypes.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { isWritten } from '../../java/synthetic.js'
import { annotationName } from '../../spring/annotations/merged.js'
import { beanCallOf } from '../../spring/proxy/bean-calls.js'
import { wordsFor } from '../../spring/proxy/indirect-callers/expressions.js'
import { PROXYING } from '../../spring/known/types.js'
import { declaredModeOf } from '../../spring/proxy/modes.js'
import type { ProxyDependency } from '../../spring/proxy/proxy-dependencies.js'
import { describeUnread } from '../../fixes/wording.js'
import { asPattern } from '../../support/patterns.js'
import { code } from '../../support/prose.js'
import { readable } from '../../workspace/workspace.js'
import type { Hold, HoldKind, Place } from './outcome.js'
import { placeOfCall, placeOfType } from './places.js'

// What keeps a class proxied, whatever is rewritten.

export function holdAtType(type: TypeDeclaration, kind: HoldKind, reason: string): Hold {
  return { ...placeOfType(type), kind, reason }
}

export function holdAtCall(call: Call, kind: HoldKind, reason: string): Hold {
  return { ...placeOfCall(call), kind, callee: call.name, reason }
}

/** Why the class's annotation cannot be switched. */
export function holdOfAnnotation(program: Program, type: TypeDeclaration): Hold | undefined {
  const mode = declaredModeOf(program, type)
  if (mode.kind !== 'full') {
    const reason = `The value of its ${code('proxyBeanMethods')} could not be read.`
    return holdAtType(type, 'annotation', reason)
  }
  const { written } = mode.configuration
  if (program.types.is(written.type, ...PROXYING)) return undefined
  const reason = `Its proxy comes from ${code(`@${annotationName(written)}`)}, which is a composed annotation.`
  return holdAtType(type, 'annotation', reason)
}

/** Undefined for a call that the proxy answers with a shared bean, which is for the proof to judge. */
export function holdOfDependency(
  program: Program,
  type: TypeDeclaration,
  dependency: ProxyDependency
): Hold | undefined {
  if (dependency.kind === 'call') return holdOfCall(program, dependency.call)
  const method = 'method' in dependency ? dependency.method : undefined
  const callee = dependency.kind === 'library-call' ? dependency.call.bean.method : method
  return {
    ...(placeOfDependency(program, type, dependency) ?? placeOfType(type)),
    kind: dependency.kind,
    callee: callee?.name,
    reason: describe(dependency)
  }
}

function holdOfCall(program: Program, call: Call): Hold | undefined {
  const beanCall = beanCallOf(program, call)
  const called = code(`${call.name}()`)
  if (!beanCall) {
    const reason = `This call to ${called} may reach the proxy, but where its receiver comes from, or which method it means, could not be settled.`
    return holdAtCall(call, 'unfollowed-call', reason)
  }
  if (beanCall.bypass) {
    const reason = `This call to ${called} is not always intercepted even now. Resolve that ${code('direct-bean-call')} finding first.`
    return holdAtCall(call, 'existing-finding', reason)
  }
  if (beanCall.variants.some(({ scope }) => scope.kind === 'prototype')) {
    const reason = `${called} is a prototype, and the proxy has Spring inject and initialise each instance. Get them from an ${code('ObjectProvider')}.`
    return holdAtCall(call, 'prototype', reason)
  }
  return undefined
}

function placeOfDependency(
  { types, usages }: Program,
  type: TypeDeclaration,
  dependency: ProxyDependency
): Place | undefined {
  if ('type' in dependency) return placeOfType(dependency.type)
  if ('path' in dependency) {
    const [file] = readable(types.locator.workspace, [dependency.path])
    if (!file) return undefined
    const offsets =
      'method' in dependency
        ? wordsFor(dependency.method).map((word) => file.text.search(`\\b${asPattern(word)}\\b`))
        : [type, ...usages.subtypesOf(type).items].map(
            ({ name }) => offsetOfSupertype(file, name) ?? -1
          )
    return { file, line: file.lineAt(offsets.find((each) => each >= 0) ?? 0) }
  }
  if (dependency.kind !== 'callback' || !isWritten(dependency.method)) return undefined
  const { file } = dependency.method.owner.scope.unit
  return { file, line: file.lineAt(dependency.method.nameSpan.start) }
}

function describe(dependency: Exclude<ProxyDependency, { kind: 'call' }>): string {
  const called = ({ name }: Method): string => code(`${name}()`)
  switch (dependency.kind) {
    case 'library-call':
      return `${code(simpleName(dependency.call.library))} calls ${called(dependency.call.bean.method)}, and a library's code cannot be rewritten.`
    case 'expression':
      return `An expression seems to call ${called(dependency.method)}.`
    case 'reflection':
      return `A string names ${called(dependency.method)} in a file that calls methods by reflection.`
    case 'delegate':
      return `Lombok's ${code('@Delegate')} may generate a call to ${called(dependency.method)}.`
    case 'unreadable-caller':
      return `This file may call ${called(dependency.method)}, and could not be read as Java.`
    case 'unreadable-subclass':
      return 'This file seems to hold a subclass, and could not be read as Java.'
    case 'callback':
      return `A framework may call the bean method ${called(dependency.method)} itself, because of ${code(dependency.through)}.`
    case 'advice':
      return `It has an interface and may be advised, because of ${code(dependency.advice.name)}. Once it is lite, Spring may replace it with a JDK proxy.`
    case 'unknown-supertype':
      return `Its supertype ${code(dependency.supertype.name)} is not known, and may call bean methods.`
    case 'abstract':
      return `${code(dependency.type.name)} is abstract and may be registered itself, which works only by way of the proxy.`
    case 'constructors':
      return `The proxy lacks the private constructors of ${code(dependency.type.name)}, so without it Spring may choose another.`
    case 'factory-aware':
      return `The proxy calls ${code('setBeanFactory')} before the members of ${code(dependency.type.name)} are injected. Without it, that happens after.`
    case 'unsearched':
      return `${describeUnread(dependency.blindSpot)} It may have a caller.`
  }
}
