import { expect, test } from '@jest/globals'
import { findingsByScreen } from '../real-spring/boot-search.js'
import { applicationOf, sampleRecipes } from '../support/generated-boot/index.js'
import { SEED } from '../support/generated.js'

/** A sample. `npm run test:spring` compares all the applications that it starts. */
const RUNS = Number(process.env.RUNS ?? 12)

test('the screen loses no finding of a generated application', async () => {
  let found = 0
  for (const recipe of sampleRecipes(SEED, RUNS)) {
    const [screened, wholeScan, unscreened] = await findingsByScreen(applicationOf(recipe))
    found += unscreened.length

    expect({ recipe, screened, wholeScan }).toEqual({
      recipe,
      screened: unscreened,
      wholeScan: unscreened
    })
  }
  expect(found).toBeGreaterThan(0)
})
