#!/usr/bin/env node
import { fileURLToPath } from 'node:url'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import { type Order, serveOrder } from '../workspace/reading-thread.js'

// The thread that reads files starts from this file too, and loads nothing more.
if (parentPort) serveOrder(workerData as Order, parentPort)
else {
  // `bean-review | head` closes the pipe early, which is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })

  const { main } = await import('./main.js')
  const { Signals } = await import('./signals.js')
  const { compileLess } = await import('./v8-tuning.js')
  compileLess()
  const signals = new Signals()
  const { argv, env, stdout, stderr } = process
  const startThread = (order: Order): Worker =>
    new Worker(fileURLToPath(import.meta.url), {
      workerData: order,
      resourceLimits: { maxYoungGenerationSizeMb: 4 }
    })
  process.exitCode = await main(argv.slice(2), {
    cwd: process.cwd(),
    env,
    stdout,
    stderr,
    startThread,
    signals
  })
  signals.obey()
}
