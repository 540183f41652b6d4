import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { FAMILIES } from '../support/generated-boot/families/index.js'
import { recipeOfTrait, sampleRecipes } from '../support/generated-boot/index.js'
import { SEED } from '../support/generated.js'
import { judgeAll } from './boot-judge.js'
import { bootProbes } from './boot-probes.js'
import { findingsByScreen, likelyTrialOf, shrink, trialOf } from './boot-search.js'
import { SLOW } from './probe.js'

/** A sample. `npm run search:spring` is for thousands. */
const RUNS = Number(process.env.RUNS ?? 100)

const { ask, stop } = bootProbes()
let trials, likelyTrials

beforeAll(
  async () => {
    trials = await judgeAll(sampleRecipes(SEED, RUNS), trialOf, ask)
    likelyTrials = await judgeAll(sampleRecipes(SEED, RUNS), likelyTrialOf, ask)
  },
  SLOW * Math.ceil(RUNS / 250)
)
afterAll(stop)

test.each([
  [
    'each safe fix starts and wires as the proxied twin does, and each unsafe fix compiles',
    () => trials
  ],
  ['each likely fix compiles, and wires as the proxied twin does if it starts', () => likelyTrials]
])(
  '%s',
  async (_, judged) => {
    const failed = judged().filter(({ failures }) => failures.length > 0)
    const [first] = failed[0]?.failures ?? []
    const plainest = first && (await shrink(failed[0], first, ask))
    const { recipe, failures, fixed = {} } = plainest ?? {}
    const source = Object.entries(fixed).flatMap(([path, text]) =>
      path.includes('/parts/') ? [] : text
    )

    expect(plainest && { count: failed.length, recipe, failures, source }).toBeUndefined()
  },
  SLOW
)

test('likely fixes are started, and few of them stop start-up', () => {
  const started = likelyTrials.filter(({ judged }) => judged.length > 0)

  expect(started.length).toBeGreaterThanOrEqual(RUNS / 25)
  expect(started.filter(({ loud }) => loud.length > 0).length).toBeLessThanOrEqual(RUNS / 12)
})

test('a good share of the applications is put to that test', () => {
  expect(trials.filter(({ judged }) => judged.length > 0).length).toBeGreaterThanOrEqual(RUNS / 5)
})

test(
  'the screen loses nothing',
  async () => {
    for (const trial of trials) {
      const { recipe } = trial
      const [screened, wholeScan, unscreened] = await findingsByScreen(trial)

      expect({ recipe, screened, wholeScan }).toEqual({
        recipe,
        screened: unscreened,
        wholeScan: unscreened
      })
    }
  },
  SLOW
)

// An engine that fixes nothing makes no wrong fix either.
test('a good share of the harmless twins gets a safe fix', async () => {
  const traits = FAMILIES.flatMap(({ harmless }) => Object.keys(harmless))
  let fixed = 0
  for (const trait of traits) {
    if ((await trialOf(recipeOfTrait(trait))).fixedSites.includes('s1')) fixed++
  }

  expect(fixed).toBeGreaterThanOrEqual(traits.length / 2)
})
