// What a scoped proxy cannot do: work outside its scope, or be more than its declared type.

import { isInterface } from '../../../java/declarations.js'
import { originsOf } from '../../../java/flow/origins.js'
import { isFunction, scopeAround, witnessOf } from '../../../java/flow/reads.js'
import type { ValueFlow } from '../../../java/flow/value-flow.js'
import { libraryAncestryOf, supertypeNamesOf } from '../../../java/library/ancestry.js'
import { typeOfValue } from '../../../java/library/calls.js'
import type { Call, Creation, Expression, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { isFromPackage } from '../../../java/resolve/subtyping.js'
import { type ResolvedType, typeOfDeclaration } from '../../../java/resolve/types.js'
import { beanOf, type MethodBean } from '../../../spring/beans/bean-methods.js'
import { productsOf } from '../../../spring/beans/products.js'
import { BATCH, UNSOUGHT_INTERFACES } from '../../../spring/known/methods.js'
import { callOf, typeText } from '../../wording.js'
import { allOf, type Answer, blindSpot, forEach, hazard, YES } from '../doubt.js'
import type { Subject } from '../subject.js'

/** Spring Cloud's scopes hold their beans from the start. */
export function passingScopeOf({ scope }: MethodBean): string | undefined {
  return scope.kind === 'custom' && scope.name !== 'refresh' ? scope.name : undefined
}

/** A step opens its reader only if that is an `ItemStream` too, which its scoped proxy may not be. */
export function hidesNothing(
  program: Program,
  subject: Subject,
  receiver: Call | Creation
): Answer {
  const { bean, injection } = subject
  const values = { callee: callOf(bean), type: typeText(injection.type), method: nameOf(receiver) }
  const declared = supertypeNamesOf(program, program.types.resolve(injection.type)).names
  const isHidden = (name: string): boolean => !declared.has(name) && !UNSOUGHT_INTERFACES.test(name)
  // Spring Batch also finds a listener by `@BeforeStep` and its like.
  const isSought = (type: TypeDeclaration): boolean =>
    isInterface(type) ||
    type.methods.some(({ annotations }) =>
      annotations.some((each) =>
        isFromPackage(program.types, program.types.resolve(each.type), BATCH)
      )
    )
  return forEach(classesMadeBy(program, bean), (made) => {
    if (!made) return blindSpot('hiddenByProxy', values)
    const { types, isComplete } = libraryAncestryOf(program, made)
    const declaration = program.types.declarationOf(made)
    const written = declaration ? program.types.ancestryOf(declaration).seen : []
    const sought = [
      ...types.filter(({ kind }) => kind === 'interface').map(({ name }) => name),
      ...written.filter(isSought).map(({ qualifiedName }) => qualifiedName)
    ]
    if (sought.some(isHidden)) return hazard('hiddenByProxy', receiver, values)
    return isComplete || !made.names.some(isHidden) ? YES : blindSpot('hiddenByProxy', values)
  })
}

/** The nearest that the source tells of each object's class. Undefined where it tells nothing. */
function classesMadeBy(program: Program, { method }: MethodBean): (ResolvedType | undefined)[] {
  const origins = originsOf(program, method).filter((origin) => !isFunction(origin))
  return [
    ...productsOf(program, method).classes.map(typeOfDeclaration),
    ...origins.map((origin) =>
      'annotations' in origin
        ? origin.type && program.types.resolve(origin.type)
        : typeOfValue(program, origin)
    )
  ]
}

/** A scoped proxy can be handed on at any time, but used only within its scope. */
export function isUsedWithinScope(program: Program, subject: Subject, flow: ValueFlow): Answer {
  const { bean, host } = subject
  const scope = passingScopeOf(bean)
  const own = beanOf(program, host)
  if (scope === undefined || (own && passingScopeOf(own) === scope)) return YES
  const atUse = (alias: Expression): Answer => {
    const method = methodRunBy(alias)
    const caller = `${(scopeAround(alias)?.method ?? host).name}()`
    return method ? hazard('scopeAtUse', witnessOf(alias) ?? host, { scope, caller, method }) : YES
  }
  // Spring Batch is made for the beans of its own scopes.
  const isBatch = ['step', 'job'].includes(scope)
  const inLibrary = (call: Call | Creation): Answer =>
    isBatch ? YES : blindSpot('scopeInLibrary', { scope, method: nameOf(call) })
  return allOf(
    () => forEach(flow.aliases, atUse),
    () => forEach(flow.toLibraries, inLibrary)
  )
}

/** The method that this use calls on the object, though it may not be written. */
function methodRunBy({ use }: Expression): string | undefined {
  if (use?.kind === 'receiver') return `${use.of.name}()`
  if (use?.kind === 'iterated') return 'iterator()'
  const isJoined =
    use?.kind === 'operand' && use.of.kind === 'operation' && use.of.operator.includes('+')
  return isJoined ? 'toString()' : undefined
}

function nameOf(call: Call | Creation): string {
  return call.kind === 'call' ? `${call.name}()` : call.type.name
}
