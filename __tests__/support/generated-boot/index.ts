// Random Boot applications that call their own bean methods. A recipe is plain data: it names one
// entry of each table for each story, so that it can be printed, shrunk and built again.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { ROOT } from '../folders.js'
import { Application, Story } from './application.js'
import { BOOT_RELEASES, BUILD_FILES } from './build-files.js'
import { CODE } from './code.js'
import { intercepted, sitesOf, traced } from './expectations.js'
import { FAMILIES } from './families/index.js'
import { HOMES, HOSTS } from './homes.js'
import { IDENTITY } from './identity.js'
import { KINDS } from './kinds.js'
import { LOOK_UPS } from './look-ups.js'
import { ORDER } from './order.js'
import { PAIRINGS } from './pairings.js'
import { PLACES } from './places.js'
import { PREPARED_STATE } from './prepared-state.js'
import { PRESENCE } from './presence.js'
import { USES } from './uses.js'

const TRAITS = { ...IDENTITY, ...PRESENCE, ...ORDER, ...LOOK_UPS, ...PREPARED_STATE, ...CODE }
const ALL_TRAITS = Object.assign(
  {},
  TRAITS,
  ...FAMILIES.flatMap((each) => [each.harmful, each.harmless])
)
const TABLES = { kind: KINDS, home: HOMES, place: PLACES, use: USES, traits: TRAITS }

const PARTS_FOLDER = join(ROOT, '__tests__/real-spring/boot-probe/parts')
const PARTS = Object.fromEntries(
  readdirSync(PARTS_FOLDER).map((name) => [
    `src/main/java/parts/${name}`,
    readFileSync(join(PARTS_FOLDER, name), 'utf8')
  ])
)

const first = (table) => Object.keys(table)[0]
export const PLAIN_STORY = {
  kind: first(KINDS),
  home: first(HOMES),
  place: first(PLACES),
  use: first(USES),
  traits: []
}
export const PLAIN = {
  host: first(HOSTS),
  build: 'none',
  generation: '3.5',
  isFeatureOn: false,
  isCalleeFirst: false
}

const matching = (table, pattern) =>
  fc.constantFrom(...Object.keys(table).filter((name) => pattern.test(name)))

/** Mostly the plain entry, since a story with many oddities gets no fix and so tests nothing. */
const mostlyPlain = (table, percent) =>
  fc.oneof(
    { arbitrary: fc.constant(first(table)), weight: percent },
    { arbitrary: fc.constantFrom(...Object.keys(table)), weight: 100 - percent }
  )

const singles = fc.record({
  kind: mostlyPlain(KINDS, 55),
  home: mostlyPlain(HOMES, 65),
  place: mostlyPlain(PLACES, 40),
  use: mostlyPlain(USES, 55),
  traits: fc.uniqueArray(fc.constantFrom(...Object.keys(TRAITS)), { maxLength: 2 })
})

/** A trait of a family, mostly in the story that it is written for, and at times with one more. */
const ofFamily = fc.constantFrom(...FAMILIES).chain(({ story = {}, harmful, harmless }) => {
  const entry = (key, percent) =>
    fc.oneof(
      { arbitrary: fc.constant(story[key] ?? PLAIN_STORY[key]), weight: percent },
      { arbitrary: matching(TABLES[key], /./), weight: 100 - percent }
    )
  const trait = fc.oneof(
    { arbitrary: matching(harmful, /./), weight: 3 },
    { arbitrary: matching(harmless, /./), weight: 2 }
  )
  return fc.record({
    kind: entry('kind', 90),
    home: entry('home', 75),
    place: entry('place', 80),
    use: entry('use', 85),
    traits: fc
      .tuple(trait, matching(TRAITS, /./), fc.constantFrom(1, 1, 1, 2))
      .map(([own, other, count]) => [own, other].slice(0, count))
  })
})

const stories = fc.oneof(
  { arbitrary: singles, weight: 4 },
  { arbitrary: ofFamily, weight: 3 },
  {
    arbitrary: fc.constantFrom(...PAIRINGS).chain(({ traits, ...others }) =>
      fc.record({
        ...Object.fromEntries(
          ['kind', 'home', 'place', 'use'].map((key) => [
            key,
            others[key] ? matching(TABLES[key], others[key]) : mostlyPlain(TABLES[key], 85)
          ])
        ),
        traits: fc
          .tuple(...traits.map((pattern) => matching(TRAITS, pattern)))
          .map((names) => [...new Set(names)])
      })
    ),
    weight: 2
  }
)

