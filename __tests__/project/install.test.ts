import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { howToApply } from '../../src/review/commands.js'
import { analyseFiles } from '../support/engine.js'
import { ROOT, scratchFolder, writeFiles } from '../support/folders.js'
import { Repository } from '../support/repository.js'
import { FIXED, SHOP, shop, TYPES } from '../support/shop.js'

const run = promisify(execFile)

/** Offline and with an empty cache, so any dependency or build step would fail. */
function npm(cwd, ...args) {
  return run(
    'npm',
    [...args, '--offline', '--no-audit', '--no-update-notifier', '--cache', scratchFolder()],
    { cwd }
  )
}

async function packed() {
  const folder = scratchFolder()
  await npm(ROOT, 'pack', '--pack-destination', folder)
  return join(folder, readdirSync(folder)[0])
}

function copyInGit() {
  const repository = new Repository()
  for (const name of ['package.json', 'package-lock.json', '.gitignore', 'dist']) {
    cpSync(join(ROOT, name), join(repository.folder, name), { recursive: true })
  }
  repository.commit({})
  return repository
}

const gitUrl = () => `git+${pathToFileURL(copyInGit().folder)}`

test.each([
  ['a packed tarball', packed],
  ['a git URL', gitUrl]
])('%s installs the command of the pre-commit hook, and nothing else', async (_, source) => {
  const home = writeFiles(scratchFolder(), { 'package.json': '{}' })
  await npm(home, 'install', await source())
  const [{ entry }] = parse(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'))
  const cwd = writeFiles(scratchFolder(), { ...TYPES, [SHOP]: shop() })
  await run(join(home, 'node_modules/.bin', entry), ['--fix', SHOP], { cwd })

  expect(readFileSync(join(cwd, SHOP), 'utf8')).toBe(shop(FIXED))
  expect(readdirSync(join(home, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'bean-review'
  ])
})

test("a comment's command runs as written, with nothing installed and an Action that is pinned by hash", async () => {
  const [copy, host] = [copyInGit(), scratchFolder()]

  copy.git('clone', '-q', '--bare', '.', join(host, 'bean-review.git'))
  const path = "it's a/Shop.java"
  const cwd = writeFiles(scratchFolder(), { ...TYPES, [path]: shop() })
  const home = { url: `${pathToFileURL(host)}/bean-review`, ref: copy.tipOf('main') }
  const { findings } = await analyseFiles({ ...TYPES, [path]: shop() })
  const advice = howToApply(findings, 'safe', { home })
  const env = { ...process.env, npm_config_offline: 'true', npm_config_cache: scratchFolder() }
  await run('sh', ['-c', /^npx .*/m.exec(advice)[0]], { cwd, env })

  expect(readFileSync(join(cwd, path), 'utf8')).toContain('Pool pool)')
})
