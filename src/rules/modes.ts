import type { TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { variableOf } from '../java/resolve/values.js'
import { isWritten } from '../java/synthetic.js'
import { annotationName } from '../spring/annotations/merged.js'
import type { ConcreteClass } from '../spring/proxy/modes.js'
import { code } from '../support/prose.js'
import type { Location } from '../workspace/source-file.js'
import { UNSETTLED } from './versions.js'

// How the rules speak of a class's mode, and where they point to for it.

export function describeMode({ type, mode }: ConcreteClass, isSubclass = false): string {
  const name = `${isSubclass ? 'the subclass ' : ''}${code(type.name)}`
  switch (mode.kind) {
    case 'switched-off': {
      const { written } = mode.configuration
      const setting = code('proxyBeanMethods = false')
      if (written.attributes.has('proxyBeanMethods')) return `${name} sets ${setting}`
      return `${name} gets ${setting} from ${code(`@${annotationName(written)}`)}`
    }
    case 'stereotype':
      return `${name} has ${code(`@${annotationName(mode.annotation)}`)} rather than ${code('@Configuration')}`
    case 'too-early':
      if (mode.lookUp) {
        return `${name} is created before its proxy, when the post-processor ${code(mode.lookUp.processor.name)} looks up one of its beans`
      }
      return mode.method
        ? `${name} is created early for the post-processor ${code(`${mode.method.name}()`)}`
        : `${name} is created early as a registry post-processor`
    default:
      return `${name} has no ${code('@Configuration')} of its own`
  }
}

/** A clause: what has to be so for a class whose mode is in doubt to be without a proxy. */
export function describeUncertainMode({ type, mode }: ConcreteClass): string {
  const owner = code(type.name)
  if (mode.kind === 'too-early' && mode.lookUp) {
    return `when the post-processor ${code(mode.lookUp.processor.name)} looks up a bean of ${owner}, too early for it to be proxied`
  }
  if (mode.kind !== 'unknown') {
    return `when a conditional post-processor has ${owner} created too early to be proxied`
  }
  if (mode.because === 'value') {
    return `if ${code(mode.name)} is false for ${owner} (its value could not be read)`
  }
  if (mode.because === 'version') {
    return `in a version where ${code(mode.name)} does not make ${owner} a proxied ${code('@Configuration')} (${UNSETTLED})`
  }
  return `unless ${code(mode.name)}, which is not in the repository, makes ${owner} a proxied ${code('@Configuration')}`
}

/** A sentence to append, with the space before it. */
export function unregisteredNote(type: TypeDeclaration | undefined): string {
  return type ? ` For now, nothing in the repository registers ${code(type.name)}.` : ''
}

/** The class's annotation or its header, then whatever elsewhere decides its mode. */
export function placesDeciding({ types }: Program, { type, mode }: ConcreteClass): Location[] {
  const { file } = type.scope.unit
  const header = file.locate({
    start: type.start,
    end: type.supertypes.at(-1)?.end ?? type.nameSpan.end
  })
  if (mode.kind === 'too-early' && mode.lookUp) {
    const { call } = mode.lookUp
    return [call.scope.unit.file.locate(call), header]
  }
  if (mode.kind === 'too-early' && mode.method && isWritten(mode.method)) {
    return [
      mode.method.owner.scope.unit.file.locate({
        start: mode.method.start,
        end: mode.method.nameSpan.end
      }),
      header
    ]
  }
  if (mode.kind !== 'switched-off') return [header]
  const constant = mode.value && variableOf(types, mode.value)
  return [
    header,
    ...mode.configuration.chain
      .slice(0, -1)
      .filter(isWritten)
      .map((each) => each.type.scope.unit.file.locate(each)),
    ...(constant ? [constant.scope.unit.file.locate(constant)] : [])
  ]
}
