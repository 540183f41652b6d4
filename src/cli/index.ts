#!/usr/bin/env node
import { fileURLToPath } from 'node:url'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import { type Order, serveOrder } from '../workspace/reading-thread.js'

// The thread that reads files starts from this file too, and loads nothing more.
if (parentPort) serveOrder(workerData as Order, parentPort)
else {
  const { main } = await import('./main.js')
  const { Signals } = await import('./signals.js')
  const { StandardStream } = await import('./standard-stream.js')
  const { compileLess } = await import('./v8-tuning.js')
  compileLess()
  const signals = new Signals()
  const startThread = (order: Order): Worker =>
    new Worker(fileURLToPath(import.meta.url), {
      workerData: order,
      resourceLimits: { maxYoungGenerationSizeMb: 4 }
    })
  process.exitCode = await main(process.argv.slice(2), {
    cwd: process.cwd(),
    env: process.env,
    stdout: new StandardStream(process.stdout),
    stderr: new StandardStream(process.stderr),
    startThread,
    signals
  })
  signals.obey()
}
