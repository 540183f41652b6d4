import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { analyseChange } from '../../src/analysis/analyse-change.js'
import { applyEdits } from '../../src/fixes/fix.js'
import { ReviewedChange } from '../../src/review/reviewed-change.js'
import { History } from '../../src/review/earlier.js'
import { Hunks } from '../../src/review/hunks.js'
import { planReview } from '../../src/review/plan.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { analyseFiles, fixFiles, settingsOf, workspaceOf } from '../support/engine.js'
import { CONFIG, configurations, diffs, render, renderBase, SEED } from '../support/generated.js'
import { PullRequest, suggestedLines } from '../support/github/pull-request.js'
import { PARTS } from '../support/java.js'

const RUNS = Number(process.env.RUNS ?? 80)

/** Spelling a name out also changes where a line is wrapped. */
const withoutImports = (text) =>
  text
    .replace(/^import \S+Qualifier;\r?\n/gm, '')
    .replaceAll('org.springframework.beans.factory.annotation.', '')
    .replace(/([(,])\s+/g, '$1')

async function plan(pull, base, head) {
  const readBefore = () => new SourceFile(CONFIG, base)
  const changes = [{ path: CONFIG, status: base === undefined ? 'added' : 'modified', readBefore }]
  const analysis = await analyseChange(
    workspaceOf({ ...PARTS, [CONFIG]: head }),
    changes,
    settingsOf()
  )
  const change = new ReviewedChange(analysis, () => Hunks.parse(pull.changed[0]?.patch), 'all')
  const options = {
    maxComments: Infinity,
    links: {},
    includes: () => true,
    mayHaveMissed: () => false
  }
  return planReview(change, new History([], () => undefined), options).post
}

test('suggestions lie in the diff, never overlap, and commit to what --fix makes', async () => {
  const seen = { whole: 0, inParts: 0, secondRemedy: 0, noSuggestion: 0 }
  const property = fc.asyncProperty(configurations, diffs, async (configuration, diff) => {
    const head = render(configuration)
    const base = diff.isNew ? undefined : renderBase(configuration, diff)
    const { findings, fixed, left, skipped } = await fixFiles({ ...PARTS, [CONFIG]: head })
    expect([left, skipped, (await analyseFiles(fixed, { isScreened: false })).skipped]).toEqual([
      [],
      [],
      []
    ])

    const pull = new PullRequest(base === undefined ? {} : { [CONFIG]: base }, { [CONFIG]: head })
    const sets = await plan(pull, base, head)
    const comments = sets
      .flatMap((set) => set.comments)
      .map(({ path, body, range: { first, last } }) => ({
        path,
        body,
        line: last,
        start_line: first < last ? first : undefined
      }))
    // The server's model refuses a comment outside the diff, and a batch that GitHub would refuse.
    pull.addReview({ body: 'Review', event: 'COMMENT', comments })
    const suggested = sets.filter((set) => set.comments[0].hasSuggestion)
    seen.noSuggestion += sets.length - suggested.length
    if (suggested.length === 0) return
    const isSecondRemedy = pull.suggestions.some(
      (each) => suggestedLines(each)[0] === '@Configuration'
    )
    const isWhole = suggested.every((set) => set.comments.length === 1)
    seen[isSecondRemedy ? 'secondRemedy' : isWhole ? 'whole' : 'inParts']++
    if (isSecondRemedy) expect(pull.suggestions.map(suggestedLines)).toEqual([['@Configuration']])
    pull.commitSuggestions()

    const cured = suggested.flatMap((set) => set.findings)
    const partly = () =>
      applyEdits(
        head,
        cured.flatMap(({ fix }) => fix.edits)
      )
    const expected = isSecondRemedy
      ? render(configuration, '@Configuration')
      : cured.length === findings.length
        ? fixed[CONFIG]
        : partly()
    expect(withoutImports(pull.repository.read(CONFIG))).toBe(withoutImports(expected))
  })
  await fc.assert(property, { seed: SEED, numRuns: RUNS })

  expect(Object.entries(seen).filter(([, count]) => count === 0)).toEqual([])
}, 1_000_000)
