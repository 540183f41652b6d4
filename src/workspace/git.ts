import { execFile, execFileSync } from 'node:child_process'
import { promisify } from 'node:util'

export class GitError extends Error {}

/** Paths are taken literally, never as patterns. */
const OPTIONS = ['--literal-pathspecs', '-c', 'core.fsmonitor=false']

/** Newer versions of git heed the first, and the second leaves older ones no way to fetch. */
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }

/** Runs git without a shell. */
export function git(
  folder: string,
  args: readonly string[],
  input = '',
  env = process.env
): Buffer {
  try {
    return execFileSync('git', [...OPTIONS, ...args], {
      cwd: folder,
      maxBuffer: Infinity,
      input,
      env,
      stdio: 'pipe'
    })
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: Buffer | null }
    throw new GitError(`git ${args[0] ?? ''} failed: ${String(stderr ?? message).trim()}`)
  }
}

/** In a partial clone, git would fetch whatever a command lacks. */
export function gitOffline(folder: string, args: readonly string[], input = ''): Buffer {
  return git(folder, args, input, { ...process.env, ...OFFLINE })
}

/** For commands run with `-z`. */
export function fieldsOf(output: Buffer | string): string[] {
  return output.toString().split('\0').slice(0, -1)
}

export function gitFields(folder: string, args: readonly string[]): string[] {
  return fieldsOf(git(folder, args))
}

/** The same without a fetch, while the caller goes on. The warnings are in English. */
export async function gitFieldsLater(
  folder: string,
  args: readonly string[]
): Promise<{ fields: string[]; warnings: string }> {
  const env = { ...process.env, ...OFFLINE, LC_ALL: 'C' }
  const options = { cwd: folder, maxBuffer: Infinity, env }
  const { stdout, stderr } = await promisify(execFile)('git', [...OPTIONS, ...args], options)
  return { fields: fieldsOf(stdout), warnings: stderr }
}

/** The bytes of each object, named by its id or as `commit:path`, as far as one run of git can give them. */
export function gitBlobs(folder: string, names: readonly string[]): Map<string, Buffer> {
  // A request is a line.
  const plain = names.filter((name) => !/[\r\n]/.test(name))
  const output = git(folder, ['cat-file', '--batch'], plain.map((name) => `${name}\n`).join(''))
  const blobs = new Map<string, Buffer>()
  let at = 0
  for (const name of plain) {
    const start = output.indexOf('\n', at) + 1
    const [, type, size] =
      /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('latin1', at, start)) ?? []
    at = size === undefined ? start : start + Number(size) + 1
    if (type === 'blob') blobs.set(name, output.subarray(start, at - 1))
  }
  return blobs
}
