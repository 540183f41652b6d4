import { posix } from 'node:path'
import type { Finding } from '../rules/finding.js'
import type { Location } from '../workspace/source-file.js'
import { codeSpan } from './markdown.js'

/** The branch that holds the review's fixes, or a clause on why there is none. */
export type BranchOffer =
  { readonly formUrl: string; readonly cured: ReadonlySet<Finding> } | { readonly obstacle: string }

/** Where a reader can be sent. The command line knows only `base`. */
export interface Links {
  readonly repositoryUrl?: string
  /** The URL below which the head's files can be seen. */
  readonly blobUrl?: string
  /** The repository and ref of the copy of bean-review that is running. */
  readonly home?: { readonly url: string; readonly ref: string }
  /** The commit that the change is compared with. */
  readonly base?: string
  /** What a command needs in order to have this run's settings. */
  readonly flags?: readonly string[]
  readonly branch?: BranchOffer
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

/** GitHub's form for a pull request from `branch` into `target`, filled in. */
export function formUrlOf(
  { repositoryUrl = '' }: Links,
  target: string,
  branch: string,
  fields: { readonly title: string; readonly body: string }
): string {
  const query = Object.entries(fields).map(([name, text]) => `&${name}=${encode(text)}`)
  return `${repositoryUrl}/compare/${encode(target)}...${encode(branch)}?quick_pull=1${query.join('')}`
}

function encode(path: string): string {
  const encoded = path.split('/').map(encodeURIComponent).join('/')
  return encoded.replace(/[()'*!]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)
}
