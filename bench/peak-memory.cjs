// Preloaded into a process to print its peak memory, in kilobytes, as its last word.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => process.stderr.write(` ${process.resourceUsage().maxRSS}`))
}
