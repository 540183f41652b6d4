// Usage: node bench/formatters.js [--part development|held-out] [--boot] [--every N] [--styles a,b] [--diffs DIR] CHECKOUT...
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
    boot: { type: 'boolean', default: false },
    every: { type: 'string', default: '1' },
    diffs: { type: 'string' }
  }
})
process.on('exit', removeScratchFolders)

/** It compiles with `-parameters`, so that most of the added parameters need no qualifier. */
const BOOT_PARENT = `<parent><groupId>org.springframework.boot</groupId>
  <artifactId>spring-boot-starter-parent</artifactId><version>3.5.0</version></parent>`

const partOf = (path) =>
  createHash('sha256').update(path).digest()[0] % 2 ? 'held-out' : 'development'
const read = (folder, path) => readFileSync(join(folder, path), 'utf8')

const moduleOf = (path) => path.replace(/(^|[\\/])src[\\/].*/, '')

/** Whether the name of one of the file's bean methods occurs again, as if it were called. */
function callsOwnBean(text) {
  const names = Array.from(text.matchAll(/@Bean\b[^;{]*?[\w>\]] (\w+)\(/g), ([, name]) => name)
  return names.some((name) => text.split(new RegExp(`\\b${name}\\(`)).length > 2)
}

/** The files to fix, in a copy of their modules with proxying off, and POMs that name no formatter. */
function prepare(checkout) {
  const paths = readdirSync(checkout, { recursive: true }).filter((path) => path.endsWith('.java'))
  const chosen = paths
    .filter((path) => partOf(path) === options.part && callsOwnBean(read(checkout, path)))
    .sort()
    .filter((_, index) => index % Number(options.every) === 0)
  const modules = new Set(chosen.map(moduleOf))
  const sources = paths
    .filter((path) => modules.has(moduleOf(path)))
    .map((path) => [path, switchOff(read(checkout, path))])
  const poms = [...modules]
    .filter((module) => module !== '' && !module.endsWith('.java'))
    .map((module, index) => [
      join(module, 'pom.xml'),
      `<project>${options.boot ? BOOT_PARENT : ''}<groupId>bench</groupId><artifactId>m${index}</artifactId></project>`
    ])
  const copy = writeFiles(scratchFolder(), Object.fromEntries([...sources, ...poms]))
  return chosen.map((path) => ({ copy, path, text: read(copy, path) }))
}

/** The files as the tool leaves them, where a second run changes nothing. */
async function formatted(style, files) {
  const once = await formatWithTool(
    style,
    files.map(({ text }) => text)
  )
  const twice = await formatWithTool(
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

const corpus = checkouts.flatMap(prepare)

for (const style of options.styles.split(',')) {
  const before = await formatted(style, corpus)
  for (const [source, buildFiles] of [
    ['build file', BUILD_FILES[style]],
    ['file alone', {}]
  ]) {
    const after = await fixed(before, buildFiles)
    const judged = await formatWithTool(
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
