import { expect, test } from '@jest/globals'
import { hazard } from '../../src/fixes/proof/doubt.js'
import { toJson } from '../../src/report/json.js'
import { toText } from '../../src/report/text.js'
import { annotationsOf } from '../../src/review/annotations.js'
import { ReviewedChange } from '../../src/review/reviewed-change.js'
import { History } from '../../src/review/earlier.js'
import { Hunks } from '../../src/review/hunks.js'
import { howToApply } from '../../src/review/commands.js'
import { planReview } from '../../src/review/plan.js'
import { summarise } from '../../src/review/summary.js'
import { analyseFiles } from '../support/engine.js'
import { SHOP, shop, TYPES } from '../support/shop.js'

// How each output shows a finding whose fix is unsafe, or that has none.

const LINKS = { home: { url: 'https://github.example/tools/bean-review', ref: 'v1' } }
const REASON = 'Check that `Pool` never returns null.'
const HUNK = '+    Client client(Pool pool) {'

/** Every output for a new file, after the fix of its one finding is taken away. */
async function outputs(isUnsafe) {
  const sound = await analyseFiles({ ...TYPES, [SHOP]: shop() })
  const [{ fix, ...rest }] = sound.findings
  const doubts = hazard('mayReturnNull', rest.location, { callee: 'Pool' })
  const findings = [
    { ...rest, doubts, fix: (isUnsafe && { ...fix, applicability: 'unsafe' }) || undefined }
  ]
  const analysis = { ...sound, findings, introduced: new Set(findings) }
  const lines = shop().trimEnd().split('\n')
  const patch = [`@@ -0,0 +1,${lines.length} @@`, ...lines.map((line) => `+${line}`)].join('\n')
  const change = new ReviewedChange(analysis, () => Hunks.parse(patch), 'new')
  const { post } = planReview(change, new History([], () => ''), { maxComments: 9, links: LINKS })
  const outcome = {
    analysis,
    reported: findings,
    older: [],
    commented: new Set(),
    gaps: [],
    notes: [],
    links: LINKS
  }
  return {
    comment: post[0].comments[0].body,
    summary: summarise(outcome, Infinity),
    annotation: annotationsOf(outcome)[0].message,
    text: toText(analysis, false),
    json: JSON.parse(toJson(analysis)).findings[0]
  }
}

test('an unsafe fix is a diff with the line that speaks against it, and never a suggestion', async () => {
  const { json, ...shown } = await outputs(true)

  for (const text of Object.values(shown)) {
    expect(text.replaceAll('*', '')).toContain(
      `But \`${SHOP}:16\` speaks against it. Check that \`Pool\` never returns null.`
    )
    expect(text).toContain(HUNK)
    expect(text).not.toContain('```suggestion')
  }
  for (const text of [shown.comment, shown.summary]) {
    expect(text).toMatch(/```diff\n@@[^]*\nnpx .* --fix --unsafe-fixes .*--only \w+ src\//)
  }
  expect(shown.text).toContain('--fix --unsafe-fixes can fix 1.')
  expect(json).toMatchObject({
    fix: null,
    unsafeFix: { edits: [{ line: 15, text: 'Pool pool' }, { text: 'pool' }], likely: false },
    doubts: [
      { kind: 'nullable', weight: 'hazard', message: REASON, evidence: { path: SHOP, line: 16 } }
    ],
    noFixReason: REASON,
    example: expect.stringContaining(HUNK)
  })
})

test('with no rewrite there is prose alone', async () => {
  const { json, ...shown } = await outputs(false)

  for (const text of Object.values(shown)) {
    expect(text).toContain(REASON)
    expect(text).not.toMatch(/```|--fix|to check:/)
  }
  expect(json).toMatchObject({ fix: null, unsafeFix: null, example: null })
})

test("a row of the summary is short, and the finding's message is below", async () => {
  const { summary, json } = await outputs(false)
  const [table, details] = summary.split('### Details')

  expect(table).toContain(`| warning | \`${SHOP}:16\` | container bypassed: \`pool\` |`)
  expect(details).toContain(json.message)
})

test.each([
  ['direct-bean-call', ["-it's.java"], `#v1" --fix --only 0123456789 './-it'\\''s.java'\n`],
  ['needless-proxy', ['A.java'], '--only 0123456789 --rules needless-proxy=notice A.java\n'],
  [
    'direct-bean-call',
    Array.from({ length: 51 }, (_, index) => `A${index}.java`),
    '" --fix --only 0123456789\n'
  ]
])('the command for %s in %j needs no editing', (rule, paths, ending) => {
  const findings = paths.map((path) => ({
    rule,
    fingerprint: '0123456789abcdef',
    location: { path }
  }))

  expect(howToApply(findings, 'safe', LINKS)).toContain(ending)
  expect(howToApply(findings, 'safe', {})).not.toContain('npx')
})
