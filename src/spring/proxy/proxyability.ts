import { constructorsOf, isFinal, isPrivate, isStatic } from '../../java/declarations.js'
import { platformAt } from '../../java/library/facts.js'
import { mayBeClosedByLombok } from '../../java/lombok/annotations.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import type { SketchedDeclaration, SketchedType } from '../../java/syntax/sketch/sketch.js'
import { moduleOf } from '../../libraries/versions/index.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { hasAnnotation } from '../annotations/merged.js'
import { beansIn } from '../beans/bean-methods.js'
import { BOOT_CONFIGURATION } from '../known/types.js'
import { mayBeProxied } from './modes.js'
import { isEvident, registrationsOf } from '../registration/registrations.js'
import type { Screen } from '../prefilter/screen.js'

/** What keeps Spring from generating a subclass that overrides every bean method. */
export type ProxyBarrier =
  | { readonly kind: 'final' | 'record' | 'sealed' | 'private-class' | 'private-constructor' }
  | { readonly kind: 'method'; readonly method: Method; readonly modifier: 'private' | 'final' }

/**
 * Final classes and methods follow `ConfigurationClass.validate` and `BeanMethod.validate`; the
 * others fail later, in CGLIB. They matter only where the class `isSubclassed`.
 */
export const proxyBarriersOf = memoised(
  (program, type: TypeDeclaration): readonly ProxyBarrier[] => {
    const methods = beansIn(program, type)
      .map((bean) => bean.method)
      .filter((method) => !isStatic(method))
    const barriers = methods.flatMap((method): ProxyBarrier[] => {
      const modifier = isPrivate(method)
        ? 'private'
        : method.modifiers.has('final')
          ? 'final'
          : undefined
      return modifier ? [{ kind: 'method', method, modifier }] : []
    })
    const constructors = constructorsOf(type)
    if (isFinal(type)) barriers.push({ kind: type.kind === 'record' ? 'record' : 'final' })
    else if (type.modifiers.has('sealed')) barriers.push({ kind: 'sealed' })
    if (type.kind !== 'record' && constructors.every(isPrivate)) {
      if (constructors.length > 0) barriers.push({ kind: 'private-constructor' })
      else if (isPrivate(type)) barriers.push({ kind: 'private-class' })
    }
    return barriers
  }
)

/**
 * Since 6.2 Spring spares a class without instance bean methods its proxy, but only one that the
 * context is started from. One that it finds by a scan, an import or a list is subclassed as ever.
 */
export function isSubclassed(program: Program, type: TypeDeclaration): boolean {
  if (beansIn(program, type).some(({ method }) => !isStatic(method))) return true
  const { generations } = platformAt(program, type.scope.unit)
  if (generations.every((each) => each === '2.7' || each === '3.3')) return true
  const registrations = registrationsOf(program, type)
  const isStart =
    hasAnnotation(program, type, BOOT_CONFIGURATION) ||
    registrations.some(({ kind }) => kind === 'listed')
  const homeOf = ({ scope }: TypeDeclaration): string =>
    moduleOf(program.types.locator.workspace, scope.unit.file.path)
  return registrations.some((registration) => {
    if (registration.kind === 'resource') return !registration.path.endsWith('.xml')
    // Applications in different modules often share a package, and seldom a class path.
    if (registration.kind === 'scan' && isStart && homeOf(registration.by) !== homeOf(type)) {
      return false
    }
    return registration.kind !== 'listed' && isEvident(registration)
  })
}

/** Every barrier has one of these words, unless Lombok makes it. */
const CLOSING = ['final', 'private', 'record', 'sealed']
const CLOSED_CLASS = new RegExp(
  `\\b(${CLOSING.join('|')})\\s+(\\w+\\s+){0,3}class\\s|\\brecord\\s|\\bprivate\\s+[A-Z]\\w*\\s*\\(|\\blombok\\b`
)

/** From sketches: false only if the type has no barrier, or is not proxied. */
export function mayHaveProxyBarrier(screen: Screen, type: SketchedType): boolean {
  const isClosed = ({ words }: SketchedDeclaration): boolean =>
    words.some((word) => CLOSING.includes(word))
  const methods = screen.beanMethodsOf(type).filter(({ words }) => !words.includes('static'))
  const constructors = type.methods.filter(({ name }) => name === type.name)
  const isSuspect = mayBeClosedByLombok(type) || [type, ...constructors].some(isClosed)
  // A subclass may be proxied where the type that declares the method is not.
  return methods.some(isClosed) || (isSuspect && mayBeProxied(screen, type))
}

/** From the text alone: false only if no class of the file has a barrier other than a method. */
export function mayHaveClosedClass({ text }: SourceFile): boolean {
  return CLOSED_CLASS.test(text)
}
