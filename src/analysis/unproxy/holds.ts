import type { Call, Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { isWritten } from '../../java/unwritten.js'
import { annotationName } from '../../spring/annotations.js'
import { beanCallOf } from '../../spring/bean-calls.js'
import { PROXYING } from '../../spring/catalogue.js'
import { declaredModeOf } from '../../spring/modes.js'
import type { Reliance } from '../../spring/reliance.js'
import { describeUnread } from '../../spring/wording.js'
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
export function holdOfReliance(
  program: Program,
  type: TypeDeclaration,
  reliance: Reliance
): Hold | undefined {
  if (reliance.kind === 'call') return holdOfCall(program, reliance.call)
  const method = 'method' in reliance ? reliance.method : undefined
  const callee = reliance.kind === 'library-call' ? reliance.call.bean.method : method
  return {
    ...(placeOfReliance(program, reliance) ?? placeOfType(type)),
    kind: reliance.kind,
    callee: callee?.name,
    reason: describe(reliance)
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

function placeOfReliance({ types }: Program, reliance: Reliance): Place | undefined {
  if ('type' in reliance) return placeOfType(reliance.type)
  if ('path' in reliance) {
    const [file] = readable(types.locator.workspace, [reliance.path])
    const at = 'method' in reliance ? (file?.text.indexOf(reliance.method.name) ?? 0) : 0
    return file && { file, line: file.lineAt(Math.max(at, 0)) }
  }
  if (reliance.kind !== 'callback' || !isWritten(reliance.method)) return undefined
  const { file } = reliance.method.owner.scope.unit
  return { file, line: file.lineAt(reliance.method.nameSpan.start) }
}

function describe(reliance: Exclude<Reliance, { kind: 'call' }>): string {
  const called = ({ name }: Method): string => code(`${name}()`)
  switch (reliance.kind) {
    case 'library-call':
      return `${code(simpleName(reliance.call.library))} calls ${called(reliance.call.bean.method)}, and a library's code cannot be rewritten.`
    case 'expression':
      return `An expression seems to call ${called(reliance.method)}.`
    case 'reflection':
      return `A string names ${called(reliance.method)} in a file that calls methods by reflection.`
    case 'delegate':
      return `Lombok's ${code('@Delegate')} may generate a call to ${called(reliance.method)}.`
    case 'unreadable-caller':
      return `This file may call ${called(reliance.method)}, and could not be read as Java.`
    case 'unreadable-subclass':
      return 'This file seems to hold a subclass, and could not be read as Java.'
    case 'callback':
      return `A framework may call the bean method ${called(reliance.method)} itself, because of ${code(reliance.through)}.`
    case 'advice':
      return `It has an interface and may be advised, because of ${code(reliance.advice.name)}. Once it is lite, Spring may replace it with a JDK proxy.`
    case 'unknown-supertype':
      return `Its supertype ${code(reliance.supertype.name)} is not known, and may call bean methods.`
    case 'abstract':
      return `${code(reliance.type.name)} is abstract and may be registered itself, which works only by way of the proxy.`
    case 'constructors':
      return `The proxy lacks the private constructors of ${code(reliance.type.name)}, so without it Spring may choose another.`
    case 'factory-aware':
      return `The proxy calls ${code('setBeanFactory')} before the members of ${code(reliance.type.name)} are injected. Without it, that happens after.`
    case 'unsearched':
      return `${describeUnread(reliance.blindSpot)} It may have a caller.`
  }
}