const recipes = fc.record({
  host: mostlyPlain(HOSTS, 60),
  build: fc.constantFrom('none', 'maven', 'maven', 'gradle'),
  generation: fc.constantFrom(...Object.keys(BOOT_RELEASES)),
  isFeatureOn: fc.boolean(),
  isCalleeFirst: fc.boolean(),
  stories: fc
    .constantFrom(1, 1, 2, 2, 3)
    .chain((count) => fc.array(stories, { minLength: count, maxLength: count }))
})

export function sampleRecipes(seed, count) {
  return JSON.parse(JSON.stringify(fc.sample(recipes, { seed, numRuns: count, unbiased: true })))
}

/** The recipe of one trait of a family, with nothing else. */
export function recipeOfTrait(trait) {
  const { story } = FAMILIES.find(({ name }) => trait.startsWith(`${name}.`))
  return { ...PLAIN, stories: [{ ...PLAIN_STORY, ...story, traits: [trait] }] }
}

/** The recipes that are one step plainer. */
export function plainerThan(recipe) {
  const { stories } = recipe
  const withStory = (index, change) => ({
    ...recipe,
    stories: stories.with(index, { ...stories[index], ...change })
  })
  const resets = (value, plain) =>
    Object.keys(plain)
      .filter((key) => key !== 'traits' && value[key] !== plain[key])
      .map((key) => ({ [key]: plain[key] }))
  return [
    ...(stories.length > 1
      ? stories.map((_, index) => ({ ...recipe, stories: stories.toSpliced(index, 1) }))
      : []),
    ...stories.flatMap((story, index) => [
      ...story.traits.map((_, at) => withStory(index, { traits: story.traits.toSpliced(at, 1) })),
      ...resets(story, PLAIN_STORY).map((change) => withStory(index, change))
    ]),
    ...resets(recipe, { ...PLAIN, generation: recipe.generation }).map((change) => ({
      ...recipe,
      ...change
    }))
  ]
}

/**
 * The application's files, its command line, the generations that it must work in, and what each
 * call site may hold. The options give the judge its variants:
 *
 *   isProxied  The twin, in which every class is proxied.
 *   lookedUp   The sites whose callee, if static, hands out its bean as if a proxy could reach it.
 *   isTraced   Each callee tells the probe that it ran.
 */
export function applicationOf(recipe, { isProxied = false, lookedUp = [], isTraced = false } = {}) {
  const app = new Application(isProxied, recipe.generation)
  const host = HOSTS[recipe.host](app)
  const stories = recipe.stories.map((_, index) => new Story(app, index + 1, host))
  for (const [index, { kind, home, place, use }] of recipe.stories.entries()) {
    const story = stories[index]
    Object.assign(story, {
      place,
      use: USES[use],
      others: stories.filter((other) => other !== story)
    })
    KINDS[kind](story)
    HOMES[home](story)
    PLACES[place](story)
    const callee = () => {
      const value = story.create()
      return story.callee.lines(`return ${value};`)
    }
    story.home.members[recipe.isCalleeFirst ? 'unshift' : 'push'](callee)
  }
  for (const [index, { traits }] of recipe.stories.entries()) {
    for (const trait of traits) ALL_TRAITS[trait](stories[index])
  }
  if (recipe.isFeatureOn) app.args.push('--feature=true', '--spring.profiles.active=extra')
  if (recipe.build !== 'none') app.only(recipe.generation)
  // Without a build file, nothing shows that classes are proxied as Boot does by default.
  else if (recipe.isCalleeFirst !== recipe.isFeatureOn) {
    app.args.push('--spring.aop.proxy-target-class=false')
  }
  for (const { site, callee } of stories) {
    if (isTraced) callee.entry.push(traced(callee))
    if (lookedUp.includes(site) && callee.modifiers.includes('static')) {
      callee.entry.push(intercepted(callee))
    }
  }
  return {
    files: {
      ...PARTS,
      ...BUILD_FILES[recipe.build](BOOT_RELEASES[recipe.generation]),
      ...app.files()
    },
    args: [...new Set(app.args)],
    generations: app.generations,
    sites: Object.assign({}, ...stories.map(sitesOf))
  }
}
