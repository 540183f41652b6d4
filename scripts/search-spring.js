// A long search for wrong safe fixes, in generated Spring Boot applications.

import { mkdtempSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import pLimit from 'p-limit'
import { removeScratchFolders, writeFiles } from '../__tests__/support/folders.js'
// Lets the imports below load TypeScript.
import '../__tests__/support/jest/import-shared.js'

const { JOBS, judge } = await import('../__tests__/real-spring/boot-judge.js')
const { bootProbes, remembering } = await import('../__tests__/real-spring/boot-probes.js')
const { familyOf, groupsOf, linesOf, odditiesOf, writeGroup } =
  await import('../__tests__/real-spring/boot-report.js')
const { likelyTrialOf, trialOf, unproxyTrialOf } =
  await import('../__tests__/real-spring/boot-search.js')
const { FAMILIES } = await import('../__tests__/support/generated-boot/families/index.js')
const { recipeOfTrait, sampleRecipes } =
  await import('../__tests__/support/generated-boot/index.js')
const { groupBy } = await import('../src/support/collections.js')

const USAGE = `Usage: npm run search:spring -- [options]

  --runs N        How many random applications (2000)
  --seed N        Their seed (a new one)
  --traits REGEX  Instead, one plain application for each matching trait of a family
  --replay FILE   Instead, the recipes in this file, one to a line
  --unproxy       Judge --unproxy on the proxied twins, not --fix
  --likely        Judge --fix --likely-fixes, and count how often it only stops start-up
  --out FOLDER    Where to write the failures (a new temporary folder)
  --jobs N        How many applications at a time (${JOBS})
  --no-shrink     Only list the failures
  --no-cache      Start even what an earlier search has started`

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`)
  process.exit(2)
}

function readOptions() {
  const types = (type, names) => names.map((name) => [name, { type }])
  const options = Object.fromEntries([
    ...types('string', ['runs', 'seed', 'traits', 'replay', 'out', 'jobs']),
    ...types('boolean', ['unproxy', 'likely', 'no-shrink', 'no-cache', 'help'])
  ])
  const { values } = parseArgs({ options })
  const numbers = { runs: 2000, seed: (Date.now() % 1e6) + 1, jobs: JOBS }
  for (const name of Object.keys(numbers).filter((each) => each in values)) {
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a positive number.`)
    numbers[name] = Number(values[name])
  }
  return { ...values, ...numbers }
}

function recipesFor({ replay, traits, seed, runs }) {
  if (replay) {
    return (readFileSync(replay, 'utf8').match(/^\{.*/gm) ?? []).map((line) => JSON.parse(line))
  }
  if (!traits) return sampleRecipes(seed, runs)
  return FAMILIES.flatMap(({ harmful, harmless }) => Object.keys({ ...harmful, ...harmless }))
    .filter((name) => RegExp(traits).test(name))
    .map(recipeOfTrait)
}

/** A crash is one more failure, and does not end the search. Only failures keep their files. */
async function attempt(recipe, { unproxy, likely }, ask) {
  try {
    const trial = await judge(
      await (unproxy ? unproxyTrialOf : likely ? likelyTrialOf : trialOf)(recipe),
      ask
    )
    const { failures, loud, judged, fixedSites, isChanged } = trial
    return failures.length > 0 ? trial : { recipe, failures, loud, judged, fixedSites, isChanged }
  } catch (error) {
    const failures = [{ kind: 'a crash', detail: error.stack }]
    return { recipe, failures, loud: [], judged: [], fixedSites: [], isUnproxy: unproxy }
  }
}

async function search(recipes, options, ask) {
  const [trials, failed] = [[], []]
  await pLimit(options.jobs).map(recipes, async (recipe) => {
    const trial = await attempt(recipe, options, ask)
    trials.push(trial)
    if (trial.failures.length > 0) {
      failed.push(trial)
      // Written at once, so that a search that is cut short can be replayed.
      writeFiles(options.out, { 'failed.jsonl': linesOf(failed) })
    }
    if (trials.length % 50 === 0 || trials.length === recipes.length) {
      const judged = trials.filter((each) => each.judged.length > 0).length
      console.log(
        `${trials.length}/${recipes.length} in ${Math.round(process.uptime())} s: ${judged} fixed and started, ${failed.length} wrong`
      )
    }
  })
  return { trials, failed }
}

/** Shows caution: a family whose harmless twins get no fix tests nothing. */
function printFamilies(trials, { unproxy }) {
  const stories = trials.flatMap((trial) =>
    trial.recipe.stories.map(({ traits }, index) => ({
      family: familyOf(traits[0] ?? 'none'),
      isFixed: unproxy ? trial.isChanged : trial.fixedSites.includes(`s${index + 1}`)
    }))
  )
  const share = (family) => {
    const own = stories.filter((story) => story.family === family)
    return `${own.filter(({ isFixed }) => isFixed).length}/${own.length}`.padStart(10)
  }
  console.log(`\n${'Fixed, of the stories of'.padEnd(24)}   harmful  harmless`)
  for (const { name } of FAMILIES) {
    console.log(name.padEnd(24) + share(name) + share(`${name}.harmless`))
  }
}

async function printFailures(failed, options, ask) {
  const list = (trials) =>
    trials.forEach(({ recipe }) => console.log(`    ${odditiesOf(recipe).join(' ')}`))
  let count = 0
  for (const [kind, trials] of groupBy(failed, ({ failures }) => failures[0].kind)) {
    console.log(`\n${kind}: ${trials.length}`)
    if (options['no-shrink']) list(trials)
    for await (const group of options['no-shrink'] ? [] : groupsOf(trials, ask)) {
      const name = [++count, ...group.causes]
        .join('-')
        .replace(/[^\w.-]/g, '_')
        .slice(0, 80)
      writeGroup(join(options.out, name), group)
      console.log(`  ${name}: ${group.plainest.failures[0].detail.split('\n')[0].slice(0, 200)}`)
      list(group.members)
    }
  }
  const mode = options.unproxy ? ' --unproxy' : options.likely ? ' --likely' : ''
  console.log(
    `\nReplay: npm run search:spring --${mode} --replay ${join(options.out, 'failed.jsonl')}`
  )
}

let options, recipes
try {
  options = readOptions()
  if (options.help) {
    console.log(USAGE)
    process.exit(0)
  }
  recipes = recipesFor(options)
} catch (error) {
  refuse(error.message)
}
if (recipes.length === 0) refuse('There is no such recipe.')
options.out ??= mkdtempSync(join(tmpdir(), 'bean-review-search-'))
const origin = options.replay ?? options.traits ?? `seed ${options.seed}`
console.log(`${recipes.length} applications (${origin}). Failures go to ${options.out}`)

const probes = bootProbes()
const ask = options['no-cache'] ? probes.ask : remembering(probes.ask)
try {
  const { trials, failed } = await search(recipes, options, ask)
  printFamilies(trials, options)
  const loud = trials.filter((trial) => trial.loud.length > 0)
  if (options.likely) console.log(`\nStart-up stops: ${loud.length}`)
  for (const trial of loud) {
    console.log(`    ${odditiesOf(trial.recipe).join(' ')}: ${trial.loud[0].slice(0, 160)}`)
  }
  if (failed.length > 0) {
    await printFailures(failed, options, ask)
    process.exitCode = 1
  }
} finally {
  await probes.stop()
  removeScratchFolders()
}
