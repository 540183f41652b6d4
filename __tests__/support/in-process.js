// The Action and the command without the cost of a process: the same sources, the real toolkit,
// and HTTP on loopback. With `BUNDLES=1` each call starts the bundle instead.
import { randomUUID } from 'node:crypto'
import * as core from '@actions/core'
import { context } from '@actions/github'
import Bottleneck from 'bottleneck/light.js'
import { run } from '../../src/action/main.js'
import { main } from '../../src/cli/main.js'
import { connect } from '../../src/github/client.js'
import { runAction } from './github/runner.js'
import { runCli } from './process.js'

const USES_BUNDLES = process.env.BUNDLES === '1'

/** What a process would leave behind. */
class Recording {
  code = 0
  #chunks = { stdout: [], stderr: [] }

  stream(name) {
    return { write: (data) => this.#chunks[name].push(Buffer.from(data)) }
  }

  get result() {
    const [bytes, errors] = Object.values(this.#chunks).map((chunks) => Buffer.concat(chunks))
    return { code: this.code, bytes, stdout: bytes.toString(), stderr: errors.toString() }
  }
}

/** The toolkit talks to `process`. Its calls are synchronous, so each can borrow that from the others. */
function borrowProcess(env, recording, call) {
  const { env: ownEnv, exitCode, stdout } = process
  const { write } = stdout
  Object.assign(process, { env, exitCode: recording.code })
  Object.assign(stdout, recording.stream('stdout'))
  try {
    return call()
  } finally {
    recording.code = process.exitCode
    Object.assign(process, { env: ownEnv, exitCode })
    stdout.write = write
  }
}

/** No pause between writes, and a short one before a retry. A rate limit is waited out in full. */
function withoutPauses(baseUrl) {
  const inTurn = () => new Bottleneck.Group({ maxConcurrent: 1 })
  const throttle = { id: randomUUID(), write: inTurn(), notifications: inTurn() }
  return { baseUrl, throttle, retry: { retryAfterBaseValue: 1 } }
}

async function startInProcess(env) {
  const recording = new Recording()
  const borrowed = (call) => borrowProcess(env, recording, call)
  const toolkit = Object.fromEntries(
    Object.keys(core).map((name) => [name, (...args) => borrowed(() => core[name](...args))])
  )
  await run({
    env,
    toolkit,
    context: borrowed(() => {
      const own = new context.constructor()
      return { ...own, repo: own.repo }
    }),
    connect: (token, seconds) => connect(token, seconds, withoutPauses(env.GITHUB_API_URL))
  })
  return recording.result
}

export function callAction(server, options) {
  return USES_BUNDLES ? runAction(server, options) : runAction(server, options, startInProcess)
}

export async function callCli(cwd, ...args) {
  if (USES_BUNDLES) return runCli(cwd, ...args)
  const recording = new Recording()
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) => recording.stream(name))
  recording.code = await main(args, { cwd, env: {}, stdout, stderr })
  return recording.result
}
