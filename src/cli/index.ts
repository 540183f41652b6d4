#!/usr/bin/env node
import { main } from './main.js'

// `bean-review | head` closes the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

const { argv, env, stdout, stderr } = process
process.exitCode = await main(argv.slice(2), { cwd: process.cwd(), env, stdout, stderr })
