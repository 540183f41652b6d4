import { constructorsOf, isFinal, isPrivate, isStatic } from '../java/declarations.js'
import { overriddenBy } from '../java/resolve/members.js'
import type { Call, Method, TypeDeclaration } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { beansIn } from './beans.js'
import { CALLBACK_ANNOTATIONS } from './catalogue.js'
import { knownMethodsOf, possibleLibraryDeclarer } from './supertypes.js'

/** What keeps Spring from generating a subclass that overrides every bean method. */
export type ProxyBarrier =
  | { readonly kind: 'final' | 'record' | 'sealed' | 'private-class' | 'private-constructor' }
  | { readonly kind: 'method'; readonly method: Method; readonly modifier: 'private' | 'final' }

/**
 * Final classes and methods follow `ConfigurationClass.validate` and `BeanMethod.validate`; the
 * others fail later, in CGLIB. In Spring 6.2 and later a class without instance bean methods is not proxied at all.
 */
export const proxyBarriersOf = memoised(
  (program, type: TypeDeclaration): readonly ProxyBarrier[] => {
    const methods = beansIn(program, type)
      .map((bean) => bean.method)
      .filter((method) => !isStatic(method))
    if (methods.length === 0) return []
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

/** Whether it can be shown that nothing calls a bean method of the class. */
export function nothingReliesOnProxy(program: Program, type: TypeDeclaration): boolean {
  const { types, usages } = program
  const subtypes = usages.subtypesOf(type)
  const family = [type, ...subtypes.items]
  const hasUnseenCode = family.some((each) =>
    types.ancestryOf(each).unseen.some((supertype) => !knownMethodsOf(program, supertype))
  )
  if (!subtypes.complete || hasUnseenCode) return false
  const expressions = types.locator.filesMentioning('#{').items
  return family
    .flatMap((each) => beansIn(program, each))
    .filter(({ method }) => !isStatic(method))
    .every(({ method }) => {
      const slot = [method, ...overriddenBy(types, method)]
      // Whoever holds the interface, Spring included, may call a method that implements it.
      const isCallback =
        possibleLibraryDeclarer(program, method) !== undefined ||
        method.annotations.some(({ type: { name } }) => CALLBACK_ANNOTATIONS.test(name))
      const isInExpression = expressions.some((file) => file.text.includes(`.${method.name}(`))
      return !isCallback && !isInExpression && slot.every((each) => isUncalled(program, each))
    })
}

function isUncalled({ usages }: Program, method: Method): boolean {
  const { items, unreadable, complete } = usages.callersOf(method)
  const isOwnSuperCall = (call: Call): boolean =>
    call.receiver?.kind === 'super' && call.scope.method.name === method.name
  return complete && unreadable.length === 0 && items.every(isOwnSuperCall)
}
