import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { formatMarker, parseMarker } from '../../src/review/marker.js'
import { ROOT } from '../support/folders.js'
import { openPullRequest } from '../support/scenario.js'
import { FIXED, SHOP, shop } from '../support/shop.js'
import { UPGRADES } from '../support/upgrades.js'

/** The reviews that the bundle of release 1.0.0 (993222f) sent to the test server. Never edit them. */
const RELEASED = JSON.parse(
  readFileSync(join(ROOT, '__tests__/support/released-comments.json'), 'utf8')
)
const NAMES = Object.keys(UPGRADES)

async function reviewedByRelease(name) {
  const scenario = await openPullRequest(...UPGRADES[name])
  scenario.pull.addReview(RELEASED[name])
  return scenario
}

/** Each finding's fingerprint, once for each set of comments about it. */
const covered = ({ live }) =>
  live
    .map(({ body }) => parseMarker(body))
    .flatMap(({ part, fingerprints }) => (part === 1 ? fingerprints : []))
    .sort()

test.each(NAMES)('the markers of %s open whole', (name) => {
  for (const { body } of RELEASED[name].comments) {
    expect(formatMarker(parseMarker(body))).toBe(body.split('\n')[0])
  }
})

test.concurrent.each(NAMES)('an upgrade doubles no comment on %s', async (name) => {
  const { pull, run } = await reviewedByRelease(name)
  const before = covered(pull)
  await run()

  expect(covered(pull)).toEqual(before)
})

test.concurrent.each(NAMES)('an upgrade keeps the dismissal of %s', async (name) => {
  const { pull, run } = await reviewedByRelease(name)
  for (const comment of pull.comments) comment.isResolved = true
  const { writes, outputs } = await run()

  expect(outputs.findings).not.toBe('0')
  expect(writes).toEqual([])
})

test.concurrent('a suggestion that is still right is not touched', async () => {
  const { run } = await reviewedByRelease('one suggestion')

  expect((await run()).writes).toEqual([])
})

test.concurrent('the count in an old review goes with its comments', async () => {
  const { pull, run } = await reviewedByRelease('one suggestion')
  const quoted = pull.addReview({ event: 'COMMENT', body: pull.reviews[0].body }, 'maintainer')
  pull.push({ [SHOP]: shop(FIXED) })
  await run()

  expect(pull.comments).toEqual([])
  expect(pull.reviews.filter(({ body }) => body.includes('found 1 problem'))).toEqual([quoted])
})
