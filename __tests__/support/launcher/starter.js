import { execFileSync } from 'node:child_process'

process.on('message', ([command, args, options]) => {
  try {
    const stdout = execFileSync(command, args, { ...options, maxBuffer: Infinity, stdio: 'pipe' })
    process.send({ stdout })
  } catch (error) {
    process.send({ failure: error.message })
  }
})
