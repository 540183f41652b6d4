// Usage: npm run bench -- [--no-peer] [CHECKOUT]
import { readdirSync, readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import {
  removeScratchFolders,
  ROOT,
  scratchFolder,
  writeFiles
} from '../__tests__/support/folders.js'
import { PullRequest } from '../__tests__/support/github/pull-request.js'
import { runAction } from '../__tests__/support/github/runner.js'
import { GitHubServer } from '../__tests__/support/github/server.js'
import { CLI, runCli, runNode } from '../__tests__/support/process.js'
import { Repository } from '../__tests__/support/repository.js'
import { corpus } from './corpus.js'
import { runSonar } from './sonar.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-peer': { type: 'boolean' } }
})
process.on('exit', removeScratchFolders)

/** Runs the jobs in turn, so that a busy machine slows them alike. Gives each one's median. */
async function compare(rounds, ...jobs) {
  const runs = jobs.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now()
      const result = await job()
      if (![0, 1].includes(result.code)) {
        throw new Error(`A job failed: ${result.stderr ?? result.log}`)
      }
      runs[index].push({ ...result, time: performance.now() - start })
    }
  }
  return runs.map((each) => each.sort((a, b) => a.time - b.time)[rounds >> 1])
}

const bareNode = () => runNode(['-e', '0'])
const seconds = (time) => `${(time / 1000).toFixed(2)} s`
const ratio = (a, b) =>
  `${(a.time / b.time).toFixed(2)}× (${seconds(a.time)} to ${seconds(b.time)})`
const row = (work, measured, goal, isMet) =>
  console.log(`| ${work} | ${measured} | ${goal} | ${isMet ? 'yes' : 'no'} |`)
const scan = (folder) => () => runCli(folder, '--format', 'json')

async function pullRequestWithoutCandidate() {
  const files = corpus(70)
  const path = Object.keys(files)[7]
  const server = await new GitHubServer(
    new PullRequest(files, { [path]: `${files[path]}\n` })
  ).start()
  const [action, node] = await compare(11, () => runAction(server), bareNode)
  server.stop()
  const { length } = action.requests
  row('Pull request with no candidate file: requests', length, 'at most 6', length <= 6)
  row(
    'The same: time, to `node -e 0`',
    ratio(action, node),
    'at most 3×',
    action.time <= 3 * node.time
  )
}

async function diffOfFiveClasses() {
  const { folder } = new Repository(corpus(350, { callsEvery: 1e9, methods: 1 }))
  writeFiles(folder, corpus(35, { callsEvery: 1, methods: 6 }))
  const [diff, node] = await compare(11, () => runCli(folder, '--diff', 'main'), bareNode)
  row(
    '`--diff` with five configuration classes, to `node -e 0`',
    ratio(diff, node),
    'at most 8×',
    diff.time <= 8 * node.time
  )
}

async function wholeCheckout(cwd) {
  const paths = readdirSync(cwd, { recursive: true }).filter(
    (path) => path.endsWith('.java') && readFileSync(join(cwd, path), 'utf8').includes('@Bean')
  )
  const list = join(writeFiles(scratchFolder(), { list: JSON.stringify(paths) }), 'list')
  const [own, parser] = await compare(
    5,
    () =>
      runNode(['--require', join(ROOT, 'bench/peak-memory.cjs'), CLI, '--format', 'json'], { cwd }),
    () => runNode([join(ROOT, 'bench/parse-only.js'), list], { cwd })
  )
  const { analysed, findings } = JSON.parse(own.stdout)
  const megabytes = Math.round(Number(own.stderr.split(' ').at(-1)) / 1024)
  row(
    `Whole checkout of ${analysed} files, to java-parser on its ${paths.length} \`@Bean\` files`,
    ratio(own, parser),
    'at most 0.4×',
    own.time <= 0.4 * parser.time
  )
  row('The same: peak memory', `${megabytes} MB`, 'under 300 MB', megabytes < 300)
  if (!values['no-peer']) besideSonar(cwd, own, findings)
}

function besideSonar(cwd, own, findings) {
  try {
    const { milliseconds: time, calls } = runSonar(cwd)
    const ours = new Set(findings.map(({ path, line }) => `${path}:${line}`))
    const shared = calls.filter((call) => ours.has(call)).length
    row(
      'sonar-java with S6838 alone, to the same',
      ratio({ time }, own),
      'at least 20×',
      time >= 20 * own.time
    )
    row(
      'Its calls that bean-review finds too',
      `${shared} of ${calls.length}`,
      'all',
      shared === calls.length
    )
  } catch (error) {
    row('sonar-java', `could not be run: ${error.message.split('\n')[0]}`, 'at least 20×', false)
  }
}

async function tenfold(work, small, large) {
  const [one, ten] = await compare(
    3,
    ...[small, large].map((files) => scan(writeFiles(scratchFolder(), files)))
  )
  row(work, ratio(ten, one), 'at most 12×', ten.time <= 12 * one.time)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`)
console.log('| Work | Measured | Goal | Met |\n| --- | --- | --- | --- |')
await pullRequestWithoutCandidate()
await diffOfFiveClasses()
await wholeCheckout(
  positionals[0] ? resolve(positionals[0]) : writeFiles(scratchFolder(), corpus(8400))
)
await tenfold('14,000 files, to 1,400', corpus(1400), corpus(14_000))
await tenfold(
  '2,000 bean methods in one class, to 200',
  corpus(2, { methods: 200 }),
  corpus(2, { methods: 2000 })
)
