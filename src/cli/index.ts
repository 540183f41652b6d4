#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { main } from './main.js'

// Parse trees die young but large. Left to itself V8 lets the heap double before it collects them.
setFlagsFromString('--heap-growing-percent=20')

// `bean-review | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

const { argv, env, stdout, stderr } = process
process.exitCode = await main(argv.slice(2), { cwd: process.cwd(), env, stdout, stderr })
