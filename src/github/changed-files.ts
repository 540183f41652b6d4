import type { Repository } from './client.js'
import { isDenied, statusOf } from './errors.js'

/** The most that GitHub lists for a pull request, and for a comparison. */
const MAX_PULL_FILES = 3000
const MAX_COMPARED_FILES = 300

/** What a run is about. Without a `pull` there is nothing to comment on. */
export interface Subject {
  readonly head: string
  /** A pushed commit may be a pull request's head too, with another base and result. */
  readonly isPush?: boolean
  /** The commits to compare with, the best first. The merge base is found from them. */
  readonly bases: readonly string[]
  readonly pull?: { readonly number: number; readonly changedFiles?: number }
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
  /** Prose, where GitHub has cut the list short. */
  readonly gap?: string
  /** The pull request has gone on to another commit than the subject's. */
  readonly hasHeadMoved?: boolean
}

export async function listChangedFiles(
  repository: Repository,
  subject: Subject
): Promise<ChangedFiles> {
  const { octokit, owner, repo } = repository
  const { pull } = subject
  let hasHeadMoved = false
  if (pull) {
    try {
      const files = await octokit.paginate(octokit.pulls.listFiles, {
        owner,
        repo,
        pull_number: pull.number,
        per_page: 100
      })
      // That list is always of the newest head.
      const isCurrent = await isStillHead(repository, pull.number, subject.head).catch(
        () => undefined
      )
      if (isCurrent) return withGap(files, MAX_PULL_FILES, pull.changedFiles)
      hasHeadMoved = isCurrent === false
    } catch (error) {
      // A comparison needs only `contents: read`.
      if (!isDenied(error)) throw error
    }
  }
  const { files = [] } = await compare(repository, subject)
  return { ...withGap(files, MAX_COMPARED_FILES, pull?.changedFiles), hasHeadMoved }
}

export async function mergeBaseOf(repository: Repository, subject: Subject): Promise<string> {
  return (await compare(repository, subject)).merge_base_commit.sha
}

/** Whether the pull request still ends at the commit that was analysed. */
export async function isStillHead(
  { octokit, owner, repo }: Repository,
  pull: number,
  head: string
): Promise<boolean> {
  const { data } = await octokit.pulls.get({ owner, repo, pull_number: pull })
  return data.head.sha === head
}

async function compare(
  repository: Repository,
  { head, bases: [base = '', ...others] }: Subject
): Promise<{ files?: ChangedFile[]; merge_base_commit: { sha: string } }> {
  const { octokit, owner, repo } = repository
  try {
    const basehead = `${base}...${head}`
    return (await octokit.repos.compareCommitsWithBasehead({ owner, repo, basehead, per_page: 1 }))
      .data
  } catch (error) {
    // After a forced push the old commit may be gone.
    if (statusOf(error) !== 404 || others.length === 0) throw error
    return compare(repository, { head, bases: others })
  }
}

function withGap(
  files: readonly ChangedFile[],
  limit: number,
  total: number | undefined
): ChangedFiles {
  if (files.length < limit || files.length === total) return { files }
  return {
    files,
    gap: `GitHub lists only the first ${limit} changed files, so the others were not analysed.`
  }
}
