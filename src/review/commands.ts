// How a reader gets a fix that is shown as a diff.

import { type Applicability, flagsFor } from '../fixes/fix.js'
import type { Finding } from '../rules/finding.js'
import { RULES } from '../rules/index.js'
import { groupBy, required, unique } from '../support/collections.js'
import type { Links } from './links.js'
import { codeSpan, fenced, paragraphs } from './markdown.js'

/** With more, or with one that cannot be typed, a command names none and goes by fingerprints alone. */
const MAX_COMMAND_PATHS = 50
/** Enough to tell a change's findings apart. */
const FINGERPRINT_DIGITS = 10
/** npm 10 fails on a git URL with a whole hash. */
const HASH_DIGITS = 12

/** The link to the branch where that has all of the fixes, and otherwise their command. */
export function howToApply(
  findings: readonly Finding[],
  applicability: Applicability,
  links: Links
): string {
  const { branch } = links
  if (findings.length === 0) return ''
  if (!branch || applicability === 'unsafe') return commandFor(findings, applicability, links)
  if ('obstacle' in branch) {
    const command = commandFor(findings, applicability, links)
    return paragraphs(`There is no branch with this fix, as ${branch.obstacle}.`, command)
  }
  const link = `[Open a pull request](${branch.formUrl}) into your branch`
  const cured = findings.filter((each) => branch.cured.has(each))
  if (cured.length === findings.length) return `${link}, with all of this review's fixes.`
  return paragraphs(
    commandFor(findings, applicability, links),
    cured.length > 0
      ? `${link} to get ${cured.length} of these ${findings.length} fixed.`
      : undefined
  )
}

/** A command that needs nothing installed, and makes the fixes of these findings and no others. */
function commandFor(
  findings: readonly Finding[],
  applicability: Applicability,
  { home, base, flags: settings = [] }: Links
): string {
  const paths = unique(findings.map(({ location }) => location.path))
  const isNamed = paths.length <= MAX_COMMAND_PATHS && !paths.some((path) => /\p{Cc}/u.test(path))
  const switchedOn = RULES.filter(
    ({ id, defaultLevel }) => defaultLevel === 'off' && findings.some(({ rule }) => rule === id)
  )
  const onePerFix = [...groupBy(findings, ({ fix }) => fix).values()].map(([first]) =>
    required(first).fingerprint.slice(0, FINGERPRINT_DIGITS)
  )
  const flags = [
    flagsFor(applicability),
    ...(base === undefined ? [] : [`--diff ${base.slice(0, HASH_DIGITS)}`]),
    `--only ${unique(onePerFix).join()}`,
    ...settings,
    ...switchedOn.map(({ id }) => `--rules ${id}=notice`),
    // Two modules may have a class of one name, and so share fingerprints.
    ...(isNamed ? paths.map(shellWord) : [])
  ].join(' ')
  const purpose = applicability === 'unsafe' ? 'Once checked' : 'To apply'
  if (!home) return `${purpose}, use ${codeSpan(flags)} on the command line.`
  const ref = /^[\da-f]{40,64}$/.test(home.ref) ? home.ref.slice(0, HASH_DIGITS) : home.ref
  // npm 12 refuses a git URL without the flag, and earlier versions pass over it.
  const tool = `npx --yes --allow-git=all "git+${home.url}.git#${ref}"`
  return paragraphs(`${purpose}, run at the repository's root:`, fenced('sh', [`${tool} ${flags}`]))
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
