import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { Parser } from 'tar/parse'
import type { ReadEntry } from 'tar/read-entry'
import { MAX_SEARCHED_BYTES } from '../workspace/source-file.js'
import { fetchWithoutToken, type Repository } from './client.js'

const MIB = 1024 * 1024

export interface Limits {
  /** Of the files that stay in memory. */
  readonly keptBytes: number
  /** Of the whole archive, once unpacked. */
  readonly streamedBytes: number
  readonly seconds: number
}

/** eugenp/tutorials, with 24,000 Java files, needs less than a tenth of either size. */
export const LIMITS: Limits = { keptBytes: 1024 * MIB, streamedBytes: 8192 * MIB, seconds: 300 }

/** A second try would end the same way. */
export class OverLimit extends Error {
  constructor(what: string, bytes: number) {
    super(`${what} more than ${bytes / MIB} MiB`)
  }
}

interface Archived {
  readonly size: number
  /** Absent beyond the limit for one file. Those of a link are its target, as in git. */
  readonly bytes?: Buffer
  readonly isLink?: boolean
}

/** By path. */
export type Archive = Map<string, Archived>

/** The wanted regular files of the commit's tarball, and its links. Nothing is written to disk. */
export async function readArchive(
  repository: Repository,
  commit: string,
  isWanted: (path: string) => boolean,
  limits: Limits = LIMITS
): Promise<Archive> {
  const link = await linkToArchive(repository, commit)
  const deadline = AbortSignal.timeout(limits.seconds * 1000)
  const attempt = (): Promise<Archive> =>
    unpack(download(link, deadline, repository.timeoutSeconds), isWanted, limits)
  try {
    return await attempt().catch((error: unknown) => {
      if (error instanceof OverLimit || deadline.aborted) throw error
      return attempt()
    })
  } catch (error) {
    throw deadline.aborted ? new Error(`the download took over ${limits.seconds} seconds`) : error
  }
}

async function linkToArchive({ octokit, owner, repo }: Repository, ref: string): Promise<URL> {
  const request = { redirect: 'manual' } as const
  const { headers, url } = await octokit.repos.downloadTarballArchive({ owner, repo, ref, request })
  const link = headers.location ? URL.parse(headers.location, url) : null
  if (!link || !['https:', new URL(url).protocol].includes(link.protocol)) {
    throw new Error('GitHub gave no usable link to the archive')
  }
  return link
}

/** The link is signed, so no error names it. */
async function* download(
  link: URL,
  deadline: AbortSignal,
  patienceSeconds: number
): AsyncGenerator<Uint8Array> {
  const stop = new AbortController()
  const abort = (): void => {
    stop.abort()
  }
  const silence = setTimeout(abort, patienceSeconds * 1000)
  deadline.addEventListener('abort', abort)
  let status: number | undefined
  try {
    const response = await fetchWithoutToken(link, stop.signal)
    if (response.ok && response.body) {
      for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
        silence.refresh()
        yield chunk
      }
    } else status = response.status
  } catch (cause) {
    const what = stop.signal.aborted ? `stalled for ${patienceSeconds} seconds` : 'broke off'
    throw new Error(`the download ${what}`, { cause })
  } finally {
    clearTimeout(silence)
    deadline.removeEventListener('abort', abort)
    abort()
  }
  if (status !== undefined) throw new Error(`the archive's host answered ${status}`)
}

async function unpack(
  packed: AsyncIterable<Uint8Array>,
  isWanted: (path: string) => boolean,
  limits: Limits
): Promise<Archive> {
  const archive: Archive = new Map()
  const state: { kept: number; streamed: number; hasEnded?: boolean; error?: Error } = {
    kept: 0,
    streamed: 0
  }
  const parser = new Parser({ strict: true })
  parser.on('error', (error: Error) => (state.error ??= error))
  parser.on('eof', () => (state.hasEnded = true))
  parser.on('entry', (entry: ReadEntry) => {
    const { size, type } = entry
    const path = pathInRepository(entry.path)
    if (path !== undefined && type === 'SymbolicLink') {
      const bytes = Buffer.from(entry.linkpath ?? '')
      archive.set(path, { size: bytes.length, bytes, isLink: true })
      state.kept += bytes.length
    } else if (path !== undefined && type === 'File' && isWanted(path)) {
      // Each is filled to its end, or else the archive is refused as cut short.
      const bytes = size > MAX_SEARCHED_BYTES ? undefined : Buffer.allocUnsafe(size)
      let filled = 0
      archive.set(path, { size, bytes })
      state.kept += bytes?.length ?? 0
      if (bytes) entry.on('data', (chunk) => (filled += chunk.copy(bytes, filled)))
    }
    entry.resume()
  })
  const parse = async (chunks: AsyncIterable<Buffer>): Promise<void> => {
    for await (const chunk of chunks) {
      state.streamed += chunk.length
      // Every entry flows, so the parser has dealt with a chunk when `write` returns.
      if (!state.hasEnded) parser.write(chunk)
      if (state.streamed > limits.streamedBytes) {
        state.error = new OverLimit('the archive holds', limits.streamedBytes)
      } else if (state.kept > limits.keptBytes) state.error = tooMuchToKeep(limits)
      if (state.error) throw state.error
    }
  }
  await pipeline(packed, createGunzip({ chunkSize: 256 * 1024 }), parse).catch((error: unknown) => {
    throw state.error ?? error
  })
  if (!state.hasEnded) throw new Error('the archive is cut short')
  return archive
}

export function tooMuchToKeep({ keptBytes }: Limits): OverLimit {
  return new OverLimit('the sources and resources take', keptBytes)
}

/** Without the archive's one top folder. Undefined for a path that no commit can hold. */
function pathInRepository(path: string): string | undefined {
  const parts = path.split('/')
  const isOdd = parts.length < 2 || parts.some((part) => ['', '.', '..'].includes(part))
  return isOdd ? undefined : parts.slice(1).join('/')
}
