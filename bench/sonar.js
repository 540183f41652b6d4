import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ROOT, scratchFolder } from '../__tests__/support/folders.js'

/** The time that sonar-java takes with S6838 alone, and the `path:line` of each call that it finds. */
export function runSonar(folder) {
  const [source, scratch] = [join(ROOT, 'bench/sonar'), scratchFolder()]
  const run = (command, args, cwd) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity })
  const listing = join(scratch, 'classpath.txt')
  run('mvn', ['-q', '-B', 'dependency:build-classpath', `-Dmdep.outputFile=${listing}`], source)
  const classpath = readFileSync(listing, 'utf8').trim() + delimiter + scratch
  run('javac', ['-proc:none', '-cp', classpath, '-d', scratch, 'Peer.java'], source)
  const start = performance.now()
  const output = run('java', ['-cp', classpath, 'Peer'], folder)
  return { milliseconds: performance.now() - start, calls: output.split(/\r?\n/).filter(Boolean) }
}
