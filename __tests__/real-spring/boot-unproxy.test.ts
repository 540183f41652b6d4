import { expect, test } from '@jest/globals'
import { groupBy } from '../../src/support/collections.js'
import { unproxyFiles } from '../support/engine.js'
import { applicationOf, sampleRecipes } from '../support/generated-boot/index.js'
import { SEED } from '../support/generated.js'
import { withBootProbe } from './boot-probe.js'
import { SLOW } from './probe.js'

const RUNS = Number(process.env.RUNS ?? 100)

/** What the probe saw otherwise afterwards. What failed before may do anything. */
function differences(before, after) {
  if (after.status !== before.status) return [`${after.status}: ${after.detail}`]
  return Object.keys({ ...before, ...after })
    .filter((key) => before[key] !== after[key] && !/throws |failed/.test(before[key]))
    .map((key) => `${key}: was ${before[key]}, is ${after[key]}`)
}

test(
  'proxied applications keep their wiring through --unproxy',
  async () => {
    const trials = []
    for (const recipe of sampleRecipes(SEED, RUNS)) {
      const application = applicationOf(recipe, { isProxied: true })
      const { result, rewrittenCalls, switched } = await unproxyFiles(application.files)
      if (switched.length > 0) trials.push({ ...application, recipe, result, rewrittenCalls })
    }
    const failures = []
    const judged = new Set()
    const starts = trials.flatMap((trial) => trial.generations.map((each) => [each, trial]))
    for (const [generation, own] of groupBy(starts, ([each]) => each)) {
      await withBootProbe(generation, async (probe) => {
        for (const [, trial] of own) {
          const { recipe, files, result, args } = trial
          const before = await probe(files, args)
          // Not every mix of traits is valid Java, and fewer still start.
          if (before.status !== 'starts') continue
          if (trial.rewrittenCalls > 0) judged.add(trial)
          const found = differences(before, await probe(result, args))
          if (found.length > 0) failures.push({ generation, recipe: JSON.stringify(recipe), found })
        }
      })
    }

    expect(failures).toEqual([])
    expect(judged.size).toBeGreaterThanOrEqual(RUNS / 5)
  },
  SLOW * Math.ceil(RUNS / 100)
)
