import type { Fix } from '../../fixes/fix.js'
import { explain } from '../../fixes/proof/messages/index.js'
import { planInjections } from '../../fixes/rewrites/injection/plan.js'
import { turnProxyingOff } from '../../fixes/rewrites/proxying.js'
import { inSourceOrder } from '../../java/mentions.js'
import type { Call, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { RULES } from '../../rules/index.js'
import { beanCallOf } from '../../spring/proxy/bean-calls.js'
import { declaredModeOf } from '../../spring/proxy/modes.js'
import { proxyDependenciesOf } from '../../spring/proxy/proxy-dependencies.js'
import { cached, groupBy, required, unique } from '../../support/collections.js'
import { code } from '../../support/prose.js'
import { fingerprintsOf } from '../findings.js'
import { MAX_ROUNDS } from '../fix-all.js'
import { Inspector } from '../inspector.js'
import type { EditedProgram } from './draft.js'
import { holdAtCall, holdAtType, holdOfDependency } from './holds.js'
import type { Hold } from './outcome.js'
import { counterpartOf } from './places.js'
import { callsDependingOn, type SwitchGroup } from './survey.js'

export interface Attempt {
  /** Has edits for the held groups too, so it is of use only where there are none. */
  readonly draft: EditedProgram
  readonly held: ReadonlyMap<SwitchGroup, readonly Hold[]>
}

export type Progress = (step: string, done: number, total: number) => void

/** Switches the groups, rewrites their calls for as long as that is proved, and checks the result. */
export function attempt(
  start: EditedProgram,
  groups: readonly SwitchGroup[],
  onProgress: Progress
): Attempt {
  let draft = start.withFixes(
    groups.flatMap(({ types }) =>
      types.map((type) => required(turnProxyingOff(start.program, type)))
    )
  )
  const withCalls = groups.filter(({ calls }) => calls.length > 0)
  let refusals = new Map<Call, Hold>()
  for (let round = 0, open = withCalls; open.length > 0 && round < MAX_ROUNDS; round++) {
    const { program } = draft
    open = open.filter((group) => callsLeftIn(program, group).length > 0)
    const plan = planRewrites(
      program,
      unique(open.flatMap((group) => callsLeftIn(program, group))),
      onProgress
    )
    refusals = plan.refusals
    if (plan.fixes.length === 0) break
    draft = draft.withFixes(plan.fixes)
  }
  return { draft, held: check(start, draft, groups, refusals, onProgress) }
}

function check(
  start: EditedProgram,
  draft: EditedProgram,
  groups: readonly SwitchGroup[],
  refusals: ReadonlyMap<Call, Hold>,
  onProgress: Progress
): Map<SwitchGroup, readonly Hold[]> {
  const held = new Map<SwitchGroup, readonly Hold[]>()
  groups.forEach((group, index) => {
    onProgress('Checking class', index, groups.length)
    const holds = holdsOf(draft.program, group, refusals)
    if (holds.length > 0) held.set(group, holds)
  })
  // The findings in a held group's files are its own. Its neighbours are checked in the next attempt.
  const spoilt = new Set([...held.keys()].flatMap(({ paths }) => paths))
  const newFindingsIn = findingsCheck(start, draft)
  const rest = groups.filter(({ paths }) => !paths.some((path) => spoilt.has(path)))
  rest.forEach((group, index) => {
    onProgress('Looking for new findings in class', index, rest.length)
    const holds = group.paths.flatMap(newFindingsIn)
    if (holds.length > 0) held.set(group, holds)
  })
  return held
}

function callsLeftIn(program: Program, { types }: SwitchGroup): Call[] {
  return types.flatMap((type) => {
    const now = counterpartOf(program, type)
    return now ? callsDependingOn(program, now) : []
  })
}

/**
 * No rewrite makes a call, so these are among those that the survey found intercepted. Any other
 * call is neither rewritten nor taken to have been intercepted.
 */
function planRewrites(
  program: Program,
  calls: readonly Call[],
  onProgress: Progress
): { fixes: Fix[]; refusals: Map<Call, Hold> } {
  const intercepted = new Set(calls)
  const premises = {
    wasIntercepted: (call: Call) => intercepted.has(call),
    isSuppressed: (call: Call) => !intercepted.has(call),
    needsSafeFix: true
  }
  const fixes = new Set<Fix>()
  const refusals = new Map<Call, Hold>()
  const files = [...groupBy(calls, ({ scope }) => scope.unit).values()]
  files.forEach((own, index) => {
    onProgress('Rewriting file', index, files.length)
    const beanCalls = own.sort(inSourceOrder).flatMap((call) => beanCallOf(program, call) ?? [])
    try {
      for (const [{ call }, { fix, doubts }] of planInjections(program, beanCalls, premises)) {
        if (fix?.applicability === 'safe') fixes.add(fix)
        else {
          const lead = fix ? 'Its rewrite is not proved safe. ' : ''
          refusals.set(call, holdAtCall(call, required(doubts[0]).kind, lead + explain(doubts)))
        }
      }
    } catch (error) {
      const reason = `The analysis of this call failed: ${code(String(error))}.`
      for (const call of own) refusals.set(call, holdAtCall(call, 'failed-check', reason))
    }
  })
  return { fixes: [...fixes], refusals }
}

/** What relies on the proxies after all rewrites. A call that only waits for another comes last. */
function holdsOf(program: Program, group: SwitchGroup, refusals: ReadonlyMap<Call, Hold>): Hold[] {
  const failed = (type: TypeDeclaration): Hold =>
    holdAtType(type, 'failed-check', 'The switch did not pass a second analysis.')
  const holds = group.types.flatMap((type) => {
    const now = counterpartOf(program, type)
    if (!now || declaredModeOf(program, now).kind === 'full') return failed(type)
    if (group.calls.length === 0) return []
    return proxyDependenciesOf(program, now).map(
      (each) =>
        (each.kind === 'call' ? refusals.get(each.call) : holdOfDependency(program, now, each)) ??
        failed(type)
    )
  })
  const isWaiting = ({ kind }: Hold): number => Number(kind === 'caller-is-called')
  return unique(holds).sort((a, b) => isWaiting(a) - isWaiting(b))
}

/** Gives the findings that a file has in `after` but not in `before`, whatever the user's rules are. */
function findingsCheck(before: EditedProgram, after: EditedProgram): (path: string) => Hold[] {
  const rules = RULES.filter(({ defaultLevel }) => defaultLevel !== 'off')
  const inspect = ({ workspace, parse }: EditedProgram): Inspector =>
    new Inspector(workspace, parse)
  const [earlier, later] = [inspect(before), inspect(after)]
  const compare = (path: string): Hold[] => {
    const file = after.read(path)
    const now = later.inspectWhole(file, rules)
    if (!('entries' in now)) throw new Error(now.reason)
    if (now.entries.length === 0) return []
    const old = earlier.inspect(before.read(path), rules)
    const known = new Set(fingerprintsOf('entries' in old ? old.entries : []).values())
    return [...fingerprintsOf(now.entries)]
      .filter(([, fingerprint]) => !known.has(fingerprint))
      .map(([{ span, rule }]) => ({
        file,
        line: file.lineAt(span.start),
        kind: 'new-finding',
        reason: `The switch would bring a ${code(rule.id)} finding here.`
      }))
  }
  const results = new Map<string, Hold[]>()
  return (path) =>
    cached(results, path, () => {
      try {
        return compare(path)
      } catch (error) {
        const reason = `This file did not pass a second analysis: ${code(String(error))}.`
        return [{ file: before.read(path), line: 1, kind: 'failed-check', reason }]
      }
    })
}
