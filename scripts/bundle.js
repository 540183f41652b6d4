// Usage: node scripts/bundle.js [--out DIR] [action|cli ...]
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import ncc from '@vercel/ncc'
import { licencesOf } from './licences.js'

const LIBRARIES = join('src', 'libraries')

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: 'dist' } }
})

for (const entry of positionals.length > 0 ? positionals : ['action', 'cli']) {
  const { code, assets, stats } = await ncc(resolve('src', entry, 'index.ts'), {
    cache: false,
    quiet: true
  }).catch((error) => {
    // Left uncaught, Node would print the bundler's own minified source first.
    console.error(error.message)
    process.exit(1)
  })
  const folder = join(values.out, entry)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'index.js'), code, { mode: entry === 'cli' ? 0o755 : 0o644 })
  for (const [name, { source }] of Object.entries(assets)) writeFileSync(join(folder, name), source)
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(stats.compilation))
  for (const name of readdirSync(LIBRARIES).filter((each) => each.endsWith('.bin'))) {
    copyFileSync(join(LIBRARIES, name), join(folder, name))
  }
}
