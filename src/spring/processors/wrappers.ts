// The objects that the application's own post-processors put in the place of beans.

import { scopeOf } from '../../java/declarations.js'
import { type Origin, originsOf } from '../../java/flow/origins.js'
import { libraryAncestryOf } from '../../java/library/ancestry.js'
import { typeOfValue } from '../../java/library/calls.js'
import type { Expression, Guard, Method, Scope } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { reachable, unique } from '../../support/collections.js'
import type { ClassPath } from '../beans/class-path.js'
import { classOf } from '../graph/dependency.js'
import type { Exposure, ProcessedBean } from './exposures.js'
import { type PostProcessor, postProcessorsIn } from './search.js'
import { rulesOut } from './selection.js'

/** Spring goes on with whatever these return. */
const REPLACING_HOOKS = [
  'postProcessBeforeInstantiation',
  'postProcessBeforeInitialization',
  'postProcessAfterInitialization'
]

/** One object other than the bean that a hook may return. */
interface Wrapping {
  readonly hook: Method
  readonly made: Origin
  /** The conditions on the way to it. */
  readonly guards: readonly Guard[]
}

export function wrappersOf(classPath: ClassPath, instance: ProcessedBean): Exposure[] {
  const { program } = classPath
  const isKnown = instance.types.every((type) => libraryAncestryOf(program, type).isComplete)
  const { file } = classOf(instance.definition).scope.unit
  return wrappingsBy(program, postProcessorsIn(classPath, file))
    .filter(({ guards }) => !guards.some((each) => rulesOut(classPath, each, instance)))
    .map(({ hook, made, guards }) => ({
      kind: 'wrapper',
      processor: hook.owner.name || (hook.owner.scope.method?.name ?? ''),
      type: 'annotations' in made ? undefined : typeOfValue(program, made),
      cause:
        isKnown || guards.length === 0 ? { ...made, scope: scopeOfOrigin(made, hook) } : undefined
    }))
}

const wrappingsBy = memoised((program, processors: readonly PostProcessor[]): Wrapping[] => {
  return hooksOf(program, processors).flatMap((hook) =>
    resultsOf(program, hook).flatMap((result) =>
      originsOf(program, result)
        .filter((made) => !isBeanItself(made))
        .map((made) => ({ hook, made, guards: [result, made].flatMap(guardsOf) }))
    )
  )
})

/** The hooks that Spring calls for every bean. */
export const hooksOf = memoised((program, processors: readonly PostProcessor[]): Method[] =>
  unique(
    processors
      .flatMap(({ classes }) => classes)
      .flatMap((type) => program.types.ancestryOf(type).seen)
  ).flatMap(({ methods }) => methods.filter(({ name }) => REPLACING_HOOKS.includes(name)))
)

/** What the hook returns, seen through its casts, choices and variables, but not into its helpers. */
function resultsOf({ types }: Program, hook: Method): Expression[] {
  const stepBack = (value: Expression): readonly Expression[] | undefined => {
    if (value.kind === 'cast') return [value.operand]
    if (value.kind === 'choice') return value.branches
    const variable = variableOf(types, value)
    if (!variable || variable.kind === 'field') return undefined
    return [variable.initializer, ...assignmentsTo(types, variable)].flatMap((each) => each ?? [])
  }
  const all = reachable(hook.body.returned, (value) => stepBack(value) ?? [])
  return [...all].filter((value) => !stepBack(value))
}

/** A helper's parameter, `super.postProcess…(bean, name)`, or `null`, which means "leave it". */
function isBeanItself(origin: Origin): boolean {
  if (origin.kind === 'call') return origin.receiver?.kind === 'super'
  return origin.kind === 'parameter' || origin.kind === 'bound' || origin.kind === 'literal'
}

function guardsOf(origin: Origin): readonly Guard[] {
  return ('guards' in origin && origin.guards) || []
}

function scopeOfOrigin(origin: Origin, hook: Method): Scope {
  if (origin.kind === 'new') return origin.type.scope
  return 'scope' in origin ? origin.scope : scopeOf(hook)
}
