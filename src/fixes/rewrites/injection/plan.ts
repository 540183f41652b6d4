import type { Call, Method, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import type { BeanCall } from '../../../spring/proxy/bean-calls.js'
import { cached, groupBy, reachable, required } from '../../../support/collections.js'
import { Components } from '../../../support/graph.js'
import { withoutUnusedImports } from '../../edits/tidy-imports.js'
import { type Answer, type Doubt, gravestFirst, hasHazard, refusalIn } from '../../proof/doubt.js'
import type { Reason } from '../../proof/messages/message.js'
import { type Remedy, remedyOf } from '../../remedy.js'
import { firstOption, solve } from './solve.js'
import { blockedBy, type Option, type Premises, type Step, Steps } from './steps.js'
import { type Move, writeFix } from './write.js'

export type { Premises } from './steps.js'

type Choices = ReadonlyMap<Step, Option>

/**
 * For each of a file's calls, the fix that injects its bean, or the reason that there is none. Calls
 * whose edits depend on each other, or lie in one method, share a fix.
 */
export function planInjections(
  program: Program,
  calls: readonly BeanCall[],
  premises: Premises
): Map<BeanCall, Remedy> {
  const steps = new Steps(program, premises)
  const roots = calls.map((call) => steps.replace(call))
  const isGood = ({ answer }: Option): boolean =>
    premises.needsSafeFix ? answer.length === 0 : !hasHazard(answer)
  const good = solve(steps, roots, isGood)
  const open = roots.filter((step) => !good.has(step))
  const possible = solve(steps, open, (option, step) => isWorthShowing(steps, step, option), good)
  // No doubt spreads to a fix that does without it. A likely fix also makes the safe ones in its
  // methods, since the two could not be committed side by side.
  const doubted = doubtedAmong(good)
  const ready = roots.filter((step) => good.has(step))
  const safe = groupsOf(
    ready.filter((step) => !doubted.has(step)),
    possible
  )
  const likely = groupsOf(ready, possible).filter(({ cured }) =>
    cured.some((step) => doubted.has(step))
  )
  const unsafe = groupsOf(
    open.filter((step) => possible.has(step)),
    possible
  )
  const groups = [...safe, ...likely, ...unsafe]
  const rewrites = withoutUnusedImports(
    calls[0]?.call.scope.unit,
    groups.map(({ moves }) => writeFix(program, moves))
  )
  const remedies = new Map<Step, Remedy>()
  groups.forEach(({ cured, moves }, index) => {
    const all = [
      ...cured.map((step) => required(possible.get(step))),
      ...moves.map(({ option }) => option)
    ]
    const { fix, doubts } = remedyOf(
      all.flatMap(({ answer }) => answer),
      () => required(rewrites[index])
    )
    for (const step of cured) {
      const own = required(possible.get(step)).answer
      const narrow = remedies.get(step)
      remedies.set(
        step,
        narrow ? { ...narrow, widerFix: fix } : { fix, doubts: gravestFirst([...own, ...doubts]) }
      )
    }
  })
  return new Map(
    calls.map((call) => {
      const step = steps.replace(call)
      return [call, remedies.get(step) ?? { doubts: refusalsOf(steps, step, possible) }]
    })
  )
}

/** The steps that have a doubt, or require one that has. */
function doubtedAmong(choices: Choices): Set<Step> {
  const edges = [...choices].flatMap(([step, { requires }]) => requires.map((on) => ({ step, on })))
  const dependants = groupBy(edges, ({ on }) => on)
  return reachable(
    [...choices].flatMap(([step, { answer }]) => (answer.length > 0 ? step : [])),
    (on) => (dependants.get(on) ?? []).map(({ step }) => step)
  )
}

/** For a call that does not always run, a provider risks less than a parameter of doubtful timing. */
function isWorthShowing(steps: Steps, step: Step, { form, answer }: Option): boolean {
  if (refusalIn(answer)) return false
  const isAboutTiming = answer.some(({ kind }) =>
    ['conditional', 'possible-cycle', 'post-processor', 'other-context'].includes(kind)
  )
  const hasProvider = (): boolean =>
    firstOption(steps, step, (each) => each.form === 'provider' && !refusalIn(each.answer)) !==
    undefined
  return !(step.kind === 'replace' && form === 'parameter' && isAboutTiming && hasProvider())
}

interface FixGroup {
  /** The roots whose calls are gone once the moves are made. */
  readonly cured: readonly Step[]
  readonly moves: readonly Move[]
}

function groupsOf(roots: readonly Step[], choices: Choices): FixGroup[] {
  const all = reachable(roots, (step) => required(choices.get(step)).requires)
  const byCall = new Map<Call, Step>(
    [...all].flatMap((step) => (step.kind === 'replace' ? [[step.call, step]] : []))
  )
  // In `client(pool())` the inner call goes away with the outer one.
  const effective = (step: Step): Step => {
    const use = step.kind === 'replace' ? step.call.use : undefined
    const outer =
      use?.kind === 'argument' && use.of.kind === 'call' ? byCall.get(use.of) : undefined
    return outer ? effective(outer) : step
  }
  const next = (step: Step): Step[] => required(choices.get(step)).requires.map(effective)
  const taken = [...reachable(roots.map(effective), next)]
  type Place = Method | TypeDeclaration
  const neighbours = new Map<Place, Place[]>()
  for (const step of taken) {
    // The fields of a class go in at one place, so they are one fix.
    const shared = choices.get(step)?.form === 'field' ? [step.host.owner] : []
    for (const other of [...next(step).map(({ host }) => host), ...shared]) {
      cached(neighbours, step.host, () => []).push(other)
      cached(neighbours, other, () => []).push(step.host)
    }
  }
  const components = new Components<Place>((place) => neighbours.get(place) ?? [])
  const cured = groupBy(roots, (step) => components.of(step.host))
  return [...groupBy(taken, (step) => components.of(step.host))].map(([component, own]) => ({
    cured: cured.get(component) ?? [],
    moves: own.map((step) => ({ step, option: required(choices.get(step)) }))
  }))
}

/** Why a parameter will not do, and then why a field will not either. */
function refusalsOf(steps: Steps, step: Step, possible: Choices): Answer {
  const visited = new Set<Step>()
  const refusalOf = (option: Option | undefined, at: Step): Doubt | undefined => {
    const own = option && refusalIn(option.answer)
    const stuck = option?.requires.find((each) => !possible.has(each) && !visited.has(each))
    if (own || !stuck) return own
    visited.add(stuck)
    // A helper's reason is about the same bean and can stand; another bean's would mislead.
    if (stuck.kind === 'replace') return blockedBy(stuck.call, at.host)[0]
    return refusalOf(
      firstOption(steps, stuck, () => true),
      stuck
    )
  }
  const [parameter, provider, field] = steps
    .optionsOf(step)
    .map((prove) => refusalOf(prove(), step))
  const first = required(parameter ?? provider ?? field)
  return gravestFirst(SIGNATURE.has(first.kind) && field ? [first, field] : [first])
}

const SIGNATURE: ReadonlySet<Reason> = new Set([
  'callback',
  'called-elsewhere',
  'caller-is-called',
  'constructor',
  'fixed-signature',
  'not-a-configuration',
  'overload',
  'overridden',
  'override',
  'possible-override',
  'runtime-arguments',
  'shared-helper'
] as const)
