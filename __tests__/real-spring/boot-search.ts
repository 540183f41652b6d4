// What bean-review makes of a generated application, and the plainest one on which it goes wrong.

import { isDeepStrictEqual } from 'node:util'
import { applyEdits } from '../../src/fixes/fix.js'
import { doubtedFixOf } from '../../src/fixes/remedy.js'
import { RULES } from '../../src/rules/index.js'
import { analyseFiles, fixFiles, unproxyFiles } from '../support/engine.js'
import { applicationOf, plainerThan } from '../support/generated-boot/index.js'
import { siteAt } from '../support/generated-boot/source.js'
import { judge } from './boot-judge.js'

const rules = RULES.map(({ id }) => `${id}=${id === 'direct-bean-call' ? 'warning' : 'off'}`).join()

/** The fixes that `--fix` leaves out. Nothing else here knows the shape of a finding's fix. */
function unsafeFixesOf(findings) {
  return [...new Set(findings.flatMap((finding) => doubtedFixOf(finding) ?? []))]
}

/** An application and its files once `fixed`, for `judge`. */
export function trialWith(recipe, application, fixed, more) {
  const { files } = application
  return {
    recipe,
    ...application,
    fixed,
    isChanged: Object.keys(files).some((path) => fixed[path] !== files[path]),
    fixedSites: [],
    /** The files with each unsafe fix, which must compile. */
    unsafe: [],
    /** The generations in which the fixed application was held to one that starts. */
    judged: [],
    failures: [],
    /** Where likely fixes only stop start-up, which they may, rarely. */
    loud: [],
    ...more
  }
}

/** What `--fix` makes of a recipe's application. */
export async function trialOf(recipe, upTo = 'safe') {
  const application = applicationOf(recipe)
  const { files } = application
  const { findings, skipped, fixed, left } = await fixFiles(files, { rules, upTo })
  const sitesOf = (all, texts) =>
    all.map(({ location }) => siteAt(texts[location.path], location.start))
  const unfixed = sitesOf(left, fixed)
  return trialWith(recipe, application, fixed, {
    fixedSites: [...new Set(sitesOf(findings, files))].filter(
      (site) => site && !unfixed.includes(site)
    ),
    meansTheBean:
      upTo === 'likely' &&
      findings.some(({ doubts }) => doubts.some(({ id }) => id === 'changedAndDropped')),
    unsafe: unsafeFixesOf(findings).map(({ path, edits }) => ({
      ...files,
      [path]: applyEdits(files[path], edits)
    })),
    failures: skipped
      .filter(({ reason }) => reason.startsWith('its analysis failed'))
      .map(({ path, reason }) => ({ kind: 'the analysis fails', detail: `${path}: ${reason}` }))
  })
}

/** The same for `--fix --likely-fixes`. It counts as a change only if there is a likely fix. */
export async function likelyTrialOf(recipe) {
  const trial = await trialOf(recipe, 'likely')
  const safe = trial.isChanged && (await trialOf(recipe)).fixed
  const isChanged = trial.isChanged && !isDeepStrictEqual(safe, trial.fixed)
  return { ...trial, isLikely: true, isChanged, unsafe: [] }
}

/** What `--unproxy` makes of the proxied twin. */
export async function unproxyTrialOf(recipe) {
  const application = applicationOf(recipe, { isProxied: true })
  const { result, rewrittenCalls } = await unproxyFiles(application.files)
  return trialWith(recipe, application, result, { isUnproxy: true, rewrittenCalls })
}

/** The findings with the screen, in a whole scan, and without the screen. They must agree. */
export async function findingsByScreen({ files }) {
  const found = async (options) => {
    const { findings } = await analyseFiles(files, { rules: 'needless-proxy=notice', ...options })
    return findings.map(({ rule, location }) => `${rule} ${location.path}:${location.line}`)
  }
  return [await found({}), await found({ isWholeScan: true }), await found({ isScreened: false })]
}

/** The plainest recipe that still fails in the way that `failure` says, as a judged trial. */
export async function shrink(trial, failure, ask) {
  for (const recipe of plainerThan(trial.recipe)) {
    const plainer = await (
      trial.isUnproxy ? unproxyTrialOf : trial.isLikely ? likelyTrialOf : trialOf
    )(recipe)
    plainer.generations = plainer.generations.filter((each) => each === failure.generation)
    await judge(plainer, ask)
    if (plainer.failures.some(({ kind }) => kind === failure.kind)) {
      return shrink(plainer, failure, ask)
    }
  }
  return trial
}
