import { reachable } from '../support/collections.js'
import type { ChangedFile, Subject } from './changed-files.js'
import type { Repository } from './client.js'
import { statusOf } from './errors.js'

/** For each side, in pages of 100 commits. */
const MAX_HISTORY_PAGES = 10

export interface Comparison {
  readonly files?: readonly ChangedFile[]
  readonly merge_base_commit: { readonly sha: string }
}

/** The parents of each commit that has been listed. */
type History = ReadonlyMap<string, readonly string[]>

export async function compare(
  repository: Repository,
  { head, bases: [base = '', ...others] }: Subject
): Promise<Comparison> {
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

/** The merge base from both histories, which GitHub lists without making a diff. */
export async function searchMergeBase(
  repository: Repository,
  { head, bases: [base = ''] }: Subject
): Promise<string> {
  const [ours, theirs] = [new HistoryReader(repository, head), new HistoryReader(repository, base)]
  for (let page = 1; page <= MAX_HISTORY_PAGES; page++) {
    await Promise.all([ours.read(page), theirs.read(page)])
    const found = newestShared(head, ours.history, theirs.history)
    if (found) return found
  }
  throw new Error('the latest commits show no merge base')
}

class HistoryReader {
  readonly history = new Map<string, string[]>()
  private hasMore = true

  constructor(
    private readonly repository: Repository,
    private readonly tip: string
  ) {}

  async read(page: number): Promise<void> {
    if (!this.hasMore) return
    const { octokit, owner, repo } = this.repository
    const { data, headers } = await octokit.repos.listCommits({
      owner,
      repo,
      sha: this.tip,
      per_page: 100,
      page
    })
    for (const { sha, parents } of data) {
      this.history.set(
        sha,
        parents.map((parent) => parent.sha)
      )
    }
    this.hasMore = headers.link?.includes('rel="next"') ?? false
  }
}

/** Undefined until the histories are long enough to leave one answer. */
function newestShared(head: string, ours: History, theirs: History): string | undefined {
  const walked = [...reachable([head], (sha) => (theirs.has(sha) ? [] : (ours.get(sha) ?? [])))]
  const ends = walked.filter((sha) => theirs.has(sha) || !ours.has(sha))
  const parentsOf = (sha: string): readonly string[] => theirs.get(sha) ?? ours.get(sha) ?? []
  const older = reachable(ends.flatMap(parentsOf), parentsOf)
  const [newest, rival] = ends.filter((sha) => !older.has(sha))
  return newest && !rival && theirs.has(newest) ? newest : undefined
}
