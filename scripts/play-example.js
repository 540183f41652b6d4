import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { removeScratchFolders, ROOT } from '../__tests__/support/folders.js'
import { PullRequest } from '../__tests__/support/github/pull-request.js'
import { runAction } from '../__tests__/support/github/runner.js'
import { GitHubServer } from '../__tests__/support/github/server.js'

process.on('exit', removeScratchFolders)

const SHOP = join(ROOT, 'examples/shop')
const SOURCES = 'src/main/java/shop'

/** The application is the head. As Java, its earlier version would count as a second set of beans. */
function samplePullRequest() {
  const head = Object.fromEntries(
    readdirSync(join(SHOP, SOURCES)).map((name) => [
      `${SOURCES}/${name}`,
      readFileSync(join(SHOP, SOURCES, name))
    ])
  )
  const base = {
    ...head,
    [`${SOURCES}/ShopConfiguration.java`]: readFileSync(join(SHOP, 'ShopConfiguration.before.txt'))
  }
  delete base[`${SOURCES}/Orders.java`]
  return new PullRequest(base, head)
}

/** The sample pull request, after the bundled Action has reviewed it on a loopback server. */
export async function playExample() {
  const pull = samplePullRequest()
  const server = await new GitHubServer(pull).start()
  const { code, log } = await runAction(server, {
    env: { GITHUB_SERVER_URL: 'https://github.example' }
  })
  server.stop()
  if (code !== 0) throw new Error(`The Action failed:\n${log}`)
  return pull
}

export const visibleText = ({ body }) => body.replace(/^<!--.*-->\s*/, '')
