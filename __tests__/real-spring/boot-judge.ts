// Asks Spring what a trial's application does before and after its fixes.

import { availableParallelism } from 'node:os'
import { isDeepStrictEqual } from 'node:util'
import pLimit from 'p-limit'
import { applicationOf } from '../support/generated-boot/index.js'
import { differences, unproxyDifferences } from './boot-differences.js'

/** One more than there are cores, since two trials may wait for the same JVM. */
export const JOBS = Math.min(availableParallelism() + 1, 6)

/** Makes and judges the trial of each recipe, several at a time. */
export function judgeAll(recipes, trialOf, ask) {
  return pLimit(JOBS).map(recipes, async (recipe) => judge(await trialOf(recipe), ask))
}

/** Fills in the trial's `judged` and `failures`. `ask` is that of `bootProbes`. */
export async function judge(trial, ask) {
  for (const generation of trial.generations) {
    const probe = (files, args) => ask(generation, files, args)
    const fail = (kind, detail) => trial.failures.push({ generation, kind, detail })
    if (generation === trial.generations.at(-1)) await compileUnsafeFixes(trial, probe, fail)
    if (trial.isChanged && (await compare(trial, probe, fail))) trial.judged.push(generation)
  }
  return trial
}

async function compileUnsafeFixes({ files, unsafe }, probe, fail) {
  for (const variant of unsafe) {
    const { status, detail } = await probe(variant)
    if (status !== 'compiles' && (await probe(files)).status === 'compiles') {
      fail('an unsafe fix does not compile', detail)
    }
  }
}

/** Says whether the fixed application was held to one that starts. */
async function compare(trial, probe, fail) {
  const { recipe, files, fixed, args, accepted } = trial
  // ACCEPTED: the same outcome in another generation needs no second look at the original and the twin.
  const early = accepted && (await probe(fixed, args))
  if (early && isDeepStrictEqual(early, accepted)) return true
  const before = await probe(files, args)
  // BROKEN BEFORE: not every mix of traits is valid Java, and fewer still start.
  if (before.status === 'does not compile') return false
  const starts = before.status === 'starts'
  const after = early ?? (await probe(fixed, starts ? args : undefined))
  // LOUD: a likely fix says that start-up may fail. The tests bound how often it does.
  if (trial.isLikely && starts && after.status === 'does not start') trial.loud.push(after.detail)
  else if (after.status === 'does not compile' || (starts && after.status !== 'starts')) {
    fail(after.status, after.detail)
  }
  if (!starts || after.status !== 'starts') return starts
  if (trial.isUnproxy) {
    for (const fault of unproxyDifferences(before, after)) fail(...fault)
  } else {
    const variant = (options) => probe(applicationOf(recipe, options).files, args)
    const twin = await variant({ isProxied: true, lookedUp: trial.fixedSites })
    const isMoreMade = Object.keys(after).some((key) => key.startsWith('made ') && !before[key])
    const traced = twin.status !== 'starts' && isMoreMade && (await variant({ isTraced: true }))
    for (const fault of differences(trial, { before, after, twin, traced })) fail(...fault)
    if (trial.failures.length === 0) trial.accepted = after
  }
  return true
}
