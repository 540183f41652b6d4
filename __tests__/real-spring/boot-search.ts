// Holds the fixes of generated applications to what Spring does with them.

import { isDeepStrictEqual } from 'node:util'
import { applyEdits } from '../../src/fixes/fix.js'
import { analyseFiles, fixFiles } from '../support/engine.js'
import { onlyRule } from '../support/fixture.js'
import { applicationOf, plainerThan } from '../support/generated-boot/index.js'
import { siteAt } from '../support/generated-boot/source.js'
import { withBootProbe } from './boot-probe.js'

const RULES = onlyRule('direct-bean-call')

/** What bean-review makes of a recipe's application. `failures` grows as Spring is asked. */
export async function trialOf(recipe) {
  const application = applicationOf(recipe)
  const { files } = application
  const { findings, skipped, fixed, left } = await fixFiles(files, RULES)
  const sitesOf = (all, texts) =>
    all.map(({ location }) => siteAt(texts[location.path], location.start))
  const unfixed = sitesOf(left, fixed)
  const unsafeFixes = new Set(findings.flatMap(({ withheld }) => withheld?.unsafeFix ?? []))
  return {
    recipe,
    ...application,
    skipped,
    findings,
    fixed,
    isChanged: Object.keys(files).some((path) => fixed[path] !== files[path]),
    fixedSites: [...new Set(sitesOf(findings, files))].filter(
      (site) => site && !unfixed.includes(site)
    ),
    unsafe: [...unsafeFixes].map((fix) => withFix(files, fix)),
    /** The generations in which the fixed application was held to one that starts. */
    judged: [],
    failures: []
  }
}

function withFix(files, { path, edits }) {
  return { ...files, [path]: applyEdits(files[path], edits) }
}

/** The findings with the screen, in a whole scan, and without the screen. They must agree. */
export async function findingsByScreen({ files }) {
  const found = async (options) => {
    const { findings } = await analyseFiles(files, { rules: 'needless-proxy=notice', ...options })
    return findings.map(({ rule, location }) => `${rule} ${location.path}:${location.line}`)
  }
  return [await found({}), await found({ isWholeScan: true }), await found({ isScreened: false })]
}

/** Asks each generation in turn, with one JVM at a time. */
export async function judgeAll(trials) {
  for (const generation of new Set(trials.flatMap((trial) => trial.generations))) {
    await withBootProbe(generation, async (probe) => {
      for (const trial of trials) await judge(trial, generation, probe)
    })
  }
}

export async function judge(trial, generation, probe) {
  if (!trial.generations.includes(generation)) return
  const fail = (kind, detail) => trial.failures.push({ generation, kind, detail })
  const { files, args } = trial
  for (const variant of generation === trial.generations.at(-1) ? trial.unsafe : []) {
    const { status, detail } = await probe(variant)
    if (status !== 'compiles' && (await probe(files)).status === 'compiles') {
      fail('an unsafe fix does not compile', detail)
    }
  }
  if (!trial.isChanged) return
  const after = await probe(trial.fixed, args)
  if (isDeepStrictEqual(after, trial.accepted)) return trial.judged.push(generation)
  const before = await probe(files, args)
  // Not every mix of traits is valid Java, and fewer still start.
  if (before.status === 'does not compile') return
  if (after.status === 'does not compile') return fail('does not compile', after.detail)
  if (before.status !== 'starts') return
  trial.judged.push(generation)
  if (after.status !== 'starts') return fail('does not start', after.detail)
  const twin = await probe(applicationOf(trial.recipe, { isProxied: true }).files, args)
  for (const [kind, detail] of differences(trial, before, after, twin)) fail(kind, detail)
  // The same outcome in another generation needs no second look at the original and the twin.
  if (trial.failures.length === 0) trial.accepted = after
}

function* differences({ fixedSites, sites }, before, after, twin) {
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [what, name] = key.split(' ')
    const [was, is, proxied] = [before[key], after[key], twin[key]]
    const detail = `${key}: was ${was}, is ${is}, proxied ${proxied ?? twin.detail}`
    if (what === 'site' && fixedSites.includes(name)) {
      // In the twin, the bean that an outer site names is made from a call that is still direct here.
      const isAboveOpenCall =
        name.endsWith('outer') && !fixedSites.includes(name.replace('outer', ''))
      const guide = isAboveOpenCall ? undefined : proxied
      if (!holdsItsBean(was, is, guide, after, sites[name])) yield ['another object', detail]
    } else if (what === 'made') {
      // The twin runs a static factory's method too, but the probe counts only Spring's own call.
      const isUnguided = Object.entries(sites).some(
        ([site, { isStatic, isFactory, names }]) =>
          isStatic && isFactory && names.includes(name) && before[`site ${site}`]?.includes('*')
      )
      if (is && !was && twin.status === 'starts' && !proxied && !isUnguided) {
        yield ['made too soon', detail]
      }
    } else if (what === 'site') {
      const isAsBefore = is === was || is === proxied
      if (!isFailure(was) && (isFailure(is) || !isAsBefore)) yield ['another call breaks', detail]
    } else if (is !== was && !isFailure(was)) {
      // The twin is no guide here: its callers change the shared bean too.
      yield [what === 'job' ? 'other code breaks' : 'a bean changes', detail]
    }
  }
}

const isFailure = (value) => value === undefined || /throws |failed/.test(value)

/** Where the twin fails, or makes a copy as it does for a static method, the bean's name decides. */
function holdsItsBean(was, is, proxied, after, { names, isStatic } = {}) {
  if (isFailure(is)) return isFailure(was)
  // The probe also stars a bean that is not registered yet.
  if (is === proxied && is !== was) return true
  const isTwinSound = !isStatic && !isFailure(proxied) && !/\*|closed=true/.test(proxied)
  if (isTwinSound) return is === proxied
  return is.split(' | ').every((value) => {
    if (value.includes('*')) return false
    const name = /<&?(.*)>/.exec(value)?.[1]
    const isAsBefore = was?.split(' | ').includes(value)
    if (isAsBefore || value === 'scoped proxy') return true
    // A site that reads the bean holds its state.
    const isState = (each) => after[`bean ${each}`]?.replace('advised ', '') === value
    return name ? !names || names.includes(name) : names?.some(isState)
  })
}

/** The plainest recipe that still fails in the way that `failure` says, as a judged trial. */
export async function shrink(trial, { generation, kind }, probe) {
  for (const recipe of plainerThan(trial.recipe)) {
    const plainer = await trialOf(recipe)
    await judge(plainer, generation, probe)
    if (plainer.failures.some((failure) => failure.kind === kind)) {
      return shrink(plainer, { generation, kind }, probe)
    }
  }
  return trial
}
