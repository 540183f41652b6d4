// Usage: node bench/formatters.js [--part development|held-out] [--styles a,b] [--diffs DIR] CHECKOUT...
// Counts the fixed files that still pass the formatter which they passed before. Needs a JDK and Maven.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createPatch } from 'diff'
import { removeScratchFolders, scratchFolder, writeFiles } from '../__tests__/support/folders.js'
import { runCli } from '../__tests__/support/process.js'
import { BUILD_FILES, formatWithTool } from './formatters/tools.js'
import { switchOff } from './switch-off.js'

const { values: options, positionals: checkouts } = parseArgs({
  allowPositionals: true,
  options: {
    part: { type: 'string', default: 'held-out' },
    styles: { type: 'string', default: Object.keys(BUILD_FILES).join(',') },
    diffs: { type: 'string' }
  }
})
process.on('exit', removeScratchFolders)

const partOf = (path) =>
  createHash('sha256').update(path).digest()[0] % 2 ? 'held-out' : 'development'
const read = (folder, path) => readFileSync(join(folder, path), 'utf8')

const moduleOf = (path) => path.replace(/(^|[\\/])src[\\/].*/, '')

/** The files with a call once proxying is off, in a copy of their modules' Java sources. */
async function prepare(checkout) {
  const paths = readdirSync(checkout, { recursive: true }).filter((path) => path.endsWith('.java'))
  const texts = paths.map((path) => [path, switchOff(read(checkout, path))])
  const copyAround = (some) => {
    const modules = new Set(some.map(moduleOf))
    const near = texts.filter(([path]) => modules.has(moduleOf(path)))
    return writeFiles(scratchFolder(), Object.fromEntries(near))
  }
  const candidates = texts
    .filter(([path, text]) => partOf(path) === options.part && text.includes('@Bean'))
    .map(([path]) => path)
  const { findings } = JSON.parse((await runCli(copyAround(candidates), '--format', 'json')).stdout)
  const found = findings.filter(({ rule }) => rule === 'direct-bean-call').map(({ path }) => path)
  const chosen = candidates.filter((path) => found.includes(path))
  const copy = copyAround(chosen)
  return chosen.map((path) => ({ copy, path, text: read(copy, path) }))
}

/** The files as the tool leaves them, where a second run changes nothing. */
function formatted(style, files) {
  const once = formatWithTool(
    style,
    files.map(({ text }) => text)
  )
  const twice = formatWithTool(
    style,
    once.map((text) => text ?? '')
  )
  return files
    .map((file, index) => ({ ...file, text: once[index] }))
    .filter(({ text }, index) => text !== undefined && text === twice[index])
}

/** Those that `--fix` changes, with their new text. */
async function fixed(files, buildFiles) {
  for (const copy of new Set(files.map((file) => file.copy))) {
    const own = files.filter((file) => file.copy === copy)
    writeFiles(copy, {
      ...buildFiles,
      ...Object.fromEntries(own.map(({ path, text }) => [path, text]))
    })
    const run = await runCli(copy, '--fix', '--unsafe-fixes', ...own.map(({ path }) => path))
    if (run.code > 1) throw new Error(run.stderr)
    for (const name of Object.keys(buildFiles)) rmSync(join(copy, name))
  }
  return files.flatMap(({ copy, path, text }) =>
    read(copy, path) === text ? [] : [{ path, text: read(copy, path) }]
  )
}

const corpus = []
for (const checkout of checkouts) corpus.push(...(await prepare(checkout)))

for (const style of options.styles.split(',')) {
  const before = formatted(style, corpus)
  for (const [source, buildFiles] of [
    ['build file', BUILD_FILES[style]],
    ['file alone', {}]
  ]) {
    const after = await fixed(before, buildFiles)
    const judged = formatWithTool(
      style,
      after.map(({ text }) => text)
    )
    const patches = after.flatMap(({ path, text }, index) =>
      text === judged[index] ? [] : [createPatch(path, text, judged[index] ?? '')]
    )
    const passed = after.length - patches.length
    const share = ((100 * passed) / after.length).toFixed(1)
    console.log(
      `${style.padEnd(15)}${source}: ${passed} of ${after.length} fixed files pass (${share}%)`
    )
    if (options.diffs) writeFiles(options.diffs, { [`${style} ${source}.diff`]: patches.join('') })
  }
}
