// The Action's own branches. It creates and deletes them, and never moves a ref.

import type { FixedFile } from '../analysis/fix-commit.js'
import { hashOf } from './blobs.js'
import type { Repository } from './client.js'
import { statusOf } from './errors.js'
import { listTree } from './tree.js'

/** GitHub has timed out on trees with many more, and each file that is not UTF-8 is a request. */
export const MAX_FILES = 100
/** So much of the commit's hash ends the branch's name. A tip that differs is somebody else's work. */
const STAMP_LENGTH = 10
const NAME = new RegExp(`/(?<key>[\\da-f]+)-(?<stamp>[\\da-f]{${STAMP_LENGTH}})$`)

export interface FixBranch {
  readonly name: string
  /** The same for the same fixes on the same head. */
  readonly key: string
  readonly isUntouched: boolean
}

/** The branches below one prefix, which ends in a slash, so that `pr-1` does not find `pr-12`. */
export class FixBranches {
  constructor(
    private readonly repository: Repository,
    private readonly prefix: string
  ) {}

  async list(): Promise<FixBranch[]> {
    const { octokit, owner, repo } = this.repository
    const { data } = await octokit.git.listMatchingRefs({
      owner,
      repo,
      ref: `heads/${this.prefix}`
    })
    return data.flatMap(({ ref, object }) => {
      const name = ref.replace(/^refs\/heads\//, '')
      const { key, stamp } = NAME.exec(name)?.groups ?? {}
      if (!key || !stamp || name !== this.nameOf(key, stamp)) return []
      return { name, key, isUntouched: object.sha.startsWith(stamp) }
    })
  }

  /** Gives the name of a new branch, with one commit on top of `head`. */
  async create(
    head: string,
    key: string,
    files: readonly FixedFile[],
    message: string
  ): Promise<string> {
    const { octokit, owner, repo } = this.repository
    const { data: parent } = await octokit.git.getCommit({ owner, repo, commit_sha: head })
    const entries = await this.entriesOf(head, files)
    const { data: tree } = await octokit.git.createTree({
      ...{ owner, repo, base_tree: parent.tree.sha },
      tree: entries
    })
    // Without an author or a committer, github.com signs the commit.
    const { data: commit } = await octokit.git.createCommit({
      ...{ owner, repo, message, tree: tree.sha },
      parents: [head]
    })
    const name = this.nameOf(key, commit.sha)
    try {
      await octokit.git.createRef({ owner, repo, ref: `refs/heads/${name}`, sha: commit.sha })
    } catch (error) {
      // The ref may have been stored before the error, and a second try then finds the name taken.
      const stored = await this.list().catch(() => [])
      if (!stored.some((each) => each.name === name && each.isUntouched)) throw error
    }
    return name
  }

  /** Deletes the branch, unless a pull request is open from it or into it, or it has moved. */
  async remove(name: string): Promise<void> {
    const { octokit, owner, repo } = this.repository
    for (const side of [{ head: `${owner}:${name}` }, { base: name }]) {
      const { data } = await octokit.pulls.list({
        owner,
        repo,
        state: 'open',
        per_page: 1,
        ...side
      })
      if (data.length > 0) return
    }
    // REST cannot delete on a condition, so the tip is read as late as can be.
    if (!(await this.list()).some((each) => each.name === name && each.isUntouched)) return
    await octokit.git.deleteRef({ owner, repo, ref: `heads/${name}` }).catch((error: unknown) => {
      // A repeated request finds the branch gone.
      if (statusOf(error) !== 422 || !/does not exist/i.test(String(error))) throw error
    })
  }

  private nameOf(key: string, commit: string): string {
    return `${this.prefix}${key}-${commit.slice(0, STAMP_LENGTH)}`
  }

  private async entriesOf(head: string, files: readonly FixedFile[]): Promise<TreeEntry[]> {
    const { octokit, owner, repo } = this.repository
    const { blobs } = await listTree(this.repository, head)
    const entries: TreeEntry[] = []
    for (const { before, after } of files) {
      const { path } = before
      const old = blobs.get(path)
      if (!old) throw new Error(`GitHub's listing of the commit lacks ${path}`)
      if (old.sha !== hashOf(before.toBytes(), old.sha)) {
        throw new Error(`${path} was not read as git stores it`)
      }
      const entry = { path, type: 'blob', mode: old.isExecutable ? '100755' : '100644' } as const
      const bytes = after.toBytes()
      // An entry's `content` is text, which GitHub stores as UTF-8.
      if (after.encoding === 'utf8') {
        entries.push({ ...entry, content: bytes.toString() })
      } else {
        const content = bytes.toString('base64')
        const { data } = await octokit.git.createBlob({ owner, repo, content, encoding: 'base64' })
        entries.push({ ...entry, sha: data.sha })
      }
    }
    return entries
  }
}

interface TreeEntry {
  readonly path: string
  readonly type: 'blob'
  readonly mode: '100644' | '100755'
  readonly content?: string
  readonly sha?: string
}
