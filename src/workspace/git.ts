import { execFile, execFileSync } from 'node:child_process'
import { promisify } from 'node:util'

export class GitError extends Error {}

/** Paths are taken literally, never as patterns. */
const OPTIONS = ['--literal-pathspecs', '-c', 'core.fsmonitor=false']

/** Runs git without a shell. */
export function git(folder: string, args: readonly string[], input = ''): Buffer {
  try {
    return execFileSync('git', [...OPTIONS, ...args], {
      cwd: folder,
      maxBuffer: Infinity,
      input,
      stdio: 'pipe'
    })
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: Buffer | null }
    throw new GitError(`git ${args[0] ?? ''} failed: ${String(stderr ?? message).trim()}`)
  }
}

/** For commands run with `-z`. */
export function gitFields(folder: string, args: readonly string[]): string[] {
  return git(folder, args).toString().split('\0').slice(0, -1)
}

/** The same, while the caller goes on. */
export async function gitFieldsLater(folder: string, args: readonly string[]): Promise<string[]> {
  const options = { cwd: folder, maxBuffer: Infinity }
  const { stdout } = await promisify(execFile)('git', [...OPTIONS, ...args], options)
  return stdout.split('\0').slice(0, -1)
}

/** By path, the bytes of these files in a commit, as far as one run of git can give them. */
export function gitBlobs(
  folder: string,
  commit: string,
  paths: readonly string[]
): Map<string, Buffer> {
  // A request is a line.
  const plain = paths.filter((path) => !/[\r\n]/.test(path))
  const requests = plain.map((path) => `${commit}:${path}\n`).join('')
  const output = git(folder, ['cat-file', '--batch'], requests)
  const blobs = new Map<string, Buffer>()
  let at = 0
  for (const path of plain) {
    const start = output.indexOf('\n', at) + 1
    const [, type, size] =
      /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('latin1', at, start)) ?? []
    at = size === undefined ? start : start + Number(size) + 1
    if (type === 'blob') blobs.set(path, output.subarray(start, at - 1))
  }
  return blobs
}
