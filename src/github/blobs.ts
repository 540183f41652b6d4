import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readerInside } from '../workspace/read-inside.js'
import type { Repository } from './client.js'

/** The file from the runner's disk, if it is the very blob that is asked for. */
export type Checkout = (path: string, sha: string) => Buffer | undefined

export function isBlob(bytes: Buffer, sha: string): boolean {
  const hash = createHash(sha.length === 64 ? 'sha256' : 'sha1')
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === sha
}

/** The default checkout is a merge with the base, whose lines are not the head's. */
export function openCheckout(folder: string | undefined): Checkout {
  if (!folder || !existsSync(folder)) return () => undefined
  const read = readerInside(folder)
  return (path, sha) => {
    const bytes = read(path)
    if (!Buffer.isBuffer(bytes)) return undefined
    if (isBlob(bytes, sha)) return bytes
    // On a Windows runner git has turned LF into CRLF.
    const unix = Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')
    return isBlob(unix, sha) ? unix : undefined
  }
}

/** As base64, because Octokit would decode a raw answer as UTF-8 and lose bytes. */
export async function fetchBlob(
  { octokit, owner, repo }: Repository,
  sha: string
): Promise<Buffer> {
  const { data } = await octokit.git.getBlob({ owner, repo, file_sha: sha })
  const bytes = Buffer.from(data.content, 'base64')
  if (!isBlob(bytes, sha)) throw new Error('the content does not match its hash')
  return bytes
}

export async function fetchAt(
  { octokit, owner, repo }: Repository,
  path: string,
  ref: string
): Promise<Buffer> {
  const { data } = await octokit.repos.getContent({ owner, repo, path, ref })
  if (!('encoding' in data) || data.encoding !== 'base64') throw new Error('it is not a small file')
  return Buffer.from(data.content, 'base64')
}
