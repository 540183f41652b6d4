import { isVarargs } from '../declarations.js'
import type { Method } from '../model.js'
import { boxingCounterpart, isSubtype, mayBeFunctional, type Verdict } from './subtyping.js'
import type { ResolvedType, Types } from './types.js'

/** `lambda` covers method references too; undefined is a type that the source does not show. */
export type Argument = ResolvedType | 'lambda' | undefined

/** JLS 15.12.2: a later phase is tried only if no method fits in an earlier one. */
const PHASES = ['strict', 'boxing', 'varargs'] as const
type Phase = (typeof PHASES)[number]

export function acceptsCount(method: Method, count: number): boolean {
  const { length } = method.parameters
  return count === length || (isVarargs(method) && count >= length - 1)
}

/** The methods that the arguments may select: exactly one where the source settles it. */
export function selectOverloads(
  types: Types,
  candidates: readonly Method[],
  args: readonly Argument[]
): Method[] {
  const possible = new Set<Method>()
  for (const phase of PHASES) {
    const verdicts = new Map(candidates.map((each) => [each, applies(types, each, args, phase)]))
    const sure = candidates.filter((each) => verdicts.get(each) === true)
    for (const each of candidates) if (verdicts.get(each) !== false) possible.add(each)
    if (sure.length === 0) continue
    const best = sure.find((a) =>
      [...possible].every((b) => isAsSpecific(types, a, b, args, phase))
    )
    return best ? [best] : [...possible]
  }
  return [...possible]
}

function parameterType(
  types: Types,
  method: Method,
  index: number,
  phase: Phase
): ResolvedType | undefined {
  const last = method.parameters.length - 1
  const written = method.parameters[Math.min(index, last)]?.type
  const type = written && types.resolve(written)
  const isSpread = phase === 'varargs' && isVarargs(method) && index >= last
  return type && isSpread ? { ...type, dimensions: type.dimensions - 1 } : type
}

function applies(types: Types, method: Method, args: readonly Argument[], phase: Phase): Verdict {
  const countFits =
    phase === 'varargs'
      ? isVarargs(method) && acceptsCount(method, args.length)
      : args.length === method.parameters.length
  if (!countFits) return false
  const verdicts = args.map((argument, index): Verdict => {
    const parameter = parameterType(types, method, index, phase)
    if (!argument || !parameter) return undefined
    if (argument === 'lambda') return mayBeFunctional(types, parameter) ? undefined : false
    const direct = isSubtype(types, argument, parameter)
    const converted = phase === 'strict' ? undefined : boxingCounterpart(argument)
    return direct === false && converted ? isSubtype(types, converted, parameter) : direct
  })
  if (verdicts.includes(false)) return false
  return verdicts.includes(undefined) ? undefined : true
}

/** Whether `a`, which fits, is chosen over `b` if that fits too. */
function isAsSpecific(
  types: Types,
  a: Method,
  b: Method,
  args: readonly Argument[],
  phase: Phase
): boolean {
  return args.every((argument, index) => {
    const [own, other] = [a, b].map((method) => parameterType(types, method, index, phase))
    if (!own || !other || !argument || argument === 'lambda') return false
    // A parameter of the argument's very type is as specific as any that accepts the argument.
    const isExact = argument.kind !== 'null' && isSubtype(types, own, argument) === true
    return isExact || isSubtype(types, own, other) === true
  })
}
