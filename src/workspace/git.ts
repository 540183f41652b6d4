import { execFileSync } from 'node:child_process'

export class GitError extends Error {}

/** Runs git without a shell. Paths are taken literally, never as patterns. */
export function git(folder: string, args: readonly string[]): Buffer {
  try {
    return execFileSync('git', ['--literal-pathspecs', '-c', 'core.fsmonitor=false', ...args], {
      cwd: folder,
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'pipe']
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
