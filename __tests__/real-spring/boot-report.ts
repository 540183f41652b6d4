// Sorts the failures of a long search by cause, and writes the plainest example of each.

import { join } from 'node:path'
import { writeFiles } from '../support/folders.js'
import { PLAIN, PLAIN_STORY } from '../support/generated-boot/index.js'
import { shrink } from './boot-search.js'

/** A recipe's entries that are not the plain ones. */
export function odditiesOf({ host, stories }) {
  const entries = (value, plain) =>
    Object.entries(value).flatMap(([key, name]) => {
      if (key === 'traits') return name
      return name === plain[key] ? [] : `${key}=${name}`
    })
  return [...entries({ host }, PLAIN), ...stories.flatMap((story) => entries(story, PLAIN_STORY))]
}

/** The spellings of a family count as one cause, and its harmless twins as another. */
export const familyOf = (trait) => /^[^.]+(\.harmless)?/.exec(trait)[0]
const causesOf = (recipe) => [...new Set(odditiesOf(recipe).map(familyOf))]

/**
 * Groups trials of one kind of failure. The first is shrunk, and takes with it all that have what
 * is left of its recipe. So they probably fail for the same reason, which a replay will show.
 */
export async function* groupsOf(trials, ask) {
  let rest = trials.toSorted((a, b) => odditiesOf(a.recipe).length - odditiesOf(b.recipe).length)
  while (rest.length > 0) {
    const [first] = rest
    // Where the engine or the probe crashed, a plainer recipe may do so too.
    const plainest = await shrink(first, first.failures[0], ask).catch(() => first)
    const causes = causesOf(plainest.recipe)
    const members = rest.filter(({ recipe }) =>
      causes.every((each) => causesOf(recipe).includes(each))
    )
    rest = rest.filter((trial) => !members.includes(trial))
    yield { causes, plainest, members }
  }
}

export const linesOf = (trials) =>
  trials.map(({ recipe }) => `${JSON.stringify(recipe)}\n`).join('')

export function writeGroup(folder, { plainest, members }) {
  const { files = {}, fixed = {}, unsafe = [], args = [], failures } = plainest
  const faults = failures.map(
    ({ generation, kind, detail }) => `${generation ?? ''} ${kind}: ${detail}`
  )
  writeFiles(folder, {
    'plainest.jsonl': linesOf([plainest]),
    'recipes.jsonl': linesOf(members),
    'failures.txt': [`Arguments: ${args.join(' ')}`, ...faults, ''].join('\n')
  })
  writeFiles(join(folder, 'before'), files)
  writeFiles(join(folder, 'after'), fixed)
  unsafe.forEach((variant, index) => writeFiles(join(folder, `unsafe-${index + 1}`), variant))
}
