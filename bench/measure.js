import { join } from 'node:path'
import { ROOT } from '../__tests__/support/folders.js'
import { CLI, runNode } from '../__tests__/support/process.js'

/** Runs the jobs in turn, so that a busy machine slows them alike. Gives each one's median run. */
export async function compare(rounds, ...jobs) {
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

const seconds = (time) => `${(time / 1000).toFixed(2)} s`

export function printRow(work, a, b) {
  const ratio = a.time / b.time
  const memory = a.megabytes ? `, ${a.megabytes} MB` : ''
  console.log(
    `| ${work} | ${ratio.toFixed(ratio < 3 ? 2 : 1)}× | ${seconds(a.time)}${memory} | ${seconds(b.time)} |`
  )
}

/** A job that scans a whole folder, and notes its peak memory. */
export const scanOf =
  (cwd, cli = CLI) =>
  async () => {
    const preload = ['--require', join(ROOT, 'bench/peak-memory.cjs')]
    const result = await runNode([...preload, cli, '--format', 'json'], { cwd })
    return { ...result, megabytes: Math.round(Number(result.stderr.split(' ').at(-1)) / 1024) }
  }
