import { posix } from 'node:path'
import { type Applicability, flagsFor } from '../fixes/fix.js'
import type { Finding } from '../rules/finding.js'
import { RULES } from '../rules/index.js'
import { unique } from '../support/collections.js'
import type { Location } from '../workspace/source-file.js'
import { codeSpan, fenced, paragraphs } from './markdown.js'

/** With more, or with one that cannot be typed, a command names none and so covers the repository. */
const MAX_COMMAND_PATHS = 20

/** Where a reader can be sent. The command line knows neither place. */
export interface Links {
  /** The URL below which the head's files can be seen. */
  readonly blobUrl?: string
  /** The repository and ref of the copy of bean-review that is running. */
  readonly home?: { readonly url: string; readonly ref: string }
}

export function linkTo({ path, line }: Location, { blobUrl }: Links): string {
  if (blobUrl === undefined) return codeSpan(`${path}:${line}`)
  return `[${codeSpan(`${posix.basename(path)}:${line}`)}](${blobUrl}/${encode(path)}#L${line})`
}

/** For a place in a file that has just been named. */
export function linkToLine({ path, line }: Location, { blobUrl }: Links): string {
  return blobUrl === undefined ? String(line) : `[${line}](${blobUrl}/${encode(path)}#L${line})`
}

export function linkToRule(rule: string, { home }: Links, label = rule): string {
  return home ? `[${label}](${home.url}/blob/${encode(home.ref)}/docs/rules/${rule}.md)` : label
}

/** How to apply the findings' fixes, with a command that needs nothing installed beforehand. */
export function howToApply(
  findings: readonly Finding[],
  applicability: Applicability,
  { home }: Links
): string {
  if (findings.length === 0) return ''
  const paths = unique(findings.map(({ location }) => location.path))
  const isNamed = paths.length <= MAX_COMMAND_PATHS && !paths.some((path) => /\p{Cc}/u.test(path))
  const switchedOn = RULES.filter(
    ({ id, defaultLevel }) => defaultLevel === 'off' && findings.some(({ rule }) => rule === id)
  )
  const flags = [
    flagsFor(applicability),
    ...switchedOn.map(({ id }) => `--rules ${id}=notice`)
  ].join(' ')
  const purpose = `${applicability === 'unsafe' ? 'Once checked' : 'To apply'}${isNamed ? '' : ' in all files'}`
  if (!home) return `${purpose}, use ${codeSpan(flags)} on the command line.`
  // npm 12 refuses a git URL without the flag, and earlier versions pass over it.
  const tool = `npx --yes --allow-git=all "git+${home.url}.git#${home.ref}"`
  const command = [tool, flags, ...(isNamed ? paths.map(shellWord) : [])].join(' ')
  return paragraphs(`${purpose}, run at the repository's root:`, fenced('sh', [command]))
}

function encode(path: string): string {
  const encoded = path.split('/').map(encodeURIComponent).join('/')
  return encoded.replace(/[()'*!]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
