import type { Call, Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import type { BeanCall } from '../../spring/bean-calls.js'
import { beanOf } from '../../spring/beans.js'
import { cached, groupBy, reachable } from '../../support/collections.js'
import { Components } from '../../support/graph.js'
import type { Fix, Withheld } from '../fix.js'
import { blockedBy, type Step, Steps } from './steps.js'
import { writeFix } from './write.js'

/**
 * The parameter fix for each of a file's calls, or the reason that there is none. Calls whose edits
 * depend on each other, or lie in one method, share a fix.
 */
export function planParameterFixes(
  program: Program,
  calls: readonly BeanCall[],
  isSuppressed: (call: Call) => boolean
): Map<BeanCall, Fix | Withheld> {
  const steps = new Steps(program, isSuppressed)
  const requirements = (step: Step): readonly Step[] => {
    const outcome = steps.outcomeOf(step)
    return 'requires' in outcome ? outcome.requires : []
  }
  const roots = calls.map((call) => steps.replace(call))
  const blocked = findBlocked(program, steps, reachable(roots, requirements))
  const viable = new Map(
    roots.flatMap((step) =>
      blocked.has(step) || step.kind !== 'replace' ? [] : [[step.call, step] as const]
    )
  )
  // In `client(pool())` the inner call goes away with the outer one.
  const effective = (step: Step): Step => {
    const use = step.kind === 'replace' ? step.call.use : undefined
    const outer =
      use?.kind === 'argument' && use.of.kind === 'call' ? viable.get(use.of) : undefined
    return outer ? effective(outer) : step
  }
  const next = (step: Step): Step[] => requirements(step).map(effective)
  const taken = [...reachable([...viable.values()].map(effective), next)]
  const fixes = new Map<Method, Fix>()
  for (const group of groupByConnectedHosts(taken, next)) {
    const fix = writeFix(program, group)
    for (const { host } of group) fixes.set(host, fix)
  }
  return new Map(
    calls.flatMap((call) => {
      const step = steps.replace(call)
      const result = blocked.get(step) ?? fixes.get(step.host)
      return result ? [[call, result] as const] : []
    })
  )
}

/** An obstacle blocks its step, and every step that requires that one. */
function findBlocked(program: Program, steps: Steps, all: ReadonlySet<Step>): Map<Step, Withheld> {
  const blocked = new Map<Step, Withheld>()
  const dependants = new Map<Step, Step[]>()
  for (const step of all) {
    const outcome = steps.outcomeOf(step)
    if ('obstacle' in outcome) blocked.set(step, outcome.obstacle)
    else for (const required of outcome.requires) cached(dependants, required, () => []).push(step)
  }
  for (const [step, obstacle] of blocked) {
    for (const dependant of dependants.get(step) ?? []) {
      if (blocked.has(dependant)) continue
      // A helper's reason is about the same bean and can stand; another bean's would mislead.
      const isOtherBean = step.kind === 'replace' && dependant.kind === 'supply'
      const isBeanMethod = beanOf(program, dependant.host) !== undefined
      blocked.set(
        dependant,
        isOtherBean ? blockedBy(step.call, dependant.host, dependant.bean, isBeanMethod) : obstacle
      )
    }
  }
  return blocked
}

function groupByConnectedHosts(steps: readonly Step[], next: (step: Step) => Step[]): Step[][] {
  const neighbours = new Map<Method, Method[]>()
  for (const step of steps) {
    for (const { host } of next(step)) {
      cached(neighbours, step.host, () => []).push(host)
      cached(neighbours, host, () => []).push(step.host)
    }
  }
  const components = new Components<Method>((host) => neighbours.get(host) ?? [])
  return [...groupBy(steps, (step) => components.of(step.host)).values()]
}
