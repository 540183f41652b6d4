import { isPrivate, isStatic } from '../../java/declarations.js'
import { libraryAncestryOf } from '../../java/library/ancestry.js'
import { generationsAt } from '../../java/library/facts.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import type { LibraryType } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { lazy, reachable, unique } from '../../support/collections.js'
import { hasAnnotation } from '../annotations/merged.js'
import { eitherEdition, INJECTING, VALUE } from '../known/types.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'

/**
 * When a framework calls a method: while its own object is being created, once all singletons exist,
 * or while they are being destroyed.
 */
export type Phase = 'creation' | 'running' | 'destruction'

const FACTORY = 'org.springframework.beans.factory'

const ANNOTATIONS: readonly (readonly [Phase, readonly string[]])[] = [
  ['creation', [...eitherEdition('annotation.PostConstruct'), ...INJECTING, VALUE]],
  ['destruction', eitherEdition('annotation.PreDestroy')],
  [
    'running',
    [
      'org.springframework.context.event.EventListener',
      'org.springframework.scheduling.annotation.Scheduled',
      'org.springframework.web.bind.annotation.RequestMapping',
      'org.springframework.messaging.handler.annotation.MessageMapping'
    ]
  ]
]

const INTERFACES: ReadonlyMap<string, Phase> = new Map([
  [`${FACTORY}.InitializingBean`, 'creation'],
  [`${FACTORY}.DisposableBean`, 'destruction'],
  ['java.lang.AutoCloseable', 'destruction'],
  [`${FACTORY}.SmartInitializingSingleton`, 'running'],
  ['org.springframework.boot.CommandLineRunner', 'running'],
  ['org.springframework.boot.ApplicationRunner', 'running']
])

/** Undefined for a method that is no such callback, or whose caller chooses the moment. */
export const phaseOf = memoised((program, method: Method) =>
  phaseWithin(program, method, () => inheritedWithSubclasses(program, method.owner))
)

function phaseWithin(
  program: Program,
  method: Method,
  inherited: () => Inherited
): Phase | undefined {
  if (method.kind !== 'method') return 'creation'
  const [annotated] =
    ANNOTATIONS.find(([, names]) => hasAnnotation(program, method, ...names)) ?? []
  if (annotated) return annotated
  if (isStatic(method) || isPrivate(method)) return undefined
  // Binding calls the setters, and the getters of what it fills.
  if (
    /^(set|get)/.test(method.name) &&
    hasAnnotation(program, method.owner, CONFIGURATION_PROPERTIES)
  ) {
    return 'creation'
  }
  const { ancestors, hooks } = inherited()
  if (hooks.has(method.name)) return 'creation'
  return ancestors
    .filter(({ methods }) => methods.has(method.name))
    .map(({ name }) => INTERFACES.get(name))
    .find(Boolean)
}

/** The methods of the class and its supertypes that run while an instance is being created. */
export const creationMethodsOf = memoised((program, type: TypeDeclaration): readonly Method[] => {
  const inherited = lazy(() => inheritedWithSubclasses(program, type))
  return program.types
    .ancestryOf(type)
    .seen.flatMap((each) => each.methods)
    .filter((method) => method.origin !== 'lombok')
    .filter((method) => phaseWithin(program, method, inherited) === 'creation')
})

/** Whether it overrides a method of a library's class whose own start-up code is not on record. */
export function mayBeHookOfCreation(program: Program, method: Method): boolean {
  const { ancestors } = inheritedWithSubclasses(program, method.owner)
  const generations = generationsAt(program, method.owner.scope.unit)
  const classes = ancestors.filter(({ kind }) => kind === 'class')
  const isOnRecord = ({ name }: LibraryType): boolean =>
    generations.some((each) => libraries.selfCallsOf(name, each).length > 0)
  const callbacks = callbacksOfCreation(ancestors)
  const startsUp = classes.some(
    (type) => !isOnRecord(type) && callbacks.some((name) => type.methods.has(name))
  )
  return (
    /^(toString|hashCode|equals)$/.test(method.name) ||
    (startsUp && classes.some(({ methods }) => methods.has(method.name)))
  )
}

function callbacksOfCreation(ancestors: readonly LibraryType[]): string[] {
  const isAware = ({ interfaces }: LibraryType): boolean =>
    interfaces.some(({ name }) => name === `${FACTORY}.Aware`)
  return ancestors
    .filter((each) => isAware(each) || INTERFACES.get(each.name) === 'creation')
    .flatMap(({ methods }) => [...methods.keys()])
}

interface Inherited {
  readonly ancestors: readonly LibraryType[]
  readonly hooks: ReadonlySet<string>
}

const inheritedWithSubclasses = memoised((program, type: TypeDeclaration): Inherited => {
  // A subclass may bring the interface that a method implements.
  const family = [type, ...program.usages.subtypesOf(type).items]
  const ancestors = unique(
    family.flatMap((each) => libraryAncestryOf(program, typeOfDeclaration(each)).types)
  )
  return { ancestors, hooks: hooksOfCreation(program, type, ancestors) }
})

/** What Spring calls on a new object of these library types, and what that calls in turn. */
function hooksOfCreation(
  program: Program,
  type: TypeDeclaration,
  ancestors: readonly LibraryType[]
): ReadonlySet<string> {
  const calls = generationsAt(program, type.scope.unit).flatMap((generation) =>
    ancestors.flatMap(({ name }) => libraries.selfCallsOf(name, generation))
  )
  // The facts do not tell an injected setter or an init method from other methods.
  const likely = calls
    .map(({ caller }) => caller)
    .filter((name) => /^(<init>|set\p{Lu}|init)/u.test(name))
    // The users of an interface call its methods, such as a configurer's `init(builder)`, at a time of their own.
    .filter(
      (name) => !ancestors.some(({ kind, methods }) => kind === 'interface' && methods.has(name))
    )
  return reachable([...callbacksOfCreation(ancestors), ...likely], (name) =>
    calls.filter(({ caller }) => caller === name).map(({ callee }) => callee)
  )
}
