import { afterAll, expect, test } from '@jest/globals'
import { sampleRecipes } from '../support/generated-boot/index.js'
import { SEED } from '../support/generated.js'
import { judgeAll } from './boot-judge.js'
import { bootProbes } from './boot-probes.js'
import { unproxyTrialOf } from './boot-search.js'
import { SLOW } from './probe.js'

const RUNS = Number(process.env.RUNS ?? 100)

const { ask, stop } = bootProbes()
afterAll(stop)

test(
  'proxied applications keep their wiring through --unproxy',
  async () => {
    const trials = await judgeAll(sampleRecipes(SEED, RUNS), unproxyTrialOf, ask)
    const failed = trials.filter(({ failures }) => failures.length > 0)
    const rewritten = trials.filter((trial) => trial.rewrittenCalls > 0 && trial.judged.length > 0)

    expect(failed.map(({ recipe, failures }) => [JSON.stringify(recipe), failures])).toEqual([])
    expect(rewritten.length).toBeGreaterThanOrEqual(RUNS / 5)
  },
  SLOW * Math.ceil(RUNS / 100)
)
