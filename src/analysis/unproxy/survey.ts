import type { Call, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { findAnnotation } from '../../spring/annotations/merged.js'
import { beanCallOf } from '../../spring/proxy/bean-calls.js'
import { CONFIGURATION, PROXYING } from '../../spring/known/types.js'
import { declaredModeOf, concreteClassesOf } from '../../spring/proxy/modes.js'
import { proxyDependenciesOf } from '../../spring/proxy/proxy-dependencies.js'
import { cached, groupBy, unique } from '../../support/collections.js'
import { Components } from '../../support/graph.js'
import { code } from '../../support/prose.js'
import { holdAtCall, holdAtType, holdOfAnnotation, holdOfDependency } from './holds.js'
import type { Hold } from './outcome.js'
import { holdOfVersion } from './versions.js'

/** Classes whose proxies answer the same calls, as in a base class. All are switched, or none. */
export interface SwitchGroup {
  readonly types: readonly TypeDeclaration[]
  /** Each of these is intercepted today, in every class that it runs in. */
  readonly calls: readonly Call[]
  /** The files of the classes, their subclasses and the calls. */
  readonly paths: readonly string[]
}

export interface Survey {
  readonly groups: readonly SwitchGroup[]
  readonly held: ReadonlyMap<TypeDeclaration, readonly Hold[]>
}

interface Member {
  readonly type: TypeDeclaration
  readonly calls: readonly Call[]
  readonly holds: readonly Hold[]
  readonly paths: readonly string[]
}

/** Whether an annotation of the class's own asks for a proxy, or may. */
export function asksForProxy(program: Program, type: TypeDeclaration): boolean {
  if (type.kind !== 'class' && type.kind !== 'record') return false
  if (!findAnnotation(program, type, CONFIGURATION)) return false
  const mode = declaredModeOf(program, type)
  const hasAttribute = type.annotations.some((each) => program.types.is(each.type, ...PROXYING))
  return (
    mode.kind === 'full' || (mode.kind === 'unknown' && mode.because === 'value' && hasAttribute)
  )
}

/** Sorts the classes into those that something holds, and groups that only calls can hold. */
export function survey(
  program: Program,
  types: readonly TypeDeclaration[],
  mayEdit: (path: string) => boolean,
  onProgress: (done: number) => void
): Survey {
  const chosen = new Set(types)
  const members = types.map((type, index): Member => {
    onProgress(index)
    try {
      return memberOf(program, type, chosen, mayEdit)
    } catch (error) {
      return { type, calls: [], holds: [failureAt(type, error)], paths: [] }
    }
  })
  const sharers = new Map<Call, Member[]>()
  for (const member of members) {
    for (const call of member.calls) cached(sharers, call, () => []).push(member)
  }
  const components = new Components<Member>(({ calls }) =>
    unique(calls.flatMap((call) => sharers.get(call) ?? []))
  )
  const groups: SwitchGroup[] = []
  const held = new Map<TypeDeclaration, readonly Hold[]>()
  for (const group of groupBy(members, (member) => components.of(member)).values()) {
    const stuck = group.find(({ holds }) => holds.length > 0)
    if (!stuck) {
      groups.push({
        types: group.map(({ type }) => type),
        calls: unique(group.flatMap(({ calls }) => calls)),
        paths: unique(group.flatMap(({ paths }) => paths))
      })
      continue
    }
    const reason = `It shares calls with ${code(stuck.type.name)}, which stays proxied.`
    for (const { type, holds } of group) {
      held.set(type, holds.length > 0 ? holds : [holdAtType(stuck.type, 'relative', reason)])
    }
  }
  return { groups, held }
}

/** One class that defeats the analysis must not cost the others their switch. */
function failureAt(type: TypeDeclaration, error: unknown): Hold {
  return holdAtType(type, 'failed-check', `Its analysis failed: ${code(String(error))}.`)
}

export function callsDependingOn(program: Program, type: TypeDeclaration): Call[] {
  return proxyDependenciesOf(program, type).flatMap((each) =>
    each.kind === 'call' ? each.call : []
  )
}

function memberOf(
  program: Program,
  type: TypeDeclaration,
  chosen: ReadonlySet<TypeDeclaration>,
  mayEdit: (path: string) => boolean
): Member {
  const calls = callsDependingOn(program, type)
  const own = holdOfVersion(program, type) ?? holdOfAnnotation(program, type)
  const holdOfScope = (call: Call): Hold | undefined => {
    if (!mayEdit(call.scope.unit.file.path)) {
      return holdAtCall(
        call,
        'excluded',
        'This call relies on the proxy, and its file is excluded, in a submodule or outside the sparse checkout.'
      )
    }
    const other = proxiesAnswering(program, call).find((each) => !chosen.has(each))
    const reason = `The proxy of ${code(other?.name ?? '')} answers this call too, and that class is not among those to switch.`
    return other && holdAtCall(call, 'relative', reason)
  }
  const holds = proxyDependenciesOf(program, type).flatMap(
    (each) =>
      holdOfDependency(program, type, each) ??
      (each.kind === 'call' ? holdOfScope(each.call) : undefined) ??
      []
  )
  const family = [type, ...program.usages.subtypesOf(type).items]
  const paths = unique([...family, ...calls].map(({ scope }) => scope.unit.file.path))
  return { type, calls, holds: own ? [own] : holds, paths }
}

/** The classes whose annotations bring about the proxies that answer the call. */
function proxiesAnswering(program: Program, call: Call): TypeDeclaration[] {
  const target = beanCallOf(program, call)?.target.type
  return (target ? concreteClassesOf(program, target) : []).flatMap(({ type, mode }) => {
    if (mode.kind !== 'full') return []
    const { written } = mode.configuration
    return (
      program.types.ancestryOf(type).seen.find((each) => each.annotations.includes(written)) ?? type
    )
  })
}
