// The yardstick: java-parser alone, on the files that a JSON list names.
import { readFileSync } from 'node:fs'
import { parse } from 'java-parser'

for (const path of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  parse(readFileSync(path, 'utf8'))
}
