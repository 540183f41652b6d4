import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from './folders.js'

/** CI sets this to run the bundles on the Node version of the Actions runner too. */
const NODE = process.env.BEAN_REVIEW_TEST_NODE ?? process.execPath

export const CLI = join(ROOT, 'dist/cli/index.js')

/** With only the given environment, so that no token or proxy of the machine gets in. */
function run(command, args, { cwd, env } = {}) {
  const { PATH, SystemRoot } = process.env
  const options = {
    cwd,
    env: { PATH, SystemRoot, ...env },
    encoding: 'buffer',
    maxBuffer: Infinity
  }
  return new Promise((resolve) => {
    execFile(command, args, options, (error, bytes, stderr) => {
      const code = error ? (error.code ?? error.signal) : 0
      resolve({ code, bytes, stdout: bytes.toString(), stderr: stderr.toString() })
    })
  })
}

export function runNode(args, options) {
  return run(NODE, args, options)
}

/** In the script, `"$@"` is Node with the arguments. */
export function runInShell(script, args, options) {
  return run('sh', ['-c', script, 'sh', NODE, ...args], options)
}

export function runCli(cwd, ...args) {
  return runNode([CLI, ...args], { cwd })
}
