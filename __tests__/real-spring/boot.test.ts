import { beforeAll, expect, test } from '@jest/globals'
import { PLAIN, PLAIN_STORY, sampleRecipes } from '../support/generated-boot/index.js'
import { SEED } from '../support/generated.js'
import { withBootProbe } from './boot-probe.js'
import { findingsByScreen, judge, judgeAll, shrink, trialOf } from './boot-search.js'
import { SLOW } from './probe.js'

const RUNS = Number(process.env.RUNS ?? 100)
/** Keeps the memory of a JVM and of this process level in a long search. */
const BATCH = 250

const recipes = sampleRecipes(SEED, RUNS)
const trials = []

beforeAll(
  async () => {
    for (let start = 0; start < RUNS; start += BATCH) {
      for (const recipe of recipes.slice(start, start + BATCH)) trials.push(await trialOf(recipe))
      await judgeAll(trials.slice(start))
    }
  },
  SLOW * Math.ceil(RUNS / BATCH)
)

test(
  'each safe fix starts and wires as the proxied twin does, and each unsafe fix compiles',
  async () => {
    const failed = trials.filter(({ failures }) => failures.length > 0)
    const [first] = failed[0]?.failures ?? []
    const plainest =
      first && (await withBootProbe(first.generation, (probe) => shrink(failed[0], first, probe)))
    const { recipe, failures, fixed = {} } = plainest ?? {}
    const source = Object.entries(fixed).flatMap(([path, text]) =>
      path.includes('/parts/') ? [] : text
    )

    expect(plainest && { count: failed.length, recipe, failures, source }).toBeUndefined()
  },
  SLOW
)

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

// The search is only as good as its judge, so the judge is shown fixes that are wrong.
test(
  'the usual fix is rejected where it is wrong, and only there',
  async () => {
    const cases = [
      [{}, []],
      [{ traits: ['primaryRival'] }, ['another object']],
      [{ traits: ['onProfile'] }, ['does not start']],
      [{ traits: ['fieldSetBefore'] }, ['another object']],
      [{ use: 'changed' }, ['a bean changes']],
      [{ use: 'inEmptyLoop', traits: ['lazy'] }, ['made too soon']],
      [{ traits: ['calledByReflection'] }, ['other code breaks']],
      [{ use: 'statement' }, ['does not compile']],
      [{ kind: 'superclass', traits: ['replacedByProcessor'] }, [], 'Pool given'],
      [
        { kind: 'superclass', traits: ['replacedByProcessor'] },
        ['another object'],
        '',
        'new Pool("wrong")'
      ],
      [{ kind: 'factoryItself' }, ['another object'], '', 'new Factory1()'],
      [
        { home: 'static', kind: 'factoryItself', use: 'inEmptyLoop', traits: ['lazy'] },
        ['made too soon'],
        'Factory1 given'
      ],
      [{ home: 'static', kind: 'string' }, ['another object'], '', '"wrong"'],
      [
        { home: 'static', traits: ['primaryRival'] },
        ['another object'],
        '@org.springframework.context.annotation.Lazy Pool1 given'
      ]
    ]
    await withBootProbe(PLAIN.generation, async (probe) => {
      for (const [story, expected, parameter = 'Pool1 given', value = 'given'] of cases) {
        const trial = await trialOf({ ...PLAIN, stories: [{ ...PLAIN_STORY, ...story }] })
        const path = 'src/main/java/app/Config.java'
        const text = trial.files[path]
          .replace('client1()', `client1(${parameter})`)
          .replace(/pool1\(\)(?=.*\/\/ s1)/, value)
        const fixed = { ...trial.files, [path]: text }
        Object.assign(trial, { fixed, isChanged: true, fixedSites: ['s1'], unsafe: [] })
        await judge(trial, PLAIN.generation, probe)

        expect([story, trial.failures.map(({ kind }) => kind)]).toEqual([story, expected])
      }
    })
  },
  SLOW
)
