import {
  ancestryInFacts,
  type LibraryAncestry,
  libraryAncestryOf
} from '../../java/library/ancestry.js'
import { annotationFrom, referenceTo } from '../../java/library/declarations.js'
import { generationsAt } from '../../java/library/facts.js'
import type { Scope } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { nameOf, type ResolvedType, typeNamed } from '../../java/resolve/types.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import type { Generation, InjectedMember, LookUp, Signature } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { cached, reachable, unique } from '../../support/collections.js'
import { beansNamed } from '../beans/by-name.js'
import { beansOfAnyType } from '../beans/by-type.js'
import { areTooMany, candidatesOfType } from '../beans/candidates.js'
import { classPathOf } from '../beans/class-path.js'
import type { InjectionPoint } from '../injection/wiring.js'
import {
  ANY_DEPENDENCY,
  dependenciesOfPoint,
  type Dependency,
  nodesOf,
  TOO_MANY
} from './dependency.js'

export interface LibraryDependencies {
  readonly dependencies: readonly Dependency[]
  /** It asks for a bean by a name or class that it was given. */
  readonly asksAsTold: boolean
}

interface Needs {
  readonly injected: readonly InjectedMember[]
  readonly lookUps: readonly LookUp[]
  /** False if a supertype is unknown. */
  readonly isComplete: boolean
}

/** What the library's part of an object needs while Spring injects into it and initialises it. */
export function libraryDependenciesOf(
  program: Program,
  type: ResolvedType,
  scope: Scope
): LibraryDependencies {
  if (type.kind !== 'class' || type.dimensions > 0) return { dependencies: [], asksAsTold: false }
  const { injected, lookUps, isComplete } = needsOf(
    libraryAncestryOf(program, { ...type, from: type.from ?? scope.unit })
  )
  const unseen = { kind: 'unknown-type', name: nameOf(type) } as const
  return {
    dependencies: [
      ...injected.flatMap((member) => dependenciesOfPoint(program, pointOf(member, scope))),
      ...dependenciesOfLookUps(program, lookUps, scope),
      ...(isComplete ? [] : [{ kind: 'injection', targets: [], isSure: false, unseen } as const])
    ],
    asksAsTold: lookUps.some((each) => each.beanName === undefined)
  }
}

/** The same for an object that a library made, of which only a supertype is known. */
export function dependenciesOfUnknownSubtype(
  program: Program,
  type: ResolvedType,
  scope: Scope
): LibraryDependencies {
  const others = generationsAt(program, scope.unit).flatMap((generation) =>
    type.names
      .flatMap((name) => libraries.needySubtypesOf(name, generation))
      .map((name) => needsOf(ancestryInFacts(name, generation)))
  )
  const own = libraryDependenciesOf(program, type, scope)

  const injected = unique(others.flatMap((each) => each.injected))
  const lookUps = others.flatMap((each) => each.lookUps)
  const classPath = classPathOf(program, scope.unit.file)
  const wanted = injected.flatMap((member) => namesIn(member.type))
  const possible = areTooMany(
    wanted.flatMap((name) => candidatesOfType(classPath, simpleName(name)))
  )
    ? [{ ...ANY_DEPENDENCY, unseen: TOO_MANY }]
    : injected.flatMap((member) => dependenciesOfPoint(program, pointOf(member, scope)))
  return {
    dependencies: [
      ...own.dependencies,
      ...possible.map((dependency) => ({ ...dependency, isSure: false })),
      ...dependenciesOfLookUps(program, lookUps, scope)
    ],
    asksAsTold: own.asksAsTold || lookUps.some((each) => each.beanName === undefined)
  }
}

function needsOf({ types, isComplete }: LibraryAncestry): Needs {
  return {
    injected: types.flatMap((each) => each.injected),
    lookUps: types.flatMap((each) => each.lookUps).filter((each) => each.isDuringCreation),
    isComplete
  }
}

function pointOf({ name, type, annotations }: InjectedMember, scope: Scope): InjectionPoint {
  return {
    name,
    type: referenceTo(type, scope),
    annotations: annotations.map((each) => annotationFrom(each, scope)),
    scope: { unit: scope.unit }
  }
}

/** A library looks up its own infrastructure, which leads back only through what that is given. */
export function dependenciesOfLookUps(
  program: Program,
  lookUps: readonly LookUp[],
  { unit }: Scope
): Dependency[] {
  if (lookUps.length === 0) return []
  const classPath = classPathOf(program, unit.file)
  const wanted = lookUps.flatMap((lookUp) => {
    const { type, beanName } = lookUp
    const direct = beanName === undefined && type !== undefined && !isVague(type) ? [type] : []
    const further = generationsAt(program, unit).flatMap((each) => [...typesBehind(lookUp, each)])
    return [...direct, ...further]
  })
  const types = unique(wanted).map((name) => ({ ...typeNamed(name), from: unit }))
  const names = unique(lookUps.flatMap(({ beanName }) => beanName ?? []))
  const targets = nodesOf([
    ...names.flatMap((name) => beansNamed(classPath, name)),
    ...beansOfAnyType(classPath, types)
  ])
  return [{ kind: 'look-up', targets: unique(targets), isSure: false }]
}

const behind = new Map<string, ReadonlySet<string>>()

/** The types that the libraries' bean methods take, on the way to the bean that is looked up. */
function typesBehind({ type, beanName }: LookUp, generation: Generation): ReadonlySet<string> {
  const takenBy = (beans: ReturnType<typeof libraries.beanNamed>): string[] =>
    beans
      .flatMap(({ method }) => method.parameters)
      .flatMap((parameter) => namesIn(parameter.type))
      .filter((name) => !isVague(name))
  return cached(behind, `${generation} ${type} ${beanName}`, () => {
    const byType =
      type === undefined || isVague(type) ? [] : libraries.producersOf(type, generation)
    const first = beanName === undefined ? byType : libraries.beanNamed(beanName, generation)
    return reachable(takenBy(first), (name) => takenBy(libraries.producersOf(name, generation)))
  })
}

/** `List<Filter>` and `ObjectProvider<Filter>` ask for a `Filter`. */
function namesIn({ name, arguments: inner, isVariable }: Signature): string[] {
  const isHolder = name === '?' || /^java\.util\.\w+$|\.Object(Provider|Factory)$/.test(name)
  if (isVariable) return []
  return isHolder ? inner.flatMap(namesIn) : [name]
}

function isVague(name: string): boolean {
  return name.startsWith('java.lang.') || !name.includes('.')
}
