import { isStatic } from '../java/declarations.js'
import type { Call, Method, TypeDeclaration, TypeReference } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { overriddenBy } from '../java/resolve/members.js'
import { typeOfDeclaration } from '../java/resolve/types.js'
import { mayShareClasspath } from '../libraries/versions/index.js'
import { unique } from '../support/collections.js'
import type { SourceFile } from '../workspace/source-file.js'
import { readable } from '../workspace/workspace.js'
import { type Advice, adviceOn, mayHaveProxyInterface } from './advice.js'
import { annotationName, hasAnnotation, opaqueAnnotation } from './annotations.js'
import { beanOf, beansIn } from './beans.js'
import { CALLBACK_ANNOTATIONS, INJECTING } from './catalogue.js'
import { type LibraryCall, libraryCallsIn } from './library-calls.js'
import { possibleLibraryDeclarer, unknownSupertypeOf } from './supertypes.js'

/** Something that does or may behave differently once the class is not proxied. */
export type Reliance =
  | { readonly kind: 'call'; readonly call: Call; readonly method: Method }
  | { readonly kind: 'library-call'; readonly call: LibraryCall }
  /** A `#{…}` expression, or a Kotlin, Groovy or unparsable file, seems to call the method. */
  | {
      readonly kind: 'expression' | 'unreadable-caller'
      readonly path: string
      readonly method: Method
    }
  | { readonly kind: 'unreadable-subclass'; readonly path: string }
  /** A framework calls the bean method itself, by way of an interface or an annotation. */
  | { readonly kind: 'callback'; readonly method: Method; readonly through: string }
  /** Only a proxied configuration is sure to keep its class when it is advised. */
  | { readonly kind: 'advice'; readonly advice: Advice }
  | { readonly kind: 'unknown-supertype'; readonly supertype: TypeReference }
  | { readonly kind: 'unsearched' }

/** Whether it can be shown that the class would work the same without its proxy. */
export function nothingReliesOnProxy(program: Program, type: TypeDeclaration): boolean {
  return reliancesOnProxy(program, type).length === 0
}

/** Covers the bean methods of its subclasses too, which may inherit its annotation. */
export const reliancesOnProxy = memoised((program, type: TypeDeclaration): readonly Reliance[] => {
  const { items, unreadable } = program.usages.subtypesOf(type)
  const family = [type, ...items]
  const visited = new Set<Method>()
  const onMethods = family.flatMap((heir) =>
    beansIn(program, heir).flatMap(({ method }) => {
      if (isStatic(method) || visited.has(method)) return []
      visited.add(method)
      return reliancesOnMethod(program, method, heir)
    })
  )
  const calls = new Map(onMethods.map((each) => [each.kind === 'call' ? each.call : each, each]))
  const self = typeOfDeclaration(type)
  const advice = mayHaveProxyInterface(program, self) ? adviceOn(program, self) : []
  return [
    ...calls.values(),
    ...family
      .flatMap((each) => libraryCallsIn(program, each).items)
      .map((call) => ({ kind: 'library-call', call }) as const),
    ...unreadable.map(({ path }) => ({ kind: 'unreadable-subclass', path }) as const),
    ...advice.slice(0, 1).map((each) => ({ kind: 'advice', advice: each }) as const),
    ...unique(family.flatMap((each) => unknownSupertypeOf(program, each) ?? [])).map(
      (supertype) => ({ kind: 'unknown-supertype', supertype }) as const
    ),
    ...(program.types.locator.workspace.isChangedFilesOnly ? [{ kind: 'unsearched' } as const] : [])
  ]
})

function reliancesOnMethod(program: Program, method: Method, heir: TypeDeclaration): Reliance[] {
  const { types, usages } = program
  const callers = [method, ...overriddenBy(types, method)].map((each) =>
    usages.callersOf(each, each.origin === 'library' ? heir : each.owner)
  )
  // A call through `super` is never intercepted, so within the override it loses nothing.
  const isOwnSuperCall = (call: Call): boolean =>
    call.receiver?.kind === 'super' && call.scope.method.name === method.name
  const expressions = filesWithExpressions(program, undefined).filter(
    ({ path, text }) =>
      mayCallInExpression(text, method.name) &&
      mayShareClasspath(types.locator.workspace, path, heir.scope.unit.file.path)
  )
  const through = callbackOf(program, method)
  return [
    ...callers
      .flatMap(({ items }) => items)
      .filter((call) => !isOwnSuperCall(call))
      .map((call) => ({ kind: 'call', call, method }) as const),
    ...unique(callers.flatMap(({ unreadable }) => unreadable)).map(
      (path) => ({ kind: 'unreadable-caller', path, method }) as const
    ),
    ...expressions.map(({ path }) => ({ kind: 'expression', path, method }) as const),
    ...(through === undefined ? [] : [{ kind: 'callback', method, through } as const])
  ]
}

function callbackOf(program: Program, method: Method): string | undefined {
  // A library that declares the bean method itself shows its calls in the facts.
  const isLibraryBean = [method, ...overriddenBy(program.types, method)].some(
    (each) => each.origin === 'library' && beanOf(program, each)
  )
  const declarer = isLibraryBean ? undefined : possibleLibraryDeclarer(program, method)
  const annotation =
    method.annotations.find(
      (each) =>
        CALLBACK_ANNOTATIONS.test(each.type.name) ||
        hasAnnotation(program, { annotations: [each] }, ...INJECTING)
    ) ?? opaqueAnnotation(program, method)
  return declarer?.name ?? (annotation && `@${annotationName(annotation)}`)
}

/** `#{config.pool()}`, and `#{config.pool}` for `getPool()`. */
function mayCallInExpression(text: string, name: string): boolean {
  const property = /^(?:get|is)(\p{Lu})(.*)/u.exec(name)
  const asProperty = property && `.${property[1]?.toLowerCase() ?? ''}${property[2] ?? ''}`
  return (text.match(/(#\{|"[^"\n]*@\w+\.)[^\n]*/g) ?? []).some(
    (expression) =>
      expression.includes(`.${name}(`) || (asProperty !== null && expression.includes(asProperty))
  )
}

/** `@PreAuthorize("@config.pool()…")` and its like need no `#{`. */
const filesWithExpressions = memoised((program): SourceFile[] => {
  const { workspace } = program.types.locator
  const paths = [
    workspace.filesMentioning('#{'),
    workspace.filesMentioning('"@'),
    workspace.resourcesMentioning('#{')
  ]
  return readable(workspace, unique(paths.flatMap((each) => each.paths)))
})
