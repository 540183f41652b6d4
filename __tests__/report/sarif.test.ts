import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import { toSarif } from '../../src/report/sarif.js'
import { ROOT, scratchFolder, writeFiles } from '../support/folders.js'
import { callCli } from '../support/in-process.js'
import { shop, TYPES } from '../support/shop.js'

const SCHEMA = join(ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json')

test('the log fits the SARIF 2.1.0 schema, and has what code scanning needs', async () => {
  const text = shop().replace('@Bean', '@Bean("[a](1) {0}")')
  const cwd = writeFiles(scratchFolder(), {
    ...TYPES,
    'a b/#店.java': text,
    'Broken.java': '@Bean class {'
  })
  const log = JSON.parse((await callCli(cwd, '--format', 'sarif')).stdout)
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    JSON.parse(readFileSync(SCHEMA, 'utf8'))
  )

  expect([validate(log), validate.errors]).toEqual([true, null])
  expect(validate({ ...log, runs: [{ ...log.runs[0], results: [{ level: 'notice' }] }] })).toBe(
    false
  )
  expect(log.runs[0].results).toEqual([
    {
      ruleId: 'direct-bean-call',
      ruleIndex: 0,
      level: 'warning',
      message: { text: expect.stringContaining('`\\[a\\](1) {{0}}`') },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'a%20b/%23%E5%BA%97.java' },
            region: { startLine: 16, startColumn: 27, endLine: 16, endColumn: 33 }
          }
        }
      ],
      partialFingerprints: { primaryLocationLineHash: expect.stringMatching(/^[\da-f]{16}:1$/) },
      properties: { harms: [] }
    }
  ])
  expect(log.runs[0].invocations[0].toolExecutionNotifications).toHaveLength(1)
})

test.each([
  [['A.java'], true],
  [[], false]
])('a run with a gap that analysed %j is successful: %s', (analysed, executionSuccessful) => {
  const log = JSON.parse(toSarif({ findings: [], analysed, skipped: [] }, ['GitHub is down.']))

  expect(log.runs[0].invocations).toMatchObject([
    { executionSuccessful, toolExecutionNotifications: [{ message: { text: 'GitHub is down.' } }] }
  ])
})
