import { cached } from '../../../support/collections.js'
import type { Option, Step, Steps } from './steps.js'

/**
 * Chooses for each step the first option that is acceptable and whose requirements can all be met.
 * A step that has none is left out. Steps may require each other, so each counts as possible until
 * it is shown not to be.
 */
export function solve(
  steps: Steps,
  roots: readonly Step[],
  accepts: (option: Option, step: Step) => boolean,
  settled: ReadonlyMap<Step, Option> = new Map()
): Map<Step, Option> {
  const chosen = new Map(settled)
  const failed = new Set<Step>()
  const dependants = new Map<Step, Step[]>()
  const pending = [...roots]
  const isMet = ({ requires }: Option): boolean => !requires.some((each) => failed.has(each))
  for (let step = pending.pop(); step; step = pending.pop()) {
    const current = chosen.get(step)
    if (failed.has(step) || (current && isMet(current))) continue
    const option = firstOption(steps, step, (each) => accepts(each, step) && isMet(each))
    if (option) {
      chosen.set(step, option)
      for (const each of option.requires) cached(dependants, each, () => []).push(step)
      pending.push(...option.requires)
    } else {
      chosen.delete(step)
      failed.add(step)
      pending.push(...(dependants.get(step) ?? []))
    }
  }
  return chosen
}

export function firstOption(
  steps: Steps,
  step: Step,
  test: (option: Option) => boolean
): Option | undefined {
  for (const prove of steps.optionsOf(step)) {
    const option = prove()
    if (option && test(option)) return option
  }
  return undefined
}
