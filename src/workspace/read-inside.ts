import { closeSync, lstatSync, openSync, readSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { cached } from '../support/collections.js'
import { LinkedFile } from './links.js'
import { MAX_SEARCHED_BYTES, type Skipped, tooLarge } from './source-file.js'

export type Reader = (path: string) => Buffer | Skipped

export function isInside(root: string, path: string): boolean {
  const way = relative(root, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** Reads regular files below `root`, and refuses a path or a link that leads anywhere else. */
export function readerInside(
  root: string,
  allocate = (size: number): Buffer => Buffer.allocUnsafe(size),
  maxBytes = MAX_SEARCHED_BYTES
): Reader {
  const realRoot = realpathSync.native(root)
  const realFolders = new Map<string, string | Pick<Skipped, 'reason'>>()
  const resolveInside = (folder: string): string | Pick<Skipped, 'reason'> => {
    try {
      const real = realpathSync.native(join(realRoot, folder))
      return isInside(realRoot, real) ? real : { reason: 'it lies outside the workspace' }
    } catch (error) {
      return { reason: reasonFor(error) }
    }
  }
  return (path) => {
    const written = dirname(path)
    const folder = cached(realFolders, written, () => resolveInside(written))
    if (typeof folder !== 'string') return { path, ...folder }
    try {
      const target = folder + sep + basename(path)
      const stats = lstatSync(target)
      if (stats.isSymbolicLink()) return new LinkedFile(path)
      if (!stats.isFile()) return { path, reason: 'it is not a regular file' }
      return stats.size > maxBytes ? tooLarge(path) : readInto(allocate(stats.size), target)
    } catch (error) {
      return { path, reason: reasonFor(error) }
    }
  }
}

function reasonFor(error: unknown): string {
  return `it cannot be read (${(error as NodeJS.ErrnoException).code ?? ''})`
}

/** Any other error leaves open whether there is such a file. */
export function showsAbsence(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes((error as NodeJS.ErrnoException).code ?? '')
}

function readInto(buffer: Buffer, path: string): Buffer {
  const size = buffer.length
  const descriptor = openSync(path, 'r')
  try {
    let length = 0
    for (let count = 1; count > 0 && length < size; length += count) {
      count = readSync(descriptor, buffer, length, size - length, null)
    }
    return buffer.subarray(0, length)
  } finally {
    closeSync(descriptor)
  }
}
