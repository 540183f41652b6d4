import { createHash } from 'node:crypto'
import { existsSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import pLimit from 'p-limit'
import { groupBy } from '../support/collections.js'
import { isWorkspacePath } from '../workspace/file-kinds.js'
import { type Link, LinkedFile, storedLink } from '../workspace/links.js'
import { readerInside } from '../workspace/read-inside.js'
import { MAX_SEARCHED_BYTES, type Skipped, SourceFile, tooLarge } from '../workspace/source-file.js'
import { readArchive } from './archive.js'
import type { Repository } from './client.js'

/** Up to this many files are cheaper one by one than in the archive. */
const FEW = 2
/** For each commit. The token has 1,000 requests an hour. */
export const MAX_BLOBS = 200
/** Well below the 100 concurrent requests at which GitHub throttles. */
const CONCURRENCY = 8
/** After this many failures the rest would only wait out the same outage. */
const MAX_FAILURES = 8

export interface Blob {
  readonly sha: string
  readonly size?: number
  readonly isLink?: boolean
  readonly isExecutable?: boolean
}

/** What a path may hold, at no request. It counts only if its hash is the blob's. */
export type Supply = (path: string) => Buffer | undefined

/** The default checkout is a merge with the base, so some of its files are not the head's. */
export function openCheckout(folder: string | undefined): Supply {
  if (!folder || !existsSync(folder)) return () => undefined
  const read = readerInside(folder)
  return (path) => {
    const bytes = read(path)
    if (Buffer.isBuffer(bytes)) return bytes
    return bytes instanceof LinkedFile ? readlinkSync(join(folder, path), 'buffer') : undefined
  }
}

/** Git's name for the bytes, by the same algorithm as `like`. */
export function hashOf(bytes: Buffer, like: string): string {
  const hash = createHash(like.length === 64 ? 'sha256' : 'sha1')
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
}

/** Collects the text of some blobs, from wherever it can be had. */
export class Gathering {
  readonly files = new Map<string, SourceFile | Skipped>()
  readonly links: Link[] = []
  readonly missing = new Map<string, Blob>()

  constructor(
    private readonly repository: Repository,
    wanted: Iterable<readonly [string, Blob]>
  ) {
    for (const [path, blob] of wanted) {
      if ((blob.size ?? 0) > MAX_SEARCHED_BYTES) this.files.set(path, tooLarge(path))
      else this.missing.set(path, blob)
    }
  }

  take(...supplies: readonly Supply[]): void {
    for (const supply of supplies) {
      for (const [path, { sha }] of this.missing) this.offer(path, sha, supply(path))
    }
  }

  /** Does nothing if only a few files are missing. */
  async takeArchive(commit: string): Promise<void> {
    if (this.missing.size <= FEW) return
    const archive = await readArchive(this.repository, commit, (path) => this.missing.has(path))
    this.take((path) => archive.get(path)?.bytes)
  }

  /** Gets what it can, and throws if that is not all. */
  async fetchRest(): Promise<void> {
    const { octokit, owner, repo } = this.repository
    const errors: unknown[] = []
    const copies = [...groupBy(this.missing, ([, { sha }]) => sha)]
    await pLimit(CONCURRENCY).map(copies.slice(0, MAX_BLOBS), async ([sha, files]) => {
      if (errors.length >= MAX_FAILURES) return
      try {
        // As base64, because Octokit would decode a raw answer as UTF-8 and lose bytes.
        const { data } = await octokit.git.getBlob({ owner, repo, file_sha: sha })
        const bytes = Buffer.from(data.content, 'base64')
        if (hashOf(bytes, sha) !== sha) throw new Error('a file does not match its hash')
        for (const [path] of files) this.offer(path, sha, bytes)
      } catch (error) {
        errors.push(error)
      }
    })
    if (errors.length > 0) throw errors[0]
    if (this.missing.size > 0) throw new Error(`only ${MAX_BLOBS} files are fetched one by one`)
  }

  private offer(path: string, sha: string, bytes: Buffer | undefined): void {
    const blob = bytes && asBlob(bytes, sha)
    if (!blob) return
    const isLink = this.missing.get(path)?.isLink
    if (isLink) this.links.push(storedLink(path, blob.toString()))
    if (isWorkspacePath(path)) {
      this.files.set(path, isLink ? new LinkedFile(path) : SourceFile.decode(path, blob))
    }
    this.missing.delete(path)
  }
}

/** Git turns LF into CRLF on a Windows runner, and in an archive where `eol` asks for it. */
function asBlob(bytes: Buffer, sha: string): Buffer | undefined {
  if (hashOf(bytes, sha) === sha) return bytes
  const unix = Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
  return hashOf(unix, sha) === sha ? unix : undefined
}
