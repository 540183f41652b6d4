import { lazy } from '../support/collections.js'
import type { Repository } from './client.js'
import { compare, searchMergeBase } from './comparison.js'
import { describeError, isDenied, statusOf } from './errors.js'
import { differenceOfTrees } from './tree-difference.js'

/** The most that GitHub lists for a pull request, and for a comparison. */
const MAX_PULL_FILES = 3000
const MAX_COMPARED_FILES = 300

/** What a run is about. Without a `pull` there is nothing to comment on. */
export interface Subject {
  readonly head: string
  /** A pushed or scanned commit may be a pull request's head too, with another result. */
  readonly occasion?: 'push' | 'scan'
  /** Set where the change must not choose its own settings. */
  readonly keepsBaseSettings?: boolean
  /** The commits to compare with, the best first. The merge base is found from them. */
  readonly bases: readonly string[]
  readonly pull?: Pull
}

export interface Pull {
  readonly number: number
  readonly changedFiles?: number
  /** The author's branch, unless that is in a fork. */
  readonly ownBranch?: string
}

export interface ChangedFile {
  readonly filename: string
  readonly previous_filename?: string
  readonly status: string
  readonly sha: string | null
  readonly patch?: string
}

export interface ChangedFiles {
  readonly files: readonly ChangedFile[]
  /** Prose, where no way has given all of the change. */
  readonly gap?: string
  /** The pull request has gone on to another commit than the subject's. */
  readonly hasHeadMoved: boolean
  readonly mergeBase: () => Promise<string>
}

/** What one of GitHub's lists has given, up to its end or its error. */
interface Listed {
  readonly files: readonly ChangedFile[]
  readonly error?: unknown
}

/**
 * Tries the pull request's list, then the comparison, then the trees, until one has all of the
 * change. Throws GitHub's error if that is all that it has given.
 */
export async function listChangedFiles(
  repository: Repository,
  given: Subject
): Promise<ChangedFiles> {
  const { subject, hasHeadMoved, ...listed } = await listPull(repository, given)
  const total = subject.pull?.changedFiles
  const comparison = lazy(() => compare(repository, subject))
  const mergeBase = lazy(() =>
    comparison().then(
      ({ merge_base_commit }) => merge_base_commit.sha,
      (error: unknown) => {
        if (isDenied(error)) throw error
        return searchMergeBase(repository, subject)
      }
    )
  )
  const found = { hasHeadMoved, mergeBase }
  // A diff that GitHub could not make may count as one of no files.
  if (listed.files.length > 0 && isWhole(listed, MAX_PULL_FILES, total)) {
    return { ...found, files: listed.files }
  }
  const compared: Listed = await comparison().then(
    ({ files }) =>
      files ? { files } : { files: [], error: new Error('GitHub compared no files') },
    (error: unknown) => ({ files: [], error })
  )
  const names = new Set(listed.files.map(({ filename }) => filename))
  const files = [...listed.files, ...compared.files.filter(({ filename }) => !names.has(filename))]
  if (isWhole(compared, MAX_COMPARED_FILES, total)) return { ...found, files }
  try {
    const rest = await differenceOfTrees(repository, [await mergeBase(), subject.head], files)
    return { ...found, files: [...files, ...rest] }
  } catch (error) {
    // A missing permission explains less than a fault does, since either list would have served.
    const cause = [listed.error, compared.error].find((each) => each && !isDenied(each)) ?? error
    const hasNoList = listed.error !== undefined || !subject.pull
    if (files.length === 0 && hasNoList && statusOf(cause) !== undefined) throw cause
    return { ...found, files, gap: explainShortList(files.length, cause) }
  }
}

/** How a pull request stands now. The event may be old, as in a re-run. */
export interface PullState {
  /** It still ends at the commit that was analysed. */
  readonly isCurrent: boolean
  readonly isClosed: boolean
}

export async function readPullState(
  { octokit, owner, repo }: Repository,
  pull: number,
  head: string
): Promise<PullState> {
  const { data } = await octokit.pulls.get({ owner, repo, pull_number: pull })
  return { isCurrent: data.head.sha === head, isClosed: data.state === 'closed' }
}

export function explainShortList(count: number, cause: unknown): string {
  return count === 0
    ? `GitHub did not list the changed files, so nothing was analysed: ${describeError(cause)}.`
    : `GitHub lists only the first ${count === 1 ? 'changed file' : `${count} changed files`}, so any others were not analysed: ${describeError(cause)}.`
}

/** The list is always of the newest head and base, so those and the count are read after it. */
async function listPull(
  { octokit, owner, repo }: Repository,
  subject: Subject
): Promise<Listed & { subject: Subject; hasHeadMoved: boolean }> {
  const unlisted = { files: [], subject, hasHeadMoved: false }
  if (!subject.pull) return unlisted
  const pull = { owner, repo, pull_number: subject.pull.number }
  const files: ChangedFile[] = []
  let error: unknown
  try {
    const pages = octokit.paginate.iterator(octokit.pulls.listFiles, { ...pull, per_page: 100 })
    for await (const { data } of pages) files.push(...data)
  } catch (failure) {
    if (statusOf(failure) === 401) throw failure
    error = failure
  }
  try {
    const { head, base, changed_files } = (await octokit.pulls.get(pull)).data
    if (head.sha !== subject.head) return { ...unlisted, hasHeadMoved: true }
    // A re-run has the event of the first run, whose base and count may no longer hold.
    const current = { bases: [base.sha], pull: { ...subject.pull, changedFiles: changed_files } }
    return { files, error, subject: { ...subject, ...current }, hasHeadMoved: false }
  } catch (failure) {
    return { ...unlisted, error: error ?? failure }
  }
}

/** No list says that it is cut. */
function isWhole({ files: { length }, error }: Listed, limit: number, total = 0): boolean {
  return error === undefined && (length === total || (length > total && length < limit))
}
