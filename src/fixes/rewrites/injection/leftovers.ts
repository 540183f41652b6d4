import { isVarargs } from '../../../java/declarations.js'
import type { Call, Expression, Method, Variable } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { readsOf } from '../../../java/flow/reads.js'
import { assignmentsTo, variableOf } from '../../../java/resolve/values.js'
import { beanOf } from '../../../spring/beans/bean-methods.js'
import { encloses, type Span } from '../../../workspace/source-file.js'
import { maySignatureChange, namesakesOf } from '../../proof/code/signature.js'
import { hostOf } from '../../proof/call-paths.js'

/** The parameters and locals that only fed the replaced calls, and so go with them. */
export interface Leftovers {
  readonly variables: ReadonlySet<Variable>
  /** Whether the code is deleted with one of them, or as an argument for one. */
  readonly isDropped: (host: Method, span: Span) => boolean
}

/** `replaced` gives each call that a variable takes the place of, by the method that holds it. */
export function leftoversOf(
  program: Program,
  replaced: ReadonlyMap<Method, readonly Call[]>,
  hosts: readonly Method[],
  reused: ReadonlySet<Variable>
): Leftovers {
  const variables = new Set<Variable>()
  const dropped = new Map<Method, Span[]>(hosts.map((host) => [host, []]))
  const isDropped = (host: Method, span: Span): boolean =>
    dropped.get(host)?.some((each) => encloses(each, span)) ?? false
  const isGone = (host: Method, span: Span): boolean =>
    isDropped(host, span) || (replaced.get(host)?.some((each) => encloses(each, span)) ?? false)
  const isUnused = (host: Method, variable: Variable): boolean => {
    const reads = readsOf(program, variable)
    return (
      !reused.has(variable) &&
      reads.length > 0 &&
      reads.every((read) => isGone(host, read)) &&
      assignmentsTo(program.types, variable).length === 0
    )
  }
  const isInert = (host: Method, value: Expression): boolean =>
    value.kind === 'literal' ||
    variableOf(program.types, value) !== undefined ||
    isGone(host, value)
  /** What goes with the parameter at its method's calls. Undefined where one of them has to stay. */
  const argumentsFor = (host: Method, index: number): [Method, Span][] | undefined => {
    const isFree =
      maySignatureChange(program, host).length === 0 && namesakesOf(program, host).length === 0
    const staying = program.usages
      .callersOf(host)
      .items.filter((call) => !isGone(hostOf(program, call), call))
    const given = staying.map((call) => [hostOf(program, call), call.arguments[index]] as const)
    const canFollow = given.every(
      ([caller, value]) => value && dropped.has(caller) && isInert(caller, value)
    )
    if (!isFree || isVarargs(host) || !canFollow || (beanOf(program, host) && staying.length > 0)) {
      return undefined
    }
    return given.flatMap(([caller, value]) => (value ? [[caller, value]] : []))
  }
  for (let size = -1; size < variables.size;) {
    size = variables.size
    for (const host of hosts) {
      for (const local of host.body.locals) {
        const { statement, initializer } = local
        if (variables.has(local) || !statement || !initializer) continue
        if (!isUnused(host, local) || !isInert(host, initializer)) continue
        variables.add(local)
        dropped.get(host)?.push(statement)
      }
      host.parameters.forEach((parameter, index) => {
        const given =
          !variables.has(parameter) && isUnused(host, parameter) && argumentsFor(host, index)
        if (!given) return
        variables.add(parameter)
        for (const [caller, span] of given) dropped.get(caller)?.push(span)
      })
    }
  }
  return { variables, isDropped }
}
