import { expect, test } from '@jest/globals'
import { ReviewedChange } from '../../src/review/reviewed-change.js'
import { History } from '../../src/review/earlier.js'
import { Hunks } from '../../src/review/hunks.js'
import { planReview } from '../../src/review/plan.js'
import { summarise } from '../../src/review/summary.js'
import { CALLS } from '../fixtures/calls.js'
import { FIXES } from '../fixtures/fixes.js'
import { HARMS } from '../fixtures/harms.js'
import { LIBRARIES } from '../fixtures/libraries.js'
import { LOMBOK } from '../fixtures/lombok.js'
import { MODES } from '../fixtures/modes.js'
import { POST_PROCESSORS } from '../fixtures/non-static-post-processor.js'
import { REGISTRATION } from '../fixtures/registration.js'
import { REWRITES } from '../fixtures/rewrites.js'
import { UNPROVED } from '../fixtures/unproved.js'
import { UNPROXYABLE } from '../fixtures/unproxyable-configuration.js'
import { WITHHELD } from '../fixtures/withheld.js'
import { analyseFiles } from '../support/engine.js'
import { expand } from '../support/fixture.js'
import { lite, PARTS, POOL } from '../support/java.js'

const LINKS = { home: { url: 'https://github.example/tools/bean-review', ref: 'v1' } }
const TABLES = [
  ...[MODES, CALLS, LOMBOK, LIBRARIES, REGISTRATION, HARMS, FIXES, REWRITES, UNPROVED, WITHHELD],
  ...[UNPROXYABLE, POST_PROCESSORS]
]

/** The comments on a pull request that adds the fixture's files. */
async function commentsOn(fixture, maxComments = 30) {
  const { files } = expand(fixture)
  const analysis = await analyseFiles({ ...PARTS, ...files })
  const diffOf = (path) => {
    const lines = (files[path] ?? PARTS[path]).trimEnd().split('\n')
    return Hunks.parse([`@@ -0,0 +1,${lines.length} @@`, ...lines].join('\n+'))
  }
  const change = new ReviewedChange(
    { ...analysis, introduced: new Set(analysis.findings) },
    diffOf,
    'new'
  )
  const { post } = planReview(change, new History([], () => ''), { maxComments, links: LINKS })
  return post.flatMap(({ comments }) => comments.map(({ body }) => body))
}

/** Without the marker, the blocks of code and the footer. Names in backticks count. */
function wordsIn(comment) {
  return comment
    .replace(/^(`{3,})[^]*?^\1$|<!--.*-->|<sub>.*<\/sub>/gm, '')
    .replace(/<\/?(details|summary)>|^- /gm, ' ')
    .match(/\S+/g).length
}

test('the median comment has at most 50 words', async () => {
  const comments = []
  for (const fixture of TABLES.flatMap(Object.values)) comments.push(...(await commentsOn(fixture)))
  // The further parts of a fix explain nothing, and would flatter the figure.
  const counts = comments
    .filter((each) => !each.includes('This is part of the fix'))
    .map(wordsIn)
    .sort((a, b) => a - b)

  expect(counts.length).toBeGreaterThan(200)
  expect(counts[Math.floor(counts.length / 2)]).toBeLessThanOrEqual(50)
}, 600_000)

const MIXED = [
  POOL,
  'static class Thing { @Autowired Pool pool; }',
  '@Bean Thing thing() { return new Thing(); }',
  'static class Link implements AutoCloseable { public void close() {} }',
  '@Bean Link link() { return new Link(); }'
]
const user = (name, uses) => `@Bean Client ${name}() { return new Client("${name}", ${uses}); }`

test('where max-comments cuts, the gravest harms keep their comments', async () => {
  const users = [user('a', 'pool()'), user('b', 'link()'), user('c', 'thing()')]
  const comments = await commentsOn({ files: { Config: lite(...MIXED, ...users) } }, 2)

  expect(comments).toEqual([
    expect.stringContaining('stays null'),
    expect.stringContaining('never closes')
  ])
})

test('a comment on several calls leads with the gravest', async () => {
  const files = { Config: lite(...MIXED, user('a', 'pool(), thing()')) }

  expect(await commentsOn({ files })).toEqual([
    expect.stringContaining('**This `thing()` call makes a second `Thing`, whose `pool` field')
  ])
})

test('the summary names the harms, the gravest first', async () => {
  const { files } = expand({
    files: { Config: lite(...MIXED, user('a', 'pool(), link(), thing()')) }
  })
  const analysis = await analyseFiles({ ...PARTS, ...files })
  const rest = { older: [], commented: new Set(), gaps: [], notes: [], links: LINKS }
  const summary = summarise({ analysis, reported: analysis.findings, ...rest }, Infinity)

  expect(summary.match(/[^|]+: `\w+`(?= \|$)/gm)).toEqual([
    ' injection skipped: `thing`',
    ' never closed: `link`',
    ' container bypassed: `pool`'
  ])
})
