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
import { comesWith } from '../registration/projects.js'
import type { Exposure, ProcessedBean } from './exposures.js'
import { argumentsOfHelper, hooksOf, hooksRegisteredByHand } from './hooks.js'
import { postProcessorsIn } from './search.js'
import { picks, rulesOut } from './selection.js'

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
  const hooks = unique([
    ...hooksOf(program, postProcessorsIn(classPath, file)),
    ...hooksRegisteredByHand(classPath, undefined)
  ])
  return hooks
    .flatMap((hook) => wrappingsBy(program, hook))
    .filter(({ guards }) => !guards.some((each) => rulesOut(classPath, each, instance)))
    .map(({ hook, made, guards }) => ({
      kind: 'wrapper',
      processor: hook.owner.name || (hook.owner.scope.method?.name ?? ''),
      type: 'annotations' in made ? undefined : typeOfValue(program, made),
      mayPassOver: !picks(classPath, guards, instance),
      cause:
        (isKnown || guards.length === 0) &&
        // What a unit test hands to the hook's helper is not what the hook returns.
        [hook.owner.scope, scopeOfOrigin(made, hook)].every(({ unit }) =>
          comesWith(program, unit.file.path, file.path)
        )
          ? { ...made, scope: scopeOfOrigin(made, hook) }
          : undefined
    }))
}

const wrappingsBy = memoised((program, hook: Method): Wrapping[] =>
  resultsOf(program, hook).flatMap((result) =>
    originsAcrossHelpers(program, result)
      .filter((made) => !isBeanItself(made))
      .map((made) => ({ hook, made, guards: [result, made].flatMap(guardsOf) }))
  )
)

/** In `return logged(proxyOf(bean));`, the helper may hand back what it was given. */
function originsAcrossHelpers(program: Program, value: Expression): Origin[] {
  const stepBack = (origin: Origin): readonly Origin[] => {
    const given = 'annotations' in origin ? argumentsOfHelper(program, origin) : undefined
    return given?.flatMap((each) => originsOf(program, each)) ?? []
  }
  return [...reachable(originsOf(program, value), stepBack)]
}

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

/** A parameter, `super.postProcess…(bean, name)`, or `null`, which means "leave it". */
function isBeanItself(origin: Origin): boolean {
  if (origin.kind === 'call') return origin.receiver?.kind === 'super'
  return (
    origin.kind === 'parameter' ||
    origin.kind === 'bound' ||
    (origin.kind === 'literal' && origin.type === 'null')
  )
}

function guardsOf(origin: Origin): readonly Guard[] {
  return ('guards' in origin && origin.guards) || []
}

function scopeOfOrigin(origin: Origin, hook: Method): Scope {
  if (origin.kind === 'new') return origin.type.scope
  return 'scope' in origin ? origin.scope : scopeOf(hook)
}
