import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, scratchFolder, writeFiles } from '../folders.js'
import { runNode } from '../process.js'
import { TOKEN } from './server.js'

/** The environment in which the Actions runner would start the bundle, and the folder of its files. */
function runnerEnvironment(
  server,
  { inputs = {}, event = 'pull_request', payload, workspace, env } = {}
) {
  const { head, base, changed, state, headName, headRepository } = server.pull
  const pull_request = {
    number: 7,
    state,
    head: { sha: head, ref: headName, repo: headRepository ? { full_name: headRepository } : null },
    base: { sha: base, ref: 'main', repo: { full_name: 'acme/shop' } },
    changed_files: changed.length
  }
  const temp = writeFiles(scratchFolder(), {
    'event.json': JSON.stringify(payload ?? { pull_request }),
    output: '',
    summary: ''
  })
  const named = Object.entries({ 'github-token': TOKEN, ...inputs })
  return {
    ...Object.fromEntries(
      named.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])
    ),
    GITHUB_API_URL: server.origin + server.prefix,
    GITHUB_SERVER_URL: server.origin,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_ACTION_REPOSITORY: 'tools/bean-review',
    GITHUB_ACTION_REF: 'v1',
    GITHUB_EVENT_NAME: event,
    GITHUB_SHA: head,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_WORKSPACE: workspace ?? scratchFolder(),
    RUNNER_TEMP: temp,
    ...env
  }
}

function startBundle(env, { bundle = join(ROOT, 'dist/action/index.js') }) {
  return runNode([bundle], { cwd: env.GITHUB_WORKSPACE, env })
}

export async function runAction(server, options = {}, start = startBundle) {
  const env = runnerEnvironment(server, options)
  const from = server.requests.length
  const { code, stdout, stderr } = await start(env, options)
  const outputs = readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+)<<(.+)\r?\n(.*)\r?\n\2/gm)
  const requests = server.requests.slice(from)
  return {
    code,
    log: stdout + stderr,
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
    outputs: Object.fromEntries(Array.from(outputs, ([, name, , value]) => [name, value])),
    requests,
    /** The requests that change comments. */
    writes: requests.filter(({ route }) => /^(POST|PATCH|PUT|DELETE) .*\/pulls\//.test(route))
  }
}
