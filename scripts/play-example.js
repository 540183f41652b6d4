import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { removeScratchFolders, ROOT } from '../__tests__/support/folders.js'
import { PullRequest } from '../__tests__/support/github/pull-request.js'
import { runAction } from '../__tests__/support/github/runner.js'
import { GitHubServer } from '../__tests__/support/github/server.js'

process.on('exit', removeScratchFolders)

function filesOf(side) {
  const folder = join(ROOT, 'examples/shop', side)
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.java'))
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]))
}

/** The sample pull request, after the bundled Action has reviewed it on a loopback server. */
export async function playExample() {
  const pull = new PullRequest(filesOf('before'), filesOf('after'))
  const server = await new GitHubServer(pull).start()
  const { code, log } = await runAction(server, {
    env: { GITHUB_SERVER_URL: 'https://github.example' }
  })
  server.stop()
  if (code !== 0) throw new Error(`The Action failed:\n${log}`)
  return pull
}

export const visibleText = ({ body }) => body.replace(/^<!--.*-->\s*/, '')
