// Usage: node bench/coverage.js CHECKOUT...
// Switches proxying off in a copy of each checkout, and counts the outcomes of the new findings.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { removeScratchFolders, scratchFolder, writeFiles } from '../__tests__/support/folders.js'
import { runCli } from '../__tests__/support/process.js'
import { switchOff } from './switch-off.js'

process.on('exit', removeScratchFolders)

const EVIDENCE = /\.(java|kts?|groovy|gradle|xml|toml|properties|factories|imports|editorconfig)$/

async function callsIn(folder) {
  const { findings } = JSON.parse((await runCli(folder, '--format', 'json')).stdout)
  return findings.filter(({ rule }) => rule === 'direct-bean-call')
}

function flippedCopyOf(checkout) {
  const files = readdirSync(checkout, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && EVIDENCE.test(entry.name))
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => {
      const text = readFileSync(path, 'latin1')
      const flipped = path.endsWith('.java') ? switchOff(text) : text
      return [relative(checkout, path), Buffer.from(flipped, 'latin1')]
    })
  return writeFiles(scratchFolder(), Object.fromEntries(files))
}

const counts = new Map()
let total = 0
for (const checkout of process.argv.slice(2)) {
  const keyOf = ({ path, fingerprint }) => path + fingerprint
  const known = new Set((await callsIn(checkout)).map(keyOf))
  const calls = (await callsIn(flippedCopyOf(checkout))).filter((each) => !known.has(keyOf(each)))
  for (const { fix, unsafeFix, noFixKind } of calls) {
    const outcome = fix ? 'safe' : unsafeFix?.likely ? 'likely' : unsafeFix ? 'unsafe' : 'no fix'
    for (const key of fix ? [outcome] : [outcome, `${outcome}: ${noFixKind}`]) {
      counts.set(key, (counts.get(key) ?? 0) + 1)
    }
  }
  total += calls.length
  console.log(`${checkout}: ${calls.length} calls, ${calls.filter(({ fix }) => fix).length} safe`)
}

for (const [outcome, count] of [...counts].sort()) {
  const share = ((100 * count) / total).toFixed(1)
  console.log(`${outcome.padEnd(32)}${String(count).padStart(4)}  ${share}%`)
}
