// Usage: npm run bench -- [--only PATTERN] [--release COMMIT] [FIRST_CHECKOUT [SECOND_CHECKOUT]]
// The parts are called checkouts, release, sonar, diff, pull-request and growth.
import { execFile, execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { basename, join, relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import ncc from '@vercel/ncc'
import {
  removeScratchFolders,
  ROOT,
  scratchFolder,
  writeFiles
} from '../__tests__/support/folders.js'
import { archiveOf } from '../__tests__/support/github/git-data.js'
import { PullRequest } from '../__tests__/support/github/pull-request.js'
import { runAction } from '../__tests__/support/github/runner.js'
import { GitHubServer } from '../__tests__/support/github/server.js'
import { runCli, runNode } from '../__tests__/support/process.js'
import { Repository } from '../__tests__/support/repository.js'
import { chain, corpus } from './corpus.js'
import { compare, printRow, scanOf } from './measure.js'
import { runSonar } from './sonar.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    release: { type: 'string', default: 'b1d75af' }
  }
})
const isWanted = (part) => new RegExp(values.only).test(part)
process.on('exit', removeScratchFolders)

const inFolder = (files) => writeFiles(scratchFolder(), files)
const [first = inFolder(corpus(8400)), second] = positionals.map((path) => resolve(path))
const name = positionals[0] ? basename(first) : 'Generated sources'

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !/^\.git\b[\\/]/.test(path))
}

/** A job that parses the files with java-parser, bundled as it is in the product. */
async function parseOnly(cwd, paths) {
  const { code } = await ncc(join(ROOT, 'bench/parse-only.js'), { cache: false, quiet: true })
  const home = inFolder({ 'index.mjs': code, list: JSON.stringify(paths) })
  return () => runNode([join(home, 'index.mjs'), join(home, 'list')], { cwd })
}

async function checkouts() {
  const paths = filesIn(first).filter(
    (path) => path.endsWith('.java') && readFileSync(join(first, path), 'utf8').includes('@Bean')
  )
  const jobs = [scanOf(first), await parseOnly(first, paths), ...(second ? [scanOf(second)] : [])]
  const [own, parser, other] = await compare(7, ...jobs)
  printRow(`${name}, to java-parser on its ${paths.length} \`@Bean\` files`, own, parser)
  if (other) printRow(`${basename(second)}, to ${name}`, other, own)
}

async function release() {
  const home = scratchFolder()
  const input = execFileSync('git', ['archive', values.release, 'dist/cli'], {
    cwd: ROOT,
    maxBuffer: Infinity
  })
  execFileSync('tar', ['-x'], { cwd: home, input })
  const jobs = [scanOf(first), scanOf(first, join(home, 'dist/cli/index.js'))]
  printRow(`${name}, to release ${values.release} on it`, ...(await compare(9, ...jobs)))
}

async function sonar() {
  const { milliseconds: time, calls } = runSonar(first)
  const [own] = await compare(5, scanOf(first))
  const ours = new Set(JSON.parse(own.stdout).findings.map(({ path, line }) => `${path}:${line}`))
  const shared = calls.filter((call) => ours.has(call)).length
  const found = `we find ${shared} of its ${calls.length} calls`
  printRow(`sonar-java with S6838 alone, to bean-review on ${name} (${found})`, { time }, own)
}

async function diff() {
  const { folder } = new Repository(corpus(350, { callsEvery: 1e9, methods: 1 }))
  const changed = corpus(35, { callsEvery: 1, methods: 6 })
  writeFiles(folder, changed)
  const classes = Object.keys(changed).filter((path) => path.includes('/Config'))
  const jobs = [() => runCli(folder, '--diff', 'main'), await parseOnly(folder, classes)]
  printRow('`--diff` on five classes, to java-parser on them', ...(await compare(15, ...jobs)))
}

async function pullRequest() {
  const files = Object.fromEntries(
    filesIn(first).map((path) => [path, readFileSync(join(first, path))])
  )
  const path = Object.keys(files).find(
    (each) => /src\/main\/.*\.java$/.test(each) && !/Bean|Configuration/.test(files[each])
  )
  const pull = new PullRequest(files, { [path]: `${files[path]}\n` })
  const server = await new GitHubServer(pull).start()
  const cwd = inFolder({ archive: archiveOf(pull.repository, pull.head) })
  const unpack = () =>
    new Promise((done) => {
      execFile('sh', ['-c', 'tar -xzOf archive | grep -ac @Bean'], { cwd }, (error, _, stderr) =>
        done({ code: error ? 2 : 0, stderr })
      )
    })
  // The server keeps git's answers, so after one run its own work hardly counts.
  await runAction(server)
  const [action, tar] = await compare(11, () => runAction(server), unpack)
  server.stop()
  const work = `A clean pull request on ${name} without a checkout (${action.requests.length} requests)`
  printRow(`${work}, to \`tar -xzO\` into \`grep\``, action, tar)
}

const SHAPES = [
  ['14,000 files, to 1,400', (factor, options) => corpus(1400 * factor, options)],
  [
    '2,000 bean methods in one class, to 200',
    (factor, options) => corpus(2, { methods: 200 * factor, ...options })
  ],
  ['A chain of 2,000 beans, to 200', (factor, options) => chain(200 * factor, options)]
]

async function growth() {
  for (const isProxied of [false, true]) {
    const flags = ['--format', 'json', ...(isProxied ? ['--unproxy', '--dry-run'] : [])]
    for (const [work, filesFor] of SHAPES) {
      const jobs = [10, 1]
        .map((factor) => inFolder(filesFor(factor, { isProxied })))
        .map((folder) => () => runCli(folder, ...flags))
      printRow(`${work}${isProxied ? ', with `--unproxy`' : ''}`, ...(await compare(3, ...jobs)))
    }
  }
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`)
console.log('| Work | Ratio | First | Second |\n| --- | --- | --- | --- |')
const parts = { checkouts, release, sonar, diff, 'pull-request': pullRequest, growth }
for (const [part, measure] of Object.entries(parts)) if (isWanted(part)) await measure()
