import { posix } from 'node:path'
import pLimit from 'p-limit'
import { cached } from '../support/collections.js'
import type { FileStore, Listing } from '../workspace/file-store.js'
import { MAX_FILE_BYTES, type Skipped, SourceFile, tooLarge } from '../workspace/source-file.js'
import { type Checkout, fetchBlob } from './blobs.js'
import type { Repository } from './client.js'
import { describeError, isDenied } from './errors.js'
import { readTree, type Tree, type TreeFile } from './tree.js'

/** Blobs that one run may fetch, by purpose. The token has 1,000 requests an hour. */
const BUDGETS = { changed: 300, evidence: 60, search: 80 }
type Purpose = keyof typeof BUDGETS

/** Well below the 100 concurrent requests at which GitHub throttles. */
const CONCURRENCY = 8
/** After this many failures the rest would only wait out the same outage. */
const MAX_FAILURES = 8

/** The files of one commit: from the checkout where it has the same blob, else from the API. */
export class RemoteStore implements FileStore {
  /** Prose: why evidence that was needed could not be read. */
  readonly gaps = new Set<string>()
  /** Whether GitHub refused a read for want of a permission. */
  isDenied = false
  private readonly files = new Map<string, SourceFile | Skipped | undefined>()
  private readonly wanted = new Map<string, Purpose>()
  private readonly budgets = { ...BUDGETS }
  private tree: Tree | 'wanted' | undefined
  private unsearched = 0
  private failures = 0

  constructor(
    private readonly repository: Repository,
    private readonly commit: string,
    /** Known without the tree. Those with `bytes` need no request either. */
    private readonly changed: ReadonlyMap<string, TreeFile & { readonly bytes?: Buffer }>,
    private readonly checkout: Checkout
  ) {}

  /** How many files a search had to leave out. */
  get unsearchedFiles(): number {
    return this.unsearched
  }

  list(): Listing {
    this.tree ??= 'wanted'
    const tree = this.tree === 'wanted' ? undefined : this.tree
    const paths = new Set([...(tree?.files.keys() ?? []), ...this.changed.keys()])
    return { paths: [...paths], complete: tree?.complete ?? false }
  }

  searchable(): Listing {
    const { paths, complete } = this.list()
    const missing = paths.filter((path) => !this.isAtHand(path))
    // A small repository is read whole. In a large one only likely files are worth a request.
    const chosen = missing.length <= this.budgets.search ? missing : this.likeliest(missing)
    if (this.tree !== 'wanted') for (const path of chosen) this.want(path, 'search')
    this.unsearched = missing.length
    const isWhole = complete && missing.length === 0 && this.failures === 0
    return { paths: paths.filter((path) => this.isAtHand(path)), complete: isWhole }
  }

  isAtHand(path: string): boolean {
    return this.withoutRequest(path) !== undefined
  }

  read(path: string): SourceFile | Skipped {
    const file = this.withoutRequest(path)
    if (file) return file
    const purpose = this.changed.has(path) ? 'changed' : 'evidence'
    if (!this.want(path, purpose) && purpose === 'evidence') {
      this.gaps.add(
        `The analysis needed more than its budget of ${BUDGETS.evidence} other files. With a checkout it has no such limit.`
      )
    }
    return {
      path,
      reason: `the budget of ${BUDGETS[purpose]} requests was used up; a checkout avoids that`
    }
  }

  async fetchMissing(): Promise<boolean> {
    const limit = pLimit(CONCURRENCY)
    const work = [...this.wanted].map(([path, purpose]) => limit(() => this.fetch(path, purpose)))
    if (this.tree === 'wanted') work.push(this.fetchTree())
    this.wanted.clear()
    await Promise.all(work)
    return work.length > 0
  }

  private entryOf(path: string): (TreeFile & { bytes?: Buffer }) | undefined {
    const listed = typeof this.tree === 'object' ? this.tree.files.get(path) : undefined
    return listed?.isLink ? listed : (this.changed.get(path) ?? listed)
  }

  private withoutRequest(path: string): SourceFile | Skipped | undefined {
    const entry = this.entryOf(path)
    if (!entry) return { path, reason: 'it does not exist' }
    if (entry.isLink) return { path, reason: 'it is a symbolic link' }
    return cached(this.files, path, () => {
      if ((entry.size ?? 0) > MAX_FILE_BYTES) return tooLarge(path)
      const bytes = entry.bytes ?? this.checkout(path, entry.sha)
      return bytes && SourceFile.decode(path, bytes)
    })
  }

  private want(path: string, purpose: Purpose): boolean {
    if (this.wanted.has(path)) return true
    if (this.budgets[purpose] === 0) return false
    this.budgets[purpose]--
    this.wanted.set(path, purpose)
    return true
  }

  private likeliest(paths: readonly string[]): string[] {
    const folders = new Set([...this.changed.keys()].map((path) => posix.dirname(path)))
    const score = (path: string): number =>
      2 * Number(/Config|Application|Beans/.test(posix.basename(path))) +
      Number(folders.has(posix.dirname(path)))
    return paths.filter((path) => score(path) > 0).sort((a, b) => score(b) - score(a))
  }

  private async fetch(path: string, purpose: Purpose): Promise<void> {
    try {
      if (this.failures >= MAX_FAILURES) throw new Error('too many requests have failed')
      const bytes = await fetchBlob(this.repository, this.entryOf(path)?.sha ?? '')
      this.files.set(path, SourceFile.decode(path, bytes))
    } catch (error) {
      this.failures++
      this.isDenied ||= isDenied(error)
      this.files.set(path, {
        path,
        reason: `GitHub did not serve it (${describeError(error).slice(1, -1)})`
      })
      if (purpose !== 'changed') {
        this.gaps.add(
          `GitHub did not serve every file that the analysis needed: ${describeError(error)}.`
        )
      }
    }
  }

  private async fetchTree(): Promise<void> {
    try {
      this.tree = await readTree(this.repository, this.commit)
      if (!this.tree.complete) {
        this.gaps.add(
          'The repository is too large for GitHub to list in full, so some types could not be found.'
        )
      }
    } catch (error) {
      this.tree = { files: new Map(), complete: false }
      this.isDenied ||= isDenied(error)
      this.gaps.add(`GitHub did not list the repository's files: ${describeError(error)}.`)
    }
  }
}
