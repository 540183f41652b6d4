import { execFileSync } from 'node:child_process'

export class GitError extends Error {}

/** Runs git without a shell. Paths are taken literally, never as patterns. */
export function git(folder: string, args: readonly string[], input = ''): Buffer {
  try {
    return execFileSync('git', ['--literal-pathspecs', '-c', 'core.fsmonitor=false', ...args], {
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
