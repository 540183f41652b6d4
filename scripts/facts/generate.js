// Usage: npm run facts, with Maven on the path and JAVA_HOME at the JDK that libraries.js names.
import { writeFileSync } from 'node:fs'
import { compileExtractor, extract, readExtract } from './extract.js'
import { GENERATIONS } from './maven.js'
import { blocksOf, fileOf } from './pack.js'
import { screeningOf } from './screening.js'

/** What the data may add to each bundle. */
const MAX_BYTES = 2_000_000

try {
  const classpath = await compileExtractor()
  const extracts = []
  for (const generation of GENERATIONS) {
    const found = readExtract(await extract(generation, classpath))
    const missing = found.missingSupertypes.length
    console.log(`Boot ${generation}: ${found.types.size} types, ${missing} supertypes in no jar`)
    extracts.push(found)
  }
  const files = Object.entries({
    'library-facts.bin': fileOf(blocksOf(extracts)),
    'library-screening.bin': fileOf([screeningOf(extracts)])
  })
  const size = files.reduce((sum, [, bytes]) => sum + bytes.length, 0)
  if (size > MAX_BYTES) {
    throw new Error(`The facts take ${size} bytes, over ${MAX_BYTES}. Narrow packages.js.`)
  }
  for (const [name, bytes] of files) {
    writeFileSync(new URL(`../../src/libraries/${name}`, import.meta.url), bytes)
  }
  console.log(`Wrote ${size} bytes to src/libraries/`)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
