import { beforeAll, describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { fixFiles } from '../support/engine.js'
import { CONFIG, configurations, render, SEED } from '../support/generated.js'
import { PARTS } from '../support/java.js'
import { SLOW, startInSpring, VERSIONS } from './probe.js'

const samples = fc.sample(configurations, { seed: SEED, numRuns: Number(process.env.RUNS ?? 60) })
const foundAny = []
let results

beforeAll(async () => {
  const applications = []
  for (const [index, configuration] of samples.entries()) {
    const lite = render(configuration)
    const { fixed, findings } = await fixFiles({ ...PARTS, [CONFIG]: lite })
    foundAny.push(findings.length > 0)
    const texts = { lite, fixed: fixed[CONFIG], proxied: render(configuration, '@Configuration') }
    for (const [name, text] of Object.entries(texts)) {
      applications.push({
        id: `${name}${index}`,
        files: { [CONFIG]: text },
        register: ['app.Config']
      })
    }
  }
  results = await startInSpring(applications)
}, SLOW)

describe.each(VERSIONS)('Spring %s', (version) => {
  test.each([...samples.keys()])(
    'generated class %i, once fixed, is wired as its proxied twin is',
    (index) => {
      const [lite, fixed, proxied] = ['lite', 'fixed', 'proxied'].map(
        (name) => results[version][name + index]
      )

      expect(proxied).toMatchObject({ status: 'starts', wiring: expect.not.stringContaining('*') })
      expect(fixed).toEqual({ ...proxied, proxies: 0 })
      expect(lite.wiring.includes('*')).toBe(foundAny[index])
    }
  )
})
