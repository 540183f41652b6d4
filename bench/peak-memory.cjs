// Preloaded into a process to print its peak memory, in kilobytes, as its last word.
process.on('exit', () => process.stderr.write(` ${process.resourceUsage().maxRSS}`))
